//! `?:`, and what it shares with a switch expression: several results that must come to one type.

use mjc_base::stack::with_room;
use mjc_syntax::ast;
use ssm_source::Span;

use super::Checker;
use super::conversions::fits_as_constant;
use super::infer::{Argument, Arm, Branches, Chooser};
use crate::names::Scope;
use crate::symbols::{Constant, Primitive, Type};
use crate::typed::{Expression, ExpressionKind};

impl Chooser {
    /// The finished expression, from arms that have been converted to `ty`.
    pub(super) fn with_arms(self, arms: Vec<Expression>, ty: Type, span: Span) -> Expression {
        let condition = match self {
            Chooser::Condition(condition) => Box::new(condition),
            Chooser::Switch(mut switch) => {
                switch.fill_yields(arms);
                return Expression::new(ExpressionKind::Switch(switch), ty, span);
            }
        };
        let [then, otherwise] = <[Expression; 2]>::try_from(arms).expect("a `?:` has two arms").map(Box::new);
        let constant = match (&condition.constant, &then.constant, &otherwise.constant) {
            (Some(Constant::Boolean(outcome)), Some(then), Some(otherwise)) => {
                Some(if *outcome { then } else { otherwise }.clone())
            }
            _ => None,
        };
        Expression { kind: ExpressionKind::Conditional { condition, then, otherwise }, ty, constant, span }
    }
}

impl Checker {
    pub(super) fn conditional(
        &mut self,
        condition: &ast::Expression,
        [then, otherwise]: [&ast::Expression; 2],
        span: Span,
    ) -> Argument {
        let condition = self.condition(condition);
        let arms = [(then, true), (otherwise, false)].map(|(arm, outcome)| {
            let scope = Scope { locals: self.bindings(&condition, outcome), ..Scope::default() };
            (self.with_scope(&scope, |checker| checker.argument(arm)), scope)
        });
        if let [(Argument::Value(then), _), (Argument::Value(otherwise), _)] = &arms {
            for outcome in [true, false] {
                self.check_bindings_differ((&condition, false), (then, outcome));
                self.check_bindings_differ((&condition, true), (otherwise, outcome));
                self.check_bindings_differ((then, outcome), (otherwise, outcome));
            }
        }
        let has_own_type = self.are_primitive(&arms);
        let argument =
            Argument::Branches(Box::new(Branches { chooser: Chooser::Condition(condition), arms: arms.into(), span }));
        if has_own_type { Argument::Value(self.standalone(argument)) } else { argument }
    }

    /// As in `javac`, boxes and `null` count too.
    fn are_primitive(&self, arms: &[Arm]) -> bool {
        arms.iter().all(|(arm, _)| match arm {
            Argument::Value(value) => value.ty == Type::Null || self.symbols.unboxed(&value.ty).is_some(),
            Argument::Branches(branches) => {
                matches!(branches.chooser, Chooser::Switch(_)) && with_room(|| self.are_primitive(&branches.arms))
            }
            Argument::Open(_) | Argument::Function(..) => false,
        })
    }

    pub(super) fn join_branches(&mut self, chooser: Chooser, arms: Vec<Expression>, span: Span) -> Expression {
        let ty = self.common_type(&arms);
        let arms = arms.into_iter().map(|arm| self.convert(arm, &ty)).collect();
        chooser.with_arms(arms, self.types().capture(&ty), span)
    }

    /// The type of a `?:` or a switch with these results, when its context names none (JLS 15.25, 15.28.1).
    fn common_type(&mut self, results: &[Expression]) -> Type {
        let types: Vec<Type> = results.iter().map(|result| result.ty.clone()).collect();
        if types.is_empty() || types.iter().any(Type::is_error) {
            return Type::Error;
        }
        if types.iter().all(|ty| *ty == types[0]) {
            return types[0].clone();
        }
        if let Some(primitives) = types.iter().map(|ty| self.symbols.unboxed(ty)).collect::<Option<Vec<Primitive>>>() {
            let holds_all = |&wide: &Primitive| {
                let fits = |(result, primitive): (&Expression, &Primitive)| {
                    primitive.widens_to(wide) || result.ty == Type::INT && fits_as_constant(result, wide)
                };
                results.iter().zip(&primitives).all(fits)
            };
            let narrowest = primitives.iter().copied().filter(holds_all).min_by_key(|&primitive| primitive as u8);
            if let Some(primitive) = narrowest.or(Some(Primitive::Int).filter(holds_all)) {
                return Type::Primitive(primitive);
            }
        }
        let boxed: Vec<Type> = types.iter().map(|ty| self.names().boxed(ty)).collect();
        self.types().least_upper_bound(&boxed)
    }
}
