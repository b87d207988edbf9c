-- | @Oracle LIBDIR@ reads one path a line and answers each with a line of JSON: GHC's errors for
-- that file as Haskell 2010, or the types of its top-level values and the program's synonyms. It
-- keeps GHC's packages loaded, which makes it many times faster than a @ghc -fno-code@ for each file.
module Main (main) where

import Control.Monad (forM_)
import Data.Maybe (isNothing)
import GHC
import GHC.Data.Bag (bagToList)
import GHC.Plugins
import GHC.Tc.Types (tcg_type_env)
import GHC.Utils.Error (errMsgSpan)
import Json
import System.Environment (getArgs)
import System.FilePath (takeDirectory)
import System.IO

main :: IO ()
main = do
  [libdir] <- getArgs
  mapM_ (`hSetEncoding` utf8) [stdin, stdout]
  hSetBuffering stdout LineBuffering
  paths <- lines <$> getContents
  runGhc (Just libdir) $ do
    defaults <- getSessionDynFlags
    (flags, _, _) <- parseDynamicFlags defaults (map noLoc ["-w", "-XHaskell2010", "-fno-code"])
    _ <- setSessionDynFlags flags {ghcLink = NoLink, log_action = \_ _ _ _ _ -> pure ()}
    forM_ paths $ \path -> handleSourceError (pure . errors) (check path) >>= liftIO . putStrLn . render

check :: FilePath -> Ghc Json
check path = do
  -- Forget the last program's modules: the next one may use the same names.
  session <- getSession
  setSession
    session
      { hsc_dflags = (hsc_dflags session) {importPaths = [takeDirectory path]},
        hsc_mod_graph = emptyMG,
        hsc_HPT = emptyHomePackageTable
      }
  setTargets . pure =<< guessTarget path Nothing
  graph <- depanal [] False
  let summary = head [each | each <- mgModSummaries graph, ml_hs_file (ms_location each) == Just path]
  _ <- load (LoadDependenciesOf (ms_mod_name summary))
  checked <- typecheckModule . withoutMain =<< parseModule summary
  imported <- concatMap (typeEnvTyCons . md_types . hm_details) . eltsHpt . hsc_HPT <$> getSession
  let own = tcg_type_env (fst (tm_internals_ checked))
      written = filter (not . isDerivedOccName . getOccName) (typeEnvIds own)
  pure $
    Object
      [ ("types", Object [(getOccString value, expanded (idType value)) | value <- written]),
        ("declared", Object [(getOccString con, definition con) | con <- imported ++ typeEnvTyCons own])
      ]
  where
    expanded = typeJson . expandTypeSynonyms
    definition con = case synTyConDefn_maybe con of
      Just (parameters, body) -> List [List (map (Str . getOccString) parameters), expanded body]
      Nothing -> List []

-- | A file with no header needs no @main@, but one that it has must be an action.
withoutMain :: ParsedModule -> ParsedModule
withoutMain parsed
  | isNothing (hsmodName source) && mkVarUnqual (fsLit "main") `notElem` defined = parsed {pm_mod_summary = summary {ms_hspp_opts = flags}}
  | otherwise = parsed
  where
    source = unLoc (pm_parsed_source parsed)
    defined = concat [collectHsBindBinders binding | L _ (ValD _ binding) <- hsmodDecls source]
    summary = pm_mod_summary parsed
    flags = (ms_hspp_opts summary) {mainModIs = mkModule mainUnit (mkModuleName "Nowhere")}

errors :: SourceError -> Json
errors problem = Object [("errors", List (map describe (bagToList (srcErrorMessages problem))))]
  where
    describe message = Object [("span", place (errMsgSpan message)), ("message", Str (show message))]
    place (RealSrcSpan s _) = List (map (Int . ($ s)) [srcSpanStartLine, srcSpanStartCol, srcSpanEndLine, srcSpanEndCol])
    place _ = List []
