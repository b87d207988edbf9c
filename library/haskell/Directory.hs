-- Haskell 98's module.
module Directory
  ( Permissions(..), createDirectory, removeDirectory, removeFile, setCurrentDirectory,
    renameDirectory, renameFile, getDirectoryContents, getCurrentDirectory, doesFileExist,
    doesDirectoryExist, getPermissions, setPermissions, getModificationTime
  ) where

import Prelude
import Time (ClockTime)

data Permissions = Permissions {readable, writable, executable, searchable :: Bool}

createDirectory, removeDirectory, removeFile, setCurrentDirectory :: FilePath -> IO ()
renameDirectory, renameFile :: FilePath -> FilePath -> IO ()
getDirectoryContents :: FilePath -> IO [FilePath]
getCurrentDirectory :: IO FilePath
doesFileExist, doesDirectoryExist :: FilePath -> IO Bool
getPermissions :: FilePath -> IO Permissions
setPermissions :: FilePath -> Permissions -> IO ()
getModificationTime :: FilePath -> IO ClockTime

instance Eq Permissions
instance Ord Permissions
instance Read Permissions
instance Show Permissions
