//! What the programs under `tests/programs` cannot show of the library: what it links, and where it is not Java.

use ssm_source::render;

use crate::common::{Outcome, mjc};

/// Gives `mjc` a program whose `main` has these statements.
fn with_main(arguments: &[&str], statements: &str) -> Outcome {
    let folder = tempfile::tempdir().unwrap();
    let imports = "import java.text.*; import java.time.*; import java.util.*;";
    let main = format!("public static void main(String[] arguments) throws Exception {{ {statements} }}");
    std::fs::write(folder.path().join("Main.java"), format!("{imports} class Main {{ {main} }}")).unwrap();
    mjc(folder.path(), arguments.iter().chain(&["Main.java"]), b"")
}

/// A program checks only the part of the library that it reaches, so the whole of it is checked here.
#[test]
fn every_method_of_the_library_is_valid() {
    let mut library = mjc_check::check_library();
    let (sources, diagnostics) = library.take_report();
    assert!(diagnostics.is_empty(), "{}", render(&sources, &diagnostics, false));
    // An outline passes over some of the parser's rules.
    assert_eq!(sources.files().flat_map(|file| mjc_syntax::parse(&sources, file).1).collect::<Vec<_>>(), []);
    let statements = library.bodies().statements().count();
    assert!(statements > 1000, "only {statements} statements were checked");
}

#[test]
fn printf_links_a_calendar_only_for_a_format_with_a_time() {
    let links_calendar = |format: &str| {
        let compiled = with_main(&["compile", "-o", "-"], &format!("System.out.printf(\"{format}\", 5L);"));
        assert_eq!(compiled.exit_code, 0, "{}", compiled.errors);
        compiled.output.contains("Calendar")
    };
    assert!(!links_calendar("%d at 100%%") && links_calendar("%1$-5tY"));
}

#[test]
fn a_locale_that_we_do_not_know_is_refused() {
    let ran = with_main(
        &["run"],
        r#"for (Runnable use : List.<Runnable>of(
            () -> Month.MAY.getDisplayName(java.time.format.TextStyle.FULL, Locale.JAPAN),
            () -> NumberFormat.getCurrencyInstance(new Locale("is", "IS")),
            () -> String.format(new Locale("fa"), "%.1f", 1.0))) {
            try { use.run(); } catch (UnsupportedOperationException e) { System.out.println(e.getMessage()); }
        }"#,
    );
    let refused = [("the names and layouts of dates", "ja_JP"), ("amounts of money", "is_IS"), ("the digits", "fa")];
    assert_eq!(
        ran.output,
        refused.map(|(what, locale)| format!("not supported: {what} in the locale {locale}\n")).concat()
    );
}

#[test]
fn starting_a_thread_is_refused_at_compile_time() {
    let checked = with_main(&["check"], "new Thread(() -> {}).start();");
    assert!(checked.errors.contains("not supported") && checked.errors.contains("start"), "{}", checked.errors);
}

/// The line with the date differs between runs.
#[test]
fn properties_are_stored_with_escapes() {
    let ran = with_main(
        &["run"],
        r#"var all = new Properties(); all.put("a b", " c=\u00e9\n"); all.store(System.out, "one\ntwo");"#,
    );
    let lines: Vec<&str> = ran.output.lines().collect();
    assert_eq!([lines[0], lines[1], &lines[2][..1], lines[3]], ["#one", "#two", "#", r"a\ b=\ c\=\u00E9\n"]);
}
