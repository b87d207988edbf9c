module Foreign.Marshal.Alloc
  ( alloca, allocaBytes, allocaBytesAligned, calloc, callocBytes, finalizerFree, free, malloc,
    mallocBytes, realloc, reallocBytes
  ) where

import Prelude (Int, IO)
import Foreign.Ptr (FunPtr, Ptr)
import Foreign.Storable (Storable)

alloca :: Storable a => (Ptr a -> IO b) -> IO b
allocaBytes :: Int -> (Ptr a -> IO b) -> IO b
allocaBytesAligned :: Int -> Int -> (Ptr a -> IO b) -> IO b
calloc, malloc :: Storable a => IO (Ptr a)
callocBytes, mallocBytes :: Int -> IO (Ptr a)
finalizerFree :: FunPtr (Ptr a -> IO ())
free :: Ptr a -> IO ()
realloc :: Storable b => Ptr a -> IO (Ptr b)
reallocBytes :: Ptr a -> Int -> IO (Ptr a)
