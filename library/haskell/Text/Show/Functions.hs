module Text.Show.Functions () where

import Prelude (Show)

instance Show (a -> b)
