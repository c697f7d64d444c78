//! Whether a program can recurse. One that cannot needs no guard on its stack.

use rustc_hash::FxHashMap;

use crate::tree::MethodId;

/// A virtual call is a vertex of its own, with an edge to each target, which keeps the graph linear in size.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Vertex {
    Method(MethodId),
    Dispatch(MethodId),
}

#[derive(Default)]
pub struct CallGraph {
    callees: FxHashMap<Vertex, Vec<Vertex>>,
}

impl CallGraph {
    pub fn add(&mut self, caller: Vertex, callee: Vertex) {
        self.callees.entry(caller).or_default().push(callee);
    }

    /// Removes vertices that nothing calls until none is left, or only those on and behind a cycle.
    pub fn has_cycle(&self) -> bool {
        let mut callers: FxHashMap<Vertex, usize> = FxHashMap::default();
        for &callee in self.callees.values().flatten() {
            *callers.entry(callee).or_default() += 1;
        }
        let mut uncalled: Vec<Vertex> = self.callees.keys().copied().filter(|key| !callers.contains_key(key)).collect();
        while let Some(vertex) = uncalled.pop() {
            for callee in self.callees.get(&vertex).into_iter().flatten() {
                let count = callers.entry(*callee).or_default();
                *count -= 1;
                if *count == 0 {
                    uncalled.push(*callee);
                }
            }
        }
        callers.values().any(|&count| count > 0)
    }
}
