//! Propagation: walks a method in the order of execution, keeping what is known, and rewrites it on the way.
//!
//! ```text
//! int width = 6, copy = n;
//! if (width > 5) use(copy * width);                  use(n * 6);
//! for (int i = 0; i < a.length{null}; i++)           for (int i = 0; i < a.length{null}; i++)
//!     sum += a[i]{null, bounds} + i /{zero} 2;           sum += a[i] + (i >> 1);
//! ```
//!
//! Every value gets a name ([`value`]), so that two expressions can be seen to be equal. From that one mechanism come
//! constant and copy propagation, the reuse of loads, the removal of checks and of branches whose outcome is known, and
//! direct calls on receivers of a known class.
//!
//! At a loop the walk assumes something of each counter ([`statements`]). If that turns out to be false, its work is
//! thrown away and it starts again without that guess, a few times at most.

mod arithmetic;
mod checks;
mod conditions;
mod expressions;
mod knowledge;
mod places;
mod state;
mod statements;
mod summaries;
mod value;
mod values;

use mjc_tree::{Body, LabelId, Local, LocalId, MethodId, Program};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::call_graph::CallGraph;
use crate::devirtualizing::Targets;
use crate::regions::Regions;
use crate::walk::is_receiver;
use knowledge::{ClassBound, Knowledge};
use state::State;
use summaries::Returned;
pub use summaries::Summaries;
use value::Value;
use values::Values;

/// After this many walks with refuted guesses comes one without any.
const MOST_GUESSING_WALKS: usize = 3;

#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub program: &'a Program,
    pub graph: &'a CallGraph,
    pub targets: &'a Targets,
}

/// Gives whether it may have left something to clear away.
pub fn propagate(context: Context<'_>, summaries: &mut Summaries, method: MethodId, body: &mut Body) -> bool {
    let regions = Regions::new(context.program, context.graph, body);
    let (mut wrong_guesses, mut walks) = (FxHashSet::default(), 0);
    loop {
        let original = (!regions.loops.is_empty()).then(|| body.statement.clone());
        let mut propagation = Propagation {
            context,
            summaries,
            regions: &regions,
            locals: &body.locals,
            wrong_guesses: (walks < MOST_GUESSING_WALKS).then_some(&wrong_guesses),
            refuted: Vec::new(),
            values: Values::new(),
            in_scope: vec![false; body.locals.len()],
            jumps: FxHashMap::default(),
            effects: 0,
            has_changed: false,
            first_argument: None,
            returned: None,
        };
        propagation.enter_method(method);
        propagation.statement(&mut body.statement);
        let Propagation { refuted, returned, has_changed, .. } = propagation;
        let Some(original) = original.filter(|_| !refuted.is_empty()) else {
            summaries.set_returned(method, returned);
            return has_changed;
        };
        wrong_guesses.extend(refuted);
        body.statement = original;
        walks += 1;
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Jump {
    Break(LabelId),
    Continue(LabelId),
}

struct Propagation<'a> {
    context: Context<'a>,
    summaries: &'a mut Summaries,
    regions: &'a Regions,
    locals: &'a [Local],
    /// Those of earlier walks, each by its loop and counter. `None` if this walk must not guess at all.
    wrong_guesses: Option<&'a FxHashSet<(LabelId, LocalId)>>,
    refuted: Vec<(LabelId, LocalId)>,
    values: Values,
    in_scope: Vec<bool>,
    /// The states in which jumps have left for targets that the walk has yet to reach.
    jumps: FxHashMap<Jump, State>,
    /// Counts stores, calls and checks. An expression that leaves it as it was has no effect.
    effects: usize,
    has_changed: bool,
    first_argument: Option<Value>,
    returned: Option<Returned>,
}

impl Propagation<'_> {
    fn enter_method(&mut self, method: MethodId) {
        let program = self.context.program;
        for (index, &ty) in program[method].parameters.iter().enumerate() {
            let local = LocalId(index as u32);
            let is_object = is_receiver(self.locals, local);
            let declared = if is_object { Knowledge::object(ClassBound::Any) } else { Knowledge::of(ty) };
            let value = self.values.fresh(self.summaries.parameter(program, method, index).unwrap_or(declared));
            self.values.state.locals.insert(local, value);
            self.in_scope[index] = true;
            self.first_argument.get_or_insert(value);
        }
    }

    fn with_locals<T>(&mut self, locals: &[LocalId], walk: impl FnOnce(&mut Self) -> T) -> T {
        locals.iter().for_each(|local| self.in_scope[local.0 as usize] = true);
        let result = walk(self);
        locals.iter().for_each(|local| self.in_scope[local.0 as usize] = false);
        if !locals.is_empty() {
            self.values.state.locals.retain(|local, _| self.in_scope[local.0 as usize]);
        }
        result
    }

    fn is_in_scope(&self, local: LocalId) -> bool {
        self.in_scope[local.0 as usize]
    }

    fn may_guess(&self, label: LabelId, counter: LocalId) -> bool {
        self.wrong_guesses.is_some_and(|wrong| !wrong.contains(&(label, counter)))
    }
}
