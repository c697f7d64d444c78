//! Puts a copy of a template in the place of a call.

use mjc_tree::*;
use rustc_hash::FxHashMap;

use super::template::Template;
use crate::renaming::Renaming;
use crate::walk::{Subtree, fill_in_positions};

/// A new local for each argument, and the statements that fill them and check the receiver.
pub fn store_arguments(
    body: &mut Body,
    types: &[Type],
    arguments: Vec<Expression>,
    checks: Checks,
) -> (Vec<LocalId>, Vec<Statement>) {
    let locals: Vec<LocalId> = types.iter().map(|&ty| body.add_temporary(ty)).collect();
    let store = |(&local, argument)| Statement::assign(Place::Local(local), argument);
    let mut statements: Vec<Statement> = locals.iter().zip(arguments).map(store).collect();
    if checks.contains(Checks::NULL) {
        statements.push(Statement::evaluate(Expression::local(locals[0], Type::Reference).non_null()));
    }
    (locals, statements)
}

/// Does what the call does before it enters the method, and goes on with a copy of the template.
pub fn expand(
    program: &mut Program,
    body: &mut Body,
    call: Expression,
    method: MethodId,
    template: &Template,
) -> Expression {
    let ExpressionKind::Call { arguments, checks, .. } = call.kind else { return call };
    let (parameters, mut statements) = store_arguments(body, &program[method].parameters, arguments, checks);
    if checks.contains(Checks::INITIALIZED) {
        statements.push(Statement::new(StatementKind::Initialize(program[method].class)));
    }
    let mut value = template.value.clone();
    let locals = (0..).map(LocalId).zip(parameters.iter().copied()).collect();
    // A debugger would take a named local for one of the caller's.
    let describe = |_: &Body, local: LocalId| Local { name: None, ..template.locals[local.0 as usize] };
    Renaming { locals, ..Renaming::default() }.apply(Subtree::Expression(&mut value), body, describe);
    record_call(program, &mut value, InlinedCall { method, call: call.position });
    Expression { ty: call.ty, ..Expression::block(parameters, statements, value) }
}

/// Puts `call` at the outer end of the chain of every position in `copy`.
fn record_call(program: &mut Program, copy: &mut Expression, call: InlinedCall) {
    fill_in_positions(Subtree::Expression(copy), Position::line(program[call.method].line));
    let mut chains = FxHashMap::from_iter([(None, program.add_inlined_call(call))]);
    Subtree::Expression(copy).for_each(&mut |node| {
        *node.position() = extended(program, &mut chains, *node.position());
    });
}

type Chains = FxHashMap<Option<InlinedCallId>, InlinedCallId>;

/// `chains` has the longer chain for each that has been seen, so that nodes go on sharing theirs.
fn extended(program: &mut Program, chains: &mut Chains, position: Position) -> Position {
    if let Some(old) = position.inlined.filter(|_| !chains.contains_key(&position.inlined)) {
        let InlinedCall { method, call } = program[old];
        let call = extended(program, chains, call);
        chains.insert(Some(old), program.add_inlined_call(InlinedCall { method, call }));
    }
    Position { inlined: Some(chains[&position.inlined]), ..position }
}
