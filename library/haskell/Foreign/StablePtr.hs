{-# LANGUAGE MultiParamTypeClasses #-}
module Foreign.StablePtr
  ( StablePtr, castPtrToStablePtr, castStablePtrToPtr, deRefStablePtr, freeStablePtr, newStablePtr
  ) where

import Prelude (Eq, IO)
import Control.Monad.ST (ST)
import Data.Array.IArray (IArray)
import Data.Array.IO (IOUArray)
import Data.Array.MArray (MArray)
import Data.Array.ST (STUArray)
import Data.Array.Unboxed (UArray)
import Foreign.Ptr (Ptr)

data StablePtr a

castPtrToStablePtr :: Ptr () -> StablePtr a
castStablePtrToPtr :: StablePtr a -> Ptr ()
deRefStablePtr :: StablePtr a -> IO a
freeStablePtr :: StablePtr a -> IO ()
newStablePtr :: a -> IO (StablePtr a)

instance MArray IOUArray (StablePtr a) IO

instance MArray (STUArray s) (StablePtr a) (ST s)

instance Eq (StablePtr a)

instance IArray UArray (StablePtr a)
