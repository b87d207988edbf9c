-- Another name for List.
module Data.List (module List) where

import Prelude ()
import List
