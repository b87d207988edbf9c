{-# LANGUAGE FlexibleInstances, FunctionalDependencies, MultiParamTypeClasses #-}
module Control.Monad.Writer
  ( All(..), Alt(..), Any(..), Ap(..), Dual(..), Endo(..), First(..), Functor(..), Last(..),
    Monad(..), MonadFail(..), MonadFix(..), MonadIO(..), MonadPlus(..), MonadTrans(..),
    MonadWriter(..), Monoid(..), Product(..), Sum(..), Writer, WriterT(..), ap, censor, execWriter,
    execWriterT, filterM, fix, foldM, foldM_, forever, forM, forM_, guard, join, liftM, liftM2,
    liftM3, liftM4, liftM5, listens, mapAndUnzipM, mapM, mapM_, mapWriter, mapWriterT, mfilter,
    msum, replicateM, replicateM_, runWriter, sequence, sequence_, unless, void, when, zipWithM,
    zipWithM_, (<$!>), (<=<), (<>), (=<<), (>=>)
  ) where

import Prelude
  ( Functor(..), Monad(..), MonadFail(..), Monoid(..), mapM, mapM_, sequence, sequence_, (<>), (=<<)
  )
import Control.Monad
  ( MonadPlus(..), ap, filterM, foldM, foldM_, forever, forM, forM_, guard, join, liftM, liftM2,
    liftM3, liftM4, liftM5, mapAndUnzipM, mfilter, msum, replicateM, replicateM_, unless, when,
    zipWithM, zipWithM_, (<$!>), (<=<), (>=>)
  )
import Control.Monad.Fix (MonadFix(..))
import Control.Monad.IO.Class (MonadIO(..))
import Control.Monad.Identity (IdentityT)
import Control.Monad.Trans.Class (MonadTrans(..))
import Control.Monad.Trans.Reader (ReaderT)
import Control.Monad.Trans.State (StateT)
import qualified Control.Monad.Trans.State.Strict (StateT)
import Control.Monad.Trans.Writer
  ( Writer, WriterT(..), execWriter, execWriterT, mapWriter, mapWriterT, runWriter
  )
import Data.Function (fix)
import Data.Functor (void)
import Data.Monoid
  ( All(..), Alt(..), Any(..), Ap(..), Dual(..), Endo(..), First(..), Last(..), Product(..), Sum(..)
  )

class (Monoid w, Monad m) => MonadWriter w m | m -> w where
  writer :: (a, w) -> m a
  tell :: w -> m ()
  listen :: m a -> m (a, w)
  pass :: m (a, w -> w) -> m a
  {-# MINIMAL (writer | tell), listen, pass #-}

censor :: MonadWriter w m => (w -> w) -> m a -> m a
listens :: MonadWriter w m => (w -> b) -> m a -> m (a, b)

instance MonadWriter w m => MonadWriter w (IdentityT m)

instance MonadWriter w m => MonadWriter w (ReaderT r m)

instance MonadWriter w m => MonadWriter w (Control.Monad.Trans.State.Strict.StateT s m)
instance MonadWriter w m => MonadWriter w (StateT s m)

instance (Monoid w, Monad m) => MonadWriter w (WriterT w m)

instance Monoid w => MonadWriter w ((,) w)
