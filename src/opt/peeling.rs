//! Takes what does not change out of a small innermost loop, by giving its first round a copy of its own.
//!
//! ```text
//! while (i < n) table[row]{bounds}[i++] = 0;         if (i < n) {
//!                                                        (t = table[row]{bounds})[i++] = 0;
//!                                                        while (i < n) t[i++] = 0;
//!                                                    }
//! ```
//!
//! The copy keeps each invariant value in a local. Propagation then finds that the loop proper can use that local, and
//! that the checks have been made. Nothing runs earlier than it did, so exceptions keep their order.

use mjc_tree::*;

use crate::hoisting::SafeLoads;
use crate::regions::{Region, Regions};
use crate::renaming::Renaming;
use crate::walk::{Subtree, rewrite, take};
use crate::writes::Writes;

/// In nodes.
const LARGEST_LOOP: usize = 200;

/// Gives whether any loop was peeled.
pub fn peel_loops(regions: &Regions, safe: SafeLoads, body: &mut Body) -> bool {
    let (labels, mut statement) = (body.labels, take(&mut body.statement));
    visit(Subtree::Statement(&mut statement), regions, safe, body);
    body.statement = statement;
    body.labels > labels
}

/// Gives whether there is a loop in the subtree.
fn visit(mut node: Subtree<'_>, regions: &Regions, safe: SafeLoads, body: &mut Body) -> bool {
    let mut has_loop = false;
    node.children(|child| has_loop |= visit(child, regions, safe, body));
    let Subtree::Statement(statement) = node else { return has_loop };
    let StatementKind::Loop { label, tests_first, .. } = statement.kind else { return has_loop };
    if tests_first && !has_loop && Subtree::Statement(statement).size() <= LARGEST_LOOP {
        let mut first_round = statement.clone();
        let mut invariants = Invariants { regions, region: &regions.loops[&label], safe, body, kept: Vec::new() };
        Subtree::Statement(&mut first_round).children(|part| {
            invariants.keep(part, true);
        });
        let kept = invariants.kept;
        if !kept.is_empty() {
            let peeled = put_before(first_round, take(statement), body);
            *statement = Statement::block(kept, vec![peeled]);
        }
    }
    true
}

/// Makes `copy` do the first round of the loop `rest`.
fn put_before(mut copy: Statement, rest: Statement, body: &mut Body) -> Statement {
    Renaming::default().apply(Subtree::Statement(&mut copy), body, |body, local| body[local].clone());
    let StatementKind::Loop { label, condition, body: mut round, update, .. } = copy.kind else { return rest };
    let end_of_round = body.add_label();
    Subtree::Statement(&mut round).for_each(&mut |node| {
        if let Some(jump) = node.statement()
            && matches!(jump, StatementKind::Continue(target) if *target == label)
        {
            *jump = StatementKind::Break(end_of_round);
        }
    });
    let statements = [Statement::labeled(end_of_round, *round)].into_iter().chain(update).chain([rest]);
    Statement::labeled(label, Statement::if_else(condition, Statement::sequence(statements.collect()), None))
        .at(copy.position)
}

struct Invariants<'a> {
    regions: &'a Regions,
    region: &'a Region,
    safe: SafeLoads<'a>,
    body: &'a mut Body,
    kept: Vec<LocalId>,
}

impl Invariants<'_> {
    /// Gives whether `node` is invariant. A value is worth keeping only if `is_certain` to be computed.
    fn keep(&mut self, mut node: Subtree<'_>, is_certain: bool) -> bool {
        let (branches, mut is_certain_below, mut has_invariant_operands) = (node.branches(), is_certain, true);
        node.children(|child| {
            has_invariant_operands &= self.keep(child, is_certain_below);
            is_certain_below &= !branches;
        });
        let Subtree::Expression(expression) = node else { return false };
        let is_invariant = match &expression.kind {
            ExpressionKind::Constant(_) => return true,
            ExpressionKind::Read(Place::Local(local)) => return !self.regions.assigns(self.region, *local),
            ExpressionKind::Cast { .. } | ExpressionKind::NonNull(_) => return has_invariant_operands,
            ExpressionKind::Read(place) => !self.region.writes.overlaps(Writes::place(place, expression.ty)),
            ExpressionKind::Binary { operator, .. } => !operator.is_comparison(),
            ExpressionKind::Length { .. } | ExpressionKind::Convert(_) => true,
            _ => false,
        } && has_invariant_operands;
        // What hoisting takes care of is no reason to copy the loop.
        if is_invariant && is_certain && self.safe.field_read_by(expression).is_none() {
            let local = self.body.add_temporary(expression.ty);
            self.kept.push(local);
            rewrite(expression, |value| Expression::assign(Place::Local(local), value));
        }
        is_invariant
    }
}
