//! Types and contexts (Report 4.1).

use super::{Expected, Failed, Parse, Parser, push_snugly};
use crate::chars::Class;
use crate::codes;
use crate::diagnostic::Diagnostic;
use crate::language::Extension;
use crate::name::Special;
use crate::token::Kind;
use crate::tree::{Assertion, Name, Signature, TypeExpr};

/// `ty` as a head and its arguments, whatever parentheses it has.
pub(super) fn spine(ty: TypeExpr) -> (TypeExpr, Vec<TypeExpr>) {
    let (mut head, mut all) = (without_parentheses(ty), Vec::new());
    while let TypeExpr::Apply { head: inner, mut args, .. } = head {
        args.append(&mut all);
        (head, all) = (without_parentheses(inner.into_inner()), args);
    }
    (head, all)
}

fn without_parentheses(mut ty: TypeExpr) -> TypeExpr {
    while let TypeExpr::Parens { ty: inner, .. } = ty {
        ty = inner.into_inner();
    }
    ty
}

impl Parser<'_> {
    /// `forall a. context => type`
    pub(crate) fn signature(&mut self) -> Parse<Signature> {
        let start = self.token().span;
        if self.at_qualified_in_parentheses() {
            let inner = self.bracketed(Self::signature)?;
            return Ok(Signature { span: self.since(start), ..inner });
        }
        let forall = self.forall()?;
        let (context, ty) = self.with_context()?;
        Ok(Signature { span: self.since(start), forall, context, ty: ty.into() })
    }

    /// Whether `(context => type)` is next, and is the whole of a signature.
    fn at_qualified_in_parentheses(&self) -> bool {
        if self.kind != Kind::OpenParen {
            return false;
        }
        let end = self.after_brackets(self.at);
        !matches!(self.kind_at(end), Kind::RightArrow | Kind::DoubleArrow)
            && (self.at..end).any(|index| self.token_at(index).kind == Kind::DoubleArrow)
    }

    pub(super) fn forall(&mut self) -> Parse<Option<Vec<Name>>> {
        if !self.at_word("forall") {
            return Ok(None);
        }
        let keyword = self.bump().span;
        let variables = self.type_variables()?;
        if !self.eat_word(".") {
            return Err(self.unexpected(Expected::Other("a type variable or `.`")));
        }
        self.require(Extension::ScopedTypeVariables, keyword, "`forall`");
        Ok(Some(variables))
    }

    pub(super) fn type_variables(&mut self) -> Parse<Vec<Name>> {
        self.repeated(|kind| kind == Kind::VarId, Self::new_variable)
    }

    /// A type, and the contexts before it.
    pub(super) fn with_context(&mut self) -> Parse<(Vec<Assertion>, TypeExpr)> {
        let mut context = Vec::new();
        loop {
            let ty = self.ty()?;
            if !self.eat(Kind::DoubleArrow) {
                return Ok((context, ty));
            }
            match without_parentheses(ty) {
                TypeExpr::Tuple { components, .. } => {
                    for component in components {
                        context.push(self.assertion_from(component)?);
                    }
                }
                TypeExpr::Con { name, .. } if name.special() == Some(Special::Unit) => {}
                single => context.push(self.assertion_from(single)?),
            }
        }
    }

    pub(crate) fn assertion(&mut self) -> Parse<Assertion> {
        let ty = self.applied_type()?;
        self.assertion_from(ty)
    }

    pub(super) fn assertion_from(&mut self, ty: TypeExpr) -> Parse<Assertion> {
        let ty = without_parentheses(ty);
        let whole = *ty.span();
        let (head, args) = spine(ty);
        let error = match head {
            TypeExpr::Con { name, .. } if name.special().is_none() => {
                return Ok(Assertion { span: whole, class: name, args });
            }
            TypeExpr::Var { span, .. } if !args.is_empty() => {
                self.wrong_initial(span, Class::Large, "the name of a class")
            }
            _ => {
                let message = format!(
                    "expected a class and its argument, such as `Eq a`, but found {}",
                    self.quote(whole)
                );
                let error = Diagnostic::error(codes::UNEXPECTED, whole, message);
                match self.previous().kind {
                    Kind::DoubleArrow => error
                        .with_note("only class constraints stand before `=>`; a function's arrow is `->`"),
                    _ => error,
                }
            }
        };
        Err(self.fail(error))
    }

    pub(super) fn ty(&mut self) -> Parse<TypeExpr> {
        let mut arguments = Vec::new();
        let mut ty = self.applied_type()?;
        while self.eat(Kind::RightArrow) {
            push_snugly(&mut arguments, ty);
            ty = self.applied_type()?;
        }
        Ok(arguments.into_iter().rfold(ty, |to, from: TypeExpr| TypeExpr::Function {
            span: from.span().to(*to.span()),
            from: from.into(),
            to: to.into(),
        }))
    }

    /// The Report's *btype*.
    pub(super) fn applied_type(&mut self) -> Parse<TypeExpr> {
        let head = self.atomic_type()?;
        let args = self.repeated(Kind::starts_atomic_type, Self::atomic_type)?;
        Ok(match args.is_empty() {
            true => head,
            false => TypeExpr::Apply { span: self.since(*head.span()), head: head.into(), args },
        })
    }

    /// The Report's *atype*.
    pub(super) fn atomic_type(&mut self) -> Parse<TypeExpr> {
        let start = self.token().span;
        let special =
            |span, special: Special| TypeExpr::Con { span, name: Name::new(span, special.symbol()) };
        Ok(match self.kind {
            Kind::VarId if self.at_word("forall") => return Err(self.higher_rank("a `forall` inside a type")),
            Kind::VarId if !self.token().qualified => TypeExpr::Var { span: start, name: self.bump_name() },
            Kind::ConId => TypeExpr::Con { span: start, name: self.bump_name() },
            Kind::OpenParen if self.at_parenthesised(|kind| kind == Kind::RightArrow) => {
                special(self.enclosed_name().span, Special::Arrow)
            }
            Kind::OpenParen => match self.try_tuple_constructor() {
                Some(name) => TypeExpr::Con { span: name.span, name },
                None => self.parenthesised_type()?,
            },
            Kind::OpenBracket => {
                let mut elements = self.bracketed_list(Self::ty)?;
                let span = self.since(start);
                match elements.len() {
                    0 => special(span, Special::Nil),
                    1 => TypeExpr::List { span, element: elements.remove(0).into() },
                    _ => {
                        let error =
                            Diagnostic::error(codes::UNEXPECTED, span, "a list type has one type of element");
                        return Err(self.fail(
                            error.with_note("a tuple's type is `(a, b)`, and a list of them `[(a, b)]`"),
                        ));
                    }
                }
            }
            _ => return Err(self.unexpected(Expected::Type)),
        })
    }

    fn parenthesised_type(&mut self) -> Parse<TypeExpr> {
        let start = self.token().span;
        let mut components = self.bracketed_list(|parser| match (parser.ty()?, parser.kind) {
            (_, Kind::DoubleArrow) if parser.bracket_error().is_none() => {
                Err(parser.higher_rank("a context inside a type"))
            }
            (_, Kind::DoubleColon) if parser.bracket_error().is_none() => {
                Err(parser.unsupported("KindSignatures", parser.token().span, "a kind signature"))
            }
            (ty, _) => Ok(ty),
        })?;
        let span = self.since(start);
        self.check_tuple_size(components.len(), span);
        Ok(match components.len() {
            1 => TypeExpr::Parens { span, ty: components.remove(0).into() },
            _ => TypeExpr::Tuple { span, components },
        })
    }

    fn higher_rank(&mut self, what: &str) -> Failed {
        self.unsupported("RankNTypes", self.token().span, what)
    }
}
