//! Lexemes (Report 2.2).

use crate::name::Name;
use crate::span::Span;
use crate::symbol::Symbol;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    VarId,
    ConId,
    VarSym,
    /// Also `:`.
    ConSym,
    Minus,
    /// `-.` in the `simple` dialect.
    FloatMinus,
    /// A `!` that clings to what follows it, and not to what precedes it.
    Bang,
    /// A `~` likewise.
    Tilde,

    Integer,
    Float,
    Char,
    String,

    OpenParen,
    CloseParen,
    OpenBracket,
    CloseBracket,
    OpenBrace,
    CloseBrace,
    Comma,
    Semicolon,
    Backquote,
    Underscore,

    DotDot,
    DoubleColon,
    Equals,
    Backslash,
    Bar,
    LeftArrow,
    RightArrow,
    At,
    DoubleArrow,

    Case,
    Class,
    Data,
    Default,
    Deriving,
    Do,
    Else,
    Foreign,
    If,
    Import,
    In,
    Infix,
    Infixl,
    Infixr,
    Instance,
    Let,
    Module,
    Newtype,
    Of,
    Then,
    Type,
    Where,

    /// `{-# MINIMAL`
    OpenMinimal,
    /// The `#-}` after it.
    ClosePragma,
    /// Starts the expression of a hook.
    HookOpening,
    /// Reserved by a hook for use inside its expression.
    HookWord,

    /// Text that the lexer has reported.
    Invalid,
    End,

    /// The `;` that layout puts before a line that is aligned with its block. Only the parser makes it.
    NextItem,
    /// The `}` that layout puts before a line that is indented less than its block. Likewise.
    Dedent,
}

impl Kind {
    pub(crate) fn of_word(word: &str) -> Kind {
        match word.as_bytes() {
            b"_" => Kind::Underscore,
            b"case" => Kind::Case,
            b"class" => Kind::Class,
            b"data" => Kind::Data,
            b"default" => Kind::Default,
            b"deriving" => Kind::Deriving,
            b"do" => Kind::Do,
            b"else" => Kind::Else,
            b"foreign" => Kind::Foreign,
            b"if" => Kind::If,
            b"import" => Kind::Import,
            b"in" => Kind::In,
            b"infix" => Kind::Infix,
            b"infixl" => Kind::Infixl,
            b"infixr" => Kind::Infixr,
            b"instance" => Kind::Instance,
            b"let" => Kind::Let,
            b"module" => Kind::Module,
            b"newtype" => Kind::Newtype,
            b"of" => Kind::Of,
            b"then" => Kind::Then,
            b"type" => Kind::Type,
            b"where" => Kind::Where,
            _ => Kind::VarId,
        }
    }

    /// The kind of one of the Report's *special* characters.
    #[inline]
    pub(crate) fn of_special(byte: u8) -> Kind {
        match byte {
            b'(' => Kind::OpenParen,
            b')' => Kind::CloseParen,
            b'[' => Kind::OpenBracket,
            b']' => Kind::CloseBracket,
            b'{' => Kind::OpenBrace,
            b'}' => Kind::CloseBrace,
            b',' => Kind::Comma,
            b';' => Kind::Semicolon,
            _ => Kind::Backquote,
        }
    }

    pub(crate) fn of_punctuation(text: &str) -> Kind {
        match text.as_bytes() {
            &[byte @ (b'(' | b')' | b'[' | b']' | b'{' | b'}' | b',' | b';' | b'`')] => {
                Kind::of_special(byte)
            }
            b".." => Kind::DotDot,
            b"::" => Kind::DoubleColon,
            b"=" => Kind::Equals,
            b"\\" => Kind::Backslash,
            b"|" => Kind::Bar,
            b"<-" => Kind::LeftArrow,
            b"->" => Kind::RightArrow,
            b"@" => Kind::At,
            b"=>" => Kind::DoubleArrow,
            b"-" => Kind::Minus,
            [b':', ..] => Kind::ConSym,
            _ => Kind::VarSym,
        }
    }

    /// Whether a token of this kind is a name made of symbols that is not a constructor.
    pub(crate) fn is_variable_symbol(self) -> bool {
        matches!(self, Kind::VarSym | Kind::Minus | Kind::FloatMinus | Kind::Bang)
    }

