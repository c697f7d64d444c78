//! Blocks and statements.

use chumsky::prelude::*;

use super::combinators::*;
use super::lab;
use super::lookahead::{is_inside_braces, starts_declaration, starts_for_each, starts_yield};
use super::recovery::recovering;
use super::state::{Area, Expected};
use super::types::{dimensions, local_type};
use super::variables::{declarator, local_declaration, variable_type};
use super::{Rules, classes, restrictions, switches};
use crate::ast::*;
use crate::token::Kind;

/// Block = "{" Statement* "}"
pub fn block(rules: &Rules) -> Rule<Block> {
    let statements = ahead(is_inside_braces).ignore_then(rules.statement.clone()).many();
    statements.in_braces().node(|statements, span| Block { statements, span })
}

/// Statement = Block | KeywordStatement | Yield | Labeled | Declaration | Expression ";"
pub fn statement(rules: &Rules) -> Rule<Statement> {
    let expression = rules.expression.clone().then_ignore(token(Kind::Semicolon)).build(|expression, _, state| {
        lab::note_expression_statement(&expression, &mut state.lab_syntax);
        StatementKind::Expression(expression)
    });
    let statement = choice((
        ahead(|next| !next.is(Kind::Identifier)).ignore_then(keyword_statement(rules)),
        ahead(starts_yield).ignore_then(yield_statement(rules)),
        ahead(|next| next.after(1).is(Kind::Colon)).ignore_then(labeled(rules)),
        ahead(starts_declaration).ignore_then(declaration(rules)),
        expression,
    ));
    let statement = statement.expecting(Expected::Statement).node(|kind, span| Statement { kind, span });
    recovering(statement, Area::Block, |span| Statement { kind: StatementKind::Empty, span })
}

fn keyword_statement(rules: &Rules) -> Rule<StatementKind> {
    choice([
        rules.block.clone().node(|block, _| StatementKind::Block(block)),
        if_statement(rules),
        jump(rules),
        for_statement(rules),
        while_statement(rules),
        do_statement(rules),
        rules.switch.clone().build(|switch, _, state| switches::as_statement(switch, state)),
        try_statement(rules),
        assert_statement(rules),
        synchronized_statement(rules),
        token(Kind::Semicolon).node(|_, _| StatementKind::Empty),
    ])
    .rule()
}

/// Body = Statement, which in Java may not be a declaration
fn body(rules: &Rules) -> Rule<Statement> {
    let block = ahead(|next| next.is(Kind::OpenBrace)).ignore_then(rules.statement.clone());
    block.or(rules.statement.clone().nested()).build(|body, _, state| {
        restrictions::body(&body, state);
        body
    })
}

/// Condition = "(" Expression ")"
pub fn condition(rules: &Rules) -> impl Parse<Expression> + use<> {
    rules.expression.clone().in_parentheses()
}

/// Declaration = Modifiers (Class | LocalType Declarators ";")
fn declaration(rules: &Rules) -> Rule<StatementKind> {
    let variables = local_type(rules).then(rules.declarators.clone()).then_ignore(token(Kind::Semicolon));
    rules.modifiers.clone().then(rules.class.clone().map(Ok).or(variables.map(Err))).build(
        |(modifiers, declared), span, state| match declared {
            Ok(class) => {
                restrictions::local_class(&modifiers, state);
                StatementKind::Class(classes::with_modifiers(class, modifiers, span, state))
            }
            Err((ty, declarators)) => {
                StatementKind::Local(Box::new(local_declaration((modifiers, ty, declarators), span, state)))
            }
        },
    )
}

/// Labeled = Identifier ":" Body
fn labeled(rules: &Rules) -> Rule<StatementKind> {
    identifier()
        .then_ignore(token(Kind::Colon))
        .then(body(rules))
        .node(|(label, body), _| StatementKind::Labeled { label, body: Box::new(body) })
}

