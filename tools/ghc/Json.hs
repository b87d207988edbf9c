-- | GHC's names and types as JSON, for the Python tools.
module Json (Json (..), render, nameJson, typeJson) where

import Data.List (intercalate)
import GHC.Core.TyCo.Rep
import GHC.Plugins
import Text.Printf (printf)

data Json = Str String | Int Int | List [Json] | Object [(String, Json)]

render :: Json -> String
render (Int n) = show n
render (List items) = "[" ++ intercalate "," (map render items) ++ "]"
render (Object fields) = "{" ++ intercalate "," [render (Str k) ++ ":" ++ render v | (k, v) <- fields] ++ "}"
render (Str text) = "\"" ++ concatMap escape text ++ "\""
  where
    escape c
      | c < ' ' || c `elem` "\"\\" = printf "\\u%04x" (fromEnum c)
      | otherwise = [c]

-- | @"t GHC.Maybe Maybe"@: the name space (type or value), the defining module and the name.
nameJson :: Name -> Json
nameJson name = Str (unwords [space, home, getOccString name])
  where
    space = if isValName name then "v" else "t"
    home = maybe "?" (moduleNameString . moduleName) (nameModule_maybe name)

-- | A type as Haskell 2010 would write it: no kind arguments, multiplicities or outer quantifier.
typeJson :: Type -> Json
typeJson = go . dropForAlls . tidyTopType
  where
    go (TyVarTy var) = node "var" [Str (getOccString var)]
    go (AppTy f x) = node "app" [go f, go x]
    go (TyConApp con (_ : args)) | isFunTyCon con = go (TyConApp unrestrictedFunTyCon args)
    go (TyConApp con args) = foldl apply (node "con" [nameJson (getName con)]) (filterOutInvisibleTypes con args)
    go (FunTy VisArg _ a b) = node "fun" [go a, go b]
    go (FunTy InvisArg _ p t) = node "given" [go p, go t]
    go (ForAllTy _ t) = node "forall" [go t]
    go (CastTy t _) = go t
    go _ = node "other" []
    apply f x = node "app" [f, go x]
    node tag parts = List (Str tag : parts)
