module Foreign.Marshal
  ( Pool, advancePtr, alloca, allocaArray, allocaArray0, allocaBytes, allocaBytesAligned, calloc,
    callocArray, callocArray0, callocBytes, copyArray, copyBytes, fillBytes, finalizerFree, free,
    freePool, fromBool, lengthArray0, malloc, mallocArray, mallocArray0, mallocBytes, maybeNew,
    maybePeek, maybeWith, moveArray, moveBytes, new, newArray, newArray0, newPool, peekArray,
    peekArray0, pokeArray, pokeArray0, pooledMalloc, pooledMallocArray, pooledMallocArray0,
    pooledMallocBytes, pooledNew, pooledNewArray, pooledNewArray0, pooledRealloc,
    pooledReallocArray, pooledReallocArray0, pooledReallocBytes, realloc, reallocArray,
    reallocArray0, reallocBytes, throwIf, throwIf_, throwIfNeg, throwIfNeg_, throwIfNull, toBool,
    void, with, withArray, withArray0, withArrayLen, withArrayLen0, withMany, withPool
  ) where

import Prelude ()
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
