{-# INTERNAL Data.String #-}
module Data.Sequence
  ( Seq(..), ViewL(..), ViewR(..), adjust, adjust', breakl, breakr, chunksOf, cycleTaking, deleteAt,
    drop, dropWhileL, dropWhileR, elemIndexL, elemIndexR, elemIndicesL, elemIndicesR, empty, filter,
    findIndexL, findIndexR, findIndicesL, findIndicesR, foldlWithIndex, foldMapWithIndex,
    foldrWithIndex, fromArray, fromFunction, fromList, index, inits, insertAt, intersperse,
    iterateN, length, lookup, mapWithIndex, null, partition, replicate, replicateA, replicateM,
    reverse, scanl, scanl1, scanr, scanr1, singleton, sort, sortBy, sortOn, spanl, spanr, splitAt,
    tails, take, takeWhileL, takeWhileR, traverseWithIndex, unfoldl, unfoldr, unstableSort,
    unstableSortBy, unstableSortOn, unzip, unzipWith, update, viewl, viewr, zip, zip3, zip4,
    zipWith, zipWith3, zipWith4, (!?), (<|), (><), (|>)
  ) where

import Prelude
  ( Applicative, Bool, Eq, Foldable, Functor, Int, Maybe, Monad, Monoid, Ord, Ordering, Read,
    Semigroup, Show, Traversable
  )
import Control.Applicative (Alternative)
import Control.Monad (MonadPlus)
import Control.Monad.Fix (MonadFix)
import Data.Array (Array)
import Data.Ix (Ix)
import Data.String (IsCharacter, IsString)

infixl 5 :>, :|>, |>
infixr 5 :<, :<|, <|, ><

data Seq a = a :<| Seq a | Seq a :|> a | Empty
data ViewL a = EmptyL | a :< Seq a
data ViewR a = EmptyR | Seq a :> a

adjust, adjust' :: (a -> a) -> Int -> Seq a -> Seq a
breakl, breakr, partition, spanl, spanr :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
chunksOf :: Int -> Seq a -> Seq (Seq a)
cycleTaking, deleteAt, drop, take :: Int -> Seq a -> Seq a
dropWhileL, dropWhileR, filter, takeWhileL, takeWhileR :: (a -> Bool) -> Seq a -> Seq a
elemIndexL, elemIndexR :: Eq a => a -> Seq a -> Maybe Int
elemIndicesL, elemIndicesR :: Eq a => a -> Seq a -> [Int]
empty :: Seq a
findIndexL, findIndexR :: (a -> Bool) -> Seq a -> Maybe Int
findIndicesL, findIndicesR :: (a -> Bool) -> Seq a -> [Int]
foldlWithIndex :: (b -> Int -> a -> b) -> b -> Seq a -> b
foldMapWithIndex :: Monoid m => (Int -> a -> m) -> Seq a -> m
foldrWithIndex :: (Int -> a -> b -> b) -> b -> Seq a -> b
fromArray :: Ix i => Array i a -> Seq a
fromFunction :: Int -> (Int -> a) -> Seq a
fromList :: [a] -> Seq a
index :: Seq a -> Int -> a
inits, tails :: Seq a -> Seq (Seq a)
insertAt, update :: Int -> a -> Seq a -> Seq a
intersperse, (<|) :: a -> Seq a -> Seq a
iterateN :: Int -> (a -> a) -> a -> Seq a
length :: Seq a -> Int
lookup :: Int -> Seq a -> Maybe a
mapWithIndex :: (Int -> a -> b) -> Seq a -> Seq b
null :: Seq a -> Bool
replicate :: Int -> a -> Seq a
replicateA :: Applicative f => Int -> f a -> f (Seq a)
replicateM :: Applicative m => Int -> m a -> m (Seq a)
reverse :: Seq a -> Seq a
scanl :: (a -> b -> a) -> a -> Seq b -> Seq a
scanl1, scanr1 :: (a -> a -> a) -> Seq a -> Seq a
scanr :: (a -> b -> b) -> b -> Seq a -> Seq b
singleton :: a -> Seq a
sort, unstableSort :: Ord a => Seq a -> Seq a
sortBy, unstableSortBy :: (a -> a -> Ordering) -> Seq a -> Seq a
sortOn, unstableSortOn :: Ord b => (a -> b) -> Seq a -> Seq a
splitAt :: Int -> Seq a -> (Seq a, Seq a)
traverseWithIndex :: Applicative f => (Int -> a -> f b) -> Seq a -> f (Seq b)
unfoldl :: (b -> Maybe (b, a)) -> b -> Seq a
unfoldr :: (b -> Maybe (a, b)) -> b -> Seq a
unzip :: Seq (a, b) -> (Seq a, Seq b)
unzipWith :: (a -> (b, c)) -> Seq a -> (Seq b, Seq c)
viewl :: Seq a -> ViewL a
viewr :: Seq a -> ViewR a
zip :: Seq a -> Seq b -> Seq (a, b)
zip3 :: Seq a -> Seq b -> Seq c -> Seq (a, b, c)
zip4 :: Seq a -> Seq b -> Seq c -> Seq d -> Seq (a, b, c, d)
zipWith :: (a -> b -> c) -> Seq a -> Seq b -> Seq c
zipWith3 :: (a -> b -> c -> d) -> Seq a -> Seq b -> Seq c -> Seq d
zipWith4 :: (a -> b -> c -> d -> e) -> Seq a -> Seq b -> Seq c -> Seq d -> Seq e
(!?) :: Seq a -> Int -> Maybe a
(><) :: Seq a -> Seq a -> Seq a
(|>) :: Seq a -> a -> Seq a

instance Alternative Seq
instance Applicative Seq
instance Eq a => Eq (Seq a)
instance Foldable Seq
instance Functor Seq
instance IsCharacter a => IsString (Seq a)
instance Monad Seq
instance MonadFix Seq
instance MonadPlus Seq
instance Monoid (Seq a)
instance Ord a => Ord (Seq a)
instance Read a => Read (Seq a)
instance Semigroup (Seq a)
instance Show a => Show (Seq a)
instance Traversable Seq

instance Eq a => Eq (ViewL a)
instance Foldable ViewL
instance Functor ViewL
instance Ord a => Ord (ViewL a)
instance Read a => Read (ViewL a)
instance Show a => Show (ViewL a)
instance Traversable ViewL

instance Eq a => Eq (ViewR a)
instance Foldable ViewR
instance Functor ViewR
instance Ord a => Ord (ViewR a)
instance Read a => Read (ViewR a)
instance Show a => Show (ViewR a)
instance Traversable ViewR
