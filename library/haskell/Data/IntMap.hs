module Data.IntMap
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

import Prelude
  ( Applicative, Bool, Either, Eq, Foldable, Functor, Int, Maybe, Monoid, Ord, Read, Semigroup,
    Show, Traversable
  )
import Data.IntSet (IntSet, Key)

data IntMap a

adjust :: (a -> a) -> Key -> IntMap a -> IntMap a
adjustWithKey :: (Key -> a -> a) -> Key -> IntMap a -> IntMap a
alter :: (Maybe a -> Maybe a) -> Key -> IntMap a -> IntMap a
alterF :: Functor f => (Maybe a -> f (Maybe a)) -> Key -> IntMap a -> f (IntMap a)
assocs, toAscList, toDescList, toList :: IntMap a -> [(Key, a)]
compose :: IntMap c -> IntMap Int -> IntMap c
delete :: Key -> IntMap a -> IntMap a
deleteFindMax, deleteFindMin :: IntMap a -> ((Key, a), IntMap a)
deleteMax, deleteMin :: IntMap a -> IntMap a
difference, intersection, (\\) :: IntMap a -> IntMap b -> IntMap a
differenceWith :: (a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWithKey :: (Key -> a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
disjoint :: IntMap a -> IntMap b -> Bool
elems :: IntMap a -> [a]
empty :: IntMap a
filter :: (a -> Bool) -> IntMap a -> IntMap a
filterWithKey :: (Key -> a -> Bool) -> IntMap a -> IntMap a
findMax, findMin :: IntMap a -> (Key, a)
findWithDefault :: a -> Key -> IntMap a -> a
foldl, foldl' :: (a -> b -> a) -> a -> IntMap b -> a
foldlWithKey, foldlWithKey' :: (a -> Key -> b -> a) -> a -> IntMap b -> a
foldMapWithKey :: Monoid m => (Key -> a -> m) -> IntMap a -> m
foldr, foldr' :: (a -> b -> b) -> b -> IntMap a -> b
foldrWithKey, foldrWithKey' :: (Key -> a -> b -> b) -> b -> IntMap a -> b
fromAscList, fromDistinctAscList, fromList :: [(Key, a)] -> IntMap a
fromAscListWith, fromListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromAscListWithKey, fromListWithKey :: (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromSet :: (Key -> a) -> IntSet -> IntMap a
insert :: Key -> a -> IntMap a -> IntMap a
insertLookupWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> (Maybe a, IntMap a)
insertWith :: (a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
intersectionWith :: (a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWithKey :: (Key -> a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
isProperSubmapOf, isSubmapOf :: Eq a => IntMap a -> IntMap a -> Bool
isProperSubmapOfBy, isSubmapOfBy :: (a -> b -> Bool) -> IntMap a -> IntMap b -> Bool
keys :: IntMap a -> [Key]
keysSet :: IntMap a -> IntSet
lookup :: Key -> IntMap a -> Maybe a
lookupGE, lookupGT, lookupLE, lookupLT :: Key -> IntMap a -> Maybe (Key, a)
lookupMax, lookupMin :: IntMap a -> Maybe (Key, a)
map :: (a -> b) -> IntMap a -> IntMap b
mapAccum :: (a -> b -> (a, c)) -> a -> IntMap b -> (a, IntMap c)
mapAccumRWithKey, mapAccumWithKey :: (a -> Key -> b -> (a, c)) -> a -> IntMap b -> (a, IntMap c)
mapEither :: (a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEitherWithKey :: (Key -> a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapKeys, mapKeysMonotonic :: (Key -> Key) -> IntMap a -> IntMap a
mapKeysWith :: (a -> a -> a) -> (Key -> Key) -> IntMap a -> IntMap a
mapMaybe :: (a -> Maybe b) -> IntMap a -> IntMap b
mapMaybeWithKey :: (Key -> a -> Maybe b) -> IntMap a -> IntMap b
mapWithKey :: (Key -> a -> b) -> IntMap a -> IntMap b
maxView, minView :: IntMap a -> Maybe (a, IntMap a)
maxViewWithKey, minViewWithKey :: IntMap a -> Maybe ((Key, a), IntMap a)
member, notMember :: Key -> IntMap a -> Bool
mergeWithKey :: (Key -> a -> b -> Maybe c) -> (IntMap a -> IntMap c) -> (IntMap b -> IntMap c) -> IntMap a -> IntMap b -> IntMap c
null :: IntMap a -> Bool
partition :: (a -> Bool) -> IntMap a -> (IntMap a, IntMap a)
partitionWithKey :: (Key -> a -> Bool) -> IntMap a -> (IntMap a, IntMap a)
restrictKeys, withoutKeys :: IntMap a -> IntSet -> IntMap a
singleton :: Key -> a -> IntMap a
size :: IntMap a -> Int
split :: Key -> IntMap a -> (IntMap a, IntMap a)
splitLookup :: Key -> IntMap a -> (IntMap a, Maybe a, IntMap a)
splitRoot :: IntMap a -> [IntMap a]
traverseMaybeWithKey :: Applicative f => (Key -> a -> f (Maybe b)) -> IntMap a -> f (IntMap b)
traverseWithKey :: Applicative t => (Key -> a -> t b) -> IntMap a -> t (IntMap b)
union :: IntMap a -> IntMap a -> IntMap a
unions :: Foldable f => f (IntMap a) -> IntMap a
unionsWith :: Foldable f => (a -> a -> a) -> f (IntMap a) -> IntMap a
unionWith :: (a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWithKey :: (Key -> a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
update :: (a -> Maybe a) -> Key -> IntMap a -> IntMap a
updateLookupWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> (Maybe a, IntMap a)
updateMax, updateMin :: (a -> Maybe a) -> IntMap a -> IntMap a
updateMaxWithKey, updateMinWithKey :: (Key -> a -> Maybe a) -> IntMap a -> IntMap a
updateWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> IntMap a
(!) :: IntMap a -> Key -> a
(!?) :: IntMap a -> Key -> Maybe a

instance Eq a => Eq (IntMap a)
instance Foldable IntMap
instance Functor IntMap
instance Monoid (IntMap a)
instance Ord a => Ord (IntMap a)
instance Read e => Read (IntMap e)
instance Semigroup (IntMap a)
instance Show a => Show (IntMap a)
instance Traversable IntMap
