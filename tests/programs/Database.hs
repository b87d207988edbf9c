module Database where

import Data.List
import Data.Maybe

type Field = String
type Row = [Field]
type Table = [Row]

books :: Table
books = [ ["title", "author", "year"]
        , ["Emma", "Austen", "1815"]
        , ["Dracula", "Stoker", "1897"]
        ]

column :: Field -> Table -> Int
column field (header:_) = fromMaybe (error ("no column " ++ field)) (elemIndex field header)

project :: [Field] -> Table -> Table
project fields table = map pick table
  where pick row = [row !! column f table | f <- fields]

select :: Field -> (Field -> Bool) -> Table -> Table
select field ok table = head table : filter (\row -> ok (row !! column field table)) (tail table)

joinOn :: Field -> Table -> Table -> Table
joinOn field left right = (head left ++ delete field (head right)) : matches
  where
    i = column field left
    j = column field right
    matches = [a ++ take j b ++ drop (j + 1) b | a <- tail left, b <- tail right, a !! i == b !! j]

widths table = map (maximum . map length) (transpose table)

pad width text = text ++ replicate (width - length text) ' '

rule :: [Int] -> String
rule ws = '+' : concatMap (\w -> replicate w '-' ++ "+") ws

writeRow ws row = "|" ++ concat (intersperse "|" (zipWith pad ws row)) ++ "|"

writeTable :: Table -> String
writeTable table = unlines ([line, writeRow ws (head table), line] ++ map (writeRow ws) (tail table) ++ [line])
  where ws = widths table
        line = rule ws

victorian = project ["title"] (select "year" (\y -> read y > 1836) books)
