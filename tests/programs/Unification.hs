module Unification where

import Control.Monad (foldM, (>=>))
import qualified Data.Map as M

data Term = Variable String | Apply String [Term] deriving (Eq, Ord)

data Clause = Term :- [Term]

type Substitution = M.Map String Term

substitute :: Substitution -> Term -> Term
substitute s t@(Variable x) = maybe t (substitute s) (M.lookup x s)
substitute s (Apply f ts) = Apply f (map (substitute s) ts)

occurs x (Variable y) = x == y
occurs x (Apply _ ts) = any (occurs x) ts

unify :: Substitution -> (Term, Term) -> Either String Substitution
unify s (a, b) = case (substitute s a, substitute s b) of
  (t, u) | t == u -> Right s
  (Variable x, t) -> assign x t
  (t, Variable x) -> assign x t
  (Apply f ts, Apply g us)
    | f == g && length ts == length us -> foldM unify s (zip ts us)
    | otherwise -> Left (f ++ " is not " ++ g)
  where
    assign x t
      | occurs x t = Left ("circular: " ++ x)
      | otherwise = return (M.insert x t s)

rename n (conclusion :- premises) = go conclusion :- map go premises
  where go (Variable x) = Variable (x ++ show n)
        go (Apply f ts) = Apply f (map go ts)

prove :: [Clause] -> Int -> [Term] -> Substitution -> [Substitution]
prove _ _ [] s = [s]
prove rules n (goal:goals) s = do
  conclusion :- premises <- map (rename n) rules
  Right s' <- [unify s (goal, conclusion)]
  prove rules (n + 1) (premises ++ goals) s'

proveBoth rules a b = prove rules 0 [a] >=> prove rules 100 [b]

numeral 0 = Apply "zero" []
numeral n = Apply "succ" [numeral (pred n)]
