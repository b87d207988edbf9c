//! A value that should be wrapped in a list, a constructor or a conversion, or taken out of one.

use helium_rules::outline::Node;
use helium_syntax::tree::{Decl, Expr, Pat};
use helium_syntax::{Edit, HintKind, Name, Span};
use top_solver::{ErrorKind, Type};

use super::editing::{between, enclosing};
use super::names::locals;
use crate::diagnosis::cost::Cost;
use crate::diagnosis::outline::TermId;
use crate::diagnosis::proposal::Proposal;
use crate::diagnosis::role::Role;
use crate::diagnosis::scene::Scene;
use crate::diagnosis::vocabulary::Word;

/// The library's conversions, with the cost of having forgotten one. Those that lose information cost more.
const CONVERSIONS: &[(&str, Cost)] = &[
    ("return", 22),
    ("fromIntegral", 16),
    ("intToFloat", 22),
    ("Just", 21),
    ("show", 30),
    ("showInt", 28),
    ("showFloat", 28),
    ("concat", 30),
    ("putStrLn", 32),
    ("Left", 36),
    ("Right", 34),
    ("uncurry", 30),
    ("curry", 30),
    ("print", 38),
    ("sequence_", 32),
    ("head", 39),
    ("sum", 39),
    ("and", 39),
    ("length", 41),
    ("round", 38),
    ("ord", 40),
    ("chr", 40),
    ("fst", 41),
    ("snd", 41),
    ("fromJust", 41),
    ("words", 42),
    ("unlines", 42),
    ("null", 52),
];

/// The functions that only change how a value is held. Leaving out any other would delete the programmer's work.
const WRAPPERS: &[&str] = &[
    "return",
    "pure",
    "fromIntegral",
    "intToFloat",
    "show",
    "concat",
    "head",
    "fromJust",
    "curry",
    "uncurry",
];

/// The most functions of the program's own that are tried on one term.
const MOST_OWN: usize = 3;

fn is_value(scene: &Scene<'_>, id: TermId) -> bool {
    !matches!(Role::of(id, scene.problem), Role::Function { .. } | Role::Operator)
}

/// Whether a term names a library function whose first parameter is a function.
fn is_higher_order(scene: &Scene<'_>, id: TermId) -> bool {
    let environment = scene.environment();
    let entity = scene[id]
        .name()
        .and_then(|name| environment.scope().value(name))
        .filter(|entity| environment.is_library(entity.module));
    let scheme = entity.and_then(|entity| environment.value(entity));
    scheme.is_some_and(|scheme| matches!(scheme.ty().function_parts().0.first(), Some(Type::Fun(_))))
}

/// `x` for `[x]` and the reverse, and a tuple for a list and the reverse.
pub(super) fn brackets(scene: &Scene<'_>, id: TermId, proposals: &mut Vec<Proposal>) {
    let Some(clash) = scene.clash(id).filter(|_| is_value(scene, id)) else { return };
    let (span, outer) = (scene[id].span, scene[id].outer);
    let expected = clash.knowledge.everyday(&clash.expected, scene.environment());
    if let Some(element) = expected.list_element() {
        // Where any list would do, that this one fits says little.
        let is_vague = matches!(scene[id].expr(), Some(Expr::List { .. }))
            || element.as_var().is_some_and(|variable| !clash.actual.variables().contains(&variable));
        // Nobody maps or folds over a list of one element.
        let is_traversed = matches!(Role::of(id, scene.problem), Role::Argument { function, position } if position > 0 && is_higher_order(scene, function));
        let edits = vec![
            Edit::replace(outer.before().to(span.before()), "["),
            Edit::replace(span.after().to(outer.after()), "]"),
        ];
        let advice = format!("make a list of {}, with brackets", scene.quote(id));
        proposals.push(Proposal::new(
            id,
            26 + if is_vague || is_traversed { 18 } else { 0 },
            HintKind::Insert,
            advice,
            edits,
        ));
    }
    let rebracketing = |open: &str, close: &str| {
        let (start, end) = (span.start.index(), span.end.index());
        [Edit::replace(Span::new(start, start + 1), open), Edit::replace(Span::new(end - 1, end), close)]
    };
    let parts = scene.outline().children(id);
    match (scene[id].node, &parts[..]) {
        (Node::Expr(Expr::List { .. }) | Node::Pat(Pat::List { .. }), &[element]) => {
            let advice =
                format!("leave out the brackets around {}: they make a list of it", scene.quote(element));
            // The element is to blame only if its type is plainly not the one expected.
            let failure =
                scene.clash(element).map(|clash| clash.failure(scene.problem).map(|error| error.kind));
            let blamed = if matches!(failure.flatten(), None | Some(ErrorKind::InfiniteType(_))) {
                id
            } else {
                element
            };
            proposals.push(Proposal::new(blamed, 15, HintKind::Remove, advice, scene.reducing(id, element)));
        }
        (Node::Expr(Expr::Tuple { .. }) | Node::Pat(Pat::Tuple { .. }), _) => {
            if let [first, rest] = parts[..] {
                let edit = Edit::replace(between(scene[first].outer, scene[rest].outer), " : ");
                let advice = "write `:` instead of the comma, between a list's first element and the rest";
                proposals.push(Proposal::new(id, 20, HintKind::Replace, advice, [edit]));
            }
            proposals.push(Proposal::new(
                id,
                23,
                HintKind::Replace,
                "write a list, with brackets, instead of a tuple",
                rebracketing("[", "]"),
            ));
        }
        _ => {}
    }
    if matches!(scene[id].node, Node::Expr(Expr::List { .. }) | Node::Pat(Pat::List { .. }))
        && parts.len() > 1
    {
        let advice = "write a tuple, with parentheses, instead of a list";
        proposals.push(Proposal::new(id, 18, HintKind::Replace, advice, rebracketing("(", ")")));
        proposals.push(Proposal::new(
            id,
            24,
            HintKind::Insert,
            "make one tuple of the elements",
            rebracketing("[(", ")]"),
        ));
    }
}

