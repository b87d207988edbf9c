//! The search for imported modules, depth first.

use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use helium_rules::scope::Imports;
use helium_syntax::{Header, Source, Symbol, parse_header};
use rustc_hash::{FxHashMap, FxHashSet};

use super::cache::{Cache, File};
use super::files::{Files, plain};
use super::library::Library;
use super::program::{Found, Loaded, Program};
use crate::directives::TypeFile;
use crate::options::{Options, Query};
use crate::outcome::Report;
use crate::pipeline::{self, Importer};

const EXTENSIONS: [&str; 2] = ["hs", "lhs"];
const DIRECTIVES: &str = "type";

pub(crate) struct Loader {
    files: Box<dyn Files>,
    cache: Cache,
}

impl Loader {
    pub fn new(files: Box<dyn Files>) -> Self {
        Self { files, cache: Cache::default() }
    }

    fn read(&self, path: &Path) -> io::Result<Source> {
        Ok(Source::decode(path.to_string_lossy(), self.files.read(path)?))
    }

    /// The directives beside the module at `path`.
    fn type_file(&self, path: &Path, options: &Options) -> Option<TypeFile> {
        if !options.follows_directives()
            || path.extension().is_none_or(|own| !EXTENSIONS.iter().any(|known| own == *known))
        {
            return None;
        }
        let path = path.with_extension(DIRECTIVES);
        let (source, unreadable) = match self.read(&path) {
            Ok(source) => (source, None),
            Err(error) if is_absence(&error) => return None,
            Err(error) => (Source::new(path.to_string_lossy(), ""), Some(error.to_string())),
        };
        Some(TypeFile { source: Arc::new(source), unreadable })
    }

    /// Checks the file at `path`, unless that has been done for an import of it. A `.type` file is checked with
    /// its module.
    pub fn check_file(&self, path: &Path, options: &Options) -> io::Result<Report> {
        if path.extension().is_some_and(|extension| extension == DIRECTIVES) {
            self.files.read(path)?;
            let mut modules =
                EXTENSIONS.iter().map(|extension| self.check_file(&path.with_extension(extension), options));
            let alone = || io::Error::other("there is no module of that name beside it");
            return modules
                .find(|module| !module.as_ref().is_err_and(is_absence))
                .unwrap_or_else(|| Err(alone()));
        }
        let source = self.read(path)?;
        let header = parse_header(&source, &options.parsing());
        let program = self.load(&source, &header, options);
        let file =
            self.cache.file(&plain(path), source, program.root_type_file.clone(), |_| imported(&header));
        let loaded = check(&file, || header, &program, &program.importer(), options);
        Ok(Report::clone(&loaded.report).with_imports(program.reports))
    }

    /// Finds and checks all that the module in `source` imports.
    pub fn load(&self, source: &Source, header: &Header, options: &Options) -> Program {
        let root = header.name.map_or_else(|| Symbol::new("Main"), |name| name.symbol);
        let root_path = plain(Path::new(source.name()));
        let mut search = Search {
            loader: self,
            options,
            dirs: search_path(&root_path, root, options),
            root_path,
            program: Program {
                library: Library(options.dialect),
                root,
                root_type_file: self.type_file(Path::new(source.name()), options),
                modules: FxHashMap::default(),
                reports: Vec::new(),
            },
            open: Vec::new(),
            depths: FxHashMap::default(),
        };
        imported(header).into_iter().for_each(|module| search.load(module));
        search.program
    }
}

/// Checks a file whose imports are all in `program`, or finds an earlier check.
fn check(
    file: &File,
    header: impl FnOnce() -> Header,
    program: &Program,
    importer: &dyn Importer,
    options: &Options,
) -> Loaded {
    let imports = file.imports.iter().map(|import| program.modules[import].clone()).collect();
    file.checked(importer.identity(), imports, |imports| {
        Loaded::new(pipeline::check(file.source.clone(), header(), importer, options, Query::new()), imports)
    })
}

/// The modules that a header imports, each once.
fn imported(header: &Header) -> Vec<Symbol> {
    let implicit = Imports::implicit(header.name, &header.imports);
    let mut seen = FxHashSet::default();
    implicit
        .iter()
        .chain(&header.imports)
        .map(|import| import.module.symbol)
        .filter(|&name| seen.insert(name))
        .collect()
}

