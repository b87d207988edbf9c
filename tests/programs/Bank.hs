module Main where

import Control.Exception
import Control.Monad
import Data.IORef
import Debug.Trace (trace)
import System.CPUTime (getCPUTime)
import System.Exit
import System.IO
import System.IO.Error (catchIOError, isDoesNotExistError)
import System.IO.Unsafe (unsafePerformIO)
import System.Mem (performGC)

data Overdrawn = Overdrawn Integer deriving Show

instance Exception Overdrawn

type Account = IORef Integer

transactions :: IORef Int
transactions = unsafePerformIO (newIORef 0)
{-# NOINLINE transactions #-}

deposit account amount = modifyIORef' account (+ amount) >> modifyIORef transactions succ

withdraw :: Account -> Integer -> IO ()
withdraw account amount = do
  balance <- readIORef account
  when (balance < amount) (throwIO (Overdrawn (amount - balance)))
  deposit account (-amount)

transfer from to amount = withdraw from amount >> deposit to (trace "transfer" amount)

opening :: FilePath -> IO [Integer]
opening path = fmap (map read . lines) (readFile path) `catchIOError` missing
  where missing e = if isDoesNotExistError e then return [100, 50] else ioError e

timed action = do
  performGC
  start <- getCPUTime
  result <- action
  end <- getCPUTime
  return (result, fromIntegral (end - start) / 1e12)

main :: IO ()
main = do
  [a, b] <- opening "accounts" >>= mapM newIORef
  (outcome, seconds) <- timed (try (replicateM_ 3 (transfer a b 40)))
  case outcome of
    Left (Overdrawn short) -> hPrint stderr short >> exitWith (ExitFailure 2)
    Right () -> withFile "log" AppendMode (\h -> hPrint h seconds) `finally` putStrLn "done"
