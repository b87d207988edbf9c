//! Imports, exports and the loader.

use std::collections::HashMap;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use helium::{Checker, Dialect, Files, Options, Source};
use insta::assert_snapshot;

use crate::support::{accepts, check_in, check_with, checker, errors, fixed, messages, quiet, show};

const SHAPES: (&str, &str) = (
    "Shapes.hs",
    "
    module Shapes (Shape(Circle, radius), Named(..), area, (<+>)) where
    data Shape = Circle { radius :: Double } | Square Double
    class Named a where { name :: a -> String }
    instance Named Shape where { name _ = secret }
    infixr 5 <+>
    shape <+> shapes = shape : shapes
    area shape = radius shape
    secret = \"shape\"
    ",
);

fn errors_beside(files: &[(&str, &str)], program: &str) -> String {
    show(&check_with(quiet(), files, program))
}

#[test]
fn every_form_of_import() {
    for program in [
        "import Shapes\nx = name (Circle 1) ++ Shapes.name (Circle 2)",
        "import qualified Shapes\narea = Shapes.area",
        "import qualified Shapes as S\nx = S.Circle 1 S.<+> S.Circle 2 S.<+> []",
        "import Shapes as S (Shape(..))\nx = radius (S.Circle 1)",
        "import Shapes (radius, name)\nimport Shapes (Shape(Circle))\nx = name (Circle 1)",
        "import Shapes hiding (area, Circle)\narea = Circle\ndata T = Circle\nx = area",
        "import qualified Shapes as S\ninstance S.Named Bool where name = show",
        "import qualified Shapes as M\nimport qualified Data.List as M\nx = M.sortOn M.area []",
    ] {
        assert_eq!(errors_beside(&[SHAPES], program), "", "{program}");
    }
}

