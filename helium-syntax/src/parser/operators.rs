//! Fixity resolution (Report 10.6).
//!
//! Operators are resolved as they are read, by the fixities that are known by then. A declaration further
//! on, or a local binding, can prove that wrong. The table then remembers the truth for a second parse,
//! which few files need.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Parser;
use crate::codes;
use crate::diagnostic::Diagnostic;
use crate::fixity::{Associativity, Fixity};
use crate::name::{Name, Special};
use crate::span::{Offset, Span};
use crate::symbol::Symbol;

/// Gives the fixity of an imported name: [`Fixity::DEFAULT`] if it has no declaration, and `None` if no such
/// name is imported.
pub type ImportedFixities<'a> = dyn Fn(&Name) -> Option<Fixity> + 'a;

/// An occurrence of an operator.
#[derive(Clone, Copy)]
pub(super) struct Operator {
    pub(super) name: Name,
    pub(super) fixity: Fixity,
}

/// Which of two operators takes the operand between them.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Winner {
    Left,
    Right,
    Neither,
}

pub(super) fn winner(left: Fixity, right: Fixity) -> Winner {
    match (left.associativity, right.associativity) {
        _ if left.precedence > right.precedence => Winner::Left,
        _ if left.precedence < right.precedence => Winner::Right,
        (Associativity::Left, Associativity::Left) => Winner::Left,
        (Associativity::Right, Associativity::Right) => Winner::Right,
        _ => Winner::Neither,
    }
}

/// What is known of an operator at the top level.
struct Global {
    /// `None` if it is neither declared nor imported.
    fixity: Option<Fixity>,
    used: bool,
    /// The uses that no local binding has claimed yet, in ascending order.
    free_uses: Vec<Offset>,
}

/// A local variable, or a local fixity declaration.
struct Binder {
    symbol: Symbol,
    declared: Option<Fixity>,
}

/// The binders of one scope: those that come after this point.
#[derive(Clone, Copy)]
pub(super) struct Scope(usize);

pub(crate) struct Operators<'a> {
    imported: &'a ImportedFixities<'a>,
    module: Option<Symbol>,
    /// By qualifier and name.
    globals: FxHashMap<(Option<Symbol>, Symbol), Global>,
    /// The uses that refer to a local binding.
    locals: FxHashMap<Offset, Fixity>,
    binders: Vec<Binder>,
    /// The names outside ASCII that the file defines.
    unicode_definitions: FxHashSet<Symbol>,
    mistaken: bool,
}

impl<'a> Operators<'a> {
    pub(crate) fn new(imported: &'a ImportedFixities<'a>, module: Option<Symbol>) -> Self {
        Self {
            imported,
            module,
            globals: FxHashMap::default(),
            locals: FxHashMap::default(),
            binders: Vec::new(),
            unicode_definitions: FxHashSet::default(),
            mistaken: false,
        }
    }

    /// The table for a second parse, if the first resolved an operator by the wrong fixity.
    pub(crate) fn corrected(mut self) -> Option<Self> {
        self.globals.values_mut().for_each(|global| global.free_uses.clear());
        self.binders.clear();
        self.mistaken.then_some(self)
    }

    /// Whether an operator that is not ASCII is defined or imported.
    pub(crate) fn is_defined(&self, name: &Name) -> bool {
        self.unicode_definitions.contains(&name.symbol) || (self.imported)(name).is_some()
    }

    #[inline]
    pub(super) fn note_definition(&mut self, symbol: Symbol) {
        if !symbol.as_str().is_ascii() {
            self.unicode_definitions.insert(symbol);
        }
    }

    /// The fixity of this use of `name`; `None` if nothing says what it is.
    pub(super) fn look_up(&mut self, name: &Name) -> Option<Fixity> {
        if name.special() == Some(Special::Cons) {
            return Some(Fixity::CONS);
        }
        if let Some(&fixity) = self.locals.get(&name.span.start) {
            return Some(fixity);
        }
        let global = self.globals.entry((name.qualifier, name.symbol)).or_insert_with(|| Global {
            fixity: (self.imported)(name),
            used: false,
            free_uses: Vec::new(),
        });
        global.used = true;
        global.free_uses.push(name.span.start);
        global.fixity
    }

