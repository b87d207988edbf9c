-- Each definition has one mistake. Try `helium check`, `helium explain` and `helium fix` on this file.
module Mistakes where

initial :: String -> String
initial name = if null name then '?' else take 1 name

total :: [Int] -> Int
total = foldr 0 (+)

countWords :: String -> Int
countWords text = length words text
