//! Parsing and checking a program in the language that it turns out to be in.

use mjc_check::Checked;
use mjc_syntax::ast::CompilationUnit;
use mjc_syntax::{self as syntax, Dialect, Language, Release};
use ssm_source::{Diagnostic, Sources, Span};

use crate::settings::{FindSourcePath, Settings};

pub struct Parsed {
    pub units: Vec<CompilationUnit>,
    language: Language,
}

pub fn parse(sources: &Sources, settings: &Settings) -> (Parsed, Vec<Diagnostic>) {
    let (units, diagnostics): (Vec<_>, Vec<_>) = syntax::parse_all(sources).into_iter().unzip();
    let mut diagnostics = diagnostics.concat();
    let dialect = settings.dialect.or_else(|| syntax::dialect_of_entry(&units));
    let is_guess = settings.dialect.is_none()
        && dialect == Some(Dialect::Lab)
        && !units.iter().any(|unit| syntax::shows_lab(unit, sources));
    let language = Language { dialect: dialect.unwrap_or_default(), is_guess, release: settings.release };
    // A syntax error may have hidden the `main` that would have made this a lab program.
    if dialect.is_some() || diagnostics.is_empty() {
        diagnostics.extend(units.iter().flat_map(|unit| language.objections(unit)));
        diagnostics.sort_by_key(|diagnostic| diagnostic.span);
    }
    (Parsed { units, language }, diagnostics)
}

impl Parsed {
    /// The name of the first class, where a message about the whole program goes.
    pub fn first_class(&self) -> Span {
        self.units.iter().flat_map(|unit| &unit.classes).next().map_or(Span::default(), |class| class.name.span)
    }

    /// An instance `void main()` is both the lab's and Java 25's. Such a program is Java if it can be.
    pub fn check(self, sources: Sources, source_path: Option<FindSourcePath>, settings: &Settings) -> Checked {
        let Parsed { units, language } = self;
        let packages: Vec<_> = units.iter().map(|unit| (sources.name(unit.file), unit.package_name())).collect();
        let source_path = source_path.map(|find| find(&packages));
        let may_be_java = language.is_guess && language.release != Release::Java17;
        if may_be_java && units.iter().all(|unit| unit.lab_syntax.is_empty()) {
            let mut java = mjc_check::check(sources.clone(), units.clone(), source_path.clone(), Language::default());
            if !java.has_errors() && java.entry_point(settings.main_class.as_deref()).is_ok() {
                return java;
            }
        }
        mjc_check::check(sources, units, source_path, language)
    }
}
