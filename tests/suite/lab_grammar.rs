//! Holds Earley's parser on `spec/lab.grammar` and the compiler's parser to the same verdict.
//!
//! The compiler's parser takes all of Java, so its verdict here is that the text parses and that its tree uses only the
//! lab's constructs. That makes the two comparable on any text, a damaged program too.

use std::fs;
use std::path::Path;

use mjc_syntax::ast::*;
use mjc_workbench::grammar::properties::Lengths;
use mjc_workbench::grammar::{Grammar, START, Symbol, reader};
use mjc_workbench::input::Input;
use mjc_workbench::limits::Budget;
use mjc_workbench::notation::Notation;
use mjc_workbench::parsing::{earley, scanner};
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{RngSeed, TestRunner};
use ssm_source::{Sources, has_errors};

const GRAMMAR: &str = include_str!("../../spec/lab.grammar");

/// What a mutation may put in, besides the grammar's own words: Java's other keywords and signs.
const FOREIGN_WORDS: [&str; 10] = ["goto", "null", "_", "static", "long", "new", "?", "[", "&", "#"];

fn with_input<T>(text: &str, read: impl FnOnce(Input) -> mjc_workbench::Result<T>) -> mjc_workbench::Result<T> {
    let mut sources = Sources::new();
    let file = sources.add("test", text.to_owned());
    read(Input::new(&sources, file)?)
}

fn lab_grammar() -> Grammar {
    with_input(GRAMMAR, |input| reader::read(input, Notation::default(), &Budget::default())).unwrap().grammar
}

fn earley_accepts(grammar: &Grammar, text: &str) -> bool {
    let budget = &Budget::default();
    with_input(text, |input| Ok(scanner::scan(grammar, input, budget)?.iter().map(|token| token.terminal).collect()))
        .is_ok_and(|sentence: Vec<_>| earley::parse(grammar, &sentence, budget).unwrap().forest.root.is_some())
}

fn compiler_accepts(text: &str) -> bool {
    let mut sources = Sources::new();
    let file = sources.add("Test.cs", text.to_owned());
    let (unit, diagnostics) = mjc_syntax::parse(&sources, file);
    !has_errors(&diagnostics) && unit.newer_syntax.is_empty() && unit.classes.iter().all(|class| is_lab_class(class))
}

fn is_lab_class(class: &ClassDeclaration) -> bool {
    let is_lab_member = |member: &Member| match member {
        Member::Field(field) => {
            field.modifiers.written.is_empty() && field.declarators.iter().all(|it| is_lab_variable(it))
        }
        Member::Method(method) => is_lab_method(method),
        Member::DeferredMethod(_) | Member::Initializer(_) | Member::Class(_) => false,
    };
    class.modifiers.written.is_empty() && class.type_parameters.is_empty() && class.members.iter().all(is_lab_member)
}

fn is_lab_method(method: &MethodDeclaration) -> bool {
    method.kind == MethodKind::Method
        && method.modifiers.written.is_empty()
        && method.type_parameters.is_empty()
        && (matches!(method.result.kind, TypeKind::Void) || is_lab_type(&method.result))
        && method.parameters.iter().all(|parameter| is_lab_type(&parameter.ty))
        && matches!(&method.body, Some(Body::Parsed(block)) if block.statements.iter().all(is_lab_statement))
}

fn is_lab_type(ty: &Type) -> bool {
    match &ty.kind {
        TypeKind::Primitive(primitive) => matches!(primitive, Primitive::Int | Primitive::Boolean | Primitive::Char),
        TypeKind::Named(segments) => matches!(segments[..], [TypeSegment { arguments: None, .. }]),
        _ => false,
    }
}

fn is_lab_variable(variable: &Declarator) -> bool {
    is_lab_type(&variable.ty) && variable.initializer.iter().all(is_lab_expression)
}

fn is_lab_statement(statement: &Statement) -> bool {
    match &statement.kind {
        StatementKind::Empty => true,
        StatementKind::Block(block) => block.statements.iter().all(is_lab_statement),
        StatementKind::Local(local) => {
            local.modifiers.written.is_empty() && local.declarators.iter().all(is_lab_variable)
        }
        StatementKind::Expression(expression) => is_lab_expression(expression),
        StatementKind::Return(value) => value.iter().all(is_lab_expression),
        StatementKind::While { condition, body } => is_lab_expression(condition) && is_lab_statement(body),
        StatementKind::If { condition, then, otherwise } => {
            is_lab_expression(condition) && otherwise.iter().chain([then]).all(|branch| is_lab_statement(branch))
        }
        StatementKind::For(header) => {
            let mut parts = header.initializers.iter().chain(&header.updates).chain([&header.body]);
            header.condition.iter().all(is_lab_expression) && parts.all(is_lab_statement)
        }
        _ => false,
    }
}

