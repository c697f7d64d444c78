//! Which method overrides which (JLS 8.4.2, 8.4.8), and so which one a virtual call runs.

use super::modifiers::openness;
use crate::check::Checker;
use crate::check::symbols::{ClassId, MethodId};
use crate::check::types::{ClassType, Type};
use crate::name::Name;

impl Checker {
    /// What a virtual call of `selector` runs on an instance of `class`; `None` if that is abstract.
    pub fn implementation(&mut self, class: ClassId, selector: MethodId) -> Option<MethodId> {
        let name = self.symbols[selector].name;
        for &ancestor in self.ancestors(class).iter() {
            for &method in self.methods_named(ancestor, name).iter() {
                let declared = &self.symbols[method];
                // An interface's abstract method leaves room for a default from another.
                let may_be_run = !(declared.is_abstract() && self.symbols[ancestor].is_interface());
                let may_override = !declared.is_static() && !declared.is_private();
                if may_be_run && (method == selector || may_override && self.overrides(method, selector, class)) {
                    return (!self.symbols[method].is_abstract()).then_some(method);
                }
            }
        }
        None
    }

    /// Whether, among the members of `class`, `method` takes the place of `inherited`.
    pub(in crate::check) fn overrides(&mut self, method: MethodId, inherited: MethodId, class: ClassId) -> bool {
        let own_class = self.symbols[method].class;
        if self.symbols[method].parameters.len() != self.symbols[inherited].parameters.len()
            || !self.is_inherited_by(inherited, own_class)
        {
            return false;
        }
        let is_direct = self.is_subclass(own_class, self.symbols[inherited].class);
        let site = self.this_type(if is_direct { own_class } else { class });
        self.have_same_erasure(method, inherited)
            || self.erased_parameters(method, &site) == self.erased_parameters(inherited, &site)
    }

    fn is_inherited_by(&self, method: MethodId, class: ClassId) -> bool {
        let method = &self.symbols[method];
        match openness(method.modifiers) {
            0 => false,
            1 => self.symbols[method.class].unit.package == self.symbols[class].unit.package,
            _ => !(method.is_static() && self.symbols[method.class].is_interface()),
        }
    }

    /// The erasures of `method`'s parameter types, as a member of `site`.
    pub(in crate::check) fn erased_parameters(&mut self, method: MethodId, site: &ClassType) -> Vec<Type> {
        let declared = &self.symbols[method];
        let (variables, parameters) = (declared.type_parameters.clone(), declared.parameters.clone());
        let bounds: Vec<Type> = variables.iter().map(|&variable| self.symbols[variable].upper.clone()).collect();
        let bounded = parameters.iter().map(|ty| ty.substitute(&variables, &bounds));
        bounded
            .map(|ty| self.as_member_of(site, method, &ty))
            .collect::<Vec<Type>>()
            .iter()
            .map(|ty| self.symbols.erasure(ty))
            .collect()
    }

    /// A type from the signature of `method`, as it reads for `site`.
    pub(in crate::check) fn as_member_of(&mut self, site: &ClassType, method: MethodId, ty: &Type) -> Type {
        match self.class_as_super(site, self.symbols[method].class) {
            Some(owner) => self.member_type(&owner, ty),
            None => ty.clone(),
        }
    }

    /// The methods called `name` that `class` could inherit, nearest first, whether overridden or not.
    pub(super) fn inheritable_methods(&mut self, class: ClassId, name: Name) -> Vec<MethodId> {
        let mut methods = Vec::new();
        for &ancestor in &self.ancestors(class)[1..] {
            methods.extend(self.methods_named(ancestor, name).iter());
        }
        // An interface has only the public methods of `Object`.
        let least_openness = if self.symbols[class].is_interface() { 3 } else { 1 };
        methods.retain(|&method| {
            self.is_inherited_by(method, class) && openness(self.symbols[method].modifiers) >= least_openness
        });
        methods
    }
}
