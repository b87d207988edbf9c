module Text.Show (Show(..), ShowS, showChar, showListWith, showParen, shows, showString) where

import Prelude (Show(..), ShowS, showChar, showParen, shows, showString)

showListWith :: (a -> ShowS) -> [a] -> ShowS
