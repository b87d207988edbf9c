//! The entry points: text to tree.

use crate::diagnostic::Diagnostic;
use crate::language::{Dialect, Extensions};
use crate::lexer::{self, Lexed, file, pasted};
use crate::parser::hook::{self, ExpressionHook};
use crate::parser::operators::{ImportedFixities, Operators};
use crate::parser::{Failed, Input, Parser, Progress};
use crate::pragma::Pragmas;
use crate::source::Source;
use crate::symbol::Symbol;
use crate::token::Token;
use crate::tree::{Assertion, Export, Expr, Import, Module, ModuleName, Signature, Span};
use crate::{codes, limits};

/// The language that a text is parsed as.
#[derive(Clone, Debug, Default)]
pub struct ParseOptions {
    dialect: Dialect,
    extensions: Extensions,
    hooks: Vec<ExpressionHook>,
}

impl ParseOptions {
    /// `dialect`, with no extensions and no hooks.
    pub fn new(dialect: Dialect) -> Self {
        Self { dialect, ..Self::default() }
    }

    /// Sets the extensions that are on before any pragma is read.
    #[must_use]
    pub fn with_extensions(self, extensions: Extensions) -> Self {
        Self { extensions, ..self }
    }

    /// Adds a form of expression.
    #[must_use]
    pub fn with_hook(mut self, hook: ExpressionHook) -> Self {
        self.hooks.push(hook);
        self
    }
}

/// A module that has been read as far as its imports. The rest needs the fixities of what they bring in.
#[derive(Debug)]
#[non_exhaustive]
pub struct Header {
    /// Absent in a file with no `module` line.
    pub name: Option<ModuleName>,
    /// Absent when everything is exported.
    pub exports: Option<Vec<Export>>,
    /// The imports that are written.
    pub imports: Vec<Import>,
    /// The extensions that are on.
    pub extensions: Extensions,
    /// The modules named in `{-# INTERNAL M #-}` pragmas, whose hidden names this one may import.
    pub internal: Vec<ModuleName>,
    text: Tokenised,
    progress: Progress,
    pragma_errors: Vec<Diagnostic>,
}

/// A module's tree, and all that the parser has to say about it.
#[derive(Debug)]
#[non_exhaustive]
pub struct Parsed {
    /// The tree. A declaration that does not parse is a `Decl::Invalid` in it.
    pub module: Module,
    /// As in the [`Header`].
    pub extensions: Extensions,
    /// As in the [`Header`].
    pub internal: Vec<ModuleName>,
    /// Errors and warnings, those of the header too, in the order of the text.
    pub diagnostics: Vec<Diagnostic>,
}

/// Parses a whole module.
///
/// ```
/// use helium_syntax::{ParseOptions, Source, parse_module};
///
/// let source = Source::new("A.hs", "twice f = f . f\nbroken = (1 +\n");
/// let parsed = parse_module(&source, &ParseOptions::default(), &|_| None);
/// assert_eq!(parsed.module.decls.len(), 2);
/// assert_eq!(parsed.diagnostics[0].message, "this `(` is never closed");
/// ```
pub fn parse_module(source: &Source, options: &ParseOptions, fixities: &ImportedFixities<'_>) -> Parsed {
    parse_header(source, options).parse_body(source, fixities)
}

/// Parses a module's pragmas, `module` line and imports. Any errors come with the body's.
pub fn parse_header(source: &Source, options: &ParseOptions) -> Header {
    let mut text = Tokenised::of_file(source, options);
    let pragmas = Pragmas::read(source.code(), &text.lexed.pragmas, options.extensions);
    text.options.extensions = pragmas.extensions;
    let mut parser = Parser::new(text.input(source), Progress::default(), Operators::new(&|_| None, None));
    let (name, exports) = parser.module_header();
    let imports = parser.imports();
    let (progress, _, diagnostics) = parser.finish();
    text.lexed.diagnostics.extend(diagnostics);
    let Pragmas { extensions, internal, errors: pragma_errors } = pragmas;
    Header { name, exports, imports, extensions, internal, text, progress, pragma_errors }
}

impl Header {
    /// Parses the declarations. `source` is the one that the header came from.
    pub fn parse_body(self, source: &Source, fixities: &ImportedFixities<'_>) -> Parsed {
        let Header { name, exports, imports, extensions, internal, text, progress, pragma_errors } = self;
        let own_name = name.map_or_else(|| Symbol::new("Main"), |name| name.symbol);
        let (decls, diagnostics) =
            text.parse(source, &progress, Some(own_name), fixities, |parser| parser.body());
        // The syntax of an extension that is not turned on is then not a further mistake.
        let diagnostics = if pragma_errors.is_empty() { diagnostics } else { pragma_errors };
        let module = Module { span: source.span(), name, exports, imports, decls };
        Parsed { module, extensions, internal, diagnostics }
    }
}

