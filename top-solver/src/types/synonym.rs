//! Defining synonyms, expanding them, and looking through them.

use super::con::{Name, Synonym, TyCon};
use super::ty::Type;
use crate::limits::{Fuel, Limit, deep};

impl TyCon {
    /// The synonym `name` with `arity` parameters, which `body` refers to as [`Type::Bound`]. It stays
    /// in types as written and is expanded only where a comparison needs it. The most parameters that
    /// a synonym can have is 255.
    pub fn synonym(qualifier: impl Into<Name>, name: impl Into<Name>, arity: usize, body: Type) -> Self {
        let mut relevant: Box<[bool]> = vec![false; arity].into();
        body.mark_relevant(&mut relevant);
        TyCon::named(qualifier.into(), name.into(), Some(Synonym { body, relevant }))
    }
}

impl Type {
    /// The constructor at the head, after expanding synonyms.
    pub fn head_constructor(&self) -> Option<TyCon> {
        match self.expand_head().spine().0 {
            Type::Con(con) => Some(con.clone()),
            _ => None,
        }
    }

    /// The parameters and the final result of a function type, looking through synonyms.
    pub fn function_parts(&self) -> (Vec<Type>, Type) {
        let (mut parameters, mut result) = (Vec::new(), self.clone());
        while let Type::Fun(pair) = result.expand_head() {
            parameters.push(pair.left().clone());
            result = pair.right().clone();
        }
        (parameters, result)
    }

    /// The element type of a list type, looking through synonyms.
    pub fn list_element(&self) -> Option<Type> {
        match self.expand_head() {
            Type::App(pair) if *pair.left() == Type::Con(TyCon::LIST) => Some(pair.right().clone()),
            _ => None,
        }
    }

    /// The components of a tuple type or unit, looking through synonyms.
    pub fn tuple_components(&self) -> Option<Vec<Type>> {
        let expanded = self.expand_head();
        let (head, arguments) = expanded.spine();
        matches!(head, Type::Con(con) if con.tuple_arity() == Some(arguments.len()))
            .then(|| arguments.into_iter().cloned().collect())
    }

    /// Expands the synonym at the head once, if there is one with enough arguments.
    pub fn expand_once(&self) -> Option<Type> {
        if !self.has_synonyms() {
            return None;
        }
        let (Type::Con(con), arguments) = self.spine() else { return None };
        let (own, extra) = arguments.split_at_checked(con.synonym_arity()?)?;
        let body =
            con.synonym_body()?.replace_bound(&mut |index| own.get(index as usize).map(|&ty| ty.clone()));
        Some(Type::apply_all(body, extra.iter().copied()))
    }

    /// Expands synonyms at the head until none is left there. Synonyms that nest to more than 65,536
    /// expansions stay.
    pub fn expand_head(&self) -> Type {
        let mut ty = self.clone();
        for _ in 0..1 << 16 {
            let Some(expanded) = ty.expand_once() else { break };
            ty = expanded;
        }
        ty
    }

    /// Expands every synonym, unless the result would be too large.
    pub fn expand_synonyms(&self) -> Result<Type, Limit> {
        self.expand_within(&mut { Fuel::DEFAULT })
    }

    pub(crate) fn expand_within(&self, fuel: &mut Fuel) -> Result<Type, Limit> {
        if !self.has_synonyms() {
            return fuel.burn(self.size()).map(|()| self.clone());
        }
        fuel.burn(1)?;
        deep(|| match (self.is_synonym().then(|| self.expand_once()).flatten(), self.pair()) {
            (Some(expanded), _) => expanded.expand_within(fuel),
            (None, Some(pair)) => {
                Ok(self.rebuild(pair.left().expand_within(fuel)?, pair.right().expand_within(fuel)?))
            }
            (None, None) => Ok(self.clone()),
        })
    }

    fn mark_relevant(&self, relevant: &mut [bool]) {
        if !self.has_bound() {
            return;
        }
        let (head, arguments) = self.spine();
        if let Type::Bound(index) = head
            && let Some(flag) = relevant.get_mut(*index as usize)
        {
            *flag = true;
        }
        for (index, argument) in arguments.into_iter().enumerate() {
            if !matches!(head, Type::Con(con) if !con.depends_on(index)) {
                deep(|| argument.mark_relevant(relevant));
            }
        }
    }
}
