//! A function that is easily mistaken for the one that was written (thesis 9.2.3).

use helium_syntax::tree::Expr;
use helium_syntax::{Edit, HintKind, Name, Symbol};

use super::names::renaming;
use crate::diagnosis::outline::TermId;
use crate::diagnosis::proposal::Proposal;
use crate::diagnosis::scene::Scene;

const SIBLINGS: &[&[&str]] = &[
    &[":", "++"],
    &["++", "+"],
    &[".", "$"],
    &["map", "concatMap"],
    &["map", "filter"],
    &["map", "mapM_", "mapM"],
    &["map", "fmap"],
    &["concat", "++"],
    &["foldr", "foldl"],
    &["foldr", "foldr1"],
    &["foldl", "foldl1"],
    &["scanl", "scanl1"],
    &["scanr", "scanr1"],
    &["max", "maximum"],
    &["min", "minimum"],
    &["and", "&&"],
    &["or", "||"],
    &["and", "all"],
    &["or", "any"],
    &["head", "tail"],
    &["last", "init"],
    &["fst", "snd"],
    &["fst", "head"],
    &["take", "takeWhile"],
    &["drop", "dropWhile"],
    &["splitAt", "span"],
    &["zip", "zipWith", "zip3"],
    &["zip", "unzip"],
    &["repeat", "replicate"],
    &["words", "unwords"],
    &["lines", "unlines"],
    &["intersperse", "intercalate"],
    &["sort", "sortBy"],
    &["curry", "uncurry"],
    &["ord", "chr"],
    &["show", "read"],
    &["putStrLn", "print"],
    &["putStr", "putChar"],
    &["getLine", "getChar"],
    &["return", "Just"],
    &[">>", ">>="],
    &["<$>", "<*>"],
    &["/", "div"],
    &["^", "**"],
    &["not", "negate"],
    &["+", "+."],
    &["-", "-."],
    &["*", "*."],
    &["/", "/."],
    &["==", "==.", "eqChar", "eqBool", "eqString"],
    &["/=", "/=."],
    &["<", "<."],
    &["<=", "<=."],
    &[">", ">."],
    &[">=", ">=."],
    &["showInt", "showFloat", "showBool"],
];

/// The names that are declared siblings of `name`.
fn siblings_of(scene: &Scene<'_>, name: &Name) -> Vec<Symbol> {
    let entity = scene.environment().scope().value(name);
    let is_library = name.special().is_some()
        || entity.is_some_and(|entity| entity.module != scene.environment().scope().module());
    let groups = SIBLINGS.iter().filter(|group| is_library && group.contains(&name.symbol.as_str()));
    groups
        .flat_map(|group| group.iter().map(|&sibling| Symbol::new(sibling)))
        .filter(|&sibling| sibling != name.symbol)
        .collect()
}

pub(super) fn sibling(scene: &Scene<'_>, id: TermId, proposals: &mut Vec<Proposal>) {
    let (Some(name), Some(_)) = (scene[id].name(), scene.clash(id)) else { return };
    // In a chain of one operator, it is rather an operand that is odd.
    let is_chained = scene[id]
        .parent
        .filter(|&own| !scene[own].is_parenthesised())
        .and_then(|own| scene.infix(scene[own].parent?));
    let is_chained = is_chained.is_some_and(|[_, operator, _]| {
        name.is_operator() && scene.text(scene[operator].span) == scene.text(name.span)
    });
    let cost = 20 + if is_chained { 12 } else { 0 };
    proposals.extend(siblings_of(scene, name).into_iter().map(|sibling| renaming(scene, id, sibling, cost)));

    // Comparing with the empty list needs an equality on the elements, which `null` does not.
    if let Some(parent) = scene[id].parent
        && let Some([list, _, empty]) = scene.infix(parent)
        && let Some(test) =
            [("==", "null"), ("/=", "not (null")].into_iter().find(|(operator, _)| name.symbol == *operator)
        && matches!(scene[empty].expr(), Some(Expr::List { elements, .. }) if elements.is_empty())
    {
        let new = format!("{} {}{}", test.1, scene.atom_text(list), if test.0 == "==" { "" } else { ")" });
        let advice = "use `null` to test for the empty list";
        proposals.push(Proposal::new(
            id,
            18,
            HintKind::Replace,
            advice,
            [Edit::replace(scene[parent].span, new)],
        ));
    }
}
