//! The layout rule (Report 10.3).
//!
//! The function L is not a pass of its own. The parser sees `NextItem` or `Dedent` before a line that is not
//! indented further than its block, and a block also ends where its items cannot go on, which is the rule's
//! parse-error case.

use super::{Expected, Parse, Parser};
use crate::token::Kind;

/// What a block holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Items {
    TopLevel,
    Declarations,
    Statements,
    Alternatives,
}

impl Items {
    pub(super) fn can_start_with(self, kind: Kind) -> bool {
        match self {
            Items::TopLevel => kind.starts_declaration() || kind.is_top_level_keyword(),
            Items::Declarations => kind.starts_declaration(),
            Items::Statements => kind.starts_statement(),
            Items::Alternatives => kind.starts_pattern(),
        }
    }

    pub(super) fn are_declarations(self) -> bool {
        matches!(self, Items::TopLevel | Items::Declarations)
    }

    pub(super) fn noun(self) -> &'static str {
        match self {
            Items::TopLevel | Items::Declarations => "declaration",
            Items::Statements => "statement",
            Items::Alternatives => "alternative",
        }
    }
}

/// The Report's layout context for explicit braces, where indentation means nothing.
pub(super) const EXPLICIT: u32 = 0;

#[derive(Clone, Copy, Debug)]
pub(super) struct Block {
    pub(super) items: Items,
    /// The column of its items, or `EXPLICIT`.
    pub(super) column: u32,
    /// The index of the first token of the latest item.
    pub(super) item: usize,
    /// The layout context outside it.
    outer: u32,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Layout {
    /// The current layout context.
    pub(super) column: u32,
    /// The index of the token that starts an item, and so has had its `NextItem`.
    item_start: Option<usize>,
    /// The blocks that are open, the innermost last.
    pub(super) open: Vec<Block>,
    /// The blocks that ended just before the token `ended_at`, the innermost first. They explain errors.
    ended: Vec<Block>,
    ended_at: usize,
}

impl Parser<'_> {
    /// The kind of the token at `index`, or of the one that the current layout context puts before it.
    #[inline]
    pub(super) fn kind_at(&self, index: usize) -> Kind {
        let token = self.token_at(index);
        if !token.starts_line || token.column > self.layout.column || self.layout.item_start == Some(index) {
            token.kind
        } else if token.column == self.layout.column {
            Kind::NextItem
        } else {
            Kind::Dedent
        }
    }

    /// The column of the top-level declarations.
    pub(super) fn margin(&self) -> u32 {
        self.layout.open.first().map_or(EXPLICIT, |top| top.column)
    }

    /// The blocks that ended just before the next token, the innermost first.
    pub(super) fn ended_blocks(&self) -> &[Block] {
        if self.layout.ended_at == self.at { &self.layout.ended } else { &[] }
    }

    /// Calls `item` for each item of the block that starts here.
    pub(super) fn block(&mut self, items: Items, mut item: impl FnMut(&mut Self) -> Parse<()>) -> Parse<()> {
        self.nested(|parser| {
            if !parser.open_block(items) {
                return Ok(());
            }
            while parser.start_item(items) {
                item(parser)?;
                if !parser.at_separator() {
                    break;
                }
            }
            parser.close_block()
        })
    }

    /// False if the block is empty, since what follows is not indented far enough to be in it.
    pub(super) fn open_block(&mut self, items: Items) -> bool {
        let (token, outer) = (self.token(), self.layout.column);
        if token.kind == Kind::OpenBrace && token.column >= outer {
            self.brackets.push(self.at);
            self.layout.column = EXPLICIT;
            self.bump();
        } else if token.column > outer {
            (self.layout.column, self.layout.item_start) = (token.column, Some(self.at));
            self.look();
        } else {
            return false;
        }
        self.layout.open.push(Block { items, column: self.layout.column, item: self.at, outer });
        true
    }

    pub(super) fn at_separator(&self) -> bool {
        matches!(self.kind, Kind::Semicolon | Kind::NextItem)
    }

    pub(super) fn skip_separator(&mut self) {
        if self.kind == Kind::NextItem {
            self.layout.item_start = Some(self.at);
            self.look();
        } else {
            self.bump();
        }
    }

    /// Skips separators, and says whether an item of the innermost block follows.
    pub(super) fn start_item(&mut self, items: Items) -> bool {
        while self.at_separator() {
            self.skip_separator();
        }
        let found = items.can_start_with(self.kind);
        if let (true, Some(block)) = (found, self.layout.open.last_mut()) {
            block.item = self.at;
        }
        found
    }

    pub(super) fn close_block(&mut self) -> Parse<()> {
        let Some(&block) = self.layout.open.last() else { return Ok(()) };
        if block.column == EXPLICIT && self.kind != Kind::CloseBrace {
            return Err(self.unexpected(Expected::Other("`;` or `}`")));
        }
        self.layout.open.pop();
        self.layout.column = block.outer;
        if block.column == EXPLICIT {
            self.brackets.pop();
            self.bump();
            return Ok(());
        }
        if self.layout.ended_at != self.at {
            self.layout.ended_at = self.at;
            self.layout.ended.clear();
        }
        self.layout.ended.push(block);
        self.look();
        Ok(())
    }
}