fn is_lab_expression(expression: &Expression) -> bool {
    use BinaryOperator::{BitAnd, Greater, GreaterOrEqual, Less, LessOrEqual};
    let is_name = |target: &Expression| matches!(target.kind, ExpressionKind::Name(_));
    let is_comparison = |expression: &Expression| {
        matches!(
            expression.kind,
            ExpressionKind::Binary { operator: Less | LessOrEqual | Greater | GreaterOrEqual, .. }
        )
    };
    match &expression.kind {
        ExpressionKind::Literal(literal) => matches!(literal, Literal::Int(_) | Literal::Boolean(_) | Literal::Char(_)),
        ExpressionKind::Name(_) => true,
        ExpressionKind::Parenthesized(operand) | ExpressionKind::Unary { operand, .. } => is_lab_expression(operand),
        ExpressionKind::Call(call) => call.target.is_none() && call.arguments.iter().all(is_lab_expression),
        ExpressionKind::Step { target, .. } => is_name(target),
        ExpressionKind::Assign { target, value, .. } => is_name(target) && is_lab_expression(value),
        ExpressionKind::Binary { operator, left, right, .. } => {
            let is_chained_comparison = is_comparison(expression) && is_comparison(left);
            *operator != BitAnd && !is_chained_comparison && is_lab_expression(left) && is_lab_expression(right)
        }
        _ => false,
    }
}

fn spellings(grammar: &Grammar, terminal: usize) -> Vec<&str> {
    match grammar.terminal_name(terminal) {
        "name" => vec!["x", "bool", "print", "iffy", "int2", "_a", "$"],
        "number" => vec!["0", "42"],
        "character" => vec!["'a'", r"'\n'", r"'\''"],
        literal => vec![literal],
    }
}

/// Derives a program of one method by following `choices`, and then by the shortest productions.
fn generate<'a>(grammar: &'a Grammar, lengths: &Lengths, choices: &[Index]) -> Vec<&'a str> {
    let named = |name| Symbol::Nonterminal(grammar.nonterminals.iter().position(|it| it == name).unwrap());
    let mut choices = choices.iter();
    let mut derive = |symbol| {
        let (mut words, mut pending) = (Vec::new(), vec![symbol]);
        let mut choices = choices.by_ref().take(CHOICES_FOR_A_PART);
        while let Some(symbol) = pending.pop() {
            match symbol {
                Symbol::Terminal(terminal) => {
                    let spellings = spellings(grammar, terminal);
                    words.push(choices.next().map_or(spellings[0], |choice| *choice.get(&spellings)));
                }
                Symbol::Nonterminal(nonterminal) => {
                    let bodies: Vec<_> = grammar.bodies_of(nonterminal).collect();
                    let shortest = bodies.iter().min_by_key(|body| lengths.of(body)).unwrap();
                    // Half of the choices go to the shortest, or an expression would use them all.
                    let chosen = choices.next().and_then(|choice| bodies.get(choice.index(2 * bodies.len() - 1)));
                    pending.extend(chosen.unwrap_or(shortest).iter().rev());
                }
            }
        }
        words
    };
    let [program, member, statement] =
        [Symbol::Nonterminal(START), named("Member"), named("Statement")].map(&mut derive);
    [&program[..], &["class", "C", "{"], &member, &["void", "main", "(", ")", "{"], &statement, &["}", "}"]].concat()
}

const CHOICES_FOR_A_PART: usize = 30;

#[test]
fn both_accept_the_lab_examples() {
    let grammar = lab_grammar();
    let examples: Vec<_> = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("examples/lab")).unwrap().collect();
    assert!(!examples.is_empty());
    for path in examples.into_iter().map(|entry| entry.unwrap().path()) {
        let text = fs::read_to_string(&path).unwrap();
        assert!(earley_accepts(&grammar, &text) && compiler_accepts(&text), "{}", path.display());
    }
}

#[test]
fn both_accept_generated_sentences_and_agree_on_their_mutants() {
    let grammar = lab_grammar();
    let lengths = Lengths::new(&grammar, &Budget::default()).unwrap();
    let vocabulary: Vec<_> = (0..grammar.end()).flat_map(|it| spellings(&grammar, it)).chain(FOREIGN_WORDS).collect();
    let choices = prop::collection::vec(any::<Index>(), 3 * CHOICES_FOR_A_PART);
    let mutations = prop::collection::vec((any::<Index>(), 0..2_usize, prop::option::of(any::<Index>())), 4);
    let outcome = TestRunner::new(ProptestConfig {
        cases: 100,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })
    .run(&(choices, mutations), |(choices, mutations)| {
        let words = generate(&grammar, &lengths, &choices);
        let text = words.join(" ");
        prop_assert!(earley_accepts(&grammar, &text) && compiler_accepts(&text), "{}", text);
        for (place, removed, inserted) in mutations {
            let (mut mutant, place) = (words.clone(), place.index(words.len()));
            mutant.splice(place..place + removed, inserted.map(|word| *word.get(&vocabulary)));
            let text = mutant.join(" ");
            prop_assert_eq!(earley_accepts(&grammar, &text), compiler_accepts(&text), "{}", text);
        }
        Ok(())
    });
    outcome.unwrap();
}
