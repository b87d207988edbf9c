//! What a constraint says, in a learner's words.

use helium_rules::typing::{Constraint, Reason};
use helium_rules::wording::count;
use rustc_hash::FxHashMap;
use top_solver::{ConstraintKind, TyVar, Type};

use super::prose::{self, code};
use super::trace::Trace;
use crate::diagnosis::phrases::ordinal;

/// One constraint as a clause, without a capital or a full stop.
pub(super) struct Fact {
    pub text: String,
    /// The term that the clause starts with, which what follows may call "it".
    pub topic: Option<TyVar>,
    /// The terms that it is about.
    pub terms: Vec<TyVar>,
    /// Whether it spells out the topic's type.
    pub states_type: bool,
}

/// The words for the constraints of one trace.
pub(super) struct Facts<'a> {
    trace: &'a Trace<'a>,
    /// What to call the variables whose text makes a poor name, or that have none.
    names: FxHashMap<TyVar, String>,
}

/// The variables of a function type: its parameters, and then its result.
fn columns(ty: &Type) -> Vec<TyVar> {
    let (parameters, result) = ty.function_parts();
    parameters.iter().chain([&result]).filter_map(Type::as_var).collect()
}

/// `the 2nd argument`, or `the argument` if there is no other.
fn nth(position: usize, of: usize, noun: &str) -> String {
    if of == 1 { format!("the {noun}") } else { format!("the {} {noun}", ordinal(position)) }
}

impl<'a> Facts<'a> {
    /// Names the variables of the constraints at `positions`.
    pub fn new(trace: &'a Trace<'a>, positions: &[usize]) -> Self {
        let mut wanted = rustc_hash::FxHashSet::default();
        for ty in positions.iter().flat_map(|&position| trace.constraints[position].kind.types()) {
            wanted.extend(ty.variables());
        }
        let mut names = FxHashMap::default();
        for Constraint { kind, info } in &trace.constraints {
            let ConstraintKind::Equal(left, right) = kind else { continue };
            let variables = right.variables();
            let subject = || trace.quote(info.subject);
            for (position, &variable) in variables.iter().enumerate().filter(|(_, it)| wanted.contains(it)) {
                let is_last = position + 1 == variables.len();
                let name = match info.reason {
                    Reason::ThenBranch => "the whole `if`".to_owned(),
                    Reason::Alternative => "the result of the `case`".to_owned(),
                    Reason::GuardedBody => "the result after every guard".to_owned(),
                    Reason::List => format!("an element of {}", subject()),
                    Reason::Enumeration => format!("a bound of {}", subject()),
                    Reason::Function if is_last && position == 0 => format!("the value of {}", subject()),
                    Reason::Function if is_last => format!("the result of {}", subject()),
                    Reason::Function => {
                        format!("{} of {}", nth(position, variables.len() - 1, "parameter"), subject())
                    }
                    Reason::Record if !is_last => {
                        let constructor = left.as_var().map_or_else(subject, |it| trace.quote(it));
                        format!("{} of {constructor}", nth(position, variables.len() - 1, "field"))
                    }
                    _ => continue,
                };
                names.insert(variable, name);
            }
            if info.reason == Reason::Do {
                names.insert(info.subject, "the `do` block".to_owned());
            }
        }
        Self { trace, names }
    }

    pub fn name(&self, variable: TyVar) -> String {
        self.names.get(&variable).cloned().unwrap_or_else(|| self.trace.quote(variable))
    }

    fn about(&self, topic: TyVar, text: impl AsRef<str>) -> Fact {
        let text = format!("{} {}", self.name(topic), text.as_ref());
        Fact { text, topic: Some(topic), terms: vec![topic], states_type: false }
    }

    fn stating(&self, topic: TyVar, text: impl AsRef<str>) -> Fact {
        Fact { states_type: true, ..self.about(topic, text) }
    }

    /// A name that tells a term from others with the same text.
    pub fn occurrence(&self, variable: TyVar) -> String {
        format!("the {} at {}", self.trace.quote(variable), self.place(variable))
    }

    fn place(&self, variable: TyVar) -> String {
        self.trace.span(variable).map_or_else(String::new, |span| prose::place(self.trace.source, span))
    }

    /// That two occurrences of a name are one variable.
    pub fn same_variable(&self, known: TyVar, other: TyVar) -> Fact {
        let text =
            format!("{} is the same variable as the one at {}", self.occurrence(other), self.place(known));
        Fact { text, ..self.about(other, "") }
    }

