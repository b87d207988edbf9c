module Data.Set
  ( Set, alterF, cartesianProduct, delete, deleteAt, deleteFindMax, deleteFindMin, deleteMax,
    deleteMin, difference, disjoint, disjointUnion, drop, dropWhileAntitone, elemAt, elems, empty,
    filter, findIndex, findMax, findMin, fold, foldl, foldl', foldr, foldr', fromAscList,
    fromDescList, fromDistinctAscList, fromDistinctDescList, fromList, insert, intersection,
    isProperSubsetOf, isSubsetOf, lookupGE, lookupGT, lookupIndex, lookupLE, lookupLT, lookupMax,
    lookupMin, map, mapMonotonic, maxView, member, minView, notMember, null, partition, powerSet,
    showTree, showTreeWith, singleton, size, spanAntitone, split, splitAt, splitMember, splitRoot,
    take, takeWhileAntitone, toAscList, toDescList, toList, union, unions, valid, (\\)
  ) where

import Prelude
  ( Bool, Either, Eq, Foldable, Functor, Int, Maybe, Monoid, Ord, Read, Semigroup, Show, String
  )

data Set a

alterF :: (Ord a, Functor f) => (Bool -> f Bool) -> a -> Set a -> f (Set a)
cartesianProduct :: Set a -> Set b -> Set (a, b)
delete, insert :: Ord a => a -> Set a -> Set a
deleteAt, drop, take :: Int -> Set a -> Set a
deleteFindMax, deleteFindMin :: Set a -> (a, Set a)
deleteMax, deleteMin :: Set a -> Set a
difference, intersection, union, (\\) :: Ord a => Set a -> Set a -> Set a
disjoint, isProperSubsetOf, isSubsetOf :: Ord a => Set a -> Set a -> Bool
disjointUnion :: Set a -> Set b -> Set (Either a b)
dropWhileAntitone, filter, takeWhileAntitone :: (a -> Bool) -> Set a -> Set a
elemAt :: Int -> Set a -> a
elems, toAscList, toDescList, toList :: Set a -> [a]
empty :: Set a
findIndex :: Ord a => a -> Set a -> Int
findMax, findMin :: Set a -> a
fold, foldr, foldr' :: (a -> b -> b) -> b -> Set a -> b
foldl, foldl' :: (a -> b -> a) -> a -> Set b -> a
fromAscList, fromDescList :: Eq a => [a] -> Set a
fromDistinctAscList, fromDistinctDescList :: [a] -> Set a
fromList :: Ord a => [a] -> Set a
lookupGE, lookupGT, lookupLE, lookupLT :: Ord a => a -> Set a -> Maybe a
lookupIndex :: Ord a => a -> Set a -> Maybe Int
lookupMax, lookupMin :: Set a -> Maybe a
map :: Ord b => (a -> b) -> Set a -> Set b
mapMonotonic :: (a -> b) -> Set a -> Set b
maxView, minView :: Set a -> Maybe (a, Set a)
member, notMember :: Ord a => a -> Set a -> Bool
null :: Set a -> Bool
partition, spanAntitone :: (a -> Bool) -> Set a -> (Set a, Set a)
powerSet :: Set a -> Set (Set a)
showTree :: Show a => Set a -> String
showTreeWith :: Show a => Bool -> Bool -> Set a -> String
singleton :: a -> Set a
size :: Set a -> Int
split :: Ord a => a -> Set a -> (Set a, Set a)
splitAt :: Int -> Set a -> (Set a, Set a)
splitMember :: Ord a => a -> Set a -> (Set a, Bool, Set a)
splitRoot :: Set a -> [Set a]
unions :: (Foldable f, Ord a) => f (Set a) -> Set a
valid :: Ord a => Set a -> Bool

instance Eq a => Eq (Set a)
instance Foldable Set
instance Ord a => Monoid (Set a)
instance Ord a => Ord (Set a)
instance (Read a, Ord a) => Read (Set a)
instance Ord a => Semigroup (Set a)
instance Show a => Show (Set a)
