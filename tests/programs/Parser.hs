module Parser where

import Control.Applicative
import Data.Char (isDigit, isSpace)
import Data.Functor (($>))

newtype Parser a = Parser { runParser :: String -> Maybe (a, String) }

instance Functor Parser where
  fmap f p = Parser $ \input -> case runParser p input of
    Nothing        -> Nothing
    Just (x, rest) -> Just (f x, rest)

instance Applicative Parser where
  pure x = Parser (\input -> Just (x, input))
  pf <*> px = pf >>= \f -> fmap f px

instance Monad Parser where
  p >>= k = Parser $ \input -> do
    (x, rest) <- runParser p input
    runParser (k x) rest

instance Alternative Parser where
  empty = Parser (const Nothing)
  p <|> q = Parser (\input -> runParser p input <|> runParser q input)

satisfy :: (Char -> Bool) -> Parser Char
satisfy ok = Parser next
  where next (c:cs) | ok c = Just (c, cs)
        next _ = Nothing

token p = p <* many (satisfy isSpace)

symbol c = token (satisfy (== c))

number :: Parser Integer
number = token (read <$> some (satisfy isDigit))

chainLeft p op = p >>= rest
  where rest x = (do { f <- op; y <- p; rest (f x y) }) <|> pure x

expression, term, factor :: Parser Integer
expression = term `chainLeft` (symbol '+' $> (+) <|> symbol '-' $> (-))
term = factor `chainLeft` ((*) <$ symbol '*' <|> div <$ symbol '/')
factor = number <|> symbol '(' *> expression <* symbol ')'

separated p sep = liftA2 (:) p (many (sep *> p)) <|> pure []

calculate text = case runParser expression text of
  Just (n, "") -> Right n
  Just (_, rest) -> Left ("unexpected " ++ rest)
  Nothing -> Left "no parse"
