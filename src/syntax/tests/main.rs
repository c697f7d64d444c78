//! The trees of valid programs, the messages for invalid ones, and the limits.

mod limits;
mod literals;

use std::sync::Arc;

use mjc_syntax::ast::*;
use mjc_syntax::*;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use ssm_source::{Diagnostic, FileId, Sources, render};

const EVERY_CONSTRUCT: &str = include_str!("every_construct.txt");

fn parse_text(text: &str) -> (CompilationUnit, Vec<Diagnostic>) {
    let mut sources = Sources::new();
    let file = sources.add("Test.java", text.to_owned());
    parse(&sources, file)
}

fn java_diagnostics(text: &str) -> Vec<Diagnostic> {
    let (unit, mut diagnostics) = parse_text(text);
    diagnostics.extend(Language::default().objections(&unit));
    diagnostics
}

fn in_method(statements: &str) -> String {
    format!("class A {{\n    void f() {{\n        {}\n    }}\n}}\n", statements.replace('\n', "\n        "))
}

/// The expression in prefix form, or the first message about it.
fn grouped(expression: &str) -> String {
    let (unit, diagnostics) = parse_text(&format!("class A {{ T x = {expression}; }}"));
    match diagnostics.first() {
        Some(diagnostic) => diagnostic.message.clone(),
        None => print::tree(&unit).trim_start_matches("class A\n  field T x = ").trim_end().to_owned(),
    }
}

#[test]
fn every_construct() {
    assert_eq!(java_diagnostics(EVERY_CONSTRUCT), []);
    insta::assert_snapshot!(print::tree(&parse_text(EVERY_CONSTRUCT).0));
}

#[test]
fn tokens() {
    insta::assert_snapshot!(print::tokens(FileId(0), "int é = \\u0061 >>>= /* c */ 1_0\n\t+ \"s\"; // end").0);
}

#[test]
fn operators_group_as_in_java() {
    for (written, expected) in [
        ("a - b - c * d % e", "(- (- a b) (% (* c d) e))"),
        ("a || b && c | d ^ e & f == g < h << i + j", "(|| a (&& b (| c (^ d (& e (== f (< g (<< h (+ i j)))))))))"),
        ("a = b += c ? d : e ? f : g", "(= a (+= b (?: c d (?: e f g))))"),
        ("a >>>= b >> c > d >= e", "(>>>= a (>= (> (>> b c) d) e))"),
        ("a + b instanceof C c == d && e", "(&& (== (instanceof (+ a b) C c) d) e)"),
        ("-a++ + ~--b[0]", "(+ (- (post++ a)) (~ (pre-- ([] b 0))))"),
        ("a---b", "(- (post-- a) b)"),
        ("(a) - b", "(- a b)"),
        ("(int) - b * c", "(* (cast int (- b)) c)"),
        ("(A) (b).c", "(cast A (.c b))"),
        ("(a & b) + c", "(+ (& a b) c)"),
        ("(A & B) () -> c", "(cast A & B (lambda () c))"),
        ("f(a < b, c > d)", "(call f (< a b) (> c d))"),
        ("f(A<B, C>::d)", "(call f (::d A<B, C>))"),
        ("a ? x -> y : (z) -> w = 1", "(?: a (lambda (var x) y) (lambda (var z) (= w 1)))"),
        ("non - sealed", "(- non sealed)"),
    ] {
        assert_eq!(grouped(written), expected, "{written}");
    }
}

/// Each case of the file holds one mistake. Those in its second part are statements, to be put in a method.
#[test]
fn one_error_for_each_mistake() {
    let (files, statements) = include_str!("mistakes.txt").split_once("\n=====\n").unwrap();
    let cases = files.split("\n---\n").map(str::to_owned).chain(statements.trim_end().split("\n---\n").map(in_method));
    let mut report = String::new();
    for text in cases {
        let diagnostics = java_diagnostics(&text);
        let mut sources = Sources::new();
        sources.add("A.java", text.clone());
        let shown = render(&sources, &diagnostics, false);
        assert_eq!(diagnostics.len(), 1, "{text}\n{shown}");
        report += &shown;
    }
    insta::assert_snapshot!(report);
}

#[test]
fn receivers_and_explicit_type_arguments_are_held_to_the_grammar() {
    for member in ["void f(A this int x) {}", "void f(A this,) {}", "T x = this.<?>f();"] {
        assert_eq!(java_diagnostics(&format!("class A {{ {member} }}")).len(), 1, "{member}");
    }
    assert_eq!(java_diagnostics("class A { void f(A this) {} }"), []);
}

#[test]
fn a_later_variable_of_a_for_may_be_an_array() {
    assert_eq!(java_diagnostics(&in_method("for (int i = 0, j[] = {1}, k[][];;) {}")), []);
}

