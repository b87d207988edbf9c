use std::sync::Arc;

use helium_syntax::{Code, Detail, Diagnostic, Edit, Hint, HintKind, OtherFile, Source, Span};
use insta::assert_snapshot;

use super::{Format, Renderer};

const CODE: Code = Code::new("type.application");

fn find(source: &Source, piece: &str) -> Span {
    let start = source.text().rfind(piece).unwrap();
    Span::new(start, start + piece.len())
}

fn marked(label: &str, text: &str, pieces: &[&str]) -> Detail {
    let marks = pieces.iter().map(|piece| text.find(piece).map(|at| at..at + piece.len()).unwrap());
    Detail::new(label, text).with_marks(marks)
}

fn swapped_arguments(format: Format) -> String {
    let source = Source::new("A.hs", "import Lib\n\nn :: Int\n\n\nn = count xs even\n");
    let library = Arc::new(Source::new("Lib.hs", "module Lib where\ncount :: (a -> Bool) -> [a] -> Int\n"));
    let swap = Hint::new(HintKind::Reorder, "swap the arguments")
        .with_edit(Edit::replace(find(&source, "even"), "xs"))
        .with_edit(Edit::replace(find(&source, "xs"), "even"));
    let diagnostic = Diagnostic::error(CODE, find(&source, "count xs even"), "type error in application")
        .with_label("the arguments do not fit")
        .with_related(find(&source, "Int"), "the result")
        .with_related_in(OtherFile::Source(library.clone()), find(&library, "count"), "defined here")
        .with_detail(Detail::new("term", "count"))
        .with_detail(marked("  type", "(a -> Bool) -> [a] -> Int", &["(a -> Bool)", "[a]"]))
        .with_detail(marked("  does not match", "[b] -> (c -> Bool) -> Int", &["[b]", "(c -> Bool)"]))
        .with_hint(swap)
        .with_note("the test comes first");
    Renderer::new(format).render(&source, &diagnostic)
}

fn human(source: &Source, diagnostic: &Diagnostic) -> String {
    Renderer::new(Format::Human).render(source, diagnostic)
}

#[test]
fn each_format_lays_out_a_full_diagnostic() {
    assert_snapshot!(Format::ALL.iter().map(|&format| swapped_arguments(format)).collect::<String>());
}

#[test]
fn underlines_follow_tabs_and_wide_characters() {
    let source = Source::new("A.hs", "f =\t\"日本e\u{301}\"\t++ 1\n");
    let one = find(&source, "1");
    assert_snapshot!(human(
        &source,
        &Diagnostic::error(CODE, one, "no").with_hint(Hint::replace(one, "\"一\"", "quote"))
    ));
}

#[test]
fn a_long_span_and_a_long_line_are_cut() {
    let text =
        format!("xs = [{0}True{0}]\nys = do\n{1}  end\n", "1, ".repeat(400_000), "  step\n".repeat(50_000));
    let source = Source::new("A.hs", text);
    let wrong = find(&source, "True");
    let diagnostic = Diagnostic::error(CODE, wrong, "no")
        .with_related(find(&source, "do").to(find(&source, "end\n")), "this block")
        .with_hint(Hint::replace(wrong, "1, ", "a number"));
    assert_snapshot!(human(&source, &diagnostic));
}

#[test]
fn control_characters_never_reach_the_output() {
    let hostile = "\x1b[2J\u{9b}1m\x07\u{202e}\u{2028}\x7f";
    let source = Source::new(format!("{hostile}\n.hs"), format!("x = {hostile}\n"));
    let span = find(&source, hostile);
    let diagnostic = Diagnostic::warning(CODE, span, hostile)
        .with_label(hostile)
        .with_related(span, hostile)
        .with_detail(marked(hostile, hostile, &["\x07"]))
        .with_hint(Hint::replace(span, hostile, hostile));
    for &format in Format::ALL {
        let output = Renderer::new(format).render(&source, &diagnostic);
        assert!(output.chars().all(|c| c == '\n' || !super::text::is_unprintable(c)), "{output:?}");
        assert!(output.contains(if format == Format::Json { "\\u001b[2J" } else { "␛[2J" }), "{output}");
    }
}

#[test]
fn any_span_can_be_rendered() {
    for text in ["", "\n", "é\t\u{301}\n\n日 x"] {
        let source = Source::new("A.hs", text);
        let offsets = 0..text.len() + 3;
        for span in offsets.clone().flat_map(|start| offsets.clone().map(move |end| Span::new(start, end))) {
            let diagnostic = Diagnostic::error(CODE, span, "wrong")
                .with_related(span.after(), "and this")
                .with_detail(Detail::new("type", text).with_marks([span.range(), 1..2]))
                .with_hint(Hint::replace(span, "a\nb", "mend").with_edit(Edit::remove(Span::new(1, 2))));
            for &format in Format::ALL {
                assert!(Renderer::new(format).color(true).render(&source, &diagnostic).contains("rong"));
            }
        }
    }
}
