module Nim where

import Data.List (inits, tails, transpose, unfoldr)
import Search

newtype Nim = Nim [Int] deriving (Eq, Show)

instance Game Nim where
  moves (Nim heaps) = [Nim (before ++ smaller : after) | (before, heap : after) <- splits heaps, smaller <- [0 .. heap - 1]]
  score (Nim heaps) = if all (== 0) heaps then -1 else 0

splits xs = zip (inits xs) (tails xs)

data Mark = Blank | Nought | Cross deriving Eq

data Noughts = Noughts Mark [Mark]

opponent Nought = Cross
opponent _ = Nought

threes cells = rows ++ transpose rows ++ map (map (cells !!)) [[0, 4, 8], [2, 4, 6]]
  where rows = [take 3 (drop i cells) | i <- [0, 3, 6]]

instance Game Noughts where
  moves game@(Noughts turn cells)
    | score game /= 0 = []
    | otherwise = [Noughts (opponent turn) (before ++ [turn] ++ after) | (before, Blank : after) <- splits cells]
  score (Noughts turn cells) = negate (length (filter (all (== opponent turn)) (threes cells)))

selfPlay start = unfoldr (fmap (\p -> (p, p)) . bestMove 4) start

lengths = (length (selfPlay (Nim [1, 2, 3])), length (selfPlay (Noughts Cross (replicate 9 Blank))))
