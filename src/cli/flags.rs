//! The flags that say how a program is checked.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use helium::{Checker, Dialect, Format, Options, Strategy};
use helium_rules::typing::NODE_KINDS;
use top_solver::{NodeKind, Ordering, Walk};

/// A parser for a flag whose values are the names of a table.
pub(super) fn one_of<T: Clone + Send + Sync + 'static>(
    table: impl IntoIterator<Item = (&'static str, T)>,
) -> impl TypedValueParser<Value = T> {
    let table: Vec<_> = table.into_iter().collect();
    PossibleValuesParser::new(table.iter().map(|(name, _)| *name)).try_map(move |name| look_up(&table, &name))
}

fn look_up<T: Clone>(table: &[(&str, T)], name: &str) -> Result<T, String> {
    let found = table.iter().find(|(known, _)| *known == name).map(|(_, value)| value.clone());
    found.ok_or_else(|| {
        let names: Vec<_> = table.iter().map(|(name, _)| *name).collect();
        format!("`{name}` is not one of {}", names.join(", "))
    })
}

pub(super) fn formats() -> impl TypedValueParser<Value = Format> {
    one_of(Format::ALL.iter().map(|&format| (format.name(), format)))
}

fn dialects() -> impl TypedValueParser<Value = Dialect> {
    one_of(Dialect::ALL.iter().map(|&dialect| (dialect.name(), dialect)))
}

fn folder(path: &str) -> Result<PathBuf, &'static str> {
    Some(PathBuf::from(path)).filter(|path| path.is_dir()).ok_or("there is no such folder")
}

#[derive(clap::Args)]
pub(super) struct Flags {
    /// The literals and the library: today's Haskell, Helium's, or Helium's without classes
    #[arg(long, default_value = "haskell", value_parser = dialects())]
    dialect: Dialect,
    /// Look for imported modules in this folder too (repeatable)
    #[arg(short = 'i', long = "import-dir", value_name = "DIR", value_parser = folder)]
    import_dirs: Vec<PathBuf>,
    /// Ignore the type inference directives of .type files and of the library
    #[arg(long)]
    no_directives: bool,
    /// Do without one of the heuristics that guess at the mistake (repeatable)
    #[arg(long, value_name = "NAME", value_parser = one_of(Options::heuristics().map(|name| (name, name))), hide_possible_values = true)]
    no_heuristic: Vec<&'static str>,
    #[command(flatten)]
    order: Order,
}

impl Flags {
    pub fn options(&self) -> Options {
        let mut options = Options::new().with_dialect(self.dialect).with_directives(!self.no_directives);
        if let Some(ordering) = self.order.ordering(options.ordering()) {
            // The type graph sees all constraints at once, so it would hide the order that was asked for.
            options = options.with_ordering(ordering).with_strategy(Strategy::Greedy);
        }
        let options = self.order.solver.into_iter().fold(options, Options::with_strategy);
        let options = self.no_heuristic.iter().copied().fold(options, Options::without_heuristic);
        self.import_dirs.iter().fold(options, Options::with_import_dir)
    }
}

/// A checker for the rest of the process: freeing what it holds would only delay the exit.
pub(super) fn checker(options: Options) -> &'static Checker {
    Box::leak(Box::new(Checker::new(options)))
}

const WALKS: [(&str, Walk); 6] = [
    ("bottom-up", Walk::BottomUp),
    ("top-down", Walk::TopDown),
    ("inorder-first-bottom-up", Walk::InorderFirstBottomUp),
    ("inorder-first-top-down", Walk::InorderFirstTopDown),
    ("inorder-last-bottom-up", Walk::InorderLastBottomUp),
    ("inorder-last-top-down", Walk::InorderLastTopDown),
];
const SWITCH: [(&str, bool); 2] = [("on", true), ("off", false)];
const SOLVERS: [(&str, Strategy); 3] =
    [("combined", Strategy::Combined), ("greedy", Strategy::Greedy), ("graph", Strategy::TypeGraph)];

type Preset = fn() -> Ordering;
const PRESETS: [(&str, Preset); 4] =
    [("w", Ordering::w), ("m", Ordering::m), ("hugs", Ordering::hugs), ("ghc", Ordering::ghc)];

fn walk_at(argument: &str) -> Result<(NodeKind, Walk), String> {
    let (kind, walk) =
        argument.split_once('=').ok_or("expected KIND=WALK, such as `application=top-down`")?;
    Ok((look_up(NODE_KINDS, kind)?, look_up(&WALKS, walk)?))
}

#[derive(clap::Args)]
#[command(next_help_heading = "Order of the constraints")]
struct Order {
    /// Solve in the order of algorithm W or M, of Hugs or of GHC
    #[arg(long, value_name = "PRESET", value_parser = one_of(PRESETS))]
    order: Option<Preset>,
    /// The walk that flattens the constraint tree
    #[arg(long, value_parser = one_of(WALKS))]
    walk: Option<Walk>,
    /// Another walk at one kind of node, such as application=top-down (repeatable)
    #[arg(long, value_name = "KIND=WALK", value_parser = walk_at)]
    walk_at: Vec<(NodeKind, Walk)>,
    /// Take the children of a node from right to left
    #[arg(long)]
    reversed: bool,
    /// Move the constraints about a variable from its binder to its uses
    #[arg(long, value_name = "SWITCH", value_parser = one_of(SWITCH))]
    spreading: Option<bool>,
    /// Respect the phase numbers of specialised type rules
    #[arg(long, value_name = "SWITCH", value_parser = one_of(SWITCH))]
    phasing: Option<bool>,
    /// `greedy` blames the first constraint that fails, and is the default once an order is chosen;
    /// `graph` blames by the type graph alone; `combined` weighs the evidence and tries repairs
    #[arg(long, value_parser = one_of(SOLVERS))]
    solver: Option<Strategy>,
}

impl Order {
    /// The ordering that the flags ask for, if any is given.
    fn ordering(&self, default: &Ordering) -> Option<Ordering> {
        let mut chosen = self.order.map(|preset| preset());
        let mut change = |change: &dyn Fn(Ordering) -> Ordering| {
            chosen = Some(change(chosen.take().unwrap_or_else(|| default.clone())));
        };
        if let Some(walk) = self.walk {
            change(&|ordering| ordering.walk(walk));
        }
        for &(kind, walk) in &self.walk_at {
            change(&|ordering| ordering.walk_at(kind, walk));
        }
        if self.reversed {
            change(&|ordering| ordering.reversed(true));
        }
        if let Some(spreading) = self.spreading {
            change(&|ordering| ordering.spreading(spreading));
        }
        if let Some(phasing) = self.phasing {
            change(&|ordering| ordering.phasing(phasing));
        }
        chosen
    }
}
