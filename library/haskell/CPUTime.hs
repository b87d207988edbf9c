-- Another name for System.CPUTime.
module CPUTime (module System.CPUTime) where

import Prelude ()
import System.CPUTime
