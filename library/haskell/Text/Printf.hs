{-# LANGUAGE FunctionalDependencies #-}
module Text.Printf
  ( FieldFormat(..), FieldFormatter, FormatAdjustment(..), FormatParse(..), FormatSign(..),
    HPrintfType, IsChar(..), ModifierParser, PrintfArg(..), PrintfType, errorBadArgument,
    errorBadFormat, errorMissingArgument, errorShortFormat, formatChar, formatInt, formatInteger,
    formatRealFloat, formatString, hPrintf, perror, printf, vFmt
  ) where

import Prelude
  ( Bool, Bounded, Char, Double, Float, Int, Integer, Integral, IO, Maybe, RealFloat, ShowS, String,
    Word
  )
import Data.Int (Int16, Int32, Int64, Int8)
import Data.Word (Word16, Word32, Word64, Word8)
import Numeric.Natural (Natural)
import System.IO (Handle)

data FieldFormat
  = FieldFormat
    { fmtWidth :: Maybe Int,
      fmtPrecision :: Maybe Int,
      fmtAdjust :: Maybe FormatAdjustment,
      fmtSign :: Maybe FormatSign,
      fmtAlternate :: Bool,
      fmtModifiers :: String,
      fmtChar :: Char
    }
type FieldFormatter = FieldFormat -> ShowS
data FormatAdjustment = LeftAdjust | ZeroPad
data FormatParse = FormatParse {fpModifiers :: String, fpChar :: Char, fpRest :: String}
data FormatSign = SignPlus | SignSpace
type ModifierParser = String -> FormatParse

class HPrintfType t

class IsChar c where
  toChar :: c -> Char
  fromChar :: Char -> c

-- Stands for GHC's `a ~ ()`.
class IsUnit a | -> a

class PrintfArg a where
  formatArg :: a -> FieldFormatter
  parseFormat :: a -> ModifierParser
  {-# MINIMAL formatArg #-}

class PrintfType t

errorBadArgument, errorMissingArgument, errorShortFormat :: a
errorBadFormat :: Char -> a
formatChar :: Char -> FieldFormatter
formatInt :: (Integral a, Bounded a) => a -> FieldFormatter
formatInteger :: Integer -> FieldFormatter
formatRealFloat :: RealFloat a => a -> FieldFormatter
formatString :: IsChar a => [a] -> FieldFormatter
hPrintf :: HPrintfType r => Handle -> String -> r
perror :: String -> a
printf :: PrintfType r => String -> r
vFmt :: Char -> FieldFormat -> FieldFormat

instance (PrintfArg a, HPrintfType r) => HPrintfType (a -> r)
instance (PrintfArg a, PrintfType r) => PrintfType (a -> r)

instance IsChar Char
instance PrintfArg Char

instance PrintfArg Double

instance PrintfArg Float

instance IsUnit ()
instance IsUnit a => HPrintfType (IO a)
instance IsUnit a => PrintfType (IO a)

instance PrintfArg Int

instance PrintfArg Int16

instance PrintfArg Int32

instance PrintfArg Int64

instance PrintfArg Int8

instance PrintfArg Integer

instance PrintfArg Natural

instance PrintfArg Word

instance PrintfArg Word16

instance PrintfArg Word32

instance PrintfArg Word64

instance PrintfArg Word8

instance IsChar c => PrintfArg [c]
instance IsChar c => PrintfType [c]
