{-# LANGUAGE FlexibleContexts, MultiParamTypeClasses #-}
module Data.Array.Unboxed
  ( Array, IArray(..), Ix(..), UArray, accum, accumArray, amap, array, assocs, elems, indices,
    ixmap, listArray, (!), (//)
  ) where

import Prelude (Bool, Char, Double, Eq, Float, Int, Ord, Read, Show, Word)
import Data.Array (Array)
import Data.Array.IArray
  ( IArray(..), accum, accumArray, amap, array, assocs, elems, indices, ixmap, listArray, (!), (//)
  )
import Data.Int (Int16, Int32, Int64, Int8)
import Data.Ix (Ix(..))
import Data.Word (Word16, Word32, Word64, Word8)
import Foreign.Ptr (FunPtr, Ptr)

data UArray i e

instance (Ix ix, Eq e, IArray UArray e) => Eq (UArray ix e)
instance IArray UArray (FunPtr a)
instance IArray UArray (Ptr a)
instance IArray UArray Bool
instance IArray UArray Char
instance IArray UArray Double
instance IArray UArray Float
instance IArray UArray Int
instance IArray UArray Int16
instance IArray UArray Int32
instance IArray UArray Int64
instance IArray UArray Int8
instance IArray UArray Word
instance IArray UArray Word16
instance IArray UArray Word32
instance IArray UArray Word64
instance IArray UArray Word8
instance (Ix ix, Ord e, IArray UArray e) => Ord (UArray ix e)
instance (Ix ix, Read ix, Read e, IArray UArray e) => Read (UArray ix e)
instance (Ix ix, Show ix, Show e, IArray UArray e) => Show (UArray ix e)
