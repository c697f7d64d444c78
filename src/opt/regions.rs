//! What each loop and each `Try` of a body may change.
//!
//! Assignments are numbered in the order of the text, so those of a region are a range. One walk serves all regions,
//! however deeply they nest.

use std::ops::Range;

use mjc_tree::*;
use rustc_hash::FxHashMap;

use crate::call_graph::CallGraph;
use crate::folding::as_constant;
use crate::walk::Subtree;
use crate::writes::Writes;

#[derive(Default)]
pub struct Regions {
    /// Each assigned local with the number of the assignment; sorted.
    assignments: Vec<(LocalId, usize)>,
    /// Those of the assignments that subtract.
    subtractions: Vec<(LocalId, usize)>,
    pub loops: FxHashMap<LabelId, Region>,
    /// By the local that takes the exception. Where several share one, the region reaches from the first to the last.
    pub tries: FxHashMap<LocalId, Region>,
}

#[derive(Clone)]
pub struct Region {
    assignments: Range<usize>,
    pub writes: Writes,
}

impl Regions {
    pub fn new(program: &Program, graph: &CallGraph, body: &mut Body) -> Regions {
        let mut regions = Regions::default();
        regions.visit(program, graph, Subtree::of(body));
        regions.assignments.sort_unstable();
        regions.subtractions.sort_unstable();
        regions
    }

    pub fn assigns(&self, region: &Region, local: LocalId) -> bool {
        region.has_one_of(&self.assignments, local)
    }

    pub fn subtracts_from(&self, region: &Region, local: LocalId) -> bool {
        region.has_one_of(&self.subtractions, local)
    }

    fn visit(&mut self, program: &Program, graph: &CallGraph, mut node: Subtree<'_>) -> Writes {
        let (first, mut writes) = (self.assignments.len(), graph.writes_of_node(program, &mut node));
        if let Some((local, subtracts)) = assignment(&mut node) {
            self.assignments.push((local, first));
            self.subtractions.extend(subtracts.then_some((local, first)));
        }
        node.children(|child| writes |= self.visit(program, graph, child));
        let region = Region { assignments: first..self.assignments.len(), writes };
        match node.statement() {
            Some(StatementKind::Loop { label, .. }) => drop(self.loops.insert(*label, region)),
            Some(StatementKind::Try { exception, .. }) => {
                let shared = &mut self.tries.entry(*exception).or_insert(region).assignments;
                *shared = shared.start.min(first)..self.assignments.len();
            }
            Some(StatementKind::Throw(_)) => return Writes::NOTHING,
            _ => {}
        }
        writes
    }
}

impl Region {
    fn has_one_of(&self, assignments: &[(LocalId, usize)], local: LocalId) -> bool {
        let next = assignments.partition_point(|&assignment| assignment < (local, self.assignments.start));
        assignments.get(next).is_some_and(|&assignment| assignment < (local, self.assignments.end))
    }
}

/// The local that a node assigns, and whether it seems to do so by subtracting.
fn assignment(node: &mut Subtree<'_>) -> Option<(LocalId, bool)> {
    let subtracts = |operator, operand: &Expression| match as_constant(operand) {
        Some(Constant::Int(..0)) => operator == BinaryOperator::Add,
        _ => operator == BinaryOperator::Subtract,
    };
    if let Some(StatementKind::Try { exception, .. }) = node.statement() {
        return Some((*exception, false));
    }
    match node.expression()? {
        ExpressionKind::Update { place: Place::Local(local), update, operand } => {
            Some((*local, subtracts(update.operator, operand)))
        }
        ExpressionKind::Assign { place: Place::Local(local), value } => match &value.kind {
            ExpressionKind::Binary { operator, right, .. } => Some((*local, subtracts(*operator, right))),
            _ => Some((*local, false)),
        },
        _ => None,
    }
}
