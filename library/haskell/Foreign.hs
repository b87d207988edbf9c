module Foreign
  ( Bits(..), FinalizerEnvPtr, FinalizerPtr, FiniteBits(..), ForeignPtr, FunPtr, Int, Int16, Int32,
    Int64, Int8, IntPtr(..), Pool, Ptr, StablePtr, Storable(..), Word, Word16, Word32, Word64,
    Word8, WordPtr(..), addForeignPtrFinalizer, addForeignPtrFinalizerEnv, advancePtr, alignPtr,
    alloca, allocaArray, allocaArray0, allocaBytes, allocaBytesAligned, bitDefault, bitReverse16,
    bitReverse32, bitReverse64, bitReverse8, byteSwap16, byteSwap32, byteSwap64, calloc,
    callocArray, callocArray0, callocBytes, castForeignPtr, castFunPtr, castFunPtrToPtr, castPtr,
    castPtrToFunPtr, castPtrToStablePtr, castStablePtrToPtr, copyArray, copyBytes, deRefStablePtr,
    fillBytes, finalizeForeignPtr, finalizerFree, free, freeHaskellFunPtr, freePool, freeStablePtr,
    fromBool, intPtrToPtr, lengthArray0, malloc, mallocArray, mallocArray0, mallocBytes,
    mallocForeignPtr, mallocForeignPtrArray, mallocForeignPtrArray0, mallocForeignPtrBytes,
    maybeNew, maybePeek, maybeWith, minusPtr, moveArray, moveBytes, new, newArray, newArray0,
    newForeignPtr, newForeignPtr_, newForeignPtrEnv, newPool, newStablePtr, nullFunPtr, nullPtr,
    peekArray, peekArray0, plusForeignPtr, plusPtr, pokeArray, pokeArray0, pooledMalloc,
    pooledMallocArray, pooledMallocArray0, pooledMallocBytes, pooledNew, pooledNewArray,
    pooledNewArray0, pooledRealloc, pooledReallocArray, pooledReallocArray0, pooledReallocBytes,
    popCountDefault, ptrToIntPtr, ptrToWordPtr, realloc, reallocArray, reallocArray0, reallocBytes,
    testBitDefault, throwIf, throwIf_, throwIfNeg, throwIfNeg_, throwIfNull, toBool,
    toIntegralSized, touchForeignPtr, void, with, withArray, withArray0, withArrayLen,
    withArrayLen0, withForeignPtr, withMany, withPool, wordPtrToPtr
  ) where

import Prelude (Int, Word)
import Data.Bits
  ( Bits(..), FiniteBits(..), bitDefault, popCountDefault, testBitDefault, toIntegralSized
  )
import Data.Int (Int16, Int32, Int64, Int8)
import Data.Word
  ( Word16, Word32, Word64, Word8, bitReverse16, bitReverse32, bitReverse64, bitReverse8,
    byteSwap16, byteSwap32, byteSwap64
  )
import Foreign.ForeignPtr
  ( FinalizerEnvPtr, FinalizerPtr, ForeignPtr, addForeignPtrFinalizer, addForeignPtrFinalizerEnv,
    castForeignPtr, finalizeForeignPtr, mallocForeignPtr, mallocForeignPtrArray,
    mallocForeignPtrArray0, mallocForeignPtrBytes, newForeignPtr, newForeignPtr_, newForeignPtrEnv,
    plusForeignPtr, touchForeignPtr, withForeignPtr
  )
import Foreign.Marshal.Alloc
  ( alloca, allocaBytes, allocaBytesAligned, calloc, callocBytes, finalizerFree, free, malloc,
    mallocBytes, realloc, reallocBytes
  )
import Foreign.Marshal.Array
  ( advancePtr, allocaArray, allocaArray0, callocArray, callocArray0, copyArray, lengthArray0,
    mallocArray, mallocArray0, moveArray, newArray, newArray0, peekArray, peekArray0, pokeArray,
    pokeArray0, reallocArray, reallocArray0, withArray, withArray0, withArrayLen, withArrayLen0
  )
import Foreign.Marshal.Error (throwIf, throwIf_, throwIfNeg, throwIfNeg_, throwIfNull, void)
import Foreign.Marshal.Pool
  ( Pool, freePool, newPool, pooledMalloc, pooledMallocArray, pooledMallocArray0, pooledMallocBytes,
    pooledNew, pooledNewArray, pooledNewArray0, pooledRealloc, pooledReallocArray,
    pooledReallocArray0, pooledReallocBytes, withPool
  )
import Foreign.Marshal.Utils
  ( copyBytes, fillBytes, fromBool, maybeNew, maybePeek, maybeWith, moveBytes, new, toBool, with,
    withMany
  )
import Foreign.Ptr
  ( FunPtr, IntPtr(..), Ptr, WordPtr(..), alignPtr, castFunPtr, castFunPtrToPtr, castPtr,
    castPtrToFunPtr, freeHaskellFunPtr, intPtrToPtr, minusPtr, nullFunPtr, nullPtr, plusPtr,
    ptrToIntPtr, ptrToWordPtr, wordPtrToPtr
  )
import Foreign.StablePtr
  ( StablePtr, castPtrToStablePtr, castStablePtrToPtr, deRefStablePtr, freeStablePtr, newStablePtr
  )
import Foreign.Storable (Storable(..))
