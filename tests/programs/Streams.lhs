Lazy lists and numerical methods, in literate style.

> module Streams where

> import Data.Function (fix, (&))

> default (Int, Float)

Sequences that are defined by their own earlier elements:

> fibs :: [Integer]
> fibs = 0 : 1 : zipWith (+) fibs (tail fibs)

> pascal = iterate (\row -> zipWith (+) (0 : row) (row ++ [0])) [1]

> hamming = 1 : map (* 2) hamming `union` map (* 3) hamming `union` map (* 5) hamming
>   where
>     infixl 6 `union`
>     union xs@(x:xt) ys@(y:yt)
>       | x < y = x : union xt ys
>       | x > y = y : union xs yt
>       | otherwise = x : union xt yt

> factorial = fix (\again n -> if n == 0 then 1 else n * again (n - 1))

A limit is the first approximation that is close to the one before it.

> within eps (a : rest@(b : _))
>   | abs (a - b) < eps = b
>   | otherwise = within eps rest

> squareRoot x = within 1e-6 (iterate (\guess -> (guess + x / guess) / 2) 1)

> derivative f x = iterate (/ 2) 1 & map slope & within 1.0e-4
>   where slope h = (f (x + h) - f x) / h

> integral :: (Double -> Double) -> Double -> Double -> Double
> integral f a b = width * sum [f (a + (i + 0.5) * width) | i <- [0 .. steps - 1]]
>   where steps = 1000
>         width = (b - a) / steps

> euler = sum (take 12 (scanl (/) 1 [1 ..]))

> (evens, odds) = (0 : map succ odds, map succ evens)
