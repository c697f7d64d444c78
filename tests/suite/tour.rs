//! Holds `spec/tour.md` to the source and to the compiler. In its blocks, `...` stands for lines that are left out.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::common::{assert_excerpt, mjc, root};

fn page() -> String {
    fs::read_to_string(root().join("spec/tour.md")).unwrap()
}

fn blocks(language: &str) -> Vec<String> {
    let (page, heading) = (page(), format!("{language}\n"));
    let blocks = page.split("```").skip(1).step_by(2).filter_map(|block| block.strip_prefix(&heading));
    let blocks: Vec<String> = blocks.map(str::to_owned).collect();
    assert!(!blocks.is_empty(), "no {language} block");
    blocks
}

/// The tour leaves out the indentation.
fn assert_shown(excerpt: &str, whole: &str) {
    let unindented = |text: &str| text.lines().map(|line| line.trim().to_owned() + "\n").collect::<String>();
    assert_excerpt(&unindented(excerpt), &unindented(whole));
}

#[test]
fn each_command_prints_what_the_tour_shows() {
    for block in blocks("console") {
        let (command, shown) = block.split_once('\n').unwrap();
        let outcome = mjc(root(), command.strip_prefix("$ mjc ").unwrap().split(' '), b"");
        assert_shown(shown, &(outcome.output + &outcome.errors));
    }
}

#[test]
fn each_excerpt_stands_in_its_file() {
    for block in blocks("rust") {
        let (path, shown) = block.strip_prefix("// ").unwrap().split_once('\n').unwrap();
        assert_shown(shown, &fs::read_to_string(root().join(path)).unwrap());
    }
    for path in page().split('`').filter(|text| text.starts_with("src/")) {
        assert!(root().join(path).exists(), "{path}");
    }
}

/// Gives `write` each file that the solution changes. A part of the diff is placed by its one unchanged line.
fn apply_solution(folder: &Path, write: impl Fn(&Path, String)) {
    for part in blocks("diff").concat().split("--- ").skip(1) {
        let (path, lines) = part.split_once('\n').unwrap();
        let text = fs::read_to_string(folder.join(path)).unwrap();
        let old = lines.lines().find_map(|line| line.strip_prefix(' ')).unwrap().to_owned() + "\n";
        let new: String = lines.split_inclusive('\n').map(|line| &line[1..]).collect();
        assert_eq!(text.matches(&old).count(), 1, "{path}: {old}");
        write(&folder.join(path), text.replace(&old, &new));
    }
}

#[test]
fn the_new_statement_still_fits_the_source() {
    apply_solution(root(), |path, text| assert!(text.contains("Repeat") || text.contains("repeat"), "{path:?}"));
}

#[test]
#[ignore = "builds the compiler a second time"]
fn the_new_statement_compiles_and_runs() {
    let copy = Path::new(env!("CARGO_TARGET_TMPDIR")).join("tour");
    let sources = ["src", "ssm-vm", "examples"].map(|folder| ssm_tools::testing::files_below(&root().join(folder)));
    let manifests = ["Cargo.toml", "Cargo.lock", "README.md"].map(|name| root().join(name));
    for file in sources.into_iter().flat_map(Result::unwrap).chain(manifests) {
        let destination = copy.join(file.strip_prefix(root()).unwrap());
        fs::create_dir_all(destination.parent().unwrap()).unwrap();
        fs::copy(file, destination).unwrap();
    }
    apply_solution(&copy, |path, text| fs::write(path, text).unwrap());
    fs::write(copy.join("Count.cs"), &blocks("java")[0]).unwrap();
    let ran = Command::new(env!("CARGO"))
        .args(["run", "--quiet", "--target-dir", "target", "--config", "profile.dev.package.ssm-machine.opt-level=0"])
        .args(["--config", "profile.dev.incremental=false", "--", "run", "Count.cs"])
        .current_dir(&copy)
        .output()
        .unwrap();
    assert_eq!(String::from_utf8_lossy(&ran.stdout), "3\n", "{}", String::from_utf8_lossy(&ran.stderr));
}
