module Control.Monad.State.Strict
  ( Functor(..), Monad(..), MonadFail(..), MonadFix(..), MonadIO(..), MonadPlus(..), MonadState(..),
    MonadTrans(..), State, StateT(..), ap, evalState, evalStateT, execState, execStateT, filterM,
    fix, foldM, foldM_, forever, forM, forM_, gets, guard, join, liftM, liftM2, liftM3, liftM4,
    liftM5, mapAndUnzipM, mapM, mapM_, mapState, mapStateT, mfilter, modify, modify', msum,
    replicateM, replicateM_, runState, sequence, sequence_, unless, void, when, withState,
    withStateT, zipWithM, zipWithM_, (<$!>), (<=<), (=<<), (>=>)
  ) where

import Prelude (Functor(..), Monad(..), MonadFail(..), mapM, mapM_, sequence, sequence_, (=<<))
import Control.Monad
  ( MonadPlus(..), ap, filterM, foldM, foldM_, forever, forM, forM_, guard, join, liftM, liftM2,
    liftM3, liftM4, liftM5, mapAndUnzipM, mfilter, msum, replicateM, replicateM_, unless, when,
    zipWithM, zipWithM_, (<$!>), (<=<), (>=>)
  )
import Control.Monad.Fix (MonadFix(..))
import Control.Monad.IO.Class (MonadIO(..))
import Control.Monad.State.Class (MonadState(..), gets, modify, modify')
import Control.Monad.Trans.Class (MonadTrans(..))
import Control.Monad.Trans.State.Strict
  ( State, StateT(..), evalState, evalStateT, execState, execStateT, mapState, mapStateT, runState,
    withState, withStateT
  )
import Data.Function (fix)
import Data.Functor (void)
