use mjc_base::stack::with_stack_for;
use mjc_syntax::limits::{MAX_ERRORS, MAX_LINKS, MAX_NESTING};

use super::{in_method, java_diagnostics};

fn messages(statement: String) -> Vec<String> {
    let diagnostics = with_stack_for(statement.len(), || java_diagnostics(&in_method(&statement)));
    diagnostics.into_iter().map(|diagnostic| diagnostic.message).collect()
}

/// What stands before, opens a level, is innermost, closes a level, and stands after.
const NESTINGS: [[&str; 5]; 11] = [
    ["x = ", "(", "1", ")", ";"],
    ["x = ", "a + b * (", "1", ")", ";"],
    ["x = ", "(A) ", "1", "", ";"],
    ["x = ", "- ", "1", "", ";"],
    ["x = ", "a -> ", "1", "", ";"],
    ["x = ", "a ? ", "1", " : b", ";"],
    ["x = ", "a[", "1", "]", ";"],
    ["", "f(() -> { ", "g();", " });", ""],
    ["", "if (a) ", "g();", "", ""],
    ["", "if (a) {} else { ", "g();", " }", ""],
    ["", "List<", "A", ">", " x;"],
];

fn nest([before, open, inner, close, after]: [&str; 5], depth: usize) -> String {
    format!("{before}{}{inner}{}{after}", open.repeat(depth), close.repeat(depth))
}

#[test]
fn nesting_works_up_to_the_limit_and_is_refused_past_it() {
    for nesting in NESTINGS {
        assert_eq!(messages(nest(nesting, MAX_NESTING - 2)), [""; 0], "{nesting:?}");
        let refusal = messages(nest(nesting, 2 * MAX_NESTING));
        assert_eq!(refusal, ["nested too deeply: the limit is 1000 levels of nesting"], "{nesting:?}");
    }
}

/// With any backtracking this would not end.
#[test]
fn a_mistake_deep_inside_is_one_error() {
    for [before, open, _, close, after] in NESTINGS {
        assert_eq!(messages(nest([before, open, "* ", close, after], 200)).len(), 1, "{open}");
    }
}

#[test]
fn chains_are_not_nesting() {
    for [before, link, after] in [
        ["x = a", " + a", ";"],
        ["x = a", " < a", ";"],
        ["x = ", "a ? b : ", "c;"],
        ["", "x = ", "1;"],
        ["b", ".f()", ";"],
        ["", "if (a) f(); else ", "g();"],
    ] {
        assert_eq!(messages(format!("{before}{}{after}", link.repeat(10 * MAX_NESTING))), [""; 0], "{link}");
    }
}

#[test]
fn chains_within_chains_count_together() {
    let half = "+1".repeat(MAX_LINKS / 2 + 1);
    assert_eq!(messages(format!("x = (1{half}){half};")), ["this chain is too long: the limit is 250000 links"]);
}

/// The `#` at the end would be reported too, had the lexer come that far.
#[test]
fn a_huge_file_is_refused_for_its_start() {
    let refusal = messages(format!("x = {}1; #", "- ".repeat(3 << 20)));
    assert_eq!(refusal, ["nested too deeply: the limit is 1000 levels of nesting"]);
}

#[test]
fn errors_stop_at_the_limit() {
    for mistake in ["f(;\n", "# ", "int[] a = new int[];\n", "1;\n"] {
        assert_eq!(messages(mistake.repeat(1000)).len(), MAX_ERRORS, "{mistake}");
    }
}
