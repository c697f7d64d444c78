//! What came after Java 17: which programs are refused and in what words, `--release 17`, and the forms of `main`.

use mjc_driver::{Settings, Stage};
use ssm_source::Sources;

use crate::common::Folder;

pub struct Program {
    pub line: &'static str,
    pub source: String,
    pub is_valid: bool,
}

/// See the first lines of the file for its form.
pub fn programs() -> Vec<Program> {
    let (prelude, programs) = include_str!("../errors/java-25.txt").split_once("\n=====\n").unwrap();
    let programs = programs.lines().filter(|line| !line.is_empty() && !line.starts_with("//")).map(|line| {
        let (kind, text) = line.split_once(' ').unwrap();
        let source = match kind.trim_start_matches('+') {
            "body" => format!("{prelude}\nvoid main() {{ {text} }}"),
            "members" => format!("{prelude}\n{text} void main() {{}}"),
            _ => text.to_owned(),
        };
        Program { line, source, is_valid: kind.starts_with('+') }
    });
    programs.collect()
}

#[test]
fn each_invalid_program_gets_its_error() {
    let mut messages = String::new();
    for Program { line, source, is_valid } in programs() {
        let mut sources = Sources::new();
        sources.add("Main.java", source);
        let checked = mjc_driver::compile(sources, &Settings { last_stage: Stage::Check, ..Settings::default() });
        assert_eq!(checked.product.is_some(), is_valid, "{line}\n{:?}", checked.diagnostics);
        for diagnostic in checked.diagnostics {
            let help = diagnostic.help.map(|help| format!(" ({help})")).unwrap_or_default();
            messages +=
                &format!("{line}\n    `{}`: {}{help}\n", checked.sources.snippet(diagnostic.span), diagnostic.message);
        }
    }
    insta::with_settings!({ omit_expression => true }, { insta::assert_snapshot!(messages) });
}

#[test]
fn release_17_refuses_each_newer_form() {
    let in_class =
        |members: &str| format!("import java.util.*; class Main {{ enum E {{ A }} record R(int x) {{}} {members} }}");
    let in_method =
        |statements: &str| in_class(&format!("void f(Object o, E e, String s, List<E> list) {{ {statements} }}"));
    for source in [
        "void main() {}".to_owned(),
        "import module java.base; class Main {}".to_owned(),
        in_class("Main() { int early = 1; super(); }"),
        in_method("switch (o) { case String t -> {} default -> {} }"),
        in_method("switch (o) { default -> {} }"),
        in_method("switch (s) { case null -> {} default -> {} }"),
        in_method("switch (e) { case E.A -> {} }"),
        in_method("if (o instanceof R(int x)) {}"),
        in_method("if (s instanceof String t) {}"),
        in_method("int _ = 1;"),
        in_method("IO.println(1);"),
        in_method("list.getFirst();"),
        in_method("double turn = Math.TAU;"),
    ] {
        let folder = Folder::with(&[("Main.java", &source)]);
        assert_eq!(folder.mjc("check Main.java").errors, "", "{source}");
        assert_eq!(folder.mjc("check --release 17 Main.java").exit_code, 1, "{source}");
    }
    let old = in_method("new LinkedList<>(list).getFirst();");
    assert_eq!(Folder::with(&[("Main.java", &old)]).mjc("check --release 17 Main.java").errors, "");
}

#[test]
fn every_form_of_main_starts_a_program() {
    let say = |text: &str| format!("{{ System.out.print({text}); }}");
    let (yes, no) = (say("\"yes\""), say("\"no\""));
    for source in [
        format!("class A {{ static void main() {yes} }}"),
        format!("class A {{ void main() {no} protected void main(String... args) {yes} }}"),
        format!("class A {{ String word; A() {{ word = \"yes\"; }} void main(String[] args) {} }}", say("word")),
        format!(
            "abstract class A {{ abstract String word(); void main() {} }} class B extends A {{ String word() {{ return \"yes\"; }} }}",
            say("word()")
        ),
        format!("class A {{ void main() {no} }} class B {{ public static void main(String[] args) {yes} }}"),
        format!("class A {{ public static void main(String[] args) {no} }} void main() {yes}"),
        format!("class A {{ String word = WORD; static String WORD = \"yes\"; void main() {} }}", say("word")),
    ] {
        let ran = Folder::with(&[("Main.java", &source)]).mjc("run Main.java");
        assert_eq!((ran.output.as_str(), ran.errors.as_str()), ("yes", ""), "{source}");
    }
    let unmakeable = format!("class A {{ A(int x) {{}} void main(String[] args) {no} }}");
    assert!(Folder::with(&[("A.java", &unmakeable)]).mjc("run A.java").errors.contains("has no constructor without"));
}

#[test]
fn a_guessed_lab_program_is_told_of_each_relaxation() {
    let source = "class L {
        int count;
        static int get() { return count; }
        int open() {}
        void main() {
            int sum;
            { int sum = 1; }
            sum == 3;
            System.out.println(sum + get() + open());
        }
    }";
    let folder = Folder::with(&[
        ("L.java", source),
        ("L.cs", source),
        ("P.java", &source.replace("System.out.println", "print")),
    ]);
    let guessed = folder.mjc("run L.java");
    let lines: Vec<&str> =
        guessed.errors.lines().filter_map(|line| line.strip_prefix("L.java:")?.split(':').next()).collect();
    assert_eq!((guessed.output.as_str(), lines), ("0\n", vec!["3", "4", "7", "8", "8"]), "{}", guessed.errors);
    assert_eq!(guessed.errors.matches("--dialect lab").count(), 5);
    for command in ["run L.cs", "run P.java", "run L.java --dialect lab"] {
        let sure = folder.mjc(command);
        assert_eq!((sure.output.as_str(), sure.errors.matches("warning").count()), ("0\n", 1), "{}", sure.errors);
    }
}

#[test]
fn what_the_library_gained_gives_way_to_a_program_of_java_17() {
    let main = "import own.*; import java.util.*;
        class Main extends ArrayList<String> {
            int getLast() { return 7; }
            public static void main(String[] args) {
                Main own = new Main();
                own.add(IO.read());
                List<String> list = own;
                System.out.println(own.getLast() + list.getLast());
            }
        }";
    let io = "package own; public class IO { public static String read() { return \"a\"; } }";
    let outcome = Folder::with(&[("Main.java", main), ("own/IO.java", io)]).mjc("run Main.java");
    assert_eq!((outcome.output.as_str(), outcome.errors.as_str()), ("7a\n", ""));
}
