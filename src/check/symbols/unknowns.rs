//! The state of inference: the unknown type arguments, with a trail by which a trial's changes are taken back.

use super::{InferenceId, Type, TypeVariableId};

/// An unknown type argument of one call.
#[derive(Clone)]
pub struct InferenceVariable {
    pub parameter: TypeVariableId,
    pub value: Option<Type>,
    pub lower: Vec<Type>,
    pub upper: Vec<Type>,
    /// Named in a `throws` clause, which makes `RuntimeException` its default.
    pub is_thrown: bool,
}

#[derive(Default)]
pub struct Unknowns {
    variables: Vec<InferenceVariable>,
    /// What variables were before the open trials changed them.
    trail: Vec<(InferenceId, InferenceVariable)>,
    open_trials: u32,
}

/// How things stood when a trial began.
pub struct UnknownsMark {
    variables: usize,
    changes: usize,
}

impl Unknowns {
    pub fn add(&mut self, parameter: TypeVariableId) -> Type {
        let variable = InferenceId(self.next_number());
        let (lower, upper) = (Vec::new(), Vec::new());
        self.variables.push(InferenceVariable { parameter, value: None, lower, upper, is_thrown: false });
        Type::Inference(variable)
    }

    /// The number of the next variable. Those of one expression have consecutive numbers.
    pub fn next_number(&self) -> u32 {
        self.variables.len() as u32
    }

    pub fn get(&self, variable: InferenceId) -> &InferenceVariable {
        &self.variables[variable.0 as usize]
    }

    pub fn change(&mut self, variable: InferenceId) -> &mut InferenceVariable {
        if self.open_trials > 0 {
            self.trail.push((variable, self.get(variable).clone()));
        }
        &mut self.variables[variable.0 as usize]
    }

    pub fn begin_trial(&mut self) -> UnknownsMark {
        self.open_trials += 1;
        UnknownsMark { variables: self.variables.len(), changes: self.trail.len() }
    }

    pub fn end_trial(&mut self, mark: UnknownsMark, is_kept: bool) {
        self.open_trials -= 1;
        if !is_kept {
            for (variable, earlier) in self.trail.drain(mark.changes..).rev() {
                self.variables[variable.0 as usize] = earlier;
            }
            self.variables.truncate(mark.variables);
        } else if self.open_trials == 0 {
            self.trail.clear();
        }
    }
}
