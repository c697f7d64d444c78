//! Flow analysis: the rules of Java that depend on the order in which code runs.
//!
//! Three passes over the typed tree, each a single walk: [`reachability`], then [`assignment`], then [`exceptions`].
//! Each enters member, local and anonymous classes and lambdas where it meets them.

mod assignment;
mod exceptions;
mod reachability;

use std::rc::Rc;

use rustc_hash::FxHashSet;
use ssm_source::Span;

use super::Checker;
use super::constant::Constant;
use super::symbols::{ClassId, LocalId, MethodId, Nesting, Symbols};
use super::typed::{Body, Construction, Expression, TargetId};
pub use exceptions::infer_thrown;
pub use reachability::can_complete_normally;

/// Where the lab dialect lets pass what Java refuses, so that lowering has to supply a zero.
#[derive(Default)]
pub struct Findings {
    /// The locals that may be read before they are assigned.
    pub zeroed_locals: FxHashSet<LocalId>,
    /// The spans of the bodies that have a result, yet may end without a `return`.
    pub open_ended_bodies: FxHashSet<Span>,
}

/// Checks a top-level class, which must have no other errors.
pub fn analyze(checker: &mut Checker, class: ClassId) {
    reachability::check(checker, class);
    let reassigned_locals = assignment::check(checker, class);
    exceptions::check(checker, class, reassigned_locals);
}

/// A way to leave a statement early, other than by an exception. `yield` is a `Break` of its switch.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Jump {
    Break(TargetId),
    Continue(TargetId),
    Return,
}

impl Checker {
    /// The methods and constructors of `class` that have a typed body.
    pub(super) fn bodies(&mut self, class: ClassId) -> Vec<(MethodId, Rc<Body>)> {
        self.methods(class).into_iter().filter_map(|method| Some((method, self.body(method)?))).collect()
    }
}

/// The class whose body is written at this `new`, if there is one.
fn anonymous_class(symbols: &Symbols, construction: &Construction) -> Option<ClassId> {
    let class = symbols[construction.constructor].class;
    (symbols[class].nesting == Nesting::Anonymous).then_some(class)
}

/// The value of a constant condition.
fn known_truth(condition: &Expression) -> Option<bool> {
    match condition.constant {
        Some(Constant::Boolean(value)) => Some(value),
        _ => None,
    }
}