    /// What a constraint with a scheme says. The scheme is printed as `ty`.
    pub fn of_scheme(&self, constraint: &Constraint, ty: &str) -> Fact {
        let (subject, ty) = (constraint.info.subject, code(ty));
        let declared = |site, text| Fact { text, terms: vec![site], ..self.stating(subject, "") };
        let name = self.name(subject);
        match constraint.info.reason {
            Reason::Signature(site) => declared(site, format!("the signature gives {name} the type {ty}")),
            Reason::Annotation(site) => declared(site, format!("the annotation gives {name} the type {ty}")),
            Reason::Declared(site) => {
                Fact { terms: vec![subject, site], ..self.stating(subject, format!("has type {ty}")) }
            }
            Reason::Method => {
                self.stating(subject, format!("is a method, to which its class gives the type {ty}"))
            }
            Reason::Update => {
                self.about(subject, format!("updates a record whose constructor has type {ty}"))
            }
            _ => self.stating(subject, format!("has type {ty}")),
        }
    }

    /// That a use of a name without a signature shares a part of its type with the definition.
    pub fn inferred(&self, used: TyVar, binder: TyVar) -> Fact {
        Fact { terms: vec![used, binder], ..self.about(used, "gets its type from its definition") }
    }

    /// What asks for `class`, when that is a type rule and not a scheme.
    pub fn of_demand(&self, constraint: &Constraint, class: &str) -> Fact {
        let subject = constraint.info.subject;
        let (why, what) = match constraint.info.reason {
            Reason::Literal if class == "Eq" => ("is a pattern that is compared with a value", "its type"),
            Reason::Literal if class == "Num" => ("is a number", "its type"),
            Reason::Literal => ("is a number with a decimal point or an exponent", "its type"),
            Reason::Negation => ("is a negation", "its type"),
            Reason::Enumeration => ("counts from one value to the next", "the type of its elements"),
            Reason::Do => ("runs one action after the other", "the type of those actions"),
            Reason::FailingPattern => ("is a pattern that may not match", "the monad of its `do` block"),
            _ => ("is overloaded", "its type"),
        };
        self.stating(subject, format!("{why}, so {what} must be in the class {}", code(class)))
    }

    /// What `left ≡ right` says about `part`, a variable of `right`, or else about the form of `right`.
    /// `None` if that goes without saying.
    pub fn of_equality(&self, constraint: &Constraint, part: Option<TyVar>, form: &str) -> Option<Fact> {
        let ConstraintKind::Equal(left, right) = &constraint.kind else { return None };
        let (subject, left) = (constraint.info.subject, left.as_var()?);
        let other = || right.variables().last().map_or_else(String::new, |&other| self.name(other));
        let is = |text: &str| Some(self.about(left, text));
        let position = |among: &[TyVar]| among.iter().position(|&variable| Some(variable) == part);
        let typed = |text: &str| Some(self.stating(subject, format!("{text} {}", code(form))));
        match constraint.info.reason {
            Reason::Application | Reason::Infix | Reason::Section => self.application(constraint, part),
            Reason::ConstructorPattern | Reason::Record => self.application(constraint, part),
            Reason::Literal => typed("has type"),
            Reason::Negation => typed("is a negation, which has type"),
            Reason::Annotated => typed("is annotated with the type"),
            Reason::Condition => typed("is the condition of an `if`, so it must have type"),
            Reason::Guard => typed("is a guard, so it must have type"),
            Reason::Main => Some(self.stating(subject, "starts the program, so it must be an `IO` action")),
            Reason::Lambda => {
                let columns = columns(right);
                let parameters = columns.len() - 1;
                let role = match position(&columns) {
                    Some(last) if last == parameters => "the body".to_owned(),
                    Some(position) => nth(position, parameters, "parameter"),
                    None => return is(&format!("is a function of {}", count(parameters, "parameter"))),
                };
                let part = part.filter(|&part| self.trace.span(part).is_some())?;
                Some(self.about(part, format!("is {role} of {}", self.name(left))))
            }
            Reason::Tuple => {
                let components = right.variables();
                let Some(position) = position(&components) else {
                    return is(&format!("is a tuple with {}", count(components.len(), "component")));
                };
                Some(
                    self.about(
                        part?,
                        format!("is the {} component of {}", ordinal(position), self.name(left)),
                    ),
                )
            }
            Reason::Comprehension if part.is_some() => {
                Some(self.about(part?, format!("gives the elements of {}", self.name(left))))
            }
            Reason::Enumeration if left != subject => typed("counts through values of type"),
            Reason::Do if left != subject => typed("is an action of the monad"),
            Reason::Function | Reason::List | Reason::Enumeration | Reason::Do if part.is_some() => None,
            Reason::Function => {
                is(&format!("is defined with {}", count(columns(right).len() - 1, "parameter")))
            }
            Reason::List | Reason::Enumeration | Reason::Comprehension => is("is a list"),
            Reason::Do => is("is an action"),
            Reason::SectionType if part.is_some_and(|part| self.trace.span(part).is_none()) => None,
            Reason::SectionType => is("is a function that waits for what is left out of it"),
            Reason::ThenBranch => is("is the `then` branch"),
            Reason::ElseBranch => is("is the `else` branch"),
            Reason::GuardedBody => is("is the result after a guard"),
            Reason::Negated => is(&format!("is negated in {}", other())),
            Reason::Element | Reason::Bound | Reason::Parameter | Reason::RightHandSide => {
                is(&format!("is {}", other()))
            }
            Reason::Scrutinee => is("is what the `case` looks at"),
            Reason::AlternativePattern => is("is a pattern of the `case`"),
            Reason::Alternative => is("is the result of an alternative of the `case`"),
            Reason::PatternBinding => Some(self.with_pattern(left, right, "is the value of")),
            Reason::Statement => is("is a statement of the `do` block"),
            Reason::LastStatement => is("is the last statement of the `do` block"),
            Reason::Bind => Some(self.with_pattern(left, right, "is an action whose result `<-` gives to")),
            Reason::Generator => {
                Some(self.with_pattern(left, right, "is a list whose elements `<-` gives to"))
            }
            Reason::Field if right.as_var().is_some_and(|field| self.names.contains_key(&field)) => {
                is(&format!("stands for {}", other()))
            }
            Reason::Field => is("is the new value of a field"),
            Reason::Updated => is("is the record that is updated"),
            Reason::Form(name) => Some(self.about(subject, format!("is a term of the form “{name}”"))),
            Reason::Part(name) => Some(self.about(subject, format!("is the {name}"))),
            _ => None,
        }
    }

