//! `cargo bench`: times the programs in this folder beside their peers, and prints the tables of
//! `spec/performance.md`. Each time is the median wall time of a whole process.

use std::ffi::OsStr;
use std::io::{Error, Result};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;
use std::{fs, iter};

use clap::Parser;

/// The jar would take many minutes on a whole program, so its speed is taken from this many steps.
const JAR_STEPS: u64 = 1_000_000;

#[derive(Parser)]
struct Options {
    /// Only the programs whose name contains this
    #[arg(default_value = "")]
    only: String,
    /// The Utrecht simulator, ssm.jar
    #[arg(long, value_name = "PATH")]
    jar: Option<PathBuf>,
    /// The ssmrs binary
    #[arg(long, value_name = "PATH")]
    ssmrs: Option<PathBuf>,
    /// How often each command runs
    #[arg(long, default_value_t = 3, value_parser = clap::value_parser!(u8).range(1..))]
    runs: u8,
    /// Cargo passes this
    #[arg(long, hide = true)]
    bench: bool,
}

struct Timing {
    seconds: f64,
    output: Vec<u8>,
}

fn main() -> Result<()> {
    let (options, scratch) = (Options::parse(), tempfile::tempdir()?);
    options.compare_machines(scratch.path())?;
    options.compare_with_java(scratch.path())
}

impl Options {
    fn compare_machines(&self, scratch: &Path) -> Result<()> {
        println!(
            "| listing | million instructions | `ssm`, million a second | ssmrs | the jar |\n|---|--:|--:|--:|--:|"
        );
        for file in self.programs("ssm")? {
            let (ours, millions) = self.time_mjc(&file, scratch)?;
            let ssmrs = self.ssmrs.as_ref().map(|ssmrs| self.time(Command::new(ssmrs).arg(&file))).transpose()?;
            let jar = self.jar.as_ref().map(|jar| self.jar_speed(jar, &file)).transpose()?;
            let (speed, ssmrs) = (millions / ours.seconds, ssmrs.map(|ssmrs| millions / ssmrs.seconds));
            println!("| {} | {millions:.0} | {speed:.0} | {} | {} |", stem(&file), cell(ssmrs, 0), cell(jar, 1));
        }
        Ok(())
    }

    /// In millions of instructions a second, without the time that the JVM takes to start.
    fn jar_speed(&self, jar: &Path, file: &Path) -> Result<f64> {
        let seconds = |steps: u64| {
            let mut command = Command::new("java");
            command.arg("-jar").arg(jar).args(["--cli", "--clisteps", &steps.to_string(), "--file"]).arg(file);
            self.time(&mut command).map(|timing| timing.seconds)
        };
        Ok(JAR_STEPS as f64 / 1e6 / (seconds(JAR_STEPS)? - seconds(1)?))
    }

    fn compare_with_java(&self, scratch: &Path) -> Result<()> {
        let files = self.programs("java")?;
        let has_java =
            Command::new("javac").arg("-d").arg(scratch).args(&files).output().is_ok_and(|run| run.status.success());
        println!(
            "\n| program | million instructions | `mjc run -O2`, s | `java -Xint`, s | `java`, s |\n|---|--:|--:|--:|--:|"
        );
        for file in files {
            let (ours, millions) = self.time_mjc(&file, scratch)?;
            let java = |mode: &str| -> Result<f64> {
                let peer = self
                    .time(Command::new("java").args([mode, "-XX:+UseSerialGC", "-cp"]).arg(scratch).arg(stem(&file)))?;
                if peer.output == ours.output {
                    Ok(peer.seconds)
                } else {
                    Err(Error::other(format!("{}: the outputs differ", stem(&file))))
                }
            };
            let [interpreted, compiled] = ["-Xint", "-Xmixed"].map(|mode| has_java.then(|| java(mode)).transpose());
            println!(
                "| {} | {millions:.0} | {:.2} | {} | {} |",
                stem(&file),
                ours.seconds,
                cell(interpreted?, 2),
                cell(compiled?, 2)
            );
        }
        Ok(())
    }

    /// The timing, and how many million instructions ran.
    fn time_mjc(&self, file: &Path, scratch: &Path) -> Result<(Timing, f64)> {
        let statistics = scratch.join("statistics.json");
        let mut command = Command::new(env!("CARGO_BIN_EXE_mjc"));
        let timing = self.time(command.args(["run", "-O2", "--stats-json"]).arg(&statistics).arg(file))?;
        let figures: serde_json::Value = serde_json::from_slice(&fs::read(statistics)?)?;
        Ok((timing, figures["instructions"].as_f64().unwrap_or_default() / 1e6))
    }

    fn time(&self, command: &mut Command) -> Result<Timing> {
        let once = || {
            let start = Instant::now();
            let run = command.stdin(Stdio::null()).output()?;
            let timing = Timing { seconds: start.elapsed().as_secs_f64(), output: run.stdout };
            if run.status.success() { Ok(timing) } else { Err(Error::other(format!("{command:?} failed"))) }
        };
        let mut timings = iter::repeat_with(once).take(self.runs.into()).collect::<Result<Vec<Timing>>>()?;
        timings.sort_by(|one, other| one.seconds.total_cmp(&other.seconds));
        Ok(timings.swap_remove(timings.len() / 2))
    }

    fn programs(&self, extension: &str) -> Result<Vec<PathBuf>> {
        let folder = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("examples/benchmarks"))?;
        let mut files = folder.map(|entry| Ok(entry?.path())).collect::<Result<Vec<PathBuf>>>()?;
        files.retain(|file| file.extension() == Some(OsStr::new(extension)) && stem(file).contains(&self.only));
        files.sort();
        Ok(files)
    }
}

fn stem(file: &Path) -> &str {
    file.file_stem().and_then(OsStr::to_str).unwrap_or_default()
}

/// A peer that is not there leaves its cell empty.
fn cell(figure: Option<f64>, decimals: usize) -> String {
    figure.map(|figure| format!("{figure:.decimals$}")).unwrap_or_default()
}
