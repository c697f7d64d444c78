//! Patterns, as tests that assign their variables on the way. A variable is in scope only where the test has succeeded,
//! so it may as well be assigned first.
//!
//! ```text
//! x instanceof Circle c                  (c = x) instanceof Circle
//! x instanceof Box(Circle c, int n)      t = x; t instanceof Box && (c = t.content) instanceof Circle && { n = t.n; true }
//! ```
//!
//! A switch with patterns first finds the number of its case, and then switches on that:
//!
//! ```text
//! switch (x) {                           t = x; L: {
//!     case Circle c when c.r > 1 -> A        if ((c = t) instanceof Circle && c.r > 1) { n = 0; break L; }
//!     default -> B                           n = -1;
//! }                                      } switch (n) { case 0: A; break; default: B }
//! ```

use mjc_base::stack::with_room;
use mjc_check::symbols::{self, LocalId, MethodId, MethodOrigin};
use mjc_check::typed::{CaseConstant, CaseLabel, Pattern, PatternKind, Switch, SwitchCase};
use mjc_tree::{Checks, Expression, Place, Statement, StatementKind, Type};

use super::builder::{Builder, set};
use super::expressions::{and, is_null, is_number, narrowed, or};
use super::library::THROWABLE;
use super::statements::throw;

const MATCHING: &str = "mjc.runtime.Matching";

impl Builder<'_> {
    /// Whether `value` matches `pattern`. Null does not.
    pub fn test(&mut self, value: Expression, pattern: &Pattern) -> Expression {
        let class = self.context.class_of(&pattern.ty);
        match &pattern.kind {
            PatternKind::Type(binding) => self.bind(*binding, value).instance_of(class),
            PatternKind::Record(components) => self.scoped_value(|this, before| {
                let record = this.keep(value, before);
                components.iter().fold(record.clone().instance_of(class), |so_far, (accessor, pattern)| {
                    and(so_far, with_room(|| this.test_component(record.clone(), *accessor, pattern)))
                })
            }),
        }
    }

    fn bind(&mut self, binding: Option<LocalId>, value: Expression) -> Expression {
        let Some(binding) = binding else { return value };
        Expression::assign(Place::Local(self.declare_binding(binding)), value)
    }

    /// A pattern that covers the component's whole type matches null too, and needs no test.
    fn test_component(&mut self, record: Expression, accessor: MethodId, pattern: &Pattern) -> Expression {
        let value = self.component(record, accessor);
        let (PatternKind::Type(binding), true) = (&pattern.kind, pattern.is_total) else {
            return self.test(value, pattern);
        };
        let erasure_cast = self.context.narrowing(&self.symbols()[accessor].result.clone(), &pattern.ty);
        let value = self.bind(*binding, narrowed(value, erasure_cast));
        Expression::block(Vec::new(), vec![Statement::evaluate(value)], Expression::boolean(true))
    }

    /// What a written accessor throws becomes the cause of a MatchException.
    fn component(&mut self, record: Expression, accessor: MethodId) -> Expression {
        if let MethodOrigin::RecordAccessor(field) = self.symbols()[accessor].origin {
            return self.record_component(record, field);
        }
        self.scoped_value(|this, before| {
            let call = this.direct_call(accessor, vec![record], Checks::NONE);
            let (value, thrown) = (this.temporary(call.ty), this.temporary(Type::Reference));
            let throwable = this.context.library_type(THROWABLE);
            let wrap = this.context.library_method(MATCHING, "failedAccessor", &[throwable]);
            let handler = throw(this.call(wrap, vec![this.read(thrown)]));
            before.push(Statement::try_catch(set(value, call), thrown, handler));
            this.read(value)
        })
    }

    /// The index of the first case of an enhanced switch that `value` matches, or -1 for `default`.
    pub fn matching_case(&mut self, value: Expression, switch: &Switch, before: &mut Vec<Statement>) -> Expression {
        let is_null_label = |label: &CaseLabel| matches!(label, CaseLabel::Constant(CaseConstant::Null));
        let null_case = switch.cases.iter().position(|case| case.labels.iter().any(is_null_label));
        let line = self.line;
        let value = self.keep(if null_case.is_some() { value } else { value.non_null().at(line) }, before);
        let (number, label) = (self.temporary(Type::Int), self.body.add_label());
        let choose = |test: Expression, index: usize| {
            let chosen = vec![set(number, Expression::int(index as i32)), Statement::new(StatementKind::Break(label))];
            Statement::if_else(test, Statement::sequence(chosen), None)
        };
        let mut tests = Vec::from_iter(null_case.map(|index| choose(is_null(value.clone()), index)));
        for (index, case) in switch.cases.iter().enumerate() {
            let position = self.mark_line(case.span);
            tests
                .extend(self.case_test(&value, &switch.selector.ty, case).map(|test| choose(test, index).at(position)));
        }
        tests.push(if switch.cases.iter().any(SwitchCase::is_default) {
            set(number, Expression::int(-1))
        } else {
            // The cases cover every value, but a null inside a record can slip past them all.
            let failure = self.context.library_method(MATCHING, "noCase", &[]);
            throw(self.call(failure, Vec::new())).at(line)
        });
        before.push(Statement::labeled(label, Statement::sequence(tests)));
        self.read(number)
    }

    /// `value` is not null.
    fn case_test(&mut self, value: &Expression, ty: &symbols::Type, case: &SwitchCase) -> Option<Expression> {
        let tests = case.labels.iter().filter_map(|label| match label {
            CaseLabel::Pattern(pattern) => Some(self.test(value.clone(), pattern)),
            CaseLabel::Constant(constant) => self.constant_test(value.clone(), ty, constant),
            CaseLabel::Default => None,
        });
        let test = tests.reduce(or)?;
        Some(case.guard.iter().fold(test, |test, guard| and(test, self.expression(guard))))
    }

    fn constant_test(&mut self, value: Expression, ty: &symbols::Type, constant: &CaseConstant) -> Option<Expression> {
        Some(match constant {
            CaseConstant::Null => return None,
            CaseConstant::Int(number) => {
                is_number(self.unboxed(value, &symbols::Type::Primitive(self.symbols().unboxed(ty)?)), *number)
            }
            CaseConstant::Enum { class, ordinal } => and(
                value.clone().instance_of(self.context.class(*class)),
                is_number(self.ordinal(value), *ordinal as i32),
            ),
            CaseConstant::String(text) => self.is_text(value, text.clone()),
        })
    }
}
