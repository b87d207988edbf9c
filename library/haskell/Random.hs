-- Haskell 98's module.
module Random
  ( StdGen, RandomGen(..), Random(..), mkStdGen, getStdGen, newStdGen, setStdGen, getStdRandom
  ) where

import Prelude

data StdGen

class RandomGen g where
  genRange :: g -> (Int, Int)
  next :: g -> (Int, g)
  split :: g -> (g, g)
  {-# MINIMAL next, split #-}

class Random a where
  randomR :: RandomGen g => (a, a) -> g -> (a, g)
  random :: RandomGen g => g -> (a, g)
  randomRs :: RandomGen g => (a, a) -> g -> [a]
  randoms :: RandomGen g => g -> [a]
  randomRIO :: (a, a) -> IO a
  randomIO :: IO a
  {-# MINIMAL randomR, random #-}

mkStdGen :: Int -> StdGen
getStdGen, newStdGen :: IO StdGen
setStdGen :: StdGen -> IO ()
getStdRandom :: (StdGen -> (a, StdGen)) -> IO a

instance RandomGen StdGen
instance Read StdGen
instance Show StdGen

instance Random Bool
instance Random Char
instance Random Double
instance Random Float
instance Random Int
instance Random Integer
