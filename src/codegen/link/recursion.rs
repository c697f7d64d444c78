//! Which methods can recurse. A program without any needs no guard on its stack.

use mjc_base::id_map::{Id, IdMap};
use mjc_tree::MethodId;
use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::{Dfs, Reversed, Visitable, Walker};
use rustc_hash::FxHashSet;

/// A virtual call is a vertex of its own, with an edge to each target, which keeps the graph linear in size.
#[derive(Clone, Copy)]
pub enum Vertex {
    Method(MethodId),
    Dispatch(MethodId),
}

impl Id for Vertex {
    fn index(self) -> usize {
        match self {
            Vertex::Method(method) => 2 * method.index(),
            Vertex::Dispatch(selector) => 2 * selector.index() + 1,
        }
    }
}

#[derive(Default)]
pub struct CallGraph {
    graph: DiGraph<Vertex, ()>,
    nodes: IdMap<Vertex, NodeIndex>,
}

impl CallGraph {
    pub fn add(&mut self, caller: Vertex, callee: Vertex) {
        let [caller, callee] =
            [caller, callee].map(|vertex| *self.nodes.entry(vertex).get_or_insert_with(|| self.graph.add_node(vertex)));
        self.graph.add_edge(caller, callee, ());
    }

    /// The methods that lie on a cycle, or between two.
    pub fn recursive_methods(&self) -> FxHashSet<MethodId> {
        let graph = &self.graph;
        let is_cycle = |members: &Vec<NodeIndex>| members.len() > 1 || graph.contains_edge(members[0], members[0]);
        let on_cycles: Vec<NodeIndex> = kosaraju_scc(graph).into_iter().filter(is_cycle).flatten().collect();
        let search = || Dfs::from_parts(on_cycles.clone(), graph.visit_map());
        let after_cycles: FxHashSet<NodeIndex> = search().iter(graph).collect();
        let between_cycles = search().iter(Reversed(graph)).filter(|node| after_cycles.contains(node));
        let method = |node| match graph[node] {
            Vertex::Method(method) => Some(method),
            Vertex::Dispatch(_) => None,
        };
        between_cycles.filter_map(method).collect()
    }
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
