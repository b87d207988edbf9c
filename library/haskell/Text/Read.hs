{-# INTERNAL Prelude #-}
module Text.Read
  ( Lexeme(..), Prec, Read(..), ReadPrec, ReadS, choice, get, lex, lexP, lift, look, minPrec,
    parens, pfail, prec, read, readEither, readListDefault, readListPrecDefault, readMaybe,
    readP_to_Prec, readParen, readPrec_to_P, readPrec_to_S, reads, readS_to_Prec, reset, step,
    (+++), (<++)
  ) where

import Prelude (Char, Either, Eq, Maybe, Read(..), ReadS, Show, String, lex, read, readParen, reads)
import Text.ParserCombinators.ReadPrec
  ( Prec, ReadPrec, choice, get, lift, look, minPrec, pfail, prec, readP_to_Prec, readPrec_to_P,
    readPrec_to_S, readS_to_Prec, reset, step, (+++), (<++)
  )

data Lexeme
  = Char Char
  | String String
  | Punc String
  | Ident String
  | Symbol String
  | Number Number
  | EOF
data Number

lexP :: ReadPrec Lexeme
parens :: ReadPrec a -> ReadPrec a
readEither :: Read a => String -> Either String a
readListDefault :: Read a => ReadS [a]
readListPrecDefault :: Read a => ReadPrec [a]
readMaybe :: Read a => String -> Maybe a

instance Eq Lexeme
instance Read Lexeme
instance Show Lexeme

instance Eq Number
instance Show Number
