{-# LANGUAGE FlexibleContexts #-}
module Interpreter where

import Control.Monad.Except
import Control.Monad.Identity
import Control.Monad.Reader
import Control.Monad.State.Strict
import Control.Monad.Writer
import qualified Data.Map.Strict as Map

data Term = Lit Integer | Var String | Lam String Term | App Term Term | Term `Plus` Term

data Value = Number Integer | Closure Environment String Term

type Environment = Map.Map String Value

type Eval a = ReaderT Environment (ExceptT String (WriterT [String] (StateT Int Identity))) a

count :: MonadState Int m => m ()
count = modify' (+ 1)

note text = tell [text]

expectNumber (Number n) = return n
expectNumber _ = throwError "not a number"

eval :: Term -> Eval Value
eval (Lit n) = count >> return (Number n)
eval (Var x) = do
  note x
  found <- asks (Map.lookup x)
  maybe (throwError ("unbound: " ++ x)) return found
eval (Lam x body) = do
  env <- ask
  return (Closure env x body)
eval (App f a) = do
  function <- eval f
  argument <- eval a
  case function of
    Closure env x body -> local (const (Map.insert x argument env)) (eval body)
    Number _ -> throwError "not a function"
eval (a `Plus` b) = do
  x <- eval a >>= expectNumber
  y <- eval b >>= expectNumber
  return (Number (x + y))

orZero action = action `catchError` \_ -> return (Number 0)

run term = runIdentity (runStateT (runWriterT (runExceptT (runReaderT (orZero (eval term)) Map.empty))) 0)
