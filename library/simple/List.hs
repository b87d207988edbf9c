-- More functions on lists.
module List
  ( map, (++), concat, filter, head, last, tail, init, null, length, (!!), foldl, foldl1, scanl,
    scanl1, foldr, foldr1, scanr, scanr1, iterate, repeat, replicate, cycle, take, drop, splitAt,
    takeWhile, dropWhile, span, break, lines, words, unlines, unwords, reverse, and, or, any, all,
    elem, notElem, lookup, sum, product, maximum, minimum, concatMap, zip, zip3, zipWith, zipWith3,
    unzip, unzip3, find, findIndex, findIndices, partition, intersperse, intercalate, transpose,
    inits, tails, subsequences, permutations, foldl', mapAccumL, mapAccumR, unfoldr, nubBy,
    deleteBy, deleteFirstsBy, unionBy, intersectBy, groupBy, sortBy, insertBy, maximumBy, minimumBy,
    elemIndex, elemIndices, nub, delete, (\\), union, intersect, group, isPrefixOf, isSuffixOf,
    isInfixOf, sort, insert, zip4, zipWith4, unzip4, zip5, zipWith5, unzip5, zip6, zipWith6, unzip6,
    zip7, zipWith7, unzip7
  ) where

import Prelude

infix 5 \\

find :: (a -> Bool) -> [a] -> Maybe a
findIndex :: (a -> Bool) -> [a] -> Maybe Int
findIndices :: (a -> Bool) -> [a] -> [Int]
partition :: (a -> Bool) -> [a] -> ([a], [a])
intersperse :: a -> [a] -> [a]
intercalate :: [a] -> [[a]] -> [a]
transpose :: [[a]] -> [[a]]
inits, tails, subsequences, permutations :: [a] -> [[a]]
foldl' :: (b -> a -> b) -> b -> [a] -> b
mapAccumL, mapAccumR :: (s -> a -> (s, b)) -> s -> [a] -> (s, [b])
unfoldr :: (b -> Maybe (a, b)) -> b -> [a]

nubBy :: (a -> a -> Bool) -> [a] -> [a]
deleteBy :: (a -> a -> Bool) -> a -> [a] -> [a]
deleteFirstsBy, unionBy, intersectBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
groupBy :: (a -> a -> Bool) -> [a] -> [[a]]
sortBy :: (a -> a -> Ordering) -> [a] -> [a]
insertBy :: (a -> a -> Ordering) -> a -> [a] -> [a]
maximumBy, minimumBy :: (a -> a -> Ordering) -> [a] -> a

elemIndex :: Int -> [Int] -> Maybe Int
elemIndices :: Int -> [Int] -> [Int]
nub :: [Int] -> [Int]
delete :: Int -> [Int] -> [Int]
(\\), union, intersect :: [Int] -> [Int] -> [Int]
group :: [Int] -> [[Int]]
isPrefixOf, isSuffixOf, isInfixOf :: [Int] -> [Int] -> Bool
sort :: [Int] -> [Int]
insert :: Int -> [Int] -> [Int]

zip4 :: [a] -> [b] -> [c] -> [d] -> [(a, b, c, d)]
zipWith4 :: (a -> b -> c -> d -> r) -> [a] -> [b] -> [c] -> [d] -> [r]
unzip4 :: [(a, b, c, d)] -> ([a], [b], [c], [d])
zip5 :: [a] -> [b] -> [c] -> [d] -> [e] -> [(a, b, c, d, e)]
zipWith5 :: (a -> b -> c -> d -> e -> r) -> [a] -> [b] -> [c] -> [d] -> [e] -> [r]
unzip5 :: [(a, b, c, d, e)] -> ([a], [b], [c], [d], [e])
zip6 :: [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [(a, b, c, d, e, f)]
zipWith6 :: (a -> b -> c -> d -> e -> f -> r) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [r]
unzip6 :: [(a, b, c, d, e, f)] -> ([a], [b], [c], [d], [e], [f])
zip7 :: [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g] -> [(a, b, c, d, e, f, g)]
zipWith7 :: (a -> b -> c -> d -> e -> f -> g -> r) ->
  [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g] -> [r]
unzip7 :: [(a, b, c, d, e, f, g)] -> ([a], [b], [c], [d], [e], [f], [g])
