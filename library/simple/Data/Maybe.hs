-- Another name for Maybe.
module Data.Maybe (module Maybe) where

import Prelude ()
import Maybe
