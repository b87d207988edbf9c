module Foreign.Marshal.Pool
  ( Pool, freePool, newPool, pooledMalloc, pooledMallocArray, pooledMallocArray0, pooledMallocBytes,
    pooledNew, pooledNewArray, pooledNewArray0, pooledRealloc, pooledReallocArray,
    pooledReallocArray0, pooledReallocBytes, withPool
  ) where

import Prelude (Int, IO)
import Foreign.Ptr (Ptr)
import Foreign.Storable (Storable)

data Pool

freePool :: Pool -> IO ()
newPool :: IO Pool
pooledMalloc :: Storable a => Pool -> IO (Ptr a)
pooledMallocArray, pooledMallocArray0 :: Storable a => Pool -> Int -> IO (Ptr a)
pooledMallocBytes :: Pool -> Int -> IO (Ptr a)
pooledNew :: Storable a => Pool -> a -> IO (Ptr a)
pooledNewArray :: Storable a => Pool -> [a] -> IO (Ptr a)
pooledNewArray0 :: Storable a => Pool -> a -> [a] -> IO (Ptr a)
pooledRealloc :: Storable a => Pool -> Ptr a -> IO (Ptr a)
pooledReallocArray, pooledReallocArray0 :: Storable a => Pool -> Ptr a -> Int -> IO (Ptr a)
pooledReallocBytes :: Pool -> Ptr a -> Int -> IO (Ptr a)
withPool :: (Pool -> IO b) -> IO b
