//! The information that a type constraint carries: why it was made, and about which term.

use helium_syntax::Symbol;
use top_solver::TyVar;

/// A type constraint of the Haskell rules.
pub type Constraint = top_solver::Constraint<Origin>;

/// A constraint tree of the Haskell rules: the attribute `ctree`.
pub type Tree = top_solver::Tree<Constraint>;

/// Where a constraint comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Origin {
    /// Why the constraint was made.
    pub reason: Reason,
    /// The type variable of the term that it is about. Each term has its own, so this names a `Site`.
    pub subject: TyVar,
}

impl Origin {
    /// The origin of a constraint on the term whose type is `subject`.
    #[inline]
    pub fn new(reason: Reason, subject: TyVar) -> Self {
        Self { reason, subject }
    }
}

/// The premise of a type rule that a constraint stands for.
///
/// A reason either says what its subject is, or what the subject's context [demands](Self::is_demand).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Reason {
    /// A variable has the type of the pattern variable that binds it, whose type variable this is.
    Variable(TyVar),
    /// A use within its own binding group has the type of that binder.
    Recursive(TyVar),
    /// A variable has an instance of the scheme that was inferred for that local binder.
    Inferred(TyVar),
    /// A variable has an instance of that local signature.
    Declared(TyVar),
    /// A variable has an instance of a top-level or imported scheme.
    Global,
    /// A constructor has an instance of its scheme.
    Constructor,
    /// A literal has its type, or belongs to its class.
    Literal,
    /// A negation is a number.
    Negation,
    /// The function fits its arguments and the application's type.
    Application,
    /// The operator fits its operands and the application's type.
    Infix,
    /// The operator fits the operand of a section.
    Section,
    /// A section is a function.
    SectionType,
    /// A lambda abstraction is a function.
    Lambda,
    /// A list expression or pattern is a list.
    List,
    /// A tuple expression or pattern is a tuple.
    Tuple,
    /// The term has the type of its body. This holds pro forma (thesis 8.3).
    Body,
    /// An annotated term has an instance of its annotation.
    Annotated,
    /// An enumeration is a list of what can be enumerated.
    Enumeration,
    /// A `do` expression is an action of a monad.
    Do,
    /// A list comprehension is a list.
    Comprehension,
    /// A function binding is a function from its columns of patterns to its right-hand sides.
    Function,
    /// The constructor fits its argument patterns and the pattern's type.
    ConstructorPattern,
    /// A record construction or pattern has its constructor's type.
    Record,
    /// A record update has the record's data type.
    Update,
    /// A binding group is generalized.
    Generalization,
    /// A term of an extension is what its rule says. The text names the form, as in "swap expression".
    Form(Symbol),
    /// A constraint of a specialised type rule, by its number in the binding group.
    Specialised(u32),

    /// The condition of an `if` is a `Bool`.
    Condition,
    /// The `then` branch has the conditional's type.
    ThenBranch,
    /// The `else` branch has the conditional's type.
    ElseBranch,
    /// A guard is a `Bool`.
    Guard,
    /// The expression after a guard has the type of the right-hand side.
    GuardedBody,
    /// The operand of a negation has the negation's type.
    Negated,
    /// An element has the type of the list's other elements.
    Element,
    /// A bound of an enumeration has the type of its elements.
    Bound,
    /// A scrutinee has the type of the patterns.
    Scrutinee,
    /// The pattern of an alternative has the type of the scrutinee and the other patterns.
    AlternativePattern,
    /// The right-hand side of an alternative has the type of the others.
    Alternative,
    /// A pattern of a clause has the type of its column.
    Parameter,
    /// The right-hand side of a clause has the function's result type.
    RightHandSide,
    /// The right-hand side of a pattern binding or a pattern guard has the pattern's type.
    PatternBinding,
    /// A statement is an action of the block's monad.
    Statement,
    /// The last statement is the action that the block stands for.
    LastStatement,
    /// The expression after `<-` in a `do` block is an action that yields the pattern's type.
    Bind,
    /// A pattern that can fail needs a monad that can.
    FailingPattern,
    /// The expression after `<-` in a comprehension is a list of the pattern's type.
    Generator,
    /// The value or pattern for a field has the field's type.
    Field,
    /// What is updated is a record with those fields.
    Updated,
    /// A term is as general as its annotation, whose site this is.
    Annotation(TyVar),
    /// A definition is as general as its signature, whose site this is.
    Signature(TyVar),
    /// The definition or signature of a method is as general as its class says.
    Method,
    /// `main` is an `IO` action.
    Main,
    /// A part of an extension's term is what its rule demands. The text names the part, as in "condition".
    Part(Symbol),
}

impl Reason {
    /// A few words for listings, such as `then branch`.
    pub fn name(self) -> String {
        if let Reason::Form(name) | Reason::Part(name) = self {
            return name.to_string();
        }
        let mut name = String::new();
        for letter in format!("{self:?}").chars().take_while(char::is_ascii_alphabetic) {
            if letter.is_uppercase() && !name.is_empty() {
                name.push(' ');
            }
            name.push(letter.to_ascii_lowercase());
        }
        name
    }

    /// Whether the constraint comes from the subject's context, and so would stay if the subject were
    /// replaced by a hole.
    pub fn is_demand(self) -> bool {
        use Reason::*;
        matches!(
            self,
            Condition
                | ThenBranch
                | ElseBranch
                | Guard
                | GuardedBody
                | Negated
                | Element
                | Bound
                | Scrutinee
                | AlternativePattern
                | Alternative
                | Parameter
                | RightHandSide
                | PatternBinding
                | Statement
                | LastStatement
                | Bind
                | Generator
                | Field
                | Updated
                | Annotation(_)
                | Signature(_)
                | Method
                | Main
                | Part(_)
        )
    }
}
