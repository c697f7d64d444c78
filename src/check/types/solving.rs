//! Chooses values for inference variables from their bounds (JLS 18.4).

use std::ops::Range;

use indexmap::IndexSet;
use ssm_source::{Diagnostic, Span};

use super::Types;
use crate::symbols::{InferenceId, Type};

/// Each call can double a type, as `Map.entry(x, x)` does, so that a few lines could fill the memory.
const MOST_TYPE_PARTS: usize = 10_000;

impl Types<'_> {
    pub fn solve_variables(&mut self, numbers: Range<u32>, span: Span) {
        for number in numbers {
            self.solve(&Type::Inference(InferenceId(number)), span);
        }
    }

    pub fn solve_variables_from(&mut self, first: u32, span: Span) {
        self.solve_variables(first..self.symbols().unknowns.next_number(), span);
    }

    /// Solves the variables in `ty`, and before them those that they depend on. Returns what `ty` has become.
    pub fn solve(&mut self, ty: &Type, span: Span) -> Type {
        while !self.symbols().is_solved(ty) {
            let variable = self.next_to_solve(ty);
            let value = self.candidate_value(variable);
            if value.part_count() > MOST_TYPE_PARTS {
                self.error(span, format!("this type has more parts than the limit of {MOST_TYPE_PARTS}"));
                self.names.symbols.unknowns.change(variable).value = Some(Type::Error);
            } else if !self.attempt(|types| types.bind(variable, &value)) {
                self.fall_back_to_upper_bound(variable, value, span);
            }
        }
        self.symbols().resolved(ty)
    }

    /// If no lower bound has an unsolved variable, solve at once: a search for each would take quadratic time.
    fn next_to_solve(&self, ty: &Type) -> InferenceId {
        let roots = self.symbols().unsolved_in([ty]);
        let lower = &self.symbols()[roots[0]].lower;
        let is_known = !lower.is_empty() && lower.iter().all(|bound| self.symbols().is_solved(bound));
        if is_known { roots[0] } else { self.best_known(&self.dependencies(roots)) }
    }

    /// `roots`, and the variables in their bounds, and so on.
    pub fn dependencies(&self, roots: Vec<InferenceId>) -> IndexSet<InferenceId> {
        let mut all: IndexSet<InferenceId> = roots.into_iter().collect();
        let mut next = 0;
        while let Some(&variable) = all.get_index(next) {
            let variable = &self.symbols()[variable];
            all.extend(self.symbols().unsolved_in(variable.lower.iter().chain(&variable.upper)));
            next += 1;
        }
        all
    }

    /// The variable to solve first: one whose bounds name no other, and of those one with a lower bound.
    fn best_known(&self, variables: &IndexSet<InferenceId>) -> InferenceId {
        let is_waiting = |bound: &Type| {
            !self.symbols().is_solved(bound) && !matches!(self.symbols().follow(bound), Type::Inference(_))
        };
        let rank = |variable: &&InferenceId| {
            let variable = &self.symbols()[**variable];
            let is_known_from_below = variable.lower.iter().any(|bound| self.symbols().is_solved(bound));
            let is_known_from_above = variable.upper.iter().any(|bound| self.symbols().is_solved(bound));
            let waits_above = !is_known_from_below && variable.upper.iter().any(is_waiting);
            (variable.lower.iter().any(is_waiting), !is_known_from_below, !is_known_from_above, waits_above)
        };
        *variables.iter().min_by_key(rank).expect("an unsolved type has a variable")
    }

    pub(super) fn solved_bounds(&self, bounds: &[Type]) -> Vec<Type> {
        bounds
            .iter()
            .filter(|bound| self.symbols().is_solved(bound))
            .map(|bound| self.symbols().resolved(bound))
            .collect()
    }

    fn candidate_value(&mut self, variable: InferenceId) -> Type {
        let lower = self.solved_bounds(&self.symbols()[variable].lower);
        if !lower.is_empty() {
            return self.least_upper_bound(&lower);
        }
        let mut upper = self.solved_bounds(&self.symbols()[variable].upper);
        if self.symbols()[variable].is_thrown {
            let unchecked = Type::raw(self.names.library_class("java.lang.RuntimeException"));
            if upper.iter().all(|bound| self.is_subtype(&unchecked, bound)) {
                return unchecked;
            }
        }
        // A bound that is still open, such as `Comparable<T>` on `T` itself, counts with its erasure.
        let open = self.symbols()[variable].upper.iter().map(|bound| self.symbols().follow(bound));
        upper.extend(
            open.filter(|bound| !self.symbols().is_solved(bound) && !matches!(bound, Type::Inference(_)))
                .map(|bound| self.symbols().erasure(bound)),
        );
        self.greatest_lower_bound(&upper)
    }

    /// The least upper bound is only an approximation, so an upper bound may do where it does not.
    fn fall_back_to_upper_bound(&mut self, variable: InferenceId, refused: Type, span: Span) {
        let upper = self.solved_bounds(&self.symbols()[variable].upper);
        let fallback = self.greatest_lower_bound(&upper);
        if self.attempt(|types| types.bind(variable, &fallback)) {
            return;
        }
        let name = &self.symbols()[self.symbols()[variable].parameter].name;
        let error = Diagnostic::error(span, format!("no type fits `{name}` in this call"));
        self.report(error.label(format!("`{}` comes nearest, but breaks a bound", self.symbols().show(&refused))));
        self.names.symbols.unknowns.change(variable).value = Some(Type::Error);
    }
}
