//! Splits a hot virtual call with two or three targets into class tests and direct calls, if those can be inlined.
//!
//! ```text
//! shape.area()        shape instanceof Square ? Square.area(shape) : Circle.area(shape)
//! ```

use mjc_tree::*;

use super::candidates::{SMALL, Templates};
use super::expansion::store_arguments;
use super::template::Work;

/// More tests than this take longer than the call that they replace.
const MOST_TESTS: usize = 2;
const MOST_RECEIVERS: usize = 8;

pub struct Guards {
    tests: Vec<(ClassId, MethodId)>,
    /// What runs on every receiver that passes no test.
    otherwise: MethodId,
}

impl Guards {
    /// `receivers` has every class that the receiver can have, with the method that runs then.
    pub fn new(program: &Program, templates: &Templates, receivers: &[(ClassId, MethodId)]) -> Option<Guards> {
        if receivers.len() > MOST_RECEIVERS {
            return None;
        }
        let is_worth_a_test = |&(class, target): &(ClassId, MethodId)| {
            let template = templates.0.get(&target);
            template.is_some_and(|template| template.size < SMALL && template.work == Work::Other)
                && receivers.iter().all(|&(other, _)| other == class || !program.is_subtype(other, class))
        };
        let (mut tests, others): (Vec<_>, Vec<_>) = receivers.iter().copied().partition(is_worth_a_test);
        let (_, otherwise) = *others.first().or(tests.last())?;
        tests.retain(|&(_, target)| target != otherwise);
        let is_complete = others.iter().all(|&(_, target)| target == otherwise);
        (is_complete && tests.len() <= MOST_TESTS).then_some(Guards { tests, otherwise })
    }

    pub fn apply(&self, body: &mut Body, call: Expression) -> Expression {
        let ExpressionKind::Call { arguments, checks, .. } = call.kind else { return call };
        let types: Vec<Type> = arguments.iter().map(|argument| argument.ty).collect();
        let (locals, statements) = store_arguments(body, &types, arguments, checks);
        let reads: Vec<_> = locals.iter().zip(types).map(|(&local, ty)| Expression::local(local, ty)).collect();
        let direct = |target| Expression::call(Callee::Direct(target), reads.clone(), Checks::NONE, call.ty);
        let choice = self.tests.iter().rfold(direct(self.otherwise), |otherwise, &(class, target)| {
            Expression::conditional(reads[0].clone().instance_of(class), direct(target), otherwise)
        });
        Expression::block(locals, statements, choice)
    }
}
