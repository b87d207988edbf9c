module Data.Traversable
  ( Traversable(..), fmapDefault, foldMapDefault, for, forM, mapAccumL, mapAccumR
  ) where

import Prelude (Applicative, Monoid, Traversable(..))
import Control.Monad (forM)
import Data.List (mapAccumL, mapAccumR)

fmapDefault :: Traversable t => (a -> b) -> t a -> t b
foldMapDefault :: (Traversable t, Monoid m) => (a -> m) -> t a -> m
for :: (Traversable t, Applicative f) => t a -> (a -> f b) -> f (t b)
