-- Haskell 98's module, with today's types.
module System (getArgs, getProgName, getEnv, ExitCode(..), exitWith, exitFailure, system) where

import Prelude
import System.Environment (getArgs, getProgName, getEnv)
import System.Exit (ExitCode(..), exitWith, exitFailure)

system :: String -> IO ExitCode
