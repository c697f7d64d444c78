//! Tries every submission on every case.
//!
//! Students are graded in parallel, and one student's cases in turn: a compiler may keep scratch files in its folder.

use std::time::Duration;

use super::ration::{Allowance, Ration};
use super::submissions::Submission;
use super::work::Work;
use super::{Case, Grade};
use crate::host;
use crate::run::Failure;
use crate::testing::verdict::contained;
use crate::testing::{Compiler, Kind, Mismatch, Runner, TestOptions, Verdict, parallel};

const DEFAULT_COMPILE_SECONDS: u64 = 20;
/// A build may take this many times as long as a run.
const BUILD_TIMEOUTS: u32 = 10;

pub(super) struct Grader<'a> {
    runner: Runner<'a>,
    ration: Ration,
    /// If the submissions are compilers, the command that runs one.
    compiler_command: Option<&'a str>,
    build: Option<(&'a str, Duration)>,
}

/// A student after the first round.
struct Started {
    grade: Grade,
    /// Kept if cases are still waiting.
    work: Option<Work>,
}

impl<'a> Grader<'a> {
    pub fn new(options: &'a TestOptions, compiler: &'a dyn Compiler) -> Result<Grader<'a>, Failure> {
        let runner = options.runner(compiler)?;
        let compile_time = Duration::from_secs(options.timeout.unwrap_or(DEFAULT_COMPILE_SECONDS));
        let ration = Ration {
            full: Allowance { cycles: runner.settings.limits.cycles, compile_time },
            lowers_cycles: options.machine.max_cycles.is_none(),
            lowers_compile_time: options.timeout.is_none(),
        };
        let build_time = options.grading.build_timeout.map(Duration::from_secs);
        let build_time = build_time.unwrap_or(runner.timeout.saturating_mul(BUILD_TIMEOUTS));
        let build = options.grading.build.as_deref().map(|command| (command, build_time));
        Ok(Grader { runner, ration, compiler_command: options.compiler.as_deref(), build })
    }

    /// After Ctrl-C, the grades are incomplete.
    pub fn grade_all(&self, submissions: &[Submission], cases: &[Case]) -> Vec<Grade> {
        let jobs = self.runner.jobs;
        let start = |submission: &Submission| self.start(submission, cases);
        let students = parallel::map(submissions, jobs, start, |student| student.grade.failed() > 0);

        let class: Vec<&Grade> = students.iter().map(|student| &student.grade).collect();
        let finish = |student: &Started| self.finish(student, cases, &class);
        let rests = parallel::map(&students, jobs, finish, |rest| !rest.iter().all(Verdict::has_passed));

        let complete = |(Started { mut grade, .. }, rest): (Started, Vec<Verdict>)| {
            grade.verdicts.extend(rest);
            fail_blind_refusals(&mut grade.verdicts);
            grade
        };
        students.into_iter().zip(rests).map(complete).collect()
    }

    /// Runs cases under the full limits, until the student's ration is used up.
    fn start(&self, submission: &Submission, cases: &[Case]) -> Started {
        let mut grade = Grade { submission: submission.clone(), problem: None, verdicts: Vec::new() };
        let work = match contained(|| self.prepare(submission)) {
            Ok(work) => work,
            Err(problem) => {
                let failed = |case: &Case| Verdict::not_run(&case.path, problem.clone());
                grade.verdicts.extend(cases.iter().map(failed));
                return Started { grade: Grade { problem: Some(problem), ..grade }, work: None };
            }
        };
        for case in cases {
            if self.ration.is_used_up(&grade.verdicts) || host::is_interrupted() {
                return Started { grade, work: Some(work) };
            }
            grade.verdicts.push(self.run(&work, case, self.ration.full));
        }
        Started { grade, work: None }
    }

    /// The verdicts of the cases that had to wait.
    fn finish(&self, student: &Started, cases: &[Case], class: &[&Grade]) -> Vec<Verdict> {
        let Started { grade: Grade { verdicts, .. }, work: Some(work) } = student else { return Vec::new() };
        let waiting = class.iter().map(|grade| cases.len() - grade.verdicts.len()).sum();
        let run = |index: usize| self.run(work, &cases[index], self.ration.lowered(verdicts, index, class, waiting));
        (verdicts.len()..cases.len()).take_while(|_| !host::is_interrupted()).map(run).collect()
    }

    fn prepare(&self, submission: &Submission) -> Result<Work, Mismatch> {
        match self.compiler_command {
            Some(command) => Work::compiler(&submission.path, command, self.build),
            None => Work::program(&submission.path, self.runner.compiler, self.ration.full.compile_time),
        }
    }

    fn run(&self, work: &Work, case: &Case, allowance: Allowance) -> Verdict {
        let mut runner = self.runner.clone();
        runner.settings.limits.cycles = allowance.cycles;
        let mut verdict = Verdict::of(&case.path, |counts| {
            runner.judge(work.program_for(&case.path, allowance.compile_time), &case.expectation, counts)
        });
        if let Some(failure @ Mismatch { kind: Kind::Limit, .. }) = &mut verdict.failure
            && allowance != self.ration.full
        {
            failure.reason.push_str("; the limits were lowered after earlier cases had run too long");
        }
        verdict
    }
}

