module Data.Tree
  ( Forest, Tree(..), drawForest, drawTree, flatten, foldTree, levels, unfoldForest, unfoldForestM,
    unfoldForestM_BF, unfoldTree, unfoldTreeM, unfoldTreeM_BF
  ) where

import Prelude (Applicative, Eq, Foldable, Functor, Monad, Read, Show, String, Traversable)
import Control.Monad.Fix (MonadFix)

type Forest a = [Tree a]
data Tree a = Node {rootLabel :: a, subForest :: [Tree a]}

drawForest :: [Tree String] -> String
drawTree :: Tree String -> String
flatten :: Tree a -> [a]
foldTree :: (a -> [b] -> b) -> Tree a -> b
levels :: Tree a -> [[a]]
unfoldForest :: (b -> (a, [b])) -> [b] -> [Tree a]
unfoldForestM, unfoldForestM_BF :: Monad m => (b -> m (a, [b])) -> [b] -> m [Tree a]
unfoldTree :: (b -> (a, [b])) -> b -> Tree a
unfoldTreeM, unfoldTreeM_BF :: Monad m => (b -> m (a, [b])) -> b -> m (Tree a)

instance Applicative Tree
instance Eq a => Eq (Tree a)
instance Foldable Tree
instance Functor Tree
instance Monad Tree
instance MonadFix Tree
instance Read a => Read (Tree a)
instance Show a => Show (Tree a)
instance Traversable Tree
