//! Operators, sections and negation.

use crate::support::{accept, assert_grouping, one_message_each};

#[track_caller]
fn grouped(marked: &str) {
    assert_grouping(marked, &["Infix", "Negate"]);
}

#[test]
fn precedence_and_associativity() {
    grouped("x = ‹‹a + ‹b * c›› - d›");
    grouped("x = ‹a : ‹b ++ ‹‹c `div` d› : e›››");
    grouped("x = ‹‹a `f` b› <?> c›");
    grouped("x = ‹a * \\y -> ‹y + if b then c else ‹d $ e›››");
    grouped("f (‹a : ‹‹b `C` c› : d››) = 1");
    assert_grouping("x = ‹a + b :: T›; y = \\z -> ‹z :: T›", &["Typed"]);
}

#[test]
fn negation_has_the_precedence_of_subtraction() {
    grouped("x = ‹‹- ‹a ^ b›› + c›");
    grouped("x = ‹a == ‹- f b››");
    grouped("x = (‹- a›)");
}

#[test]
fn sections() {
    assert_grouping(
        "x = ‹(a * b +)› ‹(+ a * b)› ‹(a + b +)› ‹(++ a ++ b)› ‹(== - 1)›",
        &["LeftSection", "RightSection"],
    );
}

#[test]
fn a_declaration_counts_wherever_it_stands() {
    grouped("x = ‹a <+> ‹b <+> c››\ninfixr 5 <+>");
    grouped("x = ‹a `m` ‹b * c››\nclass C a where infix 1 `m`");
    grouped("module M where\nx = ‹a M.% ‹b M.% c››\ninfixr 5 %");
    grouped("x = ‹a % ‹b % c›› where infixr 5 %; (%) = f\ny = ‹‹a % b› % c›");
    grouped("x = let y = ‹a % ‹b % c››; (%) = f; infixr 5 % in y");
}

#[test]
fn a_local_binding_hides_the_outer_fixity() {
    grouped("f (+) = ‹‹a + b› * c›\ng = ‹a + ‹b * c››");
    grouped("x = ‹‹a $ b› $ c› where ($) = f");
    grouped("x = (\\div -> ‹‹a `div` b› ^ c›, ‹a `div` ‹b ^ c››)");
    grouped("x = case y of { (==) -> ‹‹a == b› == c›; _ -> ‹a == ‹b + c›› }");
    grouped("x = do { ‹a $ ‹b $ c››; ($) <- ‹a $ ‹b $ c››; ‹‹a $ b› $ c› }");
    grouped("x = [‹‹a $ b› $ c› | ‹a $ ‹b $ c››, ($) <- d]");
    grouped("f | ($) <- d = ‹‹a $ b› $ c› | e = ‹a $ ‹b $ c››");
    grouped("f ($) = ‹a M.$ ‹b M.$ c››");
    grouped("x = let { infixr 0 %; (%) = f } in (‹a % ‹b % c››, \\(%) -> ‹‹a % b› % c›)");
}

#[test]
fn a_module_lists_its_fixities() {
    let parsed = accept("infixr 5 +, `f`\nclass C a where infix 4 %\nx = 1 where infixl 1 ?");
    let listed: Vec<_> = parsed.module.fixities().map(|(name, fixity)| format!("{fixity} {name}")).collect();
    assert_eq!(listed, ["infixr 5 +", "infixr 5 f", "infix 4 %"]);
}

#[test]
fn errors() {
    let messages = one_message_each(&[
        "x = a < b < c",
        "x = a < b < c < d",
        "x = a + b <> c",
        "x = - a <> b",
        "x = a * -1",
        "x = a + - f b",
        "x = (+ -1)",
        "x = (a + b *)",
        "x = (a + b `div`)",
        "x = (* a + b + c)",
        "x = (+ a + b)",
        "x = (- a *)",
        "x:xs +++ ys = ys",
    ]);
    insta::assert_snapshot!(messages);
}
