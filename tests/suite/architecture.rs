//! Every import of the compiler points the way that the table in `spec/architecture.md` says.

use std::fs;

use crate::common::{files_below, root};

/// What any module may use.
const SHARED: [&str; 2] = ["name", "stack"];

fn quoted(cell: &str) -> Vec<&str> {
    cell.split('`').skip(1).step_by(2).collect()
}

/// The first word of each path that follows `crate::`, in braces too.
fn imported_modules(text: &str) -> Vec<&str> {
    let word = |path: &'_ str| -> usize { path.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(path.len()) };
    let paths = text.split("crate::").skip(1).flat_map(|rest| match rest.strip_prefix('{') {
        Some(list) => list.split('}').next().unwrap().split(',').map(str::trim).collect(),
        None => vec![rest],
    });
    paths.map(|path| &path[..word(path)]).collect()
}

#[test]
fn imports_follow_the_table() {
    let page = fs::read_to_string(root().join("spec/architecture.md")).unwrap();
    let rows = page.lines().map(|line| line.split('|').collect::<Vec<_>>());
    let rows: Vec<_> = rows.filter(|cells| cells.len() == 5 && !cells[3].trim().starts_with("all")).collect();
    let mut checked = 0;
    for cells in &rows {
        for module in quoted(cells[1]) {
            let allowed = [&SHARED[..], &[module], &quoted(cells[3])].concat();
            let files = files_below(&format!("src/{module}"), &["rs"]);
            for file in files.iter().filter(|file| !file.iter().any(|part| part == "tests" || part == "tests.rs")) {
                for import in imported_modules(&fs::read_to_string(file).unwrap()) {
                    assert!(allowed.contains(&import), "{} imports `{import}`", file.display());
                }
            }
            checked += 1;
        }
    }
    assert!(checked >= 8, "the table was not found");
}