/// A missing constructor or conversion.
pub(super) fn wrap(scene: &Scene<'_>, id: TermId, proposals: &mut Vec<Proposal>) {
    both_operands(scene, id, proposals);
    let Some(clash) = scene.clash(id).filter(|_| is_value(scene, id)) else { return };
    if matches!(scene[id].expr(), Some(Expr::Let { .. })) {
        return;
    }
    let is_pattern = scene[id].pat().is_some();
    let wrapping = |function: &str, cost: Cost| {
        let verb = if is_pattern { "put" } else { "apply" };
        let advice =
            format!("{verb} `{function}` {} {}", if is_pattern { "before" } else { "to" }, scene.quote(id));
        Proposal::new(id, cost, HintKind::Insert, advice, scene.applying(function, id))
    };
    // A conversion of a literal is never what was meant, though a constructor or an action may be.
    let is_constant =
        matches!(scene[id].expr(), Some(Expr::Lit { .. } | Expr::Con { .. } | Expr::List { .. }));
    let [actual, expected] =
        [&clash.actual, &clash.expected].map(|ty| clash.knowledge.everyday(ty, scene.environment()));
    let is_list_or_function = |ty: &Type| ty.list_element().is_some() || !ty.function_parts().0.is_empty();
    let is_number = clash.knowledge.number(&clash.expected, scene.environment()).is_some();
    // Lists and functions are monads, and `Maybe` is foldable, but no learner means that.
    let is_accident = |word: &Word| match word.name.as_str() {
        "return" | "Just" | "Left" | "Right" => {
            is_list_or_function(&expected) || expected.as_var().is_some() || is_number
        }
        "fromIntegral" | "round" => is_list_or_function(&expected) || is_list_or_function(&actual),
        "show" => !expected.equivalent(&scene.environment().builtins().string),
        "head" | "sum" | "concat" | "length" | "and" | "null" | "sequence_" => {
            actual.list_element().is_none()
        }
        _ if !word.is_library
            && matches!(word.scheme.ty().function_parts().0[..], [Type::Bound(_)])
            && !word.name.as_str().starts_with(char::is_uppercase) =>
        {
            true
        }
        _ => [&actual, &expected].iter().any(|ty| ty.as_var().is_some()) && word.scheme.arity() > 0,
    };
    let mut own = 0;
    for word in scene.vocabulary() {
        let name = Name::new(Span::default(), word.name);
        let known = CONVERSIONS.iter().find(|(conversion, _)| word.is_library && word.name == *conversion);
        let cost = match known {
            Some(&(_, cost)) => {
                cost + if is_constant && cost > 26 && word.name != "putStrLn" { 20 } else { 0 }
            }
            None if word.is_library || name.is_operator() || word.arity != 1 => continue,
            None if name.is_constructor() => 26,
            None => 36,
        };
        if (is_pattern && !name.is_constructor()) || (known.is_none() && own == MOST_OWN) || is_accident(word)
        {
            continue;
        }
        if clash.is_bridged_by(&word.scheme, scene.problem) {
            own += usize::from(known.is_none());
            proposals.push(wrapping(word.name.as_str(), cost));
        }
    }
    // The definition that fails has no type yet, but a forgotten recursive call is common.
    let definitions = scene.outline().ancestry(id).filter_map(|outer| match scene[outer].node {
        Node::Decl(Decl::Function { name, clauses, .. })
            if clauses.len() > 1 && matches!(scene[id].expr(), Some(Expr::Var { .. })) =>
        {
            Some(name)
        }
        _ => None,
    });
    proposals.extend(definitions.take(1).map(|name| wrapping(&name.prefix_form(), 34)));
    let unused = locals(scene, id)
        .into_iter()
        .filter(|local| local.is_unused && !is_pattern && !scene.signatures.is_empty());
    proposals.extend(unused.take(MOST_OWN).map(|local| wrapping(&local.name.prefix_form(), 36)));
}

