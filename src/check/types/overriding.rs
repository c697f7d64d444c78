//! Which method overrides which (JLS 8.4.2, 8.4.8), and so which one a virtual call runs.

use indexmap::IndexSet;
use mjc_base::name::Name;

use super::Types;
use crate::names::openness;
use crate::symbols::{ClassId, ClassType, MethodId, Symbols, Type};

impl Types<'_> {
    /// What a virtual call of `selector` runs on an instance of `class`; `None` if that is abstract.
    pub fn implementation(&mut self, class: ClassId, selector: MethodId) -> Option<MethodId> {
        let name = self.symbols()[selector].name.clone();
        for &ancestor in self.names.ancestors(class).iter() {
            for &method in self.names.methods_named(ancestor, &name).iter() {
                let declared = &self.symbols()[method];
                // An abstract method of one interface does not hide a default method of another.
                let may_be_run = !(declared.is_abstract() && self.symbols()[ancestor].is_interface());
                let may_override = !declared.is_static()
                    && !declared.is_private()
                    && !self.cache.kept_apart.contains(&(method, selector));
                if may_be_run && (method == selector || may_override && self.overrides(method, selector, class)) {
                    return (!self.symbols()[method].is_abstract()).then_some(method);
                }
            }
        }
        None
    }

    /// Lets `method` hide `inherited` without overriding it. A list written for Java 17 may have a `boolean addFirst(E)`,
    /// which cannot override the `void addFirst(E)` that `List` has gained since.
    pub fn keep_apart(&mut self, method: MethodId, inherited: MethodId) {
        self.cache.kept_apart.insert((method, inherited));
    }

    /// Whether, among the members of `class`, `method` takes the place of `inherited`.
    pub fn overrides(&mut self, method: MethodId, inherited: MethodId, class: ClassId) -> bool {
        let own_class = self.symbols()[method].class;
        if self.symbols()[method].parameters.len() != self.symbols()[inherited].parameters.len()
            || !self.is_inherited_by(inherited, own_class)
        {
            return false;
        }
        let is_direct = self.names.is_subclass(own_class, self.symbols()[inherited].class);
        let site = self.symbols().this_type(if is_direct { own_class } else { class });
        // Methods that stay apart at run time are overloads, unless a type argument makes them truly alike.
        self.symbols().have_same_erasure(method, inherited)
            || self.erased_parameters(method, &site) == self.erased_parameters(inherited, &site)
                && (self.have_same_signature(method, inherited, &site)
                    || self.has_erased_signature(method, inherited, &site)
                    || !is_direct && self.has_erased_signature(inherited, method, &site))
    }

    fn is_inherited_by(&self, method: MethodId, class: ClassId) -> bool {
        let method = &self.symbols()[method];
        match openness(method.modifiers) {
            0 => false,
            1 => self.symbols()[method.class].unit.package == self.symbols()[class].unit.package,
            _ => !(method.is_static() && self.symbols()[method.class].is_interface()),
        }
    }

    /// The erasures of `method`'s parameter types, as a member of `site`.
    pub fn erased_parameters(&mut self, method: MethodId, site: &ClassType) -> Vec<Type> {
        let declared = &self.symbols()[method];
        let (variables, parameters) = (declared.type_parameters.clone(), declared.parameters.clone());
        let bounds: Vec<Type> = variables.iter().map(|&variable| self.symbols()[variable].upper.clone()).collect();
        let bounded = parameters.iter().map(|ty| ty.substitute(&variables, &bounds));
        bounded
            .map(|ty| self.as_member_of(site, method, &ty))
            .collect::<Vec<Type>>()
            .iter()
            .map(|ty| self.symbols().erasure(ty))
            .collect()
    }

    /// Whether the two, as members of `site`, have the same parameters and the same bounds (JLS 8.4.2).
    pub fn have_same_signature(&mut self, method: MethodId, other: MethodId, site: &ClassType) -> bool {
        let count = self.symbols()[method].parameters.len();
        let [types, other_types] = [method, other].map(|one| self.signature_types(one, method, site));
        let [bounds, other_bounds] = [method, other].map(|one| {
            let bounds =
                self.symbols()[one].type_parameters.iter().map(|&variable| self.symbols()[variable].upper.clone());
            self.in_terms_of(bounds.collect(), one, method, site)
        });
        self.are_same_types(&types[..count], &other_types[..count])
            && bounds.len() == other_bounds.len()
            && bounds
                .iter()
                .zip(&other_bounds)
                .all(|(one, other)| self.is_subtype(one, other) && self.is_subtype(other, one))
    }

    /// Whether `method` is `other` as it would have been written before there were generics.
    pub fn has_erased_signature(&mut self, method: MethodId, other: MethodId, site: &ClassType) -> bool {
        let erased = self.erased_parameters(other, site);
        self.symbols()[method].type_parameters.is_empty()
            && self.signature_types(method, method, site).starts_with(&erased)
    }

    /// The parameters, result and exceptions of `method` as a member of `site`, in the type variables of `model`.
    pub fn signature_types(&mut self, method: MethodId, model: MethodId, site: &ClassType) -> Vec<Type> {
        let declared = &self.symbols()[method];
        let types = declared.parameters.iter().chain([&declared.result]).chain(declared.throws.iter());
        self.in_terms_of(types.cloned().collect(), method, model, site)
    }

    fn in_terms_of(&mut self, types: Vec<Type>, method: MethodId, model: MethodId, site: &ClassType) -> Vec<Type> {
        let own = self.symbols()[method].type_parameters.clone();
        let renamed: Vec<Type> = self.symbols()[model].type_parameters.iter().copied().map(Type::Variable).collect();
        types.iter().map(|ty| self.as_member_of(site, method, &ty.substitute(&own, &renamed))).collect()
    }

    /// A type from the signature of `method`, as it reads for `site`.
    pub fn as_member_of(&mut self, site: &ClassType, method: MethodId, ty: &Type) -> Type {
        match self.names.class_as_super(site, self.symbols()[method].class) {
            Some(owner) => self.symbols().member_type(&owner, ty),
            None => ty.clone(),
        }
    }

    /// Where `site` inherits an abstract method from several sides, it may throw only what all of them allow
    /// (JLS 15.12.2.5). `throws` is what `method` itself allows.
    pub fn agreed_exceptions(&mut self, site: &ClassType, method: MethodId, mut throws: Vec<Type>) -> Vec<Type> {
        if throws.is_empty() || !self.symbols()[method].is_abstract() {
            return throws;
        }
        let owner = self.symbols()[method].class;
        let name = self.symbols()[method].name.clone();
        for other in self.inheritable_methods(site.class, &name) {
            if self.names.is_subclass(owner, self.symbols()[other].class) || !self.overrides(method, other, site.class)
            {
                continue;
            }
            let theirs: Vec<Type> =
                self.symbols()[other].throws.clone().iter().map(|ty| self.as_member_of(site, other, ty)).collect();
            let pairs = throws.iter().flat_map(|own| theirs.iter().flat_map(move |their| [(own, their), (their, own)]));
            throws = pairs
                .filter(|(narrow, wide)| self.is_erased_subtype(narrow, wide))
                .map(|pair| pair.0.clone())
                .collect();
        }
        throws
    }

    /// The methods called `name` that `class` declares or inherits, without those that are overridden on the way.
    pub fn nearest_methods(&mut self, class: ClassId, name: &str) -> Vec<MethodId> {
        let mut nearest = self.names.methods_named(class, name).to_vec();
        for method in self.inheritable_methods(class, name) {
            let owner = self.symbols()[method].class;
            if !nearest
                .iter()
                .any(|&nearer| self.symbols()[nearer].class != owner && self.overrides(nearer, method, class))
            {
                nearest.push(method);
            }
        }
        nearest
    }

    /// The methods called `name` that `class` could inherit, nearest first, whether overridden or not.
    pub fn inheritable_methods(&mut self, class: ClassId, name: &str) -> Vec<MethodId> {
        let mut methods = Vec::new();
        for &ancestor in &self.names.ancestors(class)[1..] {
            methods.extend(self.names.methods_named(ancestor, name).iter());
        }
        // An interface has only the public methods of `Object`.
        let least_openness = if self.symbols()[class].is_interface() { 3 } else { 1 };
        methods.retain(|&method| {
            self.is_inherited_by(method, class) && openness(self.symbols()[method].modifiers) >= least_openness
        });
        methods
    }

    pub fn inherited_names(&mut self, class: ClassId, names_of: fn(&Symbols, ClassId) -> Vec<Name>) -> IndexSet<Name> {
        self.names.ancestors(class).iter().flat_map(|&ancestor| names_of(self.symbols(), ancestor)).collect()
    }

    /// The abstract methods that `class` declares or inherits, and has no body for.
    pub fn unimplemented_methods(&mut self, class: ClassId) -> Vec<MethodId> {
        let mut missing = Vec::new();
        for name in self.inherited_names(class, Symbols::bodiless_method_names) {
            for &ancestor in self.names.ancestors(class).iter() {
                for &method in self.names.methods_named(ancestor, &name).iter() {
                    if self.symbols()[method].is_abstract() && !self.has_body_for(class, method) {
                        missing.push(method);
                    }
                }
            }
        }
        missing
    }

    fn has_body_for(&mut self, class: ClassId, method: MethodId) -> bool {
        self.implementation(class, method).is_some_and(|found| {
            let (provider, owner) = (self.symbols()[found].class, self.symbols()[method].class);
            if self.symbols()[provider].is_interface() {
                // A subinterface may make a default method abstract again.
                !self.names.is_subclass(owner, provider)
            } else {
                openness(self.symbols()[found].modifiers) >= openness(self.symbols()[method].modifiers)
            }
        })
    }
}
