module System.CPUTime (cpuTimePrecision, getCPUTime) where

import Prelude (Integer, IO)

cpuTimePrecision :: Integer
getCPUTime :: IO Integer
