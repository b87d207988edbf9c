-- Haskell 98's module.
module Time
  ( ClockTime, Month(..), Day(..), CalendarTime(..), TimeDiff(..), getClockTime, addToClockTime,
    diffClockTimes, toCalendarTime, toUTCTime, toClockTime, calendarTimeToString, formatCalendarTime
  ) where

import Prelude
import Data.Ix (Ix)
import Locale (TimeLocale)

data ClockTime

data Month = January | February | March | April | May | June | July | August | September | October
  | November | December

data Day = Sunday | Monday | Tuesday | Wednesday | Thursday | Friday | Saturday

data CalendarTime = CalendarTime
  { ctYear :: Int,
    ctMonth :: Month,
    ctDay, ctHour, ctMin, ctSec :: Int,
    ctPicosec :: Integer,
    ctWDay :: Day,
    ctYDay :: Int,
    ctTZName :: String,
    ctTZ :: Int,
    ctIsDST :: Bool
  }

data TimeDiff = TimeDiff {tdYear, tdMonth, tdDay, tdHour, tdMin, tdSec :: Int, tdPicosec :: Integer}

getClockTime :: IO ClockTime
addToClockTime :: TimeDiff -> ClockTime -> ClockTime
diffClockTimes :: ClockTime -> ClockTime -> TimeDiff
toCalendarTime :: ClockTime -> IO CalendarTime
toUTCTime :: ClockTime -> CalendarTime
toClockTime :: CalendarTime -> ClockTime
calendarTimeToString :: CalendarTime -> String
formatCalendarTime :: TimeLocale -> String -> CalendarTime -> String

instance Eq ClockTime
instance Ord ClockTime
instance Show ClockTime

instance Bounded Month
instance Enum Month
instance Eq Month
instance Ix Month
instance Ord Month
instance Read Month
instance Show Month
instance Bounded Day
instance Enum Day
instance Eq Day
instance Ix Day
instance Ord Day
instance Read Day
instance Show Day

instance Eq CalendarTime
instance Ord CalendarTime
instance Read CalendarTime
instance Show CalendarTime
instance Eq TimeDiff
instance Ord TimeDiff
instance Read TimeDiff
instance Show TimeDiff
