{-# INTERNAL Prelude #-}
module Text.ParserCombinators.ReadPrec
  ( Prec, ReadPrec, choice, get, lift, look, minPrec, pfail, prec, readP_to_Prec, readPrec_to_P,
    readPrec_to_S, readS_to_Prec, reset, step, (+++), (<++)
  ) where

import Prelude (Applicative, Char, Functor, Int, Monad, MonadFail, ReadPrec, ReadS, String)
import Control.Applicative (Alternative)
import Control.Monad (MonadPlus)
import Text.ParserCombinators.ReadP (ReadP)

type Prec = Int

choice :: [ReadPrec a] -> ReadPrec a
get :: ReadPrec Char
lift :: ReadP a -> ReadPrec a
look :: ReadPrec String
minPrec :: Int
pfail :: ReadPrec a
prec :: Prec -> ReadPrec a -> ReadPrec a
readP_to_Prec :: (Int -> ReadP a) -> ReadPrec a
readPrec_to_P :: ReadPrec a -> Int -> ReadP a
readPrec_to_S :: ReadPrec a -> Int -> ReadS a
readS_to_Prec :: (Int -> ReadS a) -> ReadPrec a
reset, step :: ReadPrec a -> ReadPrec a
(+++), (<++) :: ReadPrec a -> ReadPrec a -> ReadPrec a

instance Alternative ReadPrec
instance Applicative ReadPrec
instance Functor ReadPrec
instance Monad ReadPrec
instance MonadFail ReadPrec
instance MonadPlus ReadPrec