/// The folder of the file at `path`; if that is `…/A/B.hs` for the module `A.B`, the folder above `A`; then those
/// of the options.
fn search_path(path: &Path, module: Symbol, options: &Options) -> Vec<PathBuf> {
    let beside = path.parent().unwrap_or(Path::new(""));
    let above = module
        .as_str()
        .rsplit('.')
        .skip(1)
        .try_fold(beside, |dir, part| dir.ends_with(part).then(|| dir.parent())?);
    let mut seen = FxHashSet::default();
    let dirs = [beside].into_iter().chain(above).chain(options.import_dirs.iter().map(PathBuf::as_path));
    dirs.map(plain).filter(|dir| seen.insert(dir.clone())).collect()
}

struct Search<'a> {
    loader: &'a Loader,
    options: &'a Options,
    dirs: Vec<PathBuf>,
    /// The file being checked, whose text may be newer than what `Files` has.
    root_path: PathBuf,
    program: Program,
    /// The modules being loaded, each imported by the one before. A chain of imports may be long, so this is
    /// not the call stack.
    open: Vec<Open>,
    depths: FxHashMap<Symbol, usize>,
}

struct Open {
    name: Symbol,
    file: Arc<File>,
    /// How many of its imports have been followed.
    followed: usize,
}

impl Search<'_> {
    fn load(&mut self, module: Symbol) {
        self.enter(module);
        while let Some(open) = self.open.last_mut() {
            open.followed += 1;
            match open.file.imports.get(open.followed - 1) {
                Some(&import) => self.enter(import),
                None => self.leave(),
            }
        }
    }

    /// Records what `module` is, or opens it if that needs its imports.
    fn enter(&mut self, module: Symbol) {
        if self.program.modules.contains_key(&module) {
            return;
        }
        let found = match self.depths.get(&module) {
            Some(&depth) => Found::Cycle(self.open[depth..].iter().map(|open| open.name).collect()),
            None => match self.find(module) {
                Ok(file) => {
                    self.depths.insert(module, self.open.len());
                    return self.open.push(Open { name: module, file, followed: 0 });
                }
                Err(found) => found,
            },
        };
        self.program.modules.insert(module, found);
    }

    /// Checks the innermost open module, all of whose imports are known.
    fn leave(&mut self) {
        let Some(Open { name, file, .. }) = self.open.pop() else { return };
        let identity = self.program.identity(name);
        let header = || parse_header(&file.source, &self.options.parsing());
        let loaded = check(
            &file,
            header,
            &self.program,
            &self.program.surroundings(identity, file.type_file.clone()),
            self.options,
        );
        self.program.reports.extend(loaded.report.type_file.clone());
        self.program.reports.push(loaded.report.clone());
        self.program.modules.insert(name, Found::User(loaded));
    }

    /// The user's file for `module`, or else what stands in its place.
    fn find(&self, module: Symbol) -> Result<Arc<File>, Found> {
        let stem = module.as_str().replace('.', "/");
        let in_library = self.program.library.has(module);
        let mut tried = Vec::new();
        for dir in &self.dirs {
            for extension in EXTENSIONS {
                let path = dir.join(format!("{stem}.{extension}"));
                if path == self.root_path {
                    // An exercise in `List.hs` that imports `List` means the library's.
                    let chain = [module].into_iter().chain(self.open.iter().map(|open| open.name));
                    return Err(if in_library { Found::Library } else { Found::Cycle(chain.collect()) });
                }
                match self.loader.read(&path) {
                    Ok(source) => {
                        let imports =
                            |source: &Source| imported(&parse_header(source, &self.options.parsing()));
                        let type_file = self.loader.type_file(&path, self.options);
                        return Ok(self.loader.cache.file(&path, source, type_file, imports));
                    }
                    Err(error) if is_absence(&error) => {}
                    Err(error) => return Err(Found::Unreadable(path, error.to_string())),
                }
            }
            tried.push(dir.join(format!("{stem}.hs")));
        }
        Err(if in_library { Found::Library } else { Found::Nothing(tried) })
    }
}

fn is_absence(error: &io::Error) -> bool {
    matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory | ErrorKind::InvalidFilename)
}
