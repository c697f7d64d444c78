//! The order of the passes at `-O2`.

use mjc_tree::{Body, MethodId, Position, Program, Reachable};

use crate::call_graph::{Bodies, CallGraph};
use crate::devirtualizing::Targets;
use crate::heat::Heat;
use crate::hoisting::SafeLoads;
use crate::inlining::{Inliner, Templates};
use crate::propagation::{self, Context, Summaries};
use crate::regions::Regions;
use crate::walk::{Subtree, fill_in_positions};
use crate::{dead_stores, folding, hoisting, initialization, peeling, scalars};

/// Inlining can show the class of a receiver, and so make more calls direct. This is how often that is followed up.
const MOST_INLININGS: usize = 3;
/// Likewise for stores that are dead once others have gone.
const MOST_CLEAN_UPS: usize = 3;

/// Rewrites the reachable methods for speed, at `-O2`. Those that are no longer called are left to the linker to drop.
pub fn optimize(program: &mut Program, reachable: &Reachable) {
    let (entry, targets) = (reachable.roots[0], Targets::new(reachable));
    let mut bodies = Bodies::default();
    for &method in &reachable.methods {
        let Some(mut body) = program[method].body.take() else { continue };
        fill_in_positions(Subtree::of(&mut body), Position::line(program[method].line));
        initialization::drop_checks_of_begun_classes(program, entry, method, &mut body);
        targets.bind_calls(&mut body);
        bodies.insert(method, body);
    }
    let (summaries, templates) = (Summaries::new(program, reachable), Templates::default());
    let mut optimizer = Optimizer { program, reachable, targets, summaries, templates };
    optimizer.round(&mut bodies, Optimizer::simplify);
    optimizer.round(&mut bodies, Optimizer::simplify_and_inline);
    let graph = CallGraph::new(optimizer.program, reachable, &mut bodies);
    initialization::run_self_contained_initializers_early(optimizer.program, &graph, entry, &mut bodies);
    optimizer.round(&mut bodies, Optimizer::inline_and_optimize_loops);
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

    fn simplify(&mut self, graph: &CallGraph, method: MethodId, body: &mut Body) {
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
        fill_in_positions(Subtree::of(body), Position::line(self.program[method].line));
    }

    fn simplify_and_inline(&mut self, graph: &CallGraph, method: MethodId, body: &mut Body) {
        if self.propagate(graph, method, body) {
            self.clean_up(method, body);
        }
        if graph.method(method).heat != Heat::Cold {
            self.inline_calls(graph, method, body);
            self.templates.add_if_inlinable(self.program, graph, method, body);
        }
    }

    /// Peeling and unrolling copy a method's own code. They come after its template is made, so as not to enlarge that.
    fn inline_and_optimize_loops(&mut self, graph: &CallGraph, method: MethodId, body: &mut Body) {
        let heat = graph.method(method).heat;
        if heat == Heat::Cold || (heat == Heat::Once && !Subtree::of(body).has_loop()) {
            return;
        }
        self.simplify_and_inline(graph, method, body);
        if Inliner::new(graph, method, body).split_virtual_calls(self.program, self.reachable, &self.templates, body) {
            self.simplify(graph, method, body);
            self.inline_calls(graph, method, body);
        }
        let regions = Regions::new(self.program, graph, body);
        let safe = SafeLoads::of(self.program, method, body);
        let has_changed = hoisting::hoist_loads(&regions, safe, body)
            | peeling::peel_loops(&regions, safe, body)
            | Inliner::new(graph, method, body).unroll_recursion(self.program, body);
        if has_changed {
            self.simplify(graph, method, body);
        }
    }

    fn inline_calls(&mut self, graph: &CallGraph, method: MethodId, body: &mut Body) {
        let mut inliner = Inliner::new(graph, method, body);
        for _ in 0..MOST_INLININGS {
            if !inliner.inline(self.program, &self.templates, body) {
                break;
            }
            self.simplify(graph, method, body);
        }
        if scalars::replace_objects_by_locals(self.program, self.program[method].parameters.len(), body) {
            self.simplify(graph, method, body);
        }
    }
}
