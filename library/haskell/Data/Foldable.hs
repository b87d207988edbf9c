{-# INTERNAL Prelude #-}
module Data.Foldable
  ( Foldable(..), all, and, any, asum, concat, concatMap, find, foldlM, foldrM, for_, forM_, mapM_,
    maximumBy, minimumBy, msum, notElem, or, sequence_, sequenceA_, traverse_
  ) where

import Prelude
  ( Applicative, Foldable(..), Monad, all, and, any, concat, concatMap, mapM_, notElem, or,
    sequence_
  )
import Control.Applicative (Alternative)
import Control.Monad (forM_, msum)
import Data.List (find, maximumBy, minimumBy)

asum :: (Foldable t, Alternative f) => t (f a) -> f a
foldlM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldrM :: (Foldable t, Monad m) => (a -> b -> m b) -> b -> t a -> m b
for_ :: (Foldable t, Applicative f) => t a -> (a -> f b) -> f ()
sequenceA_ :: (Foldable t, Applicative f) => t (f a) -> f ()
traverse_ :: (Foldable t, Applicative f) => (a -> f b) -> t a -> f ()
