//! From phrases to directives.

use super::phrase::{self, Haskell, Part};
use super::scanner::{Kind, Scanner, Token};
use super::tree::{Claim, ClassDirective, Directive, Message, Repair, Rule, Step};
use super::{Reading, SYNTAX, fault, invariant, message};
use crate::chars::Class;
use crate::diagnostic::{Code, Diagnostic, Hint};
use crate::lexer::file;
use crate::limits;
use crate::name::Name;
use crate::parse::ParseOptions;
use crate::parser::operators::ImportedFixities;
use crate::source::Source;
use crate::span::Span;
use crate::tree::Signature;

const TOO_MANY: Code = Code::new("limit.directives");

const HAS_TYPE: &[&str] = &["::"];
const EQUALS: &[&str] = &["==", "≡"];
const BECOMES: &[&str] = &["=>", "⇒"];

/// Reads a `.type` file. A directive with a fault is left out, and the rest are still read.
pub fn read(
    source: &Source,
    options: &ParseOptions,
    fixities: &ImportedFixities<'_>,
) -> (Vec<Directive>, Vec<Diagnostic>) {
    if let Some(refusal) = file::refusal(source) {
        return (Vec::new(), vec![Diagnostic { code: SYNTAX, ..refusal }]);
    }
    let mut reader = Reader {
        scanner: Scanner { text: source.code(), at: 0 },
        haskell: Haskell { source, options, fixities },
        state: State::Outside,
        directives: Vec::new(),
        faults: Vec::new(),
    };
    while let Some(next) = reader.scanner.peek().filter(|_| reader.faults.len() < limits::SYNTAX_ERRORS) {
        if reader.directives.len() >= limits::DIRECTIVES && next.text != ";" {
            let message = format!("this file has more than {} directives", limits::DIRECTIVES);
            reader.faults.push(Diagnostic::error(TOO_MANY, next.span, message));
            break;
        }
        reader.item(next);
    }
    reader.finish_rule();
    reader.faults.sort_by_key(|fault| fault.span.start);
    (reader.directives, reader.faults)
}

type Premises = Vec<(Name, Signature)>;

/// How much of a type rule has been read. A rule with a fault is `None`, and is read to its end.
enum State {
    Outside,
    /// With the place of the last premise.
    Premises(Option<Premises>, Span),
    /// With the place of the line.
    Line(Option<Premises>, Span),
    Steps(Option<Rule>),
}

struct Reader<'a> {
    scanner: Scanner<'a>,
    haskell: Haskell<'a>,
    state: State,
    directives: Vec<Directive>,
    faults: Vec<Diagnostic>,
}

/// Takes a phrase in which any colon is an operator, if the next one is `expression :: type`.
fn judgement<'a>(scanner: &mut Scanner<'a>) -> Option<Vec<Token<'a>>> {
    let mut ahead = *scanner;
    let tokens = phrase::take(&mut ahead, |_| false);
    Part::new(&tokens, Span::default()).split(HAS_TYPE)?;
    *scanner = ahead;
    Some(tokens)
}

