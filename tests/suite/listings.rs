//! What listings look like, how large they are, and that old ones still run.

use std::fs;

use crate::common::{Folder, files_below, mjc, root};

const LAB_HELLO: &str = "class Hello { void main() { int n; for (n = 0; n < 10; n++) { print(n); } } }";

fn compile(source: &str, flags: &str) -> String {
    let compiled = Folder::with(&[("Example.java", source)]).mjc(&format!("compile Example.java -o - {flags}"));
    assert_eq!(compiled.exit_code, 0, "{}", compiled.errors);
    compiled.output
}

fn instructions(listing: &str) -> usize {
    listing.lines().filter(|line| line.starts_with(' ')).count()
}

fn with_main(members: &str, body: &str) -> String {
    format!("class Example {{ {members}\npublic static void main(String[] args) {{ {body} }} }}")
}

/// The start code and the user's methods, less the source lines of whatever was inlined from the library.
fn users_part(listing: &str) -> String {
    let lines = listing.split("\n; ======== runtime").next().unwrap().split_inclusive('\n');
    lines.filter(|line| !line.contains(" > mjc.") && !line.contains(" > java.")).collect()
}

#[test]
fn each_construct_has_its_listing() {
    for path in files_below("tests/listings/constructs", &["java"]) {
        let source = fs::read_to_string(&path).unwrap();
        let stages = ["-O0 --emit core", "-O0", "-O1 --labels", "-O2"];
        let shown = stages.map(|flags| format!("==== {flags}\n{}\n", users_part(&compile(&source, flags))));
        insta::assert_snapshot!(path.file_stem().unwrap().to_str().unwrap(), shown.concat());
    }
}

/// An `ssm` block of the page is an excerpt, less the source map's directives, from the listing of the `java` block
/// before it. Its flags follow the word `ssm`, and `...` stands for lines that are left out.
#[test]
fn the_manual_shows_true_listings() {
    let page = fs::read_to_string(root().join("spec/code-generation.md")).unwrap();
    let (mut source, mut excerpts) = ("", 0);
    for block in page.split("```").skip(1).step_by(2) {
        let (heading, text) = block.split_once('\n').unwrap();
        if heading == "java" {
            source = text;
        } else if let Some(flags) = heading.strip_prefix("ssm") {
            let listing = compile(source, flags);
            let listing: String = listing.split_inclusive('\n').filter(|line| !line.starts_with(";!")).collect();
            text.split("...\n").fold(listing.as_str(), |rest, part| {
                rest.split_once(part).unwrap_or_else(|| panic!("this is not in the listing:\n{part}\n{listing}")).1
            });
            excerpts += 1;
        }
    }
    assert!(excerpts >= 10);
}

/// These listings are never regenerated: they stand for those that users have saved.
#[test]
fn listings_of_earlier_releases_still_run() {
    let outcome = mjc(root(), ["test", "tests/listings/kept"], b"");
    assert_eq!(outcome.exit_code, 0, "{}{}", outcome.output, outcome.errors);
}

#[test]
fn a_program_pays_only_for_what_it_uses() {
    assert!(instructions(&compile(LAB_HELLO, "-O0")) <= 30);
    let division = compile("class Example { void main() { int zero; print(1 / zero); } }", "-O0");
    assert!(instructions(&division) < 150 && !division.contains("function java."), "{division}");
    let letter = compile(&with_main("static int at = 1;", r#"System.out.println("ab".charAt(at));"#), "");
    assert!(!letter.contains("Throwable"), "{letter}");
    let greeting = compile(&with_main("", r#"System.out.println("Hello");"#), "");
    assert!(!greeting.contains("Collector") && !greeting.contains("Throwable"), "{greeting}");
}

#[test]
fn labels_change_only_the_spelling() {
    let source = fs::read_to_string(root().join("tests/programs/codegen/Switches.java")).unwrap();
    let [numeric, labelled] =
        ["", "--labels"].map(|flags| mjc::execute(&compile(&source, flags), "", 1 << 20).unwrap());
    assert_eq!((numeric.output, numeric.cycles), (labelled.output, labelled.cycles));
}

const LIST: &str = "Example next; static int depth(int n) { return n == 0 ? 0 : 1 + depth(n - 1); }";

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

#[test]
fn a_program_that_catches_fits_a_stock_machine() {
    let body = "try { args[0].length(); } catch (RuntimeException e) { System.out.println(e.getMessage()); }";
    let output = run_on_stock_machine(&with_main("", body), "--machine utrecht", "utrecht");
    assert_eq!(output, "Index 0 out of bounds for length 0\n");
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
fn recursion_goes_a_hundred_thousand_deep() {
    let listing = compile(&with_main(LIST, "System.out.println(depth(100_000));"), "-O0");
    assert_eq!(mjc::execute(&listing, "", 1 << 24).unwrap().output, "100000\n");
}

/// The array has more elements than the mark stack has room for, in this memory.
#[test]
fn a_full_heap_can_be_caught_and_emptied() {
    let body = "for (int round = 0; round < 2; round++) {
            Example[] heads = new Example[20_000];
            int made = 0;
            try {
                for (; ; made++) { Example e = new Example(); e.next = heads[made % 20_000]; heads[made % 20_000] = e; }
            } catch (OutOfMemoryError error) {
                for (Example e : heads) for (; e != null; e = e.next) made--;
                for (int i = 0; i < heads.length; i++) heads[i] = null;
                System.out.println(error.getMessage() + \" \" + made);
            }
        }";
    let outcome = Folder::with(&[("Example.java", &with_main(LIST, body))]).mjc("run Example.java --memory 200000");
    assert_eq!(outcome.output, "Java heap space 0\nJava heap space 0\n", "{}", outcome.errors);
}