#[test]
fn several_mistakes_are_found_in_one_run() {
    let text =
        "class A {\n int a\n void f() {\n  g(1 +);\n  if (a) b()\n  else c(;\n }\n int = 1;\n void g() { \"x; \n }\n}";
    let line = |diagnostic: &Diagnostic| text[..diagnostic.span.start as usize].split('\n').count();
    assert_eq!(java_diagnostics(text).iter().map(line).collect::<Vec<_>>(), [2, 4, 5, 6, 8, 9]);
}

#[test]
fn the_lab_dialect_is_detected_and_parsed() {
    let text = "class A { void main() { bool b; for (int i, i = 0; i < 2; int j, i++) b; } }";
    let (unit, diagnostics) = parse_text(text);
    assert_eq!(diagnostics, []);
    assert_eq!(Language::default().objections(&unit).count(), 2);
    insta::assert_snapshot!(print::tree(&unit));
    let with_static_main = parse_text("class B { class C { static void main(String[] a) {} } }").0;
    assert_eq!(dialect_of_entry(std::slice::from_ref(&unit)), Some(Dialect::Lab));
    assert_eq!(dialect_of_entry(&[unit, with_static_main]), Some(Dialect::Java));
}

/// Parses the deferred methods of `class` and their bodies, and counts them.
fn fill_in(class: &mut ClassDeclaration, text: &str) -> usize {
    let fill_in_member = |member: &mut Member| match member {
        Member::Class(inner) => fill_in(Arc::make_mut(inner), text),
        Member::DeferredMethod(deferred) => {
            let mut method = parse_method(text, deferred).0.unwrap();
            assert_eq!(method.name.name, deferred.name);
            if let Some(Body::Deferred(span)) = method.body {
                Arc::make_mut(&mut method).body = Some(Body::Parsed(parse_body(text, span).0));
            }
            *member = Member::Method(method);
            1
        }
        _ => 0,
    };
    class.members.iter_mut().map(fill_in_member).sum()
}

#[test]
fn an_outline_and_its_methods_make_the_whole_tree() {
    let (mut outline, diagnostics) = parse_outline(FileId(0), EVERY_CONSTRUCT);
    assert_eq!(diagnostics, []);
    let deferred: usize = outline.classes.iter_mut().map(|class| fill_in(Arc::make_mut(class), EVERY_CONSTRUCT)).sum();
    assert_eq!(deferred, 7);
    assert_eq!(format!("{outline:?}"), format!("{:?}", parse_text(EVERY_CONSTRUCT).0));
}

#[test]
fn a_program_parsed_in_halves_is_the_same_as_one_parsed_whole() {
    let classes = format!("class A {{ void f() {{ int _ = 1; 2; }} }} /* {} */\n", "} ".repeat(2000)).repeat(20);
    let hidden_by_escapes = format!("{}\\u002f\\u002f {{ }} class B {{ }}\n{}", " ".repeat(40_000), " ".repeat(30_000));
    let programs = [
        vec![format!("import a.B; {classes}")],
        vec!["class B { int x }".to_owned(), classes.clone(), "void main() {}".to_owned()],
        vec![format!("{classes} import a.B;")],
        vec![format!("{classes} void main() {{}}")],
        vec![format!("class Open {{ {classes}")],
        vec![format!("class Outer {{ {classes} }}")],
        vec![format!("class A {{ }} {hidden_by_escapes}")],
    ];
    for texts in programs {
        let mut sources = Sources::new();
        let files: Vec<FileId> = texts.into_iter().map(|text| sources.add("A.java", text)).collect();
        let whole: Vec<_> = files.into_iter().map(|file| parse(&sources, file)).collect();
        assert!(format!("{:?}", parse_all(&sources)) == format!("{whole:?}"));
    }
}

proptest! {
    #![proptest_config(Config { cases: 100, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_damaged_program_gets_messages_that_can_be_shown(cuts in prop::collection::vec((0..9999usize, 0..9999usize, 0..9usize), 1..4)) {
        let mut characters: Vec<char> = EVERY_CONSTRUCT.chars().collect();
        for (from, to, length) in cuts {
            let (from, to) = (from % (characters.len() - length), to % (characters.len() - length));
            characters.copy_within(from..from + length, to);
        }
        let text: String = characters.into_iter().collect();
        let diagnostics = java_diagnostics(&text);
        prop_assert!(diagnostics.iter().all(|diagnostic| text.get(diagnostic.span.range()).is_some()));
        let mut sources = Sources::new();
        sources.add("A.java", text);
        prop_assert!(render(&sources, &diagnostics, false).matches("A.java:").count() >= diagnostics.len().min(100));
    }
}
