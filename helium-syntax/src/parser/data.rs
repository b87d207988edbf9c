//! Data types and synonyms (Report 4.2).

use super::types::spine;
use super::{Expected, Parse, Parser};
use crate::chars::Class;
use crate::codes;
use crate::diagnostic::{Diagnostic, Hint};
use crate::language::Dialect;
use crate::token::Kind;
use crate::tree::{Assertion, ConDecl, ConForm, DataKeyword, FieldDecl, Name, Span, TopDecl, TypeExpr};

/// `context => T a b`
pub(super) struct Head {
    pub(super) context: Vec<Assertion>,
    pub(super) name: Name,
    pub(super) params: Vec<Name>,
}

impl Parser<'_> {
    /// The head of the declaration of a type or class; `what` describes its name.
    pub(super) fn declaration_head(&mut self, what: &str) -> Parse<Head> {
        if self.kind == Kind::VarId && self.ahead(1) == Kind::ConSym {
            return Err(self.unsupported(
                "TypeOperators",
                self.token_at(self.at + 1).span,
                "an operator as a type",
            ));
        }
        if self.at_word("family") || self.kind == Kind::Instance {
            return Err(self.unsupported(
                "TypeFamilies",
                self.since(self.previous().span).to(self.token().span),
                "a type family",
            ));
        }
        if !self.kind.starts_atomic_type() {
            return Err(self.unexpected(Expected::Other(what)));
        }
        let (context, ty) = self.with_context()?;
        let (head, args) = spine(ty);
        let name = match head {
            TypeExpr::Con { name, .. } => self.unqualified(name),
            TypeExpr::Var { span, .. } => {
                return Err(self.fail(self.wrong_initial(span, Class::Large, what)));
            }
            other => {
                let message = format!("expected {what}, but found {}", self.quote(*other.span()));
                return Err(self.fail(Diagnostic::error(codes::DECLARATION, *other.span(), message)));
            }
        };
        let params = args.into_iter().map(|arg| match (*arg.span(), spine(arg)) {
            (_, (TypeExpr::Var { name, .. }, args)) if args.is_empty() => Ok(name),
            (span, _) => {
                let message = format!(
                    "a parameter of `{name}` must be a type variable, and {} is not",
                    self.quote(span)
                );
                Err(self.fail(Diagnostic::error(codes::DECLARATION, span, message)))
            }
        });
        Ok(Head { context, name, params: params.collect::<Parse<_>>()? })
    }

    pub(super) fn synonym(&mut self) -> Parse<TopDecl> {
        let start = self.bump().span;
        let Head { context, name, params } = self.declaration_head("the name of a type")?;
        if let Some(assertion) = context.first() {
            self.report(Diagnostic::error(
                codes::DECLARATION,
                assertion.span,
                "a type synonym cannot have a context",
            ));
        }
        self.expect(Kind::Equals, "=")?;
        let rhs = self.ty()?.into();
        if matches!(self.kind, Kind::Bar | Kind::Deriving | Kind::OpenBrace) {
            let message = format!(
                "a type synonym only names another type, so it cannot have {}",
                self.quote(self.token().span)
            );
            let hint = Hint::replace(start, "data", "for a new type with constructors, write `data`");
            return Err(self.fail(Diagnostic::error(codes::DECLARATION, start, message).with_hint(hint)));
        }
        Ok(TopDecl::Synonym { span: self.since(start), name, params, rhs })
    }

    pub(super) fn data_declaration(&mut self) -> Parse<TopDecl> {
        let first = self.bump();
        let keyword = if first.kind == Kind::Data { DataKeyword::Data } else { DataKeyword::Newtype };
        let Head { context, name, params } = self.declaration_head("the name of a type")?;
        let constructors = match self.kind {
            Kind::Where => {
                return Err(self.unsupported("GADTs", self.token().span, "`where` in a data type"));
            }
            Kind::Equals => {
                self.bump();
                self.separated(Kind::Bar, Self::constructor)?
            }
            _ => Vec::new(),
        };
        if keyword == DataKeyword::Newtype {
            self.check_newtype(first.span, &constructors);
        }
        let deriving = if self.eat(Kind::Deriving) { self.derived_classes()? } else { Vec::new() };
        Ok(TopDecl::Data {
            span: self.since(first.span),
            keyword,
            context,
            name,
            params,
            constructors,
            deriving,
        })
    }

    fn check_newtype(&mut self, keyword: Span, constructors: &[ConDecl]) {
        let message = match constructors {
            [constructor] => match &constructor.fields[..] {
                [field] if field.strict => "the field of a `newtype` cannot be strict",
                [field] if field.labels.len() <= 1 => return,
                _ => "the constructor of a `newtype` has exactly one field",
            },
            _ => "a `newtype` has exactly one constructor",
        };
        let error = Diagnostic::error(codes::DECLARATION, keyword, message);
        self.report(error.with_hint(Hint::replace(keyword, "data", "write `data`")));
    }

    fn derived_classes(&mut self) -> Parse<Vec<Name>> {
        if self.kind == Kind::OpenParen {
            return Ok(self.bracketed_list(Self::derived_classes)?.concat());
        }
        if self.kind != Kind::ConId {
            return Err(self.wrong_name(Class::Large, "the name of a class"));
        }
        Ok(vec![self.bump_name()])
    }

    fn constructor(&mut self) -> Parse<ConDecl> {
        let start = self.token().span;
        if self.at_word("forall") {
            return Err(self.unsupported(
                "ExistentialQuantification",
                start,
                "`forall` before a constructor",
            ));
        }
        let (name, form, fields) = if self.at_infix_constructor() {
            let left = self.field(Vec::new(), Self::applied_type)?;
            let name = self.operator_name()?;
            (name, ConForm::Infix, vec![left, self.field(Vec::new(), Self::applied_type)?])
        } else {
            let name =
                self.try_constructor().ok_or_else(|| self.wrong_name(Class::Large, "a constructor"))?;
            if self.kind == Kind::OpenBrace {
                (name, ConForm::Record, self.bracketed_list(Self::labelled_field)?)
            } else {
                let mut fields = Vec::new();
                while self.kind.starts_atomic_type() || self.at_strictness() {
                    fields.push(self.field(Vec::new(), Self::atomic_type)?);
                }
                (name, ConForm::Prefix, fields)
            }
        };
        self.operators.note_definition(name.symbol);
        Ok(ConDecl { span: self.since(start), name: self.unqualified(name), form, fields })
    }

    fn at_infix_constructor(&self) -> bool {
        let mut index = self.at;
        loop {
            index = match self.kind_at(index) {
                Kind::ConSym | Kind::Backquote => return index > self.at,
                Kind::OpenParen | Kind::OpenBracket => self.after_brackets(index),
                Kind::VarId | Kind::ConId | Kind::Bang => index + 1,
                Kind::VarSym if self.token_at(index).is("!") => index + 1,
                _ => return false,
            };
        }
    }

    fn at_strictness(&self) -> bool {
        self.at_word("!")
    }

    fn labelled_field(&mut self) -> Parse<FieldDecl> {
        let labels = self.separated(Kind::Comma, Self::new_variable)?;
        self.expect(Kind::DoubleColon, "::")?;
        self.field(labels, Self::ty)
    }

    /// A strict field, or a lazy one whose type `lazy` reads.
    fn field(&mut self, labels: Vec<Name>, lazy: fn(&mut Self) -> Parse<TypeExpr>) -> Parse<FieldDecl> {
        let start = labels.first().map_or(self.token().span, |label| label.span);
        let strict = self.at_strictness();
        if strict && self.bump().kind != Kind::Bang && self.input.dialect == Dialect::Haskell {
            let (bang, before) = (self.previous().span, self.token_at(self.at - 2).span);
            let around = Span { start: before.end, end: self.token().span.start.max(bang.end) };
            let message = "the `!` of a strict field takes a space before it, and none after";
            let error = Diagnostic::error(codes::DECLARATION, bang, message);
            self.report(error.with_hint(Hint::replace(around, " !", "move the space")));
        }
        let ty = if strict { self.atomic_type()? } else { lazy(self)? };
        Ok(FieldDecl { span: self.since(start), labels, strict, ty: ty.into() })
    }
}
