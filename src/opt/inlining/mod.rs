//! Replaces calls by the bodies of their methods.
//!
//! ```text
//! static int twice(int n) { return n + n; }
//! y = twice(f());                                    y = { int t = f(); yield t + t; };
//! ```
//!
//! Methods are optimised callees first, and each that is small enough is then kept as a [`Template`]. The more often a
//! call seems to run, the larger the template it may take; a budget bounds what one method can grow by. Every copied
//! node keeps its line and the chain of calls that led to it, so backtraces do not change. A cycle of calls always
//! keeps one real call, so endless recursion still overflows the stack.

mod candidates;
mod expansion;
mod guards;
mod template;

use mjc_tree::*;
use rustc_hash::FxHashMap;

use crate::call_graph::CallGraph;
use crate::heat::Heat;
use crate::walk::{Subtree, rewrite, take};
pub use candidates::Templates;
use candidates::{HUGE, LARGE, MEDIUM, SMALL, TINY, calls, is_inlinable};
use expansion::expand;
use guards::Guards;
use template::{Template, Work};

/// In one round a method may grow by its own size and this much more; less if its frames pile up in a recursion.
const ALLOWANCE: usize = 1000;
const RECURSIVE_ALLOWANCE: usize = 300;

/// Inlines calls in one method.
pub struct Inliner<'a> {
    graph: &'a CallGraph,
    method: MethodId,
    has_loop: bool,
    /// The nodes that may still be added.
    budget: usize,
}

/// Where in its method a call stands.
#[derive(Clone, Copy)]
struct Site {
    /// For one run of the method.
    heat: Heat,
    is_conditional: bool,
}

impl<'a> Inliner<'a> {
    pub fn new(graph: &'a CallGraph, method: MethodId, body: &mut Body) -> Self {
        let allowance = if graph.method(method).is_recursive { RECURSIVE_ALLOWANCE } else { ALLOWANCE };
        Inliner { graph, method, has_loop: Subtree::of(body).has_loop(), budget: Subtree::of(body).size() + allowance }
    }

    /// Gives whether any call was inlined.
    pub fn inline(&mut self, program: &mut Program, templates: &Templates, body: &mut Body) -> bool {
        let (budget, mut statement) = (self.budget, take(&mut body.statement));
        let start = Site { heat: Heat::Once, is_conditional: false };
        for_each_call(Subtree::Statement(&mut statement), start, &mut |call, callee, site| {
            let Callee::Direct(callee) = callee else { return };
            let Some(template) = templates.0.get(&callee) else { return };
            if template.size < self.size_limit(template.work, callee, site, call.position).min(self.budget) {
                // Even an empty template costs something, so that the budget shows whether any call was inlined.
                self.budget -= template.size + 1;
                rewrite(call, |call| expand(program, body, call, callee, template));
            }
        });
        body.statement = statement;
        self.budget < budget
    }

    /// Gives whether any virtual call was split into direct ones.
    pub fn split_virtual_calls(
        &mut self,
        program: &Program,
        reachable: &Reachable,
        templates: &Templates,
        body: &mut Body,
    ) -> bool {
        let (budget, mut statement) = (self.budget, take(&mut body.statement));
        let start = Site { heat: self.graph.method(self.method).heat, is_conditional: false };
        for_each_call(Subtree::Statement(&mut statement), start, &mut |call, callee, site| {
            if let (Callee::Virtual(selector), Heat::Hot, MEDIUM..) = (callee, site.heat, self.budget)
                && let Some(guards) = Guards::new(program, templates, &reachable.dispatch[&selector])
            {
                self.budget -= SMALL;
                rewrite(call, |call| guards.apply(body, call));
            }
        });
        body.statement = statement;
        self.budget < budget
    }

    /// Inlines a small method in itself, once, which spares every other level of its recursion the call.
    pub fn unroll_recursion(&mut self, program: &mut Program, body: &mut Body) -> bool {
        let is_worth_it = self.graph.method(self.method).is_recursive && Subtree::of(body).size() <= MEDIUM;
        if !is_worth_it || self.has_loop || !is_inlinable(program, body) || !calls(body, self.method) {
            return false;
        }
        let template = Template::new(body.clone(), &program[self.method]);
        self.inline(program, &Templates(FxHashMap::from_iter([(self.method, template)])), body)
    }

    /// The size below which a template is worth inlining at `site`.
    fn size_limit(&self, work: Work, callee: MethodId, site: Site, position: Position) -> usize {
        let caller = self.graph.method(self.method);
        let is_only_call = self.graph.method(callee).call_sites == 1 && position.inlined.is_none();
        match (work, site.heat, caller.heat) {
            (Work::MakesArray, ..) => TINY,
            (Work::MakesObject, Heat::Once, _) if self.has_loop => MEDIUM,
            (_, Heat::Once, Heat::Once) => TINY,
            (Work::Loops, ..) => SMALL,
            (_, Heat::Hot, _) if is_only_call && !caller.is_recursive => HUGE,
            (_, Heat::Hot, _) => LARGE,
            _ if site.is_conditional && callee != self.method => SMALL,
            _ => MEDIUM,
        }
    }
}

/// Visits the calls that are not cold, each after its arguments.
fn for_each_call(mut node: Subtree<'_>, site: Site, visit: &mut impl FnMut(&mut Expression, Callee, Site)) {
    let (branches, mut below) = (node.branches(), Site { heat: site.heat.below(&mut node), ..site });
    if below.heat == Heat::Cold {
        return;
    }
    node.children(|child| {
        for_each_call(child, below, visit);
        below.is_conditional |= branches;
    });
    if let Subtree::Expression(call) = node
        && let ExpressionKind::Call { callee, .. } = call.kind
    {
        visit(call, callee, site);
    }
}
