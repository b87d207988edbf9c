module Control.Monad.Fix (MonadFix(..), fix) where

import Prelude (Either, IO, Maybe, Monad)
import Data.Function (fix)

class Monad m => MonadFix m where
  mfix :: (a -> m a) -> m a

instance MonadFix ((->) r)

instance MonadFix (Either e)

instance MonadFix IO

instance MonadFix Maybe

instance MonadFix []
