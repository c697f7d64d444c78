//! What the linker found: the part of a program that can run.

use rustc_hash::FxHashMap;

use super::{ClassId, FieldId, MethodId, OrderedMap, OrderedSet, Program};

#[derive(Default)]
pub struct Reachable {
    /// Every method that can run, in the order found. Each has a body.
    pub methods: OrderedSet<MethodId>,
    /// Those that are also called by no `Call` node: the entry, class initialisers and run-time support.
    pub roots: OrderedSet<MethodId>,
    /// Every class that has instances, arrays included.
    pub instantiated: OrderedSet<ClassId>,
    /// Every field that is read or written.
    pub fields: OrderedSet<FieldId>,
    /// For each method that is called virtually: every class its receiver can have, and the method that runs then.
    pub dispatch: OrderedMap<MethodId, Vec<(ClassId, MethodId)>>,
}

impl Reachable {
    /// The fields in use that are not static, by the class that declares them.
    pub fn instance_fields(&self, program: &Program) -> FxHashMap<ClassId, Vec<FieldId>> {
        let mut declared: FxHashMap<ClassId, Vec<FieldId>> = FxHashMap::default();
        for &field in self.fields.iter().filter(|&&field| !program[field].is_static) {
            declared.entry(program[field].class).or_default().push(field);
        }
        declared
    }

    /// The method that a virtual call of `method` runs, if that is the same for every receiver.
    pub fn only_target(&self, method: MethodId) -> Option<MethodId> {
        let (&(_, first), others) = self.dispatch.get(&method)?.split_first()?;
        others.iter().all(|&(_, target)| target == first).then_some(first)
    }
}
