//! Every program under `tests/errors` has an error on each line marked `// expect error`, and on no other.

use std::fs;
use std::path::Path;

use serde_json::Value;
use ssm_vm::testing::Expectation;

use crate::common::{check_all, files_below, mjc, root};

#[test]
fn errors_are_on_the_marked_lines() {
    check_all(&files_below("tests/errors", &["java", "cs", "fun"]), |path| {
        let errors = errors_in(path);
        let mut found: Vec<u64> = errors.iter().map(|&(line, _)| line).collect();
        found.dedup();
        let marked = marked_lines(&fs::read_to_string(path).unwrap());
        if found == marked && !marked.is_empty() {
            return Ok(());
        }
        Err(format!("{}: the lines {marked:?} are marked, but the errors are {errors:?}", path.display()))
    });
}

pub fn marked_lines(source: &str) -> Vec<u64> {
    Expectation::of(source).unwrap().error_lines.into_iter().map(u64::from).collect()
}

/// The line and the message of each error that `mjc check` finds.
pub fn errors_in(path: &Path) -> Vec<(u64, String)> {
    let checked = mjc(root(), ["check", "--message-format", "json", path.to_str().unwrap()], b"");
    let parse =
        |line| serde_json::from_str::<Value>(line).unwrap_or_else(|_| panic!("{}: {}", path.display(), checked.errors));
    let errors = checked.errors.lines().map(parse).filter(|diagnostic| diagnostic["severity"] == "error");
    errors.map(|error| (error["line"].as_u64().unwrap(), error["message"].as_str().unwrap().to_owned())).collect()
}
