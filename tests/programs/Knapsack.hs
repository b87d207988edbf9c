module Main where

import Data.Array
import Data.Ix (inRange)
import Text.Printf (printf)

data Item = Item { size :: Int, worth :: Double }

knapsack :: [Item] -> Int -> Double
knapsack items capacity = best ! (n, capacity)
  where
    n = length items
    item = listArray (1, n) items
    best = array ((0, 0), (n, capacity)) [((i, c), entry i c) | i <- [0 .. n], c <- [0 .. capacity]]
    entry 0 _ = 0
    entry i c
      | size it > c = skip
      | otherwise = max skip (worth it + best ! (i - 1, c - size it))
      where it = item ! i
            skip = best ! (i - 1, c)

editDistance xs ys = d ! (length xs, length ys)
  where
    limits = ((0, 0), (length xs, length ys))
    d = listArray limits (map cell (range limits))
    cell (i, 0) = i
    cell (0, j) = j
    cell (i, j) = minimum [d ! (i - 1, j) + 1, d ! (i, j - 1) + 1, d ! (i - 1, j - 1) + cost]
      where cost = fromEnum (xs !! (i - 1) /= ys !! (j - 1))

tally limits xs = accumArray (+) 0 limits [(x, 1) | x <- xs, inRange limits x]

exchange i j a = a // [(i, a ! j), (j, a ! i)]

data Colour = Red | Green | Blue deriving (Eq, Ord, Ix, Show)

main :: IO ()
main = do
  printf "%.2f\n" (knapsack [Item 3 4.5, Item 2 3, Item 4 5.25] 6)
  printf "%s: %d\n" "distance" (editDistance "kitten" "sitting")
  print (assocs (exchange Red Blue (tally (Red, Blue) [Red, Blue, Red])))
