-- Types of higher kind, nested types and polymorphic recursion.
module Nested where

data Perfect a = Level a | Deeper (Perfect (a, a))

depth :: Perfect a -> Int
depth (Level _) = 0
depth (Deeper p) = 1 + depth p

leaves :: Perfect a -> [a]
leaves (Level x) = [x]
leaves (Deeper p) = concat [[x, y] | (x, y) <- leaves p]

newtype Fix f = In { out :: f (Fix f) }

data ArithF r = Constant Int | Sum r r | Negate r

instance Functor ArithF where
  fmap _ (Constant n) = Constant n
  fmap f (Sum a b) = Sum (f a) (f b)
  fmap f (Negate a) = Negate (f a)

cata algebra = algebra . fmap (cata algebra) . out

ana coalgebra seed = In (fmap (ana coalgebra) (coalgebra seed))

value = cata algebra
  where algebra (Constant n) = n
        algebra (Sum a b) = a + b
        algebra (Negate a) = - a

newtype Compose f g a = Compose (f (g a))

instance (Functor f, Functor g) => Functor (Compose f g) where
  fmap f (Compose x) = Compose (fmap (fmap f) x)

data Free f a = Pure a | Free (f (Free f a))

bind (Pure x) k = k x
bind (Free m) k = Free (fmap (`bind` k) m)

class Container f where
  blank :: f a
  put :: a -> f a -> f a
  smallest :: Ord a => f a -> Maybe a

instance Container [] where
  blank = []
  put x xs = xs ++ [x]
  smallest xs = if null xs then Nothing else Just (minimum xs)

fill xs = foldr put blank xs

data Metres
data Seconds
newtype Quantity unit = Quantity Double deriving (Eq, Ord)

speed :: Quantity Metres -> Quantity Seconds -> Double
speed (Quantity d) (Quantity t) = d / t
