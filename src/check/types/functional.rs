//! Functional interfaces (JLS 9.8), and the signature that a function must have to implement one.

use std::rc::Rc;

use mjc_syntax::ast::{ClassKind, Modifier};

use super::Types;
use crate::symbols::{ClassId, ClassType, MethodId, Type};

pub struct FunctionalInterface {
    /// The one abstract method, then those of superinterfaces that it overrides.
    methods: Vec<MethodId>,
}

/// The signature of a functional interface's method, for one parameterisation of the interface.
pub struct FunctionType {
    pub interface: ClassType,
    pub parameters: Vec<Type>,
    pub result: Type,
    pub throws: Vec<Type>,
    pub methods: Vec<MethodId>,
}

impl Types<'_> {
    pub fn functional_interface(&mut self, class: ClassId) -> Option<Rc<FunctionalInterface>> {
        if let Some(known) = self.cache.functional_interfaces.get(&class) {
            return known.clone();
        }
        let declared = &self.symbols()[class];
        let is_open_interface = declared.kind == ClassKind::Interface && !declared.modifiers.has(Modifier::Sealed);
        let mut methods = if is_open_interface { self.unimplemented_methods(class) } else { Vec::new() };
        self.put_narrowest_result_first(&mut methods, class);
        let is_one_method = methods.first().is_some_and(|&first| {
            methods.iter().all(|&other| {
                self.symbols()[other].name == self.symbols()[first].name && self.overrides(first, other, class)
            })
        });
        let found = is_one_method.then(|| Rc::new(FunctionalInterface { methods }));
        self.cache.functional_interfaces.insert(class, found.clone());
        found
    }

    fn put_narrowest_result_first(&mut self, methods: &mut [MethodId], class: ClassId) {
        let site = self.symbols().this_type(class);
        for index in 1..methods.len() {
            let [first, other] = [methods[0], methods[index]]
                .map(|method| self.as_member_of(&site, method, &self.symbols()[method].result.clone()));
            if !self.is_erased_subtype(&first, &other) {
                methods.swap(0, index);
            }
        }
    }

    /// The one part of a cast's `A & B` that has a method to implement.
    fn only_function_type(&mut self, parts: &[Type]) -> Option<FunctionType> {
        let found = parts.iter().find_map(|part| self.function_type(part))?;
        let is_implemented = |class: ClassId| {
            (class == ClassId::OBJECT || self.symbols()[class].is_interface())
                && self.unimplemented_methods(class).iter().all(|method| found.methods.contains(method))
        };
        parts.iter().filter_map(Type::as_class).all(is_implemented).then_some(found)
    }

    /// What a function must look like to be a `target`. Wildcards are replaced by their bounds (JLS 9.9).
    pub fn function_type(&mut self, target: &Type) -> Option<FunctionType> {
        let target = match self.symbols().follow(target).clone() {
            Type::Class(target) => target,
            Type::Intersection(parts) => return self.only_function_type(&parts),
            _ => return None,
        };
        let methods = self.functional_interface(target.class)?.methods.clone();
        let parameters = self.symbols()[target.class].type_parameters.iter();
        let arguments =
            parameters.zip(target.arguments()).map(|(&parameter, argument)| match (argument, argument.parts()) {
                (Type::Wildcard(_), [bound]) => bound.clone(),
                (Type::Wildcard(_), _) => self.symbols().erasure(&Type::Variable(parameter)),
                _ => argument.clone(),
            });
        let interface = ClassType::new(target.class, arguments.collect());
        let owner = self.names.class_as_super(&interface, self.symbols()[methods[0]].class)?;
        let method = &self.symbols()[methods[0]];
        let as_members = |types: &[Type]| types.iter().map(|ty| self.symbols().member_type(&owner, ty)).collect();
        let (parameters, throws) = (as_members(&method.parameters), as_members(&method.throws));
        let result = self.symbols().member_type(&owner, &method.result);
        let throws = self.agreed_exceptions(&interface, methods[0], throws);
        Some(FunctionType { interface, parameters, result, throws, methods })
    }
}
