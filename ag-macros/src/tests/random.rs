//! Random grammars over `u64`, as data for the reference algorithms and as text for the macro.

use fastrand::Rng;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    One,
    Optional,
    List,
}

/// Attribute `k` is inherited as `i{k}` and synthesized as `s{k}`, or chained as `c{k}`.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum Attr {
    Plain(usize),
    Chained(usize),
}

/// The directions of the chains `c0` and `c1`: true for backward.
pub type Directions = [bool; 2];

pub struct Nonterminal {
    pub inherited: Vec<Attr>,
    /// `s0` has a `USE`.
    pub synthesized: Vec<Attr>,
    /// The first has no children.
    pub productions: Vec<Production>,
}

pub struct Production {
    pub children: Vec<(usize, Shape)>,
    pub rules: Vec<Rule>,
}

/// As a target, `Lhs` is synthesized and `Child` inherited. As a source it is the other way round.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum Place {
    Lhs(Attr),
    Child(usize, Attr),
    Local(usize),
}

/// `target = mix(salt, sources)`
pub struct Rule {
    pub target: Place,
    pub salt: u64,
    pub sources: Vec<Place>,
    /// The element's index is added to the salt.
    pub by_element: bool,
}

pub struct Grammar {
    pub nonterminals: Vec<Nonterminal>,
    pub backward: Directions,
}

/// Sensitive to the order of the values. The compiled programs have a copy.
pub fn mix(salt: u64, values: impl IntoIterator<Item = u64>) -> u64 {
    values
        .into_iter()
        .fold(salt, |hash, value| (hash ^ value).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(17))
}

impl Grammar {
    pub fn new(seed: u64) -> Grammar {
        let rng = &mut Rng::with_seed(seed);
        let mut nonterminals: Vec<_> = (0..rng.usize(1..=3)).map(|_| nonterminal(rng)).collect();
        for id in 0..nonterminals.len() {
            let productions =
                (0..rng.usize(2..=3)).map(|number| production(rng, &nonterminals, id, number > 0));
            nonterminals[id].productions = productions.collect();
        }
        Grammar { nonterminals, backward: [rng.u8(..4) == 0, rng.u8(..4) == 0] }
    }

    /// The items of a `grammar!`.
    pub fn text(&self) -> String {
        let mut text = String::from("ENTRY *;\n");
        for (id, nonterminal) in self.nonterminals.iter().enumerate() {
            text += &format!("DATA N{id}");
            for (number, production) in nonterminal.productions.iter().enumerate() {
                let fields = production.children.iter().enumerate().map(|(k, (id, shape))| match shape {
                    Shape::One => format!("k{k}: N{id},"),
                    Shape::Optional => format!("k{k}: N{id}?,"),
                    Shape::List => format!("k{k}: [N{id}],"),
                });
                text += &format!(" | P{number} {{ {} }}", fields.collect::<String>());
            }
            text += &format!("\nATTR N{id} [ {} ]\nSEM N{id}\n", self.declarations(nonterminal));
            for (number, production) in nonterminal.productions.iter().enumerate() {
                text += &format!("  | P{number}\n");
                text.extend(production.rules.iter().map(|rule| rule.text(production)));
            }
        }
        text
    }

    fn declarations(&self, nonterminal: &Nonterminal) -> String {
        let [mut inherited, mut chained, mut synthesized] = [const { String::new() }; 3];
        for &attr in &nonterminal.inherited {
            match attr {
                Attr::Plain(k) => inherited += &format!("i{k}: u64, "),
                Attr::Chained(k) => {
                    chained += &format!("c{k}: u64 {}, ", if self.backward[k] { "BACKWARD" } else { "" })
                }
            }
        }
        for &attr in &nonterminal.synthesized {
            match attr {
                Attr::Plain(0) => synthesized += "s0: u64 USE {u64::wrapping_add} {0}, ",
                Attr::Plain(k) => synthesized += &format!("s{k}: u64, "),
                Attr::Chained(_) => {}
            }
        }
        format!("{inherited} | {chained} | {synthesized}")
    }
}

impl Attr {
    pub fn name(self, plain: char) -> String {
        match self {
            Attr::Plain(k) => format!("{plain}{k}"),
            Attr::Chained(k) => format!("c{k}"),
        }
    }
}

impl Rule {
    fn text(&self, production: &Production) -> String {
        let (index, offset) = if self.by_element { ("[n]", " + n as u64") } else { ("", "") };
        let target = match self.target {
            Place::Lhs(attr) => format!("lhs.{}", attr.name('s')),
            Place::Child(k, attr) => format!("k{k}{index}.{}", attr.name('i')),
            Place::Local(k) => format!("loc._l{k}"),
        };
        let source = |source: &Place| match *source {
            Place::Lhs(attr) => format!("@lhs.{}, ", attr.name('i')),
            Place::Child(k, Attr::Plain(n @ 1..)) if production.children[k].1 != Shape::One => {
                format!("mix(0, @k{k}.s{n}), ")
            }
            Place::Child(k, attr) => format!("@k{k}.{}, ", attr.name('s')),
            Place::Local(k) => format!("@_l{k}, "),
        };
        format!(
            "    {target} = mix({}{offset}, [{}]);\n",
            self.salt,
            self.sources.iter().map(source).collect::<String>()
        )
    }
}

