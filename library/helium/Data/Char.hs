-- Another name for Char.
module Data.Char (module Char) where

import Prelude ()
import Char
