//! The four macros, each as a chain of the stages.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};

use crate::diagnostics::{Diagnostics, list};
use crate::emit::entries::{self, Parts};
use crate::emit::extension::Semantics;
use crate::emit::show::Shown;
use crate::emit::signatures::Emitter;
use crate::emit::{self, interface};
use crate::model::{Grammar, Nonterminal};
use crate::resolve;
use crate::schedule::cycles;
use crate::schedule::dependencies::Dependencies;
use crate::schedule::protocols::Schedule;
use crate::splice::{self, Chunk, State};
use crate::syntax::ast::{Header, Item, ItemKind, Items};
use crate::syntax::{parse_header, parse_items};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Macro {
    Data,
    Aspect,
    Grammar,
    Extension,
}

impl Macro {
    const ALL: [Macro; 4] = [Macro::Data, Macro::Aspect, Macro::Grammar, Macro::Extension];

    fn name(self) -> &'static str {
        ["data", "aspect", "grammar", "extension"][self as usize]
    }

    fn allows(self, keyword: &Ident) -> bool {
        match keyword.to_string().as_str() {
            "INCLUDE" | "DATA" | "SEM" => true,
            "SET" | "ATTR" | "CONTEXT" => self != Macro::Extension,
            "GRAMMAR" => self == Macro::Extension,
            _ => self == Macro::Grammar,
        }
    }
}

/// One invocation, parsed.
struct Invocation {
    kind: Macro,
    header: Header,
    body: TokenStream,
    items: Items,
    diagnostics: Diagnostics,
}

