//! From a front end to a listing: link, optimise, link again, generate.

use mjc_codegen::{self as codegen, Error, Level, Options, Runtime};
use mjc_opt::{self as opt, SimplifyingFrontEnd};
use mjc_tree::{self as tree, FrontEnd, MethodId, Program};
use ssm_source::{Diagnostic, Span};

use crate::{Settings, Stage};

/// A refusal of the whole program is reported at `start`. The front end keeps its own errors.
pub fn generate(
    program: &mut Program,
    front_end: &mut dyn FrontEnd,
    entry: MethodId,
    settings: &Settings,
    start: Span,
) -> Result<String, Vec<Diagnostic>> {
    run_stages(program, front_end, entry, settings.code, settings.last_stage).map_err(|error| match error {
        Error::Refused { reason, help } => {
            vec![Diagnostic { help, ..Diagnostic::error(start, reason).label("the program that starts here") }]
        }
        Error::FrontEnd => Vec::new(),
    })
}

fn run_stages(
    program: &mut Program,
    front_end: &mut dyn FrontEnd,
    entry: MethodId,
    options: Options,
    last_stage: Stage,
) -> Result<String, Error> {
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
