{-# LANGUAGE FlexibleContexts, FlexibleInstances, FunctionalDependencies, MultiParamTypeClasses #-}
module Collections where

import qualified Data.IntSet as IntSet
import qualified Data.Set as Set

class Collection c e | c -> e where
  none :: c
  include :: e -> c -> c
  elements :: c -> [e]

instance Collection [a] a where
  none = []
  include = (:)
  elements = id

instance Ord a => Collection (Set.Set a) a where
  none = Set.empty
  include = Set.insert
  elements = Set.toAscList

instance Collection IntSet.IntSet Int where
  none = IntSet.empty
  include = IntSet.insert
  elements = IntSet.elems

includeBoth x y c = include x (include y c)

gather xs = foldr include none xs

total :: Collection c Int => c -> Int
total = sum . elements

distinct text = length (elements (gather text `asTypeOf` Set.singleton 'a'))

class Convert a b where
  convert :: a -> b

instance Convert Int String where
  convert = show

instance Convert Bool Int where
  convert = fromEnum

class Multiply a b c | a b -> c where
  (.*) :: a -> b -> c

instance Multiply Int Int Int where
  (.*) = (*)

instance Multiply Int Double Double where
  n .* x = fromIntegral n * x

scaled = length "abc" .* (length "de" .* (1.5 :: Double))

label :: Bool -> String
label b = convert (convert b :: Int)
