//! The user's files that nobody named. As with `javac`, one is read only when a name can mean nothing but its class, so
//! an unrelated file does no harm, however broken.

use ssm_source::{Diagnostic, Span};

use super::Names;
use super::declare::{qualify, unit_of};
use crate::symbols::{ClassId, Unit};

/// Where the classes are looked for that a program uses and does not declare.
pub trait SourcePath {
    /// The file that should declare a top-level class such as `shapes.Circle`, if there is one.
    fn find_class(&self, qualified_name: &str) -> Option<SourceFile>;

    fn has_package(&self, package: &str) -> bool;
}

#[derive(Clone)]
pub struct SourceFile {
    pub name: String,
    /// Or why it cannot be read.
    pub text: Result<String, String>,
}

impl Names<'_> {
    pub(super) fn load_from_source_path(&mut self, qualified: &str) -> Option<ClassId> {
        let source_path = self.classes.source_path.as_ref().filter(|_| !qualified.starts_with("java."))?;
        let is_new = self.classes.sought.insert(qualified.to_owned());
        let SourceFile { name, text } = is_new.then(|| source_path.find_class(qualified))??;
        let sources = &mut self.classes.sources;
        if sources.files().any(|file| sources.name(file) == name) {
            return None;
        }
        let (text, refusal) = text.map_or_else(|why| (String::new(), Some(why)), |text| (text, None));
        let file = sources.add(name, text);
        let (parsed, mut errors) = mjc_syntax::parse(sources, file);
        errors.extend(refusal.map(|why| Diagnostic::error(Span::new(file, 0..0), why)));
        if !errors.is_empty() {
            self.diagnostics.report_unreadable(errors);
            return None;
        }
        let unit = Unit { is_found: true, ..unit_of(&parsed) };
        let mut declared = parsed.classes.iter().filter(|class| !class.is_implicit);
        if declared.any(|class| qualify(&unit.package, &class.name.name) == qualified) {
            self.lastingly(true, |names| {
                names.diagnostics.extend(names.scopes.program_language().objections(&parsed));
                names.enter_user_file(&parsed, unit);
            });
        }
        self.classes.user_classes.get(qualified).copied()
    }

    /// Does `work`, which completes a part of `class` once and for all. A class that was found may be completed in the
    /// middle of a trial, which must then not take back what is wrong with it.
    pub(super) fn completing<T>(&mut self, class: ClassId, work: impl FnOnce(&mut Self) -> T) -> T {
        self.lastingly(self.symbols[class].unit.is_found && self.symbols[class].frame_depth == 0, work)
    }

    fn lastingly<T>(&mut self, is_lasting: bool, work: impl FnOnce(&mut Self) -> T) -> T {
        let (diagnostics, types) = (self.diagnostics.count(), self.classes.unchecked_types.len());
        let result = work(self);
        if is_lasting {
            self.diagnostics.make_lasting(diagnostics);
            self.classes.lasting_types.extend(self.classes.unchecked_types.drain(types..));
        }
        result
    }
}
