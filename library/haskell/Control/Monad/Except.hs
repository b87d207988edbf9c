{-# LANGUAGE FlexibleInstances, FunctionalDependencies, MultiParamTypeClasses #-}
{-# INTERNAL Prelude #-}
module Control.Monad.Except
  ( Except, ExceptT(..), Functor(..), Monad(..), MonadError(..), MonadFail(..), MonadFix(..),
    MonadIO(..), MonadPlus(..), MonadTrans(..), ap, filterM, fix, foldM, foldM_, forever, forM,
    forM_, guard, join, liftEither, liftM, liftM2, liftM3, liftM4, liftM5, mapAndUnzipM, mapExcept,
    mapExceptT, mapM, mapM_, mfilter, msum, replicateM, replicateM_, runExcept, runExceptT,
    sequence, sequence_, unless, void, when, withExcept, withExceptT, zipWithM, zipWithM_, (<$!>),
    (<=<), (=<<), (>=>)
  ) where

import Prelude
  ( Either, Functor(..), IO, IOException, Maybe, Monad(..), MonadFail(..), Monoid, mapM, mapM_,
    sequence, sequence_, (=<<)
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
import Control.Monad.Trans.Except
  ( Except, ExceptT(..), mapExcept, mapExceptT, runExcept, runExceptT, withExcept, withExceptT
  )
import Control.Monad.Trans.Reader (ReaderT)
import Control.Monad.Trans.State (StateT)
import qualified Control.Monad.Trans.State.Strict (StateT)
import Control.Monad.Trans.Writer (WriterT)
import Data.Function (fix)
import Data.Functor (void)

class Monad m => MonadError e m | m -> e where
  throwError :: e -> m a
  catchError :: m a -> (e -> m a) -> m a

liftEither :: MonadError e m => Either e a -> m a

instance MonadError () Maybe

instance MonadError e (Either e)

instance Monad m => MonadError e (ExceptT e m)

instance MonadError IOException IO

instance MonadError e m => MonadError e (IdentityT m)

instance MonadError e m => MonadError e (ReaderT r m)

instance MonadError e m => MonadError e (Control.Monad.Trans.State.Strict.StateT s m)
instance MonadError e m => MonadError e (StateT s m)

instance (Monoid w, MonadError e m) => MonadError e (WriterT w m)
