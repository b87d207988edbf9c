module Huffman where

import Data.Function (on)
import Data.List (group, insertBy, sort, sortBy)
import qualified Data.Map as Map
import Data.Ord (comparing)
import Data.Tuple (swap)

data Bit = Zero | One deriving (Eq, Ord, Enum, Bounded, Show)

data Code a = Tip Int a | Fork Int (Code a) (Code a)

weight (Tip w _)    = w
weight (Fork w _ _) = w

frequencies :: Ord a => [a] -> [(a, Int)]
frequencies = map (\run -> (head run, length run)) . group . sort

build :: [(a, Int)] -> Code a
build = combine . sortBy (compare `on` weight) . map (uncurry Tip . swap)
  where
    combine [t] = t
    combine (a : b : rest) = combine (insertBy (comparing weight) (Fork (weight a + weight b) a b) rest)
    combine [] = error "no symbols"

table (Tip _ x) = Map.singleton x []
table (Fork _ l r) = Map.union (Map.map (Zero :) (table l)) (Map.map (One :) (table r))

encode :: Ord a => Code a -> [a] -> [Bit]
encode code = concatMap (table code Map.!)

decode code = walk code
  where
    walk (Tip _ x) bits           = x : walk code bits
    walk (Fork _ l _) (Zero:bits) = walk l bits
    walk (Fork _ _ r) (One:bits)  = walk r bits
    walk _ []                     = []

ratio :: String -> Float
ratio text = fromIntegral (length bits) / fromIntegral (8 * length text)
  where bits = encode (build (frequencies text)) text
