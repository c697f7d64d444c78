//! Holds the tests themselves to Java: `cargo test --test suite jdk -- --ignored`, with `java` 17 on the path. Those with a
//! line `// java 25` need a JDK 25, and are skipped with a note if there is none.
//!
//! Each test compiles and runs all its programs in one JVM of each release, through `tests/jdk/RunPrograms.java`.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::Command;

use ssm_tools::testing::Expectation;

use crate::common::{Folder, Outcome, check_all, files_below, keep, needs_java_25, root};
use crate::errors::{errors_in, marked_lines};
use crate::generated::{check_patterns, check_seeds, seeds};
use crate::{generator, java_25, mutants};

struct Case {
    path: PathBuf,
    source: String,
}

#[derive(Clone, Copy, PartialEq)]
enum Work {
    Compile,
    Run,
}

enum Verdict {
    Accepted,
    /// `javac` 17 dies on some switch expressions that hold a `try`.
    CompilerCrashed,
    Ran(Outcome),
    /// The line and the message of each error.
    Refused(Vec<(u64, String)>),
}

impl Verdict {
    fn outcome(&self) -> Result<&Outcome, String> {
        match self {
            Verdict::Ran(outcome) => Ok(outcome),
            Verdict::Accepted => Err("it was not run".to_owned()),
            Verdict::CompilerCrashed => Err("javac crashes on it".to_owned()),
            Verdict::Refused(errors) => Err(format!("javac refuses it: {errors:?}")),
        }
    }
}

#[test]
#[ignore = "needs a JDK"]
fn java_does_what_the_comments_say() {
    check_all(&judge(java_cases("tests/programs"), Work::Run), |(case, verdict)| {
        let expectation = Expectation::of(&case.source)?;
        let checked = verdict.outcome().and_then(|outcome| expectation.check(outcome).map_err(|why| why.to_string()));
        checked.map_err(|why| format!("{}: {why}", case.path.display()))
    });
}

#[test]
#[ignore = "needs a JDK"]
fn javac_refuses_the_marked_lines() {
    let mut cases = java_cases("tests/errors");
    cases.retain(|case| !errors_in(&case.path).iter().any(|(_, message)| message.contains("not supported")));
    check_all(&judge(cases, Work::Compile), |(case, verdict)| {
        let errors = if let Verdict::Refused(errors) = verdict { &errors[..] } else { &[] };
        let mut found: Vec<u64> = errors.iter().map(|&(line, _)| line).collect();
        found.sort_unstable();
        found.dedup();
        let marked = marked_lines(&case.source);
        if found == marked {
            Ok(())
        } else {
            Err(format!("{}: {marked:?} are marked, but javac says {errors:?}", case.path.display()))
        }
    });
}

#[test]
#[ignore = "needs a JDK"]
fn generated_programs_print_what_java_prints() {
    let seeds = seeds(0..20);
    let case = |&seed: &u64| Case { path: PathBuf::from("Generated.java"), source: generator::program(seed) };
    let mut judged: Vec<_> = judge(seeds.iter().map(case).collect(), Work::Run).into_iter().zip(seeds).collect();
    let generated = judged.len();
    judged.retain(|((_, verdict), _)| !matches!(verdict, Verdict::CompilerCrashed));
    assert!(judged.len() * 4 >= generated * 3, "javac compiled only {} of {generated} programs", judged.len());
    let outputs = judged.iter().map(|((_, verdict), seed)| {
        (*seed, Some(verdict.outcome().unwrap_or_else(|why| panic!("seed {seed}: {why}")).output.as_str()))
    });
    check_seeds(&outputs.collect::<Vec<_>>());
}

#[test]
#[ignore = "needs a JDK"]
fn mutants_get_the_verdict_of_javac() {
    let (originals, seeds) = (mutants::originals(), seeds(0..300));
    let case =
        |&seed: &u64| Case { path: format!("Mutant{seed}.java").into(), source: mutants::mutant(&originals, seed) };
    check_all(&judge(seeds.iter().map(case).collect(), Work::Compile), |(case, verdict)| {
        let folder = Folder::with(&[("Mutant.java", &case.source)]);
        let checked = folder.mjc("check --dialect java --release 17 Mutant.java");
        let refusal = verdict.outcome().err().filter(|_| matches!(verdict, Verdict::Refused(_)));
        if checked.exit_code == i32::from(refusal.is_some()) || checked.errors.contains("not supported") {
            return Ok(());
        }
        let theirs = refusal.unwrap_or_else(|| "javac accepts it".to_owned());
        Err(format!("{}: {theirs}\n{}", keep(&case.path.to_string_lossy(), &case.source), checked.errors))
    });
}

#[test]
#[ignore = "needs a JDK"]
fn pattern_switches_print_what_java_prints() {
    let seeds = seeds(0..6);
    let case = |&seed: &u64| Case { path: "Patterns.java".into(), source: generator::patterns::program(seed) };
    let judged: Vec<_> = judge(seeds.iter().map(case).collect(), Work::Run).into_iter().zip(seeds).collect();
    check_all(&judged, |((_, verdict), seed)| {
        check_patterns(*seed, Some(&verdict.outcome().map_err(|why| format!("seed {seed}: {why}"))?.output))
    });
}

