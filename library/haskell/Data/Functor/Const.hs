module Data.Functor.Const (Const(..)) where

import Prelude ()
import Control.Applicative (Const(..))
