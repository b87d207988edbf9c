{-# LANGUAGE FlexibleInstances, MultiParamTypeClasses #-}
{-# INTERNAL Control.Monad.Identity #-}
{-# INTERNAL Control.Monad.Trans.State #-}
module Control.Monad.Trans.Maybe
  ( MaybeT(..), exceptToMaybeT, liftCallCC, liftCatch, liftListen, liftPass, mapMaybeT,
    maybeToExceptT
  ) where

import Prelude (Applicative, Foldable, Functor, Maybe, Monad, MonadFail, Traversable)
import Control.Applicative (Alternative)
import Control.Monad (MonadPlus)
import Control.Monad.Except (MonadError)
import Control.Monad.Fix (MonadFix)
import Control.Monad.IO.Class (MonadIO)
import Control.Monad.Identity (CallCC, Catch)
import Control.Monad.Reader (MonadReader)
import Control.Monad.State.Class (MonadState)
import Control.Monad.Trans.Class (MonadTrans)
import Control.Monad.Trans.Except (ExceptT)
import Control.Monad.Trans.State (Listen, Pass)
import Control.Monad.Writer (MonadWriter)

newtype MaybeT m a = MaybeT {runMaybeT :: m (Maybe a)}

exceptToMaybeT :: Functor m => ExceptT e m a -> MaybeT m a
liftCallCC :: CallCC m (Maybe a) (Maybe b) -> CallCC (MaybeT m) a b
liftCatch :: Catch e m (Maybe a) -> Catch e (MaybeT m) a
liftListen :: Monad m => Listen w m (Maybe a) -> Listen w (MaybeT m) a
liftPass :: Monad m => Pass w m (Maybe a) -> Pass w (MaybeT m) a
mapMaybeT :: (m (Maybe a) -> n (Maybe b)) -> MaybeT m a -> MaybeT n b
maybeToExceptT :: Functor m => e -> MaybeT m a -> ExceptT e m a

instance (Functor m, Monad m) => Alternative (MaybeT m)
instance (Functor m, Monad m) => Applicative (MaybeT m)
instance Foldable f => Foldable (MaybeT f)
instance Functor m => Functor (MaybeT m)
instance Monad m => Monad (MaybeT m)
instance MonadError e m => MonadError e (MaybeT m)
instance Monad m => MonadFail (MaybeT m)
instance MonadFix m => MonadFix (MaybeT m)
instance MonadIO m => MonadIO (MaybeT m)
instance Monad m => MonadPlus (MaybeT m)
instance MonadReader r m => MonadReader r (MaybeT m)
instance MonadState s m => MonadState s (MaybeT m)
instance MonadTrans MaybeT
instance MonadWriter w m => MonadWriter w (MaybeT m)
instance Traversable f => Traversable (MaybeT f)
