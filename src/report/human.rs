//! The `human` and `short` formats, drawn by `codespan-reporting`.

use codespan_reporting::diagnostic::{self as drawn, Label, LabelStyle};
use codespan_reporting::term::termcolor::Ansi;
use codespan_reporting::term::{self, Config, DisplayStyle};
use helium_syntax::{Diagnostic, Hint, HintKind, Source, Span};

use super::excerpt::{Excerpt, Excerpts, LINES_AFTER_START, LINES_BEFORE_END, inside, source_of};
use super::text::{Paint, hanging, one_line};
use super::{preview, table};

/// More underlined places than this cannot be told apart.
const RELATED_PLACES: usize = 10;

struct Place<'a> {
    source: &'a Source,
    span: Span,
    style: LabelStyle,
    message: &'a str,
}

impl<'a> Place<'a> {
    fn new(source: &'a Source, span: Span, style: LabelStyle, message: &'a str) -> Self {
        let span = inside(source, span);
        // A span that takes in a line end would be drawn on to the next line.
        let span = if source.slice(span).ends_with('\n') {
            Span::new(span.start.index(), span.end.index() - 1)
        } else {
            span
        };
        Self { source, span, style, message }
    }
}

pub(super) fn render(source: &Source, diagnostic: &Diagnostic, color: bool) -> String {
    let label = diagnostic.label.as_deref().unwrap_or_default();
    let mut places = vec![Place::new(source, diagnostic.span, LabelStyle::Primary, label)];
    let mut notes = Vec::new();
    if !diagnostic.details.is_empty() {
        notes.push(table::compare(&diagnostic.details, Paint::Difference.when(color)));
    }
    for related in diagnostic.related.iter().take(RELATED_PLACES) {
        match source_of(related, source) {
            Some(file) => {
                places.push(Place::new(file, related.span, LabelStyle::Secondary, &related.message))
            }
            None => notes.push(headed("in an imported module", &related.message)),
        }
    }
    if diagnostic.related.len() > RELATED_PLACES {
        notes.push(format!("only {RELATED_PLACES} of {} related places are shown", diagnostic.related.len()));
    }
    notes.extend(diagnostic.hints.iter().map(|hint| advice(source, hint, color)));
    let drawn = heading(diagnostic).with_message(hanging(&diagnostic.message, 2)).with_notes(notes);
    draw(drawn, &places, DisplayStyle::Rich, color)
}

pub(super) fn render_short(source: &Source, diagnostic: &Diagnostic, color: bool) -> String {
    let place = Place::new(source, diagnostic.span.before(), LabelStyle::Primary, "");
    draw(
        heading(diagnostic).with_message(one_line(&diagnostic.message)),
        &[place],
        DisplayStyle::Short,
        color,
    )
}

fn heading(diagnostic: &Diagnostic) -> drawn::Diagnostic<usize> {
    let severity = if diagnostic.is_error() { drawn::Severity::Error } else { drawn::Severity::Warning };
    drawn::Diagnostic::new(severity).with_code(diagnostic.code)
}

fn headed(head: &str, message: &str) -> String {
    format!("{head}: {}", hanging(message, head.len() + 2))
}

fn advice(source: &Source, hint: &Hint, color: bool) -> String {
    match hint.kind {
        _ if !hint.edits.is_empty() => {
            headed("fix", &hint.message) + &preview::render(source, &hint.edits, color)
        }
        HintKind::Note => headed("note", &hint.message),
        _ => headed("hint", &hint.message),
    }
}

fn draw(mut drawn: drawn::Diagnostic<usize>, places: &[Place], style: DisplayStyle, color: bool) -> String {
    let mut excerpts = Excerpts(Vec::new());
    for (index, first) in places.iter().enumerate() {
        let in_file = |place: &&Place| std::ptr::eq(place.source, first.source);
        if places[..index].iter().any(|place| in_file(&place)) {
            continue;
        }
        let spans: Vec<_> = places.iter().filter(in_file).map(|place| place.span).collect();
        let excerpt = Excerpt::new(first.source, &spans);
        drawn.labels.extend(places.iter().filter(in_file).map(|place| {
            let label = Label::new(place.style, excerpts.0.len(), excerpt.range(place.span));
            label.with_message(one_line(place.message))
        }));
        excerpts.0.push(excerpt);
    }
    let config = Config {
        display_style: style,
        start_context_lines: LINES_AFTER_START,
        end_context_lines: LINES_BEFORE_END,
        ..Config::default()
    };
    let mut bytes = Vec::new();
    let written = if color {
        term::emit_to_write_style(&mut Ansi::new(&mut bytes), &config, &excerpts, &drawn)
    } else {
        term::emit_to_io_write(&mut bytes, &config, &excerpts, &drawn)
    };
    written.expect("an excerpt holds its labels, and a vector takes any bytes");
    String::from_utf8_lossy(&bytes).lines().flat_map(|line| [line.trim_end_matches(' '), "\n"]).collect()
}
