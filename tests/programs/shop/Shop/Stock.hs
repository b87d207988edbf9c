module Shop.Stock (module Shop.Stock, module Shop.Money) where

import Data.Map (Map)
import qualified Data.Map as Map
import Shop.Money

data Article = Article { title :: String, price :: Money, available :: Int }

type Stock = Map Int Article

data Problem = Unknown Int | SoldOut String deriving (Eq, Show)

restock n = Map.adjust (\article -> article { available = available article + n })

reserve :: Stock -> (Int, Int) -> Either Problem Stock
reserve stock (code, n) = case Map.lookup code stock of
  Nothing -> Left (Unknown code)
  Just article
    | available article < n -> Left (SoldOut (title article))
    | otherwise -> Right (restock (-n) code stock)

worth stock = foldMap (\article -> available article *$ price article) stock
