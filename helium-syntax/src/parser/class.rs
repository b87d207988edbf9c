//! Classes and instances (Report 4.3).

use super::binding::{Level, merge};
use super::data::Head;
use super::layout::Items;
use super::{Parse, Parser};
use crate::codes;
use crate::diagnostic::{Diagnostic, Hint};
use crate::language::Extension;
use crate::token::Kind;
use crate::tree::{Decl, FunDep, Minimal, Overlap, Pat, TopDecl};

/// Reads the comments between `instance` and the next token.
fn overlap(comments: &str) -> Overlap {
    let inside = comments.split_once("{-#").and_then(|(_, rest)| rest.split_once("#-}"));
    let is = |name| inside.is_some_and(|(inside, _)| inside.trim().eq_ignore_ascii_case(name));
    let both = is("OVERLAPS") || is("INCOHERENT");
    Overlap { overlapping: both || is("OVERLAPPING"), overlappable: both || is("OVERLAPPABLE") }
}

impl Parser<'_> {
    pub(super) fn class_declaration(&mut self) -> Parse<TopDecl> {
        self.check_where()?;
        let start = self.bump().span;
        let Head { context, name, params } = self.declaration_head("the name of a class")?;
        let head = self.since(name.span);
        let mut fundeps = Vec::new();
        if self.kind == Kind::Bar {
            let bar = self.bump().span;
            fundeps = self.separated(Kind::Comma, Self::functional_dependency)?;
            self.require(Extension::FunctionalDependencies, self.since(bar), "a functional dependency");
        }

        let is_whole = self.kind == Kind::Where
            || self.at_separator()
            || matches!(self.kind, Kind::Dedent | Kind::CloseBrace | Kind::End);
        // The pragma for a functional dependency brings this one with it.
        if is_whole
            && params.len() != 1
            && (fundeps.is_empty() || self.has(Extension::FunctionalDependencies))
        {
            let what = if params.is_empty() {
                "a class with no parameter"
            } else {
                "a class with several parameters"
            };
            self.require(Extension::MultiParamTypeClasses, head, what);
        }
        let (decls, minimal) = self.members(Level::Global)?;
        Ok(TopDecl::Class { span: self.since(start), context, name, params, fundeps, minimal, decls })
    }

    fn functional_dependency(&mut self) -> Parse<FunDep> {
        let from = self.type_variables()?;
        self.expect(Kind::RightArrow, "->")?;
        Ok(FunDep { from, to: self.type_variables()? })
    }

    pub(super) fn instance_declaration(&mut self) -> Parse<TopDecl> {
        self.check_where()?;
        let start = self.bump().span;
        let overlap = overlap(self.text(start.after().to(self.token().span.before())));
        self.forall()?;
        let (context, ty) = self.with_context()?;
        let head = self.assertion_from(ty)?.into();
        let (decls, _) = self.members(Level::Instance)?;
        Ok(TopDecl::Instance { span: self.since(start), overlap, context, head, decls })
    }

    /// Fails if the class or instance that is next has methods but no `where`, which would make them part of
    /// its head.
    fn check_where(&mut self) -> Parse<()> {
        let ends_head =
            |kind| matches!(kind, Kind::Where | Kind::Semicolon | Kind::Equals | Kind::DoubleColon);
        let method = self
            .find_in_item(self.at, ends_head)
            .filter(|&index| matches!(self.token_at(index).kind, Kind::Equals | Kind::DoubleColon));
        let Some(line) = method.map(|index| self.line_start(index)).filter(|&line| line > self.at) else {
            return Ok(());
        };
        let last = self.token_at(line - 1).span;
        let error = Diagnostic::error(codes::UNEXPECTED, last, "expected `where` before the methods");
        Err(self.fail(error.with_hint(Hint::insert(last.after(), " where", "insert it"))))
    }

    /// The `where` of a class or instance, if it has one.
    fn members(&mut self, level: Level) -> Parse<(Vec<Decl>, Option<Minimal>)> {
        let (mut decls, mut invalid, mut minimal) = (Vec::new(), Vec::new(), None);
        if !self.eat(Kind::Where) {
            return Ok((decls, minimal));
        }
        self.block(Items::Declarations, |parser| {
            let outcome = parser.recovering(|parser| {
                if parser.kind == Kind::OpenMinimal && level == Level::Global {
                    minimal = Some(parser.minimal_pragma()?);
                    return Ok(None);
                }
                parser.member(level).map(Some)
            });
            match outcome {
                Ok(decl) => {
                    let unmerged = decl.and_then(|decl| merge(decls.last_mut(), decl));
                    decls.extend(unmerged);
                }
                Err(skipped) => invalid.extend(skipped),
            }
            Ok(())
        })?;
        if !invalid.is_empty() {
            decls.extend(invalid);
            decls.sort_by_key(|decl| decl.span().start);
        }
        Ok((decls, minimal))
    }

    fn member(&mut self, level: Level) -> Parse<Decl> {
        let decl = self.declaration(level)?;
        match &decl {
            Decl::Pattern { pat, .. } if !matches!(**pat, Pat::Var { .. }) => {
                let message = "a class or instance can define only methods, not a pattern";
                return Err(self.fail(Diagnostic::error(codes::DECLARATION, *pat.span(), message)));
            }
            Decl::Signature { span, .. } if level == Level::Instance => {
                self.require(Extension::InstanceSigs, *span, "a type signature in an instance");
            }
            _ => {}
        }
        Ok(decl)
    }

    fn minimal_pragma(&mut self) -> Parse<Minimal> {
        self.bump();
        let minimal =
            if self.token().kind == Kind::ClosePragma { Minimal::All(Vec::new()) } else { self.minimal()? };
        if self.kind == Kind::NextItem {
            self.skip_separator();
        }
        self.expect(Kind::ClosePragma, "#-}")?;
        Ok(minimal)
    }

    fn minimal(&mut self) -> Parse<Minimal> {
        let join = |mut parts: Vec<Minimal>, all: fn(_) -> _| {
            if parts.len() == 1 { parts.remove(0) } else { all(parts) }
        };
        let atom = |parser: &mut Self| match parser.kind {
            Kind::OpenParen if !parser.at_parenthesised(Kind::is_symbol) => parser.bracketed(Self::minimal),
            _ => parser.variable().map(Minimal::Method),
        };
        let any =
            self.separated(Kind::Bar, |parser| Ok(join(parser.separated(Kind::Comma, atom)?, Minimal::All)))?;
        Ok(join(any, Minimal::Any))
    }
}
