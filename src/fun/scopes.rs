//! Lexical scope. Each call has a frame on the heap, so that closures can share and change its variables:
//! slot 0 is the frame that the function was made in, and each parameter and `def` has one of the rest.

use indexmap::IndexMap;
use mjc_base::name::Name;

use super::ast::{Term, TermKind};

/// The bodies around the code being lowered, innermost last. In each, whether a name's `def` has been passed.
#[derive(Default)]
pub struct Scopes(Vec<IndexMap<Name, bool>>);

#[derive(Clone, Copy)]
pub struct Slot {
    /// How many frames out.
    pub hops: usize,
    pub index: i32,
    /// Its `def` stands further on, and may not have run yet.
    pub is_forward: bool,
}

impl Scopes {
    /// Returns how many variables the body has, with its parameters.
    pub fn open(&mut self, parameters: impl Iterator<Item = Name>, body: &[Term]) -> usize {
        let mut scope: IndexMap<Name, bool> = parameters.map(|name| (name, true)).collect();
        for term in body {
            if let TermKind::Define(name, _) = &term.kind {
                scope.entry(name.clone()).or_insert(false);
            }
        }
        let count = scope.len();
        self.0.push(scope);
        count
    }

    pub fn close(&mut self) {
        self.0.pop();
    }

    pub fn define(&mut self, name: &Name) {
        if let Some(scope) = self.0.last_mut() {
            scope.insert(name.clone(), true);
        }
    }

    /// The nearest earlier definition. Failing that, a function may use a later one around it: mutual recursion.
    pub fn find(&self, name: &Name) -> Option<Slot> {
        let slots = self.0.iter().rev().enumerate().filter_map(|(hops, scope)| {
            scope.get_full(name).map(|(index, _, &is_defined)| Slot {
                hops,
                index: index as i32 + 1,
                is_forward: !is_defined,
            })
        });
        slots.filter(|slot| !slot.is_forward || slot.hops > 0).min_by_key(|slot| slot.is_forward)
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.0.iter().flatten().filter(|&(_, &is_defined)| is_defined).map(|(name, _)| name.as_str())
    }
}
