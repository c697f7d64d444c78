//! Which methods can recurse. A program without any needs no guard on its stack.

use mjc_tree::MethodId;
use rustc_hash::{FxHashMap, FxHashSet};

/// A virtual call is a vertex of its own, with an edge to each target, which keeps the graph linear in size.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Vertex {
    Method(MethodId),
    Dispatch(MethodId),
}

type Edge = (Vertex, Vertex);

#[derive(Default)]
pub struct CallGraph {
    edges: Vec<Edge>,
}

impl CallGraph {
    pub fn add(&mut self, caller: Vertex, callee: Vertex) {
        self.edges.push((caller, callee));
    }

    /// The methods that lie on a cycle, or between two.
    pub fn recursive_methods(&self) -> FxHashSet<MethodId> {
        let reversed: Vec<Edge> = after_cycles(&self.edges).map(|(caller, callee)| (callee, caller)).collect();
        let method = |(vertex, _)| match vertex {
            Vertex::Method(method) => Some(method),
            Vertex::Dispatch(_) => None,
        };
        after_cycles(&reversed).filter_map(method).collect()
    }
}

/// The edges that remain when vertices that no edge enters are removed, again and again.
fn after_cycles(edges: &[Edge]) -> impl Iterator<Item = Edge> {
    let mut successors: FxHashMap<Vertex, Vec<Vertex>> = FxHashMap::default();
    let mut entering: FxHashMap<Vertex, usize> = FxHashMap::default();
    for &(from, to) in edges {
        successors.entry(from).or_default().push(to);
        *entering.entry(to).or_default() += 1;
    }
    let mut removable: Vec<Vertex> = successors.keys().copied().filter(|from| !entering.contains_key(from)).collect();
    while let Some(vertex) = removable.pop() {
        for successor in successors.remove(&vertex).unwrap_or_default() {
            let count = entering.entry(successor).or_default();
            *count -= 1;
            if *count == 0 {
                removable.push(successor);
            }
        }
    }
    edges.iter().copied().filter(move |(from, _)| successors.contains_key(from))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_methods_on_a_cycle_are_recursive() {
        let method = |number| Vertex::Method(MethodId(number));
        let mut graph = CallGraph::default();
        for (caller, callee) in [(0, 1), (1, 2), (2, 3), (0, 3)] {
            graph.add(method(caller), method(callee));
        }
        assert!(graph.recursive_methods().is_empty());
        graph.add(method(2), Vertex::Dispatch(MethodId(9)));
        graph.add(Vertex::Dispatch(MethodId(9)), method(1));
        assert_eq!(graph.recursive_methods(), FxHashSet::from_iter([MethodId(1), MethodId(2)]));
    }
}
