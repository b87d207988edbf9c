{-# LANGUAGE FlexibleInstances, MultiParamTypeClasses #-}
{-# INTERNAL Control.Monad.Identity #-}
module Control.Monad.Trans.Reader
  ( Reader, ReaderT(..), ask, asks, liftCallCC, liftCatch, local, mapReader, mapReaderT, reader,
    runReader, withReader, withReaderT
  ) where

import Prelude (Applicative, Functor, Monad, MonadFail)
import Control.Applicative (Alternative)
import Control.Monad (MonadPlus)
import Control.Monad.Fix (MonadFix)
import Control.Monad.IO.Class (MonadIO)
import Control.Monad.Identity (CallCC, Catch)
import Control.Monad.State.Class (MonadState)
import Control.Monad.Trans.Class (MonadTrans)
import Data.Functor.Identity (Identity)

type Reader r = ReaderT r Identity
newtype ReaderT r m a = ReaderT {runReaderT :: r -> m a}

ask :: Monad m => ReaderT r m r
asks, reader :: Monad m => (r -> a) -> ReaderT r m a
liftCallCC :: CallCC m a b -> CallCC (ReaderT r m) a b
liftCatch :: Catch e m a -> Catch e (ReaderT r m) a
local :: (r -> r) -> ReaderT r m a -> ReaderT r m a
mapReader :: (a -> b) -> Reader r a -> Reader r b
mapReaderT :: (m a -> n b) -> ReaderT r m a -> ReaderT r n b
runReader :: Reader r a -> r -> a
withReader :: (r' -> r) -> Reader r a -> Reader r' a
withReaderT :: (r' -> r) -> ReaderT r m a -> ReaderT r' m a

instance Alternative m => Alternative (ReaderT r m)
instance Applicative m => Applicative (ReaderT r m)
instance Functor m => Functor (ReaderT r m)
instance Monad m => Monad (ReaderT r m)
instance MonadFail m => MonadFail (ReaderT r m)
instance MonadFix m => MonadFix (ReaderT r m)
instance MonadIO m => MonadIO (ReaderT r m)
instance MonadPlus m => MonadPlus (ReaderT r m)
instance MonadState s m => MonadState s (ReaderT r m)
instance MonadTrans (ReaderT r)
