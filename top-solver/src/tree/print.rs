//! Constraint trees as indented text.

use std::fmt::{self, Write};

use super::build::{Attachment, Shape, Tree};

impl<C> Tree<C> {
    /// The tree as text, one node or constraint a line, with `show` giving a constraint's text. Empty
    /// subtrees are left out. Past 40 levels the depth is shown as a number.
    pub fn render(&self, mut show: impl FnMut(&C) -> String) -> String {
        const DEEPEST: usize = 40;
        let mut text = String::new();
        for (depth, tree) in self.subtrees().filter(|(depth, tree)| *depth == 0 || !tree.is_empty()) {
            let mut indent = "  ".repeat(depth.min(DEEPEST));
            if depth > DEEPEST {
                indent += &format!("[{depth}] ");
            }
            // Writing to a string cannot fail.
            let _ = writeln!(text, "{indent}{}", tree.shape());
            for (attachment, constraint) in tree.constraints() {
                let _ = writeln!(text, "{indent}  {attachment} {}", show(constraint));
            }
        }
        text
    }
}

impl fmt::Display for Shape {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Shape::Node(_) => f.write_str("node"),
            Shape::Strict => f.write_str("strict"),
            Shape::SpreadStrict => f.write_str("spread strict"),
            Shape::Receiver(label) => write!(f, "receiver {}", label.0),
            Shape::Phase(number) => write!(f, "phase {number}"),
        }
    }
}

impl fmt::Display for Attachment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Attachment::Node => f.write_str("|>"),
            Attachment::Parent => f.write_str("<|"),
            Attachment::Spread(label) => write!(f, "|> (to {})", label.0),
            Attachment::Before(label) => write!(f, "<< (to {})", label.0),
        }
    }
}

impl<C: fmt::Display> fmt::Display for Tree<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.render(C::to_string))
    }
}

impl<C: fmt::Debug> fmt::Debug for Tree<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.render(|constraint| format!("{constraint:?}")))
    }
}
