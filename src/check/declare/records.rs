//! What a record has without declaring it, and the rules for declaring such a member after all (JLS 8.10).

use mjc_base::name::Name;
use mjc_syntax::ast::{ClassKind, Member, Modifier, ModifierSet};

use super::modifiers::{access_of, openness};
use crate::Checker;
use crate::symbols::{ClassId, FieldId, FieldOrigin, Method, MethodId, MethodOrigin};
use crate::types::Type;

/// A component by one of these names would need an accessor that `Object` has already.
const RESERVED_NAMES: [&str; 8] =
    ["clone", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait"];

impl Checker {
    pub fn record_components(&mut self, class: ClassId) -> Vec<FieldId> {
        let mut fields = self.fields(class);
        fields.retain(|&field| matches!(self.symbols[field].origin, FieldOrigin::RecordComponent));
        fields
    }

    pub(super) fn implicit_record_method(&mut self, class: ClassId, name: Name) -> Option<MethodId> {
        let (parameters, result, origin) = match name.as_str() {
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

    fn implicit_canonical_constructor(&mut self, class: ClassId, name: Name) -> MethodId {
        let parameters = self.record_components(class).iter().map(|&field| self.symbols[field].ty.clone()).collect();
        let (access, origin) = (access_of(self.symbols[class].modifiers), MethodOrigin::ImplicitConstructor);
        let constructor = self.add_implicit_method(class, name, access, parameters, Type::Void, origin);
        let components = &self.symbols[class].declaration.record_components;
        self.symbols[constructor].is_varargs = components.last().is_some_and(|component| component.is_varargs);
        constructor
    }

    /// Whether `constructor` takes exactly the components of a record.
    pub(crate) fn is_canonical_constructor(&mut self, constructor: MethodId) -> bool {
        let class = self.symbols[constructor].class;
        let components = self.record_components(class);
        let erased = components.iter().map(|&field| self.symbols.erasure(&self.symbols[field].ty));
        self.symbols[class].kind == ClassKind::Record
            && erased.eq(self.symbols[constructor].parameters.iter().map(|ty| self.symbols.erasure(ty)))
    }

    /// Checks a `written` method that takes the place of an `implicit` one.
    pub(super) fn check_replacement(&mut self, written: MethodId, implicit: MethodId) {
        let (method, model) = (&self.symbols[written], &self.symbols[implicit]);
        let is_plain = method.throws.is_empty() && method.type_parameters.is_empty() && !method.is_static();
        let problem = match model.origin {
            MethodOrigin::EnumValues | MethodOrigin::EnumValueOf => {
                "is a method that every enum has already".to_owned()
            }
            MethodOrigin::RecordEquals | MethodOrigin::RecordHashCode | MethodOrigin::RecordToString => return,
            _ if !is_plain => "cannot be static or generic, nor have `throws`, in this record".to_owned(),
            MethodOrigin::RecordAccessor(_) if !method.modifiers.has(Modifier::Public) => "must be public".to_owned(),
            _ if method.result != model.result => format!("must return `{}`", self.show(&model.result)),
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
        self.error(method.span, format!("`{}` {problem}", self.show_method(written)));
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

    /// A record's state is its components and nothing else.
    pub(super) fn check_record_state(&mut self, class: ClassId) {
        let declaration = self.symbols[class].declaration.clone();
        for component in &declaration.record_components {
            if RESERVED_NAMES.contains(&component.name.name.as_str()) {
                self.error(
                    component.name.span,
                    format!("a record's component cannot be called `{}`", component.name.name),
                );
            }
        }
        for member in &declaration.members {
            match member {
                Member::Field(field) if !field.modifiers.has(Modifier::Static) => {
                    self.error(field.span, "a record's fields must be static: its state goes in its header");
                }
                Member::Method(method) if method.modifiers.has(Modifier::Native) => {
                    self.error(method.name.span, "a record's method cannot be `native`");
                }
                Member::Initializer(block) if !block.is_static => {
                    self.error(block.span, "a record cannot have an instance initialiser: use a compact constructor");
                }
                _ => {}
            }
        }
    }
}
