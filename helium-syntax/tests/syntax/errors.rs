//! One mistake gives one message, and its fixes give a program that parses.

use crate::support::one_message_each;

#[test]
fn brackets() {
    let messages = one_message_each(&[
        "x = f (a + b\ny = 2",
        "x = f (g (a) [b\n  , c",
        "f (x:xs = 1",
        "x = [(1, 2]",
        "x = (1, 2]",
        "x = f [(1, 2], 3]",
        "x = f a) b",
        "x = do { f a); b }",
        "x = if (a then b else c",
        "main = do\n  print (f 1\n  print 2",
        "data R = R { a :: Int\nx = 1",
        "f :: (Int -> Int\nf = 1",
        "module M (a, b where\nx = 1",
        "x = 1 {- one {- two -}\ny = 2",
    ]);
    insta::assert_snapshot!(messages);
}

#[test]
fn literals() {
    let messages = one_message_each(&[
        "x = f (\"abc)\ny = 2",
        "x = \"one\n  two\"\ny = 2",
        "x = \"C:\\\"",
        "x = \"C:\\dir\"",
        "x = \"a\tb\"",
        "x = \"\\1114112\"",
        "x = a 'div' b",
        "x = (f a) 'op' 2",
        "x = putStrLn 'hello'",
        "x = ''",
        "x = '''",
        "x = '\\'",
        "x = ['a, 'b']",
        "x = '\\q'",
        "x = a `div b",
        "x = a `div' b",
        "x = a `+` b",
        "x = .5",
        "x = f 5.",
        "x = sin .2",
    ]);
    insta::assert_snapshot!(messages);
}

#[test]
fn expressions() {
    let messages = one_message_each(&[
        "x = 1 +\ny = 2",
        "x =",
        "x = if a then b",
        "main = do\n  if a then b\n  c",
        "x = if a else b",
        "x = if a = 1 then b else c",
        "x = let a = 1\ny = 2",
        "x = case a\n  B -> 1",
        "x = case a of\n  B = 1",
        "x = \\a = a",
        "x = \\a. a",
        "x = \\a, b -> a",
        "x = [1, 2,]",
        "x = [1; 2]",
        "x = map \\a -> a",
        "x = when a do\n  b",
        "x = f _",
        "x = (a where a = 1)",
        "x = a !1",
        "main = do\n  x = 1\n  print x",
        "main =\n  x <- getLine\n  print x",
        "main = do\n  x <- getLine",
        "main = do\n  let x = 1",
        "main = do\n  let x <- getLine\n  print x",
    ]);
    insta::assert_snapshot!(messages);
}

#[test]
fn definitions() {
    let messages = one_message_each(&[
        "f x = | x = 1\n      | otherwise = 2",
        "f x | x = 0 = 1",
        "f x | x => 0 = 1",
        "f x | x -> 1",
        "f x | x = 1\n    | else = 2",
        "f x | x = 1\n    | otherwise 2",
        "f x:xs = 1",
        "f x -1 = 2",
        "f (n + 1) = n",
        "f (xs ++ ys) = xs",
        "f (g x) = x",
        "f [1 .. 3] = 1",
        "f x @ (y:_) = x",
        "f x, y = x",
        "f data = 1",
        "type = 1",
        "f x = y where in = 1",
        "f : Int -> Int",
        "f x :: Int",
        "Foo :: Int",
        "+++ :: Int",
        "f :: [a] => Int",
        "f :: eq a => a",
        "f :: [Int, Int]",
        "f :: Int ->\nf = 1",
        "print (1 + 2)",
        "let x = 1",
        "// a comment\nx = 1",
        "--| a comment\nx = 1",
    ]);
    insta::assert_snapshot!(messages);
}

#[test]
fn declarations() {
    let messages = one_message_each(&[
        "data colour = Red",
        "data Colour = Red | green",
        "Data Colour = Red | Green",
        "data T Int = T",
        "data T = A | B |",
        "data T = T deriving Eq, Show",
        "data T = T deriving (eq)",
        "data T = T { a : Int }",
        "data T = T { Name :: Int }",
        "data T = T ! Int",
        "type T = A | B",
        "newtype T = T Int Int",
        "newtype T = A Int | B Int",
        "class C a\n  f :: a",
        "instance Show T\n  show _ = \"T\"",
        "class C 1",
        "f :: Ord a = => a",
        "modul M where\n x = 1\ny = 2",
        "module m where\nx = 1",
        "module M\nx = 1",
        "import data.list",
        "Import Data.List",
        "import A qualified as B",
        "import A (+++)",
        "import A hiding f",
        "x = 1\nimport A",
        "x = y\n  where data T = T",
    ]);
    insta::assert_snapshot!(messages);
}
