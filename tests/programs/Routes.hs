module Routes where

import Data.Foldable (toList)
import qualified Data.Graph as Graph
import Data.IntMap (IntMap)
import qualified Data.IntMap as IntMap
import qualified Data.IntMap.Lazy as Lazy
import qualified Data.IntMap.Strict as Strict
import qualified Data.Map.Lazy as Map
import Data.Sequence (Seq, ViewL (..), viewl, (><), (|>))
import qualified Data.Sequence as Seq
import qualified Data.Set as Set
import Data.Tree

type Network = IntMap [(Int, Double)]

network :: [(Int, Int, Double)] -> Network
network roads = Strict.fromListWith (++) [(a, [(b, d)]) | (a, b, d) <- roads]

exits net town = IntMap.findWithDefault [] town net

breadthFirst :: Network -> Int -> Seq Int
breadthFirst net start = go (Seq.singleton start) Seq.empty
  where
    go queue seen = case viewl queue of
      EmptyL -> seen
      town :< rest
        | town `elem` seen -> go rest seen
        | otherwise -> go (rest >< Seq.fromList (map fst (exits net town))) (seen |> town)

shortest net start = go (Set.singleton (0, start)) Map.empty
  where
    go frontier done = case Set.minView frontier of
      Nothing -> done
      Just ((d, town), rest)
        | Map.member town done -> go rest done
        | otherwise -> go (foldr Set.insert rest [(d + e, t) | (t, e) <- exits net town]) (Map.insert town d done)

trips depth net start = unfoldTree grow (depth, start)
  where grow (n, town) = (town, [(n - 1, t) | n > 0, (t, _) <- exits net town])

picture net = drawTree (fmap show (trips 2 net 1))

loops :: Network -> [[Int]]
loops net = map Graph.flattenSCC (Graph.stronglyConnComp [(t, t, map fst out) | (t, out) <- Lazy.toList net])

reachable net = toList . breadthFirst net
