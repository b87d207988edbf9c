module Main where

import Data.Set (Set)
import qualified Data.Set as Set
import System.IO

type Cell = (Int, Int)
type World = Set Cell

neighbours :: Cell -> [Cell]
neighbours (x, y) = [(x + dx, y + dy) | dx <- [-1, 0, 1], dy <- [-1 .. 1], (dx, dy) /= (0, 0)]

crowd world cell = length (filter (`Set.member` world) (neighbours cell))

step :: World -> World
step world = Set.filter alive candidates
  where
    candidates = Set.union world (Set.fromList (concatMap neighbours (Set.toList world)))
    alive cell = case crowd world cell of
      3 -> True
      2 -> Set.member cell world
      _ -> False

render size world = [[if Set.member (x, y) world then '#' else ' ' | x <- [0 .. size]] | y <- [0 .. size]]

glider = Set.fromList [(1, 0), (2, 1), (0, 2), (1, 2), (2, 2)]

loop :: Int -> World -> IO Int
loop generation world = do
  mapM_ putStrLn (render 10 world)
  putStr "more? "
  hFlush stdout
  finished <- isEOF
  if finished
    then return generation
    else do
      _ <- getLine
      loop (generation + 1) (step world)

main = do
  hSetBuffering stdout NoBuffering
  n <- loop 0 glider
  hPutStrLn stderr (show n ++ " generations")
