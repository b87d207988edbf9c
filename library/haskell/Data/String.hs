{-# LANGUAGE FlexibleInstances #-}
module Data.String (IsString(..), String, lines, unlines, unwords, words) where

import Prelude (Char, String, lines, unlines, unwords, words)

class IsString a where
  fromString :: String -> a

instance IsString [Char]
