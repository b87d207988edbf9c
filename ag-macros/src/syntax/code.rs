//! Right-hand sides: Rust tokens with `@` references in them.
//!
//! References also stand inside other macros, whose input has no known syntax. So how a reference is
//! used (borrowed, in a loop, in one branch) is read from the tokens around it, not from a parse.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};

use super::cursor::{group, is_pair, is_punct, is_word, tokens_of};

/// An identifier, raw if `name` is a keyword.
pub(crate) fn identifier(name: &str, span: Span) -> Ident {
    const KEYWORDS: &str = "abstract as async await become box break const continue do dyn else enum extern \
        false final fn for gen if impl in let loop macro match mod move mut override priv pub ref return static \
        struct trait true try type typeof unsafe unsized use virtual where while yield";
    match name.strip_prefix("r#") {
        Some(raw) => Ident::new_raw(raw, span),
        None if KEYWORDS.split(' ').any(|keyword| keyword == name) => Ident::new_raw(name, span),
        None if ["self", "super", "crate"].contains(&name) => Ident::new(&format!("{name}_"), span),
        None => Ident::new(name, span),
    }
}

/// Tokens with numbered holes.
pub(crate) enum Piece {
    Token(TokenTree),
    Group(Delimiter, Span, Vec<Piece>),
    /// With the index of `@child[index].name`.
    Hole(usize, Option<Vec<Piece>>),
}

/// Replaces each hole by what `fill` makes of its number and its index.
pub(crate) fn render(
    pieces: &[Piece],
    fill: &mut dyn FnMut(usize, Option<TokenStream>) -> TokenTree,
) -> TokenStream {
    let mut tokens = Vec::with_capacity(pieces.len());
    for piece in pieces {
        tokens.push(match piece {
            Piece::Token(token) => token.clone(),
            Piece::Group(delimiter, span, inner) => {
                let mut group = Group::new(*delimiter, render(inner, fill));
                group.set_span(*span);
                group.into()
            }
            Piece::Hole(number, index) => {
                let index = index.as_ref().map(|index| render(index, fill));
                fill(*number, index)
            }
        });
    }
    tokens.into_iter().collect()
}

/// How the surrounding code uses a reference. Rules run in this order where they can, so that the last
/// use is the one that wants to own the value.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Mode {
    /// `&@x`
    Borrow,
    /// `@x.len()`, `@x.0`, `@x[i]`
    Place,
    Value,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Index {
    /// `[..]`
    All,
    One,
}

/// `@head`, `@head.member` or `@head[index].member`, where `member` is not a method.
pub(crate) struct Reference {
    /// The span of the `@`.
    pub start: Span,
    pub head: Ident,
    pub index: Option<Index>,
    pub member: Option<Ident>,
    pub mode: Mode,
    /// It is in a closure, a loop or a match guard, and so may be evaluated again.
    pub repeated: bool,
    /// Counts semicolons and braces. A borrow is taken to last until the next one.
    pub statement: usize,
    /// For each `if` and `match` around it: a number for the construct, and for the arm.
    branches: Vec<(usize, usize)>,
}

impl Reference {
    /// The last name in it.
    pub fn span(&self) -> Span {
        self.member.as_ref().unwrap_or(&self.head).span()
    }

    /// Whether at most one of the two is evaluated.
    pub fn excludes(&self, other: &Reference) -> bool {
        self.branches.iter().zip(&other.branches).any(|(this, that)| this.0 == that.0 && this.1 != that.1)
    }
}

#[derive(Default)]
pub(crate) struct Code {
    pub pieces: Vec<Piece>,
    /// In the order of the text.
    pub references: Vec<Reference>,
    /// It has a `return` or a `?`, which must leave the rule and not the visit.
    pub exits: bool,
}

impl Code {
    pub fn new(tokens: TokenStream) -> Code {
        let mut scanner = Scanner::default();
        let pieces = scanner.scan(&tokens.into_iter().collect::<Vec<_>>(), false, None);
        Code { pieces, ..scanner.code }
    }
}

