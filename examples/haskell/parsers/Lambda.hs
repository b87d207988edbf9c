-- | The program of Fig. 9.1 in Heeren's thesis. It is ill typed: the last <* should be <*>.
module Lambda where

import Parser
import Prelude hiding ((<$), (<$>), (<*), (<*>))

data Token = Key String | Varid String
data Expr = Lambda Patterns Expr | Variable String
type Patterns = [Pattern]
type Pattern = String

pExpr :: Parser Token Expr
pExpr = pAndPrioExpr
    <|> Lambda <$  pKey "\\"
               <*> many pVarid
               <*  pKey "->"
               <*  pExpr

pAndPrioExpr :: Parser Token Expr
pAndPrioExpr = Variable <$> pVarid

pKey :: String -> Parser Token String
pKey wanted (Key key : rest) | key == wanted = [(key, rest)]
pKey _ _ = []

pVarid :: Parser Token Pattern
pVarid (Varid name : rest) = [(name, rest)]
pVarid _ = []
