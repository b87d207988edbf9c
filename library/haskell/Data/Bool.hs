module Data.Bool (Bool(..), bool, not, otherwise, (&&), (||)) where

import Prelude (Bool(..), not, otherwise, (&&), (||))

bool :: a -> a -> Bool -> a
