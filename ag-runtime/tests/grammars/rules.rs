//! The two sides of a rule.

use ag_runtime::{data, grammar};

data! { Terms;
    DATA Term
        | Number { digits: String }
        | If { if: Term, else: Term }
}

struct Signed {
    negative: bool,
    size: u32,
}

macro_rules! sum {
    ($($label:ident $operand:tt)|*) => { 0 $(+ $operand)* };
}

fn number(digits: &str) -> Term {
    Term::Number { digits: digits.to_owned() }
}

grammar! { mod patterns;
    INCLUDE Terms;
    CONTEXT [u32];
    ENTRY Term;
    ATTR Term [ | | value: u32, negative: bool, small: Option<u32> ]
    SEM Term
        | Number
            loc.parsed: i32 = @digits.parse().unwrap();
            let Signed { negative: lhs.negative, size: loc.size } =
                Signed { negative: @parsed < 0, size: @parsed.unsigned_abs() };
            loc.doubled: Vec<u32>;
            (loc.doubled, _) = ([@size, @size].into_iter().collect(), ());
            lhs.value = @doubled[0] + @context[1];
            lhs.small = Some(match @size.checked_sub(1)? {
                n @ 0..=8 => n,
                _ => return None,
            });
        | If
            (lhs.value, lhs.negative) = (sum!(Then @if.value | Else @else.value), @if.negative && @else.negative);
}

grammar! { mod trees;
    INCLUDE Terms;
    ENTRY Term;
    ATTR Term [ | | length: usize ]
    SEM Term
        | Number loc.own = @digits.len(); lhs.length = sum!(A @own | B @loc.own);
        | If lhs.length = sum!(A @if.length | B @else.length);
}

#[test]
fn patterns_define_several_attributes() {
    let run = |term| {
        let result = patterns::term(&term, &[0, 100], patterns::TermInh {});
        (result.value, result.negative, result.small)
    };
    assert_eq!(run(number("-7")), (107, true, Some(6)));
    assert_eq!(
        run(Term::If { r#if: number("-1").into(), r#else: number("2").into() }),
        (203, false, Some(1))
    );
}

#[test]
fn return_and_the_question_mark_leave_only_their_rule() {
    for digits in ["0", "50"] {
        assert_eq!(patterns::term(&number(digits), &[0, 0], patterns::TermInh {}).small, None);
    }
}

#[test]
fn a_reference_is_one_token_tree() {
    let term = Term::If { r#if: number("1").into(), r#else: number("22").into() };
    assert_eq!(trees::term(&term, trees::TermInh {}).length, 6);
}
