module System.Mem
  ( disableAllocationLimit, enableAllocationLimit, getAllocationCounter, performGC, performMajorGC,
    performMinorGC, setAllocationCounter
  ) where

import Prelude (IO)
import Data.Int (Int64)

disableAllocationLimit, enableAllocationLimit, performGC, performMajorGC, performMinorGC :: IO ()
getAllocationCounter :: IO Int64
setAllocationCounter :: Int64 -> IO ()
