//! One case: compile it, run it, and compare what happened with what it expects.

use std::path::Path;
use std::sync::Arc;

use ssm_assembly::assembler::assemble;
use ssm_assembly::program::Program;
use ssm_inspect::check::Checker;
use ssm_inspect::ending::{describe_stop, exit_code};
use ssm_machine::engine::run_with;
use ssm_machine::host::MemoryHost;
use ssm_machine::{Limit, Machine, Stop};

use super::case_host::CaseHost;
use super::{Counts, Expectation, Kind, Mismatch, Outcome, Refusal, Runner, Verdict, has_extension};
use crate::host;

impl Runner<'_> {
    pub fn run_case(&self, path: &Path) -> Verdict {
        Verdict::of(path, |counts| {
            let text = self.compiler.reader().source(path).map_err(|error| Mismatch::new(error.to_string(), ""))?;
            let expected = Expectation::read(path, &text).map_err(|why| Mismatch::new(why, ""))?;
            self.judge(self.build(path, text), &expected, counts)
        })
    }

    /// Runs a listing that is no file, such as a generated one.
    pub fn run_listing(&self, listing: String, expected: &Expectation) -> Result<(), Mismatch> {
        self.judge(self.build(Path::new("listing.ssm"), listing), expected, &mut None)
    }

    /// Judges what the compiler made of a case. `counts` is set if that runs.
    pub(super) fn judge(
        &self,
        built: Result<Arc<Program>, Refusal>,
        expected: &Expectation,
        counts: &mut Option<Counts>,
    ) -> Result<(), Mismatch> {
        match built {
            Ok(program) if expected.error_lines.is_empty() => self.run_program(program, expected, counts),
            Ok(_) => {
                let reason = format!("compiled, but expects an error on {}", lines(&expected.error_lines));
                Err(Mismatch::new(reason, "").of_kind(Kind::Wrong))
            }
            Err(refusal) => judge_refusal(refusal, expected),
        }
    }

    fn run_program(
        &self,
        program: Arc<Program>,
        expected: &Expectation,
        counts: &mut Option<Counts>,
    ) -> Result<(), Mismatch> {
        let mut machine = self.machine(program, expected)?;
        let mut host = CaseHost::new(expected, self.timeout).map_err(|why| Mismatch::new(why, ""))?;
        let mut checker = self.check.then(|| Checker::new(&machine));
        let stop = match &mut checker {
            Some(checker) => run_with(&mut machine, &mut host, |machine, host| checker.step(machine, host)),
            None => self.engine.run(&mut machine, &mut host),
        };
        *counts = Some(Counts { instructions: machine.state.instructions, cycles: machine.state.cycles });
        if let Some(warnings @ [_, ..]) = checker.as_ref().map(Checker::warnings) {
            let report = ssm_source::render(&machine.program.sources, warnings, false);
            return Err(Mismatch::new("--check found a mistake", report).of_kind(Kind::Wrong));
        }
        self.judge_run(&machine, &stop, host.memory, expected)
    }

    fn build(&self, path: &Path, text: String) -> Result<Arc<Program>, Refusal> {
        let (name, listing) = (path.display().to_string(), self.compiler.compile(path, text)?);
        if has_extension(path, "ssm") { assemble_written(&name, listing) } else { assemble_compiled(&name, listing) }
    }

    fn machine(&self, program: Arc<Program>, expected: &Expectation) -> Result<Machine, Mismatch> {
        let mut settings = self.settings.clone();
        settings.arguments.clone_from(&expected.arguments);
        settings.limits.output_bytes = settings.limits.output_bytes.saturating_add(expected.output.len() as u64);
        Machine::new(program, settings).map_err(|why| Mismatch::new(why, ""))
    }

    fn judge_run(
        &self,
        machine: &Machine,
        stop: &Stop,
        host: MemoryHost,
        expected: &Expectation,
    ) -> Result<(), Mismatch> {
        let errors = host.error_output + &describe_stop(machine, stop, false);
        let outcome = Outcome { output: host.output, errors, exit_code: exit_code(machine, stop).into() };
        let (kind, reason) = match stop {
            Stop::Limit(limit) => (Kind::Limit, self.limit_reached(*limit)),
            Stop::Interrupted if host::is_interrupted() => return Err(Mismatch::new("interrupted", "")),
            Stop::Interrupted => (Kind::Limit, format!("still running after {} s (--timeout)", self.timeout.as_secs())),
            Stop::Fault(_) if outcome.exit_code != i32::from(expected.exit_code) => (Kind::Crash, stop.to_string()),
            _ => return self.comparison.check(expected, &outcome),
        };
        Err(Mismatch::new(reason, self.comparison.describe_unfinished(expected, &outcome)).of_kind(kind))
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

/// Assembles a listing that somebody wrote, so that a mistake in it is an error like any compiler's.
pub(super) fn assemble_written(name: &str, listing: String) -> Result<Arc<Program>, Refusal> {
    let assembly = assemble(name, listing);
    if assembly.has_errors() {
        return Err(Refusal::from_diagnostics(&assembly.program.sources, &assembly.diagnostics));
    }
    Ok(Arc::new(assembly.program))
}

/// Assembles what a compiler made of `source`, so that a mistake in it is that compiler's.
pub(super) fn assemble_compiled(source: &str, listing: String) -> Result<Arc<Program>, Refusal> {
    assemble_written(&format!("{source} (listing)"), listing).map_err(|refusal| match refusal {
        Refusal::Errors { report, .. } => {
            Refusal::Broken(format!("the compiler's output is not a valid listing\n{report}"))
        }
        refusal => refusal,
    })
}

fn judge_refusal(refusal: Refusal, expected: &Expectation) -> Result<(), Mismatch> {
    let (report, found) = match refusal {
        Refusal::Errors { report, lines } if !expected.error_lines.is_empty() => (report, lines),
        unexpected => return Err(unexpected.into()),
    };
    if let Some(mut found) = found {
        found.sort_unstable();
        found.dedup();
        if found != expected.error_lines {
            return Err(Mismatch::new(
                format!("errors on {}, expected {}", lines(&found), lines(&expected.error_lines)),
                report,
            ));
        }
    }
    match expected.error_output.iter().find(|text| !report.contains(*text)) {
        Some(text) => Err(Mismatch::new(format!("the messages lack {text:?}"), report).of_kind(Kind::Wrong)),
        None => Ok(()),
    }
}

fn lines(numbers: &[u32]) -> String {
    let list: Vec<String> = numbers.iter().map(u32::to_string).collect();
    format!("line{} {}", if list.len() == 1 { "" } else { "s" }, list.join(", "))
}
