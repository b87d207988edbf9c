-- Haskell 98's module.
module Locale (TimeLocale(..), defaultTimeLocale) where

import Prelude

data TimeLocale = TimeLocale
  { wDays, months :: [(String, String)],
    amPm :: (String, String),
    dateTimeFmt, dateFmt, timeFmt, time12Fmt :: String
  }

defaultTimeLocale :: TimeLocale

instance Eq TimeLocale
instance Ord TimeLocale
instance Show TimeLocale
