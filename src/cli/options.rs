//! The options that several commands share.

use clap::{Args, ValueEnum};
use ssm_vm::machine::MachineKind;

use crate::codegen::{self, Level};
use crate::driver::Settings;
use crate::syntax::Dialect;

/// How the sources are read, and how mistakes in them are told.
#[derive(Args, Clone, Debug)]
pub struct CheckOptions {
    /// The language [default: lab if the program starts at a `void main()` that is not static, else java]
    #[arg(long, value_enum)]
    pub dialect: Option<Dialect>,
    /// How errors and warnings are printed
    #[arg(long, value_enum, value_name = "FORMAT", default_value_t)]
    pub message_format: MessageFormat,
}

#[derive(Clone, Copy, Debug, Default, ValueEnum)]
pub enum MessageFormat {
    /// With the source lines
    #[default]
    Human,
    /// One object on each line, for editors
    Json,
}

/// What code is generated.
#[derive(Args, Clone, Debug)]
#[command(next_help_heading = "Compiling")]
pub struct CompileOptions {
    /// How hard to work on the code
    #[arg(short = 'O', value_enum, default_value = "1")]
    level: LevelName,
    /// The class whose `main` starts the program, if several have one
    #[arg(long = "main", value_name = "CLASS")]
    main_class: Option<String>,
    /// Let branches name their targets, instead of giving the distance
    #[arg(long)]
    labels: bool,
    /// Collect garbage at every allocation, to test the collector
    #[arg(long)]
    gc_stress: bool,
    #[command(flatten)]
    pub check: CheckOptions,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
enum LevelName {
    /// The textbook's schemes
    #[value(name = "0")]
    Zero,
    /// The same shape, tidied
    #[value(name = "1")]
    One,
    /// The fewest cycles
    #[value(name = "2")]
    Two,
}

impl CompileOptions {
    /// The settings that give a listing for `machine`.
    pub fn settings(&self, machine: MachineKind) -> Settings {
        let level = match self.level {
            LevelName::Zero => Level::O0,
            LevelName::One => Level::O1,
            LevelName::Two => Level::O2,
        };
        let code =
            codegen::Options { level, machine, labels: self.labels, gc_stress: self.gc_stress, ..Default::default() };
        Settings { dialect: self.check.dialect, main_class: self.main_class.clone(), code, ..Settings::default() }
    }
}
