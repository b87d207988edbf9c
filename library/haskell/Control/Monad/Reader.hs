{-# LANGUAGE FlexibleInstances, FunctionalDependencies, MultiParamTypeClasses #-}
module Control.Monad.Reader
  ( Functor(..), Monad(..), MonadFail(..), MonadFix(..), MonadIO(..), MonadPlus(..),
    MonadReader(..), MonadTrans(..), Reader, ReaderT(..), ap, asks, filterM, fix, foldM, foldM_,
    forever, forM, forM_, guard, join, liftM, liftM2, liftM3, liftM4, liftM5, mapAndUnzipM, mapM,
    mapM_, mapReader, mapReaderT, mfilter, msum, replicateM, replicateM_, runReader, sequence,
    sequence_, unless, void, when, withReader, withReaderT, zipWithM, zipWithM_, (<$!>), (<=<),
    (=<<), (>=>)
  ) where

import Prelude (Functor(..), Monad(..), MonadFail(..), mapM, mapM_, sequence, sequence_, (=<<))
import Control.Monad
  ( MonadPlus(..), ap, filterM, foldM, foldM_, forever, forM, forM_, guard, join, liftM, liftM2,
    liftM3, liftM4, liftM5, mapAndUnzipM, mfilter, msum, replicateM, replicateM_, unless, when,
    zipWithM, zipWithM_, (<$!>), (<=<), (>=>)
  )
import Control.Monad.Fix (MonadFix(..))
import Control.Monad.IO.Class (MonadIO(..))
import Control.Monad.Identity (IdentityT)
import Control.Monad.Trans.Class (MonadTrans(..))
import Control.Monad.Trans.Reader
  ( Reader, ReaderT(..), mapReader, mapReaderT, runReader, withReader, withReaderT
  )
import Control.Monad.Trans.State (StateT)
import qualified Control.Monad.Trans.State.Strict (StateT)
import Data.Function (fix)
import Data.Functor (void)

class Monad m => MonadReader r m | m -> r where
  ask :: m r
  local :: (r -> r) -> m a -> m a
  reader :: (r -> a) -> m a
  {-# MINIMAL (ask | reader), local #-}

asks :: MonadReader r m => (r -> a) -> m a

instance MonadReader r ((->) r)

instance MonadReader r m => MonadReader r (IdentityT m)

instance Monad m => MonadReader r (ReaderT r m)

instance MonadReader r m => MonadReader r (Control.Monad.Trans.State.Strict.StateT s m)
instance MonadReader r m => MonadReader r (StateT s m)