    fn with_pattern(&self, term: TyVar, right: &Type, verb: &str) -> Fact {
        let pattern = right.variables().pop().unwrap_or(term);
        Fact { terms: vec![term, pattern], ..self.about(term, format!("{verb} {}", self.name(pattern))) }
    }

    /// A fact about an argument or the result ends in the function's name, so that its type can follow.
    fn application(&self, constraint: &Constraint, part: Option<TyVar>) -> Option<Fact> {
        let ConstraintKind::Equal(left, right) = &constraint.kind else { return None };
        let (function, reason, columns) = (left.as_var()?, constraint.info.reason, columns(right));
        let (arguments, name) = (columns.len() - 1, self.name(function));
        let Some(position) = columns.iter().position(|&column| Some(column) == part) else {
            let noun = if reason == Reason::Application { "argument" } else { "operand" };
            return Some(match reason {
                Reason::ConstructorPattern => {
                    self.about(function, format!("has {}", count(arguments, "field")))
                }
                _ => self.about(function, format!("is given {}", count(arguments, noun))),
            });
        };
        let has_text = self.trace.span(columns[position]).is_some();
        let role = match reason {
            Reason::Section if !has_text => "is a function that supplies the missing operand to".to_owned(),
            Reason::Record if !has_text => return None,
            Reason::ConstructorPattern if arguments == 0 => return None,
            Reason::Record => "is a record of the constructor".to_owned(),
            Reason::ConstructorPattern if position == arguments => {
                "is a pattern for the constructor".to_owned()
            }
            Reason::ConstructorPattern => format!("matches {} of", nth(position, arguments, "field")),
            _ if position == arguments => "is the result of applying".to_owned(),
            Reason::Application => format!("is {} of", nth(position, arguments, "argument")),
            _ => format!("is the {} operand of", ["left", "right"][position.min(1)]),
        };
        let topic = if has_text { columns[position] } else { constraint.info.subject };
        Some(self.about(topic, format!("{role} {name}")))
    }
}

/// The rule of the language behind a constraint, where a learner may not know it.
pub(super) fn rule(reason: Reason) -> Option<&'static str> {
    Some(match reason {
        Reason::Variable(_) => "A variable that a pattern binds has one type, wherever it is used.",
        Reason::Recursive(_) => "A name without a signature has one type throughout its own definition.",
        Reason::ThenBranch | Reason::ElseBranch => {
            "Both branches of an `if` have the type of the whole `if`."
        }
        Reason::Element | Reason::Bound => "All elements of a list have one type.",
        Reason::GuardedBody => "The results after all guards have one type.",
        Reason::Scrutinee | Reason::AlternativePattern => {
            "All patterns of a `case` have the type of what it looks at."
        }
        Reason::Alternative => "All alternatives of a `case` give one type.",
        Reason::Statement | Reason::LastStatement | Reason::Bind => {
            "The statements of a `do` block are actions of one monad, and the block has the type of the last."
        }
        _ => return None,
    })
}