fn nonterminal(rng: &mut Rng) -> Nonterminal {
    let chained: Vec<_> = (0..2).filter(|_| rng.u8(..3) == 0).map(Attr::Chained).collect();
    let mut side = |least| (0..rng.usize(least..=3)).map(Attr::Plain).chain(chained.clone()).collect();
    Nonterminal { inherited: side(0), synthesized: side(1), productions: Vec::new() }
}

fn production(rng: &mut Rng, all: &[Nonterminal], id: usize, has_children: bool) -> Production {
    let shapes = [Shape::One, Shape::One, Shape::One, Shape::List, Shape::Optional];
    let count = if has_children { rng.usize(1..=3) } else { 0 };
    let children: Vec<_> =
        (0..count).map(|_| (rng.usize(..all.len()), shapes[rng.usize(..shapes.len())])).collect();
    let of_children = |side: fn(&Nonterminal) -> &Vec<Attr>| {
        let places = children.iter().enumerate();
        places.flat_map(move |(k, child)| side(&all[child.0]).iter().map(move |&attr| Place::Child(k, attr)))
    };
    let locals: Vec<_> = (0..rng.usize(..2)).map(Place::Local).collect();
    let given = all[id].inherited.iter().map(|&attr| Place::Lhs(attr));
    let sources: Vec<_> = given.chain(of_children(|nt| &nt.synthesized)).chain(locals.clone()).collect();
    let results = all[id].synthesized.iter().map(|&attr| Place::Lhs(attr));
    let rule = |target| {
        let count = if sources.is_empty() { 0 } else { [0, 0, 1, 1, 1, 2][rng.usize(..6)] };
        let in_list = matches!(target, Place::Child(k, Attr::Plain(_)) if children[k].1 == Shape::List);
        let mut sources: Vec<_> = (0..count).map(|_| sources[rng.usize(..sources.len())]).collect();
        // Most of the shortest cycles are left out, or few grammars would be accepted.
        sources.retain(|&source| !is_near(source, target) || rng.u8(..8) == 0);
        Rule { target, salt: rng.u64(..1000), sources, by_element: in_list && rng.bool() }
    };
    let rules = results.chain(of_children(|nt| &nt.inherited)).chain(locals).map(rule).collect();
    Production { children, rules }
}

fn is_near(source: Place, target: Place) -> bool {
    match (source, target) {
        (Place::Local(_), Place::Local(_) | Place::Child(..)) => true,
        (Place::Child(from, read), Place::Child(to, defined)) => {
            from > to
                || from == to
                    && (read == defined
                        || matches!((read, defined), (Attr::Chained(_), _) | (_, Attr::Chained(_))))
        }
        _ => false,
    }
}

/// A tree of a random grammar.
pub struct Node {
    pub nonterminal: usize,
    pub production: usize,
    /// For each child, its elements.
    pub children: Vec<Vec<Node>>,
}

impl Node {
    pub fn new(grammar: &Grammar, rng: &mut Rng, nonterminal: usize, depth: usize) -> Node {
        let productions = &grammar.nonterminals[nonterminal].productions;
        let production = if depth == 0 { 0 } else { rng.usize(usize::from(depth > 2)..productions.len()) };
        let child = |&(id, shape): &(usize, Shape)| {
            let count = match shape {
                Shape::One => 1,
                Shape::Optional => rng.usize(..=1),
                Shape::List => rng.usize(..=3),
            };
            (0..count).map(|_| Node::new(grammar, rng, id, depth - 1)).collect()
        };
        Node {
            nonterminal,
            production,
            children: productions[production].children.iter().map(child).collect(),
        }
    }

    /// The Rust expression that builds it.
    pub fn text(&self, grammar: &Grammar) -> String {
        let shapes = &grammar.nonterminals[self.nonterminal].productions[self.production].children;
        let fields = self.children.iter().zip(shapes).enumerate().map(|(k, (elements, (_, shape)))| {
            let elements = elements.iter().map(|node| node.text(grammar)).collect::<Vec<_>>().join(", ");
            match shape {
                Shape::One => format!("k{k}: {elements}.into(), "),
                Shape::Optional if elements.is_empty() => format!("k{k}: None, "),
                Shape::Optional => format!("k{k}: Some({elements}.into()), "),
                Shape::List => format!("k{k}: vec![{elements}], "),
            }
        });
        format!("N{}::P{} {{ {} }}", self.nonterminal, self.production, fields.collect::<String>())
    }
}
