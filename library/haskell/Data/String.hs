{-# LANGUAGE FunctionalDependencies #-}
module Data.String (IsString(..), String, lines, unlines, unwords, words) where

import Prelude (Char, String, lines, unlines, unwords, words)

class IsString a where
  fromString :: String -> a

-- Stands for GHC's `a ~ Char`.
class IsCharacter a | -> a

instance IsCharacter Char
instance IsCharacter a => IsString [a]
