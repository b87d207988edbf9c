//! The rows under a message, with the parts in which two types differ above each other.

use helium_syntax::Detail;

use super::text::{Line, Paint, message_lines, one_line, width};

/// Two types that would be wider than this when lined up are underlined one by one.
const ALIGNED_WIDTH: usize = 100;

/// The left columns for `labels`, all as wide and each ending in a colon.
pub(super) fn left_columns(labels: &[String]) -> Vec<String> {
    let widest = labels.iter().map(|label| width(label)).max().unwrap_or(0);
    labels.iter().map(|label| format!("{label}{} : ", " ".repeat(widest - width(label)))).collect()
}

pub(super) fn compare(details: &[Detail], paint: Paint) -> String {
    let labels: Vec<_> = details.iter().map(|detail| one_line(&detail.label)).collect();
    let lefts = left_columns(&labels);
    let blank = " ".repeat(lefts.first().map_or(0, |left| width(left)));
    let mut rows = Vec::new();
    for (detail, left) in details.iter().zip(&lefts) {
        let lefts = std::iter::once(left).chain(std::iter::repeat(&blank));
        rows.extend(lefts.zip(message_lines(&detail.text, &detail.marks)));
    }

    let mut output = Vec::new();
    let mut rows = rows.into_iter().peekable();
    while let Some((left, mut line)) = rows.next() {
        let mut left = left;
        if let Some([upper, lower]) = rows.peek().and_then(|(_, next)| align(&line, next)) {
            output.push(format!("{left}{}", upper.painted(paint)));
            left = rows.next().map_or(left, |(left, _)| left);
            line = lower;
        }
        output.push(format!("{left}{}", line.painted(paint)));
        // To underline all of a type says nothing.
        if !line.marks.is_empty() && line.pieces().iter().step_by(2).any(|piece| !piece.is_empty()) {
            output.push(format!("{blank}{}", paint.on(&line.underline("~"))));
        }
    }
    output.join("\n")
}

/// Both lines padded so that their marks have the same columns, if they have as many.
fn align(upper: &Line, lower: &Line) -> Option<[Line; 2]> {
    let (upper, lower) = (upper.pieces(), lower.pieces());
    let widths: Vec<_> = upper.iter().zip(&lower).map(|(a, b)| width(a).max(width(b))).collect();
    if upper.len() == 1 || upper.len() != lower.len() || widths.iter().sum::<usize>() > ALIGNED_WIDTH {
        return None;
    }
    Some([upper, lower].map(|pieces| {
        let mut line = Line::default();
        for (index, (piece, columns)) in pieces.into_iter().zip(&widths).enumerate() {
            let start = line.text.len();
            line.text += piece;
            line.text += &" ".repeat(columns - width(piece));
            line.marks.extend((index % 2 == 1).then_some(start..line.text.len()));
        }
        line
    }))
}
