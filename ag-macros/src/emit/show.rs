//! The constants that `SHOW` asks for.

use proc_macro2::TokenStream;
use quote::quote;
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, parse_quote};

use super::dot;
use crate::diagnostics::{Diagnostics, text};
use crate::model::Grammar;
use crate::schedule::dependencies::Dependencies;
use crate::syntax::ast::{Item, ItemKind};
use crate::types::display;

#[derive(Default)]
pub(crate) struct Shown {
    dependencies: bool,
    expansion: bool,
}

impl Shown {
    pub fn new(items: &[&Item], diagnostics: &mut Diagnostics) -> Shown {
        let (mut shown, known) = (Shown::default(), ["dependencies", "expansion"].map(str::to_owned));
        for item in items {
            let ItemKind::Show(names) = &item.kind else { continue };
            for name in names {
                let position = known.iter().position(|known| *known == text(name));
                match position
                    .or_else(|| diagnostics.unknown(name, format!("`SHOW` has no `{name}`"), &known))
                {
                    Some(0) => shown.dependencies = true,
                    Some(_) => shown.expansion = true,
                    None => {}
                }
            }
        }
        shown
    }

    /// `derived` has the dependencies and the visits. Without it the constants are empty.
    pub fn constants(
        &self,
        grammar: &Grammar,
        derived: Option<(&Dependencies, &TokenStream)>,
    ) -> TokenStream {
        let dependencies = self.dependencies.then(|| {
            let graphs = grammar.productions.iter().enumerate().filter_map(|(position, production)| {
                let (title, dot) =
                    (grammar.title(production), dot::production(grammar, derived?.0, position));
                Some(quote!((#title, #dot)))
            });
            quote! {
                /// Each production's name, and its dependencies in Graphviz's DOT language.
                pub const DEPENDENCIES: &[(&str, &str)] = &[#(#graphs),*];
            }
        });
        let expansion = self.expansion.then(|| {
            let expansion = derived.and_then(|(_, visits)| readable(visits)).unwrap_or_default();
            quote! {
                /// The generated visits, as formatted Rust.
                pub const EXPANSION: &str = #expansion;
            }
        });
        quote!(#dependencies #expansion)
    }
}

fn readable(visits: &TokenStream) -> Option<String> {
    let mut file = syn::parse2(visits.clone()).ok()?;
    Plain.visit_file_mut(&mut file);
    Some(prettyplease::unparse(&file))
}

/// Removes what is there only for the sake of rustc's messages. The printer puts back the parentheses that matter.
struct Plain;

impl VisitMut for Plain {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        visit_mut::visit_expr_mut(self, expr);
        match expr {
            Expr::Paren(inner) => *expr = (*inner.expr).clone(),
            Expr::Block(syn::ExprBlock { block, label: None, .. }) => {
                if let [syn::Stmt::Expr(only @ (Expr::Path(_) | Expr::Call(_)), None)] =
                    block.stmts.as_slice()
                {
                    *expr = only.clone();
                }
            }
            Expr::Field(syn::ExprField { base, .. }) => {
                if let Expr::Call(syn::ExprCall { func, args, .. }) = &**base
                    && display(func) == "ag_runtime::__private::clone"
                {
                    *expr = parse_quote!(Clone::clone(#args));
                }
            }
            _ => {}
        }
    }

    fn visit_expr_if_mut(&mut self, branch: &mut syn::ExprIf) {
        // An `else` must stay a block.
        self.visit_expr_mut(&mut branch.cond);
        self.visit_block_mut(&mut branch.then_branch);
        branch.else_branch.iter_mut().for_each(|(_, rest)| visit_mut::visit_expr_mut(self, rest));
    }

    fn visit_path_mut(&mut self, path: &mut syn::Path) {
        visit_mut::visit_path_mut(self, path);
        if path.segments.len() > 2
            && path.segments[1].ident == "__private"
            && path.segments[2].ident != "clone"
        {
            *path =
                syn::Path { leading_colon: None, segments: path.segments.iter().skip(2).cloned().collect() };
        }
    }
}
