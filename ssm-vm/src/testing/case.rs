//! One case: compile it, run it, and compare what happened with what it expects.

use std::fmt::Write;
use std::panic::{self, AssertUnwindSafe};
use std::path::Path;
use std::sync::Arc;
use std::time::{Duration, Instant};

use similar::TextDiff;

use super::{Counts, Expectation, Mismatch, Refusal, Runner, Verdict, has_extension};
use crate::assembler::assemble;
use crate::check::Checker;
use crate::engine::run_with;
use crate::host::{self, Host, MemoryHost, Stream};
use crate::machine::{Limit, Machine, Stop};
use crate::program::Program;
use crate::run::{describe_stop, exit_code};
use crate::support;

/// After this long, a diff is no longer the shortest.
const DIFF_PATIENCE: Duration = Duration::from_millis(200);

impl Runner<'_> {
    pub fn run_case(&self, path: &Path) -> Verdict {
        let mut counts = None;
        let result = panic::catch_unwind(AssertUnwindSafe(|| self.judge(path, &mut counts)));
        let failure = result.map_or_else(|_| Some(mismatch("internal error", "")), Result::err);
        Verdict { path: path.to_owned(), failure, counts }
    }

    fn judge(&self, path: &Path, counts: &mut Option<Counts>) -> Result<(), Mismatch> {
        let text = support::read_source(path).map_err(|error| mismatch(error.to_string(), ""))?;
        let expected = Expectation::read(path, &text).map_err(|why| mismatch(why, ""))?;
        let program = match self.build(path, text) {
            Ok(_) if !expected.error_lines.is_empty() => {
                return Err(mismatch(format!("compiled, but expects an error on {}", lines(&expected.error_lines)), ""));
            }
            Ok(program) => program,
            Err(refusal) => return judge_refusal(refusal, &expected),
        };
        let mut machine = self.machine(program, &expected)?;
        let mut host = CaseHost { memory: MemoryHost::with_input(&expected.input), started: Instant::now(), runner: self };
        let mut checker = self.check.then(|| Checker::new(&machine));
        let stop = match &mut checker {
            Some(checker) => run_with(&mut machine, &mut host, |machine, host| checker.step(machine, host)),
            None => self.engine.run(&mut machine, &mut host),
        };
        *counts = Some(Counts { instructions: machine.state.instructions, cycles: machine.state.cycles });
        if let Some(warnings @ [_, ..]) = checker.as_ref().map(Checker::warnings) {
            return Err(mismatch("--check found a mistake", support::render(&machine.program.sources, warnings, false)));
        }
        self.judge_run(&machine, &stop, host.memory, &expected)
    }

    fn build(&self, path: &Path, text: String) -> Result<Program, Refusal> {
        let listing = self.compiler.compile(path, text)?;
        let is_listing = has_extension(path, "ssm");
        let name = if is_listing { path.display().to_string() } else { format!("{} (listing)", path.display()) };
        let assembly = assemble(&name, listing);
        if !assembly.has_errors() {
            return Ok(assembly.program);
        }
        Err(match Refusal::from_diagnostics(&assembly.program.sources, &assembly.diagnostics) {
            Refusal::Errors { report, .. } if !is_listing => {
                Refusal::Broken(format!("the compiler's output is not a valid listing\n{report}"))
            }
            refusal => refusal,
        })
    }

    fn machine(&self, program: Program, expected: &Expectation) -> Result<Machine, Mismatch> {
        let mut settings = self.settings.clone();
        settings.limits.output_bytes = settings.limits.output_bytes.saturating_add(expected.output.len() as u64);
        Machine::new(Arc::new(program), settings).map_err(|why| mismatch(why, ""))
    }

    fn judge_run(&self, machine: &Machine, stop: &Stop, host: MemoryHost, expected: &Expectation) -> Result<(), Mismatch> {
        let error_output = host.error_output + &describe_stop(machine, stop, false);
        let (code, differences) = (exit_code(machine, stop), difference(&expected.output, &host.output));
        let missing = expected.error_output.iter().find(|text| !error_output.contains(*text));
        let reason = match (stop, missing) {
            (Stop::Limit(limit), _) => return Err(mismatch(self.limit_reached(*limit), error_output)),
            (Stop::Interrupted, _) if host::is_interrupted() => return Err(mismatch("interrupted", "")),
            (Stop::Interrupted, _) => format!("still running after {} s (--timeout)", self.timeout.as_secs()),
            (Stop::Fault(_), _) if code != expected.exit_code => stop.to_string(),
            _ if code != expected.exit_code => format!("exit code {code}, expected {}", expected.exit_code),
            _ if differences.is_some() && !expected.is_stated => "output, but no `expect:` comment or .out file".into(),
            _ if differences.is_some() => "wrong output".into(),
            (_, Some(text)) => format!("standard error lacks {text:?}"),
            _ => return Ok(()),
        };
        Err(mismatch(reason, error_output + &differences.unwrap_or_default()))
    }

    fn limit_reached(&self, limit: Limit) -> String {
        let limits = self.settings.limits;
        match limit {
            Limit::Output => format!("output limit of {} bytes reached (--max-output)", limits.output_bytes),
            Limit::Cycles => format!("cycle limit of {} reached (--max-cycles)", limits.cycles),
            Limit::Instructions => format!("instruction limit of {} reached", limits.instructions),
        }
    }
}

