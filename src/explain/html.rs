//! The page. Its style and script are fixed texts: all that comes from the user is escaped, in the body.

use std::collections::BTreeSet;

use helium_syntax::{Diagnostic, Source, Span};

use super::account::{Account, Blame};
use super::catalogue::Entry;
use super::drawing::Drawing;
use super::listing::{Listing, Marks, shows};
use super::prose::{self, escape, markup};
use super::step::Chain;
use super::svg;
use crate::outcome::Report;
use crate::report::preview;

/// Of a longer declaration, only the lines with pieces are shown.
const MOST_LINES: usize = 24;

/// A larger file is not listed whole.
const MOST_LISTED: usize = 256 << 10;

/// A longer line is left out of an error's listing.
const MOST_LINE: usize = 20_000;

pub(super) fn page(report: &Report, accounts: &[Account], unexplained: usize) -> String {
    let source = report.source();
    let (name, listing) = (escape(source.name()), Listing::new(source, report.terms()));
    let errors = helium_rules::wording::count(accounts.len() + unexplained, "error");
    let shown = if unexplained > 0 {
        format!(", of which the first {} are explained", accounts.len())
    } else {
        String::new()
    };
    let mut body = format!(
        "<header><h1>{name}</h1><p>This file has {errors}{shown}. Point at any piece of source to see its \
         type.</p></header>\n"
    );
    body.extend(accounts.iter().map(|account| section(source, &listing, account)));
    if source.text().len() <= MOST_LISTED {
        let marks = Marks { blamed: accounts.iter().map(|it| it.error.span).collect(), ..Marks::default() };
        let lines = source.lines().len() - usize::from(source.text().ends_with('\n'));
        body += &format!(
            r#"<section id="file"><h2>The whole file</h2>{}</section>"#,
            listing.lines(0..lines, &marks)
        );
    }
    format!(
        r#"<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>{name}: {errors}</title>
<style>
{}</style>
</head>
<body>
{body}
<div id="tip" role="tooltip" hidden></div>
<script>
{}</script>
</body>
</html>
"#,
        include_str!("page.css"),
        include_str!("page.js"),
    )
}

fn section(source: &Source, listing: &Listing<'_>, account: &Account) -> String {
    let Account { error, chain, blames, .. } = account;
    let marks = Marks { pieces: chain.pieces(), blamed: vec![error.span] };
    let graph = account.figures.as_ref().map(|it| &it.graph).filter(|graph| !graph.route.is_empty());
    format!(
        r#"<section class="error">
<p class="where">{} · <code>{}</code></p>
<h2>{}</h2>
<div class="columns">
<div class="aside">{}{}</div>
<div class="story">{}</div>
</div>
{}{}</section>
"#,
        prose::place(source, error.span),
        escape(error.code.as_str()),
        markup(&error.message),
        listing.lines(lines(source, account, &marks), &marks),
        advice(source, error),
        story(error, chain),
        comparison(source, blames),
        graph.map_or_else(String::new, figure),
    )
}

/// The lines that an error's listing shows.
fn lines(source: &Source, account: &Account, marks: &Marks) -> BTreeSet<usize> {
    let related = account.error.related.iter().filter(|it| it.file.is_none()).map(|it| it.span);
    let places = marks.pieces.iter().map(|it| it.0).chain(account.blames.iter().map(|it| it.span));
    let places: Vec<Span> = places.chain(related).chain([account.error.span]).collect();
    let mut lines: BTreeSet<_> = places.iter().map(|place| source.line_index(place.start)).collect();
    for declaration in account.declarations.iter().filter(|it| places.iter().any(|&place| it.contains(place)))
    {
        let (first, last) = (source.line_index(declaration.start), source.line_index(declaration.end));
        lines.extend(first..=if last - first < MOST_LINES { last } else { first });
    }
    lines.retain(|&index| source.lines()[index].len() <= MOST_LINE);
    lines
}

fn story(error: &Diagnostic, chain: &Chain) -> String {
    if chain.steps.is_empty() {
        let about = |entry: Entry| format!("<h3>What this means</h3><p>{}</p>", markup(&entry.description()));
        return Entry::find(error.code.as_str()).map_or_else(String::new, about);
    }
    let mut html = String::from(r#"<h3>Why the pieces do not fit</h3><ol class="chain">"#);
    for (number, step) in (1..).zip(&chain.steps) {
        let rule = step.rule.map_or_else(String::new, |rule| format!("<small>{}</small>", markup(rule)));
        let (pieces, sentence) = (shows(&step.pieces), markup(&step.sentence));
        html += &format!("\n<li tabindex=\"0\" data-step=\"{number}\"{pieces}>{sentence}{rule}</li>");
    }
    html + &format!(r#"</ol><p class="conclusion">{}</p>"#, markup(&chain.conclusion))
}

/// The rows, the other places and the hints of the message.
fn advice(source: &Source, error: &Diagnostic) -> String {
    let row = |label: &str, text: String| format!("<dt>{}</dt><dd>{text}</dd>", escape(label.trim()));
    let mut html: String =
        error.details.iter().map(|it| row(&it.label, format!("<code>{}</code>", escape(&it.text)))).collect();
    for other in error.related.iter().filter(|it| it.file.is_none()) {
        let text = format!("<span{}>{}</span>", shows(&[other.span]), markup(&other.message));
        html += &row(&format!("at {}", prose::place(source, other.span)), text);
    }
    for hint in &error.hints {
        html += &match preview(source, &hint.edits, false).strip_prefix('\n') {
            Some(lines) => row("fix", format!("{}<pre>{}</pre>", markup(&hint.message), escape(lines))),
            None => row("hint", markup(&hint.message)),
        };
    }
    if html.is_empty() { html } else { format!("<dl>{html}</dl>") }
}

fn comparison(source: &Source, blames: &[Blame]) -> String {
    let row = |Blame { algorithm, span, message }: &Blame| {
        format!(
            r#"<tr tabindex="0"{}><th scope="row">{algorithm}</th><td><code>{}</code> at {}</td><td>{}</td></tr>"#,
            shows(&[*span]),
            escape(&prose::snippet(source, *span)),
            prose::place(source, *span),
            markup(message),
        )
    };
    if blames.is_empty() {
        return String::new();
    }
    format!(
        r#"<h3>Where the blame falls</h3><table class="blame">{}</table>
<p class="legend">W works from the parts up and M from the whole down, and each blames the fact that it meets
last. The default weighs them all.</p>"#,
        blames.iter().map(row).collect::<String>()
    )
}

fn figure(graph: &Drawing) -> String {
    let (picture, omitted) = svg::draw(graph);
    let omitted = match omitted {
        0 => String::new(),
        _ => format!(" Not drawn: {} further away.", helium_rules::wording::count(omitted, "node")),
    };
    format!(
        r#"<h3>The type graph</h3><p class="legend">A round node is the unknown type of a piece of source.
A solid line says that two types are equal, and a dashed one that one is a part of the other.
The error path is red, with the numbers of its facts.{omitted}</p><figure>{picture}</figure>
"#
    )
}
