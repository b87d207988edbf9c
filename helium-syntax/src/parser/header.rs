//! The module header and the imports (Report ch. 5).

use super::layout::Items;
use super::{Expected, Failed, Parse, Parser};
use crate::chars::{self, Class};
use crate::codes;
use crate::diagnostic::{Diagnostic, Hint, HintKind};
use crate::edit::Edit;
use crate::symbol::Symbol;
use crate::token::Kind;
use crate::tree::{Export, Import, ImportList, Item, Members, ModuleName, Name, Span};

impl Parser<'_> {
    /// `module M (exports) where`, if the file has it. A broken export list counts as none.
    pub(crate) fn module_header(&mut self) -> (Option<ModuleName>, Option<Vec<Export>>) {
        if self.kind != Kind::Module {
            return (None, None);
        }
        let (start, mut name) = (self.at, None);
        let exports = self.nested(|parser| {
            parser.bump();
            name = Some(parser.module_name()?);
            let exports =
                (parser.kind == Kind::OpenParen).then(|| parser.entries(Self::export)).transpose()?;
            parser.expect(Kind::Where, "where").map(|_| exports)
        });
        (name, exports.inspect_err(|_| self.skip_header(start)).ok().flatten())
    }

    /// Opens the top-level block and reads the imports at its start.
    pub(crate) fn imports(&mut self) -> Vec<Import> {
        let mut imports = Vec::new();
        self.open_block(Items::TopLevel);
        while self.next_top_level_item() && self.kind == Kind::Import {
            // A broken import still brings in its module, so that its names are not reported as well.
            let _ = self.recovering(|parser| parser.import(&mut imports));
        }
        imports
    }

    fn module_name(&mut self) -> Parse<ModuleName> {
        if self.kind != Kind::ConId {
            return Err(self.not_a_module_name());
        }
        let span = self.bump().span;
        Ok(ModuleName { span, symbol: Symbol::new(self.text(span)) })
    }

    fn not_a_module_name(&mut self) -> Failed {
        let is_word = |span| self.text(span).starts_with(char::is_lowercase);
        if self.kind.is_layout()
            || self.kind == Kind::Where
            || !is_word(self.token().span) && self.kind != Kind::VarId
        {
            return self.unexpected(Expected::Other("the name of a module"));
        }
        let last = (self.at..).find(|&index| {
            !self.token_at(index).touches(self.token_at(index + 1))
                || !(self.token_at(index).is(".") || self.token_at(index + 1).is("."))
        });
        let span = self.token().span.to(self.token_at(last.unwrap_or(self.at)).span);
        let meant = self
            .text(span)
            .split('.')
            .map(|part| chars::with_initial(part, Class::Large))
            .collect::<Vec<_>>()
            .join(".");
        let error = Diagnostic::error(
            codes::UNEXPECTED,
            span,
            "each part of a module's name starts with a capital letter",
        );
        self.fail(error.with_hint(Hint::replace(span, &meant, format!("write {}", chars::quote(&meant)))))
    }

    fn import(&mut self, imports: &mut Vec<Import>) -> Parse<()> {
        let start = self.bump().span;
        let qualified = self.eat_word("qualified");
        let module = self.module_name()?;
        let mut import = Import { qualified, ..Import::new(start, module) };
        let outcome = self.import_options(&mut import);
        imports.push(Import { span: self.since(start), ..import });
        outcome
    }

    fn import_options(&mut self, import: &mut Import) -> Parse<()> {
        if self.eat_word("qualified") {
            let span = self.previous().span;
            let hint = Hint::new(HintKind::Reorder, "move it there")
                .with_edit(Edit::insert_before(import.module.span, "qualified "))
                .with_edit(Edit::remove(Span { start: import.module.span.end, end: span.end }));
            let message = "`qualified` stands before the name of the module";
            self.report(Diagnostic::error(codes::UNEXPECTED, span, message).with_hint(hint));
            import.qualified = true;
        }
        if self.eat_word("as") {
            import.alias = Some(self.module_name()?);
        }
        let hiding = self.eat_word("hiding");
        if self.kind == Kind::OpenParen {
            import.list = Some(ImportList { hiding, items: self.entries(Self::imported_item)? });
        } else if hiding {
            return Err(self.unexpected(Expected::Other("a list of names in parentheses")));
        }
        Ok(())
    }

    /// An import or export list, which may end in a comma.
    fn entries<T>(&mut self, entry: fn(&mut Self) -> Parse<T>) -> Parse<Vec<T>> {
        self.bracketed(|parser| {
            let mut entries = Vec::new();
            if parser.kind == Kind::Comma && parser.ahead(1) == Kind::CloseParen {
                parser.bump();
            }
            while parser.kind != Kind::CloseParen {
                entries.push(entry(parser)?);
                if !parser.eat(Kind::Comma) {
                    break;
                }
            }
            Ok(entries)
        })
    }

    fn export(&mut self) -> Parse<Export> {
        if self.eat(Kind::Module) {
            self.module_name().map(Export::Module)
        } else {
            self.item().map(Export::Item)
        }
    }

    fn imported_item(&mut self) -> Parse<Item> {
        let mut item = self.item()?;
        let (Item::Value(name) | Item::Type { name, .. }) = &mut item;
        if name.qualifier.is_some() {
            *name = self.unqualified(*name);
        }
        Ok(item)
    }

    fn item(&mut self) -> Parse<Item> {
        let name = self.listed_name()?;
        if !name.is_constructor() {
            return Ok(Item::Value(name));
        }
        let members = match self.kind {
            Kind::OpenParen if self.at_parenthesised(|kind| kind == Kind::DotDot) => {
                self.move_to(self.at + 3);
                Members::All
            }
            Kind::OpenParen => Members::Listed(self.bracketed_list(Self::listed_name)?),
            _ => Members::None,
        };
        Ok(Item::Type { name, members })
    }

    fn listed_name(&mut self) -> Parse<Name> {
        self.try_variable()
            .or_else(|| self.try_constructor())
            .ok_or_else(|| self.unexpected(Expected::Other("a name")))
    }
}
