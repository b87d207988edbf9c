//! Carries declarations from one invocation to another.
//!
//! A macro cannot look at other items. So an aspect is stored in a `macro_rules!`, which appends it to whatever
//! it is given and calls back. The tokens keep their spans, so errors point into the aspect's own file.

use std::hash::{DefaultHasher, Hash, Hasher};

use proc_macro2::{Delimiter, Group, Ident, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote};
use syn::Visibility;

use crate::diagnostics::Diagnostics;

fn members(token: &TokenTree) -> Option<Vec<TokenTree>> {
    contents(token).map(|tokens| tokens.into_iter().collect())
}

fn contents(token: &TokenTree) -> Option<TokenStream> {
    match token {
        TokenTree::Group(group) => Some(group.stream()),
        _ => None,
    }
}

/// Names an invocation. It is the same in every build.
pub(crate) fn fingerprint(name: &Ident, tokens: &TokenStream) -> String {
    let mut hasher = DefaultHasher::new();
    (tokens.to_string(), format!("{:?}", name.span())).hash(&mut hasher);
    format!("__ag_{}_{:016x}", crate::diagnostics::text(name), hasher.finish())
}

/// The stored items of one `aspect!` or `data!`.
#[derive(Clone)]
pub(crate) struct Chunk {
    pub id: String,
    /// The `data!` that has generated the types that it declares.
    pub owner: Option<String>,
    /// Only its `DATA` and `SET` items count: it is here because a `data!` included it.
    pub types_only: bool,
    pub includes: Vec<TokenStream>,
    pub tokens: TokenStream,
}

impl ToTokens for Chunk {
    fn to_tokens(&self, output: &mut TokenStream) {
        let Chunk { types_only, includes, tokens, .. } = self;
        let (id, owner) =
            (format_ident!("{}", self.id), self.owner.iter().map(|owner| format_ident!("{owner}")));
        output.extend(quote!([#id [#(#owner)*] #types_only [#({ #includes })*] { #tokens }]));
    }
}

impl Chunk {
    fn parse(token: &TokenTree) -> Option<Chunk> {
        let [TokenTree::Ident(id), owner, types_only, includes, tokens] = &members(token)?[..] else {
            return None;
        };
        Some(Chunk {
            id: id.to_string(),
            owner: members(owner)?.first().map(TokenTree::to_string),
            types_only: types_only.to_string() == "true",
            includes: members(includes)?.iter().map(contents).collect::<Option<_>>()?,
            tokens: contents(tokens)?,
        })
    }
}

/// Defines the macro `id` that replies with `reply`, and makes it importable as `name`.
pub(crate) fn store(
    id: &str,
    vis: &Visibility,
    name: &Ident,
    attrs: TokenStream,
    reply: TokenStream,
) -> TokenStream {
    let id = format_ident!("{id}");
    let (export, reply) = match vis {
        Visibility::Public(_) => (Some(quote!(#[macro_export])), anchored(reply)),
        _ => (None, reply),
    };
    quote! {
        #[doc(hidden)]
        #[allow(unused_macros, non_local_definitions, clippy::crate_in_macro_def)]
        #export
        macro_rules! #id {
            ($($state:tt)*) => { ag_runtime::__private::resume! { $($state)* { #reply } } };
        }
        #attrs
        #[allow(unused_imports, clippy::single_component_path_imports)]
        #vis use #id as #name;
    }
}

/// Turns `crate::` into `$crate::`, which means the same in another crate.
fn anchored(tokens: TokenStream) -> TokenStream {
    let (mut tokens, mut output) = (tokens.into_iter().peekable(), Vec::new());
    while let Some(token) = tokens.next() {
        match &token {
            TokenTree::Group(group) => {
                let mut inner = Group::new(group.delimiter(), anchored(group.stream()));
                inner.set_span(group.span());
                output.push(inner.into());
                continue;
            }
            TokenTree::Ident(word)
                if word == "crate"
                    && matches!(tokens.peek(), Some(TokenTree::Punct(p)) if p.as_char() == ':') =>
            {
                let mut dollar = Punct::new('$', Spacing::Alone);
                dollar.set_span(word.span());
                output.push(dollar.into());
            }
            _ => {}
        }
        output.push(token);
    }
    output.into_iter().collect()
}

/// Whether the tokens can be stored: `macro_rules!` would take a `$` for its own.
pub(crate) fn check_storable(tokens: TokenStream, diagnostics: &mut Diagnostics) -> bool {
    tokens.into_iter().all(|token| match token {
        TokenTree::Group(group) => check_storable(group.stream(), diagnostics),
        TokenTree::Punct(punct) if punct.as_char() == '$' => {
            diagnostics
                .error(punct.span(), "an aspect cannot contain `$`\nhelp: define the macro outside it");
            false
        }
        _ => true,
    })
}

/// An invocation that is waiting for the aspects and the grammars that it names.
pub(crate) struct State {
    /// The name of the macro.
    pub kind: Ident,
    pub input: TokenStream,
    /// The macros that store host grammars. They are asked first.
    hosts: Vec<TokenStream>,
    includes: Vec<TokenStream>,
    replies: Vec<TokenTree>,
}

impl State {
    pub fn new(kind: &str, input: TokenStream, hosts: Vec<TokenStream>, includes: Vec<TokenStream>) -> State {
        State { kind: Ident::new(kind, Span::call_site()), input, hosts, includes, replies: Vec::new() }
    }

    pub fn parse(tokens: TokenStream) -> Option<State> {
        let tokens: Vec<_> = tokens.into_iter().collect();
        let [TokenTree::Ident(kind), input, hosts, includes, replies @ ..] = &tokens[..] else { return None };
        let paths = |paths| members(paths)?.iter().map(contents).collect::<Option<_>>();
        let (kind, replies) = (kind.clone(), replies.to_vec());
        Some(State {
            kind,
            input: contents(input)?,
            hosts: paths(hosts)?,
            includes: paths(includes)?,
            replies,
        })
    }

    /// The call that fetches the next thing, or None if all is here.
    pub fn request(&self) -> Option<TokenStream> {
        let nested = self.chunks().into_iter().flat_map(|chunk| chunk.includes);
        let path = self.hosts.iter().chain(&self.includes).cloned().chain(nested).nth(self.replies.len())?;
        let State { kind, input, hosts, includes, replies } = self;
        Some(quote!(#path! { #kind { #input } [#({ #hosts })*] [#({ #includes })*] #(#replies)* }))
    }

    /// The included aspects, each once.
    pub fn chunks(&self) -> Vec<Chunk> {
        let mut chunks: Vec<Chunk> = Vec::new();
        let replies = self.replies.iter().skip(self.hosts.len()).filter_map(members).flatten();
        for chunk in replies.filter_map(|token| Chunk::parse(&token)) {
            match chunks.iter_mut().find(|other| other.id == chunk.id) {
                Some(known) => {
                    known.owner = known.owner.take().or(chunk.owner);
                    known.types_only &= chunk.types_only;
                }
                None => chunks.push(chunk),
            }
        }
        chunks
    }

    /// For each host grammar, its declarations and its numbers, unless it has errors.
    pub fn interfaces(&self) -> impl Iterator<Item = Option<(TokenStream, TokenTree)>> {
        self.replies.iter().take(self.hosts.len()).map(|reply| match &members(reply)?[..] {
            [TokenTree::Group(items), numbers] if items.delimiter() == Delimiter::Brace => {
                Some((items.stream(), numbers.clone()))
            }
            _ => None,
        })
    }
}
