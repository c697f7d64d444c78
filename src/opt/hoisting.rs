//! Reads before a loop the static fields, and the fields of `this`, that it reads but cannot change.
//!
//! ```text
//! while (c) total += this.step;                      t = this.step; while (c) total += t;
//! ```
//!
//! Such a load cannot fail, so it does not matter whether the loop would have come to it. This pass only adds the new
//! local; propagation then uses it in the loop.

use mjc_tree::*;

use crate::heat::Heat;
use crate::regions::Regions;
use crate::walk::{Subtree, is_receiver, take};
use crate::writes::Writes;

/// For one loop: each takes a slot of the frame.
const MOST_LOADS: usize = 8;

/// Gives whether anything was hoisted.
pub fn hoist_loads(regions: &Regions, safe: SafeLoads, body: &mut Body) -> bool {
    let (count, mut statement) = (body.locals.len(), take(&mut body.statement));
    visit(Subtree::Statement(&mut statement), regions, safe, body, &mut Loads::default());
    body.statement = statement;
    body.locals.len() > count
}

/// Knows the loads that a method can make at any time.
#[derive(Clone, Copy)]
pub struct SafeLoads<'a> {
    program: &'a Program,
    /// The method's class, if it has a `this`.
    receiver: Option<ClassId>,
}

impl<'a> SafeLoads<'a> {
    pub fn of(program: &'a Program, method: MethodId, body: &Body) -> SafeLoads<'a> {
        let has_receiver = !body.locals.is_empty() && is_receiver(&body.locals, LocalId(0));
        SafeLoads { program, receiver: has_receiver.then_some(program[method].class) }
    }

    /// The field that `expression` reads, if it is such a load. A field of a subclass is not: in
    /// `if (this instanceof Square square) use(square.side)` the object has it only once the test has passed.
    pub fn field_read_by(self, expression: &Expression) -> Option<FieldId> {
        match expression.kind {
            ExpressionKind::Read(Place::Static { field, checks: Checks::NONE }) => Some(field),
            ExpressionKind::Read(Place::Field { ref object, field, checks: Checks::NONE }) => {
                let is_this = matches!(object.kind, ExpressionKind::Read(Place::Local(LocalId(0))));
                let class = self.receiver.filter(|_| is_this)?;
                self.program.is_subtype(class, self.program[field].class).then_some(field)
            }
            _ => None,
        }
    }
}

type Loads = OrderedMap<FieldId, Expression>;

/// Adds to `outer` the safe loads of the subtree, for the loop around it.
fn visit(mut node: Subtree<'_>, regions: &Regions, safe: SafeLoads, body: &mut Body, outer: &mut Loads) {
    if Heat::Once.below(&mut node) == Heat::Cold {
        return;
    }
    let Some(&mut StatementKind::Loop { label, .. }) = node.statement() else {
        if let Subtree::Expression(expression) = &node
            && let Some(field) = safe.field_read_by(expression)
        {
            outer.entry(field).or_insert_with(|| (**expression).clone());
        }
        return node.children(|child| visit(child, regions, safe, body, outer));
    };
    let mut loads = Loads::default();
    node.children(|child| visit(child, regions, safe, body, &mut loads));
    loads.retain(|&field, _| !regions.loops[&label].writes.overlaps(Writes::field(field)));
    loads.truncate(MOST_LOADS);
    let (mut locals, mut statements) = (Vec::new(), Vec::new());
    for (field, load) in loads {
        let local = body.add_temporary(load.ty);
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
