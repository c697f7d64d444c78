//! Java's four loops, as the one loop of the core tree.
//!
//! ```text
//! for (init; test; next) S      { init; loop (test) S next }
//! for (T x : array) S           { a = array; i = 0; loop (i < a.length) { x = a[i]; S } i++ }
//! for (T x : iterable) S        { i = iterable.iterator(); loop (i.hasNext()) { x = (T) i.next(); S } }
//! ```

use mjc_check::typed::{self, TargetId};
use mjc_tree::{
    BinaryOperator, Checks, Expression, ExpressionKind, LabelId, Place, Position, Statement, StatementKind, Type,
    Update,
};

use super::builder::{Builder, set};
use super::declarations::value_type;
use super::null_messages::Action;

/// How a for-each loop gets at its elements.
struct Traversal {
    has_next: Expression,
    next: Expression,
    update: Vec<Statement>,
}

impl Builder<'_> {
    pub fn while_loop(
        &mut self,
        target: TargetId,
        condition: &typed::Expression,
        body: &typed::Statement,
        tests_first: bool,
    ) -> Statement {
        let label = self.open_target(target, None);
        let (condition, body) = (self.loop_condition(condition), Box::new(self.statement(body)));
        Statement::new(StatementKind::Loop { label, tests_first, condition, body, update: Vec::new() })
    }

    pub fn for_loop(&mut self, header: &typed::For, position: Position) -> Statement {
        self.scoped(|this| {
            let mut statements = this.statements(&header.initializers);
            let label = this.open_target(header.target, None);
            let condition = header.condition.as_ref().map_or(Expression::boolean(true), |it| this.loop_condition(it));
            let (update, body) = (this.statements(&header.updates), this.statement(&header.body));
            statements.push(top_tested_loop(label, condition, body, update).at(position));
            statements
        })
    }

    /// The test runs after the body, so it needs a line of its own.
    fn loop_condition(&mut self, condition: &typed::Expression) -> Expression {
        let position = self.mark_line(condition.span);
        let lowered = self.expression(condition);
        if lowered.position == Position::NONE { lowered.at(position) } else { lowered }
    }

    pub fn for_each(&mut self, each: &typed::ForEach, position: Position) -> Statement {
        self.scoped(|this| {
            let mut statements = Vec::new();
            let Traversal { has_next, next, update } = match this.symbols().erasure(&each.source.ty).element() {
                Some(element) => this.array_traversal(each, value_type(element), &mut statements),
                None => this.iterator_traversal(&each.source, &mut statements),
            };
            let label = this.open_target(each.target, None);
            let body = this.scoped(|this| {
                this.substitutes.insert(each.element, next);
                this.note_element(each);
                let value = this.expression(&each.value);
                vec![set(this.declare(each.variable), value).at(position), this.statement(&each.body)]
            });
            let update = update.into_iter().map(|statement| statement.at(position)).collect();
            statements.push(top_tested_loop(label, has_next.at(position), body, update));
            statements
        })
    }

    fn array_traversal(&mut self, each: &typed::ForEach, element: Type, before: &mut Vec<Statement>) -> Traversal {
        let source = self.expression(&each.source).non_null();
        let position = self.null_check_at(&each.source, Action::Length, Position::NONE);
        let array = Box::new(self.keep(source.at(position), before));
        let index = self.temporary(Type::Int);
        before.push(set(index, Expression::int(0)));
        let length = Expression::new(ExpressionKind::Length { array: array.clone(), checks: Checks::NONE }, Type::Int);
        let place = Place::Element { array, index: Box::new(self.read(index)), checks: Checks::NONE };
        let increment = Update::new(BinaryOperator::Add, Type::Int, false);
        let step = Expression::update(Place::Local(index), Type::Int, increment, Expression::int(1));
        Traversal {
            has_next: Expression::binary(BinaryOperator::Less, self.read(index), length),
            next: Expression::read(place, element),
            update: vec![Statement::evaluate(step)],
        }
    }

    fn iterator_traversal(&mut self, source: &typed::Expression, before: &mut Vec<Statement>) -> Traversal {
        let method = self.context.library_method("java.lang.Iterable", "iterator", &[]);
        let (receiver, position) =
            (self.expression(source), self.null_check_at(source, Action::Invoke(method), Position::NONE));
        let iterator = self.call(method, vec![receiver]).at(position).non_null();
        let iterator = self.keep(iterator, before);
        let [has_next, next] = ["hasNext", "next"].map(|name| {
            let method = self.context.library_method("java.util.Iterator", name, &[]);
            self.instance_call(method, vec![iterator.clone()], Checks::NONE, false)
        });
        Traversal { has_next, next, update: Vec::new() }
    }
}

fn top_tested_loop(label: LabelId, condition: Expression, body: Statement, update: Vec<Statement>) -> Statement {
    Statement::new(StatementKind::Loop { label, tests_first: true, condition, body: Box::new(body), update })
}
