module Shop.Money (Money (Cents), euros, percent, (*$), module Data.Monoid) where

import Data.Monoid (Sum (..))

infixl 7 *$

newtype Money = Cents Integer deriving (Eq, Ord)

instance Show Money where
  show (Cents c) = show whole ++ "." ++ replicate (2 - length (show part)) '0' ++ show part
    where (whole, part) = c `divMod` 100

instance Semigroup Money where
  Cents a <> Cents b = Cents (a + b)

instance Monoid Money where
  mempty = Cents 0

euros x = Cents (round (x * 100))

percent :: Rational -> Money -> Money
percent p (Cents c) = Cents (truncate (p * fromInteger c / 100))

n *$ Cents c = Cents (toInteger n * c)
