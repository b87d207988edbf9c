module Monoids where

import Data.Foldable
import Data.Functor.Const
import Data.Functor.Identity
import Data.List.NonEmpty (NonEmpty (..))
import qualified Data.List.NonEmpty as NonEmpty
import Data.Monoid
import Data.Semigroup (Max (..), Min (..), sconcat, stimes)
import Data.Traversable

data Rose a = Rose a [Rose a]

instance Functor Rose where
  fmap = fmapDefault

instance Foldable Rose where
  foldMap f (Rose x children) = f x <> foldMap (foldMap f) children

instance Traversable Rose where
  traverse f (Rose x children) = Rose <$> f x <*> traverse (traverse f) children

data Mean = Mean !Int !Double

instance Semigroup Mean where
  Mean n s <> Mean m t = Mean (n + m) (s + t)

instance Monoid Mean where
  mempty = Mean 0 0

mean xs = let Mean n s = foldMap (Mean 1) xs in s / fromIntegral n

statistics t = (getSum total, getAny negative, getFirst firstEven)
  where (total, negative, firstEven) = foldMap (\x -> (Sum x, Any (x < 0), First (find even [x]))) t

extremes :: Ord a => NonEmpty a -> (a, a)
extremes xs = case sconcat (NonEmpty.map (\x -> (Min x, Max x)) xs) of
  (Min low, Max high) -> (low, high)

number t = snd (mapAccumL (\n x -> (n + 1, (n, x))) 0 t)

compose fs = appEndo (foldMap Endo fs)

contents t = getConst (traverse (\x -> Const [x]) t)

over f t = runIdentity (for t (Identity . f))

report :: Rose Int -> IO ()
report t = do
  for_ (number t) print
  putStrLn (stimes 3 "-=")
  print (foldl' (+) 0 t, extremes (0 :| toList t), asum [Nothing, Just 'x'])
