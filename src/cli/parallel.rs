//! Work on many files at once, with the results in a fixed order.

use std::collections::HashMap;
use std::num::NonZeroUsize;
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;
use std::thread;

/// As much as the main thread usually has.
const STACK_SIZE: usize = 8 << 20;

/// Gives `consume` the result of `work` on each item, in order and as soon as it can, until it breaks.
///
/// `jobs` defaults to the number of processors. One item or one job takes no thread.
pub(super) fn in_order<T: Sync, R: Send>(
    items: &[T],
    jobs: Option<NonZeroUsize>,
    work: impl Fn(&T) -> R + Sync,
    mut consume: impl FnMut(R) -> ControlFlow<()>,
) {
    let processors = || thread::available_parallelism().ok();
    let threads = match items.len() {
        0 | 1 => 1,
        count => jobs.or_else(processors).map_or(1, |jobs| jobs.get().min(count)),
    };
    let next = AtomicUsize::new(0);
    let take = || {
        let index = next.fetch_add(1, Ordering::Relaxed);
        items.get(index).map(|item| (index, work(item)))
    };
    thread::scope(|scope| {
        let (sender, receiver) = mpsc::channel();
        for _ in 0..if threads > 1 { threads } else { 0 } {
            let (sender, take) = (sender.clone(), &take);
            let worker = move || std::iter::from_fn(take).try_for_each(|result| sender.send(result)).is_ok();
            // Where no thread can be had, the loop below does the work.
            let _ = thread::Builder::new().stack_size(STACK_SIZE).spawn_scoped(scope, worker);
        }
        drop(sender);
        let mut early = HashMap::new();
        let mut due = 0;
        for (index, result) in receiver.into_iter().chain(std::iter::from_fn(take)) {
            early.insert(index, result);
            while let Some(result) = early.remove(&due) {
                due += 1;
                if consume(result).is_break() {
                    return;
                }
            }
        }
    });
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn results_keep_their_order_when_the_first_finishes_last() {
        let (sender, receiver) = mpsc::channel();
        let receiver = std::sync::Mutex::new(receiver);
        let work = |&item: &usize| {
            match item {
                0 => receiver.lock().unwrap().recv().unwrap(),
                9 => sender.send(()).unwrap(),
                _ => {}
            }
            item
        };
        let items: Vec<_> = (0..10).collect();
        let mut results = Vec::new();
        in_order(&items, NonZeroUsize::new(2), work, |result| {
            results.push(result);
            ControlFlow::Continue(())
        });
        assert_eq!(results, items);
    }
}
