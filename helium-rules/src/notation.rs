//! The thesis's notation for constraints and constraint trees, in ASCII.

/// Builds a constraint tree (thesis 5.3).
///
/// | thesis | here |
/// |---|---|
/// | `♠ T₁, T₂ ♠` | `[t1, t2]`; the outermost brackets are the macro's own |
/// | `♠ T₁, …, Tₙ ♠` | `[..trees]` |
/// | `[c]•` | `c` |
/// | `c ▷ T` | `c \|> t` |
/// | `C ▷ T` | `constraints \|> t` |
/// | `c ◁ T` | `c <\| t` |
/// | `♠ (τ₁ ≡ τ) ◁ T₁, …, (τₙ ≡ τ) ◁ Tₙ ♠` | `[..(taus === tau) {Reason} <\| trees]` |
/// | `Cℓ ▷◦ T` | `labelled >> t` |
///
/// A constraint `c` is one of these, followed by its reason in braces:
///
/// | thesis | here |
/// |---|---|
/// | `β ≡ τ` | `(beta === tau)` |
/// | `β ⪯ σ` | `(beta := INST(sigma))` |
/// | `β ⪰M σ` | `(beta := SKOL(mono, sigma))` |
/// | `Prove (Num β)` | `(beta := PROVE(class))` |
///
/// The constraint is about the term whose type is `beta`; `{Reason of other}` names another term.
/// An extension words its own reasons: `{Form("swap expression")}`, `{Part("swapped pair")}`.
/// `Origin` and `Reason` are whatever those names mean where the macro is used.
#[macro_export]
macro_rules! tree {
    ($c:tt {$($why:tt)+} |> $($rest:tt)+) => {{
        let constraint = $crate::tree!(@constraint $c {$($why)+});
        $crate::tree!(@operand $($rest)+).attach(constraint)
    }};
    ($constraints:tt |> $($rest:tt)+) => {{
        let constraints = $constraints;
        $crate::tree!(@operand $($rest)+).attach_all(constraints)
    }};
    ($labelled:tt >> $($rest:tt)+) => {{
        let labelled = $labelled;
        $crate::tree!(@operand $($rest)+).spread(labelled)
    }};
    (($($c:tt)+) {$($why:tt)+}) => {
        $crate::notation::Tree::leaf($crate::tree!(@constraint ($($c)+) {$($why)+}))
    };

    (@operand [$($items:tt)*]) => { $crate::tree!(@node $($items)*) };
    (@operand $tree:tt) => { $tree };
    (@operand $($tree:tt)+) => { $crate::tree!($($tree)+) };

    (@node) => { $crate::notation::Tree::empty() };
    (@node $($items:tt)+) => {{
        let mut children = $crate::notation::Children::default();
        $crate::tree!(@push children $($items)+);
        $crate::notation::Tree::from(children)
    }};

    (@push $children:ident) => {};
    (@push $children:ident ..($betas:tt === $($tau:tt)+) $why:tt <| $trees:expr $(, $($rest:tt)*)?) => {
        let (betas, tau) = ($betas, $crate::notation::Type::from($($tau)+));
        $children.extend(::std::iter::zip(betas, $trees).map(|(beta, tree)| {
            tree.attach_from_parent($crate::tree!(@constraint (beta === &tau) $why))
        }));
        $crate::tree!(@push $children $($($rest)*)?);
    };
    (@push $children:ident ..$trees:expr $(, $($rest:tt)*)?) => {
        $children.extend($trees);
        $crate::tree!(@push $children $($($rest)*)?);
    };
    (@push $children:ident ($($c:tt)+) {$($why:tt)+} <| $tree:expr $(, $($rest:tt)*)?) => {
        let constraint = $crate::tree!(@constraint ($($c)+) {$($why)+});
        $children.push($tree.attach_from_parent(constraint));
        $crate::tree!(@push $children $($($rest)*)?);
    };
    (@push $children:ident ($($c:tt)+) {$($why:tt)+} $(, $($rest:tt)*)?) => {
        $children.push($crate::tree!(($($c)+) {$($why)+}));
        $crate::tree!(@push $children $($($rest)*)?);
    };
    (@push $children:ident $tree:expr $(, $($rest:tt)*)?) => {
        $children.push($tree);
        $crate::tree!(@push $children $($($rest)*)?);
    };

    (@constraint $c:tt {$reason:ident($words:literal) $($subject:tt)*}) => {
        $crate::tree!(@constraint $c {$reason(::std::convert::From::from($words)) $($subject)*})
    };
    (@constraint ($beta:tt $($demand:tt)+) {$reason:ident $(($($detail:tt)*))? $(of $subject:expr)?}) => {{
        let beta = $beta;
        let constraint = $crate::tree!(@demand beta $($demand)+);
        let reason = Reason::$reason $(($($detail)*))?;
        $(let beta = $subject;)?
        constraint(Origin::new(reason, beta))
    }};

    (@demand $beta:ident === $tau:expr) => {{
        let tau = $tau;
        move |origin| $crate::notation::Constraint::equal($beta, tau, origin)
    }};
    (@demand $beta:ident := INST($sigma:expr)) => {{
        let sigma = $sigma;
        move |origin| $crate::notation::Constraint::instantiate($beta, sigma, origin)
    }};
    (@demand $beta:ident := SKOL($mono:expr, $sigma:expr)) => {{
        let (monos, sigma) = ($mono.into(), $sigma);
        move |origin| $crate::notation::Constraint::skolemize($beta, monos, sigma, origin)
    }};
    (@demand $beta:ident := PROVE($class:expr)) => {{
        let predicate = $crate::notation::Predicate::new($class, $beta);
        move |origin| $crate::notation::Constraint::prove(predicate, origin)
    }};

    ($($items:tt)*) => { $crate::tree!(@node $($items)*) };
}

pub use top_solver::{Children, Constraint, Predicate, Tree, Type};
