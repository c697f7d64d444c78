//! Code generation as an algebra.
//!
//! The code for a node depends on what its parent wants of it, so the carriers are not code but recipes: an
//! [`Expression`] can be asked for its value, only its effect, or a branch; a [`Place`] for a load, a store or its
//! address. This file maps each constructor to its scheme; the schemes themselves are in the files beside it.

mod arithmetic;
mod calls;
mod carriers;
mod checks;
mod control;
mod natives;
mod objects;
mod places;
mod switch;

use mjc_tree::{
    Algebra, BinaryOperator, Block, Callee, Case, Checks, ClassId, Constant, FieldId, LabelId, LocalId,
    LogicalOperator, Loop, Node, Position, Type, UnaryOperator, Update,
};

use super::code::Opcode;
use super::layout::LENGTH;
use carriers::{Assigned, Expression, Goal, Statement};
use places::Place;

pub struct Schemes;

impl Algebra for Schemes {
    type Expression = Expression;
    type Place = Place;
    type Statement = Statement;

    fn constant(&mut self, node: Node, constant: &Constant) -> Expression {
        Expression::constant(node, constant.clone())
    }

    fn read(&mut self, node: Node, place: Place) -> Expression {
        match place {
            Place::Local(local) => Expression::local(node, local),
            _ => Expression::value(node, place.assigned(), move |generator| generator.read(place, node.ty)),
        }
    }

    fn assign(&mut self, node: Node, place: Place, value: Expression) -> Expression {
        let assigned = place.assigned_when_stored() | value.assigned;
        Expression::optional(node, assigned, move |generator, is_wanted| generator.assign(place, value, is_wanted))
    }

    fn update(&mut self, node: Node, place: Place, update: Update, operand: Expression) -> Expression {
        Expression::optional(node, place.assigned_when_stored() | operand.assigned, move |generator, is_wanted| {
            generator.update(place, node.ty, update, operand, is_wanted);
        })
    }

    fn length(&mut self, node: Node, array: Expression, checks: Checks) -> Expression {
        Expression::value(node, array.assigned, move |generator| {
            generator.push_checked_for_null(array, checks);
            generator.code.with(Opcode::Lda, LENGTH).saying("length");
        })
    }

    fn unary(&mut self, node: Node, operator: UnaryOperator, operand: Expression) -> Expression {
        Expression::flexible(node, operand.assigned, move |generator, goal| match goal {
            Goal::Branch { when, target } if operator == UnaryOperator::Not => operand.branch(generator, !when, target),
            _ => {
                operand.push(generator);
                generator.unary(operator, node.ty);
                generator.meet_goal(node.ty, goal);
            }
        })
    }

    fn binary(
        &mut self,
        node: Node,
        operator: BinaryOperator,
        operands: [Expression; 2],
        checks: Checks,
    ) -> Expression {
        let [left, right] = operands;
        Expression::value(node, left.assigned | right.assigned, move |generator| {
            let ty = left.ty();
            left.push(generator);
            generator.apply(operator, ty, right, checks);
        })
    }

    fn convert(&mut self, node: Node, operand: Expression) -> Expression {
        Expression::value(node, operand.assigned, move |generator| {
            let from = operand.ty();
            operand.push(generator);
            generator.convert(from, node.ty);
        })
    }

    fn logical(&mut self, node: Node, operator: LogicalOperator, [left, right]: [Expression; 2]) -> Expression {
        Expression::flexible(node, left.assigned | right.assigned, move |generator, goal| {
            generator.logical(operator, left, right, goal);
        })
    }

    fn conditional(&mut self, node: Node, condition: Expression, [then, otherwise]: [Expression; 2]) -> Expression {
        Expression::flexible(node, condition.assigned | then.assigned | otherwise.assigned, move |generator, goal| {
            generator.choose(
                condition,
                |generator| then.generate(generator, goal),
                |generator| otherwise.generate(generator, goal),
            );
        })
    }

    fn call(&mut self, node: Node, callee: Callee, arguments: Vec<Expression>, checks: Checks) -> Expression {
        Expression::optional(node, Assigned::of_expressions(&arguments), move |generator, is_wanted| {
            generator.call(callee, arguments, checks, node.ty, is_wanted);
        })
    }

    fn new_object(&mut self, node: Node, class: ClassId, checks: Checks) -> Expression {
        Expression::value(node, Assigned::NONE, move |generator| {
            generator.check_initialized(class, checks);
            generator.allocate(class);
        })
    }

    fn new_array(&mut self, node: Node, class: ClassId, lengths: Vec<Expression>) -> Expression {
        Expression::value(node, Assigned::of_expressions(&lengths), move |generator| {
            generator.new_array(class, lengths)
        })
    }

