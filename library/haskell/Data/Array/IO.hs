{-# LANGUAGE FlexibleInstances, MultiParamTypeClasses #-}
module Data.Array.IO
  ( IOArray, IOUArray, Ix(..), MArray(..), freeze, getAssocs, getElems, hGetArray, hPutArray,
    mapArray, mapIndices, newListArray, readArray, thaw, writeArray
  ) where

import Prelude (Bool, Char, Double, Eq, Float, Int, IO, Word)
import Data.Array.MArray
  ( MArray(..), freeze, getAssocs, getElems, mapArray, mapIndices, newListArray, readArray, thaw,
    writeArray
  )
import Data.Int (Int16, Int32, Int64, Int8)
import Data.Ix (Ix(..))
import Data.Word (Word16, Word32, Word64, Word8)
import Foreign.Ptr (FunPtr, Ptr)
import System.IO (Handle)

data IOArray i e
data IOUArray i e

hGetArray :: Handle -> IOUArray Int Word8 -> Int -> IO Int
hPutArray :: Handle -> IOUArray Int Word8 -> Int -> IO ()

instance Eq (IOArray i e)
instance MArray IOArray e IO

instance Eq (IOUArray i e)
instance MArray IOUArray (FunPtr a) IO
instance MArray IOUArray (Ptr a) IO
instance MArray IOUArray Bool IO
instance MArray IOUArray Char IO
instance MArray IOUArray Double IO
instance MArray IOUArray Float IO
instance MArray IOUArray Int IO
instance MArray IOUArray Int16 IO
instance MArray IOUArray Int32 IO
instance MArray IOUArray Int64 IO
instance MArray IOUArray Int8 IO
instance MArray IOUArray Word IO
instance MArray IOUArray Word16 IO
instance MArray IOUArray Word32 IO
instance MArray IOUArray Word64 IO
instance MArray IOUArray Word8 IO