#[test]
fn an_explicit_import_of_the_prelude_replaces_the_implicit_one() {
    assert_snapshot!(errors("import Prelude (map)\nf = map not"), @r#"
    error[scope.undefined] 2:9 «not»: the variable `not` is not in scope
      insert: `Prelude` exports it: add `not` to the import list [1:20 «» => ", not"]
    "#);
    assert_snapshot!(errors("import qualified Prelude as P\nf = not"), @r#"
    error[scope.undefined] 2:5 «not»: the variable `not` is not in scope
      replace: did you mean `P.not`, from `Prelude`? [2:5 «» => "P."]
    "#);
    accepts("import Prelude ()\nf x = if x then [1, 2] else []");
}

#[test]
fn faulty_import_lists() {
    assert_snapshot!(errors_beside(&[SHAPES], "
        import Shapes (aera, secret, Circle, Shape(Square))
        x = area (Circle 1) + length secret
        "), @r#"
    error[scope.import] 1:16 «aera»: `Shapes` does not export `aera`
      replace: did you mean `area`? [1:16 «aera» => "area"]
    error[scope.import] 1:22 «secret»: `Shapes` does not export `secret`
    error[scope.import] 1:30 «Circle»: the constructor `Circle` can only be imported with its type
      replace: write `Shape(Circle)` [1:30 «Circle» => "Shape(Circle)"]
    error[scope.import] 1:44 «Square»: `Shapes` exports no constructor or field `Square` of `Shape`
    "#);
}

#[test]
fn hiding_what_is_not_exported_is_only_a_warning() {
    assert_snapshot!(messages("import Prelude hiding (lenght)"), @r#"
    warning[scope.needless-hiding] 1:24 «lenght»: `Prelude` does not export `lenght`
      replace: did you mean `length`? [1:24 «lenght» => "length"]
    "#);
}

#[test]
fn a_name_that_an_import_leaves_out() {
    let program = "
        import Shapes (area)
        import qualified Data.Map as M
        x = area (Circle 1)
        y = fromList [('a', 'b')]
        z = Map.empty
        ";
    let report = check_with(quiet(), &[SHAPES], program);
    assert_snapshot!(show(&report), @r#"
    error[scope.undefined] 3:11 «Circle»: the constructor `Circle` is not in scope
      insert: `Shapes` exports it: add `Shape(..)` to the import list [1:20 «» => ", Shape(..)"]
    error[scope.undefined] 4:5 «fromList»: the variable `fromList` is not in scope
      replace: did you mean `M.fromList`, from `Data.Map`? [4:5 «» => "M."]
    error[scope.undefined] 5:5 «Map.empty»: `Map.empty` is not in scope: no module is imported as `Map`
      replace: `Data.Map` is imported as `M` [5:5 «Map.» => "M."]
    "#);
    assert_eq!(errors_beside(&[SHAPES], &fixed(&report)), "");
}

#[test]
fn an_instance_cannot_define_a_method_that_is_not_imported() {
    assert_snapshot!(errors_beside(&[SHAPES], "import Shapes (Named)\ninstance Named Bool where name = show"), @r"
    error[scope.method] 2:27 «name»: the method `name` of the class `Named` is not in scope
      note: an instance can define only the methods that are imported
    ");
}

#[test]
fn one_entity_by_two_routes_is_not_ambiguous_but_two_are() {
    accepts("import Data.List\nimport Data.Foldable\nf = foldr (:) [] \"a\"");
    assert_snapshot!(errors("import Data.Map\nf = filter"), @r"
    error[scope.ambiguous] 2:5 «filter»: `filter` is ambiguous: it could be the one imported from `Prelude` or the one imported from `Data.Map`
      1:1 «import Data.Map»: imported here
      note: write `Prelude.filter` or `Data.Map.filter`, or hide one of them in its import
    ");
}

#[test]
fn re_exports() {
    let all = (
        "All.hs",
        "
        module All (module All, module S, module Q, List.sort, Maybe(..)) where
        import Shapes as S hiding (area)
        import qualified Data.Char as Q
        import Data.Char (ord)
        import qualified Data.List as List
        own = 'o'
        ",
    );
    let files = [SHAPES, all];
    let program = "import qualified All as A\nx = A.Just (A.ord A.own, A.sort \"a\", A.Circle 1 A.<+> A.Circle 2 A.<+> [])";
    assert_eq!(errors_beside(&files, program), "");
    assert_snapshot!(errors_beside(&files, "import All (area, chr)"), @r"
    error[scope.import] 1:13 «area»: `All` does not export `area`
    error[scope.import] 1:19 «chr»: `All` does not export `chr`
    ");
}

#[test]
fn faulty_export_lists() {
    assert_snapshot!(errors("
        module M (colour, T(A, C), B, Missing, module Data.List, Prelude.filter, Map.filter) where
        import qualified Data.Map as Map
        data T = A | B
        color = A
        "), @r#"
    error[scope.undefined] 1:11 «colour»: the variable `colour` is not in scope
      replace: did you mean `color`? [1:11 «colour» => "color"]
    error[scope.export] 1:24 «C»: `T` has no constructor or field `C` in scope
    error[scope.export] 1:28 «B»: the constructor `B` can only be exported with its type
      replace: write `T(B)` [1:28 «B» => "T(B)"]
    error[scope.undefined] 1:31 «Missing»: the type or class `Missing` is not in scope
    error[scope.export] 1:47 «Data.List»: the export list names the module `Data.List`, but nothing is imported under that name
    error[scope.export] 1:74 «Map.filter»: two different things are exported as `filter`
      note: one is defined in `Prelude`, the other in `Data.Map`
    "#);
}

#[test]
fn main() {
    accepts("f = 'f'");
    accepts("module Other where\nf = 'f'");
    assert_eq!(errors_beside(&[("App.hs", "main = print 'a'")], "module Main (main) where\nimport App"), "");
    assert_snapshot!(errors("module Main where\nf = 'f'"), @r"
    error[scope.main] 1:8 «Main»: the module `Main` does not define `main`
      note: define `main :: IO ()`, or give the module another name
    ");
    assert_snapshot!(errors("module Main (f) where\nf = 'f'\nmain = print f"), @r"
    error[scope.main] 1:8 «Main»: the module `Main` does not export `main`
      note: add `main` to the export list
    ");
    assert_eq!(check_in(Dialect::Haskell, "module Main (main) where").errors().count(), 1);
}

#[test]
fn instances_pass_through_any_chain_of_imports() {
    let orphan =
        ("Orphan.hs", "module Orphan () where\nimport Shapes\ninstance Named Char where name c = [c]");
    let files = [SHAPES, orphan, ("Via.hs", "module Via () where\nimport Orphan ()")];
    assert_eq!(errors_beside(&files, "import Shapes\nimport Via ()\nx = name 'c'"), "");
}

#[test]
fn a_missing_module_is_the_only_error() {
    assert_snapshot!(errors("import Data.Lsit\nimport Geometry\nx = area (sort [])"), @r#"
    error[scope.missing-module] 1:8 «Data.Lsit»: there is no module `Data.Lsit`
      replace: did you mean `Data.List`? [1:8 «Data.Lsit» => "Data.List"]
      note: it is not in the library, and there is no file `Data/Lsit.hs`
    error[scope.missing-module] 2:8 «Geometry»: there is no module `Geometry`
      note: it is not in the library, and there is no file `Geometry.hs`
    "#);
    assert_snapshot!(show(&check_in(Dialect::Helium, "import Data.Map")), @r"
    error[scope.missing-module] 1:8 «Data.Map»: there is no module `Data.Map`
      note: the `haskell` dialect has it, but not the `helium` dialect
      note: it is not in the library, and there is no file `Data/Map.hs`
    ");
}

#[test]
fn import_cycles() {
    let files =
        [("A.hs", "module A where\nimport B"), ("B.hs", "module B where\nimport A"), ("C.hs", "import Main")];
    assert_snapshot!(errors_beside(&files, "import A"), @r"
    error[scope.import-cycle] 1:8 «A»: the imports form a cycle: `A` imports `B`, which imports `A`
      B.hs:2:8 «A»: this import closes the cycle
    ");
    assert_snapshot!(errors_beside(&files, "import C"), @r"
    error[scope.import-cycle] 1:8 «C»: the imports form a cycle: `Main` imports `C`, which imports `Main`
      C.hs:1:8 «Main»: this import closes the cycle
    ");
    assert_snapshot!(errors_beside(&files, "import Main"), @r"
    error[scope.import-cycle] 1:8 «Main»: the module `Main` imports itself
    ");
}

#[test]
fn an_error_in_an_imported_module() {
    let files = [("A.hs", "module A where\nimport B"), ("B.hs", "module B where\nb = unknown")];
    let report = check_with(quiet(), &files, "import A");
    assert_snapshot!(show(&report), @r"
    error[scope.broken-import] 1:8 «A»: the module `A` cannot be used, because `B.hs` has errors
      B.hs:2:5 «unknown»: the variable `unknown` is not in scope
    ");
    assert_eq!(
        Vec::from_iter(report.imports().iter().map(|import| import.source().name())),
        ["B.hs", "A.hs"]
    );
}

#[test]
fn the_search_goes_beside_the_file_then_above_its_hierarchy_then_through_the_folders() {
    let files = [
        (
            "src/App/Main.hs",
            "module App.Main where\nimport Near\nimport App.Util\nimport Far\nx = [near, util, far]",
        ),
        ("src/App/Near.hs", "near = 'n'"),
        ("src/App/Util.lhs", "Prose.\n\n> module App.Util where\n> util = 'u'\n"),
        ("lib/Near.hs", "broken ="),
        ("lib/Far.hs", "module Far where\nimport Near\nfar = near"),
    ];
    let report = checker(quiet().with_import_dir("lib"), &files).check_file("src/App/Main.hs").unwrap();
    assert_eq!(show(&report), "");
}

#[test]
fn a_users_module_may_be_named_like_one_of_the_library() {
    let files = [("Data/Maybe.hs", "module Data.Maybe where\nfromJust = 'j'")];
    assert_eq!(
        errors_beside(
            &files,
            "import Data.Maybe\nimport qualified Maybe\nx = Maybe.fromJust (Just fromJust)"
        ),
        ""
    );
    let report =
        checker(quiet(), &[]).check(Source::new("List.hs", "module List where\nimport List\nx = nub \"a\""));
    assert_eq!(show(&report), "");
}

#[test]
fn a_long_chain_of_imports() {
    let files: Vec<_> = (0..1500).map(|n| (format!("M{}.hs", n + 1), format!("import M{n}"))).collect();
    let files: Vec<_> =
        files.iter().map(|(path, text)| (&path[..], &text[..])).chain([("M0.hs", "")]).collect();
    assert_eq!(errors_beside(&files, "import M1500"), "");
}

/// Files that a test can change. `None` cannot be read.
#[derive(Default)]
struct Editable(Mutex<HashMap<PathBuf, Option<&'static str>>>);

impl Editable {
    fn write(&self, path: &str, text: Option<&'static str>) {
        self.0.lock().unwrap().insert(path.into(), text);
    }
}

impl Files for Editable {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        let text = *self.0.lock().unwrap().get(path).ok_or(io::ErrorKind::NotFound)?;
        Ok(text.ok_or(io::ErrorKind::PermissionDenied)?.into())
    }
}

#[test]
fn an_import_is_checked_again_only_when_it_or_its_imports_change() {
    let files = Arc::new(Editable::default());
    files.write("A.hs", Some("module A where\na = 'a'"));
    files.write("B.hs", Some("module B where\nimport A\nb = a"));
    let checker = Checker::with_files(Options::new(), files.clone());
    let check = || checker.check(Source::new("Main.hs", "import B\nx = b"));
    assert!(Arc::ptr_eq(&check().imports()[1], &check().imports()[1]));
    assert!(!check().has_errors());

    files.write("A.hs", Some("module A where\nother = 'a'"));
    assert!(check().imports()[1].has_errors());
    files.write("B.hs", None);
    assert_snapshot!(show(&check()), @r"
    error[input.unreadable] 1:8 «B»: cannot read `B.hs`: permission denied
    ");
}

#[test]
fn threads_share_imports_and_keep_namesakes_apart() {
    let files = [
        ("lib/Shared.hs", "module Shared where\nshared = 's'"),
        ("ann/Queue.hs", "module Queue where\nimport Shared\nann = shared"),
        ("bob/Queue.hs", "module Queue where\nimport Shared\nbob = shared"),
        ("loop/A.hs", "module A where\nimport B"),
        ("loop/B.hs", "module B where\nimport A"),
    ];
    let checker = &checker(quiet().with_import_dir("lib"), &files);
    let reports = std::thread::scope(|scope| {
        let threads = [("ann", "A"), ("bob", "B"), ("ann", "B"), ("bob", "A")].map(|(student, cyclic)| {
            scope.spawn(move || {
                let cycle = checker.check_file(format!("loop/{cyclic}.hs")).unwrap();
                assert_eq!(cycle.diagnostics()[0].code.as_str(), "scope.import-cycle");
                checker
                    .check(Source::new(format!("{student}/Main.hs"), format!("import Queue\nx = {student}")))
            })
        });
        threads.map(|thread| thread.join().unwrap())
    });
    for report in &reports {
        assert_eq!(show(report), "");
        assert!(Arc::ptr_eq(&report.imports()[0], &reports[0].imports()[0]));
    }
}

#[test]
fn thousands_of_imports_in_one_module() {
    let imports = (0..3000).map(|n| format!("import Data.Char as C{n} (ord)\n"));
    let uses = (0..3000).map(|n| format!("x{n} = [ord, C{n}.ord]\n"));
    accepts(&String::from_iter(imports.chain(uses)));
}

#[test]
fn a_type_error_comes_before_a_faulty_export_list() {
    let categories = |body| {
        let report = check_in(Dialect::Haskell, &format!("module M (module Gone, gone) where\n{body}"));
        Vec::from_iter(report.errors().map(|error| error.code.category()))
    };
    assert_eq!(categories("x = not 'a'"), ["type"]);
    assert_eq!(categories("x = not True"), ["scope", "scope"]);
}
