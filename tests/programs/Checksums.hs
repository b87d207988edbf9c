{-# LANGUAGE BangPatterns #-}
module Checksums where

import Data.Bits
import Data.Char (digitToInt, intToDigit, ord)
import Data.Int
import Data.List (foldl')
import Data.Word
import Numeric (readHex, showIntAtBase)
import Numeric.Natural

bytes :: String -> [Word8]
bytes = map (fromIntegral . ord)

crc :: [Word8] -> Word32
crc = complement . foldl' byte 0xFFFFFFFF
  where
    byte !acc b = iterate turn (acc `xor` fromIntegral b) !! 8
    turn c | testBit c 0 = shiftR c 1 `xor` 0xEDB88320
           | otherwise = shiftR c 1

adler xs = go 1 0 xs
  where
    go !a !b [] = b `shiftL` 16 .|. a :: Word32
    go !a !b (x:rest) = let !a' = (a + fromIntegral x) `mod` 65521 in go a' ((b + a') `mod` 65521) rest

gray n = n `xor` (n `shiftR` 1)

parity w = odd (popCount (w .&. 0o377))

luhn :: String -> Bool
luhn number = sum (zipWith ($) (cycle [id, double]) (reverse (map digitToInt number))) `mod` 10 == 0
  where double d = uncurry (+) ((2 * d) `divMod` 10)

binary n = showIntAtBase 2 intToDigit n ""

fromHex :: String -> Maybe Natural
fromHex text = case readHex text of
  [(n, "")] -> Just n
  _ -> Nothing

random :: Int64 -> [Int16]
random = map (fromIntegral . (`shiftR` 33)) . iterate (\s -> s * 6364136223846793005 + 1)
