module Calendar where

import Data.Bool (bool)
import Data.List (transpose)

data Day = Monday | Tuesday | Wednesday | Thursday | Friday | Saturday | Sunday
  deriving (Eq, Ord, Enum, Bounded, Show)

type Year = Int
type Picture = [String]

leap :: Year -> Bool
leap y = if y `mod` 100 == 0 then y `mod` 400 == 0 else y `mod` 4 == 0

monthLengths y = [31, bool 28 29 (leap y), 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]

next d | d == maxBound = minBound
       | otherwise = succ d

firstDays :: Year -> [Day]
firstDays y = map (toEnum . (`mod` 7)) (init (scanl (+) january (monthLengths y)))
  where january = 365 * past + past `div` 4 - past `div` 100 + past `div` 400
        past = y - 1

padLeft width text = replicate (width - length text) ' ' ++ text

chunks _ [] = []
chunks n xs = take n xs : chunks n (drop n xs)

infixr 5 `above`
infixr 6 `beside`

above, beside :: Picture -> Picture -> Picture
above = (++)
beside = zipWith (++)

month :: Day -> Int -> Picture
month start days = [heading] `above` map concat (chunks 7 (take 42 cells))
  where
    heading = concat [padLeft 3 (take 2 (show d)) | d <- [Monday ..]]
    cells = map (padLeft 3) (replicate (fromEnum start) "" ++ map show [1 .. days] ++ repeat "")

year y = foldr1 above (map (foldr1 beside) (chunks 3 (zipWith month (firstDays y) (monthLengths y))))

sideways picture = transpose (reverse picture)
