-- A Prelude without classes: each operation has one name for each type that it works on.
module Prelude
  ( Bool(..), Char, Either(..), Float, Int, IO, IOError, Maybe(..), Ordering(..), Double, FilePath,
    Integer, String, (+), (-), (*), (/), (^), div, mod, quot, rem, gcd, lcm, max, min, subtract,
    divMod, quotRem, negate, abs, signum, succ, pred, even, odd, (==), (/=), (<), (<=), (>), (>=),
    compare, enumFrom, enumFromThen, enumFromTo, enumFromThenTo, (+.), (-.), (*.), (/.), (**.),
    logBase, atan2, (^.), negateFloat, absFloat, recip, sqrt, exp, log, sin, cos, tan, asin, acos,
    atan, pi, (==.), (/=.), (<.), (<=.), (>.), (>=.), signumFloat, truncate, round, ceiling, floor,
    intToFloat, eqBool, eqChar, eqFloat, eqInt, eqString, eqList, eqMaybe, eqTuple2, ordBool,
    ordChar, ordFloat, ordInt, ordString, ordList, showBool, showChar, showFloat, showInt,
    showOrdering, showString, showUnit, showList, showMaybe, showEither, showTuple2, showTuple3,
    readInt, readFloat, id, const, (.), flip, ($), ($!), seq, until, asTypeOf, error, undefined,
    (&&), (||), not, otherwise, maybe, either, fst, snd, curry, uncurry, ord, chr, isAlpha,
    isAlphaNum, isDigit, isLower, isSpace, isUpper, toLower, toUpper, lines, words, unlines,
    unwords, map, (++), concat, concatMap, filter, takeWhile, dropWhile, head, last, tail, init,
    reverse, cycle, null, length, (!!), foldl, foldr, foldl1, foldr1, scanl, scanr, scanl1, scanr1,
    iterate, repeat, replicate, take, drop, splitAt, span, break, and, or, any, all, zip, zip3,
    zipWith, zipWith3, unzip, unzip3, elem, notElem, elemBy, notElemBy, lookup, lookupBy, sum,
    product, maximum, minimum, sumFloat, productFloat, putChar, putStr, putStrLn, getChar, getLine,
    getContents, interact, readFile, writeFile, appendFile, ioError, userError, catch, print,
    return, fail, (>>=), (>>), (=<<), mapM, mapM_, sequence, sequence_
  ) where

infixr 9 .
infixr 8 ^, ^., **.
infixl 7 *, /, *., /., `quot`, `rem`, `div`, `mod`
infixl 6 +, -, +., -.
infixr 5 ++
infix 4 ==, /=, <, <=, >=, >, ==., /=., <., <=., >=., >., `elem`, `notElem`
infixr 3 &&
infixr 2 ||
infixl 1 >>, >>=
infixr 1 =<<
infixr 0 $, $!, `seq`

data Bool = False | True
data Char
data Either a b = Left a | Right b
data Float
data Int
data IO a
data IOError
data Maybe a = Nothing | Just a
data Ordering = LT | EQ | GT
type Double = Float
type FilePath = String
type Integer = Int
type String = [Char]

-- Int
(+), (-), (*), (/), (^), div, mod, quot, rem, gcd, lcm, max, min, subtract :: Int -> Int -> Int
divMod, quotRem :: Int -> Int -> (Int, Int)
negate, abs, signum, succ, pred :: Int -> Int
even, odd :: Int -> Bool
(==), (/=), (<), (<=), (>), (>=) :: Int -> Int -> Bool
compare :: Int -> Int -> Ordering
enumFrom :: Int -> [Int]
enumFromThen, enumFromTo :: Int -> Int -> [Int]
enumFromThenTo :: Int -> Int -> Int -> [Int]

-- Float
(+.), (-.), (*.), (/.), (**.), logBase, atan2 :: Float -> Float -> Float
(^.) :: Float -> Int -> Float
negateFloat, absFloat, recip, sqrt, exp, log, sin, cos, tan, asin, acos, atan :: Float -> Float
pi :: Float
(==.), (/=.), (<.), (<=.), (>.), (>=.) :: Float -> Float -> Bool
signumFloat, truncate, round, ceiling, floor :: Float -> Int
intToFloat :: Int -> Float

-- Equality and order
eqBool :: Bool -> Bool -> Bool
eqChar :: Char -> Char -> Bool
eqFloat :: Float -> Float -> Bool
eqInt :: Int -> Int -> Bool
eqString :: String -> String -> Bool
eqList :: (a -> a -> Bool) -> [a] -> [a] -> Bool
eqMaybe :: (a -> a -> Bool) -> Maybe a -> Maybe a -> Bool
eqTuple2 :: (a -> a -> Bool) -> (b -> b -> Bool) -> (a, b) -> (a, b) -> Bool
ordBool :: Bool -> Bool -> Ordering
ordChar :: Char -> Char -> Ordering
ordFloat :: Float -> Float -> Ordering
ordInt :: Int -> Int -> Ordering
ordString :: String -> String -> Ordering
ordList :: (a -> a -> Ordering) -> [a] -> [a] -> Ordering

