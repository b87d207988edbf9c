{-# LANGUAGE ForeignFunctionInterface #-}
module Main (main) where

import Foreign.C
import Foreign.C.Error (throwErrnoIfMinus1_)
import Foreign.C.String (withCString)
import Foreign.C.Types (CDouble (..), CInt (..), CSize (..))
import Foreign.ForeignPtr
import Foreign.Marshal (free)
import Foreign.Marshal.Alloc (alloca)
import Foreign.Marshal.Array (peekArray, withArrayLen)
import Foreign.Marshal.Error (throwIfNull)
import Foreign.Marshal.Pool (pooledNew, withPool)
import Foreign.Marshal.Utils (new, toBool)
import Foreign.Ptr
import Foreign.StablePtr
import Foreign.Storable

type Comparison = Ptr CInt -> Ptr CInt -> IO CInt

newtype Descriptor = Descriptor CInt

foreign import ccall "math.h sin" sine :: CDouble -> CDouble
foreign import ccall unsafe "string.h strlen" stringLength :: CString -> IO CSize
foreign import ccall safe "stdlib.h qsort" quickSort :: Ptr CInt -> CSize -> CSize -> FunPtr Comparison -> IO ()
foreign import ccall "wrapper" wrap :: Comparison -> IO (FunPtr Comparison)
foreign import ccall "dynamic" call :: FunPtr (Double -> Double) -> Double -> Double
foreign import ccall "math.h &cos" cosine :: FunPtr (Double -> Double)
foreign import ccall isatty :: Descriptor -> IO CInt
foreign export ccall triple :: Int -> Int

triple n = 3 * n

difference p q = (-) <$> peek p <*> peek q

sortInC xs = withArrayLen xs $ \n buffer -> do
  order <- wrap difference
  quickSort buffer (fromIntegral n) (fromIntegral (sizeOf (head xs))) order
  freeHaskellFunPtr order
  peekArray n buffer

roundTrip x = alloca (\p -> poke p x >> peek p)

main = do
  print (sine 1, call cosine 0)
  withCString "hello" stringLength >>= print
  sortInC [3, 1, 2] >>= print
  throwErrnoIfMinus1_ "isatty" (isatty (Descriptor 0))
  throwIfNull "new" (new 'x') >>= free
  cell <- mallocForeignPtr
  withForeignPtr cell (`poke` toBool 1)
  newStablePtr "kept" >>= deRefStablePtr >>= putStrLn
  withPool (\pool -> pooledNew pool True >>= peek) >>= roundTrip >>= print
