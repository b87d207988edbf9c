//! Damaged input gives compile errors or well-formed items, and never a panic.

use fastrand::Rng;
use proc_macro2::{Group, TokenStream, TokenTree};
use quote::quote;

use crate::expand::{Macro, resume, start};

const DATA: &str = "pub Syntax;
    /// A doc comment.
    #[derive(Clone)] DATA Expr
        | * { span: Span }
        | Var { name: String }
        | If { guard: Expr, else: Expr? }
        | Let { decls: [Decl], table: [u8 => Expr] }
        | OPEN Other { exprs: [Expr], decls: [Decl] }
    DATA Decl { body: Expr }
    DATA Boxed<'a, T: Clone> { value: &'a T, expr: Expr }";

const ASPECT: &str = "Rules;
    SET All = Boxed -> Decl;
    ATTR All - Boxed [ env: &Env<'_> | next: u32, back: u32 BACKWARD | free: Names USE {union} {none()}, size: u32 USE {+} {1}, copy: SELF ]
    SEM Expr
        | * OPEN - Other lhs.back REQUIRED; lhs.back = 0; loc.id: UNIQUEREF next; lhs.size AUGMENT |n| n + @id;
        | Var let Pair { a: lhs.free, b: loc._b } = split(&@name, @context, |x| @span.get(x));
        | If loc._n: u8; (loc._n, guard.env) = match @guard.span { x @ Some(_) if @else.is_some() => @lhs.env, _ => f(@self)? };
        | Let
            loc.ids: UNIQUEREF next[@decls.len()];
            decls[i].env = pick(@ids[i], @decls[..].free, @decls[i].free);
            inst.more: [Expr] = if @table.free.is_empty() { vec![] } else { build(@table.free) };
            lhs.size := 0;";

const GRAMMAR: &str = "pub mod check;
    INCLUDE Syntax, Rules; CONTEXT Globals<'_>; ENTRY Expr Boxed; SHOW dependencies, expansion;
    DATA Root { expr: Expr }
    ATTR Boxed [ env: &Env<'_> | next: u32, back: u32 BACKWARD | #[must_use] value: T ]
    SEM Boxed lhs.value = @value.clone();";

const EXTENSION: &str = "pub More;
    INCLUDE Syntax;
    DATA Expr | With { decl: Decl, rest: [Expr], name: String } | Same { expr: Expr } FORWARD { @expr }
    GRAMMAR check;
    SEM Expr | With rest[i].env = extend(@lhs.env, @decl.free); | Same lhs.size = @forward.size + 1;";

const SOURCES: [(Macro, &str, &str); 4] = [
    (Macro::Data, "Syntax", DATA),
    (Macro::Aspect, "Rules", ASPECT),
    (Macro::Grammar, "check", GRAMMAR),
    (Macro::Extension, "", EXTENSION),
];

fn flatten(tokens: TokenStream, all: &mut Vec<TokenTree>) {
    for token in tokens {
        all.push(token.clone());
        if let TokenTree::Group(group) = token {
            flatten(group.stream(), all);
        }
    }
}

/// Drops, doubles or replaces the token that `countdown` reaches.
fn damage(tokens: TokenStream, countdown: &mut isize, pool: &[TokenTree], rng: &mut Rng) -> TokenStream {
    let mut output = Vec::new();
    for token in tokens {
        *countdown -= 1;
        let like = |other: &&TokenTree| std::mem::discriminant(*other) == std::mem::discriminant(&token);
        match (&token, *countdown == -1) {
            (_, true) => match rng.u8(..6) {
                0 => {}
                1 => output.extend([token.clone(), token]),
                2 => output.extend([pool[rng.usize(..pool.len())].clone(), token]),
                3 => output.push(pool[rng.usize(..pool.len())].clone()),
                _ => output.extend(rng.choice(pool.iter().filter(like).collect::<Vec<_>>()).cloned()),
            },
            (TokenTree::Group(group), _) => {
                output
                    .push(Group::new(group.delimiter(), damage(group.stream(), countdown, pool, rng)).into());
            }
            _ => output.push(token),
        }
    }
    output.into_iter().collect()
}

/// What the `macro_rules!` in an expansion replies.
fn stored(expansion: TokenStream) -> Option<TokenTree> {
    let mut all = Vec::new();
    flatten(expansion, &mut all);
    let call = all.iter().rposition(|token| matches!(token, TokenTree::Ident(name) if name == "resume"))?;
    let TokenTree::Group(arguments) = &all[call + 2] else { return None };
    arguments.stream().into_iter().last()
}

/// Expands the four invocations in turn, and plays rustc's part in the callbacks.
fn expand(inputs: Vec<TokenStream>) -> Vec<TokenStream> {
    let (mut replies, mut outputs) = (Vec::<(&str, TokenTree)>::new(), Vec::new());
    for ((kind, name, _), input) in SOURCES.into_iter().zip(inputs) {
        let mut output = start(kind, input);
        while let [TokenTree::Ident(called), .., TokenTree::Group(state)] =
            &output.clone().into_iter().collect::<Vec<_>>()[..]
            && let Some((_, reply)) = replies.iter().find(|(name, _)| called == name)
        {
            let state = state.stream();
            output = resume(quote!(#state #reply));
        }
        replies.extend(stored(output.clone()).map(|reply| (name, reply)));
        outputs.push(output);
    }
    outputs
}

/// A callback that is left over names a macro that does not exist, which rustc reports.
fn has_error(output: &TokenStream) -> bool {
    let text = output.to_string();
    text.contains("compile_error") || text.contains("__interface ! {")
}

#[test]
fn damaged_input_never_panics() {
    let sound = SOURCES.map(|(_, _, text)| text.parse::<TokenStream>().unwrap());
    let outputs = expand(sound.to_vec());
    assert!(
        !outputs.iter().any(has_error),
        "{:?}",
        outputs.iter().find(|output| has_error(output)).map(TokenStream::to_string)
    );
    assert!(outputs[3].to_string().contains("visit_Expr__With"));

    let mut pool = Vec::new();
    sound.iter().for_each(|input| flatten(input.clone(), &mut pool));
    flatten("self Self super crate _ r#type inst $ 'a 1.5 é".parse().unwrap(), &mut pool);
    let (rounds, mut refused) = (std::env::var("AG_DAMAGE_ROUNDS").map_or(400, |n| n.parse().unwrap()), 0);
    for seed in 0..rounds {
        let (rng, mut inputs) = (&mut Rng::with_seed(seed), sound.to_vec());
        let victim = &mut inputs[rng.usize(..SOURCES.len())];
        for _ in 0..rng.usize(1..=2) {
            let mut all = Vec::new();
            flatten(victim.clone(), &mut all);
            *victim = damage(victim.clone(), &mut rng.isize(0..all.len() as isize), &pool, rng);
        }
        let shown = victim.to_string();
        let outputs = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| expand(inputs)));
        let outputs = outputs.unwrap_or_else(|_| panic!("seed {seed}: {shown}"));
        if outputs.iter().any(has_error) {
            refused += 1;
            continue;
        }
        for output in outputs {
            syn::parse2::<syn::File>(output).unwrap_or_else(|error| panic!("seed {seed}: {error}: {shown}"));
        }
    }
    assert!(refused > rounds / 2, "only {refused} were refused");
}
