-- Another name for Data.Array.
module Array (module Data.Array) where

import Prelude ()
import Data.Array
