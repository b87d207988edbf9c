{-# LANGUAGE InstanceSigs, LambdaCase, ScopedTypeVariables, TupleSections #-}
module Extensions where

import Data.Bifunctor (bimap, first)
import Data.Either (lefts, partitionEithers)
import Text.Read (readEither, readMaybe)

newtype Counter a = Counter { tick :: Int -> (a, Int) }

instance Functor Counter where
  fmap :: (a -> b) -> Counter a -> Counter b
  fmap f c = Counter (first f . tick c)

instance Applicative Counter where
  pure :: a -> Counter a
  pure x = Counter (x,)
  (<*>) :: forall a b. Counter (a -> b) -> Counter a -> Counter b
  cf <*> cx = Counter run
    where
      run :: Int -> (b, Int)
      run n = let (f, m) = tick cf n in first f (tick cx m)

numbered xs = fst (tick (traverse (\x -> Counter (\n -> ((n, x), n + 1))) xs) 1)

classify = \case
  [] -> "empty"
  [_] -> "single"
  (_ :: Char) : _ -> "long"

everything :: forall a. (Bounded a, Enum a, Show a) => a -> [String]
everything _ = map show ([minBound .. maxBound] :: [a])

runs :: forall a. Eq a => [a] -> [(a, Int)]
runs = foldr add []
  where
    add :: a -> [(a, Int)] -> [(a, Int)]
    add x = \case
      (y, n) : rest | x == y -> (y, n + 1) : rest
      rest -> (x, 1) : rest

withDefaults keys = map (, 0, True) keys

readAll texts = bimap length sum (partitionEithers (map readEither texts))

complaints texts = lefts [maybe (Left t) (\(n :: Int) -> Right n) (readMaybe t) | t <- texts]
