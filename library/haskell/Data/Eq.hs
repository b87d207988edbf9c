module Data.Eq (Eq(..)) where

import Prelude (Eq(..))
