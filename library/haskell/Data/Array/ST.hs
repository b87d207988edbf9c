{-# LANGUAGE FlexibleInstances, MultiParamTypeClasses #-}
module Data.Array.ST
  ( Ix(..), MArray(..), STArray, STUArray, freeze, getAssocs, getElems, mapArray, mapIndices,
    newListArray, readArray, runSTArray, runSTUArray, thaw, writeArray
  ) where

import Prelude (Bool, Char, Double, Eq, Float, Int, Word)
import Control.Monad.ST (ST)
import Data.Array (Array)
import Data.Array.MArray
  ( MArray(..), freeze, getAssocs, getElems, mapArray, mapIndices, newListArray, readArray, thaw,
    writeArray
  )
import Data.Array.Unboxed (UArray)
import Data.Int (Int16, Int32, Int64, Int8)
import Data.Ix (Ix(..))
import Data.Word (Word16, Word32, Word64, Word8)
import Foreign.Ptr (FunPtr, Ptr)

data STArray s i e
data STUArray s i e

runSTArray :: ST s (STArray s i e) -> Array i e
runSTUArray :: ST s (STUArray s i e) -> UArray i e

instance Eq (STArray s i e)
instance MArray (STArray s) e (ST s)

instance Eq (STUArray s i e)
instance MArray (STUArray s) (FunPtr a) (ST s)
instance MArray (STUArray s) (Ptr a) (ST s)
instance MArray (STUArray s) Bool (ST s)
instance MArray (STUArray s) Char (ST s)
instance MArray (STUArray s) Double (ST s)
instance MArray (STUArray s) Float (ST s)
instance MArray (STUArray s) Int (ST s)
instance MArray (STUArray s) Int16 (ST s)
instance MArray (STUArray s) Int32 (ST s)
instance MArray (STUArray s) Int64 (ST s)
instance MArray (STUArray s) Int8 (ST s)
instance MArray (STUArray s) Word (ST s)
instance MArray (STUArray s) Word16 (ST s)
instance MArray (STUArray s) Word32 (ST s)
instance MArray (STUArray s) Word64 (ST s)
instance MArray (STUArray s) Word8 (ST s)
