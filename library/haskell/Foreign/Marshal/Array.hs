module Foreign.Marshal.Array
  ( advancePtr, allocaArray, allocaArray0, callocArray, callocArray0, copyArray, lengthArray0,
    mallocArray, mallocArray0, moveArray, newArray, newArray0, peekArray, peekArray0, pokeArray,
    pokeArray0, reallocArray, reallocArray0, withArray, withArray0, withArrayLen, withArrayLen0
  ) where

import Prelude (Eq, Int, IO)
import Foreign.Ptr (Ptr)
import Foreign.Storable (Storable)

advancePtr :: Storable a => Ptr a -> Int -> Ptr a
allocaArray, allocaArray0 :: Storable a => Int -> (Ptr a -> IO b) -> IO b
callocArray, callocArray0, mallocArray, mallocArray0 :: Storable a => Int -> IO (Ptr a)
copyArray, moveArray :: Storable a => Ptr a -> Ptr a -> Int -> IO ()
lengthArray0 :: (Storable a, Eq a) => a -> Ptr a -> IO Int
newArray :: Storable a => [a] -> IO (Ptr a)
newArray0 :: Storable a => a -> [a] -> IO (Ptr a)
peekArray :: Storable a => Int -> Ptr a -> IO [a]
peekArray0 :: (Storable a, Eq a) => a -> Ptr a -> IO [a]
pokeArray :: Storable a => Ptr a -> [a] -> IO ()
pokeArray0 :: Storable a => a -> Ptr a -> [a] -> IO ()
reallocArray, reallocArray0 :: Storable a => Ptr a -> Int -> IO (Ptr a)
withArray :: Storable a => [a] -> (Ptr a -> IO b) -> IO b
withArray0 :: Storable a => a -> [a] -> (Ptr a -> IO b) -> IO b
withArrayLen :: Storable a => [a] -> (Int -> Ptr a -> IO b) -> IO b
withArrayLen0 :: Storable a => a -> [a] -> (Int -> Ptr a -> IO b) -> IO b