    pub(super) fn operator(&mut self, name: Name) -> Operator {
        Operator { name, fixity: self.look_up(&name).unwrap_or_default() }
    }

    /// Records a fixity declaration at the top level or in a class.
    pub(super) fn declare_global(&mut self, symbol: Symbol, fixity: Fixity) {
        for qualifier in [None, self.module] {
            let unknown = || Global { fixity: None, used: false, free_uses: Vec::new() };
            let global = self.globals.entry((qualifier, symbol)).or_insert_with(unknown);
            self.mistaken |= global.used && global.fixity != Some(fixity);
            global.fixity = Some(fixity);
        }
    }

    pub(super) fn declare_local(&mut self, symbol: Symbol, fixity: Fixity) {
        self.binders.push(Binder { symbol, declared: Some(fixity) });
    }

    #[inline]
    pub(super) fn bind(&mut self, symbol: Symbol) {
        self.note_definition(symbol);
        self.binders.push(Binder { symbol, declared: None });
    }

    #[inline]
    pub(super) fn open_scope(&self) -> Scope {
        Scope(self.binders.len())
    }

    /// Ends `scope`, whose binders are visible in `regions`. Inner scopes end first, so a use goes to the
    /// nearest binder.
    pub(super) fn close_scope(&mut self, scope: Scope, regions: &[Span]) {
        let binders = &mut self.binders[scope.0..];
        // A fixity declaration claims its uses before the binding that it belongs to does.
        binders.sort_by_key(|binder| binder.declared.is_none());
        for binder in binders {
            let Some(global) = self.globals.get_mut(&(None, binder.symbol)) else { continue };
            let fixity = binder.declared.unwrap_or_default();
            for region in regions {
                let before = |offset| global.free_uses.partition_point(|&start| start < offset);
                for start in global.free_uses.drain(before(region.start)..before(region.end)) {
                    self.mistaken |= fixity != global.fixity.unwrap_or_default();
                    self.locals.insert(start, fixity);
                }
            }
        }
        self.forget(scope);
    }

    /// Ends `scope` with no effect on any use.
    pub(super) fn forget(&mut self, scope: Scope) {
        self.binders.truncate(scope.0);
    }
}

impl Parser<'_> {
    /// Whether `left` takes the operand before `right`. If neither can, that is reported.
    #[inline]
    pub(super) fn groups_left(&mut self, left: Operator, right: Operator) -> bool {
        let winner = winner(left.fixity, right.fixity);
        if winner == Winner::Neither {
            self.report_clash(left, right);
        }
        winner != Winner::Right
    }

    pub(super) fn report_clash(&mut self, left: Operator, right: Operator) {
        // In `a < b < c < d` the second clash is the same mistake as the first.
        if let Some(last) = self.diagnostics.last_mut().filter(|last| last.span.end == left.name.span.end) {
            last.span = last.span.to(right.name.span);
            return;
        }
        let (first, second) = (self.quote(left.name.span), self.quote(right.name.span));
        let message = match left.name.symbol == right.name.symbol {
            true => format!("{first} cannot be chained without parentheses"),
            false => format!("{first} and {second} cannot be mixed without parentheses"),
        };
        let is_comparison =
            |operator: Operator| ["<", "<=", ">", ">=", "=="].contains(&operator.name.symbol.as_str());
        let error = Diagnostic::error(codes::FIXITY, right.name.span, message)
            .with_label(format!("this is `{}`", right.fixity))
            .with_related(left.name.span, format!("this is `{}`", left.fixity));
        self.report(match is_comparison(left) && is_comparison(right) {
            true => error.with_note(format!(
                "to compare three values, write `a {0} b && b {1} c`",
                left.name, right.name
            )),
            false => error,
        });
    }
}
