module Main where

import Control.DeepSeq
import Control.Monad
import Control.Monad.ST
import qualified Data.Array.IArray as IArray
import Data.Array.IO (IOUArray)
import Data.Array.MArray
import Data.Array.ST (runSTUArray)
import Data.Array.Unboxed
import Data.STRef

sieve :: Int -> UArray Int Bool
sieve n = runSTUArray $ do
  marks <- newArray (2, n) True
  forM_ (takeWhile (\i -> i * i <= n) [2 ..]) $ \i -> do
    prime <- readArray marks i
    when prime $ forM_ [i * i, i * i + i .. n] $ \j -> writeArray marks j False
  return marks

primesTo n = [i | (i, True) <- assocs (sieve n)]

total xs = runST $ do
  acc <- newSTRef 0
  mapM_ (\x -> modifySTRef acc (+ x)) xs
  readSTRef acc

exchange a i j = do
  x <- readArray a i
  readArray a j >>= writeArray a i
  writeArray a j x

data Summary = Summary Int [Int]

instance NFData Summary where
  rnf (Summary n xs) = n `seq` rnf xs

main = do
  let ps = primesTo 100
  table <- newListArray (1, length ps) ps :: IO (IOUArray Int Int)
  exchange table 1 2
  swapped <- getElems table
  Summary (total ps) swapped `deepseq` print (IArray.bounds (sieve 10), swapped)
