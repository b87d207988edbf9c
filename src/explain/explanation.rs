//! Checks a module, and gathers an account of each of its errors.

use std::sync::Arc;

use helium_syntax::{Diagnostic, Source};
use top_solver::Ordering;

use super::account::{Account, Blame, Figures};
use super::investigation::{Investigation, is_within};
use super::step::Chain;
use super::{dot, html, text};
use crate::checker::Checker;
use crate::diagnosis::Case;
use crate::infer::{Settings, Strategy};
use crate::options::{Inspector, Query};
use crate::outcome::Report;

/// The most errors that are explained, and the most binding groups that are drawn of a module without any.
const MOST_ACCOUNTS: usize = 20;

/// Why a module has its errors.
#[derive(Debug)]
pub struct Explanation {
    report: Report,
    accounts: Vec<Account>,
    /// The binding groups of a module that has no type errors.
    groups: Vec<Figures>,
}

impl Explanation {
    /// Checks `source` with `checker`.
    pub fn new(checker: &Checker, source: Arc<Source>) -> Self {
        let (mut typed, mut groups) = (Vec::new(), Vec::new());
        let mut inspect = |case: &Case<'_>, errors: &[Diagnostic]| {
            let investigation = Investigation::new(case, errors);
            let mut first: Vec<_> = errors.iter().collect();
            first.sort_by_key(|error| error.span.start);
            typed.extend(first.into_iter().take(MOST_ACCOUNTS).map(|error| investigation.account(error)));
            let drawn = if errors.is_empty() { case.inferred.groups.len().min(MOST_ACCOUNTS) } else { 0 };
            groups.extend((0..drawn).filter_map(|group| investigation.figures(group)));
        };
        let query = Query { inspector: Some(Inspector(&mut inspect)), ..Query::new() };
        let report = checker.check_with(source.clone(), query.with_terms(source.span()));

        let account = |error: &Diagnostic| {
            let is_own = |it: &Account| (it.error.span, it.error.code) == (error.span, error.code);
            let error = error.clone();
            match typed.iter().position(is_own) {
                Some(position) => Account { error, ..typed.remove(position) },
                None => {
                    let (chain, declarations, blames) = (Chain::default(), Vec::new(), Vec::new());
                    Account { error, chain, declarations, blames, figures: None }
                }
            }
        };
        let mut accounts: Vec<_> = report.errors().take(MOST_ACCOUNTS).map(account).collect();
        if accounts.iter().any(|account| !account.declarations.is_empty()) {
            compare(checker, &report, &mut accounts);
        }
        Self { report, accounts, groups }
    }

    /// The outcome of the check.
    pub fn report(&self) -> &Report {
        &self.report
    }

    /// How many errors are not explained, because there are too many.
    pub fn unexplained(&self) -> usize {
        self.report.errors().count() - self.accounts.len()
    }

    /// Each error with its chain of facts, for a terminal.
    pub fn text(&self, color: bool) -> String {
        self.accounts.iter().map(|account| text::account(self.report.source(), account, color)).collect()
    }

    /// A page that needs no other file.
    pub fn html(&self) -> String {
        html::page(&self.report, &self.accounts, self.unexplained())
    }

    /// The type graph of each type error in Graphviz's language, or if there is none of each binding group.
    pub fn type_graphs(&self) -> String {
        dot::type_graphs(self.figures())
    }

    /// Likewise the constraint trees.
    pub fn constraint_trees(&self) -> String {
        dot::constraint_trees(self.figures())
    }

    fn figures(&self) -> impl Iterator<Item = &Figures> {
        self.accounts.iter().filter_map(|account| account.figures.as_ref()).chain(&self.groups)
    }
}

/// Adds to each account of a type error what the algorithms W and M and the default make of that error.
fn compare(checker: &Checker, report: &Report, accounts: &mut [Account]) {
    let algorithms = [
        ("Algorithm W", Ordering::w(), Strategy::Greedy),
        ("Algorithm M", Ordering::m(), Strategy::Greedy),
        ("The default", Settings::default().ordering, Strategy::default()),
    ];
    for (algorithm, ordering, strategy) in algorithms {
        let options = checker.options().clone().with_ordering(ordering).with_strategy(strategy);
        // The default strategy's choice does not depend on the order.
        let is_done = strategy == Strategy::default() && checker.options().inference.strategy == strategy;
        let other = (!is_done).then(|| checker.check_as(report.source().clone(), &options, Query::new()));
        for account in accounts.iter_mut() {
            let pieces = account.chain.pieces();
            let nearness = |it: &&Diagnostic| {
                let is_piece = pieces.iter().any(|&(piece, _)| piece == it.span);
                let is_around = pieces.iter().any(|&(piece, _)| it.span.contains(piece));
                std::cmp::Reverse((it.span == account.error.span, is_piece, is_around))
            };
            let errors = other.as_ref().unwrap_or(report).errors();
            let nearest = errors.filter(|it| is_within(it.span, &account.declarations)).min_by_key(nearness);
            account.blames.extend(nearest.map(|it| Blame {
                algorithm,
                span: it.span,
                message: it.message.clone(),
            }));
        }
    }
}
