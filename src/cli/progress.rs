//! A progress bar on standard error.

use std::io;
use std::time::{Duration, Instant};

use super::console::{Console, is_capable_terminal};

const WIDTH: usize = 30;
const REDRAW_AFTER: Duration = Duration::from_millis(50);
const ERASE_LINE: &str = "\r\x1b[K";

pub(super) struct Progress {
    done: usize,
    total: usize,
    enabled: bool,
    /// When the bar that is on the screen was drawn.
    drawn: Option<Instant>,
}

impl Progress {
    /// A bar that shows only on a terminal, and for several files.
    pub fn new(total: usize) -> Self {
        Self { done: 0, total, enabled: total > 1 && is_capable_terminal(&io::stderr()), drawn: None }
    }

    /// Counts one more file.
    pub fn advance(&mut self, console: &mut Console) {
        self.done += 1;
        if self.enabled && self.drawn.is_none_or(|drawn| drawn.elapsed() > REDRAW_AFTER) {
            let bar = "#".repeat(WIDTH * self.done / self.total);
            console.print_aside(&format!("{ERASE_LINE}[{bar:WIDTH$}] {}/{} files", self.done, self.total));
            self.drawn = Some(Instant::now());
        }
    }

    /// Clears the line for other text.
    pub fn erase(&mut self, console: &mut Console) {
        if self.drawn.take().is_some() {
            console.print_aside(ERASE_LINE);
        }
    }
}
