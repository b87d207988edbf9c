module Foreign.C.Types
  ( CBool(..), CChar(..), CClock(..), CDouble(..), CFile, CFloat(..), CFpos, CInt(..), CIntMax(..),
    CIntPtr(..), CJmpBuf, CLLong(..), CLong(..), CPtrdiff(..), CSChar(..), CShort(..),
    CSigAtomic(..), CSize(..), CSUSeconds(..), CTime(..), CUChar(..), CUInt(..), CUIntMax(..),
    CUIntPtr(..), CULLong(..), CULong(..), CUSeconds(..), CUShort(..), CWchar(..)
  ) where

import Prelude
  ( Bounded, Double, Enum, Eq, Float, Floating, Fractional, Integral, Num, Ord, Read, Real,
    RealFloat, RealFrac, Show
  )
import Data.Bits (Bits, FiniteBits)
import Data.Int (Int16, Int32, Int64, Int8)
import Data.Word (Word16, Word32, Word64, Word8)
import Foreign.Storable (Storable)

newtype CBool = CBool Word8
newtype CChar = CChar Int8
newtype CClock = CClock Int64
newtype CDouble = CDouble Double
data CFile
newtype CFloat = CFloat Float
data CFpos
newtype CInt = CInt Int32
newtype CIntMax = CIntMax Int64
newtype CIntPtr = CIntPtr Int64
data CJmpBuf
newtype CLLong = CLLong Int64
newtype CLong = CLong Int64
newtype CPtrdiff = CPtrdiff Int64
newtype CSChar = CSChar Int8
newtype CShort = CShort Int16
newtype CSigAtomic = CSigAtomic Int32
newtype CSize = CSize Word64
newtype CSUSeconds = CSUSeconds Int64
newtype CTime = CTime Int64
newtype CUChar = CUChar Word8
newtype CUInt = CUInt Word32
newtype CUIntMax = CUIntMax Word64
newtype CUIntPtr = CUIntPtr Word64
newtype CULLong = CULLong Word64
newtype CULong = CULong Word64
newtype CUSeconds = CUSeconds Word32
newtype CUShort = CUShort Word16
newtype CWchar = CWchar Int32

instance Bits CBool
instance Bounded CBool
instance Enum CBool
instance Eq CBool
instance FiniteBits CBool
instance Integral CBool
instance Num CBool
instance Ord CBool
instance Read CBool
instance Real CBool
instance Show CBool
instance Storable CBool

instance Bits CChar
instance Bounded CChar
instance Enum CChar
instance Eq CChar
instance FiniteBits CChar
instance Integral CChar
instance Num CChar
instance Ord CChar
instance Read CChar
instance Real CChar
instance Show CChar
instance Storable CChar

instance Enum CClock
instance Eq CClock
instance Num CClock
instance Ord CClock
instance Read CClock
instance Real CClock
instance Show CClock
instance Storable CClock

instance Enum CDouble
instance Eq CDouble
instance Floating CDouble
instance Fractional CDouble
instance Num CDouble
instance Ord CDouble
instance Read CDouble
instance Real CDouble
instance RealFloat CDouble
instance RealFrac CDouble
instance Show CDouble
instance Storable CDouble

instance Enum CFloat
instance Eq CFloat
instance Floating CFloat
instance Fractional CFloat
instance Num CFloat
instance Ord CFloat
instance Read CFloat
instance Real CFloat
instance RealFloat CFloat
instance RealFrac CFloat
instance Show CFloat
instance Storable CFloat

instance Bits CInt
instance Bounded CInt
instance Enum CInt
instance Eq CInt
instance FiniteBits CInt
instance Integral CInt
instance Num CInt
instance Ord CInt
instance Read CInt
instance Real CInt
instance Show CInt
instance Storable CInt

instance Bits CIntMax
instance Bounded CIntMax
instance Enum CIntMax
instance Eq CIntMax
instance FiniteBits CIntMax
instance Integral CIntMax
instance Num CIntMax
instance Ord CIntMax
instance Read CIntMax
instance Real CIntMax
instance Show CIntMax
instance Storable CIntMax

instance Bits CIntPtr
instance Bounded CIntPtr
instance Enum CIntPtr
instance Eq CIntPtr
instance FiniteBits CIntPtr
instance Integral CIntPtr
instance Num CIntPtr
instance Ord CIntPtr
instance Read CIntPtr
instance Real CIntPtr
instance Show CIntPtr
instance Storable CIntPtr

instance Bits CLLong
instance Bounded CLLong
instance Enum CLLong
instance Eq CLLong
instance FiniteBits CLLong
instance Integral CLLong
instance Num CLLong
instance Ord CLLong
instance Read CLLong
instance Real CLLong
instance Show CLLong
instance Storable CLLong

instance Bits CLong
instance Bounded CLong
instance Enum CLong
instance Eq CLong
instance FiniteBits CLong
instance Integral CLong
instance Num CLong
instance Ord CLong
instance Read CLong
instance Real CLong
instance Show CLong
instance Storable CLong

