//! A small reader for types, and a class environment like the Prelude's.

use top_solver::*;

/// Reads types in Haskell's syntax. `v3` is a variable, and any other lower-case name is quantified.
#[derive(Default)]
struct Reader {
    tokens: Vec<String>,
    names: Vec<String>,
}

impl Reader {
    fn new(text: &str) -> Self {
        let spaced = ["(", ")", "[", "]", ",", "->", "=>"]
            .iter()
            .fold(text.to_owned(), |text, symbol| text.replace(symbol, &format!(" {symbol} ")));
        Reader { tokens: spaced.split_whitespace().rev().map(String::from).collect(), names: Vec::new() }
    }

    fn eat(&mut self, token: &str) -> bool {
        self.tokens.pop_if(|next| next == token).is_some()
    }

    fn ty(&mut self) -> Type {
        let mut ty = self.atom();
        while self.tokens.last().is_some_and(|next| !["->", "=>", ")", "]", ","].contains(&&**next)) {
            ty = Type::apply(ty, self.atom());
        }
        if self.eat("->") { Type::function(ty, self.ty()) } else { ty }
    }

    fn atom(&mut self) -> Type {
        let token = self.tokens.pop().expect("a type");
        match &*token {
            "[" if self.eat("]") => TyCon::LIST.into(),
            "[" => (Type::list(self.ty()), self.eat("]")).0,
            "(" => {
                let mut components = Vec::new();
                while !self.eat(")") {
                    components.push(self.ty());
                    self.eat(",");
                }
                Type::tuple(components)
            }
            "String" => TyCon::synonym("", "String", 0, Type::list(Type::con("Char"))).into(),
            "Id" => TyCon::synonym("", "Id", 1, Type::Bound(0)).into(),
            "Const" => TyCon::synonym("", "Const", 2, Type::Bound(0)).into(),
            _ if token.starts_with(char::is_uppercase) => Type::con(token),
            _ => {
                token.strip_prefix('v').and_then(|number| number.parse().ok()).map(Type::var).unwrap_or_else(
                    || {
                        if !self.names.contains(&token) {
                            self.names.push(token.clone());
                        }
                        Type::Bound(self.names.iter().position(|name| *name == token).unwrap() as u32)
                    },
                )
            }
        }
    }
}

fn as_predicate(ty: &Type) -> Predicate {
    let (head, arguments) = ty.spine();
    Predicate::with_arguments(class(&head.to_string()), arguments.into_iter().cloned())
}

pub fn scheme(text: &str) -> Scheme {
    let mut reader = Reader::new(text);
    let mut ty = reader.ty();
    let mut context = Vec::new();
    if reader.eat("=>") {
        context = ty.tuple_components().unwrap_or(vec![ty]).iter().map(as_predicate).collect();
        ty = reader.ty();
    }
    Scheme::new(reader.names.into_iter().map(|name| Some(name.into())), context, ty)
}

pub fn ty(text: &str) -> Type {
    scheme(text).ty().clone()
}

pub fn predicate(text: &str) -> Predicate {
    as_predicate(&ty(text))
}

pub fn class(name: &str) -> Class {
    Class::new("", name)
}

pub fn instance(text: &str) -> Instance {
    let scheme = scheme(text);
    Instance::new(
        scheme.names().to_vec(),
        scheme.context().to_vec(),
        as_predicate(scheme.ty()),
        Tag::default(),
    )
}

pub fn prelude() -> ClassEnv {
    let mut classes = ClassEnv::new();
    let hierarchy = [
        ("Eq", ""),
        ("Ord", "Eq"),
        ("Show", ""),
        ("Bounded", ""),
        ("Monad", ""),
        ("Num", ""),
        ("Integral", "Num Ord"),
        ("Fractional", "Num"),
        ("Floating", "Fractional"),
    ];
    for (name, superclasses) in hierarchy {
        let mut definition = ClassDef::new(
            superclasses.split_whitespace().map(|name| Predicate::new(class(name), Type::Bound(0))),
        );
        (definition.numeric, definition.standard) = (name == "Num", true);
        classes.add_class(class(name), definition);
    }
    let mut collects = ClassDef::default();
    collects.dependencies.push(Dependency { from: vec![1], to: vec![0] });
    classes.add_class(class("Collects"), collects);
    let members = [
        ("Eq Ord Show", "Int Integer Double Bool Char"),
        ("Num", "Int Integer Double"),
        ("Integral", "Int Integer"),
        ("Fractional Floating", "Double"),
        ("Bounded", "Int Char"),
        ("Monad", "[] Maybe IO"),
    ];
    for (names, types) in members {
        for name in names.split(' ') {
            types.split(' ').for_each(|ty| classes.add_instance(instance(&format!("{name} {ty}"))));
        }
    }
    for name in ["Eq", "Ord", "Show"] {
        classes.add_instance(instance(&format!("{name} a => {name} [a]")));
        classes.add_instance(instance(&format!("({name} a, {name} b) => {name} (a, b)")));
    }
    classes.add_instance(instance("Collects a [a]"));
    classes
}

pub type C = Constraint<()>;

pub fn state_with<I>(classes: ClassEnv) -> State<I> {
    let mut options = Options::default();
    options.defaults = vec![ty("Integer"), ty("Double")];
    State::new(classes, options)
}

pub fn state<I>() -> State<I> {
    state_with(prelude())
}

pub fn monos(frames: &[&[u32]]) -> Monos {
    frames.iter().fold(Monos::new(), |monos, frame| monos.extend(frame.iter().copied().map(TyVar::new)))
}

pub fn eq(left: &str, right: &str) -> C {
    Constraint::equal(ty(left), ty(right), ())
}

pub fn inst(left: &str, right: &str) -> C {
    match right.strip_prefix('s').and_then(|number| number.parse().ok()) {
        Some(number) => Constraint::instantiate(ty(left), SchemeVar(number), ()),
        None => Constraint::instantiate(ty(left), scheme(right), ()),
    }
}

pub fn skol(left: &str, frames: &[&[u32]], right: &str) -> C {
    Constraint::skolemize(ty(left), monos(frames), scheme(right), ())
}

pub fn generalize(variable: u32, frames: &[&[u32]], text: &str) -> C {
    Constraint::generalize(SchemeVar(variable), monos(frames), ty(text), ())
}

pub fn restricted(variable: u32, frames: &[&[u32]], text: &str) -> C {
    Constraint::generalize_group([(SchemeVar(variable), ty(text))], monos(frames), true, ())
}

pub fn prove(text: &str) -> C {
    Constraint::prove(predicate(text), ())
}

/// Each error as `position: text`.
pub fn show<I>(errors: &[TypeError<I>]) -> Vec<String> {
    errors
        .iter()
        .map(|error| format!("{}: {error}", error.index.map_or("earlier".into(), |index| index.to_string())))
        .collect()
}

pub fn errors(chunk: &[C]) -> Vec<String> {
    show(&state().solve(chunk))
}

pub fn scheme_of<I>(state: &State<I>, variable: u32) -> String {
    Printer::new().scheme(&state.scheme(SchemeVar(variable)).expect("a scheme"))
}

/// The scheme of `s0` after a chunk without errors.
pub fn inferred(chunk: &[C]) -> String {
    let mut state = state();
    assert_eq!(show(&state.solve(chunk)), NONE);
    assert_eq!(show(&state.finish()), NONE);
    scheme_of(&state, 0)
}

pub const NONE: [&str; 0] = [];
