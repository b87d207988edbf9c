//! What `UNIQUEREF` draws from.

/// The type of a chained attribute that `UNIQUEREF` can draw from.
///
/// The integer types are supplies: they count upward.
#[diagnostic::on_unimplemented(
    message = "`UNIQUEREF` cannot draw from an attribute of type `{Self}`",
    note = "implement `ag_runtime::Supply` for it, or use an integer"
)]
pub trait Supply {
    /// What is drawn.
    type Item;

    /// An item that differs from all that were drawn before.
    fn fresh(&mut self) -> Self::Item;
}

macro_rules! counters {
    ($($integer:ty)*) => {$(
        impl Supply for $integer {
            type Item = $integer;

            #[inline]
            fn fresh(&mut self) -> $integer {
                let next = self.checked_add(1).expect("the counter has run out of fresh numbers");
                std::mem::replace(self, next)
            }
        }
    )*};
}

counters!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

impl<S: Supply + ?Sized> Supply for &mut S {
    type Item = S::Item;

    #[inline]
    fn fresh(&mut self) -> S::Item {
        S::fresh(self)
    }
}

/// `UNIQUEREF supply`
#[inline]
pub fn fresh<S: Supply>(mut supply: S) -> (S::Item, S) {
    (supply.fresh(), supply)
}

/// `UNIQUEREF supply[count]`
pub fn fresh_many<S: Supply>(count: usize, mut supply: S) -> (Vec<S::Item>, S) {
    ((0..count).map(|_| supply.fresh()).collect(), supply)
}
