//! What a record has without declaring it, and the rules for declaring such a member after all (JLS 8.10).

use mjc_syntax::ast::{ClassKind, Modifier, ModifierSet};

use super::modifiers::access_of;
use crate::names::{Names, openness};
use crate::symbols::{ClassId, FieldId, FieldOrigin, Method, MethodId, MethodOrigin, Type};

impl Names<'_> {
    pub fn record_components(&mut self, class: ClassId) -> Vec<FieldId> {
        let mut fields = self.fields(class);
        fields.retain(|&field| matches!(self.symbols[field].origin, FieldOrigin::RecordComponent));
        fields
    }

    pub fn implicit_record_method(&mut self, class: ClassId, name: &str) -> Option<MethodId> {
        let (parameters, result, origin) = match name {
            Method::CONSTRUCTOR => return Some(self.implicit_canonical_constructor(class, name)),
            "equals" => (vec![Type::OBJECT], Type::BOOLEAN, MethodOrigin::RecordEquals),
            "hashCode" => (vec![], Type::INT, MethodOrigin::RecordHashCode),
            "toString" => (vec![], self.string_type(), MethodOrigin::RecordToString),
            _ => {
                let field = self.field_named(class, name)?;
                let FieldOrigin::RecordComponent = self.symbols[field].origin else { return None };
                (vec![], self.symbols[field].ty.clone(), MethodOrigin::RecordAccessor(field))
            }
        };
        Some(self.add_implicit_method(class, name, ModifierSet::of(&[Modifier::Public]), parameters, result, origin))
    }

    fn implicit_canonical_constructor(&mut self, class: ClassId, name: &str) -> MethodId {
        let parameters = self.record_components(class).iter().map(|&field| self.symbols[field].ty.clone()).collect();
        let (access, origin) = (access_of(self.symbols[class].modifiers), MethodOrigin::ImplicitConstructor);
        let constructor = self.add_implicit_method(class, name, access, parameters, Type::Void, origin);
        let components = &self.symbols[class].declaration.record_components;
        self.symbols[constructor].is_varargs = components.last().is_some_and(|component| component.is_varargs);
        constructor
    }

    /// Whether `constructor` takes exactly the components of a record.
    pub fn is_canonical_constructor(&mut self, constructor: MethodId) -> bool {
        let class = self.symbols[constructor].class;
        let components = self.record_components(class);
        let erased = components.iter().map(|&field| self.symbols.erasure(&self.symbols[field].ty));
        self.symbols[class].kind == ClassKind::Record
            && erased.eq(self.symbols[constructor].parameters.iter().map(|ty| self.symbols.erasure(ty)))
    }

    /// Checks a `written` method that takes the place of an `implicit` one.
    pub fn check_replacement(&mut self, written: MethodId, implicit: MethodId) {
        let (method, model) = (&self.symbols[written], &self.symbols[implicit]);
        let is_plain = method.throws.is_empty() && method.type_parameters.is_empty() && !method.is_static();
        let problem = match model.origin {
            MethodOrigin::EnumValues | MethodOrigin::EnumValueOf => {
                "is a method that every enum has already".to_owned()
            }
            MethodOrigin::RecordEquals | MethodOrigin::RecordHashCode | MethodOrigin::RecordToString => return,
            _ if !is_plain => "cannot be static or generic, nor have `throws`, in this record".to_owned(),
            MethodOrigin::RecordAccessor(_) if !method.modifiers.has(Modifier::Public) => "must be public".to_owned(),
            _ if method.result != model.result => format!("must return `{}`", self.symbols.show(&model.result)),
            _ if method.parameters != model.parameters || method.is_varargs != model.is_varargs => {
                "must have exactly the types of the components".to_owned()
            }
            _ if openness(method.modifiers) < openness(model.modifiers) => {
                "must be as accessible as its record".to_owned()
            }
            _ if !self.names_parameters_as_components(method) => {
                "must name its parameters as the components".to_owned()
            }
            _ => return,
        };
        self.diagnostics.error(method.span, format!("`{}` {problem}", self.symbols.show_method(written)));
    }

    fn names_parameters_as_components(&self, method: &Method) -> bool {
        let MethodOrigin::Written(declaration) = &method.origin else { return true };
        let components = &self.symbols[method.class].declaration.record_components;
        declaration
            .parameters
            .iter()
            .zip(components)
            .all(|(parameter, component)| parameter.name.name == component.name.name)
    }
}
