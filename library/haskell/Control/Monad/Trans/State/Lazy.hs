module Control.Monad.Trans.State.Lazy
  ( State, StateT(..), evalState, evalStateT, execState, execStateT, get, gets, liftCallCC,
    liftCallCC', liftCatch, liftListen, liftPass, mapState, mapStateT, modify, modify', put,
    runState, state, withState, withStateT
  ) where

import Prelude ()
import Control.Monad.Trans.State