#[derive(Default)]
struct Scanner {
    code: Code,
    statement: usize,
    constructs: usize,
    branches: Vec<(usize, usize)>,
}

/// The construct whose body is the next block.
#[derive(Clone, Copy, PartialEq, Default)]
enum Head {
    #[default]
    None,
    ForPattern,
    For,
    While,
    Match,
}

/// What is known at a place in one sequence of tokens.
#[derive(Default)]
struct Level {
    head: Head,
    in_parameters: bool,
    in_closure: bool,
    in_guard: bool,
    turbofish: usize,
    /// The `else` branches that are open.
    elses: usize,
}

impl Level {
    fn repeats(&self) -> bool {
        self.in_closure || self.in_guard || self.head == Head::While
    }

    fn punct(&mut self, punct: char, before: &[TokenTree]) {
        match punct {
            '|' if self.in_parameters => self.in_parameters = false,
            '|' if starts_operand(before) => (self.in_parameters, self.in_closure) = (true, true),
            '<' if self.turbofish > 0 || is_punct(before.last(), ':') => self.turbofish += 1,
            '>' if !is_punct(before.last(), '-') => self.turbofish = self.turbofish.saturating_sub(1),
            ',' if self.in_parameters || self.turbofish > 0 => {}
            ',' | ';' => self.in_closure = false,
            _ => {}
        }
    }
}

impl Scanner {
    /// `arms` numbers the `match` whose arms these tokens are.
    fn scan(&mut self, tokens: &[TokenTree], repeated: bool, arms: Option<usize>) -> Vec<Piece> {
        let depth = self.branches.len();
        self.branches.extend(arms.map(|construct| (construct, 0)));
        let (mut pieces, mut level, mut at) = (Vec::new(), Level::default(), 0);
        while let Some(token) = tokens.get(at) {
            let (before, rest) = tokens.split_at(at);
            let repeated = repeated || level.repeats();
            if let Some((piece, length)) = self.reference(before, rest, repeated) {
                pieces.push(piece);
                at += length;
                continue;
            }
            at += 1;
            match token {
                TokenTree::Group(inner) => {
                    let scanned = match inner.delimiter() {
                        Delimiter::Brace => self.block(inner, &rest[1..], repeated, &mut level),
                        _ => self.scan(&tokens_of(inner), repeated, None),
                    };
                    pieces.push(Piece::Group(inner.delimiter(), inner.span(), scanned));
                    continue;
                }
                TokenTree::Ident(word) => match word.to_string().as_str() {
                    "for" => level.head = Head::ForPattern,
                    "in" if level.head == Head::ForPattern => level.head = Head::For,
                    "while" | "loop" => level.head = Head::While,
                    "match" if level.head == Head::None => level.head = Head::Match,
                    "if" if arms.is_some() => level.in_guard = is_guard(rest),
                    "return" => self.code.exits = true,
                    _ => {}
                },
                TokenTree::Punct(_) if is_pair(rest, '=', '>') => {
                    // Another macro's `for x in xs => body`.
                    level.in_closure = level.head == Head::For;
                    (level.head, level.in_guard, level.in_parameters) = (Head::None, false, false);
                    if arms.is_some() {
                        self.branches[depth].1 += 1;
                    }
                }
                TokenTree::Punct(punct) => {
                    self.statement += usize::from(punct.as_char() == ';');
                    self.code.exits |= punct.as_char() == '?';
                    level.punct(punct.as_char(), before);
                }
                TokenTree::Literal(_) => {}
            }
            pieces.push(Piece::Token(token.clone()));
        }
        self.branches.truncate(depth);
        pieces
    }

