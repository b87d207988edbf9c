module Polynomials where

type Polynomial = [Float]

degree :: Polynomial -> Int
degree p = length (trim p) - 1

trim :: Polynomial -> Polynomial
trim = reverse . dropWhile (== 0.0) . reverse

add :: Polynomial -> Polynomial -> Polynomial
add [] q = q
add p [] = p
add (a:p) (b:q) = (a + b) : add p q

scale :: Float -> Polynomial -> Polynomial
scale c p = map (* c) p

multiply :: Polynomial -> Polynomial -> Polynomial
multiply [] _ = []
multiply (a:p) q = add (scale a q) (0.0 : multiply p q)

evaluate :: Polynomial -> Float -> Float
evaluate p x = foldr (\a rest -> a + x * rest) 0.0 p

differentiate :: Polynomial -> Polynomial
differentiate p = zipWith (*) [1.0 ..] (tail p)

newton p start = until close improve start
  where
    close x = abs (evaluate p x) < 0.001
    improve x = x - evaluate p x / evaluate (differentiate p) x

showTerm :: (Int, Float) -> String
showTerm (0, a) = show a
showTerm (n, a) = show a ++ "x^" ++ show n

pretty :: Polynomial -> String
pretty p = foldr1 (\term rest -> term ++ " + " ++ rest) (map showTerm (zip [0 ..] p))

fromRoots roots = foldl multiply [1.0] [[negate r, 1.0] | r <- roots]
