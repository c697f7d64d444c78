//! Locals, fields and array elements, each with the run-time checks that the types cannot rule out.
//!
//! ```text
//! p.x         p.x {null}
//! this.x      this.x
//! a[i]        a[i] {null, bounds}
//! ```

use mjc_check::symbols::{self, ClassId, FieldId};
use mjc_check::typed::{self, ExpressionKind as Typed};
use mjc_syntax::ast::Modifier;
use mjc_tree::{self as tree, Checks, Expression, Place, Position, Statement};

use super::Context;
use super::builder::Builder;
use super::declarations::value_type;
use super::expressions::constant;
use super::null_messages::{Access, Action};

impl Builder<'_> {
    pub fn read_place(&mut self, access: &typed::Expression) -> Expression {
        let ty = value_type(&access.ty);
        self.scoped_value(|this, before| {
            if let Typed::Field { receiver, field } = &access.kind
                && let Some(value) = this.context.checked.field_constant(*field)
            {
                this.drop_receiver(receiver.as_deref(), !this.symbols()[*field].is_static(), before);
                return constant(&value, ty);
            }
            let place = this.place(access, before);
            let position = match &access.kind {
                Typed::Field { receiver: Some(object), .. } if matches!(object.kind, Typed::This(_)) => this.line,
                _ => this.access_position(access, Access::Read),
            };
            Expression::read(place, ty).at(position)
        })
    }

    pub fn assignment(&mut self, target: &typed::Expression, value: &typed::Expression) -> Expression {
        self.scoped_value(|this, before| {
            let mut place = this.place(target, before);
            if let Place::Element { checks, .. } = &mut place
                && !matches!(value.kind, Typed::Null)
            {
                *checks = *checks | this.context.store_check(&target.ty);
            }
            let value = this.expression(value);
            let (position, ty) = (this.access_position(target, Access::Write), value_type(&target.ty));
            Expression { ty, ..Expression::assign(place, value).at(position) }
        })
    }

    /// The place, without a store check. What must run before it is added to `before`.
    pub fn place(&mut self, access: &typed::Expression, before: &mut Vec<Statement>) -> Place {
        match &access.kind {
            Typed::Local(local) => Place::Local(self.locals[local]),
            Typed::Field { receiver, field } => self.field_place(receiver.as_deref(), *field, before),
            Typed::Element { array, index } => {
                let (array, index) = (Box::new(self.expression(array)), Box::new(self.expression(index)));
                Place::Element { array, index, checks: Checks::NULL | Checks::BOUNDS }
            }
            _ => unreachable!("only a local, a field or an element is assigned"),
        }
    }

    fn field_place(
        &mut self,
        receiver: Option<&typed::Expression>,
        field: FieldId,
        before: &mut Vec<Statement>,
    ) -> Place {
        match (receiver, self.symbols()[field].is_static(), self.redirected_field(field)) {
            (Some(receiver), false, field) => {
                Place::Field { object: Box::new(self.expression(receiver)), field, checks: null_check(receiver) }
            }
            (receiver, _, field) => {
                self.drop_receiver(receiver, false, before);
                Place::static_field(field)
            }
        }
    }

    /// `written`, checked unless it cannot be null.
    pub fn required(&mut self, written: &typed::Expression, action: Action) -> Expression {
        self.required_at(written, action, Position::NONE)
    }

    pub fn required_at(&mut self, written: &typed::Expression, action: Action, position: Position) -> Expression {
        let value = self.expression(written);
        if null_check(written) == Checks::NONE {
            return value;
        }
        value.non_null().at(self.null_check_at(written, action, position))
    }

    /// Evaluates the receiver of a member that has no use for it: a static one, or a constant field, for which it
    /// `must_exist` all the same.
    pub fn drop_receiver(
        &mut self,
        receiver: Option<&typed::Expression>,
        must_exist: bool,
        before: &mut Vec<Statement>,
    ) {
        match receiver {
            None | Some(typed::Expression { kind: Typed::This(_), .. }) => {}
            Some(receiver) if must_exist => {
                before.push(Statement::evaluate(self.required(receiver, Action::Unexplained)))
            }
            Some(receiver) => before.push(self.effect(receiver)),
        }
    }
}

impl Context<'_> {
    /// A store into an array of `element` can fail only if the array may really be one of a subtype.
    pub fn store_check(&mut self, element: &symbols::Type) -> Checks {
        match element {
            symbols::Type::Primitive(_) => Checks::NONE,
            symbols::Type::Array(element) => self.store_check(element),
            symbols::Type::Class(ty) if !self.may_have_subtypes(ty.class) => Checks::NONE,
            _ => Checks::STORE,
        }
    }

    fn may_have_subtypes(&mut self, class: ClassId) -> bool {
        let symbol = &self.checked.symbols()[class];
        if symbol.is_library() || symbol.is_interface() {
            return !symbol.modifiers.has(Modifier::Final);
        }
        let checked = &mut *self.checked;
        let extended = self.tables.extended_classes.get_or_insert_with(|| {
            let mut classes: Vec<ClassId> = checked.symbols().classes().collect();
            classes.retain(|&class| !checked.symbols()[class].is_library());
            classes.into_iter().filter_map(|class| checked.superclass(class)).collect()
        });
        extended.contains(&class)
    }
}

/// The check that `reference` needs before it is followed.
pub fn null_check(reference: &typed::Expression) -> Checks {
    match reference.kind {
        Typed::This(_) | Typed::New(_) | Typed::Literal | Typed::Concatenate(_) | Typed::ClassLiteral(_) => {
            Checks::NONE
        }
        _ => Checks::NULL,
    }
}

/// A field of an object that is known not to be null.
pub fn field_of(object: Expression, field: tree::FieldId) -> Place {
    Place::Field { object: Box::new(object), field, checks: Checks::NONE }
}
