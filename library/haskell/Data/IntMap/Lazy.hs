module Data.IntMap.Lazy
  ( IntMap, Key, adjust, adjustWithKey, alter, alterF, assocs, compose, delete, deleteFindMax,
    deleteFindMin, deleteMax, deleteMin, difference, differenceWith, differenceWithKey, disjoint,
    elems, empty, filter, filterWithKey, findMax, findMin, findWithDefault, foldl, foldl',
    foldlWithKey, foldlWithKey', foldMapWithKey, foldr, foldr', foldrWithKey, foldrWithKey',
    fromAscList, fromAscListWith, fromAscListWithKey, fromDistinctAscList, fromList, fromListWith,
    fromListWithKey, fromSet, insert, insertLookupWithKey, insertWith, insertWithKey, intersection,
    intersectionWith, intersectionWithKey, isProperSubmapOf, isProperSubmapOfBy, isSubmapOf,
    isSubmapOfBy, keys, keysSet, lookup, lookupGE, lookupGT, lookupLE, lookupLT, lookupMax,
    lookupMin, map, mapAccum, mapAccumRWithKey, mapAccumWithKey, mapEither, mapEitherWithKey,
    mapKeys, mapKeysMonotonic, mapKeysWith, mapMaybe, mapMaybeWithKey, mapWithKey, maxView,
    maxViewWithKey, member, mergeWithKey, minView, minViewWithKey, notMember, null, partition,
    partitionWithKey, restrictKeys, singleton, size, split, splitLookup, splitRoot, toAscList,
    toDescList, toList, traverseMaybeWithKey, traverseWithKey, union, unions, unionsWith, unionWith,
    unionWithKey, update, updateLookupWithKey, updateMax, updateMaxWithKey, updateMin,
    updateMinWithKey, updateWithKey, withoutKeys, (!), (!?), (\\)
  ) where

import Prelude ()
import Data.IntMap
  ( IntMap, adjust, adjustWithKey, alter, alterF, assocs, compose, delete, deleteFindMax,
    deleteFindMin, deleteMax, deleteMin, difference, differenceWith, differenceWithKey, disjoint,
    elems, empty, filter, filterWithKey, findMax, findMin, findWithDefault, foldl, foldl',
    foldlWithKey, foldlWithKey', foldMapWithKey, foldr, foldr', foldrWithKey, foldrWithKey',
    fromAscList, fromAscListWith, fromAscListWithKey, fromDistinctAscList, fromList, fromListWith,
    fromListWithKey, fromSet, insert, insertLookupWithKey, insertWith, insertWithKey, intersection,
    intersectionWith, intersectionWithKey, isProperSubmapOf, isProperSubmapOfBy, isSubmapOf,
    isSubmapOfBy, keys, keysSet, lookup, lookupGE, lookupGT, lookupLE, lookupLT, lookupMax,
    lookupMin, map, mapAccum, mapAccumRWithKey, mapAccumWithKey, mapEither, mapEitherWithKey,
    mapKeys, mapKeysMonotonic, mapKeysWith, mapMaybe, mapMaybeWithKey, mapWithKey, maxView,
    maxViewWithKey, member, mergeWithKey, minView, minViewWithKey, notMember, null, partition,
    partitionWithKey, restrictKeys, singleton, size, split, splitLookup, splitRoot, toAscList,
    toDescList, toList, traverseMaybeWithKey, traverseWithKey, union, unions, unionsWith, unionWith,
    unionWithKey, update, updateLookupWithKey, updateMax, updateMaxWithKey, updateMin,
    updateMinWithKey, updateWithKey, withoutKeys, (!), (!?), (\\)
  )
import Data.IntSet (Key)
