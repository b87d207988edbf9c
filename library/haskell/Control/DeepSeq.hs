{-# INTERNAL Control.Exception #-}
{-# INTERNAL Prelude #-}
module Control.DeepSeq
  ( NFData(..), NFData1(..), NFData2(..), deepseq, force, rnf1, rnf2, rwhnf, ($!!), (<$!!>)
  ) where

import Prelude
  ( Bool, Char, Double, Either, Float, Int, Integer, Maybe, Monad, Ordering, Ratio, Word
  )
import Control.Applicative (Const, ZipList)
import Control.Exception (MaskingState, ThreadId)
import Data.Array (Array)
import Data.Complex (Complex)
import Data.Functor.Identity (Identity)
import Data.Graph (SCC)
import Data.IORef (IORef)
import Data.Int (Int16, Int32, Int64, Int8)
import Data.IntMap (IntMap)
import Data.IntSet (IntSet)
import Data.List.NonEmpty (NonEmpty)
import Data.Map (Map)
import Data.Monoid (All, Any, Dual, First, Last, Product, Sum)
import Data.Ord (Down)
import Data.STRef (STRef)
import Data.Semigroup (Arg, Max, Min, Option, WrappedMonoid)
import qualified Data.Semigroup (First, Last)
import Data.Sequence (Seq)
import Data.Set (Set)
import Data.Tree (Tree)
import Data.Void (Void)
import Data.Word (Word16, Word32, Word64, Word8)
import Foreign.C.Types
  ( CBool, CChar, CClock, CDouble, CFile, CFloat, CFpos, CInt, CIntMax, CIntPtr, CJmpBuf, CLLong,
    CLong, CPtrdiff, CSChar, CShort, CSigAtomic, CSize, CSUSeconds, CTime, CUChar, CUInt, CUIntMax,
    CUIntPtr, CULLong, CULong, CUSeconds, CUShort, CWchar
  )
import Foreign.Ptr (FunPtr, Ptr)
import Numeric.Natural (Natural)
import System.Exit (ExitCode)

infixl 4 <$!!>
infixr 0 $!!

class NFData a where
  rnf :: a -> ()
  {-# MINIMAL #-}

class NFData1 f where
  liftRnf :: (a -> ()) -> f a -> ()
  {-# MINIMAL #-}

class NFData2 p where
  liftRnf2 :: (a -> ()) -> (b -> ()) -> p a b -> ()

deepseq :: NFData a => a -> b -> b
force :: NFData a => a -> a
rnf1 :: (NFData1 f, NFData a) => f a -> ()
rnf2 :: (NFData2 p, NFData a, NFData b) => p a b -> ()
rwhnf :: a -> ()
($!!) :: NFData a => (a -> b) -> a -> b
(<$!!>) :: (Monad m, NFData b) => (a -> b) -> m a -> m b

instance NFData ()

instance NFData (a -> b)

instance NFData All

instance NFData Any

instance (NFData a, NFData b) => NFData (Arg a b)
instance NFData a => NFData1 (Arg a)
instance NFData2 Arg

instance (NFData a, NFData b) => NFData (Array a b)
instance NFData a => NFData1 (Array a)
instance NFData2 Array

instance NFData Bool

instance NFData CBool

instance NFData CChar

instance NFData CClock

instance NFData CDouble

instance NFData CFile

instance NFData CFloat

instance NFData CFpos

instance NFData CInt

instance NFData CIntMax

instance NFData CIntPtr

instance NFData CJmpBuf

instance NFData CLLong

instance NFData CLong

instance NFData CPtrdiff

instance NFData CSChar

instance NFData CSUSeconds

instance NFData CShort

instance NFData CSigAtomic

instance NFData CSize

instance NFData CTime

instance NFData CUChar

instance NFData CUInt

instance NFData CUIntMax

instance NFData CUIntPtr

instance NFData CULLong

instance NFData CULong

instance NFData CUSeconds

instance NFData CUShort

instance NFData CWchar

instance NFData Char

instance NFData a => NFData (Complex a)

instance NFData a => NFData (Const a b)
instance NFData a => NFData1 (Const a)
instance NFData2 Const

instance NFData Double

instance NFData a => NFData (Down a)
instance NFData1 Down

instance NFData a => NFData (Dual a)
instance NFData1 Dual

instance (NFData a, NFData b) => NFData (Either a b)
instance NFData a => NFData1 (Either a)
instance NFData2 Either

instance NFData ExitCode

instance NFData a => NFData (Data.Semigroup.First a)
instance NFData a => NFData (First a)
instance NFData1 Data.Semigroup.First
instance NFData1 First

instance NFData Float

instance NFData (FunPtr a)
instance NFData1 FunPtr

instance NFData (IORef a)
instance NFData1 IORef

instance NFData a => NFData (Identity a)
instance NFData1 Identity

instance NFData Int

instance NFData Int16

instance NFData Int32

instance NFData Int64

instance NFData Int8

instance NFData a => NFData (IntMap a)

instance NFData IntSet

instance NFData Integer

instance NFData a => NFData (Data.Semigroup.Last a)
instance NFData a => NFData (Last a)
instance NFData1 Data.Semigroup.Last
instance NFData1 Last

instance (NFData k, NFData a) => NFData (Map k a)

instance NFData MaskingState

instance NFData a => NFData (Max a)
instance NFData1 Max

instance NFData a => NFData (Maybe a)
instance NFData1 Maybe

instance NFData a => NFData (Min a)
instance NFData1 Min

instance NFData Natural

instance NFData a => NFData (NonEmpty a)
instance NFData1 NonEmpty

instance NFData a => NFData (Option a)
instance NFData1 Option

instance NFData Ordering

instance NFData a => NFData (Product a)
instance NFData1 Product

instance NFData (Ptr a)
instance NFData1 Ptr

instance NFData a => NFData (Ratio a)
instance NFData1 Ratio

instance NFData a => NFData (SCC a)

instance NFData (STRef s a)
instance NFData1 (STRef s)
instance NFData2 STRef

instance NFData a => NFData (Seq a)

instance NFData a => NFData (Set a)

instance NFData a => NFData (Sum a)
instance NFData1 Sum

instance NFData ThreadId

instance NFData a => NFData (Tree a)

instance NFData Void

instance NFData Word

instance NFData Word16

instance NFData Word32

instance NFData Word64

instance NFData Word8

instance NFData m => NFData (WrappedMonoid m)
instance NFData1 WrappedMonoid

instance NFData a => NFData (ZipList a)
instance NFData1 ZipList

instance NFData a => NFData [a]
instance NFData1 []

instance (NFData a, NFData b) => NFData (a, b)
instance NFData a => NFData1 ((,) a)
instance NFData2 (,)

instance (NFData a1, NFData a2, NFData a3) => NFData (a1, a2, a3)
instance (NFData a1, NFData a2) => NFData1 ((,,) a1 a2)
instance NFData a1 => NFData2 ((,,) a1)

instance (NFData a1, NFData a2, NFData a3, NFData a4) => NFData (a1, a2, a3, a4)
instance (NFData a1, NFData a2, NFData a3) => NFData1 ((,,,) a1 a2 a3)
instance (NFData a1, NFData a2) => NFData2 ((,,,) a1 a2)

instance (NFData a1, NFData a2, NFData a3, NFData a4, NFData a5) => NFData (a1, a2, a3, a4, a5)
instance (NFData a1, NFData a2, NFData a3, NFData a4) => NFData1 ((,,,,) a1 a2 a3 a4)
instance (NFData a1, NFData a2, NFData a3) => NFData2 ((,,,,) a1 a2 a3)

instance (NFData a1, NFData a2, NFData a3, NFData a4, NFData a5, NFData a6) =>
  NFData (a1, a2, a3, a4, a5, a6)
instance (NFData a1, NFData a2, NFData a3, NFData a4, NFData a5) => NFData1 ((,,,,,) a1 a2 a3 a4 a5)
instance (NFData a1, NFData a2, NFData a3, NFData a4) => NFData2 ((,,,,,) a1 a2 a3 a4)

instance (NFData a1, NFData a2, NFData a3, NFData a4, NFData a5, NFData a6, NFData a7) =>
  NFData (a1, a2, a3, a4, a5, a6, a7)
instance (NFData a1, NFData a2, NFData a3, NFData a4, NFData a5, NFData a6) =>
  NFData1 ((,,,,,,) a1 a2 a3 a4 a5 a6)
instance (NFData a1, NFData a2, NFData a3, NFData a4, NFData a5) =>
  NFData2 ((,,,,,,) a1 a2 a3 a4 a5)

instance (NFData a1, NFData a2, NFData a3, NFData a4, NFData a5, NFData a6, NFData a7, NFData a8) =>
  NFData (a1, a2, a3, a4, a5, a6, a7, a8)
instance (NFData a1, NFData a2, NFData a3, NFData a4, NFData a5, NFData a6, NFData a7) =>
  NFData1 ((,,,,,,,) a1 a2 a3 a4 a5 a6 a7)
instance (NFData a1, NFData a2, NFData a3, NFData a4, NFData a5, NFData a6) =>
  NFData2 ((,,,,,,,) a1 a2 a3 a4 a5 a6)

instance (NFData a1, NFData a2, NFData a3, NFData a4, NFData a5, NFData a6, NFData a7, NFData a8,
    NFData a9) =>
  NFData (a1, a2, a3, a4, a5, a6, a7, a8, a9)
instance (NFData a1, NFData a2, NFData a3, NFData a4, NFData a5, NFData a6, NFData a7, NFData a8) =>
  NFData1 ((,,,,,,,,) a1 a2 a3 a4 a5 a6 a7 a8)
instance (NFData a1, NFData a2, NFData a3, NFData a4, NFData a5, NFData a6, NFData a7) =>
  NFData2 ((,,,,,,,,) a1 a2 a3 a4 a5 a6 a7)
