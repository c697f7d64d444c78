//! One case: compile it, run it, and compare what happened with what it expects.

use std::panic::{self, AssertUnwindSafe};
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
use super::{Counts, Expectation, Mismatch, Outcome, Refusal, Runner, Verdict, has_extension};
use crate::host;
use crate::support;

impl Runner<'_> {
    pub fn run_case(&self, path: &Path) -> Verdict {
        let mut counts = None;
        let result = panic::catch_unwind(AssertUnwindSafe(|| self.judge(path, &mut counts)));
        let failure = result.map_or_else(|_| Some(Mismatch::new("internal error", "")), Result::err);
        Verdict { path: path.to_owned(), failure, counts }
    }

    fn judge(&self, path: &Path, counts: &mut Option<Counts>) -> Result<(), Mismatch> {
        let text = support::read_source(path).map_err(|error| Mismatch::new(error.to_string(), ""))?;
        let expected = Expectation::read(path, &text).map_err(|why| Mismatch::new(why, ""))?;
        let program = match self.build(path, text) {
            Ok(_) if !expected.error_lines.is_empty() => {
                return Err(Mismatch::new(
                    format!("compiled, but expects an error on {}", lines(&expected.error_lines)),
                    "",
                ));
            }
            Ok(program) => program,
            Err(refusal) => return judge_refusal(refusal, &expected),
        };
        self.run_program(program, &expected, counts)
    }

    /// Runs a listing that is no file, such as a generated one.
    pub fn run_listing(&self, listing: String, expected: &Expectation) -> Result<(), Mismatch> {
        match self.build(Path::new("listing.ssm"), listing) {
            Ok(program) => self.run_program(program, expected, &mut None),
            Err(refusal) => judge_refusal(refusal, expected),
        }
    }

    fn run_program(
        &self,
        program: Program,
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
            return Err(Mismatch::new(
                "--check found a mistake",
                ssm_source::render(&machine.program.sources, warnings, false),
            ));
        }
        self.judge_run(&machine, &stop, host.memory, expected)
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
        Machine::new(Arc::new(program), settings).map_err(|why| Mismatch::new(why, ""))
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
        let reason = match stop {
            Stop::Limit(limit) => self.limit_reached(*limit),
            Stop::Interrupted if host::is_interrupted() => return Err(Mismatch::new("interrupted", "")),
            Stop::Interrupted => format!("still running after {} s (--timeout)", self.timeout.as_secs()),
            Stop::Fault(_) if outcome.exit_code != i32::from(expected.exit_code) => stop.to_string(),
            _ => return expected.check(&outcome),
        };
        Err(Mismatch::new(reason, outcome.errors))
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
        Refusal::Errors { report, .. } if expected.error_lines.is_empty() => {
            return Err(Mismatch::new("has errors", report));
        }
        Refusal::Errors { report, lines } => (report, lines),
        Refusal::Broken(text) => {
            let (reason, details) = text.split_once('\n').unwrap_or((&text, ""));
            return Err(Mismatch::new(reason, details));
        }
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
        Some(text) => Err(Mismatch::new(format!("the messages lack {text:?}"), report)),
        None => Ok(()),
    }
}

fn lines(numbers: &[u32]) -> String {
    let list: Vec<String> = numbers.iter().map(u32::to_string).collect();
    format!("line{} {}", if list.len() == 1 { "" } else { "s" }, list.join(", "))
}
