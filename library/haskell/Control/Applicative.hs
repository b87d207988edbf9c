{-# INTERNAL Prelude #-}
module Control.Applicative
  ( Alternative(..), Applicative(..), Const(..), WrappedArrow(..), WrappedMonad(..), ZipList(..),
    liftA, liftA3, optional, (<$), (<$>), (<**>)
  ) where

import Prelude
  ( Applicative(..), Bounded, Enum, Eq, Floating, Foldable, Fractional, Functor((<$)), Integral, IO,
    Maybe, Monad, Monoid, Num, Ord, Read, Real, RealFloat, RealFrac, Semigroup, Show, Traversable,
    (<$>)
  )
import Data.Ix (Ix)
import Data.String (IsString)

infixl 4 <**>
infixl 3 <|>

newtype Const a b = Const {getConst :: a}
newtype WrappedArrow a b c = WrapArrow {unwrapArrow :: a b c}
newtype WrappedMonad m a = WrapMonad {unwrapMonad :: m a}
newtype ZipList a = ZipList {getZipList :: [a]}

class Applicative f => Alternative f where
  empty :: f a
  (<|>) :: f a -> f a -> f a
  some, many :: f a -> f [a]
  {-# MINIMAL empty, (<|>) #-}

liftA :: Applicative f => (a -> b) -> f a -> f b
liftA3 :: Applicative f => (a -> b -> c -> d) -> f a -> f b -> f c -> f d
optional :: Alternative f => f a -> f (Maybe a)
(<**>) :: Applicative f => f a -> f (a -> b) -> f b

instance Monoid m => Applicative (Const m)
instance Bounded a => Bounded (Const a b)
instance Enum a => Enum (Const a b)
instance Eq a => Eq (Const a b)
instance Floating a => Floating (Const a b)
instance Foldable (Const m)
instance Fractional a => Fractional (Const a b)
instance Functor (Const m)
instance Integral a => Integral (Const a b)
instance IsString a => IsString (Const a b)
instance Ix a => Ix (Const a b)
instance Monoid a => Monoid (Const a b)
instance Num a => Num (Const a b)
instance Ord a => Ord (Const a b)
instance Read a => Read (Const a b)
instance Real a => Real (Const a b)
instance RealFloat a => RealFloat (Const a b)
instance RealFrac a => RealFrac (Const a b)
instance Semigroup a => Semigroup (Const a b)
instance Show a => Show (Const a b)
instance Traversable (Const m)

instance Alternative IO

instance Alternative Maybe

instance Monad m => Applicative (WrappedMonad m)
instance Monad m => Functor (WrappedMonad m)
instance Monad m => Monad (WrappedMonad m)

instance Alternative ZipList
instance Applicative ZipList
instance Eq a => Eq (ZipList a)
instance Foldable ZipList
instance Functor ZipList
instance Ord a => Ord (ZipList a)
instance Read a => Read (ZipList a)
instance Show a => Show (ZipList a)
instance Traversable ZipList

instance Alternative []
