module Html where

import Data.Char (isSpace, toUpper)
import Data.List (isPrefixOf)

type Attribute = (String, String)

data Html = Text String | Element String [Attribute] [Html]

escape :: String -> String
escape = concatMap replace
  where
    replace '<' = "&lt;"
    replace '&' = "&amp;"
    replace c = [c]

attribute :: Attribute -> String
attribute (key, val) = ' ' : key ++ "=" ++ show val

layout :: Int -> Html -> [String]
layout depth (Text text) = [indent depth (escape text)]
layout depth (Element tag attributes children) =
  [indent depth ("<" ++ map toUpper tag ++ concatMap attribute attributes ++ ">")]
    ++ concat (map (layout (depth + 2)) children)
    ++ [indent depth ("</" ++ tag ++ ">")]

indent n line = replicate n ' ' ++ line

link url text = Element "a" [("href", url)] [Text text]

bullets :: [Html] -> Html
bullets items = Element "ul" [] [Element "li" [] [item] | item <- items]

colouredTable colour rows = Element "table" [("bgcolor", colour), ("border", "1")] (map row rows)
  where row cells = Element "tr" [] (map cell cells)
        cell text = Element "td" [] [Text text]

links :: Html -> [String]
links (Element "a" attributes _) = [url | ("href", url) <- attributes, "http" `isPrefixOf` url]
links (Element _ _ children) = concatMap links children
links _ = []

size (Text text) = length (filter (not . isSpace) text)
size (Element _ _ children) = sum (map size children)

save :: FilePath -> Html -> IO ()
save path page = writeFile path (unlines (layout 0 page))
