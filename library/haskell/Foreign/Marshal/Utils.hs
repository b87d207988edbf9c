module Foreign.Marshal.Utils
  ( copyBytes, fillBytes, fromBool, maybeNew, maybePeek, maybeWith, moveBytes, new, toBool, with,
    withMany
  ) where

import Prelude (Bool, Eq, Int, IO, Maybe, Num)
import Data.Word (Word8)
import Foreign.Ptr (Ptr)
import Foreign.Storable (Storable)

copyBytes, moveBytes :: Ptr a -> Ptr a -> Int -> IO ()
fillBytes :: Ptr a -> Word8 -> Int -> IO ()
fromBool :: Num a => Bool -> a
maybeNew :: (a -> IO (Ptr b)) -> Maybe a -> IO (Ptr b)
maybePeek :: (Ptr a -> IO b) -> Ptr a -> IO (Maybe b)
maybeWith :: (a -> (Ptr b -> IO c) -> IO c) -> Maybe a -> (Ptr b -> IO c) -> IO c
new :: Storable a => a -> IO (Ptr a)
toBool :: (Eq a, Num a) => a -> Bool
with :: Storable a => a -> (Ptr a -> IO b) -> IO b
withMany :: (a -> (b -> res) -> res) -> [a] -> ([b] -> res) -> res
