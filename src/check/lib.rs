//! From the AST to the core tree, refusing what `javac` refuses.
//!
//! | step | module | result |
//! |---|---|---|
//! | enter classes and members, check their declarations | [`declare`] | [`symbols`] |
//! | resolve names and give each expression its type | [`attribute`], with [`names`] and [`infer`] | [`typed`] tree |
//! | reachability, definite assignment, checked exceptions | [`flow`] | errors |
//! | take the sugar out | [`lower`] | core tree |
//!
//! All steps are methods of one [`Checker`]. The user's code is checked whole. Of the library, a class is parsed when
//! first named, a signature resolved when its name is looked up, and a body checked when the linker asks for it.

mod attribute;
mod constant;
mod declare;
mod flow;
mod infer;
mod lower;
mod names;
mod symbols;
#[cfg(test)]
mod tests;
mod typed;
mod types;
mod walk;

use std::rc::Rc;

use mjc_syntax::Dialect;
use mjc_syntax::ast::CompilationUnit;
use rustc_hash::FxHashMap;
use ssm_source::{Diagnostic, Sources, Span, has_errors};

pub use lower::Lowering;
use symbols::{ClassId, MethodId, Symbols};
use typed::{Body, Initializers};

pub struct Checker {
    pub sources: Sources,
    pub diagnostics: Vec<Diagnostic>,
    dialect: Dialect,
    symbols: Symbols,
    registry: declare::Registry,
    /// The bodies being checked, innermost last: more than one inside a local class.
    frames: Vec<names::Frame>,
    inference: infer::State,
    /// How deep the present subtyping question has recursed.
    proof_depth: u32,
    bodies: FxHashMap<MethodId, Rc<Body>>,
    initializers: FxHashMap<ClassId, Rc<Initializers>>,
    jump_targets: u32,
    flow: flow::Findings,
}

impl Checker {
    pub fn new(sources: Sources, dialect: Dialect) -> Checker {
        let mut checker = Checker {
            sources,
            diagnostics: Vec::new(),
            dialect,
            symbols: Symbols::default(),
            registry: declare::Registry::default(),
            frames: Vec::new(),
            inference: infer::State::default(),
            proof_depth: 0,
            bodies: FxHashMap::default(),
            initializers: FxHashMap::default(),
            jump_targets: 0,
            flow: flow::Findings::default(),
        };
        checker.library_class("java.lang.Object");
        checker
    }

    /// Checks the user's files whole. The diagnostics end up in the order of their places.
    pub fn check_program(&mut self, units: Vec<CompilationUnit>) {
        let classes = self.enter_program(units);
        for &class in &classes {
            self.declare_all(class);
        }
        let declarations_hold = !has_errors(&self.diagnostics);
        for &class in &classes {
            let reported = self.diagnostics.len();
            self.check_class(class);
            self.check_written_types();
            if declarations_hold && !self.is_past_shown_errors() && !has_errors(&self.diagnostics[reported..]) {
                flow::analyze(self, class);
            }
        }
        self.diagnostics.sort_by_key(|diagnostic| (diagnostic.span.file, diagnostic.span.start));
        self.diagnostics.dedup();
    }

    fn report(&mut self, diagnostic: Diagnostic) {
        let (message, help) = (with_articles(&diagnostic.message), diagnostic.help.as_deref().map(with_articles));
        self.diagnostics.push(Diagnostic { message, help, ..diagnostic });
    }

    fn error(&mut self, span: Span, message: impl Into<String>) {
        self.report(Diagnostic::error(span, message));
    }

    /// Marks a declaration beside an error, unless it stands in the library, whose source users do not have.
    fn with_declaration(&self, diagnostic: Diagnostic, class: ClassId, span: Span, text: &str) -> Diagnostic {
        if self.symbols[class].is_library() { diagnostic } else { diagnostic.related(span, text) }
    }

    /// Whether the code being checked enjoys the lab dialect's relaxations.
    fn is_lab(&self) -> bool {
        self.dialect == Dialect::Lab && !self.unit().is_library
    }
}

/// Messages are written with "a" before every quoted name. This makes it "an `int`".
fn with_articles(text: &str) -> String {
    let vowels = "aeioAEIO".chars();
    vowels
        .fold(format!(" {text}"), |text, vowel| text.replace(&format!(" a `{vowel}"), &format!(" an `{vowel}")))
        .split_off(1)
}
