//! The second thread that the check of one long module may use.

use std::sync::{Mutex, PoisonError};
use std::thread;

/// Below this many bytes of text, starting a thread costs more than it saves.
pub(crate) const LONG_TEXT: usize = 16 << 10;

/// Runs `here` on this thread and `beside` on another. If that has not begun when `here` ends, or no thread can
/// be had, this one does both.
pub(crate) fn both<A, B: Send>(here: impl FnOnce() -> A, beside: impl FnOnce() -> B + Send) -> (A, B) {
    let beside = Mutex::new(Some(beside));
    let claim = || {
        let work = beside.lock().unwrap_or_else(PoisonError::into_inner).take();
        work.map(|work| work())
    };
    thread::scope(|scope| {
        let other = thread::Builder::new().spawn_scoped(scope, claim);
        let (first, own) = (here(), claim());
        let theirs = || other.ok()?.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic));
        (first, own.or_else(theirs).expect("one of the threads claims the work"))
    })
}
