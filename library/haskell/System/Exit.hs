module System.Exit (ExitCode(..), die, exitFailure, exitSuccess, exitWith) where

import Prelude (Eq, Int, IO, Ord, Read, Show, String)

data ExitCode = ExitSuccess | ExitFailure Int

die :: String -> IO a
exitFailure, exitSuccess :: IO a
exitWith :: ExitCode -> IO a

instance Eq ExitCode
instance Ord ExitCode
instance Read ExitCode
instance Show ExitCode
