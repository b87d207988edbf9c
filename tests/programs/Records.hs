module Records where

import Data.List (sortOn)
import Data.Maybe (listToMaybe, mapMaybe)
import Data.Ord (Down (..))

data Grade = Fail | Pass | Merit deriving (Eq, Ord, Show, Read, Enum, Bounded)

data Person
  = Student { name :: String, age :: !Int, marks :: [(String, Double)] }
  | Teacher { name :: String, age :: !Int, courses :: [String], mentor :: Maybe Person }
  deriving (Eq, Show)

data Tagged tag a = Tagged { tag :: tag, value, spare :: a }

ada = Student { name = "Ada", age = 20, marks = [("logic", 9.5), ("algebra", 7)] }

bob :: Person
bob = Teacher "Bob" 51 ["logic"] Nothing

birthday p = p { age = age p + 1 }

isStudent Student {} = True
isStudent _ = False

average :: Person -> Maybe Double
average Student { marks = [] } = Nothing
average Student { marks = ms } = Just (sum (map snd ms) / fromIntegral (length ms))
average _ = Nothing

grade mark | mark >= 8 = Merit
           | mark >= 5.5 = Pass
           | otherwise = minBound

enrol course p@(Student { marks = ms }) = p { marks = (course, 0) : ms }
enrol course p = p { courses = course : courses p }

best :: [Person] -> Maybe String
best = fmap name . listToMaybe . sortOn (Down . average) . filter isStudent

histogram people = [(g, length (filter (== g) grades)) | g <- [minBound .. maxBound]]
  where grades = map grade (mapMaybe average people)

retag t x = x { tag = t }

convert f x = x { value = f (value x), spare = f (spare x) }