    pub(crate) fn is_symbol(self) -> bool {
        self == Kind::ConSym || self.is_variable_symbol()
    }

    pub(crate) fn is_literal(self) -> bool {
        matches!(self, Kind::Integer | Kind::Float | Kind::Char | Kind::String)
    }

    pub(crate) fn is_opening(self) -> bool {
        self.closer().is_some()
    }

    pub(crate) fn is_closing(self) -> bool {
        matches!(self, Kind::CloseParen | Kind::CloseBracket | Kind::CloseBrace)
    }

    /// The bracket that closes this one, and its text.
    pub(crate) fn closer(self) -> Option<(Kind, &'static str)> {
        match self {
            Kind::OpenParen => Some((Kind::CloseParen, ")")),
            Kind::OpenBracket => Some((Kind::CloseBracket, "]")),
            Kind::OpenBrace => Some((Kind::CloseBrace, "}")),
            _ => None,
        }
    }

    pub(crate) fn is_layout(self) -> bool {
        matches!(self, Kind::NextItem | Kind::Dedent)
    }

    pub(crate) fn is_fixity_keyword(self) -> bool {
        matches!(self, Kind::Infix | Kind::Infixl | Kind::Infixr)
    }

    /// Whether this keyword starts a declaration that may stand only at the top level.
    pub(crate) fn is_top_level_keyword(self) -> bool {
        use Kind::*;
        matches!(self, Class | Data | Default | Foreign | Import | Instance | Module | Newtype | Type)
    }

    pub(crate) fn starts_atomic_type(self) -> bool {
        matches!(self, Kind::VarId | Kind::ConId | Kind::OpenParen | Kind::OpenBracket)
    }

    pub(crate) fn starts_atomic_expression(self) -> bool {
        self.starts_atomic_type() || self.is_literal() || self == Kind::HookOpening
    }

    pub(crate) fn starts_atomic_pattern(self) -> bool {
        self.starts_atomic_type()
            || self.is_literal()
            || matches!(self, Kind::Underscore | Kind::Tilde | Kind::Bang)
    }

    pub(crate) fn starts_pattern(self) -> bool {
        self.starts_atomic_pattern() || matches!(self, Kind::Minus | Kind::FloatMinus)
    }

    /// Whether this starts an expression that needs parentheses to be an argument.
    pub(crate) fn starts_open_expression(self) -> bool {
        matches!(self, Kind::Backslash | Kind::Let | Kind::If | Kind::Case | Kind::Do)
    }

    pub(crate) fn starts_statement(self) -> bool {
        self.starts_pattern() || self.starts_open_expression() || self == Kind::HookOpening
    }

    pub(crate) fn starts_declaration(self) -> bool {
        self.starts_pattern() || self.is_fixity_keyword() || self == Kind::OpenMinimal
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Token {
    pub(crate) span: Span,
    /// For a name, the part after any qualifier.
    pub(crate) symbol: Option<Symbol>,
    /// The column for layout: it starts at 1, and tab stops are 8 apart.
    pub(crate) column: u32,
    pub(crate) kind: Kind,
    pub(crate) starts_line: bool,
    pub(crate) qualified: bool,
    /// An error has been reported here, so the parser keeps quiet about the declaration around it.
    pub(crate) faulty: bool,
}

impl Token {
    /// The token as a name; `text` is what it was read from.
    #[inline]
    pub(crate) fn name(&self, text: &str) -> Name {
        match self.symbol {
            Some(symbol) if !self.qualified => Name::new(self.span, symbol),
            _ => self.spelled_name(text),
        }
    }

    #[cold]
    fn spelled_name(&self, text: &str) -> Name {
        let symbol = self.symbol.unwrap_or_else(|| Symbol::new(&text[self.span.range()]));
        let qualifier = self.qualified.then(|| {
            let dot = self.span.end.index() - symbol.as_str().len() - 1;
            Symbol::new(&text[self.span.start.index()..dot])
        });
        Name { span: self.span, qualifier, symbol }
    }

    /// Whether this is the unqualified name `word`.
    pub(crate) fn is(&self, word: &str) -> bool {
        !self.qualified && self.symbol.is_some_and(|symbol| symbol == word)
    }

    /// Whether `next` follows with no space between.
    pub(crate) fn touches(&self, next: &Token) -> bool {
        self.span.end == next.span.start
    }
}
