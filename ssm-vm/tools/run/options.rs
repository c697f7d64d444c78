//! The options of a run, which `ssm` and `mjc` share.

use std::path::{Path, PathBuf};

use clap::{Args, value_parser};
use ssm_assembly::instruction::Word;
use ssm_inspect::ending::EXIT_INPUT_ERRORS;
use ssm_machine::{Costs, Limits, MachineKind, Settings};
use ssm_source::Sources;

use super::failure::{Failure, rendered};
use crate::Engine;
use crate::support;

/// 4 GiB of memory, and far from the largest address.
const MOST_MEMORY: i64 = 1 << 30;

/// Which machine to build.
#[derive(Args, Clone, Debug, Default)]
#[command(next_help_heading = "Machine")]
pub struct MachineOptions {
    /// The machine to run on [default: large]
    #[arg(long, value_parser = support::machine_kind(), value_name = "M")]
    pub machine: Option<MachineKind>,
    /// Words of memory, instead of the machine's own amount
    #[arg(long, value_name = "N", value_parser = value_parser!(Word).range(1..=MOST_MEMORY))]
    pub memory: Option<Word>,
    /// The address at which the heap starts
    #[arg(long, value_name = "N", value_parser = value_parser!(Word).range(0..=MOST_MEMORY))]
    pub heap_start: Option<Word>,
    /// A file of `mnemonic cycles` lines that override the costs
    #[arg(long, value_name = "FILE")]
    pub costs: Option<PathBuf>,
    /// Stop, with exit code 4, rather than take more than N cycles
    #[arg(long, value_name = "N")]
    pub max_cycles: Option<u64>,
}

impl MachineOptions {
    pub fn kind(&self) -> MachineKind {
        self.machine.unwrap_or_default()
    }

    /// Reads the cost file, if there is one.
    pub fn settings(&self, arguments: &[String]) -> Result<Settings, Failure> {
        Ok(Settings {
            kind: self.kind(),
            memory: self.memory,
            heap_start: self.heap_start,
            costs: self.costs.as_deref().map(read_costs).transpose()?.unwrap_or_default(),
            limits: Limits { cycles: self.max_cycles.unwrap_or(u64::MAX), ..Limits::default() },
            arguments: arguments.to_vec(),
        })
    }
}

fn read_costs(path: &Path) -> Result<Costs, Failure> {
    let mut sources = Sources::new();
    let file = sources.add(path.display().to_string(), support::read_text(path)?);
    Costs::parse(sources.text(file), file)
        .map_err(|errors| Failure { report: rendered(&sources, &errors), exit_code: EXIT_INPUT_ERRORS })
}

/// How to run, and what to tell afterwards.
#[derive(Args, Clone, Debug, Default)]
pub struct RunOptions {
    #[command(flatten)]
    pub machine: MachineOptions,
    /// Let the program open files below DIR, as well as below the working directory
    #[arg(long, value_name = "DIR")]
    pub allow_dir: Vec<PathBuf>,
    /// How instructions are carried out; the results are the same
    #[arg(long, value_parser = support::engine(), default_value = "native")]
    pub engine: Engine,
    /// Print the instruction and cycle counts
    #[arg(long, help_heading = "Measuring")]
    pub stats: bool,
    /// Write the counts and the outcome to FILE as JSON
    #[arg(long, value_name = "FILE", help_heading = "Measuring")]
    pub stats_json: Option<PathBuf>,
    /// Print each instruction with the registers and the top of the stack after it
    #[arg(long, help_heading = "Measuring")]
    pub trace: bool,
    /// Print the cycles and calls of each function, and the hottest lines
    #[arg(long, help_heading = "Measuring")]
    pub profile: bool,
    /// Write a page with the source, the listing, their cycles and a flame graph
    #[arg(long, value_name = "FILE.html", help_heading = "Measuring")]
    pub report: Option<PathBuf>,
    /// Warn of the classic mistakes of generated code, and of a run that would not fit the jar
    #[arg(long, help_heading = "Measuring")]
    pub check: bool,
    /// For the source files that are shown.
    #[arg(skip)]
    pub source_reader: support::Reader,
    /// The program's arguments
    #[arg(last = true, value_name = "ARGS", help_heading = "Arguments")]
    pub arguments: Vec<String>,
}
