//! What a compilation is given, and what it gives.

use std::rc::Rc;

use mjc_check::{SourceFile, SourcePath};
use mjc_codegen as codegen;
use mjc_syntax::{Dialect, Release};
use ssm_source::{Diagnostic, Sources, has_errors};

/// Makes the source path, given the name and the package of each file that was named. From those follow its roots.
pub type FindSourcePath = Rc<dyn Fn(&[(&str, String)]) -> Rc<dyn SourcePath>>;

/// The sources of one program.
pub enum Input {
    /// These files, and whatever they need from the source path.
    Files(Sources, Option<FindSourcePath>),
    /// The file among these that has the `main`, and whatever it needs of the others.
    Folder(Vec<SourceFile>),
}

impl From<Sources> for Input {
    fn from(sources: Sources) -> Input {
        Input::Files(sources, None)
    }
}

#[derive(Clone, Debug, Default)]
pub struct Settings {
    /// By default, the one that the entry point shows.
    pub dialect: Option<Dialect>,
    pub release: Release,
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
    /// The files given, then those of the source path and of the library that were needed.
    pub sources: Sources,
}

impl Settings {
    pub(crate) fn clean_up<T>(&self, trees: T) {
        if self.skips_clean_up {
            std::mem::forget(trees);
        }
    }
}

impl Compilation {
    pub(crate) fn new(product: Option<String>, diagnostics: Vec<Diagnostic>, sources: Sources) -> Compilation {
        Compilation { product: product.filter(|_| !has_errors(&diagnostics)), diagnostics, sources }
    }
}