-- Showing and reading
showBool :: Bool -> String
showChar :: Char -> String
showFloat :: Float -> String
showInt :: Int -> String
showOrdering :: Ordering -> String
showString :: String -> String
showUnit :: () -> String
showList :: (a -> String) -> [a] -> String
showMaybe :: (a -> String) -> Maybe a -> String
showEither :: (a -> String) -> (b -> String) -> Either a b -> String
showTuple2 :: (a -> String) -> (b -> String) -> (a, b) -> String
showTuple3 :: (a -> String) -> (b -> String) -> (c -> String) -> (a, b, c) -> String
readInt :: String -> Int
readFloat :: String -> Float

-- Functions, Booleans and tuples
id :: a -> a
const :: a -> b -> a
(.) :: (b -> c) -> (a -> b) -> a -> c
flip :: (a -> b -> c) -> b -> a -> c
($), ($!) :: (a -> b) -> a -> b
seq :: a -> b -> b
until :: (a -> Bool) -> (a -> a) -> a -> a
asTypeOf :: a -> a -> a
error :: String -> a
undefined :: a
(&&), (||) :: Bool -> Bool -> Bool
not :: Bool -> Bool
otherwise :: Bool
maybe :: b -> (a -> b) -> Maybe a -> b
either :: (a -> c) -> (b -> c) -> Either a b -> c
fst :: (a, b) -> a
snd :: (a, b) -> b
curry :: ((a, b) -> c) -> a -> b -> c
uncurry :: (a -> b -> c) -> (a, b) -> c

-- Characters and strings
ord :: Char -> Int
chr :: Int -> Char
isAlpha, isAlphaNum, isDigit, isLower, isSpace, isUpper :: Char -> Bool
toLower, toUpper :: Char -> Char
lines, words :: String -> [String]
unlines, unwords :: [String] -> String

-- Lists
map :: (a -> b) -> [a] -> [b]
(++) :: [a] -> [a] -> [a]
concat :: [[a]] -> [a]
concatMap :: (a -> [b]) -> [a] -> [b]
filter, takeWhile, dropWhile :: (a -> Bool) -> [a] -> [a]
head, last :: [a] -> a
tail, init, reverse, cycle :: [a] -> [a]
null :: [a] -> Bool
length :: [a] -> Int
(!!) :: [a] -> Int -> a
foldl :: (b -> a -> b) -> b -> [a] -> b
foldr :: (a -> b -> b) -> b -> [a] -> b
foldl1, foldr1 :: (a -> a -> a) -> [a] -> a
scanl :: (b -> a -> b) -> b -> [a] -> [b]
scanr :: (a -> b -> b) -> b -> [a] -> [b]
scanl1, scanr1 :: (a -> a -> a) -> [a] -> [a]
iterate :: (a -> a) -> a -> [a]
repeat :: a -> [a]
replicate :: Int -> a -> [a]
take, drop :: Int -> [a] -> [a]
splitAt :: Int -> [a] -> ([a], [a])
span, break :: (a -> Bool) -> [a] -> ([a], [a])
and, or :: [Bool] -> Bool
any, all :: (a -> Bool) -> [a] -> Bool
zip :: [a] -> [b] -> [(a, b)]
zip3 :: [a] -> [b] -> [c] -> [(a, b, c)]
zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
zipWith3 :: (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]
unzip :: [(a, b)] -> ([a], [b])
unzip3 :: [(a, b, c)] -> ([a], [b], [c])
elem, notElem :: Int -> [Int] -> Bool
elemBy, notElemBy :: (a -> a -> Bool) -> a -> [a] -> Bool
lookup :: Int -> [(Int, b)] -> Maybe b
lookupBy :: (a -> a -> Bool) -> a -> [(a, b)] -> Maybe b
sum, product, maximum, minimum :: [Int] -> Int
sumFloat, productFloat :: [Float] -> Float

-- Input and output
putChar :: Char -> IO ()
putStr, putStrLn :: String -> IO ()
getChar :: IO Char
getLine, getContents :: IO String
interact :: (String -> String) -> IO ()
readFile :: FilePath -> IO String
writeFile, appendFile :: FilePath -> String -> IO ()
ioError :: IOError -> IO a
userError :: String -> IOError
catch :: IO a -> (IOError -> IO a) -> IO a
print :: (a -> String) -> a -> IO ()
return :: a -> IO a
fail :: String -> IO a
(>>=) :: IO a -> (a -> IO b) -> IO b
(>>) :: IO a -> IO b -> IO b
(=<<) :: (a -> IO b) -> IO a -> IO b
mapM :: (a -> IO b) -> [a] -> IO [b]
mapM_ :: (a -> IO b) -> [a] -> IO ()
sequence :: [IO a] -> IO [a]
sequence_ :: [IO a] -> IO ()
