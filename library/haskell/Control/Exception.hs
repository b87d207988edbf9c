{-# INTERNAL Prelude #-}
module Control.Exception
  ( AllocationLimitExceeded(..), ArithException(..), ArrayException(..), AssertionFailed(..),
    AsyncException(..), BlockedIndefinitelyOnMVar(..), BlockedIndefinitelyOnSTM(..),
    CompactionFailed(..), Deadlock(..), ErrorCall(..), Exception(..), IOException, MaskingState(..),
    NestedAtomically(..), NoMethodError(..), NonTermination(..), PatternMatchFail(..),
    RecConError(..), RecSelError(..), RecUpdError(..), SomeAsyncException, SomeException(..),
    TypeError(..), allowInterrupt, assert, asyncExceptionFromException, asyncExceptionToException,
    bracket, bracket_, bracketOnError, catch, catchJust, evaluate, finally, getMaskingState, handle,
    handleJust, interruptible, ioError, mapException, mask, mask_, onException, throw, throwIO,
    throwTo, try, tryJust, uninterruptibleMask, uninterruptibleMask_
  ) where

import Prelude (Bool, Either, Eq, IO, IOException, Maybe, Ord, Show, String, ioError)
import Data.Void (Void)
import System.Exit (ExitCode)

data AllocationLimitExceeded = AllocationLimitExceeded
data ArithException
  = Overflow
  | Underflow
  | LossOfPrecision
  | DivideByZero
  | Denormal
  | RatioZeroDenominator
data ArrayException = IndexOutOfBounds String | UndefinedElement String
newtype AssertionFailed = AssertionFailed String
data AsyncException = StackOverflow | HeapOverflow | ThreadKilled | UserInterrupt
data BlockedIndefinitelyOnMVar = BlockedIndefinitelyOnMVar
data BlockedIndefinitelyOnSTM = BlockedIndefinitelyOnSTM
newtype CompactionFailed = CompactionFailed String
data Deadlock = Deadlock
data ErrorCall = ErrorCallWithLocation String String | ErrorCall String
data MaskingState = Unmasked | MaskedInterruptible | MaskedUninterruptible
data NestedAtomically = NestedAtomically
newtype NoMethodError = NoMethodError String
data NonTermination = NonTermination
newtype PatternMatchFail = PatternMatchFail String
newtype RecConError = RecConError String
newtype RecSelError = RecSelError String
newtype RecUpdError = RecUpdError String
data SomeAsyncException
data SomeException = SomeException SomeException
data ThreadId
newtype TypeError = TypeError String

class Show e => Exception e where
  toException :: e -> SomeException
  fromException :: SomeException -> Maybe e
  displayException :: e -> String
  {-# MINIMAL #-}

allowInterrupt :: IO ()
assert :: Bool -> a -> a
asyncExceptionFromException :: Exception e => SomeException -> Maybe e
asyncExceptionToException :: Exception e => e -> SomeException
bracket, bracketOnError :: IO a -> (a -> IO b) -> (a -> IO c) -> IO c
bracket_ :: IO a -> IO b -> IO c -> IO c
catch :: Exception e => IO a -> (e -> IO a) -> IO a
catchJust :: Exception e => (e -> Maybe b) -> IO a -> (b -> IO a) -> IO a
evaluate :: a -> IO a
finally, onException :: IO a -> IO b -> IO a
getMaskingState :: IO MaskingState
handle :: Exception e => (e -> IO a) -> IO a -> IO a
handleJust :: Exception e => (e -> Maybe b) -> (b -> IO a) -> IO a -> IO a
interruptible, mask_, uninterruptibleMask_ :: IO a -> IO a
mapException :: (Exception e1, Exception e2) => (e1 -> e2) -> a -> a
mask, uninterruptibleMask :: ((IO a -> IO a) -> IO b) -> IO b
throw :: Exception e => e -> a
throwIO :: Exception e => e -> IO a
throwTo :: Exception e => ThreadId -> e -> IO ()
try :: Exception e => IO a -> IO (Either e a)
tryJust :: Exception e => (e -> Maybe b) -> IO a -> IO (Either b a)

instance Exception AllocationLimitExceeded
instance Show AllocationLimitExceeded

instance Eq ArithException
instance Exception ArithException
instance Ord ArithException
instance Show ArithException

instance Eq ArrayException
instance Exception ArrayException
instance Ord ArrayException
instance Show ArrayException

instance Exception AssertionFailed
instance Show AssertionFailed

instance Eq AsyncException
instance Exception AsyncException
instance Ord AsyncException
instance Show AsyncException

instance Exception BlockedIndefinitelyOnMVar
instance Show BlockedIndefinitelyOnMVar

instance Exception BlockedIndefinitelyOnSTM
instance Show BlockedIndefinitelyOnSTM

instance Exception CompactionFailed
instance Show CompactionFailed

instance Exception Deadlock
instance Show Deadlock

instance Eq ErrorCall
instance Exception ErrorCall
instance Ord ErrorCall
instance Show ErrorCall

instance Exception ExitCode

instance Exception IOException

instance Eq MaskingState
instance Show MaskingState

instance Exception NestedAtomically
instance Show NestedAtomically

instance Exception NoMethodError
instance Show NoMethodError

instance Exception NonTermination
instance Show NonTermination

instance Exception PatternMatchFail
instance Show PatternMatchFail

instance Exception RecConError
instance Show RecConError

instance Exception RecSelError
instance Show RecSelError

instance Exception RecUpdError
instance Show RecUpdError

instance Exception SomeAsyncException
instance Show SomeAsyncException

instance Exception SomeException
instance Show SomeException

instance Eq ThreadId
instance Ord ThreadId
instance Show ThreadId

instance Exception TypeError
instance Show TypeError

instance Exception Void
