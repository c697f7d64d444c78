//! The compiler from end to end, without input or output. `pipeline.rs` has the stages in order: start reading there.

mod folder;
mod fun;
mod language;
mod pipeline;
mod room;
mod settings;

pub use mjc_check::{SourceFile, SourcePath};
use mjc_syntax::print;
use ssm_source::{Diagnostic, MAX_SOURCE_BYTES, Sources, Span};

pub use settings::{Compilation, FindSourcePath, Input, Settings, Stage};

/// Runs each stage in turn, up to `settings.last_stage` or the first that finds errors.
pub fn compile(input: impl Into<Input>, settings: &Settings) -> Compilation {
    match input.into() {
        Input::Files(sources, source_path) => {
            room::for_files(sources, source_path, |sources, source_path| compile_files(sources, source_path, settings))
        }
        Input::Folder(files) => {
            let bytes = files.iter().flat_map(|file| &file.text).map(String::len).sum();
            room::for_source(bytes, || match folder::choose_files(files, settings) {
                Ok((sources, source_path)) => compile_files(sources, source_path, settings),
                Err(refusal) => refusal,
            })
        }
    }
}

fn compile_files(sources: Sources, source_path: Option<FindSourcePath>, settings: &Settings) -> Compilation {
    if let Some(file) = sources.files().next()
        && sources.files().all(|file| sources.text(file).trim().is_empty())
    {
        // An empty file is valid Java, though seldom what was meant.
        let report = if settings.last_stage == Stage::Check { Diagnostic::warning } else { Diagnostic::error };
        let diagnostic = report(Span::new(file, 0..0), "this file is empty; has it been saved?");
        return Compilation::new(Some(String::new()), vec![diagnostic], sources);
    }
    if let Some(file) = sources.files().find(|&file| mjc_fun::is_fun_file(sources.name(file))) {
        return fun::compile(sources, file, settings);
    }
    if settings.last_stage == Stage::Tokens {
        let (listings, diagnostics): (String, Vec<_>) =
            sources.files().map(|file| print::tokens(file, sources.text(file))).unzip();
        return Compilation::new(Some(listings), diagnostics.concat(), sources);
    }
    pipeline::compile_java(sources, source_path, settings)
}

/// What to say of files that together pass [`MAX_SOURCE_BYTES`].
pub fn too_large() -> String {
    format!("the program is too large: the limit is {} MiB of source", MAX_SOURCE_BYTES >> 20)
}
