//! Building, comparing and printing types.

use top_solver::*;

use crate::support::*;

#[test]
fn types_print_as_they_are_written() {
    for text in
        ["(a -> b) -> [a] -> [b]", "Either (Maybe a) (b, [String], ())", "(Eq a, Show (m a)) => m a -> IO ()"]
    {
        assert_eq!(scheme(text).to_string(), text);
    }
    assert_eq!(Type::apply(TyCon::ARROW, ty("Int")).to_string(), "(->) Int");
    assert_eq!(Type::apply(TyCon::tuple(2), ty("Int")).to_string(), "(,) Int");
    assert_eq!(Type::apply_all(TyCon::ARROW, [ty("A"), ty("B")]), ty("A -> B"));
}

#[test]
fn a_printer_shares_names_and_avoids_the_users() {
    let mut printer = Printer::new();
    printer.name(TyVar::new(7), "a");
    printer.name(TyVar::new(8), "a");
    assert_eq!(printer.ty(&ty("v3 -> v7 -> v8")), "b -> a -> a1");
    assert_eq!(printer.ty(&ty("(v4, v3)")), "(c, b)");
    assert_eq!(printer.scheme(&scheme("a -> v7")), "a2 -> a");
}

#[test]
fn constructors_of_one_name_are_told_apart() {
    let [a, b] = ["A", "B"].map(|module| Type::Con(TyCon::new(module, "T")));
    assert_ne!(a, b);
    let errors = State::default().solve(&[Constraint::equal(a, b, ())]);
    assert_eq!(show(&errors), ["0: A.T does not match B.T"]);
}

#[test]
fn a_huge_type_is_elided() {
    let huge = (0..100).fold(ty("Int"), |ty, _| Type::tuple([&ty, &ty]));
    assert_eq!(Printer::new().elide_after(3).ty(&huge), "(((...), ...), ...)");
}

#[test]
fn views_look_through_synonyms() {
    assert_eq!(ty("Id String").list_element(), Some(ty("Char")));
    assert_eq!(ty("A -> Id (B -> String)").function_parts(), (vec![ty("A"), ty("B")], ty("String")));
    assert!(ty("Const String v0").equivalent(&ty("[Char]")));
    assert_eq!(ty("(a, [a])").matches(&ty("(Char, String)")), Some(vec![Some(ty("Char"))]));
    assert_eq!(ty("(a, [a])").matches(&ty("(Int, String)")), None);
}

#[test]
fn differences_are_marked_in_both_types() {
    let marked = |a, b| {
        let mut printer = Printer::new();
        printer.name(TyVar::new(9), "x");
        let [(a, left), (b, right)] = printer.differences(&ty(a), &ty(b));
        left.into_iter()
            .zip(right)
            .map(|(left, right)| format!("{}/{}", &a[left], &b[right]))
            .collect::<Vec<_>>()
    };
    assert_eq!(marked("Int -> v0 -> [(A, B)]", "Bool -> C -> [(A, D)]"), ["Int/Bool", "B/D"]);
    assert_eq!(
        marked("(v9, v0 A, String, String)", "(Int, B -> C, [Int], [v1])"),
        ["x/Int", "A/C", "String/[Int]"]
    );
    assert_eq!(marked("(Id A, Const A B, Maybe A)", "(Id B, Const A C, [A])"), ["A/B", "Maybe A/[A]"]);
}
