//! From the names on the command line to what the compiler makes of them.

use std::io;
use std::path::PathBuf;

use mjc_driver::{self as driver, Settings};
use ssm_assembly::MachineKind;
use ssm_tools::run::{EXIT_INPUT_ERRORS, Failure};
use ssm_tools::support::{self, STANDARD_INPUT};
use ssm_tools::testing::has_extension;

use super::options::{CheckOptions, CompileOptions, MessageFormat};
use super::source_reader::{STANDARD_STREAM, SourceReader};
use super::sources::{is_listing, read_program};

/// A listing to run, and what messages call it.
pub struct Listing {
    pub name: String,
    pub text: String,
    /// The files that it was made from.
    pub inputs: Vec<PathBuf>,
}

/// What the last stage gave.
pub struct Product {
    pub text: String,
    /// The user's files that were read. The first was named first, or has the `main` of a folder.
    pub inputs: Vec<PathBuf>,
}

/// The one listing that `files` names, or else the listing of the sources that it names.
pub fn listing(files: &[PathBuf], options: &CompileOptions, machine: MachineKind) -> Result<Listing, Failure> {
    if let [only] = files
        && is_listing(only)
    {
        let (name, text) = (only.display().to_string(), options.check.reader().source(only)?);
        return Ok(Listing { name, text, inputs: files.to_vec() });
    }
    let Product { text, inputs } = compile_aloud(files, options.settings(machine), &options.check)?;
    Ok(Listing { name: inputs[0].with_extension("ssm").display().to_string(), text, inputs })
}

/// Compiles the one program of this process, and prints its warnings.
pub fn compile_aloud(names: &[PathBuf], settings: Settings, options: &CheckOptions) -> Result<Product, Failure> {
    let reader = SourceReader::new(options.reader());
    let input = read_program(names, &options.source_path(), &reader)?;
    let compilation = driver::compile(input, &Settings { skips_clean_up: true, ..settings });
    let (sources, diagnostics) =
        (&compilation.sources, &[reader.warnings(&compilation.sources), compilation.diagnostics].concat());
    let report = match options.message_format {
        MessageFormat::Human => ssm_source::render(sources, diagnostics, support::use_color(&io::stderr())),
        MessageFormat::Json => ssm_source::render_json(sources, diagnostics),
    };
    let Some(text) = compilation.product else {
        return Err(Failure { report: report + &note_on_jars(options), exit_code: EXIT_INPUT_ERRORS });
    };
    support::write_stderr(&report);
    // The library's files are among the sources too, but not on the disk.
    let path_of = |name: &str| match names.iter().find(|path| path.to_string_lossy() == name) {
        None if name == STANDARD_INPUT => Some(PathBuf::from(STANDARD_STREAM)),
        named => named.cloned().or_else(|| Some(PathBuf::from(name)).filter(|path| path.is_file())),
    };
    let mut inputs: Vec<PathBuf> = sources.files().filter_map(|file| path_of(sources.name(file))).collect();
    inputs.extend_from_slice(names);
    Ok(Product { text, inputs })
}

/// A class that cannot be found may well be in the `-cp algs4.jar` that was passed over.
fn note_on_jars(options: &CheckOptions) -> String {
    let jar = options.source_path().into_iter().find(|entry| has_extension(entry, "jar"));
    match (jar, options.message_format) {
        (Some(jar), MessageFormat::Human) => {
            let name = ssm_source::printable(&jar.to_string_lossy()).to_string();
            format!("note: {name} was not read; mjc needs a folder with the library's .java files\n")
        }
        _ => String::new(),
    }
}
