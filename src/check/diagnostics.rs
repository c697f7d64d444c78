//! The errors and warnings found so far.

use mjc_syntax::ast::Identifier;
use rustc_hash::FxHashSet;
use ssm_source::{Diagnostic, MAX_SHOWN, Span, has_errors};

const LACKING_HELP: &str = "Java has this, but mjc's class library does not";

#[derive(Default)]
pub struct Diagnostics {
    list: Vec<Diagnostic>,
    /// Those that no trial takes back. They do not count for the code being checked.
    lasting: Vec<Diagnostic>,
    /// The syntax errors of files that were found. What else is wrong may only follow from them.
    unreadable: Vec<Diagnostic>,
    /// Code is being checked only to choose between overloads. Its errors will be counted, and then taken back.
    pub is_speculating: bool,
}

impl Diagnostics {
    pub fn report(&mut self, diagnostic: Diagnostic) {
        self.list.push(diagnostic);
    }

    pub fn error(&mut self, span: Span, message: impl Into<String>) {
        self.report(Diagnostic::error(span, message));
    }

    pub fn report_duplicate(&mut self, what: &str, name: &Identifier, first: Span) {
        self.report(duplicate(what, name, first));
    }

    pub fn extend(&mut self, diagnostics: impl IntoIterator<Item = Diagnostic>) {
        self.list.extend(diagnostics);
    }

    /// How many there are, as a mark for [`Diagnostics::has_errors_since`] and [`Diagnostics::take_back`].
    pub fn count(&self) -> usize {
        self.list.len()
    }

    pub fn has_errors_since(&self, mark: usize) -> bool {
        has_errors(&self.list[mark..])
    }

    pub fn has_errors(&self) -> bool {
        self.has_errors_since(0) || self.has_lasting_errors()
    }

    pub fn has_lasting_errors(&self) -> bool {
        has_errors(&self.lasting) || !self.unreadable.is_empty()
    }

    pub fn make_lasting(&mut self, mark: usize) {
        self.lasting.extend(self.list.drain(mark..));
    }

    pub fn report_unreadable(&mut self, errors: Vec<Diagnostic>) {
        self.unreadable.extend(errors);
    }

    pub fn take_back(&mut self, mark: usize) {
        self.list.truncate(mark);
    }

    /// The search for a near name looks at every name, so it is not made for errors that nobody will see.
    pub fn is_past_shown_errors(&self) -> bool {
        !self.is_speculating && self.list.get(MAX_SHOWN).is_some_and(Diagnostic::is_error)
    }

    /// Hands them over in the order of their places, each once. What the library lacks is told at its first use only.
    pub fn take(&mut self) -> Vec<Diagnostic> {
        let Diagnostics { list, lasting, unreadable, .. } = std::mem::take(self);
        let mut all = if unreadable.is_empty() { [list, lasting].concat() } else { unreadable };
        all.sort_by_key(|diagnostic| (diagnostic.span.file, diagnostic.span.start));
        all.dedup();
        let mut lacking = FxHashSet::default();
        all.retain(|one| !is_not_supported(one) || lacking.insert(one.message.clone()));
        all
    }
}

pub fn duplicate(what: &str, name: &Identifier, first: Span) -> Diagnostic {
    let error = Diagnostic::error(name.span, format!("there is already a {what} named `{}`", name.name));
    error.label("declared again").related(first, "first declared here")
}

/// A name as a message mentions it: "a `long`", but "an `int`".
pub fn with_article(name: &str) -> String {
    let article = if name.starts_with(|first: char| "aeio".contains(first.to_ascii_lowercase())) { "an" } else { "a" };
    format!("{article} `{name}`")
}

/// The refusal of valid Java that needs something which the library lacks.
pub fn not_supported(span: Span, what: &str) -> Diagnostic {
    Diagnostic::error(span, format!("not supported: {what}")).help(LACKING_HELP)
}

pub fn is_not_supported(diagnostic: &Diagnostic) -> bool {
    diagnostic.help.as_deref() == Some(LACKING_HELP)
}
