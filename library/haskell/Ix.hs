-- Another name for Data.Ix.
module Ix (module Data.Ix) where

import Prelude ()
import Data.Ix
