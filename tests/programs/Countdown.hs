module Countdown where

import Data.List (inits, minimumBy, permutations, subsequences, tails)
import Data.Ord (comparing)

data Operator = Add | Subtract | Multiply | Divide deriving (Enum, Bounded)

data Sum = Given Int | Combine Operator Sum Sum

instance Show Operator where
  show op = ["+-*/" !! fromEnum op]

instance Show Sum where
  show (Given n) = show n
  show (Combine op a b) = "(" ++ show a ++ show op ++ show b ++ ")"

calculate :: Operator -> Int -> Int -> Maybe Int
calculate Add x y = Just (x + y)
calculate Subtract x y = if x > y then Just (x - y) else Nothing
calculate Multiply x y = Just (x * y)
calculate Divide x y
  | r == 0 = Just q
  | otherwise = Nothing
  where (q, r) = x `quotRem` y

cuts xs = init (tail (zip (inits xs) (tails xs)))

results :: [Int] -> [(Sum, Int)]
results [] = []
results [n] = [(Given n, n)]
results ns =
  [ (Combine op a b, v)
  | (left, right) <- cuts ns
  , (a, x) <- results left
  , (b, y) <- results right
  , op <- [minBound ..]
  , Just v <- [calculate op x y]
  ]

selections xs = subsequences xs >>= permutations

nearest target ns = minimumBy (comparing (\(_, v) -> abs (v - target))) (concatMap results (selections ns))

answer = fst (nearest 952 [25, 50, 75, 3])
