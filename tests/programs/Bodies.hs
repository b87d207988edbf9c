module Main (main) where

import Data.List (foldl')
import System.Environment (getArgs)
import Text.Printf

data Vector = Vector !Double !Double !Double

data Body = Body { position, velocity :: !Vector, mass :: !Double }

infixl 6 <+>, <->
infixl 7 *^

Vector a b c <+> Vector x y z = Vector (a + x) (b + y) (c + z)
u <-> v = u <+> (-1) *^ v
k *^ Vector x y z = Vector (k * x) (k * y) (k * z)

squared (Vector x y z) = x * x + y * y + z * z

origin = Vector 0 0 0

others :: [a] -> [(a, [a])]
others [] = []
others (x:xs) = (x, xs) : [(y, x : ys) | (y, ys) <- others xs]

pull body other = (mass other / squared gap ** 1.5) *^ gap
  where gap = position other <-> position body

advance :: Double -> [Body] -> [Body]
advance dt = map move . others
  where
    move (body, rest) = body { velocity = v, position = position body <+> dt *^ v }
      where v = foldl' (<+>) (velocity body) [dt *^ pull body other | other <- rest]

energy bodies = sum [kinetic b - potential b rest / 2 | (b, rest) <- others bodies]
  where
    kinetic b = 0.5 * mass b * squared (velocity b)
    potential b rest = sum [mass b * mass o / sqrt (squared (position b <-> position o)) | o <- rest]

system = [Body origin origin 1000, Body (Vector 10 0 0) (Vector 0 10 0) 1]

line :: Int -> Double -> String
line n e = printf "%6d %.9f" n e

main = do
  [steps] <- map read <$> getArgs
  let states = iterate (advance 0.01) system
  putStrLn (line 0 (energy system))
  putStrLn $! line steps (energy (states !! steps))
