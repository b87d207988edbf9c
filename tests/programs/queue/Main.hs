module Main (main) where

import Queue (Queue, QueueLike (pop, push))
import qualified Queue as Q

newtype Stack a = Stack [a]

instance Q.QueueLike Stack where
  empty = Stack []
  null (Stack xs) = null xs
  push x (Stack xs) = Stack (x : xs)
  pop (Stack []) = Nothing
  pop (Stack (x:xs)) = Just (x, Stack xs)

explore next agenda = case pop agenda of
  Nothing -> []
  Just (x, rest) -> x : explore next (foldr push rest (next x))

children n = filter (< 16) [2 * n, 2 * n + 1]

josephus :: Int -> Queue a -> [a]
josephus k = go 1
  where
    go i circle = case pop circle of
      Nothing -> []
      Just (x, rest)
        | i == k -> x : go 1 rest
        | otherwise -> go (i + 1) (push x rest)

main = do
  print (explore children (Q.fromList [1]))
  print (explore children (Stack [1]))
  putStrLn (josephus 3 (Q.fromList ['a' .. 'g']))