instance Bits CPtrdiff
instance Bounded CPtrdiff
instance Enum CPtrdiff
instance Eq CPtrdiff
instance FiniteBits CPtrdiff
instance Integral CPtrdiff
instance Num CPtrdiff
instance Ord CPtrdiff
instance Read CPtrdiff
instance Real CPtrdiff
instance Show CPtrdiff
instance Storable CPtrdiff

instance Bits CSChar
instance Bounded CSChar
instance Enum CSChar
instance Eq CSChar
instance FiniteBits CSChar
instance Integral CSChar
instance Num CSChar
instance Ord CSChar
instance Read CSChar
instance Real CSChar
instance Show CSChar
instance Storable CSChar

instance Enum CSUSeconds
instance Eq CSUSeconds
instance Num CSUSeconds
instance Ord CSUSeconds
instance Read CSUSeconds
instance Real CSUSeconds
instance Show CSUSeconds
instance Storable CSUSeconds

instance Bits CShort
instance Bounded CShort
instance Enum CShort
instance Eq CShort
instance FiniteBits CShort
instance Integral CShort
instance Num CShort
instance Ord CShort
instance Read CShort
instance Real CShort
instance Show CShort
instance Storable CShort

instance Bits CSigAtomic
instance Bounded CSigAtomic
instance Enum CSigAtomic
instance Eq CSigAtomic
instance FiniteBits CSigAtomic
instance Integral CSigAtomic
instance Num CSigAtomic
instance Ord CSigAtomic
instance Read CSigAtomic
instance Real CSigAtomic
instance Show CSigAtomic
instance Storable CSigAtomic

instance Bits CSize
instance Bounded CSize
instance Enum CSize
instance Eq CSize
instance FiniteBits CSize
instance Integral CSize
instance Num CSize
instance Ord CSize
instance Read CSize
instance Real CSize
instance Show CSize
instance Storable CSize

instance Enum CTime
instance Eq CTime
instance Num CTime
instance Ord CTime
instance Read CTime
instance Real CTime
instance Show CTime
instance Storable CTime

instance Bits CUChar
instance Bounded CUChar
instance Enum CUChar
instance Eq CUChar
instance FiniteBits CUChar
instance Integral CUChar
instance Num CUChar
instance Ord CUChar
instance Read CUChar
instance Real CUChar
instance Show CUChar
instance Storable CUChar

instance Bits CUInt
instance Bounded CUInt
instance Enum CUInt
instance Eq CUInt
instance FiniteBits CUInt
instance Integral CUInt
instance Num CUInt
instance Ord CUInt
instance Read CUInt
instance Real CUInt
instance Show CUInt
instance Storable CUInt

instance Bits CUIntMax
instance Bounded CUIntMax
instance Enum CUIntMax
instance Eq CUIntMax
instance FiniteBits CUIntMax
instance Integral CUIntMax
instance Num CUIntMax
instance Ord CUIntMax
instance Read CUIntMax
instance Real CUIntMax
instance Show CUIntMax
instance Storable CUIntMax

instance Bits CUIntPtr
instance Bounded CUIntPtr
instance Enum CUIntPtr
instance Eq CUIntPtr
instance FiniteBits CUIntPtr
instance Integral CUIntPtr
instance Num CUIntPtr
instance Ord CUIntPtr
instance Read CUIntPtr
instance Real CUIntPtr
instance Show CUIntPtr
instance Storable CUIntPtr

instance Bits CULLong
instance Bounded CULLong
instance Enum CULLong
instance Eq CULLong
instance FiniteBits CULLong
instance Integral CULLong
instance Num CULLong
instance Ord CULLong
instance Read CULLong
instance Real CULLong
instance Show CULLong
instance Storable CULLong

instance Bits CULong
instance Bounded CULong
instance Enum CULong
instance Eq CULong
instance FiniteBits CULong
instance Integral CULong
instance Num CULong
instance Ord CULong
instance Read CULong
instance Real CULong
instance Show CULong
instance Storable CULong

instance Enum CUSeconds
instance Eq CUSeconds
instance Num CUSeconds
instance Ord CUSeconds
instance Read CUSeconds
instance Real CUSeconds
instance Show CUSeconds
instance Storable CUSeconds

instance Bits CUShort
instance Bounded CUShort
instance Enum CUShort
instance Eq CUShort
instance FiniteBits CUShort
instance Integral CUShort
instance Num CUShort
instance Ord CUShort
instance Read CUShort
instance Real CUShort
instance Show CUShort
instance Storable CUShort

instance Bits CWchar
instance Bounded CWchar
instance Enum CWchar
instance Eq CWchar
instance FiniteBits CWchar
instance Integral CWchar
instance Num CWchar
instance Ord CWchar
instance Read CWchar
instance Real CWchar
instance Show CWchar
instance Storable CWchar
