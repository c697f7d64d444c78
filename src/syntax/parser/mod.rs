//! Tokens to the syntax tree, by chumsky.
//!
//! **No token is read twice.** Once a token has been taken, no other alternative can take it, so a production that
//! fails half way fails for good. Parsing therefore takes linear time whatever the input, and the place of a mistake
//! is simply the first token not taken. Productions that begin alike are factored on the left, or told apart by a
//! test from [`lookahead`].
//!
//! A failed statement, member or class is skipped by [`recovery`]; [`explain`] later puts each failure into words.
//! The grammar is the union of both dialects. It is built once for each thread, which is why its input owns its tokens.

mod braces;
mod classes;
mod combinators;
mod explain;
mod expressions;
mod lookahead;
mod members;
mod modifiers;
mod precedence;
mod primaries;
mod recovery;
mod restrictions;
mod state;
mod statements;
mod switches;
mod types;
mod variables;

use std::rc::Rc;

use chumsky::extra::SimpleState;
use chumsky::input::Stream;
use chumsky::prelude::*;
use ssm_source::Diagnostic;

use super::ast::*;
use super::lexer::Lexed;
use super::token::Kind;
use combinators::{Forward, Parse, Rule, token};
use state::State;

thread_local! {
    static GRAMMAR: Grammar = Grammar::new();
}

pub fn compilation_unit(text: &str, lexed: Lexed) -> (Option<CompilationUnit>, Vec<Diagnostic>) {
    GRAMMAR.with(|grammar| run(&grammar.compilation_unit, text, lexed))
}

pub fn body(text: &str, lexed: Lexed) -> (Option<Block>, Vec<Diagnostic>) {
    GRAMMAR.with(|grammar| run(&grammar.body, text, lexed))
}

fn run<T>(rule: &Rule<T>, text: &str, lexed: Lexed) -> (Option<T>, Vec<Diagnostic>) {
    let Lexed { tokens, mut diagnostics, is_complete } = lexed;
    let mut tree = None;
    if is_complete {
        let kinds: Vec<Kind> = tokens.list.iter().map(|token| token.kind).collect();
        let mut state = SimpleState(State::new(tokens));
        tree = rule.parse_with_state(Stream::from_iter(kinds), &mut state).into_output();
        if tree.is_none() && !state.has_given_up {
            let failure = state.failure(0, state::Area::File);
            state.failures.push(failure);
        }
        diagnostics.extend(explain::mistakes(text, state.0));
    }
    diagnostics.sort_by_key(|diagnostic| diagnostic.span.start);
    (tree, diagnostics)
}

struct Grammar {
    compilation_unit: Rule<CompilationUnit>,
    body: Rule<Block>,
}

/// The productions that are recursive, or used in many places. The others are called as functions.
struct Rules {
    annotation: Forward<Annotation>,
    modifiers: Forward<Modifiers>,
    ty: Forward<Type>,
    type_arguments: Forward<Vec<Type>>,
    expression: Forward<Expression>,
    unary: Forward<Expression>,
    arguments: Forward<Vec<Expression>>,
    array_initializer: Forward<Expression>,
    declarators: Forward<Vec<variables::UntypedDeclarator>>,
    block: Forward<Block>,
    statement: Forward<Statement>,
    switch: Forward<Switch>,
    class: Forward<ClassDeclaration>,
    members: Forward<Vec<Member>>,
    anonymous_class: Forward<Rc<ClassDeclaration>>,
}

impl Grammar {
    fn new() -> Grammar {
        let rules = Rules {
            annotation: Recursive::declare(),
            modifiers: Recursive::declare(),
            ty: Recursive::declare(),
            type_arguments: Recursive::declare(),
            expression: Recursive::declare(),
            unary: Recursive::declare(),
            arguments: Recursive::declare(),
            array_initializer: Recursive::declare(),
            declarators: Recursive::declare(),
            block: Recursive::declare(),
            statement: Recursive::declare(),
            switch: Recursive::declare(),
            class: Recursive::declare(),
            members: Recursive::declare(),
            anonymous_class: Recursive::declare(),
        };
        rules.annotation.clone().define(modifiers::annotation(&rules));
        rules.modifiers.clone().define(modifiers::modifiers(&rules));
        rules.ty.clone().define(types::ty(&rules));
        rules.type_arguments.clone().define(types::type_arguments(&rules));
        rules.expression.clone().define(expressions::expression(&rules));
        rules.unary.clone().define(expressions::unary(&rules));
        rules.arguments.clone().define(primaries::arguments(&rules));
        rules.array_initializer.clone().define(variables::array_initializer(&rules));
        rules.declarators.clone().define(variables::declarators(&rules));
        rules.block.clone().define(statements::block(&rules));
        rules.statement.clone().define(statements::statement(&rules));
        rules.switch.clone().define(switches::switch(&rules));
        rules.class.clone().define(classes::class(&rules));
        rules.members.clone().define(members::members(&rules));
        rules.anonymous_class.clone().define(classes::anonymous_class(&rules));
        Grammar {
            compilation_unit: classes::compilation_unit(&rules),
            body: rules.block.then_ignore(token(Kind::End)).rule(),
        }
    }
}
