//! Persistent collections, for inherited attributes that each binder extends.
//!
//! Only this module names `im`, so that its fork `imbl` is a one-line swap. Its ordered collections are
//! left out on purpose: `OrdSet` has a soundness advisory (RUSTSEC-2023-0126).

use im as collections;
use rustc_hash::FxHasher;
use std::hash::BuildHasherDefault;

/// A hash map whose clones share structure. Make one with `Map::default()`.
pub type Map<K, V> = collections::HashMap<K, V, BuildHasherDefault<FxHasher>>;

/// A hash set whose clones share structure. Make one with `Set::default()`.
pub type Set<T> = collections::HashSet<T, BuildHasherDefault<FxHasher>>;
