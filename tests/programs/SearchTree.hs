module SearchTree (Tree, empty, add, member, remove, fromList, flatten, height) where

data Tree a = Leaf | Node (Tree a) a (Tree a)
  deriving (Eq, Show)

empty = Leaf

add :: Ord a => a -> Tree a -> Tree a
add x Leaf = Node Leaf x Leaf
add x t@(Node l y r) = case compare x y of
  LT -> Node (add x l) y r
  EQ -> t
  GT -> Node l y (add x r)

member _ Leaf = False
member x (Node l y r) = x == y || member x (if x < y then l else r)

splitMin :: Tree a -> Maybe (a, Tree a)
splitMin Leaf = Nothing
splitMin (Node l x r) = case splitMin l of
  Nothing      -> Just (x, r)
  Just (m, l') -> Just (m, Node l' x r)

remove _ Leaf = Leaf
remove x (Node l y r)
  | x < y = Node (remove x l) y r
  | x > y = Node l y (remove x r)
  | Just (m, r') <- splitMin r = Node l m r'
  | otherwise = l

foldTree :: b -> (b -> a -> b -> b) -> Tree a -> b
foldTree leaf _ Leaf = leaf
foldTree leaf node (Node l x r) = node (foldTree leaf node l) x (foldTree leaf node r)

fromList xs = foldr add empty xs

flatten t = foldTree [] (\l x r -> l ++ x : r) t

height :: Tree a -> Int
height = foldTree 0 (\l _ r -> 1 + max l r)

mirror t = foldTree Leaf (\l x r -> Node r x l) t

instance Functor Tree where
  fmap f = foldTree Leaf (\l x r -> Node l (f x) r)