/// Parses the part `span` of `source` as an expression.
pub fn parse_expression(
    source: &Source,
    span: Span,
    options: &ParseOptions,
    fixities: &ImportedFixities<'_>,
) -> Result<Expr, Vec<Diagnostic>> {
    parse_part(source, span, options, fixities, |parser| parser.expression())
}

/// Parses the part `span` of `source` as a type, with any context.
pub fn parse_signature(
    source: &Source,
    span: Span,
    options: &ParseOptions,
) -> Result<Signature, Vec<Diagnostic>> {
    parse_part(source, span, options, &|_| None, |parser| parser.signature())
}

/// Parses the part `span` of `source` as a class assertion, such as `Eq [a]`.
pub fn parse_assertion(
    source: &Source,
    span: Span,
    options: &ParseOptions,
) -> Result<Assertion, Vec<Diagnostic>> {
    parse_part(source, span, options, &|_| None, |parser| parser.assertion())
}

fn parse_part<T>(
    source: &Source,
    span: Span,
    options: &ParseOptions,
    fixities: &ImportedFixities<'_>,
    part: fn(&mut Parser<'_>) -> Result<T, Failed>,
) -> Result<T, Vec<Diagnostic>> {
    let span = if source.code().get(span.range()).is_some() { span } else { source.span().after() };
    let text = Tokenised::new(source, span, options);
    let faults = text.lexed.diagnostics.clone();
    match text.parse(source, &Progress::default(), None, fixities, |parser| parser.whole(part)) {
        _ if !faults.is_empty() => Err(faults),
        (Ok(tree), diagnostics) if !diagnostics.iter().any(Diagnostic::is_error) => Ok(tree),
        (_, diagnostics) => Err(diagnostics),
    }
}

/// A text that is ready for the parser.
#[derive(Debug)]
struct Tokenised {
    lexed: Lexed,
    options: ParseOptions,
}

impl Tokenised {
    fn of_file(source: &Source, options: &ParseOptions) -> Self {
        let refusal = file::refusal(source);
        let mut text =
            Self::new(source, if refusal.is_some() { Span::default() } else { source.span() }, options);
        match refusal {
            None if source.is_literate() => {
                text.lexed.diagnostics.extend(file::literate_errors(source.text()))
            }
            _ => text.lexed.diagnostics.extend(refusal),
        }
        text
    }

    fn new(source: &Source, span: Span, options: &ParseOptions) -> Self {
        let mut lexed = lexer::lex(source.code(), span, options.dialect);
        hook::reserve(&options.hooks, &mut lexed.tokens);
        Self { lexed, options: options.clone() }
    }

    fn input<'a>(&'a self, source: &'a Source) -> Input<'a> {
        let ParseOptions { dialect, extensions, ref hooks } = self.options;
        Input { source, text: source.code(), tokens: &self.lexed.tokens, dialect, extensions, hooks }
    }

    /// Runs `part` from `progress` on: once, unless that shows that an operator was misjudged.
    fn parse<T>(
        mut self,
        source: &Source,
        progress: &Progress,
        module: Option<Symbol>,
        fixities: &ImportedFixities<'_>,
        part: impl Fn(&mut Parser<'_>) -> T,
    ) -> (T, Vec<Diagnostic>) {
        let mut all = std::mem::take(&mut self.lexed.diagnostics);
        if !self.lexed.unicode_operators.is_empty() {
            let mut tokens: Vec<Token> = self.lexed.tokens.clone();
            let mut parser =
                Parser::new(self.input(source), progress.clone(), Operators::new(fixities, module));
            part(&mut parser);
            let (_, operators, _) = parser.finish();
            let suspects = &self.lexed.unicode_operators;
            all.extend(pasted::replace_operators(source.code(), &mut tokens, suspects, |name| {
                operators.is_defined(name)
            }));
            self.lexed.tokens = tokens;
        }
        let run = |operators| {
            let mut parser = Parser::new(self.input(source), progress.clone(), operators);
            let tree = part(&mut parser);
            let (_, operators, diagnostics) = parser.finish();
            (tree, diagnostics, operators.corrected())
        };
        let (tree, diagnostics, _) = match run(Operators::new(fixities, module)) {
            (_, _, Some(corrected)) => run(corrected),
            first => first,
        };
        all.extend(diagnostics);
        (tree, sorted_and_capped(all))
    }
}

fn sorted_and_capped(mut diagnostics: Vec<Diagnostic>) -> Vec<Diagnostic> {
    diagnostics.sort_by_key(|diagnostic| diagnostic.span.start);
    let errors = diagnostics.iter().enumerate().filter(|(_, diagnostic)| diagnostic.is_error());
    if let Some((index, span)) = errors.map(|(index, error)| (index, error.span)).nth(limits::SYNTAX_ERRORS) {
        let message = format!(
            "there are more than {} syntax errors, and the rest are not shown",
            limits::SYNTAX_ERRORS
        );
        diagnostics.truncate(index);
        diagnostics.push(Diagnostic::error(codes::SYNTAX_ERRORS, span, message));
    }
    diagnostics
}
