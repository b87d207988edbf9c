module Data.Void (Void, absurd, vacuous) where

import Prelude (Eq, Functor, Ord, Read, Semigroup, Show)
import Data.Ix (Ix)

data Void

absurd :: Void -> a
vacuous :: Functor f => f Void -> f a

instance Eq Void
instance Ix Void
instance Ord Void
instance Read Void
instance Semigroup Void
instance Show Void
