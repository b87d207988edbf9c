{-# LANGUAGE FlexibleInstances, FunctionalDependencies, MultiParamTypeClasses #-}
module Control.Monad.State.Class (MonadState(..), gets, modify, modify') where

import Prelude (Monad)
import Control.Monad.Identity (IdentityT)
import Control.Monad.Trans.State (StateT)

class Monad m => MonadState s m | m -> s where
  get :: m s
  put :: s -> m ()
  state :: (s -> (a, s)) -> m a
  {-# MINIMAL state | (get, put) #-}

gets :: MonadState s m => (s -> a) -> m a
modify, modify' :: MonadState s m => (s -> s) -> m ()

instance MonadState s m => MonadState s (IdentityT m)

instance Monad m => MonadState s (StateT s m)
