module Foreign.ForeignPtr
  ( FinalizerEnvPtr, FinalizerPtr, ForeignPtr, addForeignPtrFinalizer, addForeignPtrFinalizerEnv,
    castForeignPtr, finalizeForeignPtr, mallocForeignPtr, mallocForeignPtrArray,
    mallocForeignPtrArray0, mallocForeignPtrBytes, newForeignPtr, newForeignPtr_, newForeignPtrEnv,
    plusForeignPtr, touchForeignPtr, withForeignPtr
  ) where

import Prelude (Eq, Int, IO, Ord, Show)
import Foreign.Ptr (FunPtr, Ptr)
import Foreign.Storable (Storable)

type FinalizerEnvPtr env a = FunPtr (Ptr env -> Ptr a -> IO ())
type FinalizerPtr a = FunPtr (Ptr a -> IO ())
data ForeignPtr a

addForeignPtrFinalizer :: FinalizerPtr a -> ForeignPtr a -> IO ()
addForeignPtrFinalizerEnv :: FinalizerEnvPtr env a -> Ptr env -> ForeignPtr a -> IO ()
castForeignPtr :: ForeignPtr a -> ForeignPtr b
finalizeForeignPtr, touchForeignPtr :: ForeignPtr a -> IO ()
mallocForeignPtr :: Storable a => IO (ForeignPtr a)
mallocForeignPtrArray, mallocForeignPtrArray0 :: Storable a => Int -> IO (ForeignPtr a)
mallocForeignPtrBytes :: Int -> IO (ForeignPtr a)
newForeignPtr :: FinalizerPtr a -> Ptr a -> IO (ForeignPtr a)
newForeignPtr_ :: Ptr a -> IO (ForeignPtr a)
newForeignPtrEnv :: FinalizerEnvPtr env a -> Ptr env -> Ptr a -> IO (ForeignPtr a)
plusForeignPtr :: ForeignPtr a -> Int -> ForeignPtr b
withForeignPtr :: ForeignPtr a -> (Ptr a -> IO b) -> IO b

instance Eq (ForeignPtr a)
instance Ord (ForeignPtr a)
instance Show (ForeignPtr a)
