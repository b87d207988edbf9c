-- Haskell 98's module, with today's types.
module Maybe
  ( isJust, isNothing, fromJust, fromMaybe, listToMaybe, maybeToList, catMaybes, mapMaybe,
    Maybe(..), maybe
  ) where

import Prelude
import Data.Maybe
  ( isJust, isNothing, fromJust, fromMaybe, listToMaybe, maybeToList, catMaybes, mapMaybe
  )
