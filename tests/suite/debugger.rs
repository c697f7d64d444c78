//! The debugger on compiled Java, driven by keys and judged by its screen of 80 by 24.

use std::fs;

use ssm_inspect::debugger::history::{Tape, Timeline};
use ssm_inspect::texts::source_texts;
use ssm_machine::Settings;
use ssm_tools::debugger::App;

use crate::common::root;

struct Debugger(App);

impl Debugger {
    /// `statement` goes before the last one of `main`.
    fn with(statement: &str, level: mjc::Level) -> Debugger {
        let source = fs::read_to_string(root().join("tests/listings/Crash.java")).unwrap().replace("// TRY", statement);
        Debugger::of(&source, level)
    }

    fn of(source: &str, level: mjc::Level) -> Debugger {
        let listing = mjc::compile(&[("Crash.java", source)], level).unwrap();
        let settings = Settings { arguments: vec!["one".into()], ..Settings::default() };
        let machine = ssm_tools::run::load("Crash.ssm", listing, settings).unwrap();
        let texts = source_texts(&machine.program.source_map, |_| vec![source.to_owned()]);
        let mut app = App::new(Timeline::new(machine, Tape::new(None, None, 0)), texts);
        app.start(&mut |_| false);
        Debugger(app)
    }

    fn press(&mut self, keys: &str) -> String {
        self.0.play(keys, 80, 24, &mut |_| false)
    }

    /// The upper panes and the last two lines. The others show addresses, which change with the library.
    fn view(&mut self, keys: &str, upper_rows: usize) -> String {
        let screen = self.press(keys);
        let rows: Vec<&str> = screen.lines().collect();
        let upper = rows[1..=upper_rows].iter().enumerate().map(|(index, row)| match index {
            0..8 => (*row).to_owned(),
            _ => format!("{:44}{}", "", row.chars().skip(44).collect::<String>()),
        });
        let alarm = rows[22].contains("Exception").then_some(rows[22]);
        upper.chain(alarm.into_iter().chain([rows[23]]).map(str::to_owned)).collect::<Vec<_>>().join("\n")
    }

    fn status(&mut self, keys: &str) -> String {
        self.press(keys).lines().last().unwrap().to_owned()
    }

    fn value(&mut self, expression: &str) -> String {
        self.status(&format!("p{expression}\n")).trim_start_matches(&format!("{expression} = ")).to_owned()
    }
}

#[test]
fn one_key_shows_the_index_that_failed_and_another_the_callers_objects() {
    let mut debugger = Debugger::with("", mjc::Level::O1);
    insta::assert_snapshot!("crash", debugger.view("c", 7));
    let opened = debugger.view("<\t↓↓↓↓↓\n↓↓\n↑↑↑\n↑↑↑\n", 15);
    insta::assert_snapshot!("crash_tree", without_addresses(&opened));

    for (expression, value) in [
        ("args", r#"{"one"}"#),
        ("args[0].length", "3"),
        ("list[1] * 2 - p.x", "15"),
        ("p.y() == 2 && !(list.size() > 2)", "true"),
        ("grid[0][p.x + 1]", "3"),
        ("ring.next.next == ring", "true"),
        (r#"suits["red"] == "HEARTS""#, "true"),
        ("text[1] == 'b' || 1 / 0 > 1", "true"),
        ("Crash.calls / 2.0 + calls", "1.5"),
        ("grid[2]", "index 2 is out of bounds for length 2"),
        ("ring.nxet", "there is no field `nxet`; did you mean `next`?"),
        ("p.x.y", "1 has no field `y`"),
        ("p.x / 0", "cannot compute 1 / 0"),
        ("list.get(0)", "methods cannot be called; an item is `list[i]` or `map[key]`"),
        ("p.x = 2", "nothing can be assigned; `==` compares"),
        ("grid[", "expected a name or a value at the end"),
    ] {
        assert_eq!(debugger.value(expression), value);
    }
    assert!(debugger.press("c").contains("ended, with exit code 1"));
}

#[test]
fn a_program_that_catches_nothing_stops_at_the_failed_check() {
    let crash = |statement: &str| {
        let source = format!(
            "class A {{ static int[] none; public static void main(String[] args) {{ int[] a = {{4}}; {statement} }} }}"
        );
        Debugger::of(&source, mjc::Level::O1).press("c")
    };
    let index = crash("for (int i = 0; i <= a.length; i++) a[i]++;");
    assert!(
        index.contains("\nArrayIndexOutOfBoundsException: index = 1, length = 1\n") && index.contains("│   i = 1"),
        "{index}"
    );
    let null = crash("none[0] = 1;");
    assert!(null.contains("NullPointerException: Cannot store to int array because \"A.none\" is null"), "{null}");
}

/// With `@…` for the address of an object.
fn without_addresses(screen: &str) -> String {
    let mut pieces = screen.split('@');
    let first = pieces.next().unwrap().to_owned();
    pieces.fold(first, |text, piece| text + "@…" + piece.trim_start_matches(|digit: char| digit.is_ascii_digit()))
}

#[test]
fn a_program_that_catches_stops_at_the_throw_that_it_does_not() {
    for level in [mjc::Level::O0, mjc::Level::O1] {
        let mut debugger = Debugger::with("try { list.get(5); } catch (IndexOutOfBoundsException e) {}", level);
        assert!(debugger.press("c").contains("ArrayIndexOutOfBoundsException: Index 3 out of bounds for length 3"));
        assert_eq!(debugger.value("i"), "3");
        assert!(debugger.press("c").contains("The program has ended"));
        assert_eq!(debugger.status("C"), "at a throw that nothing catches");
        let caught = debugger.press("xC");
        assert!(caught.contains("Index 5 out of bounds for length 2") && caught.contains("▶35"), "{caught}");
    }
}

#[test]
fn conditions_and_watches_reach_into_objects() {
    let mut debugger =
        Debugger::with("for (int n = 0; n < 9000; n++) grid[1][n % 1000] = n; ring.value = 4;", mjc::Level::O1);
    debugger.press("b19 if a[i] == 3\nbsum if list.size == 2\nc");
    assert_eq!(debugger.value("a"), "{1, 2, 3}");
    debugger.press("c");
    assert_eq!(debugger.value("total"), "4");
    debugger.press("<uring.value\n");
    assert_eq!(debugger.value("ring.value"), "0");
    assert!(debugger.status("wgrid[1][7]\nC").starts_with("the next instruction writes grid[1][7]"));
    assert!(debugger.status("c").ends_with("7007 became 8007"));
    assert!(debugger.status("db19 if nothing\nc").ends_with("there is no variable, register or label `nothing`"));
}

#[test]
fn a_step_back_ends_where_the_line_starts_and_not_in_its_rare_part() {
    let source = "class A {
        enum Level { LOW, HIGH }
        public static void main(String[] args) {
            int count = 7;
            Level level = Level.HIGH;
            count++;
        }
    }";
    let mut debugger = Debugger::of(source, mjc::Level::O1);
    let cycles = |screen: String| screen.lines().next().unwrap().rsplit("  ").next().unwrap().to_owned();
    let at_start = cycles(debugger.press("nn"));
    debugger.press("n");
    assert_eq!(debugger.value("level == Level.HIGH"), "true");
    assert_eq!(cycles(debugger.press("N")), at_start);
}
