//! The fields and methods of a class, written and implicit, entered when first asked for.

use std::rc::Rc;
use std::sync::Arc;

use indexmap::IndexMap;
use mjc_base::stack::with_room;
use mjc_syntax::ast::{self, ClassKind, Identifier, Member, MethodDeclaration, Modifier, ModifierSet};
use ssm_source::Diagnostic;

use super::modifiers::access_of;
use crate::names::{Frame, Names};
use crate::symbols::{
    ClassId, Field, FieldId, FieldOrigin, FieldValue, Method, MethodId, MethodOrigin, Nesting, Type, WrittenMethod,
};

impl Names<'_> {
    /// In the order written, enum constants and record components first.
    pub fn fields(&mut self, class: ClassId) -> Vec<FieldId> {
        self.declare_fields(class);
        self.symbols[class].declared_fields()
    }

    /// The field that `class` itself declares under `name`.
    pub fn field_named(&mut self, class: ClassId, name: &str) -> Option<FieldId> {
        self.declare_fields(class);
        self.symbols[class].fields.as_ref()?.get(name).copied()
    }

    fn declare_fields(&mut self, class: ClassId) {
        if self.symbols[class].fields.is_none() {
            self.completing(class, |names| names.enter_fields(class));
        }
    }

    fn enter_fields(&mut self, class: ClassId) {
        self.symbols[class].fields = Some(IndexMap::default());
        self.complete_header(class);
        let declaration = self.symbols[class].declaration.clone();
        for (ordinal, constant) in (0..).zip(&declaration.enum_constants) {
            let modifiers = ModifierSet::of(&[Modifier::Public, Modifier::Static, Modifier::Final]);
            self.declare_field(
                class,
                &constant.name,
                modifiers,
                Type::raw(class),
                FieldOrigin::EnumConstant { ordinal },
            );
        }
        for component in &declaration.record_components {
            let ty = self.within(Frame::new(class, false), |names| names.resolve_type(&component.ty));
            let modifiers = ModifierSet::of(&[Modifier::Private, Modifier::Final]);
            self.declare_field(class, &component.name, modifiers, ty, FieldOrigin::RecordComponent);
        }
        for member in &declaration.members {
            let Member::Field(field) = member else { continue };
            let modifiers = self.field_modifiers(class, &field.modifiers);
            for declarator in &field.declarators {
                let frame = Frame::new(class, modifiers.has(Modifier::Static));
                let ty = self.within(frame, |names| names.resolve_type(&declarator.ty));
                self.declare_field(class, &declarator.name, modifiers, ty, FieldOrigin::Written(declarator.clone()));
            }
        }
    }

    fn declare_field(
        &mut self,
        class: ClassId,
        name: &Identifier,
        modifiers: ModifierSet,
        ty: Type,
        origin: FieldOrigin,
    ) {
        if let Some(first) = self.field_named(class, &name.name) {
            return self.diagnostics.report_duplicate("field", name, self.symbols[first].span);
        }
        let field = Field {
            name: name.name.clone(),
            class,
            modifiers,
            ty,
            origin,
            span: name.span,
            value: FieldValue::Unknown,
        };
        let field = self.symbols.add(field);
        self.symbols[class].fields.get_or_insert_default().insert(name.name.clone(), field);
    }

    /// All methods and constructors that `class` itself declares.
    pub fn methods(&mut self, class: ClassId) -> Vec<MethodId> {
        let mut methods = Vec::new();
        for name in self.symbols.method_names(class) {
            methods.extend_from_slice(&self.methods_named(class, &name));
        }
        methods
    }

    pub fn constructors(&mut self, class: ClassId) -> Rc<[MethodId]> {
        self.methods_named(class, Method::CONSTRUCTOR)
    }

    /// The methods that `class` itself declares under `name`.
    pub fn methods_named(&mut self, class: ClassId, name: &str) -> Rc<[MethodId]> {
        match self.symbols[class].methods.get(name) {
            Some(methods) => methods.clone(),
            None => self.completing(class, |names| names.enter_methods(class, name)),
        }
    }

    fn enter_methods(&mut self, class: ClassId, name: &str) -> Rc<[MethodId]> {
        self.complete_header(class);
        let mut methods: Vec<MethodId> = Vec::new();
        for written in self.symbols[class].written_methods.get(name).cloned().unwrap_or_default() {
            let Some(declaration) = self.parsed(written) else { continue };
            let method = self.declare_method(class, name, &declaration);
            match methods.iter().find(|&&earlier| self.symbols.have_same_erasure(earlier, method)) {
                Some(&earlier) => self.report_duplicate_method(earlier, method),
                None => methods.push(method),
            }
        }
        if let Some(implicit) = self.implicit_method(class, name, methods.is_empty()) {
            match methods.iter().find(|&&written| self.symbols.have_same_erasure(written, implicit)) {
                Some(&written) => self.check_replacement(written, implicit),
                None => methods.push(implicit),
            }
        }
        let methods: Rc<[MethodId]> = methods.into();
        self.symbols[class].methods.insert(name.into(), methods.clone());
        methods
    }

    fn parsed(&mut self, method: WrittenMethod) -> Option<Arc<MethodDeclaration>> {
        match method {
            WrittenMethod::Parsed(declaration) => Some(declaration),
            WrittenMethod::Deferred(method) => {
                let (parsed, errors) = mjc_syntax::parse_method(self.classes.sources.text(method.header.file), &method);
                self.diagnostics.extend(errors);
                parsed
            }
        }
    }

    fn report_duplicate_method(&mut self, first: MethodId, second: MethodId) {
        let (shown, span) = (self.symbols.show_method(second), self.symbols[second].span);
        let what = if self.symbols[second].is_constructor() { "constructor" } else { "method" };
        let error = if shown == self.symbols.show_method(first) {
            Diagnostic::error(span, format!("there is already a {what} `{shown}`"))
        } else {
            Diagnostic::error(
                span,
                format!("`{shown}` cannot be told from `{}` at run time", self.symbols.show_method(first)),
            )
        };
        self.diagnostics.report(error.label("declared again").related(self.symbols[first].span, "first declared here"));
    }

    fn declare_method(&mut self, class: ClassId, name: &str, declaration: &Arc<MethodDeclaration>) -> MethodId {
        let modifiers = self.method_modifiers(class, declaration);
        self.check_body_presence(class, declaration, modifiers);
        let written_parameters = self.symbols.written_parameters(class, declaration);
        let method = self.within(Frame::new(class, modifiers.has(Modifier::Static)), |names| {
            let type_parameters = names.enter_type_parameters(&declaration.type_parameters);
            names.bring_type_parameters_into_scope(&type_parameters);
            names.resolve_bounds(&type_parameters, &declaration.type_parameters);
            Method {
                name: name.into(),
                class,
                modifiers,
                type_parameters: type_parameters.into(),
                parameters: written_parameters.iter().map(|parameter| names.resolve_type(&parameter.ty)).collect(),
                is_varargs: written_parameters.last().is_some_and(|parameter| parameter.is_varargs),
                result: names.resolve_type(&declaration.result),
                throws: declaration.throws.iter().filter_map(|thrown| names.resolve_throwable(thrown)).collect(),
                origin: MethodOrigin::Written(declaration.clone()),
                span: declaration.name.span,
            }
        });
        self.symbols.add(method)
    }

    pub fn resolve_throwable(&mut self, written: &ast::Type) -> Option<Type> {
        let ty = self.resolve_type(written);
        let throwable = self.library_class("java.lang.Throwable");
        if !ty.is_error() && !self.bounding_classes(&ty).into_iter().any(|class| self.is_subclass(class, throwable)) {
            let error = Diagnostic::error(written.span, format!("`{}` is not an exception", self.symbols.show(&ty)));
            self.diagnostics.report(error.help("only `Throwable` and its subclasses can be thrown and caught"));
            return None;
        }
        (!ty.is_error()).then_some(ty)
    }

    fn check_body_presence(&mut self, class: ClassId, method: &MethodDeclaration, modifiers: ModifierSet) {
        let (name, span) = (&method.name.name, method.name.span);
        let is_bodiless = modifiers.has(Modifier::Abstract) || modifiers.has(Modifier::Native);
        if method.modifiers.written.iter().any(|&(modifier, _)| !modifiers.has(modifier)) {
            return;
        }
        let error = match method.body {
            None if !is_bodiless => Diagnostic::error(span, format!("`{name}` has no body"))
                .help("write `{ ... }` in place of the `;`, or declare the method `abstract`"),
            Some(_) if is_bodiless && self.symbols[class].is_interface() => {
                Diagnostic::error(span, format!("`{name}` is abstract, so it cannot have a body"))
                    .help("an interface's method with a body must be `default`, `static` or `private`")
            }
            Some(_) if is_bodiless => {
                let keyword = if modifiers.has(Modifier::Native) { "native" } else { "abstract" };
                Diagnostic::error(span, format!("`{name}` is {keyword}, so it cannot have a body"))
            }
            _ => return,
        };
        self.diagnostics.report(error);
    }

    /// The method called `name` that the language gives `class` unless it declares the like itself.
    fn implicit_method(&mut self, class: ClassId, name: &str, none_written: bool) -> Option<MethodId> {
        let declared = &self.symbols[class];
        let public_static = ModifierSet::of(&[Modifier::Public, Modifier::Static]);
        let (modifiers, parameters, result, origin) = match (declared.kind, name) {
            (ClassKind::Record, _) => return self.implicit_record_method(class, name),
            (ClassKind::Enum, "values") => {
                (public_static, vec![], Type::array_of(Type::raw(class)), MethodOrigin::EnumValues)
            }
            (ClassKind::Enum, "valueOf") => {
                (public_static, vec![self.string_type()], Type::raw(class), MethodOrigin::EnumValueOf)
            }
            (ClassKind::Enum, Method::CONSTRUCTOR) if none_written => {
                (ModifierSet::of(&[Modifier::Private]), vec![], Type::Void, MethodOrigin::ImplicitConstructor)
            }
            (ClassKind::Class, Method::CONSTRUCTOR) if none_written && declared.nesting != Nesting::Anonymous => {
                (access_of(declared.modifiers), vec![], Type::Void, MethodOrigin::ImplicitConstructor)
            }
            _ => return None,
        };
        Some(self.add_implicit_method(class, name, modifiers, parameters, result, origin))
    }

    pub fn add_implicit_method(
        &mut self,
        class: ClassId,
        name: &str,
        modifiers: ModifierSet,
        parameters: Vec<Type>,
        result: Type,
        origin: MethodOrigin,
    ) -> MethodId {
        let span = self.symbols[class].declaration.name.span;
        let (type_parameters, throws, parameters) = (Rc::default(), Rc::default(), parameters.into());
        let is_varargs = false;
        self.symbols.add(Method {
            name: name.into(),
            class,
            modifiers,
            type_parameters,
            parameters,
            is_varargs,
            result,
            throws,
            origin,
            span,
        })
    }

    /// Resolves the header and every member's signature, in `class` and in its member classes.
    pub fn declare_all(&mut self, class: ClassId) {
        self.complete_header(class);
        self.fields(class);
        self.methods(class);
        for member in self.symbols.member_classes(class) {
            with_room(|| self.declare_all(member));
        }
    }
}
