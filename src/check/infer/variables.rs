//! Inference variables and their bounds (JLS 18.3). Each new bound is held at once against the variable's others,
//! and an equation binds the variable on the spot, as in unification.

use crate::Checker;
use crate::symbols::{InferenceId, InferenceVariable, TypeVariableId};
use crate::types::{ClassType, Type};

#[derive(Default)]
pub struct State {
    /// What variables were before the open trials changed them.
    trail: Vec<(InferenceId, InferenceVariable)>,
    open_trials: u32,
    /// A lambda's body is being checked only to choose between overloads.
    pub(crate) is_speculating: bool,
}

impl Checker {
    /// Keeps what `test` does only if it holds.
    pub(crate) fn attempt(&mut self, test: impl FnOnce(&mut Checker) -> bool) -> bool {
        self.transaction(test, |&holds| holds)
    }

    /// Takes back the bounds that `work` adds, and the errors that it reports.
    pub(crate) fn trial<T>(&mut self, work: impl FnOnce(&mut Checker) -> T) -> T {
        self.transaction(work, |_| false)
    }

    fn transaction<T>(&mut self, work: impl FnOnce(&mut Checker) -> T, keep: impl FnOnce(&T) -> bool) -> T {
        let (changes, variables) = (self.inference.trail.len(), self.symbols.inference_variables.len());
        let (errors, written_types) = (self.diagnostics.len(), self.registry.unchecked_types.len());
        let local_classes = self.registry.local_class_count();
        self.inference.open_trials += 1;
        let result = work(self);
        self.inference.open_trials -= 1;
        if !keep(&result) {
            for (variable, earlier) in self.inference.trail.drain(changes..).rev() {
                self.symbols[variable] = earlier;
            }
            self.symbols.inference_variables.truncate(variables);
            self.diagnostics.truncate(errors);
            self.registry.unchecked_types.truncate(written_types);
            self.registry.forget_local_classes(local_classes);
        } else if self.inference.open_trials == 0 {
            self.inference.trail.clear();
        }
        result
    }

    pub(super) fn change(&mut self, variable: InferenceId) -> &mut InferenceVariable {
        if self.inference.open_trials > 0 {
            self.inference.trail.push((variable, self.symbols[variable].clone()));
        }
        &mut self.symbols[variable]
    }

    pub(super) fn new_inference_variable(&mut self, parameter: TypeVariableId) -> Type {
        let (lower, upper) = (Vec::new(), Vec::new());
        Type::Inference(self.symbols.add(InferenceVariable { parameter, value: None, lower, upper, is_thrown: false }))
    }

    /// `ty`, with an inference variable for each of its class's own type parameters.
    pub(crate) fn with_unknown_arguments(&mut self, ty: &ClassType) -> Type {
        let parameters = self.symbols[ty.class].own_type_parameters().to_vec();
        let variables: Vec<Type> = parameters.iter().map(|&parameter| self.new_inference_variable(parameter)).collect();
        for (&parameter, variable) in parameters.iter().zip(&variables) {
            self.is_subtype(variable, &self.symbols[parameter].upper.substitute(&parameters, &variables));
        }
        Type::Class(ty.clone()).substitute(&parameters, &variables)
    }

    /// The number of the next inference variable. Those of one expression have consecutive numbers.
    pub(crate) fn next_inference_variable(&self) -> u32 {
        self.symbols.inference_variables.len() as u32
    }

    /// `ty` with each bound inference variable replaced by its value.
    pub(crate) fn resolved(&self, ty: &Type) -> Type {
        if !ty.mentions(&|part| matches!(part, Type::Inference(_))) {
            return ty.clone();
        }
        self.symbols.follow(ty).map_parts(|part| self.resolved(part))
    }

    /// Adds to `found` the unsolved variables in `ty`.
    pub(super) fn collect_unsolved(&self, ty: &Type, found: &mut Vec<InferenceId>) {
        match self.symbols.follow(ty) {
            Type::Inference(variable) => found.push(*variable),
            other => other.parts().iter().for_each(|part| self.collect_unsolved(part, found)),
        }
    }

