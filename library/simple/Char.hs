-- More functions on characters.
module Char
  ( Char, String, ord, chr, isAlpha, isAlphaNum, isDigit, isLower, isSpace, isUpper, toLower,
    toUpper, isAscii, isLatin1, isControl, isPrint, isOctDigit, isHexDigit, digitToInt, intToDigit,
    showLitChar, readLitChar, lexLitChar
  ) where

import Prelude

isAscii, isLatin1, isControl, isPrint, isOctDigit, isHexDigit :: Char -> Bool
digitToInt :: Char -> Int
intToDigit :: Int -> Char
showLitChar :: Char -> String -> String
readLitChar :: String -> [(Char, String)]
lexLitChar :: String -> [(String, String)]
