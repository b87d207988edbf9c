module Main (main) where

import Data.Complex
import Numeric (showFFloat, showHex)

orbit c = iterate (\z -> z * z + c) 0

escapes :: RealFloat a => Int -> Complex a -> Int
escapes limit = length . take limit . takeWhile ((< 2) . magnitude) . orbit

palette = " .:-=+*#%@"

shade n = palette !! (n * (length palette - 1) `div` 50)

picture :: Double -> [String]
picture delta = [[shade (escapes 50 (x :+ y)) | x <- [-2, -2 + delta .. 1]] | y <- [-1, delta * 2 - 1 .. 1]]

roots n = [cis (2 * pi * fromIntegral k / fromIntegral n) | k <- [0 .. n - 1]]

fourier :: [Complex Double] -> [Complex Double]
fourier [x] = [x]
fourier xs = zipWith (+) evens twisted ++ zipWith (-) evens twisted
  where
    (evens, odds) = both fourier (unweave xs)
    twisted = zipWith (*) (map conjugate (roots (length xs))) odds
    both f (a, b) = (f a, f b)

unweave xs = foldr (\x ~(as, bs) -> (x : bs, as)) ([], []) xs

showComplex (re :+ im) = showFFloat (Just 2) re . showString " + " . showFFloat (Just 2) im $ "i"

main = do
  putStr (unlines (picture 0.05))
  mapM_ (putStrLn . showComplex) (fourier [1, 0, -1, 0])
  putStrLn (showHex (escapes 255 (0.3 :+ 0.5)) "")