    fn block(&mut self, block: &Group, after: &[TokenTree], repeated: bool, level: &mut Level) -> Vec<Piece> {
        let tokens = tokens_of(block);
        let is_pattern = is_punct(after.first(), '=') && !is_pair(after, '=', '=');
        if is_pattern || level.head == Head::ForPattern {
            return self.scan(&tokens, repeated, None);
        }
        let head = std::mem::take(&mut level.head);
        self.constructs += 1;
        let construct = self.constructs;
        let has_else = is_word(after.first(), "else");
        self.branches.extend(has_else.then_some((construct, 0)));
        self.statement += 1;
        let pieces =
            self.scan(&tokens, repeated || head == Head::For, (head == Head::Match).then_some(construct));
        self.statement += 1;
        if has_else {
            self.branches.pop();
            self.branches.push((construct, 1));
            level.elses += 1;
        } else {
            self.branches.truncate(self.branches.len() - std::mem::take(&mut level.elses));
        }
        pieces
    }

    /// The reference that `rest` starts with, and how many tokens it takes.
    fn reference(
        &mut self,
        before: &[TokenTree],
        rest: &[TokenTree],
        repeated: bool,
    ) -> Option<(Piece, usize)> {
        let [TokenTree::Punct(at), TokenTree::Ident(head), tail @ ..] = rest else { return None };
        if at.as_char() != '@' || is_binding_pattern(before, head, tail) {
            return None;
        }
        let brackets = group(tail.first(), Delimiter::Bracket);
        let selector = &tail[usize::from(brackets.is_some())..];
        let member = match selector {
            [dot, TokenTree::Ident(member), after @ ..] if is_punct(Some(dot), '.') => {
                let called =
                    group(after.first(), Delimiter::Parenthesis).is_some() || is_pair(after, ':', ':');
                (!called || head == "lhs" || head == "loc").then(|| member.clone())
            }
            _ => None,
        };
        let index = brackets.filter(|_| member.is_some()).map(tokens_of);
        let length = 2 + usize::from(index.is_some()) + 2 * usize::from(member.is_some());
        let pieces = index.as_ref().map(|index| self.scan(index, repeated, None));
        self.code.references.push(Reference {
            start: at.span(),
            head: head.clone(),
            index: index.map(|i| if i.len() == 2 && is_pair(&i, '.', '.') { Index::All } else { Index::One }),
            member,
            mode: mode(before, &rest[length..]),
            repeated,
            statement: self.statement,
            branches: self.branches.clone(),
        });
        Some((Piece::Hole(self.code.references.len() - 1, pieces), length))
    }
}

/// Whether this `@` is Rust's own, as in `x @ Some(_)`.
fn is_binding_pattern(before: &[TokenTree], head: &Ident, tail: &[TokenTree]) -> bool {
    let name = head.to_string();
    matches!(before.last(), Some(TokenTree::Ident(_)))
        && (name.starts_with(char::is_uppercase)
            || ["_", "true", "false"].contains(&name.as_str())
            || is_pair(tail, ':', ':'))
}

fn mode(before: &[TokenTree], after: &[TokenTree]) -> Mode {
    let is_conjunction = before.len() >= 2 && is_pair(&before[before.len() - 2..], '&', '&');
    let is_base = (is_punct(after.first(), '.') && !is_pair(after, '.', '.'))
        || group(after.first(), Delimiter::Bracket).is_some();
    if is_punct(before.last(), '&') && !is_conjunction {
        Mode::Borrow
    } else if is_base {
        Mode::Place
    } else {
        Mode::Value
    }
}

/// Whether an operand comes next, so that a `|` opens a closure.
fn starts_operand(before: &[TokenTree]) -> bool {
    match before {
        [] => true,
        [.., equals, arrow] if is_punct(Some(equals), '=') && is_punct(Some(arrow), '>') => true,
        [.., TokenTree::Punct(punct)] => ",;=:&".contains(punct.as_char()),
        [.., TokenTree::Ident(word)] => word == "move" || word == "return" || word == "mut",
        _ => false,
    }
}

/// Whether the `if` that `rest` starts with guards a match arm.
fn is_guard(rest: &[TokenTree]) -> bool {
    let mut head = (0..rest.len()).take_while(|&at| group(rest.get(at), Delimiter::Brace).is_none());
    head.any(|at| is_pair(&rest[at..], '=', '>'))
}
