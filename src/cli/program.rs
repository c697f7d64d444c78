//! From the files named on the command line to what the compiler makes of them.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::{fs, io};

use mjc_driver::{self as driver, Settings};
use ssm_assembly::MachineKind;
use ssm_source::{MAX_SOURCE_BYTES, Sources};
use ssm_tools::run::{EXIT_INPUT_ERRORS, EXIT_USAGE, Failure};
use ssm_tools::support::{self};

use super::options::{CompileOptions, MessageFormat};

/// As a file's name, standard input or standard output.
pub const STANDARD_STREAM: &str = "-";

/// A listing to run, and what messages call it.
pub struct Listing {
    pub name: String,
    pub text: String,
}

/// The one listing that `files` names, or else the listing of the sources that it names.
pub fn listing(files: &[PathBuf], options: &CompileOptions, machine: MachineKind) -> Result<Listing, Failure> {
    let text = match files {
        [only] if is_listing(only) => {
            return Ok(Listing { name: only.display().to_string(), text: support::read_source(only)? });
        }
        _ => compile_aloud(files, options.settings(machine), options.check.message_format)?,
    };
    Ok(Listing { name: files[0].with_extension("ssm").display().to_string(), text })
}

/// Compiles the one program of this process, and prints its warnings.
pub fn compile_aloud(files: &[PathBuf], settings: Settings, format: MessageFormat) -> Result<String, Failure> {
    let compilation = driver::compile(read_sources(files)?, &Settings { skips_clean_up: true, ..settings });
    let (sources, diagnostics) = (&compilation.sources, &compilation.diagnostics);
    let report = match format {
        MessageFormat::Human => ssm_source::render(sources, diagnostics, support::use_color(&io::stderr())),
        MessageFormat::Json => ssm_source::render_json(sources, diagnostics),
    };
    let Some(product) = compilation.product else { return Err(Failure { report, exit_code: EXIT_INPUT_ERRORS }) };
    support::write_stderr(&report);
    Ok(product)
}

/// A file named twice, as by `Main.java *.java`, is read once.
pub fn read_sources(files: &[PathBuf]) -> Result<Sources, Failure> {
    let (mut sources, mut seen, mut size) = (Sources::new(), HashSet::new(), 0);
    for path in files.iter().filter(|&path| seen.insert(fs::canonicalize(path).unwrap_or_else(|_| path.clone()))) {
        let file = if path == Path::new(STANDARD_STREAM) {
            sources.add("<stdin>", support::read_text_from(io::stdin().lock(), "standard input")?)
        } else if is_listing(path) {
            let name = path.display();
            let message = format!("{name} is a listing, not a source file; to run it, use `mjc run {name}`");
            return Err(Failure::new(&message, EXIT_USAGE));
        } else {
            sources.add(path.display().to_string(), support::read_text(path)?)
        };
        size += sources.text(file).len();
        if size > MAX_SOURCE_BYTES {
            return Err(Failure::new(&driver::too_large(), EXIT_INPUT_ERRORS));
        }
    }
    Ok(sources)
}

fn is_listing(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("ssm"))
}
