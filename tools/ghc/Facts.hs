-- | @Facts LIBDIR SOURCES MODULE…@ prints what GHC knows of the modules, as one JSON object:
-- their exports, every entity that those mention, and the instances of their classes.
-- A module is compiled from the folder SOURCES if it is there, else taken from GHC's packages.
module Main (main) where

import Control.Monad (filterM, forM, when)
import qualified Data.Map as Map
import GHC
import GHC.Core.Class
import GHC.Core.ConLike (ConLike (..))
import GHC.Core.InstEnv
import GHC.Core.PatSyn (patSynSig)
import GHC.Core.TyCo.Rep (Type (..), scaledThing)
import GHC.Data.BooleanFormula
import GHC.Plugins
import Json
import System.Directory (doesFileExist)
import System.Environment (getArgs)

main :: IO ()
main = do
  libdir : sources : names <- getArgs
  runGhc (Just libdir) $ do
    flags <- getSessionDynFlags
    (flags', _, _) <- parseDynamicFlags flags (map noLoc ["-w", "-XHaskell2010", "-fno-code", "-i" ++ sources])
    _ <- setSessionDynFlags flags' {ghcLink = NoLink, log_action = errorsOnly}
    let path name = sources ++ "/" ++ map (\c -> if c == '.' then '/' else c) name ++ ".hs"
    local <- liftIO (filterM doesFileExist (map path names))
    setTargets =<< mapM (`guessTarget` Nothing) local
    loaded <- load LoadAllTargets
    when (failed loaded) $ liftIO (fail "the modules do not compile")
    setContext [IIDecl (simpleImportDecl (mkModuleName name)) | name <- names]
    exports <- forM names $ \name -> do
      ~(Just info) <- getModuleInfo =<< findModule (mkModuleName name) Nothing
      pure (name, modInfoExportsWithSelectors info)
    -- GHC reads interfaces on demand, so only a second round sees every instance.
    reached <- describeAll Map.empty (concatMap snd exports)
    entities <- describeAll Map.empty (Map.keys reached)
    liftIO . putStrLn . render $
      Object
        [ ("exports", Object [(name, List (map nameJson exported)) | (name, exported) <- exports]),
          ("entities", List (Map.elems entities))
        ]

-- | No flag silences the warning about a MINIMAL pragma in a class without default methods.
errorsOnly :: LogAction
errorsOnly _ _ SevWarning _ _ = pure ()
errorsOnly flags reason severity place message = defaultLogAction flags reason severity place message

describeAll :: Map.Map Name Json -> [Name] -> Ghc (Map.Map Name Json)
describeAll done [] = pure done
describeAll done (name : rest)
  | name `Map.member` done = describeAll done rest
  | otherwise = do
      ~(Just (thing, Fixity _ level direction, instances, _, _)) <- getInfo True name
      let fixity = List [Str (showSDocUnsafe (ppr direction)), Int level]
          json = Object (("name", nameJson name) : ("fixity", fixity) : describe thing instances)
      describeAll (Map.insert name json done) (mentioned thing ++ rest)

mentioned :: TyThing -> [Name]
mentioned (AnId var) = namesIn (idType var)
mentioned (AConLike (RealDataCon con)) = namesIn (dataConWrapperType con)
mentioned (ATyCon con)
  | Just cls <- tyConClass_maybe con = map getName (classMethods cls) ++ concatMap namesIn (classSCTheta cls)
  | Just rhs <- synTyConRhs_maybe con = namesIn rhs
mentioned _ = []

-- | Unlike GHC's own walks, this one does not look through synonyms.
namesIn :: Type -> [Name]
namesIn (TyConApp con arguments) = getName con : concatMap namesIn (filterOutInvisibleTypes con arguments)
namesIn (AppTy f x) = namesIn f ++ namesIn x
namesIn (FunTy _ _ a b) = namesIn a ++ namesIn b
namesIn (ForAllTy _ t) = namesIn t
namesIn _ = []

describe :: TyThing -> [ClsInst] -> [(String, Json)]
describe (AnId var) _ = [("is", Str "value"), ("type", typeJson (idType var))]
describe (AConLike (RealDataCon con)) _ =
  [ ("is", Str "constructor"),
    ("type", typeJson (dataConWrapperType con)),
    ("fields", List (map (nameJson . flSelector) (dataConFieldLabels con))),
    ("strict", List [Int (fromEnum (isBanged bang)) | bang <- dataConImplBangs con])
  ]
describe (AConLike (PatSynCon synonym)) _ =
  let (_, _, _, _, arguments, result) = patSynSig synonym
   in [("is", Str "pattern"), ("type", typeJson (mkVisFunTysMany (map scaledThing arguments) result))]
describe (ATyCon con) instances = ("parameters", List (map (Str . getOccString) parameters)) : ("kind", typeJson (tyConKind con)) : details
  where
    parameters = tyConVisibleTyVars con
    details
      | Just cls <- tyConClass_maybe con =
          [ ("is", Str "class"),
            ("superclasses", List (map typeJson (classSCTheta cls))),
            ("dependencies", List [List (map (List . map (Str . getOccString)) [from, to]) | (from, to) <- snd (classTvsFds cls)]),
            ("methods", List (map (nameJson . getName) (classMethods cls))),
            ("minimal", formula (classMinimalDef cls)),
            ("instances", List [Object [("from", nameJson (getName i)), ("type", typeJson (idType (is_dfun i)))] | i <- instances, is_cls i == cls])
          ]
      | Just rhs <- synTyConRhs_maybe con = [("is", Str "type"), ("type", typeJson rhs)]
      | otherwise =
          [ ("is", Str (if isNewTyCon con then "newtype" else "data")),
            ("constructors", List (map (nameJson . getName) (tyConDataCons con)))
          ]
describe _ _ = [("is", Str "other")]

formula :: BooleanFormula Name -> Json
formula (GHC.Data.BooleanFormula.Var name) = Str (getOccString name)
formula (And parts) = List (Str "and" : map (formula . unLoc) parts)
formula (Or parts) = List (Str "or" : map (formula . unLoc) parts)
formula (Parens inner) = formula (unLoc inner)
