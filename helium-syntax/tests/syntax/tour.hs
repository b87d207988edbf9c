{-# LANGUAGE BangPatterns, FunctionalDependencies, LambdaCase, ScopedTypeVariables, TupleSections #-}
module Tour.Of (Shape (..), Box (Box, width), (<+>), module Data.List) where

import Data.List hiding (insert)
import qualified Data.Map as M (Map, (!))

infixr 5 <+>, `Link`

data Eq a => Shape a = Dot | !a `Link` Maybe a | Named { a, b :: [a], c :: !Int } deriving (Eq, Show)
newtype Box = Box { width :: Int }
type Table k = M.Map k (Int, k -> ())
default (Int)
foreign import ccall unsafe "math.h sin" sine :: Double -> Double

class (Eq f) => Holds f e | f -> e where
  {-# MINIMAL put | (<+>) #-}
  put, (<+>) :: e -> f -> f
  put = (<+>)

instance Eq a => Holds [a] a where
  x <+> (y : _) = [x, y]

size :: forall a. Show a => a -> Int
size whole@[~_, -1] !(n :: Int, 'c') Named { c = 0 }
  | Just m <- n, let k = m, k > 0 = - k
  | otherwise = M.size whole
  where (f . g) x = f (g x)

main = do
  line <- getLine {- a {- nested -} comment -}
  let pairs = [(x, "s") | x <- [1, 3 .. 9], let y = x, y > 2.5]
  print (Box { width = 1 }) { width = (`div` 2) 4 } -- a comment
  case (line ++) [] of
    [] -> if True then (, 1) else \x -> x :: Int
    _ -> let z = \case { () -> [0 ..] } in z
