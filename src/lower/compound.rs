//! Compound assignment, `++` and `--`. On a primitive variable each is an `Update` node. On a box or a string it is
//! spelled out, with the target's operands kept in temporaries so that they are evaluated once:
//!
//! ```text
//! f()[g()] += x      a = f(); i = g(); a[i] = box(unbox(a[i]) + x)
//! ```

use mjc_check::symbols;
use mjc_check::typed::{self, ExpressionKind as Typed};
use mjc_syntax::ast::StepOperator;
use mjc_tree::{BinaryOperator, Constant, Expression, ExpressionKind, Place, Statement, Type, Update};

use super::builder::Builder;
use super::declarations::{primitive_type, value_type};
use super::expressions::binary_operator;
use super::null_messages::{Access, Action};

impl Builder<'_> {
    pub fn compound(&mut self, compound: &typed::Compound) -> Expression {
        let typed::Compound { target, operator, operation, value } = compound;
        match operation {
            Some(operation) => {
                let update = Update::new(binary_operator(*operator), primitive_type(*operation), false);
                let operand = self.expression(value);
                self.update(target, update, operand)
            }
            None => self.replace(target, false, |this, old| {
                let start = this.start_text();
                let text = this.add_text(start, old, &target.ty);
                // Adding a concatenation's operands one by one saves making a string of them.
                let text = match &value.kind {
                    Typed::Concatenate(operands) if target.ty == value.ty => this.add_operands(text, operands),
                    _ => this.add_operands(text, std::slice::from_ref(value)),
                };
                this.finish_text(text)
            }),
        }
    }

    pub fn step(&mut self, operator: StepOperator, target: &typed::Expression, yields_old: bool) -> Expression {
        let operator = match operator {
            StepOperator::Increment => BinaryOperator::Add,
            StepOperator::Decrement => BinaryOperator::Subtract,
        };
        let one = match value_type(&self.number_type(target)) {
            Type::Long => Expression::constant(Constant::Long(1), Type::Long),
            Type::Float => Expression::constant(Constant::Float(1.0), Type::Float),
            Type::Double => Expression::constant(Constant::Double(1.0), Type::Double),
            _ => Expression::int(1),
        };
        self.update(target, Update::new(operator, one.ty, yields_old), one)
    }

    fn update(&mut self, target: &typed::Expression, update: Update, operand: Expression) -> Expression {
        if !target.ty.is_reference() {
            return self.scoped_value(|this, before| {
                let place = this.place(target, before);
                Expression::update(place, value_type(&target.ty), update, operand)
                    .at(this.access_position(target, Access::Read))
            });
        }
        let number = self.number_type(target);
        self.replace(target, update.yields_old, |this, old| {
            let position = this.null_check_at(target, Action::Unbox(&number), this.line);
            let old = this.unboxed(old, &number).at(position).convert(update.operation_type);
            let new = Expression::binary(update.operator, old, operand).convert(value_type(&number));
            this.boxed(new, &number)
        })
    }

    /// Stores in `target`, which holds a reference, what `compute` makes of its old value.
    fn replace(
        &mut self,
        target: &typed::Expression,
        yields_old: bool,
        compute: impl FnOnce(&mut Self, Expression) -> Expression,
    ) -> Expression {
        self.scoped_value(|this, before| {
            let mut place = this.place(target, before);
            let position = this.access_position(target, Access::Read);
            this.evaluate_operands_once(&mut place, before);
            let mut old = Expression::read(place.clone(), Type::Reference).at(position);
            if let Typed::Field { field, .. } = target.kind
                && let Some(class) = this.context.narrowing(&this.symbols()[field].ty.clone(), &target.ty)
            {
                old = old.cast(class);
            }
            if let Place::Element { checks, .. } = &mut place {
                *checks = this.context.store_check(&target.ty);
            }
            if !yields_old {
                return Expression::assign(place, compute(this, old)).at(position);
            }
            let old = this.keep(old, before);
            before.push(Statement::assign(place, compute(this, old.clone())).at(position));
            old
        })
    }

    /// Evaluates the operands of `place` in `before`, unless evaluating them twice would do no harm.
    fn evaluate_operands_once(&mut self, place: &mut Place, before: &mut Vec<Statement>) {
        let operands = match place {
            Place::Local(_) | Place::Static { .. } => vec![],
            Place::Field { object, .. } => vec![object],
            Place::Element { array, index, .. } => vec![array, index],
        };
        let is_simple = |operand: &Expression| {
            matches!(operand.kind, ExpressionKind::Constant(_) | ExpressionKind::Read(Place::Local(_)))
        };
        if !operands.iter().all(|operand| is_simple(operand)) {
            for operand in operands {
                let value = std::mem::replace(&mut **operand, Expression::int(0));
                **operand = self.keep(value, before);
            }
        }
    }

    /// The primitive type that `target` holds, boxed or not.
    fn number_type(&mut self, target: &typed::Expression) -> symbols::Type {
        self.context.checked.symbols().unboxed(&target.ty).map_or(symbols::Type::INT, symbols::Type::Primitive)
    }
}
