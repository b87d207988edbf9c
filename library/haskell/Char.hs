-- Haskell 98's module, with today's types.
module Char
  ( isAscii, isLatin1, isControl, isPrint, isSpace, isUpper, isLower, isAlpha, isDigit, isOctDigit,
    isHexDigit, isAlphaNum, digitToInt, intToDigit, toUpper, toLower, ord, chr, readLitChar,
    showLitChar, lexLitChar, Char, String
  ) where

import Prelude
import Data.Char
  ( isAscii, isLatin1, isControl, isPrint, isSpace, isUpper, isLower, isAlpha, isDigit, isOctDigit,
    isHexDigit, isAlphaNum, digitToInt, intToDigit, toUpper, toLower, ord, chr, readLitChar,
    showLitChar, lexLitChar
  )
