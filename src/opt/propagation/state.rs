//! All that is known at one point of a method.
//!
//! Each list is short and forgets its oldest entry when it is full. So a state is copied at a branch, and merged at a
//! join, in constant time, however large the method is.

use mjc_tree::{BinaryOperator, ClassId, FieldId, LocalId, Type};

use super::knowledge::Knowledge;
use super::value::{Symbol, Value};
use crate::writes::Writes;

const MOST_ENTRIES: usize = 48;

#[derive(Clone, Default)]
pub struct State {
    /// If not, nothing else matters; that is the default.
    pub is_reachable: bool,
    pub locals: BoundedMap<LocalId, Value>,
    pub results: BoundedMap<Source, Value>,
    /// What tests and checks have added to what was known of a symbol where it was defined.
    pub refinements: BoundedMap<Symbol, Knowledge>,
    /// For two symbols, the most by which the first exceeds the second.
    pub differences: BoundedMap<(Symbol, Symbol), i64>,
    pub initialized: BoundedMap<ClassId, ()>,
}

/// A way to get a value, which gives the same again unless memory has been written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Source {
    Static(FieldId),
    Field(Value, FieldId),
    Element { array: Value, index: Value, ty: Type },
    Binary(BinaryOperator, Value, Value, Type),
    Convert(Value, Type),
}

impl Source {
    pub fn memory(self) -> Writes {
        match self {
            Source::Static(field) | Source::Field(_, field) => Writes::field(field),
            Source::Element { ty, .. } => Writes::element(ty),
            Source::Binary(..) | Source::Convert(..) => Writes::NOTHING,
        }
    }
}

impl State {
    pub fn forget_memory(&mut self, writes: Writes) {
        self.results.retain(|source, _| !source.memory().overlaps(writes));
    }
}

/// A small map, oldest entry first.
#[derive(Clone)]
pub struct BoundedMap<K, V>(Vec<(K, V)>);

impl<K, V> Default for BoundedMap<K, V> {
    fn default() -> Self {
        BoundedMap(Vec::new())
    }
}

impl<K: Copy + Eq, V: Copy> BoundedMap<K, V> {
    pub fn iter(&self) -> impl Iterator<Item = (K, V)> {
        self.0.iter().copied()
    }

    pub fn get(&self, key: K) -> Option<V> {
        self.0.iter().rfind(|entry| entry.0 == key).map(|entry| entry.1)
    }

    pub fn insert(&mut self, key: K, value: V) {
        let is_full = self.0.len() == MOST_ENTRIES;
        if let Some(index) = self.0.iter().rposition(|entry| entry.0 == key).or(is_full.then_some(0)) {
            self.0.remove(index);
        }
        self.0.push((key, value));
    }

    pub fn retain(&mut self, keeps: impl Fn(K, V) -> bool) {
        self.0.retain(|&(key, value)| keeps(key, value));
    }

    /// The keys that both have, each with what `merge` makes of its two values.
    pub fn common(&self, other: &Self, mut merge: impl FnMut(V, V) -> V) -> Self {
        let entries = self.iter().enumerate().filter_map(|(index, (key, value))| {
            // Both have grown from one state, so most keys are still in the same place.
            let aligned = other.0.get(index).filter(|entry| entry.0 == key).map(|entry| entry.1);
            Some((key, merge(value, aligned.or_else(|| other.get(key))?)))
        });
        BoundedMap(entries.collect())
    }
}
