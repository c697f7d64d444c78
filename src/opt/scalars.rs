//! Keeps in locals the fields of an object that never leaves the method, so that it need not be made at all.
//! Once their methods are inlined, many iterators, boxes and small value objects are such.
//!
//! ```text
//! Point p = new Point;                               int x = 0, y = 0;
//! p.x = a; p.y = b;                                  x = a; y = b;
//! return p.x * p.y;                                  return x * y;
//! ```
//!
//! The object must be known only to locals that are assigned once, from the `New` or from each other, and these must
//! be used only to reach its fields. In a loop one set of locals serves every round: a local is assigned before it is
//! read, so it can never hold the object of an earlier round.

use std::mem;

use mjc_base::stack::with_room;
use mjc_tree::*;

use crate::walk::{Subtree, rewrite, take};

/// Gives whether any object was replaced.
pub fn replace_objects_by_locals(program: &Program, parameters: usize, body: &mut Body) -> bool {
    // The new locals last as long as the method, and would keep alive what a handler counts on being gone.
    if program.catches_out_of_memory && Subtree::of(body).has_try() {
        return false;
    }
    let mut holders = vec![Holder::default(); body.locals.len()];
    holders[..parameters].iter_mut().for_each(|parameter| parameter.escapes = true);
    let mut escapes = Escapes { holders, objects: Vec::new() };
    escapes.visit(Subtree::of(body));

    let Escapes { holders, mut objects } = escapes;
    for object in holders.iter().filter(|holder| holder.escapes).filter_map(|holder| holder.object) {
        objects[object] = None;
    }
    if objects.iter().all(Option::is_none) {
        return false;
    }
    let mut declared = Vec::new();
    for holder in &holders {
        let Some(Some(fields)) = holder.object.map(|object| &mut objects[object]) else { continue };
        for &field in &holder.fields {
            fields.entry(field).or_insert_with(|| {
                declared.push(body.add_temporary(program[field].ty));
                declared[declared.len() - 1]
            });
        }
    }
    let fields_of = |local: LocalId| objects[holders.get(local.0 as usize)?.object?].as_ref();
    Subtree::of(body).for_each(&mut |node| replace(program, node, &fields_of));
    body.statement = Statement::block(declared, vec![take(&mut body.statement)]);
    true
}

/// The local that stands for each field that is used.
type Fields = OrderedMap<FieldId, LocalId>;

#[derive(Clone, Default)]
struct Holder {
    /// An index into [`Escapes::objects`].
    object: Option<usize>,
    fields: Vec<FieldId>,
    /// Whether the local is read or assigned in any way but those allowed.
    escapes: bool,
}

struct Escapes {
    /// One for each local.
    holders: Vec<Holder>,
    /// One for each `New`; `None` if the object is needed.
    objects: Vec<Option<Fields>>,
}

impl Escapes {
    fn visit(&mut self, mut node: Subtree<'_>) {
        if let Some((local, value)) = definition(&mut node) {
            let is_first = self.holder(local).object.is_none();
            match self.visit_definition(value) {
                Some(object) if is_first => self.holder(local).object = Some(object),
                object => {
                    object.into_iter().for_each(|object| self.objects[object] = None);
                    self.holder(local).escapes = true;
                }
            }
            return;
        }
        if let Some(StatementKind::Try { exception, .. }) = node.statement() {
            self.holder(*exception).escapes = true;
        }
        let mut skips_operand = false;
        if let Some(Place::Local(local)) = node.place() {
            self.holder(*local).escapes = true;
        } else if let Some((local, field)) = node.place().and_then(|place| field_of_local(place)) {
            self.holder(local).fields.push(field);
            skips_operand = true;
        }
        node.children(|child| {
            if !mem::take(&mut skips_operand) {
                self.visit(child);
            }
        });
    }

    /// The object that `value` yields, if it is one of those followed.
    fn visit_definition(&mut self, value: &mut Expression) -> Option<usize> {
        match &mut value.kind {
            ExpressionKind::New { .. } => {
                self.objects.push(Some(Fields::default()));
                Some(self.objects.len() - 1)
            }
            ExpressionKind::Read(Place::Local(local)) if self.holder(*local).object.is_some() => {
                self.holder(*local).object
            }
            ExpressionKind::Block { statements, value, .. } => {
                statements.iter_mut().for_each(|statement| self.visit(Subtree::Statement(statement)));
                with_room(|| self.visit_definition(value))
            }
            _ => {
                self.visit(Subtree::Expression(value));
                None
            }
        }
    }

    fn holder(&mut self, local: LocalId) -> &mut Holder {
        &mut self.holders[local.0 as usize]
    }
}

fn replace<'a>(program: &Program, node: &mut Subtree<'_>, fields_of: &impl Fn(LocalId) -> Option<&'a Fields>) {
    if let Some(place) = node.place()
        && let Some((local, field)) = field_of_local(place)
        && let Some(fields) = fields_of(local)
    {
        *place = Place::Local(fields[&field]);
    }
    let Some((local, mut value)) = definition(node) else { return };
    let Some(fields) = fields_of(local) else { return };
    while matches!(value.kind, ExpressionKind::Block { .. }) {
        let ExpressionKind::Block { value: inner, .. } = &mut value.kind else { return };
        value = inner;
    }
    rewrite(value, |source| {
        let mut statements = Vec::new();
        if let ExpressionKind::New { class, checks } = source.kind {
            let initialize = Statement::new(StatementKind::Initialize(class));
            statements.extend(checks.contains(Checks::INITIALIZED).then_some(initialize));
            for (&field, &local) in fields {
                statements.push(Statement::assign(Place::Local(local), Expression::zero(program[field].ty)));
            }
        }
        Expression::block(Vec::new(), statements, Expression::zero(Type::Reference))
    });
}

/// The statement `local = value;`.
fn definition<'a>(node: &'a mut Subtree<'_>) -> Option<(LocalId, &'a mut Expression)> {
    let StatementKind::Evaluate(expression) = node.statement()? else { return None };
    let ExpressionKind::Assign { place: Place::Local(local), value } = &mut expression.kind else { return None };
    Some((*local, value))
}

fn field_of_local(place: &Place) -> Option<(LocalId, FieldId)> {
    let Place::Field { object, field, .. } = place else { return None };
    let ExpressionKind::Read(Place::Local(local)) = object.kind else { return None };
    Some((local, *field))
}
