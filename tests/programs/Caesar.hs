-- Breaking a shift cipher by counting letters.
module Caesar where

import Data.Char
import Data.List (elemIndex)
import Data.Maybe (fromJust)

letterCode :: Char -> Int
letterCode c = ord c - ord 'a'

codeLetter n = chr (ord 'a' + n `mod` 26)

shiftBy :: Int -> Char -> Char
shiftBy n c
  | isLower c = codeLetter (letterCode c + n)
  | isUpper c = toUpper (shiftBy n (toLower c))
  | otherwise = c

encrypt n text = map (shiftBy n) text

decrypt :: Int -> String -> String
decrypt n = encrypt (negate n)

occurrences x xs = length (filter (== x) xs)

share :: Int -> Int -> Double
share part whole = 100 * fromIntegral part / fromIntegral whole

profile :: String -> [Double]
profile text = [share (occurrences c letters) (length letters) | c <- ['a' .. 'z']]
  where letters = map toLower (filter isAlpha text)

distance seen wanted = sum [(s - w) ^ 2 / (w + 0.1) | (s, w) <- zip seen wanted]

rotate n xs = drop n xs ++ take n xs

crack :: String -> String -> String
crack sample secret = decrypt key secret
  where
    key    = fromJust (elemIndex (minimum scores) scores)
    scores = [distance (rotate n (profile secret)) (profile sample) | n <- [0 .. 25]]

vigenere key text = zipWith shiftBy (cycle (map letterCode key)) text
