module Prelude
  ( Applicative(pure, (<*>), (*>), (<*)), Bool(..), Bounded(..), Char, Double, Either(..), Enum(..),
    Eq(..), FilePath, Float, Floating(pi, exp, log, sqrt, (**), logBase, sin, cos, tan, asin, acos,
    atan, sinh, cosh, tanh, asinh, acosh, atanh), Foldable(foldMap, foldr, foldl, foldr1, foldl1,
    null, length, elem, maximum, minimum, sum, product), Fractional(..), Functor(..), Int, Integer,
    Integral(..), IO, IOError, Maybe(..), Monad(..), MonadFail(..), Monoid(..), Num(..), Ord(..),
    Ordering(..), Rational, Read(readsPrec, readList), ReadS, Real(..), RealFloat(..), RealFrac(..),
    Semigroup((<>)), Show(..), ShowS, String, Traversable(..), Word, all, and, any, appendFile,
    asTypeOf, break, concat, concatMap, const, curry, cycle, drop, dropWhile, either, error,
    errorWithoutStackTrace, even, filter, flip, fromIntegral, fst, gcd, getChar, getContents,
    getLine, head, id, init, interact, ioError, iterate, last, lcm, lex, lines, lookup, map, mapM_,
    maybe, not, notElem, odd, or, otherwise, print, putChar, putStr, putStrLn, read, readFile,
    readIO, readLn, readParen, reads, realToFrac, repeat, replicate, reverse, scanl, scanl1, scanr,
    scanr1, seq, sequence_, showChar, showParen, shows, showString, snd, span, splitAt, subtract,
    tail, take, takeWhile, uncurry, undefined, unlines, until, unwords, unzip, unzip3, userError,
    words, writeFile, zip, zip3, zipWith, zipWith3, (!!), ($), ($!), (&&), (++), (.), (<$>), (=<<),
    (^), (^^), (||)
  ) where

infixr 9 .
infixr 8 **, ^, ^^
infixl 7 `div`, `mod`, `quot`, `rem`, *, /
infixl 6 +, -
infixr 6 <>
infixr 5 ++, :|
infix 4 `elem`, `notElem`, /=, <, <=, ==, >, >=
infixl 4 *>, <$, <$>, <*, <*>
infixr 3 &&
infixr 2 ||
infixl 1 >>, >>=
infixr 1 =<<
infixr 0 `seq`, $, $!

data Bool = False | True
data Char
data Double
data Either a b = Left a | Right b
type FilePath = [Char]
data Float
data Int
data Integer
data IO a
type IOError = IOException
data IOException
data Maybe a = Nothing | Just a
data NonEmpty a = a :| [a]
data Ordering = LT | EQ | GT
data Ratio a
type Rational = Ratio Integer
data ReadPrec a
type ReadS a = String -> [(a, String)]
type ShowS = String -> String
type String = [Char]
data Word

