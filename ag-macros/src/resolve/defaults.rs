//! The rules that are inserted where none is written, in uuagc's order of preference.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

use super::scope::Scope;
use crate::diagnostics::{list, text};
use crate::model::{AttrId, Attribute, ChildId, ConstructorKind, Direction, Field, Fold, Shape};
use crate::syntax::code::identifier;
use crate::types::display;

/// The right-hand side of a default rule.
pub(super) struct Inserted {
    pub tokens: TokenStream,
    /// How the documentation shows it.
    pub text: String,
}

/// Why no default rule applies.
pub(super) type Reason = String;

impl Fold {
    /// The expression that combines two values.
    pub fn apply(&self, left: TokenStream, right: TokenStream) -> TokenStream {
        let combine = &self.combine;
        let span = combine.clone().into_iter().next().map_or_else(Span::call_site, |token| token.span());
        if self.is_operator {
            quote_spanned!(span=> (#left #combine #right))
        } else {
            quote_spanned!(span=> ag_runtime::__private::combine(#left, #right, #combine))
        }
    }
}

fn copy(owner: &str, attribute: &Attribute) -> Inserted {
    let name = &attribute.name;
    let head = identifier(owner, name.span());
    Inserted { tokens: quote!(@#head.#name), text: format!("@{owner}.{}", attribute.text) }
}

impl Scope<'_> {
    /// The children with a synthesized attribute of this name, the one that a chain passes last first.
    fn providers(&self, attribute: &Attribute, before: Option<ChildId>) -> Vec<(ChildId, AttrId)> {
        let mut children: Vec<_> = self.production.child_ids().collect();
        if attribute.backward {
            children.reverse();
        }
        let earlier = children.into_iter().take_while(|&child| Some(child) != before);
        let provides = |child| {
            Some((child, self.nonterminal_of(child).attribute(&attribute.text, Direction::Synthesized)?))
        };
        let mut providers: Vec<_> = earlier.filter_map(provides).collect();
        providers.reverse();
        providers
    }

    fn child_name(&self, child: ChildId) -> String {
        text(&self.production.children[child].name)
    }

    /// A copy from the nearest child that has the attribute, or else from `lhs`. `nobody` says that no child has.
    fn copy_nearest(
        &self,
        attribute: &Attribute,
        before: Option<ChildId>,
        nobody: &str,
    ) -> Result<Inserted, Reason> {
        let name = &attribute.text;
        let inherits = self.nonterminal.attribute(name, Direction::Inherited).is_some();
        match self.providers(attribute, before).first() {
            Some(&(child, provided)) => {
                let expects_one =
                    !["Vec<", "Option<", "BTreeMap<"].iter().any(|name| attribute.ty.text.contains(name))
                        || self.nonterminal_of(child).attributes[provided].ty.text == attribute.ty.text;
                let owner = self.child_name(child);
                if self.is_collected(child, provided) && expects_one {
                    let many = self.production.children[child].shape.is_many();
                    let holds = if many { "holds one for each element" } else { "is an `Option`" };
                    return Err(format!("there is no `loc.{name}`, and `@{owner}.{name}` {holds}"));
                }
                Ok(copy(&owner, attribute))
            }
            None if inherits => Ok(copy("lhs", attribute)),
            None => Err(format!(
                "there is no `loc.{name}`, {nobody} synthesizes `{name}`, and `{}` does not inherit it",
                self.nonterminal.name
            )),
        }
    }

    pub fn default_inherited(&self, child: ChildId, attribute: &Attribute) -> Result<Inserted, Reason> {
        if self.local(&attribute.text).is_some() {
            return Ok(copy("loc", attribute));
        }
        let side = if attribute.backward { "right" } else { "left" };
        self.copy_nearest(
            attribute,
            Some(child),
            &format!("no child to the {side} of `{}`", self.child_name(child)),
        )
    }

    pub fn default_synthesized(&self, attribute: &Attribute) -> Result<Inserted, Reason> {
        let forwards =
            matches!(&self.constructor.kind, ConstructorKind::Added(added) if added.forward.is_some());
        match &attribute.fold {
            _ if self.local(&attribute.text).is_some() => Ok(copy("loc", attribute)),
            Some(fold) => self.combined(attribute, fold),
            None if attribute.is_self && !forwards => Ok(self.rebuilt(attribute)),
            None => self.copy_nearest(attribute, None, "no child"),
        }
    }

    fn combined(&self, attribute: &Attribute, fold: &Fold) -> Result<Inserted, Reason> {
        let name = &attribute.text;
        let (mut result, mut parts) = (None, Vec::new());
        for (child, provided) in self.providers(attribute, None).into_iter().rev() {
            let Inserted { tokens, text } = copy(&self.child_name(child), attribute);
            if self.is_collected(child, provided) {
                let owner = &self.nonterminal_of(child).name;
                return Err(format!("`{name}` of `{owner}` has no `USE`, so `{text}` is not one value"));
            }
            parts.push(text);
            result = Some(match result {
                Some(left) => fold.apply(left, tokens),
                None => tokens,
            });
        }
        let text = match parts.as_slice() {
            [] => display(&fold.unit),
            [only] => only.clone(),
            _ => format!("{} combined by {}", list(&parts).replace('`', ""), display(&fold.combine)),
        };
        Ok(Inserted { tokens: result.unwrap_or_else(|| fold.unit.clone()), text })
    }

    /// `SELF`: the constructor over the children's copies.
    fn rebuilt(&self, attribute: &Attribute) -> Inserted {
        let (owner, constructor) = (&self.nonterminal.name, &self.constructor.name);
        let fields = self.constructor.fields.iter().map(|field| {
            let (name, value) = (&field.name, self.rebuilt_field(field, attribute));
            quote!(#name: #value)
        });
        let tokens = match self.constructor.kind {
            ConstructorKind::Added(_) => quote!(#owner::from(#constructor { #(#fields),* })),
            _ if self.nonterminal.is_struct => quote!(#owner { #(#fields),* }),
            _ => quote!(#owner::#constructor { #(#fields),* }),
        };
        Inserted { tokens, text: format!("{} of each child's {}", self.title, attribute.text) }
    }

    fn rebuilt_field(&self, field: &Field, attribute: &Attribute) -> TokenStream {
        let (name, copy) = (&field.name, &attribute.name);
        let this = Ident::new("self", copy.span());
        let Some(node) = field.node else { return quote!(@#this.#name) };
        let has_copy =
            self.grammar.nonterminals[node].attribute(&attribute.text, Direction::Synthesized).is_some();
        let value = match field.shape {
            _ if has_copy => quote!(@#name.#copy),
            Shape::Optional => quote!(@#this.#name.cloned()),
            _ => quote!(::std::borrow::ToOwned::to_owned(@#this.#name)),
        };
        match field.shape {
            Shape::One if field.boxed => quote!(ag_runtime::Child::new(#value)),
            Shape::Optional if field.boxed => {
                quote!(::core::option::Option::map(#value, ag_runtime::Child::new))
            }
            _ => value,
        }
    }
}