/// A compiler that has compiled nothing would refuse anything, so it has not found the errors that cases expect.
fn fail_blind_refusals(verdicts: &mut [Verdict]) {
    if verdicts.iter().all(|verdict| verdict.counts.is_none()) {
        for verdict in verdicts {
            let reason = "the compiler compiled no valid case, so its refusal of this one does not count";
            verdict.failure.get_or_insert_with(|| Mismatch::new(reason, ""));
        }
    }
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;
    use crate::testing::{Expectation, Listings};

    const FULL: u64 = 100_000;
    /// Counts its input down to zero, so a negative one takes very long.
    const FRAGILE: &str = "trap 10\nloop: ldc 1\nsub\nlds 0\nbrt loop";
    const ROBUST: &str = "trap 10\nloop: ldc 1\nsub\nlds 0\nldc 0\ngt\nbrt loop";

    fn grades(listings: &[&str], inputs: &[i32], lowers_cycles: bool) -> Vec<Grade> {
        let folder = tempfile::tempdir().unwrap();
        let submit = |(index, listing): (usize, &&str)| {
            let path = folder.path().join(format!("{index}.ssm"));
            fs::write(&path, listing).unwrap();
            Submission { name: index.to_string(), path }
        };
        let case = |input: &i32| {
            let expectation = Expectation { input: format!("{input}\n"), ..Expectation::default() };
            Case { name: input.to_string(), path: "case.out".into(), expectation, weight: 1.0 }
        };
        let full = Allowance { cycles: FULL, compile_time: Duration::MAX };
        let ration = Ration { full, lowers_cycles, lowers_compile_time: false };
        let grader = Grader { runner: Runner::new(&Listings), ration, compiler_command: None, build: None };
        let submissions: Vec<Submission> = listings.iter().enumerate().map(submit).collect();
        grader.grade_all(&submissions, &inputs.iter().map(case).collect::<Vec<Case>>())
    }

    fn all_cycles(grades: &[Grade]) -> u64 {
        grades.iter().flat_map(|grade| &grade.verdicts).filter_map(Verdict::cycles).sum()
    }

    #[test]
    fn endless_programs_cost_little_more_than_one_limit_each() {
        assert!(all_cycles(&grades(&[FRAGILE; 10], &[-1; 20], true)) <= (10 + 20) * FULL);
        assert!(all_cycles(&grades(&[FRAGILE], &[-1; 30], false)) > 29 * FULL);
    }

    #[test]
    fn a_program_that_is_endless_once_still_passes_a_heavy_case() {
        let inputs = [[-1].as_slice(), &[1; 18], &[10_000]].concat();
        let crowd = grades(&[[FRAGILE; 10].as_slice(), &[ROBUST]].concat(), &inputs, true);
        let alone = grades(&[FRAGILE], &inputs, true);
        assert_eq!([&crowd[0], &crowd[10], &alone[0]].map(Grade::passed), [19, 20, 19]);
    }
}
