//! `ssm test` and `mjc test`: finds the cases, runs them and reports.

use std::io;

use super::external::ExternalCompiler;
use super::formats::{ResultFiles, Results};
use super::{Compiler, TestOptions, Verdict, discover, grading, parallel, summary};
use crate::host;
use crate::run::{EXIT_INPUT_ERRORS, EXIT_INTERRUPTED, Failure};
use crate::support;

/// Runs the tests with `compiler`, unless the options name another, and gives the exit code.
pub fn run_tests(options: &TestOptions, compiler: &dyn Compiler) -> Result<u8, Failure> {
    let has_all_passed = match &options.grading.submissions {
        Some(folder) => grading::grade_class(options, compiler, folder)?,
        None => run_cases(options, compiler)?,
    };
    Ok(if has_all_passed { 0 } else { EXIT_INPUT_ERRORS })
}

fn run_cases(options: &TestOptions, compiler: &dyn Compiler) -> Result<bool, Failure> {
    let external = options.compiler.clone().map(|command| ExternalCompiler { command, timeout: options.run_timeout() });
    let runner = options.runner(external.as_ref().map_or(compiler, |external| external))?;
    let cases = discover::cases(&options.paths, |files| runner.compiler.select(files))?;
    let result_files = ResultFiles::checked(options, cases.iter())?;

    host::catch_interrupts();
    let verdicts = parallel::map(&cases, runner.jobs, |case| runner.run_case(case), |verdict| !verdict.has_passed());
    support::write_stdout(&summary::text(&verdicts, support::use_color(&io::stdout())))?;
    if host::is_interrupted() {
        let message = format!("interrupted after {} of {} cases", verdicts.len(), cases.len());
        return Err(Failure::new(&message, EXIT_INTERRUPTED));
    }
    result_files.write(Results::Cases(&verdicts))?;
    Ok(verdicts.iter().all(Verdict::has_passed))
}