/// If = "if" Condition Body ("else" "if" Condition Body)* ("else" Body)?
fn if_statement(rules: &Rules) -> Rule<StatementKind> {
    let branch = group((token(Kind::If), condition(rules), body(rules))).rule();
    let else_if = ahead(|next| next.after(1).is(Kind::If)).then(token(Kind::Else)).ignore_then(branch.clone()).link();
    let otherwise = token(Kind::Else).ignore_then(body(rules)).or_not();
    group((branch, else_if.many(), otherwise)).chain().node(|((_, condition, then), others, last), whole| {
        let join = |condition, then, otherwise: Option<Statement>| StatementKind::If {
            condition,
            then: Box::new(then),
            otherwise: otherwise.map(Box::new),
        };
        let otherwise = others.into_iter().rfold(last, |otherwise, (keyword, condition, then)| {
            Some(Statement { kind: join(condition, then, otherwise), span: keyword.to(whole.last()) })
        });
        join(condition, then, otherwise)
    })
}

/// While = "while" Condition Body
fn while_statement(rules: &Rules) -> Rule<StatementKind> {
    token(Kind::While)
        .ignore_then(condition(rules))
        .then(body(rules))
        .node(|(condition, body), _| StatementKind::While { condition, body: Box::new(body) })
}

/// Do = "do" Body "while" Condition ";"
fn do_statement(rules: &Rules) -> Rule<StatementKind> {
    body(rules)
        .delimited_by(token(Kind::Do), token(Kind::While))
        .then(condition(rules))
        .then_ignore(token(Kind::Semicolon))
        .node(|(body, condition), _| StatementKind::DoWhile { body: Box::new(body), condition })
}

/// For = "for" (ForEach | "(" ForItems ";" Expression? ";" ForItems ")" Body)
fn for_statement(rules: &Rules) -> Rule<StatementKind> {
    let items = for_items(rules);
    let condition = rules.expression.clone().or_not().delimited_by(token(Kind::Semicolon), token(Kind::Semicolon));
    let counting = group((items.clone(), condition, items)).in_parentheses().then(body(rules)).build(
        |((initializers, condition, updates), body), _, state| {
            let header = For { initializers, condition, updates, body };
            lab::note_for_header(&header, &mut state.lab_syntax);
            StatementKind::For(Box::new(header))
        },
    );
    token(Kind::For).ignore_then(ahead(starts_for_each).ignore_then(for_each(rules)).or(counting)).rule()
}

/// ForItems = (ForItem ("," ForItem)*)?
/// ForItem = Modifiers LocalType Declarator ("," Declarator)* | Expression
///
/// After a comma, `i = 0` is read as a declarator, as in Java. [`lab`] knows when the lab means an assignment.
fn for_items(rules: &Rules) -> Rule<Vec<Statement>> {
    let comma = ahead(|next| {
        let is_type = next.after(1).past_type().is_some_and(|rest| rest.is(Kind::Identifier));
        let is_name = next.after(1).is(Kind::Identifier) && !is_type;
        is_name && matches!(next.after(2).kind(), Kind::Assign | Kind::Comma | Kind::Semicolon | Kind::OpenBracket)
    });
    let declarators = declarator(rules).separated_by(comma.then(token(Kind::Comma))).at_least(1).collect();
    let local = group((rules.modifiers.clone(), local_type(rules), declarators))
        .build(|parts, span, state| StatementKind::Local(Box::new(local_declaration(parts, span, state))));
    let item = ahead(starts_declaration).ignore_then(local).or(rules.expression.clone().map(StatementKind::Expression));
    item.node(|kind, span| Statement { kind, span }).comma_separated().node(|items, _| lab::split_assignments(items))
}

/// ForEach = "(" Modifiers LocalType VariableName Dimensions ":" Expression ")" Body
fn for_each(rules: &Rules) -> Rule<StatementKind> {
    let iterable = token(Kind::Colon).ignore_then(rules.expression.clone());
    let header = group((rules.modifiers.clone(), local_type(rules), variable_name(), dimensions(rules), iterable));
    header.in_parentheses().then(body(rules)).build(|((modifiers, ty, name, dimensions, iterable), body), _, state| {
        restrictions::only_final(&modifiers, "a local variable", state);
        let ty = variable_type(ty, &name, dimensions, state);
        StatementKind::ForEach(Box::new(ForEach { modifiers, ty, name, iterable, body }))
    })
}

