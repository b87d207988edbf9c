//! The body of a module (Report ch. 4 and 8.4).

use super::binding::{Level, merge};
use super::layout::{EXPLICIT, Items};
use super::{Expected, Parse, Parser};
use crate::chars::Class;
use crate::codes;
use crate::diagnostic::Diagnostic;
use crate::token::Kind;
use crate::tree::{Decl, ForeignDirection, Literal, Pat, TopDecl};

impl Parser<'_> {
    /// The declarations after the imports.
    pub(crate) fn body(&mut self) -> Vec<TopDecl> {
        let (mut decls, mut invalid) = (Vec::new(), Vec::new());
        while self.next_top_level_item() {
            match self.recovering(Self::top_declaration) {
                Ok(decl) => add(&mut decls, decl),
                Err(skipped) => invalid.extend(skipped.into_iter().map(value)),
            }
        }
        if self.layout.open.last().is_some_and(|top| top.column == EXPLICIT) {
            let _ = self.close_block().and_then(|()| self.whole(|_| Ok(())));
        }
        if !invalid.is_empty() {
            decls.extend(invalid);
            decls.sort_by_key(|decl| decl.span().start);
        }
        decls
    }

    /// Moves to the start of the next import or declaration, if there is one.
    pub(super) fn next_top_level_item(&mut self) -> bool {
        self.start_item(Items::TopLevel);
        if self.kind == Kind::Dedent {
            self.realign_top_level();
            self.start_item(Items::TopLevel);
        }
        let closed = self.kind == Kind::CloseBrace && self.layout.column == EXPLICIT;
        self.kind != Kind::End && !closed && !self.has_given_up()
    }

    fn top_declaration(&mut self) -> Parse<TopDecl> {
        let span = self.token().span;
        let misplaced = |message| Diagnostic::error(codes::DECLARATION, span, message);
        match self.kind {
            _ if self.at_keyword_as_name() => Err(self.unexpected(Expected::Other("a declaration"))),
            Kind::Data | Kind::Newtype => self.data_declaration(),
            Kind::Type => self.synonym(),
            Kind::Class => self.class_declaration(),
            Kind::Instance => self.instance_declaration(),
            Kind::Default => self.default_declaration(),
            Kind::Foreign => self.foreign_declaration(),
            Kind::Import => Err(self.fail(misplaced("an import must come before all declarations"))),
            Kind::Module => {
                Err(self
                    .fail(misplaced("a file has one `module` header, before all imports and declarations")))
            }
            Kind::Deriving if self.ahead(1) == Kind::Instance => {
                Err(self.unsupported("StandaloneDeriving", span, "`deriving instance`"))
            }
            kind if kind.starts_declaration() => {
                let decl = self.declaration(Level::Global)?;
                if let Decl::Pattern { pat, .. } = &decl
                    && let Pat::Bang { span, .. } = **pat
                {
                    self.report(Diagnostic::error(
                        codes::DECLARATION,
                        span,
                        "a binding at the top level cannot be strict",
                    ));
                }
                Ok(value(decl))
            }
            _ => Err(self.unexpected(Expected::Other("a declaration"))),
        }
    }

    fn default_declaration(&mut self) -> Parse<TopDecl> {
        let start = self.bump().span;
        if self.kind != Kind::OpenParen {
            return Err(self.unexpected(Expected::Token(Kind::OpenParen, "(")));
        }
        let types = self.bracketed_list(Self::ty)?;
        Ok(TopDecl::Default { span: self.since(start), types })
    }

    fn foreign_declaration(&mut self) -> Parse<TopDecl> {
        let start = self.bump().span;
        let direction = match self.kind {
            _ if self.eat(Kind::Import) => ForeignDirection::Import,
            _ if self.eat_word("export") => ForeignDirection::Export,
            _ => return Err(self.unexpected(Expected::Other("`import` or `export`"))),
        };
        if !self.eat_word("ccall") && !self.eat_word("stdcall") {
            return Err(self.unexpected(Expected::Other("the calling convention `ccall` or `stdcall`")));
        }
        let is_import = direction == ForeignDirection::Import;
        if is_import && self.ahead(1) != Kind::DoubleColon {
            let _ = self.eat_word("safe") || self.eat_word("unsafe");
        }
        let entity = match (self.kind == Kind::String).then(|| self.literal()) {
            Some(Literal::String(entity)) => Some(String::from(entity)),
            _ => None,
        };
        if is_import && !entity.as_deref().is_none_or(is_import_entity) {
            let error =
                Diagnostic::error(codes::DECLARATION, self.previous().span, "this does not name a C entity");
            self.report(error.with_note("the form is `\"static header.h &name\"`, with every part optional"));
        }
        let name = self.new_variable()?;
        self.expect(Kind::DoubleColon, "::")?;
        let ty = self.signature()?.into();
        Ok(TopDecl::Foreign { span: self.since(start), direction, entity, name, ty })
    }
}

fn value(decl: Decl) -> TopDecl {
    TopDecl::Value { span: *decl.span(), decl: decl.into() }
}

/// Adds `new` to `decls`, or to the function at their end if it is a further clause of that.
fn add(decls: &mut Vec<TopDecl>, new: TopDecl) {
    match (decls.last_mut(), new) {
        (Some(TopDecl::Value { span, decl: last }), TopDecl::Value { decl, .. })
            if matches!(*decl, Decl::Function { .. }) =>
        {
            let unmerged = merge(Some(last), decl.into_inner());
            *span = *last.span();
            decls.extend(unmerged.map(value));
        }
        (_, new) => decls.push(new),
    }
}

/// The Report's *impent* (8.5.1).
fn is_import_entity(entity: &str) -> bool {
    let spaced = entity.replace('&', " & ");
    let mut words = spaced.split_whitespace().peekable();
    words.next_if_eq(&"static");
    words.next_if(|word| word.ends_with(".h"));
    words.next_if_eq(&"&");
    words.next_if(|word| {
        Class::of_first(word) != Class::Inner
            && word.chars().all(|c| c.is_alphanumeric() || matches!(c, '_' | '.'))
    });
    words.next().is_none()
}
