module Data.Ord (Down(..), Ord(..), Ordering(..), comparing) where

import Prelude
  ( Applicative, Bounded, Eq, Floating, Foldable, Fractional, Functor, Monad, Monoid, Num, Ord(..),
    Ordering(..), Read, Real, RealFloat, RealFrac, Semigroup, Show, Traversable
  )
import Control.Monad.Fix (MonadFix)
import Data.Ix (Ix)

newtype Down a = Down {getDown :: a}

comparing :: Ord a => (b -> a) -> b -> b -> Ordering

instance Applicative Down
instance Bounded a => Bounded (Down a)
instance Eq a => Eq (Down a)
instance Floating a => Floating (Down a)
instance Foldable Down
instance Fractional a => Fractional (Down a)
instance Functor Down
instance Ix a => Ix (Down a)
instance Monad Down
instance MonadFix Down
instance Monoid a => Monoid (Down a)
instance Num a => Num (Down a)
instance Ord a => Ord (Down a)
instance Read a => Read (Down a)
instance Real a => Real (Down a)
instance RealFloat a => RealFloat (Down a)
instance RealFrac a => RealFrac (Down a)
instance Semigroup a => Semigroup (Down a)
instance Show a => Show (Down a)
instance Traversable Down
