//! Programs near the compiler's limits, and the compiler under limits of the system.

use crate::common::Folder;

fn with_main(members: &str, value: &str) -> String {
    format!("class Main {{ {members} public static void main(String[] args) {{ System.out.println({value}); }} }}")
}

#[cfg(target_os = "linux")]
#[test]
fn compiling_needs_little_address_space() {
    let long_comment = format!("/* {} */", " ".repeat(1 << 20));
    let folder = Folder::with(&[("Small.java", &with_main("", "1")), ("Large.java", &with_main(&long_comment, "1"))]);
    let script = r#"ulimit -v 200000 && "$0" compile Small.java && "$0" compile Large.java"#;
    let mut shell = std::process::Command::new("sh");
    assert!(
        shell.args(["-c", script, env!("CARGO_BIN_EXE_mjc")]).current_dir(folder.path()).status().unwrap().success()
    );
}

/// The stack is first made for the small file alone.
#[test]
fn a_long_chain_may_stand_in_a_file_that_is_found() {
    let sum = format!("class Sum {{ static int of(int x) {{ return 0{}; }} }}", "+x".repeat(40_000));
    let folder = Folder::with(&[("Main.java", &with_main("", "Sum.of(2)")), ("Sum.java", &sum)]);
    assert_eq!(folder.mjc("run Main.java -O0").output, "80000\n");
}

#[test]
fn lambdas_may_be_nested_deep_in_overloaded_calls() {
    let members = "interface Count { int get(); } interface Text { String get(); }
        static int f(Count count) { return count.get() + 1; } static int f(Text text) { return -1; }";
    let calls = format!("{}0{}", "f(() -> ".repeat(900), ")".repeat(900));
    assert_eq!(Folder::with(&[("Main.java", &with_main(members, &calls))]).mjc("check Main.java").errors, "");
}

#[test]
fn a_chain_of_subclasses_has_a_limit() {
    let chain: String = (0..1001).map(|index| format!("class C{} extends C{index} {{}}\n", index + 1)).collect();
    let errors = Folder::with(&[("C.java", &format!("{chain} class C0 {{}}"))]).mjc("check C.java").errors;
    assert!(errors.contains("`C1000` has more supertypes than the limit of 1000"), "{errors}");
}
