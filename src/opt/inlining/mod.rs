//! Replaces calls by the bodies of their methods.
//!
//! Methods are optimised callees first, and each that is small enough is then offered as a [`Template`]. The hotter a
//! call seems, the larger the template it may take; a budget bounds what one method can grow by. Every copied node
//! keeps its line and the chain of calls that led to it, so backtraces do not change. A cycle of calls always keeps one
//! real call, so endless recursion still overflows the stack.

mod guards;
mod template;

use mjc_tree::*;
use rustc_hash::FxHashMap;

use super::call_graph::{CallGraph, Heat};
use super::renaming::Renaming;
use super::walk::{Subtree, pin_positions, rewrite, take};
use guards::Guards;
use template::{Template, Work};

/// Sizes of templates, in nodes. A tiny one is hardly longer than its call.
const TINY: usize = 8;
const SMALL: usize = 40;
const MEDIUM: usize = 80;
const LARGE: usize = 160;
const HUGE: usize = 600;

/// In one round a method may grow by its own size and this much more; less if its frames pile up in a recursion.
const ALLOWANCE: usize = 1000;
const RECURSIVE_ALLOWANCE: usize = 300;
/// The longest chain of inlined calls that a position may have.
const DEEPEST_CHAIN: usize = 10;

#[derive(Default)]
pub struct Templates(FxHashMap<MethodId, Template>);

impl Templates {
    /// A method that catches needs a frame of its own, and one that calls itself has been inlined in itself already.
    pub fn offer(&mut self, program: &Program, graph: &CallGraph, method: MethodId, body: &mut Body) {
        let largest = if graph.method(method).call_sites == 1 { HUGE } else { LARGE };
        if Subtree::of(body).size() <= largest && is_inlinable(program, body) && !calls(body, method) {
            self.0.insert(method, Template::new(body.clone(), &program[method]));
        }
    }
}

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
            if template.size < self.largest(template.work, callee, site, call.position).min(self.budget) {
                self.budget -= template.size + 1;
                rewrite(call, |call| expand(program, body, call, callee, template));
            }
        });
        body.statement = statement;
        self.budget < budget
    }

    /// Gives whether any virtual call was split into direct ones.
    pub fn guard(&mut self, program: &Program, reachable: &Reachable, templates: &Templates, body: &mut Body) -> bool {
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
    fn largest(&self, work: Work, callee: MethodId, site: Site, position: Position) -> usize {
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

fn is_inlinable(program: &Program, body: &mut Body) -> bool {
    !Subtree::of(body).any(|node| {
        let mut chain = std::iter::successors(node.position().inlined, |&call| program[call].call.inlined);
        chain.nth(DEEPEST_CHAIN).is_some() || matches!(node.statement(), Some(StatementKind::Try { .. }))
    })
}

fn calls(body: &mut Body, method: MethodId) -> bool {
    Subtree::of(body).any(
        |node| matches!(node.expression(), Some(ExpressionKind::Call { callee, .. }) if *callee == Callee::Direct(method)),
    )
}

/// A new local for each argument, and the statements that fill them and check the receiver.
fn store_arguments(
    body: &mut Body,
    types: &[Type],
    arguments: Vec<Expression>,
    checks: Checks,
) -> (Vec<LocalId>, Vec<Statement>) {
    let locals: Vec<LocalId> = types.iter().map(|&ty| body.add_local(Local { name: None, ty })).collect();
    let store = |(&local, argument)| Statement::assign(Place::Local(local), argument);
    let mut statements: Vec<Statement> = locals.iter().zip(arguments).map(store).collect();
    if checks.contains(Checks::NULL) {
        statements.push(Statement::evaluate(Expression::local(locals[0], Type::Reference).non_null()));
    }
    (locals, statements)
}

/// Does what the call does before it enters the method, and goes on with a copy of the template.
fn expand(
    program: &mut Program,
    body: &mut Body,
    call: Expression,
    method: MethodId,
    template: &Template,
) -> Expression {
    let ExpressionKind::Call { arguments, checks, .. } = call.kind else { return call };
    let (parameters, mut statements) = store_arguments(body, &program[method].parameters, arguments, checks);
    if checks.contains(Checks::INITIALIZED) {
        statements.push(Statement::new(StatementKind::Initialize(program[method].class)));
    }
    let mut value = template.value.clone();
    let locals = (0..).map(LocalId).zip(parameters.iter().copied()).collect();
    // A debugger would take a named local for one of the caller's.
    let describe = |_: &Body, local: LocalId| Local { name: None, ..template.locals[local.0 as usize] };
    Renaming { locals, ..Renaming::default() }.apply(Subtree::Expression(&mut value), body, describe);
    record_call(program, &mut value, InlinedCall { method, call: call.position });
    Expression { ty: call.ty, ..Expression::block(parameters, statements, value) }
}

/// Puts `call` at the outer end of the chain of every position in `copy`.
fn record_call(program: &mut Program, copy: &mut Expression, call: InlinedCall) {
    pin_positions(Subtree::Expression(copy), Position::line(program[call.method].line));
    let mut chains = FxHashMap::from_iter([(None, program.add_inlined_call(call))]);
    Subtree::Expression(copy).for_each(&mut |node| {
        *node.position() = extended(program, &mut chains, *node.position());
    });
}

type Chains = FxHashMap<Option<InlinedCallId>, InlinedCallId>;

fn extended(program: &mut Program, chains: &mut Chains, position: Position) -> Position {
    if let Some(old) = position.inlined.filter(|_| !chains.contains_key(&position.inlined)) {
        let InlinedCall { method, call } = program[old];
        let call = extended(program, chains, call);
        chains.insert(Some(old), program.add_inlined_call(InlinedCall { method, call }));
    }
    Position { inlined: Some(chains[&position.inlined]), ..position }
}
