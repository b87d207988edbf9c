module Data.Tuple (curry, fst, snd, swap, uncurry) where

import Prelude (curry, fst, snd, uncurry)

swap :: (a, b) -> (b, a)
