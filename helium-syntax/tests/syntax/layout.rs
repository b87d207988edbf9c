//! The layout rule.

use crate::support::{accept, assert_grouping, one_message_each};

#[test]
fn indentation_ends_blocks() {
    assert_grouping("f = ‹do\n  a\n  ‹do b\n     c›\n  d\n    e›\ng = 1", &["Do"]);
    assert_grouping("f = ‹case a of\n  B -> c\n   where d = 1›\n where e = 2", &["Case"]);
    assert_grouping("f = ‹do\n\ta\n        b\n    \tc›", &["Do"]);
    assert_grouping("f = do {- é -} ‹a›\n               ‹b›", &["Then", "Last"]);
}

#[test]
fn a_token_that_cannot_go_on_ends_a_block() {
    assert_grouping("x = ‹let a = 1; b = 2 in a›", &["Let"]);
    assert_grouping("x = (‹case a of B -> c›, ‹do d›) ++ [‹do e›]", &["Case", "Do"]);
    assert_grouping("x = if ‹do a› then ‹case b of C -> d› else e", &["Case", "Do"]);
    assert_grouping("x = ‹do\n  a\n  b›\n  where a = 1", &["Do"]);
    assert_grouping("x = ‹do\n  a›\n  >> b", &["Do"]);
    assert_grouping("x = R { a = ‹do b›, c = ‹do d› }", &["Do"]);
    accept("x = let a = 1\n        b = 2\n        in a");
}

#[test]
fn braces_suspend_layout() {
    accept("x = let {\na = 1;\nb = 2\n} in a\ndata R = R {\nf :: Int\n}");
    accept("x = do\n  R {\nf = y } <- z\n  y");
    accept("module M where {\n class C a where\n   f :: a\n ; x = 1 }");
    accept("module M where {\nimport A\n; x = 1\n;; y\n= 2 }");
}

#[test]
fn a_block_that_is_not_indented_is_empty() {
    assert_eq!(accept("class C a where\nf = 1 where\ng = 2").module.decls.len(), 3);
}

#[test]
fn then_and_else_may_be_aligned_with_their_if() {
    assert_grouping("x = do\n  ‹if a\n  then b\n  else c›\n  d", &["If"]);
    assert_grouping("x = do { ‹if a; then b; else c›; d }", &["If"]);
}

#[test]
fn errors_name_the_line_to_align_with() {
    let messages = one_message_each(&[
        "f x = y\n  where y = 1\n       z = 2",
        "f x = y\n  where y = 1\n         z = 2",
        "f x = let a = 1\n         b = 2\n      in a",
        "f x = 1\n g y = 2",
        "f :: Int -> Int\n  f x = 1",
        " f x = 1\ng y = 2\nh z = 3",
        "main = do\n    a <- b\n   c a\n   d",
        "main = do\n  print 1\n   x <- getLine\n  print x",
        "main = do x <- getLine\n  print x",
        "main = do\n  print 1\n    let y = 2\n  print y",
        "main = do\nputStrLn \"a\"\nputStrLn \"b\"\nx = 1",
        "main = do\n  let y =\n    f 1\n  print y",
        "main = do\n  let y = 1\n  in print y",
        "f x = case x of\n  A -> 1\n   B -> 2",
        "f x = case x of\n   A -> 1\n  B -> 2",
        "f x = case x of\nA -> 1\nB -> 2",
        "f x\n| x = 1\n| otherwise = 2",
        "f x = y\nwhere y = 1",
        "xs = [1,\n2,\n3\n]",
        "data T = A\n| B\nderiving Eq",
        "f x = y\n  where\n\ty = 1\n    z = 2",
        "class C a where\n    f :: a\n  g :: a",
        "instance C T where\n  f = 1\n   g = 2",
        "import A\n import B",
        "x = 1\n  data T = T",
    ]);
    insta::assert_snapshot!(messages);
}
