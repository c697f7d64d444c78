//! `--profile` and `--report`. The report's behaviour in a browser is checked by `.ci/check-report`.

use crate::common::Folder;

const EVEN_AND_ODD: &str = "\
main:   ldc 5           ; <b>five</b>
        bsr even
        halt
even:   lds -1
        brf done
        lds -1
        ldc 1
        sub
        bsr odd
        ajs -1
done:   ret
odd:    lds -1
        bsr even
        sts -2
        ret
";

#[test]
fn the_parts_add_up_and_recursion_counts_once() {
    let folder = Folder::with(&[("a.ssm", EVEN_AND_ODD)]);
    let tables = folder.ssm(&["run", "a.ssm", "--profile", "--stats-json", "stats.json"]).errors;
    let statistics: serde_json::Value = serde_json::from_str(&folder.read("stats.json").unwrap()).unwrap();
    for table in tables.trim_start_matches('\n').split("\n\n") {
        let first_column = table.lines().skip(1).map(|row| row.split_whitespace().next().unwrap().parse().unwrap());
        let mut parts: Vec<u64> = first_column.collect();
        assert_eq!(parts.pop(), statistics["cycles"].as_u64());
        assert_eq!(parts.iter().sum::<u64>(), statistics["cycles"]);
    }
    insta::assert_snapshot!(tables);
}

#[test]
fn a_report_is_written_even_after_a_fault_and_never_over_an_input() {
    let folder = Folder::with(&[("a.ssm", &EVEN_AND_ODD.replace("halt", "ldc 0 \n div"))]);
    assert_eq!(folder.ssm(&["run", "a.ssm", "--report", "a.html"]).exit_code, 3);
    let page = folder.read("a.html").unwrap();
    assert!(page.contains("division by zero") && page.contains("&lt;b&gt;five&lt;/b&gt;"));
    assert_eq!(folder.ssm(&["run", "a.ssm", "--report", "a.ssm"]).exit_code, 2);
}

#[test]
fn the_whole_source_is_shown_only_while_it_agrees_with_the_listing() {
    let listing = ";! source-map 1\n;! function main in a.c\n;    2 | print(1);\nldc 1\ntrap 0\n";
    let page = |source| {
        let folder = Folder::with(&[("a.ssm", listing), ("a.c", source)]);
        folder.ssm(&["run", "a.ssm", "--report", "a.html"]);
        folder.read("a.html").unwrap()
    };
    assert!(page("// unquoted\n  print(1);").contains("unquoted"));
    assert!(!page("// unquoted\n  print(2);").contains("unquoted"));
}

#[test]
fn a_line_is_shown_with_all_that_it_calls_and_a_recursion_counts_once() {
    let listing = ";! source-map 1, ;! function main in a.c, ; 1 | f(2), ldc 2, bsr f, ; 2 | end, halt, \
        ;! function f in a.c, ; 3 | if (n), f: lds -1, brf done, ; 4 | f(n - 1), lds -1, ldc 1, sub, bsr f, ajs -1, \
        ; 5 | return, done: ret";
    let folder = Folder::with(&[("a.ssm", &listing.replace(", ", "\n"))]);
    folder.ssm(&["run", "a.ssm", "--report", "a.html"]);
    let page = folder.read("a.html").unwrap();
    let totals = page.split("</span><i>").filter_map(|before| before.rsplit('>').next()?.parse().ok());
    // Line 4 runs twice for 6 cycles, and calls two tests of 3 and two returns of 2.
    assert_eq!(totals.collect::<Vec<u64>>(), [30, 1, 9, 22, 6]);
}

#[test]
fn the_function_after_a_halt_is_not_called_by_it() {
    let folder = Folder::with(&[("a.ssm", ";! source-map 1\nbsr f\nhalt\n;! function f in a.c\nf: ret")]);
    let table = folder.ssm(&["run", "a.ssm", "--profile"]).errors;
    assert!(table.contains(" 1  f\n"), "{table}");
}
