-- Five ways to sort a list.
module Sorting where

import Data.List (delete, unfoldr)

insert :: Ord a => a -> [a] -> [a]
insert x [] = [x]
insert x (y:ys)
  | x <= y    = x : y : ys
  | otherwise = y : insert x ys

insertionSort xs = foldr insert [] xs

quickSort [] = []
quickSort (p:xs) = quickSort smaller ++ [p] ++ quickSort larger
  where
    smaller = [x | x <- xs, x < p]
    larger  = filter (>= p) xs

merge :: Ord a => [a] -> [a] -> [a]
merge [] ys = ys
merge xs [] = xs
merge left@(x:xs) right@(y:ys)
  | x <= y    = x : merge xs right
  | otherwise = y : merge left ys

halve xs = splitAt (length xs `div` 2) xs

mergeSort :: Ord a => [a] -> [a]
mergeSort []  = []
mergeSort [x] = [x]
mergeSort xs  = let (front, back) = halve xs in merge (mergeSort front) (mergeSort back)

selectionSort xs = unfoldr pick xs
  where pick [] = Nothing
        pick ys = let m = minimum ys in Just (m, delete m ys)

bubble (x:y:rest) = if x > y then y : bubble (x : rest) else x : bubble (y : rest)
bubble rest = rest

bubbleSort xs = iterate bubble xs !! length xs

sorted xs = and (zipWith (<=) xs (tail xs))

agree :: [Int] -> Bool
agree xs = all (\method -> sorted (method xs)) [insertionSort, quickSort, mergeSort, selectionSort, bubbleSort]
