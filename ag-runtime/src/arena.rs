//! Keeps the trees that rules build, where a later visit to the parent still borrows them.

use std::any::Any;
use std::cell::{Cell, OnceCell};
use std::marker::PhantomData;

type Slot = OnceCell<Box<dyn Any>>;

/// It only grows, so it can hand out references through `&self`.
#[derive(Default)]
pub struct Arena<'tree> {
    first: Block,
    length: Cell<usize>,
    /// A borrow of the arena tells rustc that the tree outlives it.
    tree: PhantomData<&'tree ()>,
}

/// Each block has twice the slots of the one before.
#[derive(Default)]
struct Block {
    slots: Box<[Slot]>,
    next: OnceCell<Box<Block>>,
}

impl Arena<'_> {
    /// Keeps `tree` for as long as the arena lives.
    pub fn keep<T: Any>(&self, tree: T) -> &T {
        let (mut block, mut position) = (&self.first, self.length.replace(self.length.get() + 1));
        while position >= block.slots.len() {
            position -= block.slots.len();
            let slots = || (0..2 * block.slots.len().max(8)).map(|_| Slot::new()).collect();
            block = block.next.get_or_init(|| Box::new(Block { slots: slots(), next: OnceCell::new() }));
        }
        block.slots[position].get_or_init(|| Box::new(tree)).downcast_ref().expect("the slot was empty")
    }
}
