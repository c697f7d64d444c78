//! The stages in order.
//!
//! ```text
//! text ─parse─► AST ─check─► typed tree ─lower─► core tree ─link, optimise─► core tree ─generate─► listing
//! ```

use mjc_check::Checked;
use mjc_codegen::{self as codegen, Error, Level, Options, Runtime};
use mjc_lower::Lowering;
use mjc_opt::{self as opt, SimplifyingFrontEnd};
use mjc_syntax::print;
use mjc_tree::{self as tree, FrontEnd, MethodId, Program};
use ssm_source::{Diagnostic, Sources, Span, has_errors};

use crate::language;
use crate::settings::{Compilation, FindSourcePath, Settings, Stage};

pub fn compile_java(sources: Sources, source_path: Option<FindSourcePath>, settings: &Settings) -> Compilation {
    let (parsed, mut diagnostics) = language::parse(&sources, settings);
    if has_errors(&diagnostics) || settings.last_stage == Stage::Ast {
        let trees = (!has_errors(&diagnostics)).then(|| parsed.units.iter().map(print::tree).collect());
        return Compilation::new(trees, diagnostics, sources);
    }
    let start = parsed.first_class();
    let mut checked = parsed.check(sources, source_path, settings);
    let result = match checked.has_errors() || settings.last_stage == Stage::Check {
        true => Ok(String::new()),
        false => lower(&mut checked, settings, start),
    };
    let (sources, found) = checked.take_report();
    diagnostics.extend(found);
    diagnostics.sort_by_key(|diagnostic| (diagnostic.span.file, diagnostic.span.start));
    let product = result.map_err(|errors| diagnostics.extend(errors)).ok();
    settings.clean_up(checked);
    Compilation::new(product, diagnostics, sources)
}

fn lower(checked: &mut Checked, settings: &Settings, start: Span) -> Result<String, Vec<Diagnostic>> {
    let main = checked.entry_point(settings.main_class.as_deref()).map_err(|error| vec![*error])?;
    let (mut program, mut lowering) = (Program::default(), Lowering::new(checked, !settings.code.is_stock()));
    let entry = lowering.entry(&mut program, main);
    let result = generate(&mut program, &mut lowering, entry, settings);
    settings.clean_up((program, lowering));
    result.map_err(|error| refusal(error, start))
}

/// The linker pulls each method from `front_end` as it is reached, so only then is it lowered.
pub fn generate(
    program: &mut Program,
    front_end: &mut dyn FrontEnd,
    entry: MethodId,
    settings: &Settings,
) -> Result<String, Error> {
    let Settings { code: options, last_stage, .. } = *settings;
    let front_end = &mut SimplifyingFrontEnd {
        inner: front_end,
        folds_users_code: options.level > Level::O0,
        constant_natives: &options.constant_natives(),
        prints_directly: options.runtime == Runtime::Minimal,
    };
    let mut linked = codegen::link(program, front_end, entry, options)?;
    if options.is_for_speed() {
        opt::optimize(program, &linked.reachable);
        linked = codegen::link(program, front_end, entry, options)?;
    }
    if last_stage == Stage::Core {
        return Ok(tree::print(program, &linked.reachable));
    }
    let mut listing = codegen::generate(program, &linked)?;
    while let Some(runtime) = listing.smaller_runtime {
        linked = codegen::link(program, front_end, entry, Options { runtime, ..options })?;
        listing = codegen::generate(program, &linked)?;
    }
    if last_stage == Stage::User { listing.users_methods() } else { listing.into_text() }
}

/// A refusal of the whole program is reported at `start`. The front end keeps its own errors.
pub fn refusal(error: Error, start: Span) -> Vec<Diagnostic> {
    let Error::Refused { reason, help } = error else { return Vec::new() };
    vec![Diagnostic { help, ..Diagnostic::error(start, reason).label("the program that starts here") }]
}
