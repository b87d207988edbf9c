module Sudoku (solve, Grid) where

import Data.List (nub, transpose, (\\))

type Row a = [a]
type Table a = [Row a]
type Grid = Table Char
type Choices = [Char]

digits = ['1' .. '9']

groupsOf :: Int -> [a] -> [[a]]
groupsOf n = takeWhile (not . null) . map (take n) . iterate (drop n)

boxes :: Table a -> Table a
boxes = map concat . concatMap transpose . groupsOf 3 . map (groupsOf 3)

choices :: Grid -> Table Choices
choices = map (map (\c -> if c == '.' then digits else [c]))

single [_] = True
single _ = False

reduce row = [if single cs then cs else cs \\ fixed | cs <- row]
  where fixed = concat (filter single row)

prune :: Table Choices -> Table Choices
prune = via boxes . via transpose . via id
  where via view = view . map reduce . view

consistent row = let fixed = filter single row in nub fixed == fixed

blocked t = any (any null) t || not (all consistent (t ++ transpose t ++ boxes t))

guesses t = [before ++ [left ++ [c] : right] ++ after | c <- cs]
  where
    (before, row : after) = span (all single) t
    (left, cs : right) = span single row

solve :: Grid -> [Grid]
solve = search . prune . choices
  where
    search t
      | blocked t = []
      | all (all single) t = [map concat t]
      | otherwise = concatMap (search . prune) (guesses t)
