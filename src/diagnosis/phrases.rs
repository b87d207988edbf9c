//! What messages call the term that a constraint is about.

use helium_rules::typing::Reason;
use helium_syntax::{Code, Detail};
use top_solver::{Printer, Type};

use super::codes;

/// The code for a constraint that fails, and a noun phrase for its subject.
pub(super) fn subject(reason: Reason) -> (Code, String) {
    let (code, phrase) = match reason {
        Reason::Variable(_)
        | Reason::Recursive(_)
        | Reason::Inferred(_)
        | Reason::Declared(_)
        | Reason::Global => (codes::MISMATCH, "this variable"),
        Reason::Constructor => (codes::MISMATCH, "this constructor"),
        Reason::Literal => (codes::MISMATCH, "this literal"),
        Reason::Negation => (codes::MISMATCH, "this negation"),
        Reason::Application => (codes::APPLICATION, "the function of this application"),
        Reason::Infix => (codes::APPLICATION, "the operator of this application"),
        Reason::Section => (codes::APPLICATION, "the operator of this section"),
        Reason::SectionType => (codes::MISMATCH, "this section"),
        Reason::Lambda => (codes::MISMATCH, "this lambda abstraction"),
        Reason::List => (codes::MISMATCH, "this list"),
        Reason::Tuple => (codes::MISMATCH, "this tuple"),
        Reason::Annotated => (codes::SIGNATURE, "this annotated term"),
        Reason::Enumeration => (codes::MISMATCH, "this enumeration"),
        Reason::Do => (codes::STATEMENT, "this `do` block"),
        Reason::Comprehension => (codes::MISMATCH, "this list comprehension"),
        Reason::Function => (codes::MISMATCH, "this function"),
        Reason::ConstructorPattern => (codes::PATTERN, "the constructor of this pattern"),
        Reason::Record => (codes::RECORD, "the constructor of this record"),
        Reason::Update => (codes::RECORD, "this record update"),
        Reason::Condition => (codes::CONDITION, "the condition"),
        Reason::ThenBranch => (codes::RESULT, "the `then` branch"),
        Reason::ElseBranch => (codes::RESULT, "the `else` branch"),
        Reason::Guard => (codes::CONDITION, "this guard"),
        Reason::GuardedBody => (codes::RESULT, "the result of this guard"),
        Reason::Negated => (codes::APPLICATION, "the operand of this negation"),
        Reason::Element => (codes::ELEMENT, "this element of the list"),
        Reason::Bound => (codes::ELEMENT, "this bound of the enumeration"),
        Reason::Scrutinee => (codes::PATTERN, "the expression after `case`"),
        Reason::AlternativePattern | Reason::Parameter | Reason::FailingPattern => {
            (codes::PATTERN, "this pattern")
        }
        Reason::Alternative => (codes::RESULT, "the result of this alternative"),
        Reason::RightHandSide | Reason::PatternBinding => (codes::RESULT, "the right-hand side"),
        Reason::Statement => (codes::STATEMENT, "this statement"),
        Reason::LastStatement => (codes::STATEMENT, "the last statement"),
        Reason::Bind | Reason::Generator => (codes::STATEMENT, "the expression after `<-`"),
        Reason::Field => (codes::RECORD, "the value of this field"),
        Reason::Updated => (codes::RECORD, "the updated record"),
        Reason::Annotation(_) => (codes::SIGNATURE, "the annotated expression"),
        Reason::Signature(_) => (codes::SIGNATURE, "this definition"),
        Reason::Method => (codes::SIGNATURE, "this method"),
        Reason::Main => (codes::MAIN, "`main`"),
        Reason::Form(name) => return (codes::MISMATCH, format!("this {name}")),
        Reason::Part(name) => return (codes::MISMATCH, format!("the {name}")),
        _ => (codes::MISMATCH, "this expression"),
    };
    (code, phrase.to_owned())
}

/// A headline longer than this leaves the types to the table.
const MOST_TYPE_TEXT: usize = 64;

/// "`subject` has type A, but should have type B", where the two are phrases such as "is a number".
pub(super) fn contrast(subject: &str, has: &str, should: &str) -> String {
    if has.len() + should.len() > MOST_TYPE_TEXT + "has type ``have type ``".len() {
        return format!("{subject} has the wrong type");
    }
    format!("{subject} {has}, but should {should}")
}

/// The rows `type` and `does not match`, with the parts marked in which they differ.
pub(super) fn type_rows(printer: &mut Printer, actual: &Type, expected: &Type) -> [Detail; 2] {
    let [(actual, actual_marks), (expected, expected_marks)] = printer.differences(actual, expected);
    [
        Detail::new("  type", actual).with_marks(actual_marks),
        Detail::new("  does not match", expected).with_marks(expected_marks),
    ]
}

/// `1st`, `2nd`, …, for a position that starts at 0.
pub(crate) fn ordinal(position: usize) -> String {
    let number = position + 1;
    let suffix = match (number % 10, number % 100) {
        (_, 11..=13) => "th",
        (1, _) => "st",
        (2, _) => "nd",
        (3, _) => "rd",
        _ => "th",
    };
    format!("{number}{suffix}")
}
