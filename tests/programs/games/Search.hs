module Search (Game (..), bestMove) where

import Data.List (maximumBy)
import Data.Ord (comparing)

class Game position where
  moves :: position -> [position]
  score :: position -> Int

data Lookahead a = Lookahead a [Lookahead a]

grow p = Lookahead p (map grow (moves p))

cut 0 (Lookahead p _) = Lookahead p []
cut n (Lookahead p later) = Lookahead p (map (cut (n - 1)) later)

negamax (Lookahead p []) = score p
negamax (Lookahead _ later) = maximum (map (negate . negamax) later)

bestMove :: Game p => Int -> p -> Maybe p
bestMove depth p = case moves p of
  [] -> Nothing
  options -> Just (maximumBy (comparing (negate . negamax . cut depth . grow)) options)
