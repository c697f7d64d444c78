//! All the parse trees of a sentence, shared: each node lists the alternative ways to derive it.
//!
//! A node's first alternative uses only nodes that were made before it. So taking first alternatives always ends, even
//! where a cycle in the grammar gives infinitely many trees, and the trees can be counted off like an odometer.

use super::Tree;
use crate::Result;
use crate::limits::{Budget, RECORD, TREE_SIZE};

#[derive(Default)]
pub struct Forest {
    nodes: Vec<Vec<Alternative>>,
    /// `None` if the sentence has no tree.
    pub root: Option<usize>,
}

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

    /// By a depth-first walk, in which meeting a node that is still open means a cycle.
    pub fn count(&self) -> TreeCount {
        let mut counts: Vec<Option<u64>> = vec![None; self.nodes.len()];
        let mut is_open = vec![false; self.nodes.len()];
        let mut pending: Vec<_> = self.root.iter().map(|&root| (root, false)).collect();
        while let Some((node, is_leaving)) = pending.pop() {
            if is_leaving {
                let product =
                    |children: &[usize]| children.iter().filter_map(|&it| counts[it]).fold(1, u64::saturating_mul);
                counts[node] =
                    Some(self.nodes[node].iter().map(|it| product(&it.children)).fold(0, u64::saturating_add));
            } else if counts[node].is_none() {
                if std::mem::replace(&mut is_open[node], true) {
                    return TreeCount::Infinite;
                }
                pending.push((node, true));
                pending.extend(self.nodes[node].iter().flat_map(|it| &it.children).map(|&child| (child, false)));
            }
        }
        TreeCount::Finite(self.root.and_then(|root| counts[root]).unwrap_or(0))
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
            budget.spend(RECORD, "listing the trees")?;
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
