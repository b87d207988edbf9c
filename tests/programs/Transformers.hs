module Transformers where

import Control.Monad (guard, mzero)
import Control.Monad.Fail (MonadFail)
import Control.Monad.Fix (mfix)
import Control.Monad.IO.Class (liftIO)
import qualified Control.Monad.State.Class as Class
import qualified Control.Monad.State.Lazy as Mtl
import Control.Monad.Trans (MonadIO)
import Control.Monad.Trans.Class
import Control.Monad.Trans.Except
import Control.Monad.Trans.Maybe
import Control.Monad.Trans.Reader
import Control.Monad.Trans.State
import qualified Control.Monad.Trans.State.Lazy as Lazy
import qualified Control.Monad.Trans.State.Strict as Strict
import Control.Monad.Trans.Writer

newtype Logged m a = Logged { unLogged :: m (a, [String]) }

instance Functor m => Functor (Logged m) where
  fmap f = Logged . fmap (\(x, notes) -> (f x, notes)) . unLogged

instance MonadTrans Logged where
  lift action = Logged (action >>= \x -> return (x, []))

prompt :: MonadIO m => String -> m String
prompt text = liftIO (putStr text >> getLine)

password :: MaybeT IO String
password = do
  attempt <- prompt "password: "
  guard (length attempt >= 8)
  again <- prompt "again: "
  if again == attempt then return attempt else mzero

firstWord :: MonadFail m => m String -> m String
firstWord source = do
  word : _ <- fmap words source
  return word

divide _ 0 = throwE "division by zero"
divide a b = return (a `div` b)

collatz 1 = return 0
collatz n = do
  tell [n]
  steps <- collatz (if even n then n `div` 2 else 3 * n + 1)
  return (steps + 1)

indented text = do
  depth <- ask
  lift (modify (++ replicate depth ' ' ++ text))

page = Lazy.execState (runReaderT (indented "a" >> local (+ 2) (indented "b")) 0) ""

sums xs = Strict.evalState (mapM (\x -> Strict.modify (+ x) >> Class.get) xs) 0

ones = Mtl.evalState (mfix (\xs -> return (1 : xs))) ()
