//! Interned strings.
//!
//! The table is a hash trie that only grows. Its links are written once, so a look-up takes no lock, and
//! there is nothing to set up or to resize.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{BuildHasher, Hash, Hasher};
use std::sync::OnceLock;

use rustc_hash::FxBuildHasher;

const ROOT_BITS: u32 = 9;
const BRANCH_BITS: u32 = 2;

type Link = OnceLock<Box<Entry>>;

struct Entry {
    interned: Interned,
    branches: [Link; 1 << BRANCH_BITS],
}

/// The part of an entry that never changes. A symbol points here, so that it is plainly fit to be a key.
struct Interned {
    hash: u64,
    text: Box<str>,
}

static ROOTS: [Link; 1 << ROOT_BITS] = [const { Link::new() }; 1 << ROOT_BITS];

/// A string that is stored once for the life of the process.
///
/// Equality and hashing take constant time, and the order is that of the text. The hash depends on the text
/// alone, so a table of symbols is walked in the same order in every run.
#[derive(Clone, Copy)]
pub struct Symbol(&'static Interned);

impl Symbol {
    /// The symbol with this text.
    #[inline]
    pub fn new(text: &str) -> Self {
        // Half of the names in a program have one character.
        static SHORT: [OnceLock<Symbol>; 128] = [const { OnceLock::new() }; 128];
        match *text.as_bytes() {
            [byte @ ..0x80] => *SHORT[usize::from(byte)].get_or_init(|| Self::intern(text)),
            _ => Self::intern(text),
        }
    }

    fn intern(text: &str) -> Self {
        let hash = FxBuildHasher.hash_one(text);
        let mut link = &ROOTS[hash as usize % ROOTS.len()];
        let mut path = hash.rotate_right(ROOT_BITS);
        loop {
            let entry: &'static Entry = link.get_or_init(|| {
                Box::new(Entry {
                    interned: Interned { hash, text: text.into() },
                    branches: Default::default(),
                })
            });
            if entry.interned.hash == hash && *entry.interned.text == *text {
                return Self(&entry.interned);
            }
            link = &entry.branches[path as usize % entry.branches.len()];
            path = path.rotate_right(BRANCH_BITS);
        }
    }

    /// The text.
    #[inline]
    pub fn as_str(self) -> &'static str {
        &self.0.text
    }
}

impl From<&str> for Symbol {
    fn from(text: &str) -> Self {
        Self::new(text)
    }
}

impl AsRef<str> for Symbol {
    fn as_ref(&self) -> &str {
        self.as_str()
    }
}

impl PartialEq for Symbol {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl Eq for Symbol {}

impl PartialEq<&str> for Symbol {
    #[inline]
    fn eq(&self, other: &&str) -> bool {
        self.as_str() == *other
    }
}

impl Hash for Symbol {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.0.hash);
    }
}

impl PartialOrd for Symbol {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Symbol {
    fn cmp(&self, other: &Self) -> Ordering {
        self.as_str().cmp(other.as_str())
    }
}

impl fmt::Display for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl fmt::Debug for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self.as_str(), f)
    }
}
