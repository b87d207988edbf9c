module Data.Bits
  ( Bits(..), FiniteBits(..), bitDefault, popCountDefault, testBitDefault, toIntegralSized
  ) where

import Prelude (Bool, Eq, Int, Integer, Integral, Maybe, Num, Word)
import Control.Applicative (Const)
import Data.Functor.Identity (Identity)
import Data.Int (Int16, Int32, Int64, Int8)
import Data.Ord (Down)
import Data.Word (Word16, Word32, Word64, Word8)
import Foreign.Ptr (IntPtr, WordPtr)
import Numeric.Natural (Natural)

infixl 8 `rotate`, `rotateL`, `rotateR`, `shift`, `shiftL`, `shiftR`
infixl 7 .&.
infixl 6 `xor`
infixl 5 .|.

class Eq a => Bits a where
  (.&.), (.|.), xor :: a -> a -> a
  complement :: a -> a
  shift, rotate, setBit, clearBit, complementBit, shiftL, unsafeShiftL, shiftR :: a -> Int -> a
  unsafeShiftR, rotateL, rotateR :: a -> Int -> a
  zeroBits :: a
  bit :: Int -> a
  testBit :: a -> Int -> Bool
  bitSizeMaybe :: a -> Maybe Int
  bitSize, popCount :: a -> Int
  isSigned :: a -> Bool
  {-# MINIMAL (.&.), (.|.), xor, complement, (shift | (shiftL, shiftR)), (rotate | (rotateL,
      rotateR)), bitSize, bitSizeMaybe, isSigned, testBit, bit, popCount #-}

class Bits b => FiniteBits b where
  finiteBitSize, countLeadingZeros, countTrailingZeros :: b -> Int
  {-# MINIMAL finiteBitSize #-}

bitDefault :: (Bits a, Num a) => Int -> a
popCountDefault :: (Bits a, Num a) => a -> Int
testBitDefault :: (Bits a, Num a) => a -> Int -> Bool
toIntegralSized :: (Integral a, Integral b, Bits a, Bits b) => a -> Maybe b

instance Bits Bool
instance FiniteBits Bool

instance Bits a => Bits (Const a b)
instance FiniteBits a => FiniteBits (Const a b)

instance Bits a => Bits (Down a)
instance FiniteBits a => FiniteBits (Down a)

instance Bits a => Bits (Identity a)
instance FiniteBits a => FiniteBits (Identity a)

instance Bits Int
instance FiniteBits Int

instance Bits Int16
instance FiniteBits Int16

instance Bits Int32
instance FiniteBits Int32

instance Bits Int64
instance FiniteBits Int64

instance Bits Int8
instance FiniteBits Int8

instance Bits IntPtr
instance FiniteBits IntPtr

instance Bits Integer

instance Bits Natural

instance Bits Word
instance FiniteBits Word

instance Bits Word16
instance FiniteBits Word16

instance Bits Word32
instance FiniteBits Word32

instance Bits Word64
instance FiniteBits Word64

instance Bits Word8
instance FiniteBits Word8

instance Bits WordPtr
instance FiniteBits WordPtr
