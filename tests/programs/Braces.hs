{- Explicit braces, {- nested comments -} and the rarer corners of the grammar. -}
module Braces where {

infixl 1 |>; infixr 9 <.>; infix 4 ~=;

x |> f = f x;
(f <.> g) x = f (g x);
a ~= b = abs (a - b) < 1e-9;

data Eq a => Bag a = Bag [(a, Int)];

copies x (Bag entries) = maybe 0 id (lookup x entries);

sign :: Int -> String;
sign (-1) = "minus one";
sign n = case compare n 0 of { LT -> "negative"; EQ -> "zero"; _ | even n, n > 10 -> "big" | otherwise -> "positive" };

greeting "" = "hello";
greeting ('#' : _) = "";
greeting name | let size = length name, size > 3 = "hello " ++ name
              | [c] <- name = [c, '.']
              | True = name;

triples n = [(,,) a b c | c <- [1 .. n], b <- [1 .. c], let { square v = v * v }, a <- [1 .. b], square a + square b == square c];

pairUp :: (->) a ((,) a ([] a));
pairUp v = (v, (:) v []);

low, high :: Int;
[low, high] = map (subtract 1) [1, 10];

echo = do { line <- getLine; ; if null line; then return (); else do { putStrLn line; echo } };

poly = let { same v = v; twice f = f <.> f } in (same 'a', twice same True, twice (+ 1) low);

halves = (\(a, _) ~(_, b) -> (a / 2, b `quot` 2)) (1.0, ()) ((), high) |> fst |> (~= 0.5)
}
