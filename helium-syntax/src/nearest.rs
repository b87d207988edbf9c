//! The name that was probably meant.

/// Longer names are not compared, since the time for a pair is quadratic.
const LONGEST_COMPARED: usize = 64;

/// The candidate that `written` is most likely a slip for, if any is close enough.
///
/// A difference in case alone ranks first, then the fewest edits; a tie goes to the first in alphabetical
/// order, so the order of `candidates` does not matter. `written` itself is never the answer.
pub fn nearest<T: AsRef<str>>(written: &str, candidates: impl IntoIterator<Item = T>) -> Option<T> {
    let ranked = candidates.into_iter().filter_map(|name| Some((distance(written, name.as_ref())?, name)));
    ranked
        .min_by(|(a, first), (b, second)| (a, first.as_ref()).cmp(&(b, second.as_ref())))
        .map(|(_, name)| name)
}

fn distance(written: &str, candidate: &str) -> Option<usize> {
    if written == candidate || written.len() > LONGEST_COMPARED {
        return None;
    }
    if written.eq_ignore_ascii_case(candidate) {
        return Some(0);
    }
    let is_word = |name: &str| name.starts_with(|c: char| c.is_alphabetic() || c == '_');
    let length = written.chars().count();
    // Any two very short words are one edit apart.
    let allowed = match length {
        0 | 1 => return None,
        2 if is_word(written) && candidate.len() <= 2 => return None,
        2..=5 => 1,
        6..=11 => 2,
        _ => 3,
    };
    if is_word(written) != is_word(candidate) || length.abs_diff(candidate.chars().count()) > allowed {
        return None;
    }
    Some(strsim::osa_distance(written, candidate)).filter(|&edits| edits <= allowed)
}
