{-# LANGUAGE FlexibleInstances, MultiParamTypeClasses #-}
{-# INTERNAL Control.Monad.Identity #-}
{-# INTERNAL Control.Monad.Trans.State #-}
module Control.Monad.Trans.Except
  ( Except, ExceptT(..), catchE, except, liftCallCC, liftListen, liftPass, mapExcept, mapExceptT,
    runExcept, runExceptT, throwE, withExcept, withExceptT
  ) where

import Prelude (Applicative, Either, Foldable, Functor, Monad, MonadFail, Monoid, Traversable)
import Control.Applicative (Alternative)
import Control.Monad (MonadPlus)
import Control.Monad.Fix (MonadFix)
import Control.Monad.IO.Class (MonadIO)
import Control.Monad.Identity (CallCC)
import Control.Monad.Reader (MonadReader)
import Control.Monad.State.Class (MonadState)
import Control.Monad.Trans.Class (MonadTrans)
import Control.Monad.Trans.State (Listen, Pass)
import Control.Monad.Writer (MonadWriter)
import Data.Functor.Identity (Identity)

type Except e = ExceptT e Identity
newtype ExceptT e m a = ExceptT (m (Either e a))

catchE :: Monad m => ExceptT e m a -> (e -> ExceptT e' m a) -> ExceptT e' m a
except :: Monad m => Either e a -> ExceptT e m a
liftCallCC :: CallCC m (Either e a) (Either e b) -> CallCC (ExceptT e m) a b
liftListen :: Monad m => Listen w m (Either e a) -> Listen w (ExceptT e m) a
liftPass :: Monad m => Pass w m (Either e a) -> Pass w (ExceptT e m) a
mapExcept :: (Either e a -> Either e' b) -> Except e a -> Except e' b
mapExceptT :: (m (Either e a) -> n (Either e' b)) -> ExceptT e m a -> ExceptT e' n b
runExcept :: Except e a -> Either e a
runExceptT :: ExceptT e m a -> m (Either e a)
throwE :: Monad m => e -> ExceptT e m a
withExcept :: (e -> e') -> Except e a -> Except e' a
withExceptT :: Functor m => (e -> e') -> ExceptT e m a -> ExceptT e' m a

instance (Functor m, Monad m, Monoid e) => Alternative (ExceptT e m)
instance (Functor m, Monad m) => Applicative (ExceptT e m)
instance Foldable f => Foldable (ExceptT e f)
instance Functor m => Functor (ExceptT e m)
instance Monad m => Monad (ExceptT e m)
instance MonadFail m => MonadFail (ExceptT e m)
instance MonadFix m => MonadFix (ExceptT e m)
instance MonadIO m => MonadIO (ExceptT e m)
instance (Monad m, Monoid e) => MonadPlus (ExceptT e m)
instance MonadReader r m => MonadReader r (ExceptT e m)
instance MonadState s m => MonadState s (ExceptT e m)
instance MonadTrans (ExceptT e)
instance MonadWriter w m => MonadWriter w (ExceptT e m)
instance Traversable f => Traversable (ExceptT e f)