pub(crate) fn start(kind: Macro, input: TokenStream) -> TokenStream {
    let invocation = match Invocation::parse(kind, input.clone()) {
        Ok(invocation) => invocation,
        Err(error) => return error.into_compile_error(),
    };
    // An aspect only passes its own includes on.
    let includes = if kind == Macro::Aspect { Vec::new() } else { invocation.includes() };
    let hosts = invocation.hosts().map(|(path, _)| quote!(#path::__interface)).collect();
    let state = State::new(kind.name(), input, hosts, includes);
    state.request().unwrap_or_else(|| invocation.finish(&state))
}

/// Goes on with an invocation when a stored aspect calls back.
pub(crate) fn resume(tokens: TokenStream) -> TokenStream {
    let state = State::parse(tokens);
    let kind =
        Macro::ALL.into_iter().find(|kind| state.as_ref().is_some_and(|state| state.kind == kind.name()));
    let (Some(state), Some(kind)) = (state, kind) else {
        let message = "an aspect is not a macro to call: name it after `INCLUDE` in a `grammar!`";
        return syn::Error::new(Span::call_site(), message).into_compile_error();
    };
    state.request().unwrap_or_else(|| match Invocation::parse(kind, state.input.clone()) {
        Ok(invocation) => invocation.finish(&state),
        Err(error) => error.into_compile_error(),
    })
}

/// The items of the included aspects. Each has reported its own syntax errors.
fn included(chunks: &[Chunk]) -> Items {
    let mut all = Items::default();
    for chunk in chunks {
        let mut errors = Diagnostics::default();
        let items = parse_items(chunk.tokens.clone(), &mut errors);
        all.damaged |= errors.has_errors();
        for mut item in items.items.into_iter().filter(|item| Macro::Aspect.allows(&item.keyword)) {
            if let ItemKind::Data(data) = &mut item.kind {
                data.owner = chunk.owner.clone();
            }
            if !chunk.types_only || matches!(item.kind, ItemKind::Data(_) | ItemKind::Set(..)) {
                all.items.push(item);
            }
        }
    }
    all
}

impl Invocation {
    fn parse(kind: Macro, input: TokenStream) -> syn::Result<Invocation> {
        let (header, body) = parse_header(input, kind == Macro::Grammar)?;
        let mut diagnostics = Diagnostics::default();
        let mut items = parse_items(body.clone(), &mut diagnostics);
        for Item { keyword, .. } in items.items.extract_if(.., |item| !kind.allows(&item.keyword)) {
            let homes = Macro::ALL.iter().filter(|other| other.allows(&keyword));
            let homes: Vec<_> = homes.map(|other| format!("{}!", other.name())).collect();
            let message = format!("`{keyword}` cannot stand in `{}!`, only in {}", kind.name(), list(&homes));
            diagnostics.error(keyword.span(), message);
        }
        Ok(Invocation { kind, header, body, items, diagnostics })
    }

    fn includes(&self) -> Vec<TokenStream> {
        let paths = self.items.items.iter().flat_map(|item| match &item.kind {
            ItemKind::Include(paths) => paths.as_slice(),
            _ => &[],
        });
        paths.map(ToTokens::to_token_stream).collect()
    }

    /// Each `GRAMMAR`, and the items up to the next.
    fn hosts(&self) -> impl Iterator<Item = (&syn::Path, &[Item])> {
        let sections = self.items.items.chunk_by(|_, next| !matches!(next.kind, ItemKind::Grammar(_)));
        sections.filter_map(|section| match &section[0].kind {
            ItemKind::Grammar(path) => Some((path, section)),
            _ => None,
        })
    }

    fn finish(mut self, state: &State) -> TokenStream {
        let mut diagnostics = std::mem::take(&mut self.diagnostics);
        let chunks = state.chunks();
        let included = included(&chunks);
        let own = self.items.items.iter();
        let items: Vec<_> =
            included.items.iter().chain(own.filter(|_| self.kind != Macro::Extension)).collect();
        // After a syntax error the types are still generated, but what is wrong with them may be an echo.
        let damaged = included.damaged || self.items.damaged;
        let mut echoes = Diagnostics::default();
        let later = if damaged { &mut echoes } else { &mut diagnostics };
        let output = match self.kind {
            Macro::Aspect => self.store(Vec::new(), &mut diagnostics),
            Macro::Data => {
                let types = emit::data::types(
                    &resolve::tree::nonterminals(&items, later),
                    &self.header.vis.to_token_stream(),
                );
                [types, self.store(chunks, &mut diagnostics)].into_iter().collect()
            }
            Macro::Grammar => self.grammar(&items, damaged, later),
            Macro::Extension => self.extension(&items, state, damaged, later),
        };
        [diagnostics.into_tokens(), output].into_iter().collect()
    }

    /// Stores the items under the header's name. A `data!` also stores the types of the aspects that it includes.
    fn store(&self, mut chunks: Vec<Chunk>, diagnostics: &mut Diagnostics) -> TokenStream {
        let Header { attrs, vis, name } = &self.header;
        let id = splice::fingerprint(name, &self.body);
        let owner = (self.kind == Macro::Data).then(|| id.clone());
        for chunk in &mut chunks {
            (chunk.owner, chunk.types_only) = (chunk.owner.take().or(owner.clone()), true);
            chunk.includes.clear();
        }
        let includes = if self.kind == Macro::Data { Vec::new() } else { self.includes() };
        // Tokens that do not parse tell the grammar that the aspect is damaged.
        let tokens = if splice::check_storable(self.body.clone(), diagnostics) {
            self.body.clone()
        } else {
            quote!(?)
        };
        chunks.push(Chunk { id: id.clone(), owner, types_only: false, includes, tokens });
        let doc = attrs.is_empty().then(|| quote!(#[doc = "An aspect, to `INCLUDE` in a `grammar!`."]));
        splice::store(&id, vis, name, quote!(#(#attrs)* #doc #[doc(inline)]), quote!(#(#chunks)*))
    }

    fn grammar(&self, items: &[&Item], damaged: bool, diagnostics: &mut Diagnostics) -> TokenStream {
        let mut grammar =
            resolve::declarations(resolve::tree::nonterminals(items, diagnostics), items, diagnostics);
        if !items.iter().any(|item| matches!(item.kind, ItemKind::Entry(_))) {
            let message =
                "this grammar has no entry\nhelp: name the nonterminals to start from: `ENTRY Root;`";
            diagnostics.error(self.header.name.span(), message);
        }
        let shown = Shown::new(items, diagnostics);
        resolve::rules(&mut grammar, items, diagnostics);
        let shared = resolve::shared_rules(&grammar, items, diagnostics);
        let dependencies = Dependencies::new(&grammar);
        cycles::check(&grammar, &dependencies, diagnostics);
        if damaged || diagnostics.has_errors() {
            let public =
                [self.export(TokenStream::new()), shown.constants(&grammar, None)].into_iter().collect();
            return entries::module(&self.header, &grammar, None, Parts { public, ..Parts::default() });
        }
        let schedule = Schedule::new(&grammar, &dependencies);
        let emitter = Emitter::new(&grammar, &schedule, TokenStream::new());
        let mut parts = Parts {
            docs: emit::docs::describe(&grammar, &schedule),
            visits: emitter.visits(),
            ..Parts::default()
        };
        parts.public = shown.constants(&grammar, Some((&dependencies, &parts.visits)));
        if let Some(interface) = interface::export(&grammar, &dependencies.induced, &schedule, &shared) {
            parts.visits.extend(interface.definitions);
            parts.public.extend(self.export(interface.stored));
        }
        entries::module(&self.header, &grammar, Some(&emitter), parts)
    }

    /// Stores a grammar's interface for extensions.
    fn export(&self, interface: TokenStream) -> TokenStream {
        let is_public = matches!(self.header.vis, syn::Visibility::Public(_));
        let vis = if is_public { self.header.vis.clone() } else { syn::parse_quote!(pub(crate)) };
        let (id, name) = (
            splice::fingerprint(&self.header.name, &self.body),
            Ident::new("__interface", Span::call_site()),
        );
        splice::store(&id, &vis, &name, quote!(#[doc(hidden)]), interface)
    }

    fn extension(
        &self,
        included: &[&Item],
        state: &State,
        damaged: bool,
        diagnostics: &mut Diagnostics,
    ) -> TokenStream {
        let own: Vec<_> = self.items.items.iter().collect();
        let tree =
            resolve::tree::additions(&resolve::tree::nonterminals(included, diagnostics), &own, diagnostics);
        let preamble = own.iter().take_while(|item| !matches!(item.kind, ItemKind::Grammar(_)));
        for item in preamble.filter(|item| matches!(item.kind, ItemKind::Sem(_))) {
            let message = "say first which grammar these rules are for: `GRAMMAR path::to::module;`";
            diagnostics.error(item.keyword.span(), message);
        }
        let mut semantics = Vec::new();
        for (number, ((path, section), interface)) in self.hosts().zip(state.interfaces()).enumerate() {
            semantics.extend(
                interface
                    .and_then(|interface| host_rules(&tree, path, number, section, interface, diagnostics)),
            );
        }
        let is_sound = !damaged && !diagnostics.has_errors();
        emit::extension::items(&self.header, &tree, is_sound.then_some(&semantics))
    }
}

/// Checks and generates an extension's rules for one host grammar.
fn host_rules(
    tree: &[Nonterminal],
    path: &syn::Path,
    number: usize,
    section: &[Item],
    (declarations, numbers): (TokenStream, proc_macro2::TokenTree),
    diagnostics: &mut Diagnostics,
) -> Option<Semantics> {
    let declarations = parse_items(declarations, diagnostics);
    let items: Vec<_> = declarations.items.iter().chain(section).collect();
    let mut mismatch = Diagnostics::default();
    let mut grammar: Grammar = resolve::declarations(tree.to_vec(), &items, &mut mismatch);
    let imported = interface::import(&grammar, &numbers).filter(|_| !mismatch.has_errors());
    let Some((induced, schedule)) = imported else {
        let message = "this grammar is over another tree\nhelp: `INCLUDE` the `data!` of its tree";
        diagnostics.error(section[0].keyword.span(), message);
        return None;
    };
    resolve::added_rules(&mut grammar, &items, diagnostics);
    let dependencies = Dependencies::given(&grammar, induced);
    cycles::check(&grammar, &dependencies, diagnostics);
    if diagnostics.has_errors() {
        return None;
    }
    let (schedule, host) = (schedule.within(&grammar, &dependencies, diagnostics), emit::names::host());
    Some(Emitter::new(&grammar, &schedule, quote!(#host::)).semantics(path, number))
}