/// Two whole numbers as the operands of an operator for fractional ones. Converting one alone mends nothing.
fn both_operands(scene: &Scene<'_>, id: TermId, proposals: &mut Vec<Proposal>) {
    let Some([left, operator, right]) = scene.infix(id) else { return };
    let is_overloaded = |operand: TermId| matches!(scene[operand].expr(), Some(Expr::Lit { .. }));
    let is_arithmetic = ["/", "*", "+", "-", "**"].contains(&scene.text(scene[operator].span));
    if is_arithmetic
        && scene.implicated.contains_key(&operator)
        && !is_overloaded(left)
        && !is_overloaded(right)
    {
        let edits = [left, right].map(|operand| scene.applying("fromIntegral", operand)).concat();
        proposals.push(Proposal::new(
            id,
            28,
            HintKind::Insert,
            "apply `fromIntegral` to both operands",
            edits,
        ));
    }
}

/// A constructor or conversion that should not be there.
pub(super) fn unwrap(scene: &Scene<'_>, id: TermId, proposals: &mut Vec<Proposal>) {
    let Some(&[function, argument]) = scene.misapplication(id).as_deref() else { return };
    let Some(name) = scene[function].name() else { return };
    let advice = format!("use {} without `{name}`", scene.quote(argument));
    // Where anything but the constructor's type would do, it is an instance that is missing.
    let is_wrapper = name.is_constructor()
        && scene.clash(id).is_some_and(|clash| {
            clash.expected.as_var().is_none()
                || clash.knowledge.number(&clash.expected, scene.environment()).is_some()
        });
    let is_conversion = is_wrapper || WRAPPERS.contains(&name.symbol.as_str());
    let proposal = Proposal::new(id, 30, HintKind::Remove, advice, scene.reducing(id, argument));
    proposals.extend(is_conversion.then_some(proposal));
}

/// `f xs` for `map f xs`, and the reverse.
pub(super) fn mapping(scene: &Scene<'_>, id: TermId, proposals: &mut Vec<Proposal>) {
    let Some(parts) = scene.misapplication(id) else { return };
    let (function, last) = (scene[parts[0]].outer, parts.len() - 1);
    if scene[parts[0]].name().is_some_and(|name| name.symbol == "map") && last >= 2 {
        let advice = format!("apply {} directly, without `map`", scene.quote(parts[1]));
        let edit = Edit::remove(function.to(scene[parts[1]].outer.before()));
        proposals.push(Proposal::new(id, 26, HintKind::Remove, advice, [edit]));
    }
    let mapped = function.to(scene[parts[last - 1]].outer);
    let (open, close) = if last > 1 { ("(", ")") } else { ("", "") };
    let takes_list = scene
        .clash(parts[0])
        .and_then(|clash| clash.expected.function_parts().0.get(last - 1)?.list_element());
    for (mapper, extra) in
        [("map", 0), ("concatMap", 8), ("mapM_", 8), ("all", 14)].into_iter().filter(|_| takes_list.is_some())
    {
        let advice = format!("use `{mapper}` to apply {} to each element", scene.quote_span(mapped));
        let edits = enclosing(mapped, &format!("{mapper} {open}"), close);
        proposals.push(Proposal::new(
            id,
            28 + extra + if last > 1 { 8 } else { 0 },
            HintKind::Insert,
            advice,
            edits,
        ));
    }
}
