{-# LANGUAGE FlexibleInstances, MultiParamTypeClasses #-}
{-# INTERNAL Control.Monad.Identity #-}
module Control.Monad.Trans.Writer
  ( Writer, WriterT(..), censor, execWriter, execWriterT, liftCallCC, liftCatch, listen, listens,
    mapWriter, mapWriterT, pass, runWriter, tell, writer
  ) where

import Prelude (Applicative, Foldable, Functor, Monad, MonadFail, Monoid, Traversable)
import Control.Applicative (Alternative)
import Control.Monad (MonadPlus)
import Control.Monad.Fix (MonadFix)
import Control.Monad.IO.Class (MonadIO)
import Control.Monad.Identity (CallCC, Catch)
import Control.Monad.Reader (MonadReader)
import Control.Monad.State.Class (MonadState)
import Control.Monad.Trans.Class (MonadTrans)
import Data.Functor.Identity (Identity)

type Writer w = WriterT w Identity
newtype WriterT w m a = WriterT {runWriterT :: m (a, w)}

censor :: Monad m => (w -> w) -> WriterT w m a -> WriterT w m a
execWriter :: Writer w a -> w
execWriterT :: Monad m => WriterT w m a -> m w
liftCallCC :: Monoid w => CallCC m (a, w) (b, w) -> CallCC (WriterT w m) a b
liftCatch :: Catch e m (a, w) -> Catch e (WriterT w m) a
listen :: Monad m => WriterT w m a -> WriterT w m (a, w)
listens :: Monad m => (w -> b) -> WriterT w m a -> WriterT w m (a, b)
mapWriter :: ((a, w) -> (b, w')) -> Writer w a -> Writer w' b
mapWriterT :: (m (a, w) -> n (b, w')) -> WriterT w m a -> WriterT w' n b
pass :: Monad m => WriterT w m (a, w -> w) -> WriterT w m a
runWriter :: Writer w a -> (a, w)
tell :: Monad m => w -> WriterT w m ()
writer :: Monad m => (a, w) -> WriterT w m a

instance (Monoid w, Alternative m) => Alternative (WriterT w m)
instance (Monoid w, Applicative m) => Applicative (WriterT w m)
instance Foldable f => Foldable (WriterT w f)
instance Functor m => Functor (WriterT w m)
instance (Monoid w, Monad m) => Monad (WriterT w m)
instance (Monoid w, MonadFail m) => MonadFail (WriterT w m)
instance (Monoid w, MonadFix m) => MonadFix (WriterT w m)
instance (Monoid w, MonadIO m) => MonadIO (WriterT w m)
instance (Monoid w, MonadPlus m) => MonadPlus (WriterT w m)
instance (Monoid w, MonadReader r m) => MonadReader r (WriterT w m)
instance (Monoid w, MonadState s m) => MonadState s (WriterT w m)
instance Monoid w => MonadTrans (WriterT w)
instance Traversable f => Traversable (WriterT w f)
