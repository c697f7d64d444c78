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
mod files;
mod lab;
mod lookahead;
mod members;
mod modifiers;
mod patterns;
mod precedence;
mod primaries;
mod recovery;
mod restrictions;
mod state;
mod statements;
mod switches;
mod types;
mod variables;

use std::any::Any;
use std::cell::OnceCell;
use std::rc::Rc;
use std::sync::Arc;

use chumsky::extra::SimpleState;
use chumsky::input::Stream;
use chumsky::prelude::*;
use ssm_source::Diagnostic;

use super::ast::*;
use super::lexer::Lexed;
use super::token::Kind;
use combinators::{Parse, Rule, forward, token};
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

pub fn method(text: &str, lexed: Lexed) -> (Option<Arc<MethodDeclaration>>, Vec<Diagnostic>) {
    let (members, diagnostics) = GRAMMAR.with(|grammar| run(&grammar.members, text, lexed));
    let as_method = |member| if let Member::Method(method) = member { Some(method) } else { None };
    (members.into_iter().flatten().find_map(as_method), diagnostics)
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
    members: Rule<Vec<Member>>,
    body: Rule<Block>,
    /// The rules refer to each other weakly, so that they can be freed. This keeps them until then.
    _definitions: Vec<Rc<dyn Any>>,
}

/// Declares [`Rules`], and a function that ties each to its production.
macro_rules! rules {
    ($($name:ident: $node:ty = $production:path,)*) => {
        /// The productions that are recursive, or used in many places. The others are called as functions.
        struct Rules {
            $($name: Rule<$node>,)*
        }

        fn define_rules() -> (Rules, Vec<Rc<dyn Any>>) {
            $(let $name = Rc::new(OnceCell::new());)*
            let rules = Rules { $($name: forward(&$name),)* };
            $($name.get_or_init(|| $production(&rules));)*
            (rules, vec![$($name),*])
        }
    };
}

rules! {
    annotation: Annotation = modifiers::annotation,
    modifiers: Modifiers = modifiers::modifiers,
    ty: Type = types::ty,
    type_arguments: Vec<Type> = types::type_arguments,
    expression: Expression = expressions::expression,
    unary: Expression = expressions::unary,
    arguments: Vec<Expression> = primaries::arguments,
    array_initializer: Expression = variables::array_initializer,
    declarators: Vec<variables::UntypedDeclarator> = variables::declarators,
    block: Block = statements::block,
    statement: Statement = statements::statement,
    pattern: Pattern = patterns::pattern,
    switch: Switch = switches::switch,
    class: ClassDeclaration = classes::class,
    members: Vec<Member> = members::members,
    anonymous_class: Arc<ClassDeclaration> = classes::anonymous_class,
}

impl Grammar {
    fn new() -> Grammar {
        let (rules, definitions) = define_rules();
        Grammar {
            compilation_unit: files::compilation_unit(&rules),
            members: rules.members.then_ignore(token(Kind::End)).rule(),
            body: rules.block.then_ignore(token(Kind::End)).rule(),
            _definitions: definitions,
        }
    }
}
