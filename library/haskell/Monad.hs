-- Haskell 98's module, with today's types.
module Monad
  ( MonadPlus(..), join, guard, when, unless, ap, msum, filterM, mapAndUnzipM, zipWithM, zipWithM_,
    foldM, liftM, liftM2, liftM3, liftM4, liftM5, Monad(..), fail, Functor(fmap), mapM, mapM_,
    sequence, sequence_, (=<<)
  ) where

import Prelude
import Control.Monad
  ( MonadPlus(..), join, guard, when, unless, ap, msum, filterM, mapAndUnzipM, zipWithM, zipWithM_,
    foldM, liftM, liftM2, liftM3, liftM4, liftM5
  )
