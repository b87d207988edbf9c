//! What is left of a module with errors.

use helium_syntax::tree::{Decl, TopDecl};

use crate::support::{codes, parse};

fn summary(decl: &Decl) -> String {
    match decl {
        Decl::Invalid { name, .. } => format!("?{}", name.map(|name| name.to_string()).unwrap_or_default()),
        Decl::Function { name, clauses, .. } => format!("{name}/{}", clauses.len()),
        _ => "ok".into(),
    }
}

/// The number of errors in `text`, and its declarations; those that are broken start with `?`.
fn outline(text: &str) -> (usize, String) {
    let parsed = parse(text);
    let decls = parsed.module.decls.iter().map(|top| match top {
        TopDecl::Value { decl, .. } => summary(decl),
        TopDecl::Class { decls, .. } | TopDecl::Instance { decls, .. } => {
            format!("[{}]", decls.iter().map(summary).collect::<Vec<_>>().join(" "))
        }
        _ => "ok".into(),
    });
    (parsed.diagnostics.len(), decls.collect::<Vec<_>>().join(" "))
}

#[test]
fn each_broken_declaration_has_its_own_error() {
    assert_eq!(outline("a = (\nf x = 1\nb = if\n  1\nc = ]\ng x = 2"), (3, "?a f/1 ?b ?c g/1".into()));
    assert_eq!(outline("module M where { a = if; f x = 1; b = ) }"), (2, "?a f/1 ?b".into()));
}

#[test]
fn an_expression_is_not_continued_by_the_next() {
    assert_eq!(codes(&parse("print 1\nprint 2")), ["syntax.unexpected"; 2]);
}

#[test]
fn a_broken_clause_does_not_split_its_function() {
    assert_eq!(outline("f 0 = 1\nf 1 = +\nf n = 2"), (1, "f/2 ?f".into()));
}

#[test]
fn methods_recover_one_by_one() {
    assert_eq!(
        outline("instance C T where\n  f x = if\n  g x = 1\n  h = ,\nx = 1"),
        (2, "[?f g/1 ?h] ok".into())
    );
}

#[test]
fn a_broken_declaration_keeps_the_names_that_it_seems_to_define() {
    assert_eq!(outline("data Eq a => T a = A 1 | a :+ a | R { x, y :: Int }").1, "?T ?A ?:+ ?R ?x ?y");
    assert_eq!(outline("class C 1 where\n  m, (%) :: a").1, "?C ?m ?%");
    assert_eq!(outline("a <+> b = if\n(<*>) = if\n(c, d) = if\ne, f :: ,").1, "?<+> ?<*> ?c ?d ?e ?f");
}

#[test]
fn a_broken_header_keeps_the_name_and_the_imports() {
    let parsed = parse("module M (a b) where\nimport A (x y)\nimport B\nx = 1");
    assert_eq!(codes(&parsed), ["syntax.unexpected"; 2]);
    let module = parsed.module;
    assert_eq!((module.name.unwrap().symbol.as_str(), module.exports), ("M", None));
    assert_eq!((module.imports.len(), &module.imports[0].list, module.decls.len()), (2, &None, 1));
}
