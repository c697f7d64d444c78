//! Parse trees. A tree is kept as its leftmost derivation, which is flat, so that a deep one needs no recursion.

use crate::grammar::{Grammar, START, Symbol};

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Tree {
    /// The productions in preorder.
    pub productions: Vec<usize>,
}

pub struct Node {
    /// `None` is the ε under a nonterminal that vanishes.
    pub symbol: Option<Symbol>,
    pub production: Option<usize>,
    pub parent: Option<usize>,
    pub children: Vec<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Leftmost,
    Rightmost,
}

impl Tree {
    /// The nodes in preorder.
    pub fn nodes(&self, grammar: &Grammar) -> Vec<Node> {
        let mut nodes: Vec<Node> = Vec::new();
        let mut productions = self.productions.iter().copied();
        let mut pending = vec![(Some(Symbol::Nonterminal(START)), None::<usize>)];
        while let Some((symbol, parent)) = pending.pop() {
            let index = nodes.len();
            let production = symbol.and_then(Symbol::nonterminal).and_then(|_| productions.next());
            match production.map(|production| grammar.body(production)) {
                Some([]) => pending.push((None, Some(index))),
                Some(body) => pending.extend(body.iter().rev().map(|&child| (Some(child), Some(index)))),
                None => {}
            }
            parent.into_iter().for_each(|parent| nodes[parent].children.push(index));
            nodes.push(Node { symbol, production, parent, children: Vec::new() });
        }
        nodes
    }

    /// The sentential forms from the start symbol to the sentence, each with the production that made it.
    pub fn derivation(&self, grammar: &Grammar, side: Side) -> impl Iterator<Item = (Vec<Symbol>, Option<usize>)> {
        let nodes = self.nodes(grammar);
        let mut next = Some((vec![0], None));
        std::iter::from_fn(move || {
            let (form, made_by) = next.take()?;
            let mut open = (0..form.len()).filter(|&place| nodes[form[place]].production.is_some());
            next = (if side == Side::Leftmost { open.next() } else { open.next_back() }).map(|place| {
                let node = &nodes[form[place]];
                ([&form[..place], &node.children, &form[place + 1..]].concat(), node.production)
            });
            Some((form.iter().filter_map(|&node| nodes[node].symbol).collect(), made_by))
        })
    }
}
