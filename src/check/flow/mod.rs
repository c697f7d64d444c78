//! Flow analysis: the rules of Java that depend on the order in which code runs.
//!
//! Three passes over the typed tree, each a single walk: [`reachability`], then [`assignment`], then [`exceptions`].
//! Each enters member, local and anonymous classes and lambdas where it meets them.

mod assignment;
mod exceptions;
mod reachability;

use mjc_syntax::Language;
use rustc_hash::FxHashSet;
use ssm_source::{Sources, Span};

use crate::diagnostics::Diagnostics;
use crate::symbols::{ClassId, Constant, LocalId, Nesting, Symbols};
use crate::typed::{Bodies, Construction, Expression};
pub use exceptions::{check_exceptions, infer_thrown};
pub use reachability::can_complete_normally;

/// Where the lab dialect lets pass what Java refuses, so that lowering has to supply a zero.
#[derive(Default)]
pub struct Findings {
    /// The locals that may be read before they are assigned.
    pub zeroed_locals: FxHashSet<LocalId>,
    /// The spans of the bodies that have a result, yet may end without a `return`.
    pub open_ended_bodies: FxHashSet<Span>,
}

/// What the first two passes read and write. They need no question about types answered.
pub struct Flow<'a> {
    pub symbols: &'a Symbols,
    pub bodies: &'a Bodies,
    pub sources: &'a Sources,
    pub language: Language,
    pub diagnostics: &'a mut Diagnostics,
    pub findings: &'a mut Findings,
}

impl Flow<'_> {
    /// Checks reachability and definite assignment. Returns the locals that are not effectively final.
    pub fn check(mut self, class: ClassId) -> FxHashSet<LocalId> {
        reachability::check(&mut self, class);
        assignment::check(self, class)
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
