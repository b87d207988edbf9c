//! A fixed sample of random grammars, compiled, run and compared with demand-driven evaluation.

use fastrand::Rng;

use super::naive::{OnDemand, given};
use super::random::{Grammar, Node, Place};
use super::scheduler::schedule;

const PRELUDE: &str = "
    #![allow(dead_code)]
    fn mix(salt: u64, values: impl IntoIterator<Item = u64>) -> u64 {
        values.into_iter().fold(salt, |hash, value| (hash ^ value).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(17))
    }
";

/// Whether the grammar needs several visits: in different orders, for most seeds.
fn is_demanding(seed: u64, grammar: &Grammar) -> bool {
    let Some((_, schedule)) = schedule(grammar) else { return false };
    schedule
        .protocols
        .iter()
        .any(|protocol| protocol.visits.len() > 1 && (protocol.number > 0 || seed.is_multiple_of(8)))
}

/// The statements that check one tree of each nonterminal.
fn checks(seed: u64, grammar: &Grammar) -> String {
    let (mut text, rng) = (format!("{{ use g{seed}::*;\n"), &mut Rng::with_seed(seed));
    for (id, nonterminal) in grammar.nonterminals.iter().enumerate() {
        let tree = Node::new(grammar, rng, id, 3);
        let inherited =
            nonterminal.inherited.iter().map(|&attr| format!("{}: {}, ", attr.name('i'), given(attr)));
        text += &format!(
            "let result = n{id}(&{}, N{id}Inh {{ {} }});\n",
            tree.text(grammar),
            inherited.collect::<String>()
        );
        let mut reference = OnDemand::new(grammar, &tree);
        for &attr in &nonterminal.synthesized {
            let expected = reference.defined(&[], Place::Lhs(attr), 0);
            text += &format!("assert_eq!(result.{}, {expected}, \"seed {seed}\");\n", attr.name('s'));
        }
    }
    text + "}\n"
}

#[test]
fn compiled_grammars_compute_what_demand_driven_evaluation_does() {
    let sample =
        (0..).map(|seed| (seed, Grammar::new(seed))).filter(|(seed, grammar)| is_demanding(*seed, grammar));
    let (mut grammars, mut main) = (String::new(), String::new());
    for (seed, grammar) in sample.take(30) {
        grammars += &format!("ag_runtime::grammar! {{ mod g{seed};\n{}}}\n", grammar.text());
        main += &checks(seed, &grammar);
    }
    let directory = tempfile::tempdir().unwrap();
    let program = directory.path().join("sample.rs");
    std::fs::write(&program, format!("{PRELUDE}\n{grammars}\nfn main() {{\n{main}}}\n")).unwrap();
    trybuild::TestCases::new().pass(&program);
}
