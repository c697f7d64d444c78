//! `cargo bench`: measures the figures of `spec/performance.md`, and prints its tables.

mod tables;

use std::ffi::OsStr;
use std::io::{Error, Result};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;
use std::{fs, iter};

use clap::{Parser, ValueEnum};

#[derive(Parser)]
struct Options {
    /// Only the programs whose name contains this, in the tables `machine` and `java`
    #[arg(default_value = "")]
    only: String,
    /// The tables to measure
    #[arg(long, value_delimiter = ',', default_value = "machine,java,compiler,grading,last-bit")]
    tables: Vec<Table>,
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

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Table {
    Machine,
    Java,
    Compiler,
    Grading,
    LastBit,
    /// Builds everything afresh, twice
    Building,
    /// Needs Node.js and Chromium
    Page,
}

struct Timing {
    seconds: f64,
    output: Vec<u8>,
}

fn main() -> Result<()> {
    let options = Options::parse();
    for &table in
        options.tables.iter().filter(|table| options.only.is_empty() || [Table::Machine, Table::Java].contains(table))
    {
        let scratch = tempfile::tempdir()?;
        let measure = match table {
            Table::Machine => tables::machine::measure,
            Table::Java => tables::java::measure,
            Table::Compiler => tables::compiler::measure,
            Table::Grading => tables::grading::measure,
            Table::LastBit => tables::last_bit::measure,
            Table::Building => tables::building::measure,
            Table::Page => tables::building::measure_page,
        };
        measure(&options, scratch.path())?;
        println!();
    }
    Ok(())
}

impl Options {
    /// The median wall time of the whole process.
    fn time(&self, command: &mut Command) -> Result<Timing> {
        let mut timings =
            iter::repeat_with(|| time_once(command)).take(self.runs.into()).collect::<Result<Vec<_>>>()?;
        timings.sort_by(|one, other| one.seconds.total_cmp(&other.seconds));
        Ok(timings.swap_remove(timings.len() / 2))
    }

    /// The timing of `mjc run -O2`, and how many million instructions ran.
    fn time_run(&self, file: &Path, engine: &str, scratch: &Path) -> Result<(Timing, f64)> {
        let statistics = scratch.join("statistics.json");
        let timing =
            self.time(mjc().args(["run", "-O2", "--engine", engine, "--stats-json"]).arg(&statistics).arg(file))?;
        let figures: serde_json::Value = serde_json::from_slice(&fs::read(statistics)?)?;
        Ok((timing, figures["instructions"].as_f64().unwrap_or_default() / 1e6))
    }

    fn programs(&self, extension: &str) -> Result<Vec<PathBuf>> {
        let folder = fs::read_dir(root().join("examples/benchmarks"))?;
        let mut files = folder.map(|entry| Ok(entry?.path())).collect::<Result<Vec<PathBuf>>>()?;
        files.retain(|file| file.extension() == Some(OsStr::new(extension)) && stem(file).contains(&self.only));
        files.sort();
        Ok(files)
    }
}

fn time_once(command: &mut Command) -> Result<Timing> {
    let start = Instant::now();
    let run = command.stdin(Stdio::null()).output()?;
    let timing = Timing { seconds: start.elapsed().as_secs_f64(), output: run.stdout };
    let complaint = || Error::other(format!("{command:?} failed: {}", String::from_utf8_lossy(&run.stderr)));
    if run.status.success() { Ok(timing) } else { Err(complaint()) }
}

fn mjc() -> Command {
    Command::new(env!("CARGO_BIN_EXE_mjc"))
}

fn has_jdk() -> bool {
    time_once(Command::new("javac").arg("-version")).is_ok()
}

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// A program that is measured for something other than its speed beside `java`.
fn input(name: &str) -> PathBuf {
    root().join("examples/benchmarks/inputs").join(name)
}

fn stem(file: &Path) -> &str {
    file.file_stem().and_then(OsStr::to_str).unwrap_or_default()
}

/// The first column holds names, and the others figures.
fn print_heading(columns: &[&str]) {
    println!("| {} |\n|---|{}", columns.join(" | "), "--:|".repeat(columns.len() - 1));
}

/// A peer that is not there leaves its cell empty.
fn cell(figure: Option<f64>, decimals: usize) -> String {
    figure.map(|figure| format!("{figure:.decimals$}")).unwrap_or_default()
}
