//! Reads before a loop the static fields, and the fields of `this`, that it reads but cannot change.
//!
//! ```text
//! while (c) total += this.step;                      t = this.step; while (c) total += t;
//! ```
//!
//! Such a load cannot fail, so it does not matter whether the loop would have come to it. This pass only adds the new
//! local; propagation then uses it in the loop.

use mjc_tree::*;

use super::heat::Heat;
use super::regions::Regions;
use super::walk::{Subtree, is_receiver, take};
use super::writes::Writes;

/// For one loop: each takes a slot of the frame.
const MOST_LOADS: usize = 8;

/// Gives whether anything was hoisted.
pub fn hoist_loads(regions: &Regions, body: &mut Body) -> bool {
    let (count, mut statement) = (body.locals.len(), take(&mut body.statement));
    visit(Subtree::Statement(&mut statement), regions, body, &mut Loads::default());
    body.statement = statement;
    body.locals.len() > count
}

/// The field that `expression` reads, if it is one of those that can be read at any time.
pub fn safely_read_field(expression: &Expression, body: &Body) -> Option<FieldId> {
    let is_this = |object: &Expression| matches!(object.kind, ExpressionKind::Read(Place::Local(local)) if is_receiver(&body.locals, local));
    match &expression.kind {
        ExpressionKind::Read(Place::Static { field, checks: Checks::NONE }) => Some(*field),
        ExpressionKind::Read(Place::Field { object, field, checks: Checks::NONE }) if is_this(object) => Some(*field),
        _ => None,
    }
}

type Loads = OrderedMap<FieldId, Expression>;

/// Adds to `outer` the safe loads of the subtree, for the loop around it.
fn visit(mut node: Subtree<'_>, regions: &Regions, body: &mut Body, outer: &mut Loads) {
    if Heat::Once.below(&mut node) == Heat::Cold {
        return;
    }
    let Some(&mut StatementKind::Loop { label, .. }) = node.statement() else {
        if let Subtree::Expression(expression) = &node
            && let Some(field) = safely_read_field(expression, body)
        {
            outer.entry(field).or_insert_with(|| (**expression).clone());
        }
        return node.children(|child| visit(child, regions, body, outer));
    };
    let mut loads = Loads::default();
    node.children(|child| visit(child, regions, body, &mut loads));
    loads.retain(|&field, _| !regions.loops[&label].writes.overlaps(Writes::field(field)));
    loads.truncate(MOST_LOADS);
    let (mut locals, mut statements) = (Vec::new(), Vec::new());
    for (field, load) in loads {
        let local = body.add_local(Local { name: None, ty: load.ty });
        locals.push(local);
        statements.push(Statement::assign(Place::Local(local), load.clone()));
        outer.insert(field, load);
    }
    if let Subtree::Statement(statement) = node
        && !locals.is_empty()
    {
        statements.push(take(statement));
        *statement = Statement::block(locals, statements);
    }
}
