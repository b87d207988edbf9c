module Control.Monad
  ( Functor(..), Monad(..), MonadFail(..), MonadPlus(..), ap, filterM, foldM, foldM_, forever, forM,
    forM_, guard, join, liftM, liftM2, liftM3, liftM4, liftM5, mapAndUnzipM, mapM, mapM_, mfilter,
    msum, replicateM, replicateM_, sequence, sequence_, unless, void, when, zipWithM, zipWithM_,
    (<$!>), (<=<), (=<<), (>=>)
  ) where

import Prelude
  ( Applicative, Bool, Foldable, Functor(..), Int, IO, Maybe, Monad(..), MonadFail(..),
    Traversable(mapM, sequence), mapM_, sequence_, (=<<)
  )
import Control.Applicative (Alternative, WrappedMonad)
import Data.Functor (void)

infixl 4 <$!>
infixr 1 <=<, >=>

class (Alternative m, Monad m) => MonadPlus m where
  mzero :: m a
  mplus :: m a -> m a -> m a
  {-# MINIMAL #-}

ap :: Monad m => m (a -> b) -> m a -> m b
filterM :: Applicative m => (a -> m Bool) -> [a] -> m [a]
foldM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldM_ :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m ()
forever :: Applicative f => f a -> f b
forM :: (Traversable t, Monad m) => t a -> (a -> m b) -> m (t b)
forM_ :: (Foldable t, Monad m) => t a -> (a -> m b) -> m ()
guard :: Alternative f => Bool -> f ()
join :: Monad m => m (m a) -> m a
liftM :: Monad m => (a1 -> r) -> m a1 -> m r
liftM2 :: Monad m => (a1 -> a2 -> r) -> m a1 -> m a2 -> m r
liftM3 :: Monad m => (a1 -> a2 -> a3 -> r) -> m a1 -> m a2 -> m a3 -> m r
liftM4 :: Monad m => (a1 -> a2 -> a3 -> a4 -> r) -> m a1 -> m a2 -> m a3 -> m a4 -> m r
liftM5 :: Monad m => (a1 -> a2 -> a3 -> a4 -> a5 -> r) -> m a1 -> m a2 -> m a3 -> m a4 -> m a5 -> m r
mapAndUnzipM :: Applicative m => (a -> m (b, c)) -> [a] -> m ([b], [c])
mfilter :: MonadPlus m => (a -> Bool) -> m a -> m a
msum :: (Foldable t, MonadPlus m) => t (m a) -> m a
replicateM :: Applicative m => Int -> m a -> m [a]
replicateM_ :: Applicative m => Int -> m a -> m ()
unless, when :: Applicative f => Bool -> f () -> f ()
zipWithM :: Applicative m => (a -> b -> m c) -> [a] -> [b] -> m [c]
zipWithM_ :: Applicative m => (a -> b -> m c) -> [a] -> [b] -> m ()
(<$!>) :: Monad m => (a -> b) -> m a -> m b
(<=<) :: Monad m => (b -> m c) -> (a -> m b) -> a -> m c
(>=>) :: Monad m => (a -> m b) -> (b -> m c) -> a -> m c

instance MonadPlus IO

instance MonadPlus Maybe

instance MonadPlus m => Alternative (WrappedMonad m)

instance MonadPlus []
