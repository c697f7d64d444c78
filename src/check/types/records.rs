//! What a pattern can learn of a type: which subclass it may be, and what a record holds.

use rustc_hash::FxHashMap;

use super::Types;
use crate::symbols::{ClassId, ClassType, MethodId, Type, TypeVariableId, Wildcard};

impl Types<'_> {
    /// What `class` is known to be if it is a `ty`: a `Some` that is an `Option<String>` is a `Some<String>`. A type
    /// argument that does not follow is `?`.
    pub fn as_subclass(&mut self, ty: &Type, class: ClassId) -> ClassType {
        self.names.complete_header(class);
        let generic = self.symbols().this_type(class);
        let mut known = FxHashMap::default();
        for bound in self.class_bounds(ty) {
            for &ancestor in self.names.ancestors(bound.class).iter() {
                let views = [&generic, &bound].map(|ty| self.names.class_as_super(ty, ancestor).map(Type::Class));
                if let [Some(open), Some(given)] = views {
                    pair_variables(&open, &self.symbols().resolved(&given), &mut known);
                }
            }
        }
        let parameters = self.symbols()[class].type_parameters.iter();
        let arguments =
            parameters.map(|parameter| known.remove(parameter).unwrap_or(Type::wildcard(Wildcard::Unbounded)));
        ClassType::new(class, arguments.collect())
    }

    /// The accessor and the type of each component of `record`.
    pub fn components_of(&mut self, record: &ClassType) -> Vec<(MethodId, Type)> {
        let record = self.capture_class(record);
        let components = self.names.record_components(record.class).into_iter().filter_map(|field| {
            let (name, declared) = (self.symbols()[field].name.clone(), self.symbols()[field].ty.clone());
            let methods = self.names.methods_named(record.class, &name);
            let accessor = *methods.iter().find(|&&method| self.symbols()[method].parameters.is_empty())?;
            let ty = self.symbols().member_type(&record, &declared);
            Some((accessor, self.capture(&ty)))
        });
        components.collect()
    }
}

/// Notes what stands in `given` where `open` has a type variable.
fn pair_variables(open: &Type, given: &Type, known: &mut FxHashMap<TypeVariableId, Type>) {
    if let Type::Variable(variable) = open {
        known.entry(*variable).or_insert_with(|| given.clone());
    } else if std::mem::discriminant(open) == std::mem::discriminant(given) && open.as_class() == given.as_class() {
        open.parts().iter().zip(given.parts()).for_each(|(open, given)| pair_variables(open, given, known));
    }
}
