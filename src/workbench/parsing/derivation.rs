//! The tree that shows how the example of a conflict is derived.

use std::collections::VecDeque;

use crate::grammar::Symbol;

/// A parse tree whose leaves may be nonterminals.
pub struct Derivation {
    pub nodes: Vec<Node>,
    pub root: usize,
}

impl Derivation {
    /// From left to right.
    pub fn leaves(&self) -> Vec<usize> {
        let (mut leaves, mut pending) = (Vec::new(), vec![self.root]);
        while let Some(node) = pending.pop() {
            match &self.nodes[node].children {
                Some(children) => pending.extend(children.iter().rev()),
                None => leaves.push(node),
            }
        }
        leaves
    }
}

pub struct Node {
    /// `None` is the dot, the place of the conflict.
    pub symbol: Option<Symbol>,
    /// `None` for a leaf.
    pub children: Option<Vec<usize>>,
}

/// Grows a derivation outwards from the dot.
pub(super) struct DerivationBuilder {
    nodes: Vec<Node>,
    /// The leaves to the right of the dot that have not been matched.
    pending: VecDeque<usize>,
    root: usize,
}

impl DerivationBuilder {
    pub fn of_dot() -> DerivationBuilder {
        DerivationBuilder { nodes: vec![Node { symbol: None, children: None }], pending: VecDeque::new(), root: 0 }
    }

    pub fn finish(self) -> Derivation {
        Derivation { nodes: self.nodes, root: self.root }
    }

    /// Leaves the first pending leaf as it is.
    pub fn skip(&mut self) {
        self.pending.pop_front();
    }

    fn leaves(&mut self, symbols: &[Symbol]) -> Vec<usize> {
        let first = self.nodes.len();
        self.nodes.extend(symbols.iter().map(|&symbol| Node { symbol: Some(symbol), children: None }));
        (first..self.nodes.len()).collect()
    }

    /// Gives the tree a new root, with these symbols before and after the old one.
    pub fn enclose(&mut self, head: usize, (before, after): (&[Symbol], &[Symbol])) {
        let (before, after) = (self.leaves(before), self.leaves(after));
        self.pending.extend(&after);
        let children = Some([before, vec![self.root], after].concat());
        self.root = self.nodes.len();
        self.nodes.push(Node { symbol: Some(Symbol::Nonterminal(head)), children });
    }

    /// Gives the first pending leaf these children.
    pub fn expand(&mut self, body: &[Symbol]) {
        let Some(leaf) = self.pending.pop_front() else { return };
        let children = self.leaves(body);
        children.iter().rev().for_each(|&child| self.pending.push_front(child));
        self.nodes[leaf].children = Some(children);
    }
}