#[test]
#[ignore = "needs a JDK"]
fn corners_get_the_verdict_and_the_output_of_java() {
    let case = |seed: u64| Case {
        path: format!("Corner{seed}.java").into(),
        source: format!("// java 25\n{}", generator::corners::program(seed)),
    };
    check_all(&judge(seeds(0..240).into_iter().map(case).collect(), Work::Run), |(case, verdict)| {
        let ours = Folder::with(&[("Corner.java", &case.source)]).mjc("run Corner.java");
        match verdict {
            Verdict::Ran(theirs) if (ours.exit_code, &ours.output) == (theirs.exit_code, &theirs.output) => Ok(()),
            Verdict::Refused(_) if ours.exit_code == 1 && ours.errors.contains(": error: ") => Ok(()),
            _ => {
                let theirs = verdict.outcome().map_or_else(|why| why, |theirs| theirs.output.clone());
                Err(format!(
                    "{}: {theirs}\nours: {}{}",
                    keep(&case.path.to_string_lossy(), &case.source),
                    ours.output,
                    ours.errors
                ))
            }
        }
    });
}

#[test]
#[ignore = "needs a JDK"]
fn javac_25_judges_the_new_forms_alike() {
    let programs = java_25::programs();
    let cases = programs
        .iter()
        .map(|program| Case { path: "Main.java".into(), source: format!("// java 25\n{}", program.source) });
    let judged: Vec<_> = judge(cases.collect(), Work::Compile).into_iter().zip(&programs).collect();
    check_all(&judged, |((_, verdict), program)| match verdict {
        Verdict::Refused(_) if !program.is_valid => Ok(()),
        Verdict::Accepted if program.is_valid => Ok(()),
        Verdict::Refused(errors) => Err(format!("javac refuses {}: {errors:?}", program.line)),
        _ => Err(format!("javac accepts {}", program.line)),
    });
}

/// Not those in the lab dialect, nor those that say `// not java:` and why.
fn java_cases(folder: &str) -> Vec<Case> {
    let cases = files_below(folder, &["java"])
        .into_iter()
        .map(|path| Case { source: fs::read_to_string(&path).unwrap(), path });
    let is_lab = |source: &str| source.contains(" void main()") && !needs_java_25(source);
    cases.filter(|case| !is_lab(&case.source) && !case.source.contains("// not java:")).collect()
}

fn judge(cases: Vec<Case>, work: Work) -> Vec<(Case, Verdict)> {
    let (newer, older): (Vec<_>, Vec<_>) = cases.into_iter().partition(|case| needs_java_25(&case.source));
    let mut judged = judge_by(Path::new("java"), older, work);
    match find_java_25() {
        Some(java) => judged.extend(judge_by(&java, newer, work)),
        None if newer.is_empty() => {}
        // Past the harness, which would swallow what a passing test prints.
        None => {
            let note = format!("skipped {} programs: there is no JDK 25; set JAVA_25_HOME\n", newer.len());
            io::stderr().write_all(note.as_bytes()).unwrap();
        }
    }
    judged
}

fn find_java_25() -> Option<PathBuf> {
    let installed = fs::read_dir("/usr/lib/jvm").into_iter().flatten().flatten().map(|entry| entry.path());
    let is_25 =
        |home: &PathBuf| fs::read_to_string(home.join("release")).is_ok_and(|text| text.contains("JAVA_VERSION=\"25"));
    std::env::var_os("JAVA_25_HOME")
        .map(PathBuf::from)
        .into_iter()
        .chain(installed)
        .find(is_25)
        .map(|home| home.join("bin/java"))
}

fn judge_by(java: &Path, cases: Vec<Case>, work: Work) -> Vec<(Case, Verdict)> {
    if cases.is_empty() {
        return Vec::new();
    }
    let folder = Folder::with(&[]);
    for (index, case) in cases.iter().enumerate() {
        folder.write(&format!("{index}/{}", case.path.file_name().unwrap().display()), case.source.as_bytes());
        if work == Work::Run {
            folder.write(&format!("{index}/input"), Expectation::of(&case.source).unwrap().input.as_bytes());
        }
    }
    let options =
        ["-Dfile.encoding=UTF-8", "-Duser.language=en", "-Duser.country=US", "-XX:-OmitStackTraceInFastThrow"];
    let mut java = Command::new(java);
    java.args(options).args(["-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-Xmx512m"]);
    let ended =
        java.arg(root().join("tests/jdk/RunPrograms.java")).arg(folder.path()).output().expect("java is on the path");
    assert!(ended.status.success(), "{}", String::from_utf8_lossy(&ended.stderr));
    cases.into_iter().enumerate().map(|(index, case)| (case, verdict(&folder, index, work))).collect()
}

fn verdict(folder: &Folder, index: usize, work: Work) -> Verdict {
    let read = |name: &str| folder.read(&format!("{index}/{name}"));
    let refusals = read("refusals");
    if refusals.is_empty() && work == Work::Compile {
        return Verdict::Accepted;
    } else if refusals.is_empty() && !folder.path().join(format!("{index}/exit")).exists() {
        return Verdict::CompilerCrashed;
    } else if refusals.is_empty() {
        return Verdict::Ran(Outcome {
            output: read("output"),
            errors: read("errors"),
            exit_code: read("exit").parse().unwrap(),
        });
    }
    let errors = refusals.lines().filter_map(|line| line.split_once(' '));
    Verdict::Refused(errors.map(|(line, message)| (line.parse().unwrap_or(0), message.to_owned())).collect())
}
