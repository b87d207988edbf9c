module Foreign.Ptr
  ( FunPtr, IntPtr(..), Ptr, WordPtr(..), alignPtr, castFunPtr, castFunPtrToPtr, castPtr,
    castPtrToFunPtr, freeHaskellFunPtr, intPtrToPtr, minusPtr, nullFunPtr, nullPtr, plusPtr,
    ptrToIntPtr, ptrToWordPtr, wordPtrToPtr
  ) where

import Prelude (Bounded, Enum, Eq, Int, Integral, IO, Num, Ord, Read, Real, Show, Word)

data FunPtr a
newtype IntPtr = IntPtr Int
data Ptr a
newtype WordPtr = WordPtr Word

alignPtr :: Ptr a -> Int -> Ptr a
castFunPtr :: FunPtr a -> FunPtr b
castFunPtrToPtr :: FunPtr a -> Ptr b
castPtr :: Ptr a -> Ptr b
castPtrToFunPtr :: Ptr a -> FunPtr b
freeHaskellFunPtr :: FunPtr a -> IO ()
intPtrToPtr :: IntPtr -> Ptr a
minusPtr :: Ptr a -> Ptr b -> Int
nullFunPtr :: FunPtr a
nullPtr :: Ptr a
plusPtr :: Ptr a -> Int -> Ptr b
ptrToIntPtr :: Ptr a -> IntPtr
ptrToWordPtr :: Ptr a -> WordPtr
wordPtrToPtr :: WordPtr -> Ptr a

instance Eq (FunPtr a)
instance Ord (FunPtr a)
instance Show (FunPtr a)

instance Bounded IntPtr
instance Enum IntPtr
instance Eq IntPtr
instance Integral IntPtr
instance Num IntPtr
instance Ord IntPtr
instance Read IntPtr
instance Real IntPtr
instance Show IntPtr

instance Eq (Ptr a)
instance Ord (Ptr a)
instance Show (Ptr a)

instance Bounded WordPtr
instance Enum WordPtr
instance Eq WordPtr
instance Integral WordPtr
instance Num WordPtr
instance Ord WordPtr
instance Read WordPtr
instance Real WordPtr
instance Show WordPtr
