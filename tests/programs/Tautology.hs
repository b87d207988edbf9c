module Tautology where

import Data.List (intercalate, nub)
import Data.Maybe (fromMaybe)

infixr 3 :&
infixr 2 :|
infixr 1 :=>

data Prop = Truth Bool | Var Char | Not Prop | Prop :& Prop | Prop :| Prop | Prop :=> Prop
  deriving (Eq, Ord, Show, Read)

type Valuation = [(Char, Bool)]

eval :: Valuation -> Prop -> Bool
eval _ (Truth b) = b
eval v (Var x)   = fromMaybe False (lookup x v)
eval v (Not p)   = not (eval v p)
eval v (p :& q)  = eval v p && eval v q
eval v (p :| q)  = eval v p || eval v q
eval v (p :=> q) = eval v p <= eval v q

variables (Truth _) = []
variables (Var x)   = [x]
variables (Not p)   = variables p
variables (p :& q)  = nub (variables p ++ variables q)
variables (p :| q)  = variables (p :& q)
variables (p :=> q) = variables (p :& q)

valuations :: [Char] -> [Valuation]
valuations []     = [[]]
valuations (x:xs) = [(x, b) : v | b <- [False, True], v <- valuations xs]

tautology p = and [eval v p | v <- valuations (variables p)]

normal (Not (Not p))  = normal p
normal (Not (p :& q)) = normal (Not p) :| normal (Not q)
normal (Not (p :| q)) = normal (Not p) :& normal (Not q)
normal (p :=> q)      = normal (Not p :| q)
normal p              = p

truthTable :: Prop -> String
truthTable p = unlines (map row (valuations (variables p)))
  where row v = intercalate " " (map (cell . snd) v) ++ " | " ++ cell (eval v p)
        cell b = if b then "T" else "F"

peirce = ((Var 'p' :=> Var 'q') :=> Var 'p') :=> Var 'p'
