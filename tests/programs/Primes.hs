module Main (main) where

import System.Environment (getArgs)
import System.Exit (exitFailure)

primes :: [Integer]
primes = sieve [2 ..]
  where sieve (p:ns) = p : sieve [n | n <- ns, n `mod` p /= 0]

divides d n = n `rem` d == 0

isPrime n = n > 1 && not (any (`divides` n) (takeWhile (\p -> p * p <= n) primes))

factorise :: Integer -> [Integer]
factorise 1 = []
factorise n = p : factorise (n `div` p)
  where p = head [d | d <- primes, divides d n]

totient n = length [k | k <- [1 .. n], gcd k n == 1]

goldbach :: Integer -> Maybe (Integer, Integer)
goldbach n = case [(p, n - p) | p <- takeWhile (< n) primes, isPrime (n - p)] of
  []       -> Nothing
  pair : _ -> Just pair

powerMod _ 0 _ = 1
powerMod b e m
  | even e    = half * half `mod` m
  | otherwise = b * powerMod b (e - 1) m `mod` m
  where half = powerMod b (e `div` 2) m

limit = 30

main :: IO ()
main = do
  args <- getArgs
  case args of
    [text] -> do
      let n = read text
      putStrLn (text ++ " = " ++ unwords (map show (factorise n)))
      print (goldbach n, totient n, powerMod 2 n 1000)
    [] -> mapM_ print (take limit primes)
    _ -> putStrLn "usage: primes [N]" >> exitFailure
