module Queue (Queue, QueueLike (..), fromList, drain) where

import Prelude hiding (null)
import qualified Prelude

data Queue a = Queue [a] [a]

class QueueLike q where
  empty :: q a
  null :: q a -> Bool
  push :: a -> q a -> q a
  pop :: q a -> Maybe (a, q a)

balance [] back = Queue (reverse back) []
balance front back = Queue front back

instance QueueLike Queue where
  empty = Queue [] []
  null (Queue front _) = Prelude.null front
  push x (Queue front back) = balance front (x : back)
  pop (Queue [] _) = Nothing
  pop (Queue (x:front) back) = Just (x, balance front back)

instance Show a => Show (Queue a) where
  showsPrec d q = showParen (d > 10) (showString "fromList " . shows (drain q))

fromList :: [a] -> Queue a
fromList = foldl (flip push) empty

drain q = case pop q of
  Nothing -> []
  Just (x, rest) -> x : drain rest
