module Circuits where

import Control.Arrow
import Control.Category
import Data.Eq (Eq)
import Data.String (IsString (..))
import Data.Void
import Prelude hiding (id, (.))

newtype Circuit a b = Circuit (a -> (b, Circuit a b))

instance Category Circuit where
  id = Circuit (\x -> (x, id))
  Circuit g . Circuit f = Circuit $ \x ->
    let (y, f') = f x
        (z, g') = g y
    in (z, g' . f')

instance Arrow Circuit where
  arr f = Circuit (\x -> (f x, arr f))
  first (Circuit f) = Circuit (\(x, other) -> let (y, f') = f x in ((y, other), first f'))

simulate _ [] = []
simulate (Circuit f) (x:xs) = let (y, next) = f x in y : simulate next xs

accumulate :: (b -> a -> b) -> b -> Circuit a b
accumulate f acc = Circuit (\x -> let acc' = f acc x in (acc', accumulate f acc'))

delay old = Circuit (\new -> (old, delay new))

average :: Circuit Double Double
average = accumulate (+) 0 &&& accumulate (\n _ -> n + 1) 0 >>> arr (uncurry (/))

changes start = (id &&& delay start) >>> arr (uncurry (/=))

newtype Wire = Wire String deriving Eq

instance IsString Wire where
  fromString = Wire

certain :: Either Void a -> a
certain = absurd ||| id

wordCount = runKleisli (Kleisli readFile >>> arr (words >>> length) >>> Kleisli print)
