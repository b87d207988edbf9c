{-# LANGUAGE FlexibleInstances, MultiParamTypeClasses #-}
module Data.Array.IArray
  ( Array, IArray(..), Ix(..), accum, accumArray, amap, array, assocs, elems, indices, ixmap,
    listArray, (!), (//)
  ) where

import Prelude ()
import Data.Array (Array)
import Data.Ix (Ix(..))

class IArray a e where
  bounds :: Ix i => a i e -> (i, i)

accum :: (IArray a e, Ix i) => (e -> e' -> e) -> a i e -> [(i, e')] -> a i e
accumArray :: (IArray a e, Ix i) => (e -> e' -> e) -> e -> (i, i) -> [(i, e')] -> a i e
amap :: (IArray a e', IArray a e, Ix i) => (e' -> e) -> a i e' -> a i e
array :: (IArray a e, Ix i) => (i, i) -> [(i, e)] -> a i e
assocs :: (IArray a e, Ix i) => a i e -> [(i, e)]
elems :: (IArray a e, Ix i) => a i e -> [e]
indices :: (IArray a e, Ix i) => a i e -> [i]
ixmap :: (IArray a e, Ix i, Ix j) => (i, i) -> (i -> j) -> a j e -> a i e
listArray :: (IArray a e, Ix i) => (i, i) -> [e] -> a i e
(!) :: (IArray a e, Ix i) => a i e -> i -> e
(//) :: (IArray a e, Ix i) => a i e -> [(i, e)] -> a i e

instance IArray Array e
