//! Programs on the course's jars: the collectors and exceptions in 5000 words, refusals, and the minimal runtime.

use std::fs;

use crate::common::{Folder, root};
use crate::listings::{compile, with_main};

pub const LIST: &str = "Example next; static int depth(int n) { return n == 0 ? 0 : 1 + depth(n - 1); }";

/// Compiles with `flags`, and runs the listing on a stock machine. The jar has one output stream.
fn run_on_stock_machine(source: &str, flags: &str, machine: &str) -> String {
    let folder = Folder::with(&[("Example.ssm", &compile(source, flags))]);
    let outcome = folder.mjc(&format!("run Example.ssm --machine {machine} --max-cycles 50000000"));
    assert_eq!(outcome.exit_code, 0, "{}", outcome.errors);
    outcome.output
}

#[test]
fn the_collector_works_in_the_memory_of_a_stock_machine() {
    let body = "Example kept = null; int length = 0;
        for (int i = 0; i < 3000; i++) { Example made = new Example(); if (i % 50 == 0) { made.next = kept; kept = made; } }
        for (; kept != null; kept = kept.next) length++;
        System.out.println(length); System.out.println(depth(20));";
    for (flags, machine) in [("", "utrecht"), ("--machine utrecht", "utrecht"), ("--machine radboud -O0", "radboud")] {
        assert_eq!(run_on_stock_machine(&with_main(LIST, body), flags, machine), "60\n20\n");
    }
}

/// `Wide` has a reference beyond the bits by which a descriptor tells its references. The `try` links so much that
/// only the small collector fits.
#[test]
fn the_small_collector_keeps_all_that_is_reached() {
    let fields: Vec<String> = (0..32).map(|number| format!("f{number}")).collect();
    let members = format!(
        "static class Narrow {{ int {}; Narrow() {{ {} = 0; }} }} static class Wide extends Narrow {{ Object last; }}",
        fields.join(", "),
        fields.join(" = ")
    );
    let body = r#"Wide wide = new Wide(); int[][] grid = new int[3][2]; Object[] mixed = {null, grid};
        for (int i = 0; i < 6; i++) { wide.last = new int[] {i}; grid[i % 3] = new int[] {0, i}; mixed = new Object[] {new Wide()}; }
        try { if (wide.last instanceof int[] row) System.out.println(row[0] * 100 + grid[0][1] * 10 + grid[1][1]); }
        finally { mixed = null; }"#;
    let (source, flags) = (with_main(&members, body), "--machine utrecht --gc-stress");
    assert!(compile(&source, flags).contains("SmallCollector"));
    assert_eq!(run_on_stock_machine(&source, flags, "utrecht"), "534\n");
}

#[test]
fn a_stock_machine_catches_for_ever_and_reports_what_is_not_caught() {
    let body = r#"Example kept = null; int[] row = new int[1];
        for (int i = 1; i <= 200; i++) {
            try { row[i] = 0; } catch (RuntimeException e) { if (i == 200) System.out.println(e.getMessage()); }
            if (i % 10 == 0) { Example made = new Example(); made.next = kept; kept = made; }
        }
        for (; kept != null; kept = kept.next) row[0]++;
        try { row[-row[0]] = 0; } catch (RuntimeException e) {
            throw new Error("outer", e);
        }"#;
    let expected = "Index 200 out of bounds for length 1
Exception in thread \"main\" java.lang.Error: outer
Caused by: java.lang.ArrayIndexOutOfBoundsException: Index -20 out of bounds for length 1\n";
    let source = with_main("Example next;", body);
    assert_eq!(run_on_stock_machine(&source, "--machine utrecht", "utrecht"), expected);

    let circle = r#"Error a = new Error("a"), b = new Error("b", a); a.addSuppressed(b); throw a;"#;
    let expected = "Exception in thread \"main\" java.lang.Error: a\n\tSuppressed: java.lang.Error: b
\tCaused by: [CIRCULAR REFERENCE: java.lang.Error: a]\n";
    assert_eq!(run_on_stock_machine(&with_main("", circle), "--machine utrecht", "utrecht"), expected);
}

#[test]
fn a_full_stock_machine_throws_the_spare_error_and_still_reports() {
    let body = r#"Error prepared = new Error("prepared");
        for (int round = 0; round < 2; round++) {
            kept = null;
            try { for (; ; ) { Example made = new Example(); made.next = kept; kept = made; } }
            catch (OutOfMemoryError full) { System.out.println(round); }
        }
        throw prepared;"#;
    let output =
        run_on_stock_machine(&with_main("Example next; static Example kept;", body), "--machine radboud", "radboud");
    assert_eq!(output, "0\n1\nException in thread \"main\" java.lang.Error: prepared\n");
}

