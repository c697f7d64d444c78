//! The stages for a `.fun` file, which join those of Java at the core tree.

use mjc_fun as fun;
use mjc_lower::Lowering;
use mjc_syntax::Language;
use mjc_tree::Program;
use ssm_source::{Diagnostic, FileId, Sources, Span};

use crate::pipeline::{generate, refusal};
use crate::settings::{Compilation, Settings, Stage};

pub fn compile(sources: Sources, file: FileId, settings: &Settings) -> Compilation {
    let mut library = mjc_check::check(Sources::new(), Vec::new(), None, Language::default());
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
                generate(&mut program, &mut lowered, entry, settings).map_err(|error| refusal(error, start))
            }
        }
    });
    match result {
        Ok(product) => Compilation::new(Some(product), Vec::new(), sources),
        Err(errors) => Compilation::new(None, errors, sources),
    }
}
