module Control.Monad.Trans (MonadIO(..), MonadTrans(..)) where

import Prelude ()
import Control.Monad.IO.Class (MonadIO(..))
import Control.Monad.Trans.Class (MonadTrans(..))
