module Matrix where

import Data.List (transpose)
import Data.Ratio

type Vector a = [a]

newtype Matrix a = Matrix [Vector a] deriving Eq

rows (Matrix rs) = rs

dot :: Num a => Vector a -> Vector a -> a
dot u v = sum (zipWith (*) u v)

identity n = Matrix [[if i == j then 1 else 0 | j <- [1 .. n]] | i <- [1 .. n]]

instance Show a => Show (Matrix a) where
  show = unlines . map (unwords . map show) . rows

instance Num a => Num (Matrix a) where
  Matrix a + Matrix b = Matrix (zipWith (zipWith (+)) a b)
  Matrix a * Matrix b = Matrix [[dot r c | c <- transpose b] | r <- a]
  negate = Matrix . map (map negate) . rows
  abs = undefined
  signum = undefined
  fromInteger n = Matrix [[fromInteger n]]

without i xs = take i xs ++ drop (i + 1) xs

determinant :: Num a => Matrix a -> a
determinant (Matrix []) = 1
determinant (Matrix (top:rest)) =
  sum [(-1) ^ i * x * determinant (Matrix (map (without i) rest)) | (i, x) <- zip [0 ..] top]

hilbert :: Integer -> Matrix Rational
hilbert n = Matrix [[1 % (i + j - 1) | j <- [1 .. n]] | i <- [1 .. n]]

fibonacci n = head (last (rows (Matrix [[1, 1], [1, 0]] ^ n)))

norm v = sqrt (dot v v)

mixed r = (numerator r `div` denominator r, r - fromIntegral (floor r))
