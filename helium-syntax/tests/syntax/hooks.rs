//! Expression forms from another crate.

use helium_syntax::tree::{Expr, Pat};
use helium_syntax::{ExpressionHook, ParseOptions, Parsed, parse_module};

use crate::support::{bracket, prelude, source};

/// Parses with `with x = a within b`, which becomes `(\x -> b) a`, and `<| a :: t |>`.
fn parse(text: &str) -> Parsed {
    let with = ExpressionHook::new("with", |parser| {
        let name = parser.variable()?;
        parser.expect("=")?;
        let value = parser.argument()?;
        parser.expect("within")?;
        let body = parser.expression()?;
        let pats = vec![Pat::Var { span: name.span, name }];
        let function = Expr::Lambda { span: *body.span(), pats, body: body.into() };
        Ok(Expr::Apply { span: parser.span(), function: function.into(), args: vec![value] })
    });
    let cast = ExpressionHook::new("<|", |parser| {
        let expr = parser.argument()?.into();
        parser.expect("::")?;
        let ty = parser.signature()?.into();
        parser.expect("|>")?;
        Ok(Expr::Typed { span: parser.span(), expr, ty })
    });
    let options =
        ParseOptions::default().with_hook(with.reserving(["within"])).with_hook(cast.reserving(["|>"]));
    parse_module(&source(text), &options, &prelude)
}

#[test]
fn two_hooks_nest_in_each_other() {
    let text = "x = 1 + with y = <| 2 :: Int |> within\n  y M.with\nz = 3";
    let parsed = parse(text);
    assert_eq!(parsed.diagnostics, []);
    let grouped = bracket(text, &parsed.module, &["Apply", "Typed"]);
    assert_eq!(grouped, "x = 1 + ‹with y = ‹<| 2 :: Int |>› within\n  ‹y M.with››\nz = 3");
}

#[test]
fn a_variable_that_a_hook_binds_hides_a_fixity() {
    let text = "x = with div = f within a `div` b ^ c";
    assert_eq!(bracket(text, &parse(text).module, &["Infix"]), "x = with div = f within ‹‹a `div` b› ^ c›");
}

#[test]
fn an_error_in_a_hook_is_an_ordinary_one() {
    let parsed = parse("x = with y = 1 in y\nz = 3");
    let messages: Vec<_> = parsed.diagnostics.iter().map(|error| &error.message).collect();
    assert_eq!(messages, ["expected `within`, but found `in`"]);
    assert_eq!(parsed.module.decls.len(), 2);
}
