//! Dialects and language extensions.

use std::fmt;

/// Which literals and which library a program is checked with.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Dialect {
    /// Haskell 2010 with overloaded literals and today's `base`.
    #[default]
    Haskell,
    /// Haskell 98's Prelude with classes; `3` is an `Int` and `3.0` a `Float`.
    Helium,
    /// The same without classes.
    Simple,
}

impl Dialect {
    /// Every dialect.
    pub const ALL: &[Dialect] = &[Dialect::Haskell, Dialect::Helium, Dialect::Simple];

    /// The name on the command line.
    pub const fn name(self) -> &'static str {
        match self {
            Dialect::Haskell => "haskell",
            Dialect::Helium => "helium",
            Dialect::Simple => "simple",
        }
    }

    /// The dialect with this [`name`](Self::name).
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|dialect| dialect.name() == name)
    }
}

impl fmt::Display for Dialect {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

macro_rules! extensions {
    ($($(#[$doc:meta])* $name:ident $(implies $implied:ident)?,)*) => {
        /// An extension of Haskell 2010 that a `LANGUAGE` pragma can turn on.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum Extension {
            $($(#[$doc])* $name,)*
        }

        impl Extension {
            /// Every extension.
            pub const ALL: &[Extension] = &[$(Extension::$name),*];

            /// The name in a pragma.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Extension::$name => stringify!($name),)*
                }
            }

            fn implied(self) -> &'static [Extension] {
                match self {
                    $(Extension::$name => &[$(Extension::$implied)?],)*
                }
            }
        }
    };
}

extensions! {
    /// `f !x = …`
    BangPatterns,
    /// `f :: C [a] => …`
    FlexibleContexts,
    /// `instance C [Int]`
    FlexibleInstances implies TypeSynonymInstances,
    /// `class C a b | a -> b`
    FunctionalDependencies implies MultiParamTypeClasses,
    /// Type signatures in an instance.
    InstanceSigs,
    /// `\case`
    LambdaCase,
    /// `class C a b`
    MultiParamTypeClasses,
    /// `forall a.` scopes over the definition, and a pattern may have a signature.
    ScopedTypeVariables,
    /// `(, x)`
    TupleSections,
    /// A type synonym in the head of an instance.
    TypeSynonymInstances,
}

impl Extension {
    /// The extension with this [`name`](Self::name).
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|extension| extension.name() == name)
    }

    const fn bit(self) -> u32 {
        1 << self as u32
    }
}

impl fmt::Display for Extension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// The extensions that are on in a module. The default is none.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Extensions(u32);

impl Extensions {
    /// Whether `extension` is on.
    pub const fn contains(self, extension: Extension) -> bool {
        self.0 & extension.bit() != 0
    }

    /// Turns on `extension` and those that it implies.
    pub fn insert(&mut self, extension: Extension) {
        self.0 |= extension.bit();
        extension.implied().iter().for_each(|&implied| self.insert(implied));
    }

    /// Turns off `extension` alone.
    pub fn remove(&mut self, extension: Extension) {
        self.0 &= !extension.bit();
    }

    /// The extensions that are on.
    pub fn iter(self) -> impl Iterator<Item = Extension> {
        Extension::ALL.iter().copied().filter(move |&extension| self.contains(extension))
    }
}

impl FromIterator<Extension> for Extensions {
    fn from_iter<I: IntoIterator<Item = Extension>>(extensions: I) -> Self {
        let mut set = Self::default();
        extensions.into_iter().for_each(|extension| set.insert(extension));
        set
    }
}

impl fmt::Debug for Extensions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.iter()).finish()
    }
}
