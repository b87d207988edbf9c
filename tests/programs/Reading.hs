module Reading where

import Data.Char (isAlpha, isDigit)
import Text.ParserCombinators.ReadP as P
import Text.ParserCombinators.ReadPrec (lift)
import Text.Read (Lexeme (Ident), Read (..), lexP, parens, prec, step)
import Text.Show (showListWith)
import Text.Show.Functions ()

data Sexp = Atom String | Whole Int | List [Sexp]

instance Show Sexp where
  showsPrec _ (Atom name) = showString name
  showsPrec d (Whole n) = showsPrec d n
  showsPrec _ (List items) = showParen True (foldr (.) id (spaced (map shows items)))
    where spaced (a : rest@(_ : _)) = a : showChar ' ' : spaced rest
          spaced short = short
  showList = showListWith shows

sexp = skipSpaces >> choice [atom, whole, list]
  where
    atom = Atom <$> munch1 isAlpha
    whole = Whole . read <$> munch1 isDigit
    list = List <$> between (char '(') (skipSpaces >> char ')') (P.many sexp)

instance Read Sexp where
  readPrec = lift sexp

data Peano = Z | S Peano

instance Read Peano where
  readPrec = parens $ prec 10 $ do
    Ident word <- lexP
    if word == "Z" then return Z else fmap S (step readPrec)

data Interval a = a :.. a

instance Read a => Read (Interval a) where
  readsPrec d = readParen (d > 5) $ \text ->
    [(low :.. high, rest) | (low, t) <- readsPrec 6 text, ("..", u) <- lex t, (high, rest) <- readsPrec 6 u]

complete parser text = [x | (x, "") <- readP_to_S (parser <* eof) text]

escapes = "tab\t, bell\a, \1234\&5, \x41\o101\SOH\^A and a \
          \gap" ++ ['\'', '\\', '\DEL'] ++ show not
