//! All the parse trees of a sentence, shared: each node lists the alternative ways to derive it.
//!
//! A node's first alternative uses only nodes that were made before it. So taking first alternatives always ends, even
//! where a cycle in the grammar gives infinitely many trees, and each next tree comes from
//! taking the next alternative at the last node that has one.

use petgraph::graph::DiGraph;
use petgraph::visit::{DfsPostOrder, Walker};

use super::tree::Tree;
use crate::Result;
use crate::limits::{ALLOCATION, Budget, TREE_SIZE};

#[derive(Clone, Default)]
pub struct Forest {
    nodes: Vec<Vec<Alternative>>,
    /// `None` if the sentence has no tree.
    pub root: Option<usize>,
}

#[derive(Clone)]
pub struct Alternative {
    /// `None` in a node that only groups a part of a body.
    pub production: Option<usize>,
    /// Terminals have no nodes.
    pub children: Vec<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TreeCount {
    /// Saturates.
    Finite(u64),
    Infinite,
}

impl Forest {
    /// Adds an alternative to `node`, or makes a node of it if there is none yet.
    pub fn add(&mut self, node: Option<usize>, alternative: Alternative) -> usize {
        let node = node.unwrap_or_else(|| {
            self.nodes.push(Vec::with_capacity(1));
            self.nodes.len() - 1
        });
        self.nodes[node].push(alternative);
        node
    }

    /// Counts each node after its children. In a cycle, some node comes before one of its children.
    pub fn count(&self) -> TreeCount {
        let Some(root) = self.root else { return TreeCount::Finite(0) };
        let mut graph = DiGraph::<(), (), usize>::default();
        self.nodes.iter().for_each(|_| _ = graph.add_node(()));
        for (node, alternatives) in self.nodes.iter().enumerate() {
            graph.extend_with_edges(alternatives.iter().flat_map(|it| &it.children).map(|&child| (node, child)));
        }
        let mut counts: Vec<Option<u64>> = vec![None; self.nodes.len()];
        for node in DfsPostOrder::new(&graph, root.into()).iter(&graph) {
            let product = |it: &Alternative| {
                it.children.iter().try_fold(1, |so_far, &child| Some(counts[child]?.saturating_mul(so_far)))
            };
            let sum =
                self.nodes[node.index()].iter().try_fold(0, |so_far, it| Some(product(it)?.saturating_add(so_far)));
            counts[node.index()] = sum;
        }
        counts[root].map_or(TreeCount::Infinite, TreeCount::Finite)
    }

    pub fn trees(&self, limit: usize, budget: &Budget) -> Result<Vec<Tree>> {
        let Some(root) = self.root else { return Ok(Vec::new()) };
        let mut trees = Vec::new();
        let mut choices = Vec::new();
        while trees.len() < limit {
            trees.push(self.tree(root, &mut choices, budget)?);
            let Some(last) = choices.iter().rposition(|&(node, taken)| taken + 1 < self.nodes[node].len()) else {
                break;
            };
            choices.truncate(last + 1);
            choices[last].1 += 1;
        }
        Ok(trees)
    }

    /// Follows `choices`, the alternative taken at each node in preorder, and extends them with first alternatives.
    fn tree(&self, root: usize, choices: &mut Vec<(usize, usize)>, budget: &Budget) -> Result<Tree> {
        let mut productions = Vec::new();
        let mut pending = vec![root];
        let mut visited = 0;
        while let Some(node) = pending.pop() {
            budget.spend(ALLOCATION, "listing the trees")?;
            if visited == choices.len() {
                choices.push((node, 0));
            }
            let alternative = &self.nodes[node][choices[visited].1];
            visited += 1;
            productions.extend(alternative.production);
            TREE_SIZE.check(productions.len(), "the parse tree")?;
            pending.extend(alternative.children.iter().rev());
        }
        Ok(Tree { productions })
    }
}
