//! Parsing with a few of the Prelude's fixities, and showing the result.

use std::fmt::{Debug, Write};

use helium_syntax::{
    Associativity, Diagnostic, Dialect, Fixity, Name, ParseOptions, Parsed, Precedence, Source, Span,
    parse_module,
};

/// A module that uses every construct.
pub const TOUR: &str = include_str!("tour.hs");

pub fn prelude(name: &Name) -> Option<Fixity> {
    let (associativity, level) = match name.symbol.as_str() {
        "." => (Associativity::Right, 9),
        "^" => (Associativity::Right, 8),
        "*" | "div" | "*." => (Associativity::Left, 7),
        "+" | "-" | "-." => (Associativity::Left, 6),
        "<>" => (Associativity::Right, 6),
        "++" => (Associativity::Right, 5),
        "==" | "<" | ">" => (Associativity::None, 4),
        "&&" => (Associativity::Right, 3),
        ">>" | ">>=" => (Associativity::Left, 1),
        "$" => (Associativity::Right, 0),
        _ => return None,
    };
    Some(Fixity { associativity, precedence: Precedence::new(level)? })
}

pub fn source(text: &str) -> Source {
    Source::new("Test.hs", text)
}

pub fn parse_source(source: &Source) -> Parsed {
    parse_module(source, &ParseOptions::default(), &prelude)
}

pub fn parse(text: &str) -> Parsed {
    parse_source(&source(text))
}

pub fn parse_in(dialect: Dialect, text: &str) -> Parsed {
    parse_module(&source(text), &ParseOptions::new(dialect), &prelude)
}

#[track_caller]
pub fn accept(text: &str) -> Parsed {
    let parsed = parse(text);
    assert_eq!(parsed.diagnostics, [], "in:\n{text}");
    parsed
}

pub fn codes(parsed: &Parsed) -> Vec<&'static str> {
    parsed.diagnostics.iter().map(|diagnostic| diagnostic.code.as_str()).collect()
}

/// The constructor and span of each node of `tree`, parents first, read off its `Debug` form.
pub fn nodes(tree: &impl Debug) -> Vec<(String, Span)> {
    let text = format!("{tree:?}");
    let found = text.match_indices(" { span: ").filter_map(|(at, marker)| {
        let constructor = text[..at].rsplit(|c: char| !c.is_alphanumeric()).next()?;
        let (start, end) = text[at + marker.len()..].split([',', ' ']).next()?.split_once("..")?;
        Some((constructor.to_string(), Span::new(start.parse().ok()?, end.parse().ok()?)))
    });
    found.collect()
}

/// `text` with `‹` and `›` around each node of `tree` that is one of `constructors`.
pub fn bracket(text: &str, tree: &impl Debug, constructors: &[&str]) -> String {
    let chosen =
        nodes(tree).into_iter().filter(|(constructor, _)| constructors.contains(&constructor.as_str()));
    let mut marks: Vec<_> = chosen.flat_map(|(_, span)| [(span.start, '‹'), (span.end, '›')]).collect();
    marks.sort_by_key(|&(at, mark)| (at, mark == '‹'));
    let mut result = text.to_string();
    marks.iter().rev().for_each(|(at, mark)| result.insert(at.index(), *mark));
    result
}

/// Checks that the program `marked`, without its `‹` and `›`, has nodes of `constructors` just where they are.
#[track_caller]
pub fn assert_grouping(marked: &str, constructors: &[&str]) {
    let text = marked.replace(['‹', '›'], "");
    assert_eq!(bracket(&text, &accept(&text).module, constructors), marked);
}

/// All that `diagnostic` says, with the text after each of its fixes.
pub fn describe(source: &Source, diagnostic: &Diagnostic) -> String {
    let place =
        |span: Span| format!("{} ‹{}›", source.position(span.start), source.slice(span).escape_debug());
    let mut out = format!("{} {}: {}\n", diagnostic.code, place(diagnostic.span), diagnostic.message);
    for related in &diagnostic.related {
        writeln!(out, "  see {}: {}", place(related.span), related.message).unwrap();
    }
    for hint in &diagnostic.hints {
        writeln!(out, "  {}: {}", hint.kind.name(), hint.message).unwrap();
        if !hint.edits.is_empty() {
            out += &margin("    + ", &source.edited_text(&hint.edits).expect("the edits apply"));
        }
    }
    out
}

fn margin(margin: &str, text: &str) -> String {
    text.lines().map(|line| format!("{}\n", format!("{margin}{line}").trim_end())).collect()
}

/// Each program with its message. Checks that it has just one, and that every fix gives a program with none.
pub fn one_message_each(programs: &[&str]) -> String {
    let (mut out, mut faults) = (String::new(), Vec::new());
    for &text in programs {
        let source = source(text);
        let diagnostics = parse_source(&source).diagnostics;
        out += &margin("| ", text);
        diagnostics.iter().for_each(|diagnostic| out += &describe(&source, diagnostic));
        out += "\n";
        let mut fixed =
            diagnostics.iter().flat_map(Diagnostic::fixes).filter_map(|fix| source.edited_text(&fix.edits));
        if diagnostics.len() != 1 || !fixed.all(|text| parse(&text).diagnostics.is_empty()) {
            faults.push(text);
        }
    }
    assert!(faults.is_empty(), "{out}not one message with fixes that hold: {faults:#?}");
    out
}
