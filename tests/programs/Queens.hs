import Control.Monad (foldM, forM_, guard, when)
import Data.List ((\\), permutations)

type Board = [Int]

safe :: Int -> Board -> Bool
safe q board = and [q /= c && abs (q - c) /= d | (d, c) <- zip [1 ..] board]

queens :: Int -> [Board]
queens n = place n
  where
    place 0 = [[]]
    place k = [q : board | board <- place (k - 1), q <- [1 .. n], safe q board]

queensM n = foldM extend [] [1 .. n]
  where
    extend board _ = do
      q <- [1 .. n] \\ board
      guard (safe q board)
      return (q : board)

valid [] = True
valid (q:qs) = safe q qs && valid qs

bruteForce n = filter valid (permutations [1 .. n])

draw :: Board -> [String]
draw board = [replicate (q - 1) '.' ++ "Q" ++ replicate (size - q) '.' | q <- board]
  where size = length board

main = forM_ [4, 6 .. 8] $ \n -> do
  let solutions = queens n
      count = length solutions
  putStrLn ("size " ++ show n ++ ": " ++ show count)
  when (count > 0) $
    putStr (unlines (draw (head solutions)))