/// Jump = ("return" Expression? | "break" Identifier? | "continue" Identifier? | "throw" Expression) ";"
fn jump(rules: &Rules) -> Rule<StatementKind> {
    choice((
        token(Kind::Return).ignore_then(rules.expression.clone().or_not()).map(StatementKind::Return),
        token(Kind::Break).ignore_then(identifier().or_not()).map(StatementKind::Break),
        token(Kind::Continue).ignore_then(identifier().or_not()).map(StatementKind::Continue),
        token(Kind::Throw).ignore_then(rules.expression.clone()).map(StatementKind::Throw),
    ))
    .then_ignore(token(Kind::Semicolon))
    .rule()
}

/// Yield = "yield" Expression ";"
fn yield_statement(rules: &Rules) -> Rule<StatementKind> {
    rules
        .expression
        .clone()
        .delimited_by(word("yield"), token(Kind::Semicolon))
        .node(|value, _| StatementKind::Yield(value))
}

/// Assert = "assert" Expression (":" Expression)? ";"
fn assert_statement(rules: &Rules) -> Rule<StatementKind> {
    let message = token(Kind::Colon).ignore_then(rules.expression.clone()).map(Box::new).or_not();
    (rules.expression.clone().then(message))
        .delimited_by(token(Kind::Assert), token(Kind::Semicolon))
        .node(|(condition, message), _| StatementKind::Assert { condition, message })
}

/// Synchronized = "synchronized" Condition Block
fn synchronized_statement(rules: &Rules) -> Rule<StatementKind> {
    token(Kind::Synchronized)
        .ignore_then(condition(rules))
        .then(rules.block.clone())
        .node(|(lock, body), _| StatementKind::Synchronized { lock, body: Box::new(body) })
}

/// Try = "try" (Resources Block Handlers | Block Handlers, of which there must be one)
/// Handlers = Catch* ("finally" Block)?
fn try_statement(rules: &Rules) -> Rule<StatementKind> {
    let has_handler =
        ahead(|next| matches!(next.kind(), Kind::Catch | Kind::Finally)).expecting(Expected::CatchOrFinally);
    let plain = rules.block.clone().then_ignore(has_handler).map(|body| (Vec::new(), body));
    let finally = token(Kind::Finally).ignore_then(rules.block.clone()).or_not();
    token(Kind::Try)
        .ignore_then(group((resources(rules).then(rules.block.clone()).or(plain), catch(rules).many(), finally)))
        .node(|((resources, body), catches, finally), _| {
            StatementKind::Try(Box::new(Try { resources, body, catches, finally }))
        })
}

/// Resources = "(" Resource (";" Resource)* ";"? ")"
/// Resource = Modifiers LocalType Declarator | Expression
fn resources(rules: &Rules) -> Rule<Vec<Resource>> {
    let declared = group((rules.modifiers.clone(), local_type(rules), declarator(rules).map(|only| vec![only])))
        .build(local_declaration)
        .map(Resource::Declaration);
    let resource = ahead(starts_declaration).ignore_then(declared).or(rules.expression.clone().map(Resource::Variable));
    let resource = resource.build(|resource, span, state| {
        restrictions::resource(&resource, span, state);
        resource
    });
    resource.separated_by(token(Kind::Semicolon)).at_least(1).allow_trailing().collect().in_parentheses().rule()
}

/// Catch = "catch" "(" Modifiers Type ("|" Type)* VariableName ")" Block
fn catch(rules: &Rules) -> Rule<Catch> {
    let parameter =
        group((rules.modifiers.clone(), rules.ty.clone().list(Kind::Bar), variable_name())).in_parentheses();
    token(Kind::Catch).ignore_then(parameter).then(rules.block.clone()).build(
        |((modifiers, types, name), body), _, state| {
            restrictions::only_final(&modifiers, "a parameter", state);
            Catch { modifiers, types, name, body }
        },
    )
}
