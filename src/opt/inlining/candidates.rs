//! The methods that may be inlined, each kept as a template.

use mjc_tree::*;
use rustc_hash::FxHashMap;

use super::template::Template;
use crate::call_graph::CallGraph;
use crate::walk::Subtree;

/// Sizes of templates, in nodes. A tiny one is hardly longer than its call.
pub const TINY: usize = 8;
pub const SMALL: usize = 40;
pub const MEDIUM: usize = 80;
pub const LARGE: usize = 160;
pub const HUGE: usize = 600;

/// The longest chain of inlined calls that a position may have.
const DEEPEST_CHAIN: usize = 10;

#[derive(Default)]
pub struct Templates(pub(super) FxHashMap<MethodId, Template>);

impl Templates {
    /// A method that catches needs a frame of its own, and one that calls itself has been inlined in itself already.
    pub fn add_if_inlinable(&mut self, program: &Program, graph: &CallGraph, method: MethodId, body: &mut Body) {
        let largest = if graph.method(method).call_sites == 1 { HUGE } else { LARGE };
        if Subtree::of(body).size() <= largest && is_inlinable(program, body) && !calls(body, method) {
            self.0.insert(method, Template::new(body.clone(), &program[method]));
        }
    }
}

pub fn is_inlinable(program: &Program, body: &mut Body) -> bool {
    !Subtree::of(body).any(|node| {
        let mut chain = std::iter::successors(node.position().inlined, |&call| program[call].call.inlined);
        chain.nth(DEEPEST_CHAIN).is_some() || matches!(node.statement(), Some(StatementKind::Try { .. }))
    })
}

pub fn calls(body: &mut Body, method: MethodId) -> bool {
    Subtree::of(body).any(
        |node| matches!(node.expression(), Some(ExpressionKind::Call { callee, .. }) if *callee == Callee::Direct(method)),
    )
}
