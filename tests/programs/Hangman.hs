module Main where

import Control.Monad (unless)
import Data.Char (toLower)
import Data.List (nub, sort)
import System.IO

data Game = Game { secret :: String, tried :: [Char], lives :: Int }

masked :: Game -> String
masked game = [if c `elem` tried game then c else '_' | c <- secret game]

won game = '_' `notElem` masked game

guess :: Char -> Game -> Game
guess c game
  | c `elem` secret game = remembered
  | otherwise = remembered { lives = lives game - 1 }
  where remembered = game { tried = sort (nub (c : tried game)) }

ask :: String -> IO String
ask question = do
  putStr (question ++ " ")
  hFlush stdout
  answer <- getLine
  return (map toLower answer)

hidden action = do
  hSetEcho stdin False
  result <- action
  hSetEcho stdin True
  return result

play :: Game -> IO Bool
play game
  | won game = return True
  | lives game == 0 = return False
  | otherwise = do
      putStrLn (masked game ++ "  " ++ show (lives game))
      answer <- ask "letter?"
      case answer of
        [c] -> play (guess c game)
        _ -> do
          putStrLn "one letter, please"
          play game

main :: IO ()
main = do
  word <- hidden (ask "word?")
  success <- play (Game word [] 7)
  unless success (putStrLn ("it was " ++ word))
