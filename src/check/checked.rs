//! A checked program: all that the driver and the lowering can ask of the checker.

use std::rc::Rc;

use mjc_syntax::Language;
use mjc_syntax::ast::CompilationUnit;
use ssm_source::{Diagnostic, Sources};

use crate::attribute::Checker;
use crate::names::SourcePath;
use crate::rules::{self, EntryPoint};
use crate::symbols::{ClassId, ClassType, Constant, FieldId, LocalId, MethodId, Primitive, Symbols};
use crate::typed::{Bodies, Body, Initializers};

/// The questions that take `&mut self` may read more of the library, and check it.
pub struct Checked(Checker);

/// Checks the files of a program, whose text is in `sources`, and those that it needs from `source_path`.
pub fn check(
    sources: Sources,
    units: Vec<CompilationUnit>,
    source_path: Option<Rc<dyn SourcePath>>,
    language: Language,
) -> Checked {
    let mut checker = Checker::new(sources, source_path, language);
    checker.check_program(units);
    Checked(checker)
}

/// Checks every class of the library whole, as no program needs to.
pub fn check_library() -> Checked {
    let mut checker = Checker::new(Sources::new(), None, Language::default());
    for name in mjc_runtime::class_names() {
        let class = checker.names().library_class(name);
        let reported = checker.diagnostics.count();
        checker.names().declare_all(class);
        checker.check_class(class);
        if checker.diagnostics.count() == reported {
            checker.check_flow(class);
        }
    }
    Checked(checker)
}

impl Checked {
    pub fn has_errors(&self) -> bool {
        self.0.diagnostics.has_errors()
    }

    /// Hands over the errors and warnings, with the files that they point into.
    pub fn take_report(&mut self) -> (Sources, Vec<Diagnostic>) {
        (std::mem::take(&mut self.0.classes.sources), self.0.diagnostics.take())
    }

    /// The one `main`, or that of the class named `main_class`.
    pub fn entry_point(&mut self, main_class: Option<&str>) -> Result<EntryPoint, Box<Diagnostic>> {
        rules::entry_point(&mut self.0.names(), main_class)
    }

    pub fn sources(&self) -> &Sources {
        &self.0.classes.sources
    }

    pub fn symbols(&self) -> &Symbols {
        &self.0.symbols
    }

    pub fn bodies(&self) -> &Bodies {
        &self.0.bodies
    }

    /// Whether a local of a lab program may be read before it is assigned.
    pub fn needs_zero(&self, local: LocalId) -> bool {
        self.0.findings.zeroed_locals.contains(&local)
    }

    /// Whether a body of a lab program has a result, yet may end without a `return`.
    pub fn lacks_return(&self, body: &Body) -> bool {
        self.0.findings.open_ended_bodies.contains(&body.span)
    }

    /// A top-level class that the library is known to have.
    pub fn library_class(&mut self, qualified_name: &str) -> ClassId {
        self.0.names().library_class(qualified_name)
    }

    pub fn box_class(&mut self, primitive: Primitive) -> ClassId {
        self.0.names().box_class(primitive)
    }

    /// The superclass first (`Object` for an interface), then the interfaces.
    pub fn supertypes(&mut self, class: ClassId) -> Rc<[ClassType]> {
        self.0.names().supertypes(class)
    }

    pub fn superclass(&mut self, class: ClassId) -> Option<ClassId> {
        self.supertypes(class).first().map(|supertype| supertype.class)
    }

    pub fn is_subclass(&mut self, class: ClassId, ancestor: ClassId) -> bool {
        self.0.names().is_subclass(class, ancestor)
    }

    /// The fields that `class` itself declares, in the order written.
    pub fn fields(&mut self, class: ClassId) -> Vec<FieldId> {
        self.0.names().fields(class)
    }

    /// All methods and constructors that `class` itself declares.
    pub fn methods(&mut self, class: ClassId) -> Vec<MethodId> {
        self.0.names().methods(class)
    }

    /// The methods that `class` itself declares under `name`.
    pub fn methods_named(&mut self, class: ClassId, name: &str) -> Rc<[MethodId]> {
        self.0.names().methods_named(class, name)
    }

    /// Whether, among the members of `class`, `method` takes the place of `inherited`.
    pub fn overrides(&mut self, method: MethodId, inherited: MethodId, class: ClassId) -> bool {
        self.0.types().overrides(method, inherited, class)
    }

    /// What a virtual call of `selector` runs on an instance of `class`; `None` if that is abstract.
    pub fn implementation(&mut self, class: ClassId, selector: MethodId) -> Option<MethodId> {
        self.0.types().implementation(class, selector)
    }

    /// `None` for an abstract or native method, and for the implicit methods of enums and records.
    pub fn body(&mut self, method: MethodId) -> Option<Rc<Body>> {
        self.0.body(method)
    }

    pub fn initializers(&mut self, class: ClassId) -> Rc<Initializers> {
        self.0.initializers(class)
    }

    /// The value of a field that is a constant.
    pub fn field_constant(&mut self, field: FieldId) -> Option<Constant> {
        self.0.field_constant(field)
    }
}
