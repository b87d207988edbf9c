//! `helium types`, `helium constraints` and the flags that order constraints.

use insta::assert_snapshot;

use crate::command_support::{Folder, finish};

const SHAPES: &str = "\
module Shapes () where
  import Data.List (sort)
  data Shape = Square Int
  side (Square n) = n
  x <+> y = sort (x ++ y)
  name :: String
  name = \"square\"
";

#[test]
fn types_come_in_source_order() {
    assert_snapshot!(Folder::new(&[("A.hs", SHAPES)]).run("types A.hs"), @r"
    side :: Shape -> Int
    (<+>) :: Ord a => [a] -> [a] -> [a]
    name :: String
    [stderr]
    [status 0]
    ");
}

#[test]
fn the_dialect_decides_the_type_of_a_literal() {
    let types = |dialect| {
        finish(&mut Folder::new(&[]).command(&format!("types --dialect {dialect} -")), "f x = x + 1").stdout
    };
    assert_eq!(types("haskell"), "f :: Num a => a -> a\n");
    assert_eq!(types("simple"), "f :: Int -> Int\n");
}

#[test]
fn a_file_with_errors_has_no_types() {
    let run = Folder::new(&[("A.hs", "x = not 'c'\n")]).run("types A.hs");
    assert_eq!((run.status, run.stdout.as_str()), (1, ""));
    assert!(run.stderr.contains("error[type."), "{run}");
}

#[test]
fn an_expression_sees_the_whole_top_level_and_is_generalised() {
    let folder = Folder::new(&[("A.hs", SHAPES)]);
    let expressions =
        ["map side . map Square", "(<+>)", "-1", "sort name -- sorted", "let it = 'c' in it", "sied"];
    let mut command = folder.command("types --format short A.hs");
    assert_snapshot!(finish(command.args(expressions.iter().flat_map(|text| ["-e", text])), ""), @r"
    map side . map Square :: [Int] -> [Int]
    (<+>) :: Ord a => [a] -> [a] -> [a]
    -1 :: Num a => a
    sort name -- sorted :: [Char]
    let it = 'c' in it :: Char
    [stderr]
    <expression>:1:1: error[scope.undefined]: the variable `sied` is not in scope
    [status 1]
    ");
}

#[test]
fn an_expression_is_read_alike_whatever_the_layout_of_the_file() {
    let folder = Folder::new(&[("A.lhs", "Prose.\n\n> x = 'c'"), ("B.hs", "module B where { x = 'c' }")]);
    assert_eq!(folder.run("types A.lhs -e [x]").stdout, "[x] :: [Char]\n");
    assert_eq!(folder.run("types B.hs -e [x]").stdout, "[x] :: [Char]\n");
    assert_eq!(folder.run("types -e fst").stdout, "fst :: (a, b) -> a\n");
    assert_eq!(folder.run("types B.hs -e x;y=x").status, 1);
}

#[test]
fn the_order_decides_where_a_conflict_is_found() {
    let folder = Folder::new(&[("A.hs", "f x = (not x, x ++ \"\")\n")]);
    let column = |flags: &str| {
        let run = folder.run(&format!("check --format short {flags} A.hs"));
        run.stdout.split(':').nth(2).unwrap().parse::<usize>().unwrap()
    };
    let second_component = 15;
    assert!(column("--order m") >= second_component);
    assert!(column("--order m --reversed") < second_component);
    assert_eq!(folder.run("check --walk-at nowhere=top-down A.hs").status, 2);
}

#[test]
fn constraints_are_listed_as_a_tree_and_in_order() {
    let folder = Folder::new(&[("A.hs", "f x = not x\n")]);
    let [w, m] = ["w", "m"].map(|order| folder.run(&format!("constraints --order {order} A.hs")).stdout);
    let [(w_tree, w_list), (m_tree, m_list)] = [&w, &m].map(|text| text.split_once("in order:").unwrap());
    assert!(w_tree.starts_with("binding group: f\n") && w_tree.contains("Bool -> Bool"), "{w}");
    assert_eq!(w_tree, m_tree);
    assert_eq!(w_list.lines().count(), m_list.lines().count());
    assert_ne!(w_list, m_list);
}
