module Data.Map
  ( Map, adjust, adjustWithKey, alter, alterF, assocs, compose, delete, deleteAt, deleteFindMax,
    deleteFindMin, deleteMax, deleteMin, difference, differenceWith, differenceWithKey, disjoint,
    drop, dropWhileAntitone, elemAt, elems, empty, filter, filterWithKey, findIndex, findMax,
    findMin, findWithDefault, foldl, foldl', foldlWithKey, foldlWithKey', foldMapWithKey, foldr,
    foldr', foldrWithKey, foldrWithKey', fromAscList, fromAscListWith, fromAscListWithKey,
    fromDescList, fromDescListWith, fromDescListWithKey, fromDistinctAscList, fromDistinctDescList,
    fromList, fromListWith, fromListWithKey, fromSet, insert, insertLookupWithKey, insertWith,
    insertWithKey, intersection, intersectionWith, intersectionWithKey, isProperSubmapOf,
    isProperSubmapOfBy, isSubmapOf, isSubmapOfBy, keys, keysSet, lookup, lookupGE, lookupGT,
    lookupIndex, lookupLE, lookupLT, lookupMax, lookupMin, map, mapAccum, mapAccumRWithKey,
    mapAccumWithKey, mapEither, mapEitherWithKey, mapKeys, mapKeysMonotonic, mapKeysWith, mapMaybe,
    mapMaybeWithKey, mapWithKey, maxView, maxViewWithKey, member, mergeWithKey, minView,
    minViewWithKey, notMember, null, partition, partitionWithKey, restrictKeys, singleton, size,
    spanAntitone, split, splitAt, splitLookup, splitRoot, take, takeWhileAntitone, toAscList,
    toDescList, toList, traverseMaybeWithKey, traverseWithKey, union, unions, unionsWith, unionWith,
    unionWithKey, update, updateAt, updateLookupWithKey, updateMax, updateMaxWithKey, updateMin,
    updateMinWithKey, updateWithKey, valid, withoutKeys, (!), (!?), (\\)
  ) where

import Prelude
  ( Applicative, Bool, Either, Eq, Foldable, Functor, Int, Maybe, Monoid, Ord, Read, Semigroup,
    Show, Traversable
  )
import Data.Set (Set)

data Map k a

adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjustWithKey :: Ord k => (k -> a -> a) -> k -> Map k a -> Map k a
alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alterF :: (Functor f, Ord k) => (Maybe a -> f (Maybe a)) -> k -> Map k a -> f (Map k a)
assocs, toAscList, toDescList, toList :: Map k a -> [(k, a)]
compose :: Ord b => Map b c -> Map a b -> Map a c
delete :: Ord k => k -> Map k a -> Map k a
deleteAt, drop, take :: Int -> Map k a -> Map k a
deleteFindMax, deleteFindMin :: Map k a -> ((k, a), Map k a)
deleteMax, deleteMin :: Map k a -> Map k a
difference, intersection, (\\) :: Ord k => Map k a -> Map k b -> Map k a
differenceWith :: Ord k => (a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWithKey :: Ord k => (k -> a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
disjoint :: Ord k => Map k a -> Map k b -> Bool
dropWhileAntitone, takeWhileAntitone :: (k -> Bool) -> Map k a -> Map k a
elemAt :: Int -> Map k a -> (k, a)
elems :: Map k a -> [a]
empty :: Map k a
filter :: (a -> Bool) -> Map k a -> Map k a
filterWithKey :: (k -> a -> Bool) -> Map k a -> Map k a
findIndex :: Ord k => k -> Map k a -> Int
findMax, findMin :: Map k a -> (k, a)
findWithDefault :: Ord k => a -> k -> Map k a -> a
foldl, foldl' :: (a -> b -> a) -> a -> Map k b -> a
foldlWithKey, foldlWithKey' :: (a -> k -> b -> a) -> a -> Map k b -> a
foldMapWithKey :: Monoid m => (k -> a -> m) -> Map k a -> m
foldr, foldr' :: (a -> b -> b) -> b -> Map k a -> b
foldrWithKey, foldrWithKey' :: (k -> a -> b -> b) -> b -> Map k a -> b
fromAscList, fromDescList :: Eq k => [(k, a)] -> Map k a
fromAscListWith, fromDescListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWithKey, fromDescListWithKey :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromDistinctAscList, fromDistinctDescList :: [(k, a)] -> Map k a
fromList :: Ord k => [(k, a)] -> Map k a
fromListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
fromListWithKey :: Ord k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromSet :: (k -> a) -> Set k -> Map k a
insert :: Ord k => k -> a -> Map k a -> Map k a
insertLookupWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWithKey :: Ord k => (k -> a -> b -> c) -> Map k a -> Map k b -> Map k c
isProperSubmapOf, isSubmapOf :: (Ord k, Eq a) => Map k a -> Map k a -> Bool
isProperSubmapOfBy, isSubmapOfBy :: Ord k => (a -> b -> Bool) -> Map k a -> Map k b -> Bool
keys :: Map k a -> [k]
keysSet :: Map k a -> Set k
lookup :: Ord k => k -> Map k a -> Maybe a
lookupGE, lookupGT, lookupLE, lookupLT :: Ord k => k -> Map k v -> Maybe (k, v)
lookupIndex :: Ord k => k -> Map k a -> Maybe Int
lookupMax, lookupMin :: Map k a -> Maybe (k, a)
map :: (a -> b) -> Map k a -> Map k b
mapAccum :: (a -> b -> (a, c)) -> a -> Map k b -> (a, Map k c)
mapAccumRWithKey, mapAccumWithKey :: (a -> k -> b -> (a, c)) -> a -> Map k b -> (a, Map k c)
mapEither :: (a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEitherWithKey :: (k -> a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapKeys :: Ord k2 => (k1 -> k2) -> Map k1 a -> Map k2 a
mapKeysMonotonic :: (k1 -> k2) -> Map k1 a -> Map k2 a
mapKeysWith :: Ord k2 => (a -> a -> a) -> (k1 -> k2) -> Map k1 a -> Map k2 a
mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
maxView, minView :: Map k a -> Maybe (a, Map k a)
maxViewWithKey, minViewWithKey :: Map k a -> Maybe ((k, a), Map k a)
member, notMember :: Ord k => k -> Map k a -> Bool
mergeWithKey :: Ord k => (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c) -> Map k a -> Map k b -> Map k c
null :: Map k a -> Bool
partition :: (a -> Bool) -> Map k a -> (Map k a, Map k a)
partitionWithKey :: (k -> a -> Bool) -> Map k a -> (Map k a, Map k a)
restrictKeys, withoutKeys :: Ord k => Map k a -> Set k -> Map k a
singleton :: k -> a -> Map k a
size :: Map k a -> Int
spanAntitone :: (k -> Bool) -> Map k a -> (Map k a, Map k a)
split :: Ord k => k -> Map k a -> (Map k a, Map k a)
splitAt :: Int -> Map k a -> (Map k a, Map k a)
splitLookup :: Ord k => k -> Map k a -> (Map k a, Maybe a, Map k a)
splitRoot :: Map k b -> [Map k b]
traverseMaybeWithKey :: Applicative f => (k -> a -> f (Maybe b)) -> Map k a -> f (Map k b)
traverseWithKey :: Applicative t => (k -> a -> t b) -> Map k a -> t (Map k b)
union :: Ord k => Map k a -> Map k a -> Map k a
unions :: (Foldable f, Ord k) => f (Map k a) -> Map k a
unionsWith :: (Foldable f, Ord k) => (a -> a -> a) -> f (Map k a) -> Map k a
unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWithKey :: Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
updateAt :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
updateLookupWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
updateMax, updateMin :: (a -> Maybe a) -> Map k a -> Map k a
updateMaxWithKey, updateMinWithKey :: (k -> a -> Maybe a) -> Map k a -> Map k a
updateWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
valid :: Ord k => Map k a -> Bool
(!) :: Ord k => Map k a -> k -> a
(!?) :: Ord k => Map k a -> k -> Maybe a

instance (Eq k, Eq a) => Eq (Map k a)
instance Foldable (Map k)
instance Functor (Map k)
instance Ord k => Monoid (Map k v)
instance (Ord k, Ord v) => Ord (Map k v)
instance (Ord k, Read k, Read e) => Read (Map k e)
instance Ord k => Semigroup (Map k v)
instance (Show k, Show a) => Show (Map k a)
instance Traversable (Map k)
