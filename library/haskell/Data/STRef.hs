module Data.STRef (STRef, modifySTRef, modifySTRef', newSTRef, readSTRef, writeSTRef) where

import Prelude (Eq)
import Control.Monad.ST (ST)

data STRef s a

modifySTRef, modifySTRef' :: STRef s a -> (a -> a) -> ST s ()
newSTRef :: a -> ST s (STRef s a)
readSTRef :: STRef s a -> ST s a
writeSTRef :: STRef s a -> a -> ST s ()

instance Eq (STRef s a)
