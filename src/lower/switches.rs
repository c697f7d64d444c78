//! Switches, as the core tree's switch on an `int`.
//!
//! An enum is switched on by its ordinal. A string is first looked up, by its hash code and then `equals`, to give
//! the number of its case. An arrow's body ends in a `break`. A switch expression is a switch statement whose `yield`s
//! assign a temporary and break.
//!
//! ```text
//! switch (coin) { case TAILS -> S }      switch (coin.ordinal) { case 1: S; break; }
//! n = switch (k) { default -> 7; }       n = { switch (k) { default: t = 7; break; } t }
//! ```

use std::collections::BTreeMap;
use std::sync::Arc;

use mjc_check::can_complete_normally;
use mjc_check::typed::{self, CaseConstant, CaseLabel, StatementKind as Typed};
use mjc_tree::{self as tree, Case, Checks, Constant, Expression, LabelId, Position, Statement, StatementKind, Type};

use super::builder::{Builder, block, set};
use super::library::{STRING, object};
use super::null_messages::Action;

impl Builder<'_> {
    pub fn switch_expression(&mut self, switch: &typed::Switch, ty: Type) -> Expression {
        self.scoped_value(|this, before| {
            let result = this.temporary(ty);
            before.push(this.switch(switch, Some(result)).at(this.position(switch.span)));
            this.read(result)
        })
    }

    pub fn switch(&mut self, switch: &typed::Switch, result: Option<tree::LocalId>) -> Statement {
        self.scoped(|this| {
            let mut statements = Vec::new();
            let value = this.selector(switch, &mut statements);
            let label = this.open_target(switch.target, result);
            let cases = switch
                .cases
                .iter()
                .enumerate()
                .map(|(index, case)| this.case(case, case_values(switch, index), label))
                .collect();

            // A later case can be entered without running the declarations of an earlier one, so they are zeroed here.
            for statement in switch.cases.iter().flat_map(|case| &case.body) {
                if let Typed::Declare { local, .. } = statement.kind {
                    statements.extend(this.zeroing(local));
                }
            }
            statements.push(Statement::new(StatementKind::Switch { label, value, cases }));
            statements
        })
    }

    /// The `int` to switch on.
    fn selector(&mut self, switch: &typed::Switch, before: &mut Vec<Statement>) -> Expression {
        let value = self.expression(&switch.selector);
        if switch.is_enhanced {
            self.matching_case(value, switch, before)
        } else if !switch.selector.ty.is_reference() {
            value
        } else if self.context.is_library_type(&switch.selector.ty, STRING) {
            self.case_number(value, switch, before)
        } else {
            self.ordinal(value).at(self.null_check_at(&switch.selector, Action::SwitchOnEnum, Position::NONE))
        }
    }

    fn case(&mut self, case: &typed::SwitchCase, values: Vec<i32>, label: LabelId) -> Case<Statement> {
        let mut body = self.statements(&case.body);
        if case.is_arrow && can_complete_normally(&case.body) {
            body.push(Statement::new(StatementKind::Break(label)));
        }
        Case { values, is_default: case.is_default(), body: block(Vec::new(), body) }
    }

    /// The index of the case that lists the string `value`, or -1.
    fn case_number(&mut self, value: Expression, switch: &typed::Switch, before: &mut Vec<Statement>) -> Expression {
        let text = self.keep(value, before);
        let (number, label) = (self.temporary(Type::Int), self.body.add_label());
        let mut buckets = Vec::new();
        for (hash, literals) in literals_by_hash(&switch.cases) {
            let mut body = Vec::new();
            for (literal, index) in literals {
                let test = self.is_text(text.clone(), literal);
                body.push(Statement::if_else(test, set(number, Expression::int(index)), None));
            }
            body.push(Statement::new(StatementKind::Break(label)));
            buckets.push(Case { values: vec![hash], is_default: false, body: Statement::sequence(body) });
        }
        let hash_code = self.context.library_method(STRING, "hashCode", &[]);
        let position = self.null_check_at(&switch.selector, Action::SwitchOnString, Position::NONE);
        let value = self.call(hash_code, vec![text]).at(position);
        before.push(set(number, Expression::int(-1)));
        before.push(Statement::new(StatementKind::Switch { label, value, cases: buckets }));
        self.read(number)
    }

    /// Whether `string`, which is not null, equals `literal`.
    pub fn is_text(&mut self, string: Expression, literal: Arc<[u16]>) -> Expression {
        let equals = self.context.library_method(STRING, "equals", &[object()]);
        let literal = Expression::constant(Constant::String(literal), Type::Reference);
        self.direct_call(equals, vec![string, literal], Checks::NONE)
    }
}

/// The values of the `int` switch that lead to the case at `index`.
fn case_values(switch: &typed::Switch, index: usize) -> Vec<i32> {
    let values = switch.cases[index].labels.iter().filter_map(|label| match label {
        CaseLabel::Default => None,
        CaseLabel::Constant(CaseConstant::Int(value)) if !switch.is_enhanced => Some(*value),
        CaseLabel::Constant(CaseConstant::Enum { ordinal, .. }) if !switch.is_enhanced => Some(*ordinal as i32),
        CaseLabel::Constant(_) | CaseLabel::Pattern(_) => Some(index as i32),
    });
    let mut values: Vec<i32> = values.collect();
    values.dedup();
    values
}

/// A string label, and the index of its case.
type Literal = (Arc<[u16]>, i32);

fn literals_by_hash(cases: &[typed::SwitchCase]) -> BTreeMap<i32, Vec<Literal>> {
    let mut buckets = BTreeMap::<i32, Vec<Literal>>::new();
    for (index, case) in cases.iter().enumerate() {
        for label in &case.labels {
            if let CaseLabel::Constant(CaseConstant::String(literal)) = label {
                let hash = literal.iter().fold(0i32, |hash, &unit| hash.wrapping_mul(31).wrapping_add(unit.into()));
                buckets.entry(hash).or_default().push((literal.clone(), index as i32));
            }
        }
    }
    buckets
}
