//! Which values a list of clauses leaves unmatched, and which clauses no value reaches.
//!
//! It follows every path of the decision tree that the clauses would compile to. That tree can be exponentially
//! large, so the work is bounded by a count of steps.

use rustc_hash::FxHashMap;

use super::pattern::{Head, Tag};

/// The steps that any match may take, and those that each head or wildcard in it adds.
const BASE_STEPS: usize = 2_000;
const STEPS_PER_NODE: usize = 200;
/// One more is found than is shown, to know whether there are others.
pub(super) const MOST_EXAMPLES: usize = 4;

/// The patterns of one clause, in prefix notation.
#[derive(Clone)]
pub(super) struct Clause {
    pub patterns: Vec<Option<Head>>,
    /// Whether all of its guards can fail.
    pub can_fail: bool,
}

#[derive(Default)]
pub(super) struct Coverage {
    /// Values that no clause is sure to take, in prefix notation less the final wildcards, and whether some clause
    /// matches them but for its guards.
    pub missing: Vec<(Vec<Option<Head>>, bool)>,
    /// The positions of the clauses that are never tried with success.
    pub unreachable: Vec<usize>,
}

/// What is left to match of a clause: some wildcards, then `rest`, then only wildcards.
#[derive(Clone, Copy)]
struct Row<'c> {
    clause: usize,
    wildcards: usize,
    rest: &'c [Option<Head>],
}

impl<'c> Row<'c> {
    /// Takes off the first pattern. The arguments of a head are the patterns that follow it.
    fn pop(&mut self) -> Option<&'c Head> {
        if self.wildcards > 0 {
            self.wildcards -= 1;
            return None;
        }
        let (first, rest) = self.rest.split_first()?;
        self.rest = rest;
        first.as_ref()
    }
}

/// A node of the decision tree.
struct Branch<'c> {
    rows: Vec<Row<'c>>,
    /// How many choices come before its own.
    depth: usize,
    choice: Option<Option<Head>>,
}

/// Analyses `clauses`; `None` if that takes too many steps.
pub(super) fn analyse(clauses: &[Clause]) -> Option<Coverage> {
    let size: usize = clauses.iter().map(|clause| clause.patterns.len()).sum();
    let mut steps = BASE_STEPS + STEPS_PER_NODE * size;
    let rows = clauses.iter().enumerate().map(|(clause, Clause { patterns, .. })| {
        let length = patterns.iter().rposition(Option::is_some).map_or(0, |last| last + 1);
        Row { clause, wildcards: 0, rest: &patterns[..length] }
    });
    let mut pending = vec![Branch { rows: rows.collect(), depth: 0, choice: None }];
    let mut reached = vec![false; clauses.len()];
    let mut missing = Vec::new();
    let mut path = Vec::new();
    while let Some(Branch { rows, depth, choice }) = pending.pop() {
        path.truncate(depth);
        path.extend(choice);
        // Leading rows with nothing left to test match here; the first that cannot fail ends the search.
        let matching = rows.iter().take_while(|row| row.rest.is_empty()).count();
        let taker = rows[..matching].iter().position(|row| !clauses[row.clause].can_fail);
        rows[..taker.map_or(matching, |taker| taker + 1)].iter().for_each(|row| reached[row.clause] = true);
        if taker.is_none() && matching < rows.len() {
            split(&rows, path.len(), &mut pending, &mut steps)?;
        } else if taker.is_none() && missing.len() < MOST_EXAMPLES {
            missing.push((path.clone(), matching > 0));
        }
    }
    Some(Coverage { missing, unreachable: (0..clauses.len()).filter(|&clause| !reached[clause]).collect() })
}

/// Adds a branch for each head in the first column, and for some that are not in it.
fn split<'c>(rows: &[Row<'c>], depth: usize, pending: &mut Vec<Branch<'c>>, steps: &mut usize) -> Option<()> {
    let mut positions: FxHashMap<Tag<'c>, usize> = FxHashMap::default();
    let mut branches: Vec<(Head, Vec<Row<'c>>)> = Vec::new();
    let mut others: Vec<Row<'c>> = Vec::new();
    let widened = |row: &Row<'c>, head: &Head| Row { wildcards: row.wildcards + head.arity(), ..*row };
    for mut row in rows.iter().copied() {
        let Some(head) = row.pop() else {
            *steps = steps.checked_sub(branches.len() + 1)?;
            branches.iter_mut().for_each(|(head, rows)| rows.push(widened(&row, head)));
            others.push(row);
            continue;
        };
        let position = *positions.entry(head.tag()).or_insert(branches.len());
        *steps = steps.checked_sub(if position == branches.len() { others.len() + 1 } else { 1 })?;
        if position == branches.len() {
            branches.push((head.clone(), others.iter().map(|row| widened(row, head)).collect()));
        }
        branches[position].1.push(row);
    }
    let Some((sample, _)) = branches.first() else {
        pending.push(Branch { rows: others, depth, choice: Some(None) });
        return Some(());
    };
    // The absent heads all fare alike, so one stands for the rest, unless they are the examples themselves.
    let wanted = if others.is_empty() && !matches!(sample, Head::Literal { .. }) { MOST_EXAMPLES } else { 1 };
    let siblings = (0..).map_while(|position| sample.sibling(position));
    let absent: Vec<Head> =
        siblings.filter(|head| !positions.contains_key(&head.tag())).take(wanted).collect();
    let absent = absent.into_iter().map(|head| {
        let rows = others.iter().map(|row| widened(row, &head)).collect();
        (head, rows)
    });
    // The last is taken first, and what is absent here makes the smallest examples.
    let all: Vec<_> = absent.chain(branches).collect();
    pending.extend(all.into_iter().rev().map(|(head, rows)| Branch {
        rows,
        depth,
        choice: Some(Some(head)),
    }));
    Some(())
}
