//! The options that several commands share.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{Args, ValueEnum};
use mjc_codegen::{self as codegen, Level, Runtime};
use mjc_driver::Settings;
use mjc_syntax::{Dialect, Release};
use ssm_assembly::MachineKind;
use ssm_tools::support::{Encoding, Reader, one_of};

const DIALECTS: &[(&str, Dialect, &str)] = &[
    ("java", Dialect::Java, "Java, up to release 25"),
    ("lab", Dialect::Lab, "The language of the Utrecht compiler lab: Java, relaxed"),
];

const RELEASES: &[(&str, Release, &str)] = &[
    ("17", Release::Java17, "Refuses what came later, in the language and the library"),
    ("25", Release::Java25, "Without its previews"),
];

const LEVELS: &[(&str, Level, &str)] = &[
    ("0", Level::O0, "The textbook's schemes"),
    ("1", Level::O1, "The same shape, tidied"),
    ("2", Level::O2, "The fewest cycles"),
];

const RUNTIMES: &[(&str, Runtime, &str)] = &[
    ("full", Runtime::Full, "A collector, exceptions, and failures that read as Java's"),
    ("minimal", Runtime::Minimal, "As a student could have written it: no collector, and a failure prints a word"),
];

/// How the sources are read, and how mistakes in them are told.
#[derive(Args, Clone, Debug)]
pub struct CheckOptions {
    /// The language [default: java, or lab for a program with a `void main()` in a class that Java refuses]
    #[arg(long, value_parser = one_of(DIALECTS))]
    pub dialect: Option<Dialect>,
    /// The release of Java
    #[arg(long, value_parser = one_of(RELEASES), default_value = "25")]
    release: Release,
    /// More folders in which classes are looked for, parted as in PATH; also -cp
    #[arg(long, alias = "class-path", value_name = "FOLDERS")]
    source_path: Option<OsString>,
    /// The code page of the source files, such as windows-1253, GBK or Shift_JIS [default: Unicode, else windows-1252]
    #[arg(long, value_name = "NAME")]
    encoding: Option<Encoding>,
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
    #[arg(short = 'O', value_parser = one_of(LEVELS), default_value = "1")]
    level: Level,
    /// What is linked beside your own code
    #[arg(long, value_parser = one_of(RUNTIMES), default_value = "full")]
    runtime: Runtime,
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

impl CheckOptions {
    pub fn settings(&self) -> Settings {
        Settings { dialect: self.dialect, release: self.release, ..Settings::default() }
    }

    pub fn reader(&self) -> Reader {
        Reader(self.encoding)
    }

    pub fn source_path(&self) -> Vec<PathBuf> {
        self.source_path.iter().flat_map(std::env::split_paths).collect()
    }
}

impl CompileOptions {
    /// The settings that give a listing for `machine`.
    pub fn settings(&self, machine: MachineKind) -> Settings {
        let code = codegen::Options {
            level: self.level,
            machine,
            runtime: self.runtime,
            labels: self.labels,
            gc_stress: self.gc_stress,
        };
        Settings { main_class: self.main_class.clone(), code, ..self.check.settings() }
    }
}
