//! The optimiser: core tree to core tree.
//!
//! `-O1` is [`folding`] alone, on each body as it is linked. `-O2` knows the whole program, and goes over its methods
//! three times, callees first. Each round runs [`propagation`], with what the round before learnt about fields and
//! arguments. The second adds [`inlining`] and [`scalars`]; the third also [`hoisting`] and [`peeling`], which take
//! work out of loops.
//!
//! No pass changes what a program does, its exceptions and their backtraces included, and each takes time linear in
//! the size of the method.

mod call_graph;
mod dead_stores;
mod devirtualizing;
mod direct_printing;
mod folding;
mod front_end;
mod hoisting;
mod initialization;
mod inlining;
mod peeling;
mod propagation;
mod regions;
mod renaming;
mod scalars;
mod walk;
mod writes;

use mjc_tree::{Body, MethodId, OrderedMap, Position, Program, Reachable};

use call_graph::{CallGraph, Heat};
use devirtualizing::Targets;
pub use front_end::SimplifyingFrontEnd;
use inlining::{Inliner, Templates};
use propagation::{Context, Summaries};
use regions::Regions;
use walk::{Subtree, pin_positions};

/// Inlining can show the class of a receiver, and so make more calls direct. This is how often that is followed up.
const MOST_INLININGS: usize = 3;
/// Likewise for stores that are dead once others have gone.
const MOST_CLEAN_UPS: usize = 3;

/// Kept apart from the program while they are rewritten.
type Bodies = OrderedMap<MethodId, Body>;

/// Rewrites the reachable methods for speed, at `-O2`. Those that are no longer called are left to the linker to drop.
pub fn optimize(program: &mut Program, reachable: &Reachable) {
    let (entry, targets) = (reachable.roots[0], Targets::new(reachable));
    let mut bodies = Bodies::default();
    for &method in &reachable.methods {
        let Some(mut body) = program[method].body.take() else { continue };
        pin_positions(Subtree::of(&mut body), Position::line(program[method].line));
        initialization::drop_checks_of_begun_classes(program, entry, method, &mut body);
        targets.bind_calls(&mut body);
        bodies.insert(method, body);
    }
    let (summaries, templates) = (Summaries::new(program, reachable), Templates::default());
    let mut optimizer = Optimizer { program, reachable, targets, summaries, templates };
    optimizer.round(&mut bodies, Optimizer::improve);
    optimizer.round(&mut bodies, Optimizer::inline);
    let graph = CallGraph::new(optimizer.program, reachable, &mut bodies);
    initialization::initialize_quiet_classes_early(optimizer.program, &graph, entry, &mut bodies);
    optimizer.round(&mut bodies, Optimizer::finish);
    for (method, body) in bodies {
        program[method].body = Some(body);
    }
}

struct Optimizer<'a> {
    program: &'a mut Program,
    reachable: &'a Reachable,
    targets: Targets,
    summaries: Summaries,
    templates: Templates,
}

impl Optimizer<'_> {
    fn round(&mut self, bodies: &mut Bodies, pass: fn(&mut Self, &CallGraph, MethodId, &mut Body)) {
        let graph = CallGraph::new(self.program, self.reachable, bodies);
        for &method in &graph.callees_first {
            pass(self, &graph, method, &mut bodies[&method]);
        }
        self.summaries.finish_round(self.reachable);
        self.templates = Templates::default();
    }

    fn improve(&mut self, graph: &CallGraph, method: MethodId, body: &mut Body) {
        self.propagate(graph, method, body);
        self.clean_up(method, body);
    }

    fn propagate(&mut self, graph: &CallGraph, method: MethodId, body: &mut Body) -> bool {
        let context = Context { program: self.program, graph, targets: &self.targets };
        propagation::propagate(context, &mut self.summaries, method, body)
    }

    fn clean_up(&self, method: MethodId, body: &mut Body) {
        dead_stores::remove_dead_stores(body);
        for _ in 0..MOST_CLEAN_UPS {
            folding::fold_in_place(self.program, body);
            if !dead_stores::remove_dead_stores(body) {
                break;
            }
        }
        pin_positions(Subtree::of(body), Position::line(self.program[method].line));
    }

    fn inline(&mut self, graph: &CallGraph, method: MethodId, body: &mut Body) {
        if self.propagate(graph, method, body) {
            self.clean_up(method, body);
        }
        if graph.method(method).heat != Heat::Cold {
            self.inline_calls(graph, method, body);
            self.templates.offer(self.program, graph, method, body);
        }
    }

    /// The passes that copy a method's own code come after it is offered, so that they make no template larger.
    fn finish(&mut self, graph: &CallGraph, method: MethodId, body: &mut Body) {
        let heat = graph.method(method).heat;
        if heat == Heat::Cold || (heat == Heat::Once && !Subtree::of(body).has_loop()) {
            return;
        }
        self.inline(graph, method, body);
        if Inliner::new(graph, method, body).guard(self.program, self.reachable, &self.templates, body) {
            self.improve(graph, method, body);
            self.inline_calls(graph, method, body);
        }
        let regions = Regions::new(self.program, graph, body);
        let has_changed = hoisting::hoist_loads(&regions, body)
            | peeling::peel_loops(&regions, body)
            | Inliner::new(graph, method, body).unroll_recursion(self.program, body);
        if has_changed {
            self.improve(graph, method, body);
        }
    }

    fn inline_calls(&mut self, graph: &CallGraph, method: MethodId, body: &mut Body) {
        let mut inliner = Inliner::new(graph, method, body);
        for _ in 0..MOST_INLININGS {
            if !inliner.inline(self.program, &self.templates, body) {
                break;
            }
            self.improve(graph, method, body);
        }
        if scalars::replace_objects_by_locals(self.program, self.program[method].parameters.len(), body) {
            self.improve(graph, method, body);
        }
    }
}
