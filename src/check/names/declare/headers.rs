//! A class's header: the bounds of its type parameters and its supertypes.
//!
//! A supertype that would close a cycle is refused, so the hierarchy is acyclic at every moment.

use std::rc::Rc;

use mjc_base::stack::with_room;
use mjc_syntax::ast::{self, ClassKind, Modifier};
use rustc_hash::FxHashSet;
use ssm_source::{Diagnostic, Span};

use crate::names::{Frame, Names};
use crate::symbols::{ClassId, ClassType, Nesting, Progress, Type, TypeVariableId};

/// The limit on nesting holds for inheritance too, since each class lists all of its ancestors.
const MOST_ANCESTORS: usize = 1000;

impl Names<'_> {
    /// The superclass first (`Object` for an interface), then the interfaces.
    pub fn supertypes(&mut self, class: ClassId) -> Rc<[ClassType]> {
        self.complete_header(class);
        self.symbols[class].supertypes.clone()
    }

    /// `class` and all that it inherits from, each before its own supertypes, and superclasses before interfaces.
    /// (For an interface, `Object` comes last.)
    pub fn ancestors(&mut self, class: ClassId) -> Rc<[ClassId]> {
        if let Some(ancestors) = &self.symbols[class].ancestors {
            return ancestors.clone();
        }
        let mut all = vec![class];
        for supertype in self.supertypes(class).iter() {
            all.extend(with_room(|| self.ancestors(supertype.class)).iter());
        }
        // Keeping the last mention of each puts it after all of its subtypes.
        let mut seen = FxHashSet::default();
        all.reverse();
        all.retain(|&ancestor| seen.insert(ancestor));
        all.reverse();
        if !self.symbols[class].is_interface() {
            all.sort_by_key(|&ancestor| self.symbols[ancestor].is_interface());
        }
        let ancestors: Rc<[ClassId]> = all.into();
        if ancestors.iter().all(|&ancestor| self.symbols[ancestor].header == Progress::Done) {
            self.symbols[class].ancestors = Some(ancestors.clone());
        }
        ancestors
    }

    pub fn is_subclass(&mut self, class: ClassId, ancestor: ClassId) -> bool {
        class == ancestor || ancestor == ClassId::OBJECT || self.ancestors(class).contains(&ancestor)
    }

    pub fn complete_header(&mut self, class: ClassId) {
        if self.symbols[class].header != Progress::NotStarted {
            return;
        }
        self.symbols[class].header = Progress::Started;
        let declaration = self.symbols[class].declaration.clone();
        let resolve = |names: &mut Self| {
            let supertypes = names.resolve_supertypes(class, &declaration);
            names.set_supertypes(class, supertypes);
            let variables = names.symbols[class].own_type_parameters().to_vec();
            names.resolve_bounds(&variables, &declaration.type_parameters);
        };
        with_room(|| self.completing(class, |names| names.within(Frame::of_header(class), resolve)));
    }

    pub fn set_supertypes(&mut self, class: ClassId, supertypes: Vec<ClassType>) {
        let class = &mut self.symbols[class];
        class.supertypes = supertypes.into();
        class.header = Progress::Done;
    }

    fn resolve_supertypes(&mut self, class: ClassId, declaration: &ast::ClassDeclaration) -> Vec<ClassType> {
        if class == ClassId::OBJECT {
            return Vec::new();
        }
        let written = declaration.superclass.as_ref().and_then(|written| self.resolve_supertype(class, written, false));
        let mut supertypes = vec![written.unwrap_or_else(|| self.implicit_superclass(class))];
        if declaration.kind == ClassKind::Annotation {
            supertypes.push(ClassType::new(self.library_class("java.lang.annotation.Annotation"), Vec::new()));
        }
        for written in &declaration.interfaces {
            let Some(interface) = self.resolve_supertype(class, written, true) else { continue };
            if supertypes.iter().any(|earlier| earlier.class == interface.class) {
                self.diagnostics.error(
                    written.span,
                    format!("`{}` is already in this list", self.symbols.show_class(interface.class)),
                );
            } else {
                supertypes.push(interface);
            }
        }
        supertypes
    }

    fn implicit_superclass(&mut self, class: ClassId) -> ClassType {
        match self.symbols[class].kind {
            ClassKind::Enum => ClassType::new(self.library_class("java.lang.Enum"), vec![Type::raw(class)]),
            ClassKind::Record => ClassType::new(self.library_class("java.lang.Record"), Vec::new()),
            _ => ClassType::new(ClassId::OBJECT, Vec::new()),
        }
    }

    fn resolve_supertype(&mut self, class: ClassId, written: &ast::Type, wants_interface: bool) -> Option<ClassType> {
        let supertype = match self.resolve_type(written) {
            Type::Class(supertype) => self.admit_supertype(class, supertype, written.span, wants_interface),
            Type::Error => None,
            other => {
                self.diagnostics
                    .error(written.span, format!("a class cannot inherit from `{}`", self.symbols.show(&other)));
                None
            }
        };
        self.symbols[class].lacks_supertype |= supertype.is_none();
        supertype
    }

    fn admit_supertype(
        &mut self,
        class: ClassId,
        ty: ClassType,
        span: Span,
        wants_interface: bool,
    ) -> Option<ClassType> {
        let (name, own_name) = (self.symbols.show_class(ty.class), self.symbols.show_class(class));
        self.complete_header(ty.class);
        let refusal = if self.symbols[ty.class].is_interface() && !wants_interface {
            Diagnostic::error(span, format!("`{name}` is an interface, which a class cannot extend"))
                .help(format!("write `implements {name}`"))
        } else if !self.symbols[ty.class].is_interface() && wants_interface {
            Diagnostic::error(span, format!("`{name}` is a class, but only interfaces can stand here"))
        } else if self.depends_on(ty.class, class) {
            Diagnostic::error(span, format!("`{own_name}` would inherit from itself")).label("this closes a cycle")
        } else if self.ancestors(ty.class).len() > MOST_ANCESTORS {
            Diagnostic::error(span, format!("`{own_name}` has more supertypes than the limit of {MOST_ANCESTORS}"))
        } else {
            self.check_extensible(&ty, span);
            return Some(ty);
        };
        self.diagnostics.report(refusal);
        None
    }

    /// The rules that hold for the supertype of an anonymous class too.
    pub fn check_extensible(&mut self, ty: &ClassType, span: Span) {
        let class = &self.symbols[ty.class];
        let reason = if class.kind == ClassKind::Enum {
            "it is an enum"
        } else if class.modifiers.has(Modifier::Final) {
            "it is final"
        } else if class.binary_name == "java.lang.Enum" || class.binary_name == "java.lang.Record" {
            "only the compiler makes its subclasses"
        } else if ty.has_wildcards() {
            "a supertype's arguments cannot be wildcards"
        } else {
            return;
        };
        let error = Diagnostic::error(span, format!("`{}` cannot be extended: {reason}", class.name));
        self.diagnostics.report(self.symbols.with_declaration(
            error,
            ty.class,
            class.declaration.name.span,
            "declared here",
        ));
    }

    /// Whether `goal` is `start`, or is reached from it through supertypes and enclosing classes (JLS 8.1.4).
    fn depends_on(&self, start: ClassId, goal: ClassId) -> bool {
        let (mut pending, mut seen) = (vec![start], FxHashSet::default());
        while let Some(class) = pending.pop() {
            if class == goal {
                return true;
            }
            if seen.insert(class) {
                let class = &self.symbols[class];
                pending.extend(class.supertypes.iter().map(|supertype| supertype.class));
                pending.extend(class.outer.filter(|_| class.nesting == Nesting::Member));
            }
        }
        false
    }

    pub fn resolve_bounds(&mut self, variables: &[TypeVariableId], parameters: &[ast::TypeParameter]) {
        for (&variable, parameter) in variables.iter().zip(parameters) {
            if let Some((first, rest)) = parameter.bounds.split_first() {
                let first = self.resolve_first_bound(variable, first).unwrap_or(Type::OBJECT);
                self.symbols[variable].upper = self.resolve_intersection(first, rest);
            }
        }
    }

    fn resolve_first_bound(&mut self, variable: TypeVariableId, written: &ast::Type) -> Option<Type> {
        let bound = self.resolve_type(written);
        let problem = match &bound {
            Type::Error => return None,
            Type::Variable(_) if self.is_bounded_by(&bound, variable) => "a type parameter cannot be its own bound",
            Type::Class(_) | Type::Variable(_) => return Some(bound),
            _ => "a bound must be a class, an interface or a type parameter",
        };
        self.diagnostics.error(written.span, problem);
        None
    }

    fn is_bounded_by(&self, ty: &Type, variable: TypeVariableId) -> bool {
        match ty {
            Type::Variable(other) => *other == variable || self.is_bounded_by(&self.symbols[*other].upper, variable),
            Type::Intersection(parts) => self.is_bounded_by(&parts[0], variable),
            _ => false,
        }
    }

    /// Whether an error in some header hides what `class` inherits, so that a missing member proves nothing.
    pub fn has_unknown_ancestor(&mut self, class: ClassId) -> bool {
        self.ancestors(class).iter().any(|&ancestor| self.symbols[ancestor].lacks_supertype)
    }
}
