//! The compiler from end to end, without input or output: each stage in turn, stopping at the first that finds errors.

mod back_end;

use mjc_base::stack::with_large_stack;
use mjc_check::Checked;
use mjc_codegen as codegen;
use mjc_fun as fun;
use mjc_lower::Lowering;
use mjc_syntax::ast::CompilationUnit;
use mjc_syntax::{self as syntax, Dialect, dialect, print};
use mjc_tree::Program;
use ssm_source::{Diagnostic, FileId, MAX_SOURCE_BYTES, Sources, Span, has_errors};

use back_end::generate;

#[derive(Clone, Debug, Default)]
pub struct Settings {
    /// By default, the one that the entry point shows.
    pub dialect: Option<Dialect>,
    pub main_class: Option<String>,
    pub last_stage: Stage,
    pub code: codegen::Options,
    /// For a process that compiles once: freeing a large program's trees takes time, and gains it nothing.
    pub skips_clean_up: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Stage {
    /// The tokens
    Tokens,
    /// The abstract syntax tree
    Ast,
    /// Only the errors and warnings
    Check,
    /// The core tree, from which code is generated
    Core,
    /// The user's own methods, from the listing
    User,
    /// The listing
    #[default]
    Ssm,
}

pub struct Compilation {
    /// What the last stage gave, unless there are errors. Checking gives the empty text.
    pub product: Option<String>,
    pub diagnostics: Vec<Diagnostic>,
    /// The files given, and those of the library that were needed.
    pub sources: Sources,
}

pub fn compile(sources: Sources, settings: &Settings) -> Compilation {
    if let Some(file) = sources.files().next()
        && sources.files().all(|file| sources.text(file).trim().is_empty())
    {
        // An empty file is valid Java, though seldom what was meant.
        let report = if settings.last_stage == Stage::Check { Diagnostic::warning } else { Diagnostic::error };
        let diagnostic = report(Span::new(file, 0..0), "this file is empty; has it been saved?");
        return Compilation::new(Some(String::new()), vec![diagnostic], sources);
    }
    with_large_stack(|| {
        if let Some(file) = sources.files().find(|&file| fun::is_fun_file(sources.name(file))) {
            return compile_fun(sources, file, settings);
        }
        if settings.last_stage == Stage::Tokens {
            let (listings, diagnostics): (String, Vec<_>) =
                sources.files().map(|file| print::tokens(file, sources.text(file))).unzip();
            return Compilation::new(Some(listings), diagnostics.concat(), sources);
        }
        let (units, dialect, diagnostics) = parse(&sources, settings.dialect);
        if has_errors(&diagnostics) || settings.last_stage == Stage::Ast {
            let trees = (!has_errors(&diagnostics)).then(|| units.iter().map(print::tree).collect());
            settings.clean_up(units);
            return Compilation::new(trees, diagnostics, sources);
        }
        let first_class =
            units.iter().flat_map(|unit| &unit.classes).next().map_or(Span::default(), |class| class.name.span);
        let mut checked = mjc_check::check(sources, units, dialect);
        let result = lower_and_generate(&mut checked, settings, first_class);
        let (sources, mut diagnostics) = checked.take_report();
        let product = result.map_err(|errors| diagnostics.extend(errors)).ok();
        settings.clean_up(checked);
        Compilation::new(product, diagnostics, sources)
    })
}

/// What to say of files that together pass [`MAX_SOURCE_BYTES`].
pub fn too_large() -> String {
    format!("the program is too large: the limit is {} MiB of source", MAX_SOURCE_BYTES >> 20)
}

fn parse(sources: &Sources, wanted: Option<Dialect>) -> (Vec<CompilationUnit>, Dialect, Vec<Diagnostic>) {
    let (units, diagnostics): (Vec<_>, Vec<_>) =
        sources.files().map(|file| syntax::parse(file, sources.text(file))).unzip();
    let mut diagnostics = diagnostics.concat();
    let dialect = wanted.or_else(|| dialect::detect(&units));
    // A syntax error may have hidden the `main` that would have made this a lab program.
    if dialect == Some(Dialect::Java) || dialect.is_none() && diagnostics.is_empty() {
        diagnostics.extend(units.iter().flat_map(dialect::java_errors));
        diagnostics.sort_by_key(|diagnostic| diagnostic.span);
    }
    (units, dialect.unwrap_or(Dialect::Java), diagnostics)
}

fn lower_and_generate(checked: &mut Checked, settings: &Settings, start: Span) -> Result<String, Vec<Diagnostic>> {
    if checked.has_errors() || settings.last_stage == Stage::Check {
        return Ok(String::new());
    }
    let main = checked.entry_point(settings.main_class.as_deref()).map_err(|error| vec![*error])?;
    let mut program = Program::default();
    let mut lowering = Lowering::new(checked, !settings.code.is_stock());
    let entry = lowering.entry(&mut program, main);
    let result = generate(&mut program, &mut lowering, entry, settings, start);
    settings.clean_up((program, lowering));
    result
}

fn compile_fun(sources: Sources, file: FileId, settings: &Settings) -> Compilation {
    let mut library = mjc_check::check(Sources::new(), Vec::new(), Dialect::Java);
    let start = Span::new(file, 0..0);
    let result = fun::parse(file, sources.text(file)).and_then(|terms| match settings.last_stage {
        _ if sources.files().count() > 1 => Err(vec![Diagnostic::error(start, "a `.fun` program is one file, alone")]),
        Stage::Tokens => {
            Err(vec![Diagnostic::error(start, "a `.fun` file is parsed without tokens; try `--emit ast`")])
        }
        Stage::Ast => Ok(fun::print(&terms)),
        stage => {
            let (mut program, mut library) = (Program::default(), Lowering::new(&mut library, false));
            let mut lowered = fun::lower(&terms, &sources, file, &mut program, &mut library)?;
            let entry = lowered.entry;
            if stage == Stage::Check {
                Ok(String::new())
            } else {
                generate(&mut program, &mut lowered, entry, settings, start)
            }
        }
    });
    match result {
        Ok(product) => Compilation::new(Some(product), Vec::new(), sources),
        Err(errors) => Compilation::new(None, errors, sources),
    }
}

impl Settings {
    fn clean_up<T>(&self, trees: T) {
        if self.skips_clean_up {
            std::mem::forget(trees);
        }
    }
}

impl Compilation {
    fn new(product: Option<String>, diagnostics: Vec<Diagnostic>, sources: Sources) -> Compilation {
        Compilation { product: product.filter(|_| !has_errors(&diagnostics)), diagnostics, sources }
    }
}