#[test]
fn standard_error_and_the_separators_fit_a_stock_machine() {
    let cases = [
        (r#"System.err.println("no " + args.length); System.err.print(7);"#, "no 0\n7"),
        (r#"System.out.print(System.getProperty("file.separator") + System.getProperty("line.separator"));"#, "/\n"),
    ];
    for (body, output) in cases {
        assert_eq!(run_on_stock_machine(&with_main("", body), "--machine utrecht", "utrecht"), output);
    }
}

#[test]
fn a_stock_machine_says_when_its_memory_runs_out() {
    let run = |body| run_on_stock_machine(&with_main(LIST, body), "--machine utrecht", "utrecht");
    let full = run("for (Example kept = null; ; ) { Example made = new Example(); made.next = kept; kept = made; }");
    assert_eq!(full, "Exception in thread \"main\" java.lang.OutOfMemoryError: Java heap space\n");
    let deep = run("System.out.println(new Example() == null ? 0 : depth(5000) + new int[args.length].length);");
    assert_eq!(deep, "Exception in thread \"main\" java.lang.StackOverflowError\n");
}

#[test]
fn what_a_stock_machine_cannot_run_is_refused() {
    let wide = with_main("static double half = 0.5;", "System.out.println((int) (half * 4));");
    assert_eq!(run_on_stock_machine(&wide, "", "utrecht"), "This program needs the large machine of ssm.\n");
    let long = with_main("", &"System.out.println(1);".repeat(1500));
    for (source, reason) in [(wide, "`Example.main` computes with long, float or double"), (long, "words of the 5000")]
    {
        let refused = Folder::with(&[("Example.java", &source)]).mjc("compile Example.java --machine utrecht");
        assert!(refused.exit_code == 1 && refused.errors.contains(reason), "{}", refused.errors);
    }
}

#[test]
fn a_refusal_names_the_calls_that_cost_most() {
    let refusal =
        |body, flags| Folder::with(&[("E.java", &with_main("", body))]).mjc(&format!("compile E.java {flags}")).errors;
    let large = refusal(
        "System.out.println(1);\nvar map = new java.util.TreeMap<String, String>();\nmap.put(\"a\", \"b\"); System.out.println(map);",
        "--machine utrecht",
    );
    assert!(large.contains("help: `new TreeMap` at E.java:3 brings in "), "{large}");
    for (body, reason, place) in [
        ("\nInteger.parseInt(args[0]);", "has no exceptions", "`Integer.parseInt` at E.java:3"),
        ("\n\nthrow new Error();", "has no exceptions", "at E.java:4"),
        ("long[][] table = new long[2][2];", "an array of long", "at E.java:2"),
    ] {
        let errors = refusal(body, "--runtime minimal");
        assert!(
            errors.contains("cannot have the minimal runtime") && errors.contains(reason) && errors.contains(place),
            "{errors}"
        );
    }
}

#[test]
fn the_minimal_runtime_is_short() {
    let hello = compile(&with_main("", r#"System.out.println("Hello, World!");"#), "-O0 --runtime minimal");
    let factorial =
        compile(&fs::read_to_string(root().join("examples/Factorial.java")).unwrap(), "-O0 --runtime minimal");
    assert!(hello.lines().count() <= 50 && factorial.lines().count() <= 150);
    insta::assert_snapshot!(hello + "\n" + &factorial);
}

#[test]
fn the_minimal_runtime_prints_the_same_with_stock_traps_only() {
    let source = fs::read_to_string(root().join("tests/listings/Minimal.java")).unwrap();
    let expected = mjc::execute(&compile(&source, ""), "", 1 << 20).unwrap().output;
    for (flags, machine) in [("-O0", "utrecht"), ("-O2 --machine radboud", "radboud"), ("-O1", "large")] {
        let flags = format!("--runtime minimal {flags}");
        assert_eq!(run_on_stock_machine(&source, &flags, machine), expected);
        let listing = compile(&source, &flags);
        assert!(listing.lines().filter_map(|line| line.trim().strip_prefix("trap ")).all(|trap| trap.len() == 1));
    }
}

#[test]
fn a_failed_check_of_the_minimal_runtime_prints_a_word() {
    for (body, word) in [
        ("int[] row = null; row[-1] = 0;", "NULL\n"),
        ("Object grid = new int[1][-1];", "SIZE\n"),
        ("int[] row = {1}; row[1] = 0;", "INDEX\n"),
        ("int zero = 0; System.out.println(\"never \" + 1 / zero);", "ZERO\n"),
        ("Object object = new int[0]; Example example = (Example) object;", "CAST\n"),
        ("Object[] row = new Example[1]; row[0] = row;", "STORE\n"),
    ] {
        assert_eq!(run_on_stock_machine(&with_main("", body), "-O0 --runtime minimal", "utrecht"), word);
    }
}
