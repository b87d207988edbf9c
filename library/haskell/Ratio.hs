-- Another name for Data.Ratio.
module Ratio (module Data.Ratio) where

import Prelude ()
import Data.Ratio
