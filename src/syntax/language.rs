//! Which language a program is held to: a dialect, and a release of Java.
//!
//! The parser accepts them all, and notes each use of what only some allow. Once the language is known,
//! [`Language::objections`] turns the notes into messages.

use ssm_source::{Diagnostic, FileId, Severity, Sources, Span};

use crate::ast::*;
use crate::lexer;
use crate::limits::MAX_ERRORS;
use crate::token::Kind;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Language {
    pub dialect: Dialect,
    /// The dialect is lab only because of an instance `main`, which Java has too. So each relaxation gets a warning.
    pub is_guess: bool,
    pub release: Release,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Dialect {
    #[default]
    Java,
    /// The language of the Utrecht compiler lab: Java, relaxed.
    Lab,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Release {
    Java17,
    #[default]
    Java25,
}

impl Language {
    /// What to say of something that Java refuses with `error`, and that the lab dialect allows.
    pub fn relaxed(self, error: Diagnostic) -> Option<Diagnostic> {
        let help = "Java refuses this, but a `main` that is not static selects the lab dialect; \
                    choose with `--dialect java` or `--dialect lab`";
        match self.dialect {
            Dialect::Java => Some(error),
            Dialect::Lab => self.is_guess.then(|| Diagnostic { severity: Severity::Warning, ..error }.help(help)),
        }
    }

    /// The refusal of `what`, which came after Java 17, if the release is that.
    pub fn too_new(self, what: &str, span: Span) -> Option<Diagnostic> {
        (self.release == Release::Java17)
            .then(|| Diagnostic::error(span, format!("Java 17 does not have {what}")).help("leave out `--release 17`"))
    }

    /// What this language has against a file that has parsed.
    pub fn objections(self, unit: &CompilationUnit) -> impl Iterator<Item = Diagnostic> {
        let relaxed = unit.lab_syntax.iter().filter_map(move |&(syntax, span)| self.relaxed(java_error(syntax, span)));
        let newer = unit.newer_syntax.iter().filter_map(move |&(what, span)| self.too_new(what, span));
        relaxed.take(MAX_ERRORS).chain(newer.take(MAX_ERRORS))
    }
}

fn java_error(syntax: LabSyntax, span: Span) -> Diagnostic {
    let (message, help) = match syntax {
        LabSyntax::UnusedValue => {
            ("this is not a statement", "its value is not used: assign it, pass it on or remove it")
        }
        LabSyntax::UnusedComparison => ("this is not a statement", "`==` compares; to assign, write `=`"),
        LabSyntax::DeclarationAsBody => ("a variable cannot be declared here", "put braces around the declaration"),
        LabSyntax::MixedForHeader => (
            "a `for` cannot have this here",
            "it starts with one declaration of distinct variables or with expressions, and ends with expressions",
        ),
    };
    Diagnostic::error(span, message).help(help)
}

/// What the program's `main` suggests: lab if it is a `void main()` that is not static. `None` if there is no `main`.
pub fn dialect_of_entry(units: &[CompilationUnit]) -> Option<Dialect> {
    let mut dialect = None;
    for (class, main) in units.iter().flat_map(|unit| unit.methods_named("main")) {
        if main.modifiers.has(Modifier::Static) || class.is_implicit {
            return Some(Dialect::Java);
        } else if main.parameters.is_empty() && matches!(main.result.kind, TypeKind::Void) {
            dialect = Some(Dialect::Lab);
        }
    }
    dialect
}

/// Whether a file is surely of the lab: by its extension, the type `bool`, or a `print` that is not its own.
pub fn shows_lab(unit: &CompilationUnit, sources: &Sources) -> bool {
    let imports_methods = unit.imports.iter().any(|import| import.is_static);
    let has_lab_print = !imports_methods && unit.methods_named("print").is_empty();
    sources.name(unit.file).to_ascii_lowercase().ends_with(".cs") || uses_lab_words(unit.file, sources, has_lab_print)
}

fn uses_lab_words(file: FileId, sources: &Sources, has_lab_print: bool) -> bool {
    let text = sources.text(file);
    let tokens = lexer::lex(text, Span::new(file, 0..text.len())).tokens;
    (1..tokens.list.len()).any(|index| match tokens.name(index).map(|name| name.as_str()) {
        Some("bool") => tokens.kind(index + 1) == Kind::Identifier,
        Some("print") => {
            has_lab_print && tokens.kind(index - 1) != Kind::Dot && tokens.kind(index + 1) == Kind::OpenParen
        }
        _ => false,
    })
}
