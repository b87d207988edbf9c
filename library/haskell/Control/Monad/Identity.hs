module Control.Monad.Identity
  ( Functor(..), Identity(..), IdentityT(..), Monad(..), MonadFail(..), MonadFix(..), MonadPlus(..),
    ap, filterM, fix, foldM, foldM_, forever, forM, forM_, guard, join, liftCallCC, liftCatch,
    liftM, liftM2, liftM3, liftM4, liftM5, mapAndUnzipM, mapIdentityT, mapM, mapM_, mfilter, msum,
    replicateM, replicateM_, sequence, sequence_, unless, void, when, zipWithM, zipWithM_, (<$!>),
    (<=<), (=<<), (>=>)
  ) where

import Prelude
  ( Applicative, Foldable, Functor(..), Monad(..), MonadFail(..), Traversable(mapM, sequence),
    mapM_, sequence_, (=<<)
  )
import Control.Applicative (Alternative)
import Control.Monad
  ( MonadPlus(..), ap, filterM, foldM, foldM_, forever, forM, forM_, guard, join, liftM, liftM2,
    liftM3, liftM4, liftM5, mapAndUnzipM, mfilter, msum, replicateM, replicateM_, unless, when,
    zipWithM, zipWithM_, (<$!>), (<=<), (>=>)
  )
import Control.Monad.Fix (MonadFix(..))
import Control.Monad.IO.Class (MonadIO)
import Control.Monad.Trans.Class (MonadTrans)
import Data.Function (fix)
import Data.Functor (void)
import Data.Functor.Identity (Identity(..))

type CallCC m a b = ((a -> m b) -> m a) -> m a
type Catch e m a = m a -> (e -> m a) -> m a
newtype IdentityT f a = IdentityT {runIdentityT :: f a}

liftCallCC :: CallCC m a b -> CallCC (IdentityT m) a b
liftCatch :: Catch e m a -> Catch e (IdentityT m) a
mapIdentityT :: (m a -> n b) -> IdentityT m a -> IdentityT n b

instance Alternative m => Alternative (IdentityT m)
instance Applicative m => Applicative (IdentityT m)
instance Foldable f => Foldable (IdentityT f)
instance Functor m => Functor (IdentityT m)
instance Monad m => Monad (IdentityT m)
instance MonadFail m => MonadFail (IdentityT m)
instance MonadFix m => MonadFix (IdentityT m)
instance MonadIO m => MonadIO (IdentityT m)
instance MonadPlus m => MonadPlus (IdentityT m)
instance MonadTrans IdentityT
instance Traversable f => Traversable (IdentityT f)