fn judge_refusal(refusal: Refusal, expected: &Expectation) -> Result<(), Mismatch> {
    let (report, found) = match refusal {
        Refusal::Errors { report, .. } if expected.error_lines.is_empty() => return Err(mismatch("has errors", report)),
        Refusal::Errors { report, lines } => (report, lines),
        Refusal::Broken(text) => {
            let (reason, details) = text.split_once('\n').unwrap_or((&text, ""));
            return Err(mismatch(reason, details));
        }
    };
    if let Some(mut found) = found {
        found.sort_unstable();
        found.dedup();
        if found != expected.error_lines {
            return Err(mismatch(format!("errors on {}, expected {}", lines(&found), lines(&expected.error_lines)), report));
        }
    }
    match expected.error_output.iter().find(|text| !report.contains(*text)) {
        Some(text) => Err(mismatch(format!("the messages lack {text:?}"), report)),
        None => Ok(()),
    }
}

fn mismatch(reason: impl Into<String>, details: impl Into<String>) -> Mismatch {
    Mismatch { reason: reason.into(), details: details.into() }
}

fn lines(numbers: &[u32]) -> String {
    let list: Vec<String> = numbers.iter().map(u32::to_string).collect();
    format!("line{} {}", if list.len() == 1 { "" } else { "s" }, list.join(", "))
}

/// A unified diff, unless the two differ only in how their lines end or in having a final newline.
fn difference(expected: &str, actual: &str) -> Option<String> {
    let actual = actual.replace("\r\n", "\n").replace('\r', "\n");
    let (expected, actual): (Vec<&str>, Vec<&str>) = (expected.lines().collect(), actual.lines().collect());
    if expected == actual {
        return None;
    }
    let diff = TextDiff::configure().timeout(DIFF_PATIENCE).diff_slices(&expected, &actual);
    let mut text = String::from("--- expected\n+++ printed\n");
    for hunk in diff.unified_diff().context_radius(2).iter_hunks() {
        let _ = writeln!(text, "{}", hunk.header());
        for change in hunk.iter_changes() {
            let (line, visible) = (change.value(), change.value().trim_end_matches(' '));
            let _ = writeln!(text, "{}{visible}{}", change.tag(), "·".repeat(line.len() - visible.len()));
        }
    }
    Some(text)
}

/// Memory for input and output, no files, and a deadline.
struct CaseHost<'a> {
    memory: MemoryHost,
    started: Instant,
    runner: &'a Runner<'a>,
}

impl Host for CaseHost<'_> {
    fn write(&mut self, stream: Stream, text: &str) -> Result<(), Stop> {
        self.memory.write(stream, text)
    }

    fn read_byte(&mut self) -> Result<Option<u8>, Stop> {
        self.memory.read_byte()
    }

    fn available(&self) -> usize {
        self.memory.available()
    }

    fn is_interrupted(&mut self) -> bool {
        host::is_interrupted() || self.started.elapsed() > self.runner.timeout
    }
}
