module Data.Graph
  ( Bounds, Edge, Forest, Graph, SCC(..), Table, Tree(Node), Vertex, bcc, buildG, components, dff,
    dfs, edges, flattenSCC, flattenSCCs, graphFromEdges, graphFromEdges', indegree, outdegree, path,
    reachable, reverseTopSort, scc, stronglyConnComp, stronglyConnCompR, topSort, transposeG,
    vertices
  ) where

import Prelude (Bool, Eq, Foldable, Functor, Int, Maybe, Ord, Read, Show, Traversable)
import Data.Array (Array)
import Data.Tree (Forest, Tree(Node))

type Bounds = (Vertex, Vertex)
type Edge = (Vertex, Vertex)
type Graph = Array Vertex [Vertex]
data SCC vertex = AcyclicSCC vertex | CyclicSCC [vertex]
type Table a = Array Vertex a
type Vertex = Int

bcc :: Graph -> Forest [Vertex]
buildG :: Bounds -> [Edge] -> Graph
components, dff, scc :: Graph -> Forest Vertex
dfs :: Graph -> [Vertex] -> Forest Vertex
edges :: Graph -> [Edge]
flattenSCC :: SCC vertex -> [vertex]
flattenSCCs :: [SCC a] -> [a]
graphFromEdges :: Ord key => [(node, key, [key])] -> (Graph, Vertex -> (node, key, [key]), key -> Maybe Vertex)
graphFromEdges' :: Ord key => [(node, key, [key])] -> (Graph, Vertex -> (node, key, [key]))
indegree, outdegree :: Graph -> Array Vertex Int
path :: Graph -> Vertex -> Vertex -> Bool
reachable :: Graph -> Vertex -> [Vertex]
reverseTopSort, topSort, vertices :: Graph -> [Vertex]
stronglyConnComp :: Ord key => [(node, key, [key])] -> [SCC node]
stronglyConnCompR :: Ord key => [(node, key, [key])] -> [SCC (node, key, [key])]
transposeG :: Graph -> Graph

instance Eq vertex => Eq (SCC vertex)
instance Foldable SCC
instance Functor SCC
instance Read vertex => Read (SCC vertex)
instance Show vertex => Show (SCC vertex)
instance Traversable SCC