    fn array_of(&mut self, node: Node, class: ClassId, elements: Vec<Expression>) -> Expression {
        Expression::value(node, Assigned::of_expressions(&elements), move |generator| {
            generator.array_of(class, elements)
        })
    }

    fn instance_of(&mut self, node: Node, value: Expression, class: ClassId) -> Expression {
        Expression::flexible(node, value.assigned, move |generator, goal| generator.instance_of(value, class, goal))
    }

    fn cast(&mut self, node: Node, value: Expression, class: ClassId) -> Expression {
        Expression::value(node, value.assigned, move |generator| generator.cast(value, class))
    }

    fn non_null(&mut self, node: Node, value: Expression) -> Expression {
        Expression::value(node, value.assigned, move |generator| generator.push_checked_for_null(value, Checks::NULL))
    }

    fn block_expression(&mut self, node: Node, block: Block<'_, Statement>, value: Expression) -> Expression {
        let (locals, statements) = (block.locals.to_vec(), block.statements);
        Expression::flexible(node, Assigned::of_statements(&statements) | value.assigned, move |generator, goal| {
            generator.with_locals(&locals, |generator| {
                generator.sequence(statements);
                value.generate(generator, goal);
            });
        })
    }

    fn local(&mut self, local: LocalId) -> Place {
        Place::Local(local)
    }

    fn static_field(&mut self, field: FieldId, checks: Checks) -> Place {
        Place::Static { field, checks }
    }

    fn field(&mut self, object: Expression, field: FieldId, checks: Checks) -> Place {
        Place::Field { object, field, checks }
    }

    fn element(&mut self, array: Expression, index: Expression, checks: Checks) -> Place {
        Place::Element { array, index, checks }
    }

    fn evaluate(&mut self, at: Position, expression: Expression) -> Statement {
        Statement::new(at, expression.assigned, |generator| expression.generate(generator, Goal::Effect))
    }

    fn block(&mut self, at: Position, block: Block<'_, Statement>) -> Statement {
        let (locals, statements) = (block.locals.to_vec(), block.statements);
        Statement::new(at, Assigned::of_statements(&statements), move |generator| {
            generator.with_locals(&locals, |generator| generator.sequence(statements));
        })
    }

    fn if_else(
        &mut self,
        at: Position,
        condition: Expression,
        then: Statement,
        otherwise: Option<Statement>,
    ) -> Statement {
        let assigned = condition.assigned | then.assigned | Assigned::of_statements(otherwise.as_slice());
        Statement::new(at, assigned, |generator| generator.if_else(condition, then, otherwise))
    }

    fn repeat(&mut self, at: Position, parts: Loop<Expression, Statement>) -> Statement {
        let assigned = parts.condition.assigned | parts.body.assigned | Assigned::of_statements(&parts.update);
        Statement::new(at, assigned, |generator| generator.repeat(parts))
    }

    fn labeled(&mut self, at: Position, label: LabelId, body: Statement) -> Statement {
        Statement::new(at, body.assigned, move |generator| {
            generator.breakable(label, "end", |generator| body.generate(generator));
        })
    }

    fn break_out(&mut self, at: Position, label: LabelId) -> Statement {
        Statement::new(at, Assigned::NONE, move |generator| generator.break_out(label))
    }

    fn continue_loop(&mut self, at: Position, label: LabelId) -> Statement {
        Statement::new(at, Assigned::NONE, move |generator| generator.continue_loop(label))
    }

    fn switch(&mut self, at: Position, label: LabelId, value: Expression, cases: Vec<Case<Statement>>) -> Statement {
        let assigned = cases.iter().fold(value.assigned, |assigned, case| assigned | case.body.assigned);
        Statement::new(at, assigned, move |generator| generator.switch(label, value, cases))
    }

    fn return_value(&mut self, at: Position, value: Option<Expression>) -> Statement {
        Statement::new(at, Assigned::of_expressions(value.as_slice()), |generator| {
            let result = value.as_ref().map_or(Type::Void, Expression::ty);
            if let Some(value) = value {
                value.push(generator);
            }
            generator.leave_handlers(0);
            generator.leave_method(result);
        })
    }

    fn throw(&mut self, at: Position, exception: Expression) -> Statement {
        Statement::new(at, exception.assigned, |generator| generator.throw(exception))
    }

    fn try_catch(&mut self, at: Position, body: Statement, exception: LocalId, handler: Statement) -> Statement {
        let assigned = body.assigned | Assigned::of(exception) | handler.assigned;
        Statement::new(at, assigned, move |generator| generator.try_catch(body, exception, handler))
    }

    fn initialize(&mut self, at: Position, class: ClassId) -> Statement {
        Statement::new(at, Assigned::NONE, move |generator| generator.check_initialized(class, Checks::INITIALIZED))
    }
}
