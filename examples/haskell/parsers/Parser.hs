-- | The parser combinators of Heeren's thesis (Fig. 9.2). Parser.type scripts their error messages.
module Parser where

import Prelude hiding ((<$), (<$>), (<*), (<*>))

infixl 7 <$>, <$
infixl 6 <*>, <*
infixr 4 <|>

-- | From symbols of type s to each possible result, with the symbols that it leaves.
type Parser s a = [s] -> [(a, [s])]

succeed :: a -> Parser s a
succeed x input = [(x, input)]

(<$>) :: (a -> b) -> Parser s a -> Parser s b
f <$> p = succeed f <*> p

(<*>) :: Parser s (a -> b) -> Parser s a -> Parser s b
(p <*> q) input = [(f x, rest) | (f, middle) <- p input, (x, rest) <- q middle]

(<|>) :: Parser s a -> Parser s a -> Parser s a
(p <|> q) input = p input ++ q input

(<$) :: a -> Parser s b -> Parser s a
x <$ p = const x <$> p

(<*) :: Parser s a -> Parser s b -> Parser s a
p <* q = const <$> p <*> q

sym :: (s -> s -> Bool) -> s -> Parser s s
sym same wanted (next : rest) | same wanted next = [(next, rest)]
sym _ _ _ = []

tok :: (s -> s -> Bool) -> [s] -> Parser s [s]
tok same = foldr (\wanted rest -> (:) <$> sym same wanted <*> rest) (succeed [])

option :: Parser s a -> a -> Parser s a
option p x = p <|> succeed x

many :: Parser s a -> Parser s [a]
many p = option ((:) <$> p <*> many p) []

symbol :: Char -> Parser Char Char
symbol = sym (==)

token :: String -> Parser Char String
token = tok (==)