    pub(super) fn unsolved_in<'a>(&self, types: impl IntoIterator<Item = &'a Type>) -> Vec<InferenceId> {
        let mut found = Vec::new();
        types.into_iter().for_each(|ty| self.collect_unsolved(ty, &mut found));
        found
    }

    pub(crate) fn is_solved(&self, ty: &Type) -> bool {
        match self.symbols.follow(ty) {
            Type::Inference(_) => false,
            other => other.parts().iter().all(|part| self.is_solved(part)),
        }
    }

    /// Records `sub <: sup`, of which at least one is an unsolved variable.
    pub(crate) fn add_subtype_bound(&mut self, sub: &Type, sup: &Type) -> bool {
        let (sub, sup) = (self.resolved(sub), self.resolved(sup));
        let mut implied: Vec<(Type, Type)> = Vec::new();
        let is_variable = |checker: &Checker, ty: &Type| matches!(checker.symbols.follow(ty), Type::Inference(_));
        if let Type::Inference(variable) = sub {
            if self.symbols[variable].upper.contains(&sup) {
                return true;
            }
            // A chain of variables passes on only its real bounds, which keeps the number of bounds linear.
            let lower = self.symbols[variable]
                .lower
                .iter()
                .filter(|lower| !is_variable(self, lower) || !is_variable(self, &sup));
            implied.extend(lower.map(|lower| (lower.clone(), sup.clone())));
            self.change(variable).upper.push(sup.clone());
        }
        if let Type::Inference(variable) = sup {
            if self.symbols[variable].lower.contains(&sub) {
                return true;
            }
            let upper = self.symbols[variable]
                .upper
                .iter()
                .filter(|upper| !is_variable(self, upper) || !is_variable(self, &sub));
            implied.extend(upper.map(|upper| (sub.clone(), upper.clone())));
            self.change(variable).lower.push(sub.clone());
        }
        implied.iter().all(|(sub, sup)| self.is_subtype_unchecked(sub, sup))
            && self.upper_classes_meet(&sub, &sup)
            && self.upper_bounds_agree(&sub, &sup)
    }

    /// Nothing is a subtype of two classes of which neither extends the other, nor of an array and a `List`.
    fn upper_classes_meet(&mut self, variable: &Type, new: &Type) -> bool {
        let &Type::Inference(variable) = variable else { return true };
        let mut olds = self.symbols[variable].upper.clone().into_iter();
        olds.all(|old| match (&old, new) {
            (Type::Class(old), Type::Class(new)) => [(old.class, new.class), (new.class, old.class)]
                .into_iter()
                .any(|(one, other)| self.symbols[one].is_interface() || self.is_subclass(one, other)),
            (Type::Array(_), class @ Type::Class(_)) | (class @ Type::Class(_), Type::Array(_)) => {
                self.is_array_interface(class)
            }
            _ => true,
        })
    }

    /// Nothing is a subtype of both `List<A>` and `Collection<B>` unless `A` and `B` are the same.
    fn upper_bounds_agree(&mut self, variable: &Type, new: &Type) -> bool {
        let (&Type::Inference(variable), Type::Class(new)) = (variable, new) else { return true };
        self.symbols[variable].upper.clone().iter().all(|old| {
            let Type::Class(old) = old else { return true };
            let (narrow, wide) = if self.is_subclass(old.class, new.class) { (old, new) } else { (new, old) };
            self.class_as_super(narrow, wide.class).is_none_or(|view| {
                let is_wildcard = |ty: &Type| matches!(ty, Type::Wildcard(_));
                let mut pairs = view.arguments().iter().zip(wide.arguments());
                pairs.all(|(left, right)| is_wildcard(left) || is_wildcard(right) || self.is_same_type(left, right))
            })
        })
    }

    /// Records that the unsolved `variable` is `value`.
    pub(crate) fn bind(&mut self, variable: InferenceId, value: &Type) -> bool {
        if !value.is_reference() || matches!(value, Type::Wildcard(_)) || self.unsolved_in([value]).contains(&variable)
        {
            return false;
        }
        let bound = self.change(variable);
        bound.value = Some(value.clone());
        let (lower, upper) = (std::mem::take(&mut bound.lower), std::mem::take(&mut bound.upper));
        lower.iter().all(|lower| self.is_subtype_unchecked(lower, value))
            && upper.iter().all(|upper| self.is_subtype_unchecked(value, upper))
    }
}