class Functor f => Applicative f where
  pure :: a -> f a
  (<*>) :: f (a -> b) -> f a -> f b
  liftA2 :: (a -> b -> c) -> f a -> f b -> f c
  (*>) :: f a -> f b -> f b
  (<*) :: f a -> f b -> f a
  {-# MINIMAL pure, ((<*>) | liftA2) #-}

class Bounded a where
  minBound, maxBound :: a

class Enum a where
  succ, pred :: a -> a
  toEnum :: Int -> a
  fromEnum :: a -> Int
  enumFrom :: a -> [a]
  enumFromThen, enumFromTo :: a -> a -> [a]
  enumFromThenTo :: a -> a -> a -> [a]
  {-# MINIMAL toEnum, fromEnum #-}

class Eq a where
  (==), (/=) :: a -> a -> Bool
  {-# MINIMAL (==) | (/=) #-}

class Fractional a => Floating a where
  pi :: a
  exp, log, sqrt, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh :: a -> a
  log1p, expm1, log1pexp, log1mexp :: a -> a
  (**), logBase :: a -> a -> a
  {-# MINIMAL pi, exp, log, sin, cos, asin, acos, atan, sinh, cosh, asinh, acosh, atanh #-}

class Foldable t where
  fold :: Monoid m => t m -> m
  foldMap, foldMap' :: Monoid m => (a -> m) -> t a -> m
  foldr, foldr' :: (a -> b -> b) -> b -> t a -> b
  foldl, foldl' :: (b -> a -> b) -> b -> t a -> b
  foldr1, foldl1 :: (a -> a -> a) -> t a -> a
  toList :: t a -> [a]
  null :: t a -> Bool
  length :: t a -> Int
  elem :: Eq a => a -> t a -> Bool
  maximum, minimum :: Ord a => t a -> a
  sum, product :: Num a => t a -> a
  {-# MINIMAL foldMap | foldr #-}

class Num a => Fractional a where
  (/) :: a -> a -> a
  recip :: a -> a
  fromRational :: Rational -> a
  {-# MINIMAL fromRational, (recip | (/)) #-}

class Functor f where
  fmap :: (a -> b) -> f a -> f b
  (<$) :: a -> f b -> f a
  {-# MINIMAL fmap #-}

class (Real a, Enum a) => Integral a where
  quot, rem, div, mod :: a -> a -> a
  quotRem, divMod :: a -> a -> (a, a)
  toInteger :: a -> Integer
  {-# MINIMAL quotRem, toInteger #-}

class Applicative m => Monad m where
  (>>=) :: m a -> (a -> m b) -> m b
  (>>) :: m a -> m b -> m b
  return :: a -> m a
  {-# MINIMAL (>>=) #-}

class Monad m => MonadFail m where
  fail :: String -> m a

class Semigroup a => Monoid a where
  mempty :: a
  mappend :: a -> a -> a
  mconcat :: [a] -> a
  {-# MINIMAL mempty #-}

class Num a where
  (+), (-), (*) :: a -> a -> a
  negate, abs, signum :: a -> a
  fromInteger :: Integer -> a
  {-# MINIMAL (+), (*), abs, signum, fromInteger, (negate | (-)) #-}

class Eq a => Ord a where
  compare :: a -> a -> Ordering
  (<), (<=), (>), (>=) :: a -> a -> Bool
  max, min :: a -> a -> a
  {-# MINIMAL compare | (<=) #-}

class Read a where
  readsPrec :: Int -> ReadS a
  readList :: ReadS [a]
  readPrec :: ReadPrec a
  readListPrec :: ReadPrec [a]
  {-# MINIMAL readsPrec | readPrec #-}

class (Num a, Ord a) => Real a where
  toRational :: a -> Rational

class (RealFrac a, Floating a) => RealFloat a where
  floatRadix :: a -> Integer
  floatDigits, exponent :: a -> Int
  floatRange :: a -> (Int, Int)
  decodeFloat :: a -> (Integer, Int)
  encodeFloat :: Integer -> Int -> a
  significand :: a -> a
  scaleFloat :: Int -> a -> a
  isNaN, isInfinite, isDenormalized, isNegativeZero, isIEEE :: a -> Bool
  atan2 :: a -> a -> a
  {-# MINIMAL floatRadix, floatDigits, floatRange, decodeFloat, encodeFloat, isNaN, isInfinite,
      isDenormalized, isNegativeZero, isIEEE #-}

class (Real a, Fractional a) => RealFrac a where
  properFraction :: Integral b => a -> (b, a)
  truncate, round, ceiling, floor :: Integral b => a -> b
  {-# MINIMAL properFraction #-}

class Semigroup a where
  (<>) :: a -> a -> a
  sconcat :: NonEmpty a -> a
  stimes :: Integral b => b -> a -> a
  {-# MINIMAL (<>) #-}

class Show a where
  showsPrec :: Int -> a -> ShowS
  show :: a -> String
  showList :: [a] -> ShowS
  {-# MINIMAL showsPrec | show #-}

class (Functor t, Foldable t) => Traversable t where
  traverse :: Applicative f => (a -> f b) -> t a -> f (t b)
  sequenceA :: Applicative f => t (f a) -> f (t a)
  mapM :: Monad m => (a -> m b) -> t a -> m (t b)
  sequence :: Monad m => t (m a) -> m (t a)
  {-# MINIMAL traverse | sequenceA #-}

all, any :: Foldable t => (a -> Bool) -> t a -> Bool
and, or :: Foldable t => t Bool -> Bool
appendFile, writeFile :: FilePath -> String -> IO ()
asTypeOf :: a -> a -> a
break, span :: (a -> Bool) -> [a] -> ([a], [a])
concat :: Foldable t => t [a] -> [a]
concatMap :: Foldable t => (a -> [b]) -> t a -> [b]
const :: a -> b -> a
curry :: ((a, b) -> c) -> a -> b -> c
cycle, init, reverse, tail :: [a] -> [a]
drop, take :: Int -> [a] -> [a]
dropWhile, filter, takeWhile :: (a -> Bool) -> [a] -> [a]
either :: (a -> c) -> (b -> c) -> Either a b -> c
error, errorWithoutStackTrace :: String -> a
even, odd :: Integral a => a -> Bool
flip :: (a -> b -> c) -> b -> a -> c
fromIntegral :: (Integral a, Num b) => a -> b
fst :: (a, b) -> a
gcd, lcm :: Integral a => a -> a -> a
getChar :: IO Char
getContents, getLine :: IO String
head, last :: [a] -> a
id :: a -> a
interact :: (String -> String) -> IO ()
ioError :: IOError -> IO a
iterate :: (a -> a) -> a -> [a]
lex :: String -> [(String, String)]
lines, words :: String -> [String]
lookup :: Eq a => a -> [(a, b)] -> Maybe b
map :: (a -> b) -> [a] -> [b]
mapM_ :: (Foldable t, Monad m) => (a -> m b) -> t a -> m ()
maybe :: b -> (a -> b) -> Maybe a -> b
not :: Bool -> Bool
notElem :: (Foldable t, Eq a) => a -> t a -> Bool
otherwise :: Bool
print :: Show a => a -> IO ()
putChar :: Char -> IO ()
putStr, putStrLn :: String -> IO ()
read :: Read a => String -> a
readFile :: FilePath -> IO String
readIO :: Read a => String -> IO a
readLn :: Read a => IO a
readParen :: Bool -> ReadS a -> ReadS a
reads :: Read a => ReadS a
realToFrac :: (Real a, Fractional b) => a -> b
repeat :: a -> [a]
replicate :: Int -> a -> [a]
scanl :: (b -> a -> b) -> b -> [a] -> [b]
scanl1, scanr1 :: (a -> a -> a) -> [a] -> [a]
scanr :: (a -> b -> b) -> b -> [a] -> [b]
seq :: a -> b -> b
sequence_ :: (Foldable t, Monad m) => t (m a) -> m ()
showChar :: Char -> ShowS
showParen :: Bool -> ShowS -> ShowS
shows :: Show a => a -> ShowS
showString :: String -> ShowS
snd :: (a, b) -> b
splitAt :: Int -> [a] -> ([a], [a])
subtract :: Num a => a -> a -> a
uncurry :: (a -> b -> c) -> (a, b) -> c
undefined :: a
unlines, unwords :: [String] -> String
until :: (a -> Bool) -> (a -> a) -> a -> a
unzip :: [(a, b)] -> ([a], [b])
unzip3 :: [(a, b, c)] -> ([a], [b], [c])
userError :: String -> IOError
zip :: [a] -> [b] -> [(a, b)]
zip3 :: [a] -> [b] -> [c] -> [(a, b, c)]
zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
zipWith3 :: (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]
(!!) :: [a] -> Int -> a
($), ($!) :: (a -> b) -> a -> b
(&&), (||) :: Bool -> Bool -> Bool
(++) :: [a] -> [a] -> [a]
(.) :: (b -> c) -> (a -> b) -> a -> c
(<$>) :: Functor f => (a -> b) -> f a -> f b
(=<<) :: Monad m => (a -> m b) -> m a -> m b
(^) :: (Num a, Integral b) => a -> b -> a
(^^) :: (Fractional a, Integral b) => a -> b -> a

instance Bounded ()
instance Enum ()
instance Eq ()
instance Monoid ()
instance Ord ()
instance Read ()
instance Semigroup ()
instance Show ()

instance Applicative ((->) r)
instance Functor ((->) r)
instance Monad ((->) r)
instance Monoid b => Monoid (a -> b)
instance Semigroup b => Semigroup (a -> b)

instance Bounded Bool
instance Enum Bool
instance Eq Bool
instance Ord Bool
instance Read Bool
instance Show Bool

instance Bounded Char
instance Enum Char
instance Eq Char
instance Ord Char
instance Read Char
instance Show Char

instance Enum Double
instance Eq Double
instance Floating Double
instance Fractional Double
instance Num Double
instance Ord Double
instance Read Double
instance Real Double
instance RealFloat Double
instance RealFrac Double
instance Show Double

instance Applicative (Either e)
instance (Eq a, Eq b) => Eq (Either a b)
instance Foldable (Either a)
instance Functor (Either a)
instance Monad (Either e)
instance (Ord a, Ord b) => Ord (Either a b)
instance (Read a, Read b) => Read (Either a b)
instance Semigroup (Either a b)
instance (Show a, Show b) => Show (Either a b)
instance Traversable (Either a)

instance Enum Float
instance Eq Float
instance Floating Float
instance Fractional Float
instance Num Float
instance Ord Float
instance Read Float
instance Real Float
instance RealFloat Float
instance RealFrac Float
instance Show Float

instance Applicative IO
instance Functor IO
instance Monad IO
instance MonadFail IO
instance Monoid a => Monoid (IO a)
instance Semigroup a => Semigroup (IO a)

instance Eq IOException
instance Show IOException

instance Bounded Int
instance Enum Int
instance Eq Int
instance Integral Int
instance Num Int
instance Ord Int
instance Read Int
instance Real Int
instance Show Int

instance Enum Integer
instance Eq Integer
instance Integral Integer
instance Num Integer
instance Ord Integer
instance Read Integer
instance Real Integer
instance Show Integer

instance Applicative Maybe
instance Eq a => Eq (Maybe a)
instance Foldable Maybe
instance Functor Maybe
instance Monad Maybe
instance MonadFail Maybe
instance Semigroup a => Monoid (Maybe a)
instance Ord a => Ord (Maybe a)
instance Read a => Read (Maybe a)
instance Semigroup a => Semigroup (Maybe a)
instance Show a => Show (Maybe a)
instance Traversable Maybe

instance Bounded Ordering
instance Enum Ordering
instance Eq Ordering
instance Monoid Ordering
instance Ord Ordering
instance Read Ordering
instance Semigroup Ordering
instance Show Ordering

instance Integral a => Enum (Ratio a)
instance Eq a => Eq (Ratio a)
instance Integral a => Fractional (Ratio a)
instance Integral a => Num (Ratio a)
instance Integral a => Ord (Ratio a)
instance (Integral a, Read a) => Read (Ratio a)
instance Integral a => Real (Ratio a)
instance Integral a => RealFrac (Ratio a)
instance Show a => Show (Ratio a)

instance Bounded Word
instance Enum Word
instance Eq Word
instance Integral Word
instance Num Word
instance Ord Word
instance Read Word
instance Real Word
instance Show Word

instance Applicative []
instance Eq a => Eq [a]
instance Foldable []
instance Functor []
instance Monad []
instance MonadFail []
instance Monoid [a]
instance Ord a => Ord [a]
instance Read a => Read [a]
instance Semigroup [a]
instance Show a => Show [a]
instance Traversable []

instance Monoid a => Applicative ((,) a)
instance (Bounded a, Bounded b) => Bounded (a, b)
instance (Eq a, Eq b) => Eq (a, b)
instance Foldable ((,) a)
instance Functor ((,) a)
instance Monoid a => Monad ((,) a)
instance (Monoid a, Monoid b) => Monoid (a, b)
instance (Ord a, Ord b) => Ord (a, b)
instance (Read a, Read b) => Read (a, b)
instance (Semigroup a, Semigroup b) => Semigroup (a, b)
instance (Show a, Show b) => Show (a, b)
instance Traversable ((,) a)

instance (Monoid a, Monoid b) => Applicative ((,,) a b)
instance (Bounded a, Bounded b, Bounded c) => Bounded (a, b, c)
instance (Eq a, Eq b, Eq c) => Eq (a, b, c)
instance Functor ((,,) a b)
instance (Monoid a, Monoid b) => Monad ((,,) a b)
instance (Monoid a, Monoid b, Monoid c) => Monoid (a, b, c)
instance (Ord a, Ord b, Ord c) => Ord (a, b, c)
instance (Read a, Read b, Read c) => Read (a, b, c)
instance (Semigroup a, Semigroup b, Semigroup c) => Semigroup (a, b, c)
instance (Show a, Show b, Show c) => Show (a, b, c)

instance (Monoid a, Monoid b, Monoid c) => Applicative ((,,,) a b c)
instance (Bounded a, Bounded b, Bounded c, Bounded d) => Bounded (a, b, c, d)
instance (Eq a, Eq b, Eq c, Eq d) => Eq (a, b, c, d)
instance Functor ((,,,) a b c)
instance (Monoid a, Monoid b, Monoid c) => Monad ((,,,) a b c)
instance (Monoid a, Monoid b, Monoid c, Monoid d) => Monoid (a, b, c, d)
instance (Ord a, Ord b, Ord c, Ord d) => Ord (a, b, c, d)
instance (Read a, Read b, Read c, Read d) => Read (a, b, c, d)
instance (Semigroup a, Semigroup b, Semigroup c, Semigroup d) => Semigroup (a, b, c, d)
instance (Show a, Show b, Show c, Show d) => Show (a, b, c, d)

instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e) => Bounded (a, b, c, d, e)
instance (Eq a, Eq b, Eq c, Eq d, Eq e) => Eq (a, b, c, d, e)
instance (Monoid a, Monoid b, Monoid c, Monoid d, Monoid e) => Monoid (a, b, c, d, e)
instance (Ord a, Ord b, Ord c, Ord d, Ord e) => Ord (a, b, c, d, e)
instance (Read a, Read b, Read c, Read d, Read e) => Read (a, b, c, d, e)
instance (Semigroup a, Semigroup b, Semigroup c, Semigroup d, Semigroup e) =>
  Semigroup (a, b, c, d, e)
instance (Show a, Show b, Show c, Show d, Show e) => Show (a, b, c, d, e)

-- Loading repeats these for each width up to 15.
instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f) =>
  Bounded (a, b, c, d, e, f)
instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f) => Eq (a, b, c, d, e, f)
instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f) => Ord (a, b, c, d, e, f)
instance (Read a, Read b, Read c, Read d, Read e, Read f) => Read (a, b, c, d, e, f)
instance (Show a, Show b, Show c, Show d, Show e, Show f) => Show (a, b, c, d, e, f)
