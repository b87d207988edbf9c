module StackMachine where

import Control.Monad.State

data Expr = Number Int | Add Expr Expr | Times Expr Expr | IfZero Expr Expr Expr

data Instruction = Push Int | Plus | Multiply | Jump Label | JumpUnlessZero Label | Mark Label
  deriving Show

type Label = Int

fresh :: State Label Label
fresh = do
  n <- get
  put (n + 1)
  return n

compile (Number n) = return [Push n]
compile (Add a b) = binary Plus a b
compile (Times a b) = binary Multiply a b
compile (IfZero c t e) = do
  other <- fresh
  end <- fresh
  test <- compile c
  yes <- compile t
  no <- compile e
  return (test ++ [JumpUnlessZero other] ++ yes ++ [Jump end, Mark other] ++ no ++ [Mark end])

binary op a b = liftM2 (\x y -> x ++ y ++ [op]) (compile a) (compile b)

type Machine = StateT [Int] IO

push :: Int -> Machine ()
push n = modify (n :)

pop :: Machine Int
pop = state (\stack -> (head stack, tail stack))

execute :: Instruction -> Machine ()
execute (Push n) = push n
execute Plus = liftM2 (+) pop pop >>= push
execute Multiply = replicateM 2 pop >>= push . product
execute other = do
  depth <- gets length
  lift (putStrLn (show other ++ " at depth " ++ show depth))

swapState f = get >>= \old -> put (f old) >> return old

run e = execStateT (mapM_ execute (evalState (compile e) 0)) []
