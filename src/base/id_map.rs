//! A map whose keys are places in some table, such as the numbers of classes.
//!
//! It is a vector, so neighbours in the program are neighbours in memory, where a hash table would scatter them.

use std::marker::PhantomData;
use std::ops::Index;

/// A number that counts from 0, with few gaps.
pub trait Id: Copy {
    fn index(self) -> usize;
}

pub struct IdMap<K, V> {
    values: Vec<Option<V>>,
    key: PhantomData<K>,
}

impl<K, V> Default for IdMap<K, V> {
    fn default() -> Self {
        IdMap { values: Vec::new(), key: PhantomData }
    }
}

impl<K: Id, V> IdMap<K, V> {
    pub fn get(&self, key: &K) -> Option<&V> {
        self.values.get(key.index())?.as_ref()
    }

    pub fn contains_key(&self, key: &K) -> bool {
        self.get(key).is_some()
    }

    /// In the order of their keys.
    pub fn values(&self) -> impl Iterator<Item = &V> {
        self.values.iter().flatten()
    }

    pub fn insert(&mut self, key: K, value: V) {
        *self.entry(key) = Some(value);
    }

    /// As in `map.entry(key).get_or_insert_default()`.
    pub fn entry(&mut self, key: K) -> &mut Option<V> {
        if key.index() >= self.values.len() {
            self.values.resize_with(key.index() + 1, || None);
        }
        &mut self.values[key.index()]
    }
}

impl<K: Id, V> Index<&K> for IdMap<K, V> {
    type Output = V;

    fn index(&self, key: &K) -> &V {
        self.get(key).expect("the key is in the map")
    }
}
