module Main where

import Control.Monad (foldM)
import Data.Map as Map (fromList, (!))
import qualified Shop.Money as Money
import Shop.Stock hiding (restock)

shelves :: Stock
shelves = Map.fromList (zip [1 ..] [Article "tea" (euros 2.5) 10, Article "pot" (Money.Cents 1999) 1])

restock = "Tuesday"

bill order = net <> percent 21 net
  where net = mconcat [n Money.*$ price (shelves ! code) | (code, n) <- order]

pieces order = getSum (foldMap (Sum . snd) order)

explain (Unknown code) = "no article " ++ show code
explain (SoldOut name) = name ++ " is back on " ++ Main.restock

checkout :: [(Int, Int)] -> IO ()
checkout order = case foldM reserve shelves order of
  Left problem -> putStrLn (explain problem)
  Right rest -> do
    putStrLn (show (pieces order) ++ " pieces: " ++ show (bill order))
    print (worth rest)

main = mapM_ checkout [[(1, 2), (2, 1)], [(2, 2)], [(3, 1)]]