/// Whether a colon after these tokens starts a message.
fn starts_message(before: &[Token<'_>]) -> bool {
    match before[0].text {
        "siblings" => false,
        "repair" => before.iter().any(|token| BECOMES.contains(&token.text)),
        _ => true,
    }
}

/// The `=` of what would be an invariant, but has a type variable where a set of types must stand.
fn lone_equals(part: Part<'_>) -> Option<Span> {
    let position = part.positions(&["="]).next()?;
    let (left, right) = part.around(position);
    let is_variable =
        |side: Part<'_>| matches!(side.tokens, [token] if Class::of_first(token.text) == Class::Small);
    (is_variable(left) || is_variable(right)).then_some(part.tokens[position].span)
}

/// Whether a line with no premises above it belongs to a rule, and is not a banner. A premise would be
/// followed by another, or by a line.
fn has_conclusion_next(mut ahead: Scanner<'_>) -> bool {
    let is_directly_below = ahead
        .peek()
        .is_some_and(|next| ahead.text[ahead.at..next.span.start.index()].matches('\n').count() == 1);
    let Some(tokens) = judgement(&mut ahead).filter(|_| is_directly_below) else { return false };
    let end = ahead.at;
    while ahead.peek().is_some_and(|next| next.text == ";") {
        ahead.next();
    }
    let Some(next) = ahead.peek() else { return true };
    let is_apart = ahead.text[end..next.span.start.index()].matches('\n').count() > 1;
    let is_premise =
        || Part::new(&phrase::take(&mut { ahead }, |_| true), next.span).split(HAS_TYPE).is_some();
    tokens[1..].first().is_none_or(|second| second.text != "::")
        || is_apart
        || next.kind != Kind::Line && !is_premise()
}

impl Reader<'_> {
    fn item(&mut self, next: Token<'_>) {
        if next.text == ";" || matches!(next.kind, Kind::Line | Kind::OpenComment) {
            self.scanner.next();
            return self.punctuation(next);
        }
        if let State::Line(premises, _) = &mut self.state
            && let Some(tokens) = judgement(&mut self.scanner)
        {
            let premises = premises.take();
            return self.conclusion(premises, Part::new(&tokens, next.span));
        }
        let tokens = phrase::take(&mut self.scanner, starts_message);
        let part = Part::new(&tokens, next.span);
        let message = message::take(&mut self.scanner, part.span);
        if let Some((variable, ty)) = part.split(HAS_TYPE) {
            return self.premise(variable, ty, message);
        }
        let is_keyword = ["siblings", "repair", "never", "close", "disjoint", "default"].contains(&next.text);
        let is_slip = matches!(self.state, State::Steps(_)) && lone_equals(part).is_some();
        let invariant = if is_keyword || is_slip { None } else { invariant::read(part, &self.haskell) };
        if invariant.is_none() && !is_keyword {
            return self.step(part, message);
        }
        self.finish_rule();
        let directive = message.and_then(|message| match invariant {
            Some(claim) => Ok(Directive::Class(ClassDirective { span: part.span, claim: claim?, message })),
            None => self.directive(part, message),
        });
        let directive = self.keep(directive);
        self.directives.extend(directive);
    }

    fn keep<T>(&mut self, reading: Reading<T>) -> Option<T> {
        reading.map_err(|fault| self.faults.push(*fault)).ok()
    }

    fn punctuation(&mut self, token: Token<'_>) {
        match (token.kind, &mut self.state) {
            (Kind::OpenComment, _) => {
                let start = token.span.start.index();
                self.faults.push(*fault(Span::new(start, start + 2), "this comment is never closed"));
            }
            (Kind::Line, State::Premises(premises, _)) => {
                self.state = State::Line(premises.take(), token.span)
            }
            (Kind::Line, State::Outside | State::Steps(_)) if has_conclusion_next(self.scanner) => {
                self.finish_rule();
                self.state = State::Line(Some(Vec::new()), token.span);
            }
            _ => {}
        }
    }

    fn premise(&mut self, variable: Part<'_>, ty: Part<'_>, message: Reading<Option<Message>>) {
        let span = variable.span.to(ty.span);
        let premise = without_message(span, message).and_then(|()| {
            let name = variable.name("one meta-variable").map_err(|error| {
                error.with_note("if this is a conclusion, it needs a line of three or more dashes above it")
            })?;
            if name.qualifier.is_some() || Class::of_first(name.symbol.as_str()) != Class::Small {
                return Err(variable.expected("a meta-variable, which starts with a small letter"));
            }
            Ok((name, self.haskell.signature(ty)?))
        });
        let earlier = if let State::Premises(earlier, _) = &mut self.state {
            earlier.take()
        } else {
            self.finish_rule();
            Some(Vec::new())
        };
        let premises = earlier.zip(self.keep(premise)).map(|(mut premises, premise)| {
            premises.push(premise);
            premises
        });
        self.state = State::Premises(premises, span);
    }

    fn conclusion(&mut self, premises: Option<Premises>, part: Part<'_>) {
        let sides = part.split(HAS_TYPE).ok_or_else(|| part.expected("a conclusion"));
        let read = sides
            .and_then(|(left, right)| Ok((self.haskell.expression(left)?, self.haskell.signature(right)?)));
        let rule = premises.zip(self.keep(read));
        let rule =
            rule.map(|(premises, (conclusion, ty))| Rule { premises, conclusion, ty, steps: Vec::new() });
        self.state = State::Steps(rule);
    }

    fn step(&mut self, part: Part<'_>, message: Reading<Option<Message>>) {
        let step = match self.state {
            State::Outside => {
                let mut error = part.expected("a directive");
                *error = error.with_note(
                    "a directive is a type rule or an invariant, or starts with `siblings`, `repair`, `never`, \
                     `close`, `disjoint` or `default`",
                );
                Err(error)
            }
            State::Steps(_) => self.read_step(part, message),
            State::Premises(..) | State::Line(..) => {
                self.finish_rule();
                self.state = State::Steps(None);
                return;
            }
        };
        match (self.keep(step), &mut self.state) {
            (Some(step), State::Steps(Some(rule))) => rule.steps.push(step),
            _ => self.state = State::Steps(None),
        }
    }

    fn read_step(&self, part: Part<'_>, message: Reading<Option<Message>>) -> Reading<Step> {
        if let Some((left, right)) = part.split(EQUALS) {
            return Ok(Step::Equal(self.haskell.ty(left)?, self.haskell.ty(right)?, message?));
        }
        if let Some(span) = lone_equals(part) {
            let error = fault(span, "an equality of types is written with `==`");
            return Err(Box::new(error.with_hint(Hint::replace(span, "==", "write `==`"))));
        }
        match part.tokens[0].text {
            "constraints" => {
                without_message(part.span, message)?;
                part.tail().name("one meta-variable").map(Step::Constraints)
            }
            "phase" => {
                without_message(part.span, message)?;
                let number = self.haskell.source.slice(part.tail().span).parse();
                number.map(Step::Phase).map_err(|_| part.tail().expected("the number of a phase"))
            }
            class if Class::of_first(class) == Class::Large => {
                Ok(Step::Assert(self.haskell.assertion(part)?, message?))
            }
            _ => {
                let mut error = part.expected("a constraint or a directive");
                *error = error.with_note("if this goes on with a message, indent it as far as that message");
                Err(error)
            }
        }
    }

    fn directive(&self, part: Part<'_>, message: Option<Message>) -> Reading<Directive> {
        let (haskell, rest) = (&self.haskell, part.tail());
        let first_and_rest = || (Part::new(&rest.tokens[..rest.tokens.len().min(1)], rest.span), rest.tail());
        let claim = match part.tokens[0].text {
            "siblings" => {
                let names = rest.items().into_iter().map(|item| item.name("one function"));
                let names = names.collect::<Reading<Vec<_>>>()?;
                if names.len() < 2 {
                    return Err(fault(
                        part.span,
                        "siblings are two or more functions, with commas between them",
                    ));
                }
                return Ok(Directive::Siblings(names));
            }
            "repair" => {
                let sides = rest.split(BECOMES);
                let (from, to) = sides.ok_or_else(|| fault(part.span, "this repair has no `=>`"))?;
                let (from, to) = (haskell.expression(from)?, haskell.expression(to)?);
                return Ok(Directive::Repair(Repair { from, to, message }));
            }
            "never" => Claim::Never(haskell.assertion(rest)?),
            "close" => Claim::Close(rest.name("one class")?),
            "disjoint" => {
                let (first, second) = rest.split(&[","]).unwrap_or_else(first_and_rest);
                Claim::Disjoint(first.name("a class")?, second.name("a second class")?)
            }
            _ => {
                without_message(part.span, Ok(message.clone()))?;
                let (class, types) = first_and_rest();
                let class = class.name("a class")?;
                let types =
                    types.inside("(", ")").ok_or_else(|| types.expected("a list of types in parentheses"))?;
                Claim::Default(
                    class,
                    types.items().into_iter().map(|ty| haskell.ty(ty)).collect::<Reading<_>>()?,
                )
            }
        };
        Ok(Directive::Class(ClassDirective { span: part.span, claim, message }))
    }

    fn finish_rule(&mut self) {
        match std::mem::replace(&mut self.state, State::Outside) {
            State::Steps(rule) => self.directives.extend(rule.map(Directive::Rule)),
            State::Premises(Some(_), span) => {
                let message = "a line of three or more dashes, and a conclusion, must follow the premises";
                self.faults.push(*fault(span, message));
            }
            State::Line(_, span) => {
                self.faults.push(*fault(span, "a conclusion, `expression :: type`, must follow this line"));
            }
            State::Outside | State::Premises(None, _) => {}
        }
    }
}

fn without_message(span: Span, message: Reading<Option<Message>>) -> Reading<()> {
    message?.map_or(Ok(()), |_| Err(fault(span, "this cannot have a message")))
}
