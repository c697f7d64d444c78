//! Sets and maps that keep the order of insertion, so that a listing does not depend on how things hash.

use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;

pub type OrderedSet<T> = IndexSet<T, FxBuildHasher>;
pub type OrderedMap<K, V> = IndexMap<K, V, FxBuildHasher>;
