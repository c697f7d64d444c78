//! What holds throughout the program: of the values in each field, of each method's arguments, and of its result.
//!
//! One round over all methods observes every store and every call, and the next round may rely on what was seen.

use std::mem;

use mjc_tree::{Callee, ClassId, FieldId, MethodId, Program, RUNTIME_PACKAGE, Reachable};
use rustc_hash::FxHashMap;

use super::knowledge::{ClassBound, Knowledge, has_range};

/// How many fields of a new object are remembered to be zero.
const MOST_ZERO_FIELDS: usize = 8;

pub struct Summaries {
    /// `None` during the first round.
    known: Option<Observations>,
    observed: Observations,
    returned: FxHashMap<MethodId, Returned>,
    /// The instance fields that each class declares, of the types that have ranges.
    fields: FxHashMap<ClassId, Vec<FieldId>>,
}

#[derive(Default)]
struct Observations {
    stores: FxHashMap<FieldId, Knowledge>,
    direct_calls: Calls,
    virtual_calls: Calls,
}

type Calls = FxHashMap<MethodId, Vec<Knowledge>>;

/// What a method returns.
#[derive(Clone, Copy)]
pub struct Returned {
    pub knowledge: Knowledge,
    /// As for a constructor, or a builder's method.
    pub is_first_argument: bool,
}

impl Returned {
    pub fn or(self, other: Returned) -> Returned {
        let is_first_argument = self.is_first_argument && other.is_first_argument;
        Returned { knowledge: self.knowledge.or(other.knowledge), is_first_argument }
    }
}

impl Summaries {
    pub fn new(program: &Program, reachable: &Reachable) -> Summaries {
        let mut fields = reachable.instance_fields(program);
        fields.values_mut().for_each(|declared| declared.retain(|&field| has_range(program[field].ty)));
        Summaries { known: None, observed: Observations::default(), returned: FxHashMap::default(), fields }
    }

    /// To be called once every method that can run has been through propagation.
    pub fn finish_round(&mut self, reachable: &Reachable) {
        let mut observed = mem::take(&mut self.observed);
        for (selector, arguments) in mem::take(&mut observed.virtual_calls) {
            for &(class, target) in &reachable.dispatch[&selector] {
                let receiver = Knowledge::object(ClassBound::Exactly(class));
                add_call(&mut observed.direct_calls, target, [receiver].iter().chain(&arguments[1..]).copied());
            }
        }
        observed.direct_calls.retain(|method, _| !reachable.roots.contains(method));
        self.known = Some(observed);
    }

    pub fn observe_store(&mut self, field: FieldId, value: Knowledge) {
        let stored = self.observed.stores.entry(field).or_insert(Knowledge::ZERO);
        *stored = stored.or(value);
    }

    pub fn observe_call(&mut self, callee: Callee, arguments: impl Iterator<Item = Knowledge>) {
        match callee {
            Callee::Direct(method) => add_call(&mut self.observed.direct_calls, method, arguments),
            Callee::Virtual(method) => add_call(&mut self.observed.virtual_calls, method, arguments),
            Callee::Native(_) => {}
        }
    }

    pub fn set_returned(&mut self, method: MethodId, returned: Option<Returned>) {
        self.returned.extend(returned.map(|returned| (method, returned)));
    }

    pub fn returned_by(&self, callee: Callee) -> Option<Returned> {
        let Callee::Direct(method) = callee else { return None };
        self.returned.get(&method).copied()
    }

    /// What any read of the field gives.
    pub fn field(&self, program: &Program, id: FieldId) -> Knowledge {
        let field = &program[id];
        // The back end makes strings too, and none is ever seen without its characters.
        if field.name == "value" && program[field.class].name == "java.lang.String" {
            return Knowledge::object(ClassBound::Any);
        }
        match self.known_for(program, field.class).filter(|_| has_range(field.ty)) {
            Some(known) => known.stores.get(&id).copied().unwrap_or(Knowledge::ZERO),
            None => Knowledge::of(field.ty),
        }
    }

    pub fn parameter(&self, program: &Program, method: MethodId, index: usize) -> Option<Knowledge> {
        Some(self.known_for(program, program[method].class)?.direct_calls.get(&method)?[index])
    }

    /// Those that a new object of `class` is remembered to have at zero.
    pub fn first_fields<'a>(&'a self, program: &'a Program, class: ClassId) -> impl Iterator<Item = FieldId> {
        program
            .superclasses(class)
            .filter_map(|class| self.fields.get(&class))
            .flatten()
            .copied()
            .take(MOST_ZERO_FIELDS)
    }

    /// Linking again may add methods to the runtime's package, whose stores and calls no round has seen.
    fn known_for(&self, program: &Program, class: ClassId) -> Option<&Observations> {
        self.known.as_ref().filter(|_| !program[class].name.starts_with(RUNTIME_PACKAGE))
    }
}

fn add_call(calls: &mut Calls, method: MethodId, arguments: impl Iterator<Item = Knowledge>) {
    match calls.get_mut(&method) {
        Some(known) => known.iter_mut().zip(arguments).for_each(|(known, argument)| *known = known.or(argument)),
        None => drop(calls.insert(method, arguments.collect())),
    }
}
