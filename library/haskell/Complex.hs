-- Another name for Data.Complex.
module Complex (module Data.Complex) where

import Prelude ()
import Data.Complex
