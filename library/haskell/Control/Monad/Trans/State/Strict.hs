{-# LANGUAGE FlexibleInstances, MultiParamTypeClasses #-}
{-# INTERNAL Control.Monad.Identity #-}
{-# INTERNAL Control.Monad.Trans.State #-}
module Control.Monad.Trans.State.Strict
  ( State, StateT(..), evalState, evalStateT, execState, execStateT, get, gets, liftCallCC,
    liftCallCC', liftCatch, liftListen, liftPass, mapState, mapStateT, modify, modify', put,
    runState, state, withState, withStateT
  ) where

import Prelude (Applicative, Functor, Monad, MonadFail)
import Control.Applicative (Alternative)
import Control.Monad (MonadPlus)
import Control.Monad.Fix (MonadFix)
import Control.Monad.IO.Class (MonadIO)
import Control.Monad.Identity (CallCC, Catch)
import Control.Monad.State.Class (MonadState)
import Control.Monad.Trans.Class (MonadTrans)
import Control.Monad.Trans.State (Listen, Pass)
import Data.Functor.Identity (Identity)

type State s = StateT s Identity
newtype StateT s m a = StateT {runStateT :: s -> m (a, s)}

evalState :: State s a -> s -> a
evalStateT :: Monad m => StateT s m a -> s -> m a
execState :: State s a -> s -> s
execStateT :: Monad m => StateT s m a -> s -> m s
get :: Monad m => StateT s m s
gets :: Monad m => (s -> a) -> StateT s m a
liftCallCC, liftCallCC' :: CallCC m (a, s) (b, s) -> CallCC (StateT s m) a b
liftCatch :: Catch e m (a, s) -> Catch e (StateT s m) a
liftListen :: Monad m => Listen w m (a, s) -> Listen w (StateT s m) a
liftPass :: Monad m => Pass w m (a, s) -> Pass w (StateT s m) a
mapState :: ((a, s) -> (b, s)) -> State s a -> State s b
mapStateT :: (m (a, s) -> n (b, s)) -> StateT s m a -> StateT s n b
modify, modify' :: Monad m => (s -> s) -> StateT s m ()
put :: Monad m => s -> StateT s m ()
runState :: State s a -> s -> (a, s)
state :: Monad m => (s -> (a, s)) -> StateT s m a
withState :: (s -> s) -> State s a -> State s a
withStateT :: (s -> s) -> StateT s m a -> StateT s m a

instance (Functor m, MonadPlus m) => Alternative (StateT s m)
instance (Functor m, Monad m) => Applicative (StateT s m)
instance Functor m => Functor (StateT s m)
instance Monad m => Monad (StateT s m)
instance MonadFail m => MonadFail (StateT s m)
instance MonadFix m => MonadFix (StateT s m)
instance MonadIO m => MonadIO (StateT s m)
instance MonadPlus m => MonadPlus (StateT s m)
instance Monad m => MonadState s (StateT s m)
instance MonadTrans (StateT s)
