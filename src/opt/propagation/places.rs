//! Reading and writing variables. A load gives the value last seen there, unless something may have changed it.

use mjc_tree::{Checks, Expression, LocalId, Place, Type, Update};

use super::Propagation;
use super::state::Source;
use super::value::Value;

/// A place whose operands have been evaluated.
#[derive(Clone, Copy)]
enum Variable {
    Local(LocalId),
    Memory(Source),
}

impl Propagation<'_> {
    pub fn read(&mut self, place: &mut Place, ty: Type) -> Value {
        let variable = self.variable(place, ty);
        self.check_place(place, variable, None);
        self.load(variable, ty)
    }

    /// Also gives whether the store can go, since the variable has that value already.
    pub fn assign(&mut self, place: &mut Place, assigned: &mut Expression, ty: Type) -> (Value, bool) {
        let before_operands = self.effects;
        let variable = self.variable(place, ty);
        let has_pure_operands = self.effects == before_operands;
        let value = self.expression(assigned);
        let before_checks = self.effects;
        self.check_place(place, variable, Some(value).filter(|_| ty == Type::Reference));
        let present = match variable {
            Variable::Local(local) => self.values.state.locals.get(local),
            Variable::Memory(source) => self.values.state.results.get(source),
        };
        let is_redundant = present == Some(value) && has_pure_operands && self.effects == before_checks;
        if !is_redundant {
            self.store(variable, value);
        }
        (value, is_redundant)
    }

    pub fn update(&mut self, place: &mut Place, update: &mut Update, operand: &mut Expression, ty: Type) -> Value {
        let variable = self.variable(place, ty);
        self.check_place(place, variable, None);
        let old = self.load(variable, ty);
        let right = self.expression(operand);
        self.check_divisor(right, &mut update.checks);
        let left = self.convert(old, ty, update.operation_type);
        let result = self.binary(update.operator, [left, right], update.operation_type);
        self.reduce_strength(&mut update.operator, left, operand, update.operation_type);
        let new = self.convert(result, update.operation_type, ty);
        self.store(variable, new);
        if update.yields_old { old } else { new }
    }

    /// The value that `source` gave last time, or else the one that `compute` names.
    pub fn result_of(&mut self, source: Source, compute: impl FnOnce(&mut Self) -> Value) -> Value {
        self.values.state.results.get(source).unwrap_or_else(|| {
            let value = compute(self);
            self.values.state.results.insert(source, value);
            value
        })
    }

    fn variable(&mut self, place: &mut Place, ty: Type) -> Variable {
        Variable::Memory(match place {
            Place::Local(local) => return Variable::Local(*local),
            Place::Static { field, .. } => Source::Static(*field),
            Place::Field { object, field, .. } => Source::Field(self.expression(object), *field),
            Place::Element { array, index, .. } => {
                Source::Element { array: self.expression(array), index: self.expression(index), ty }
            }
        })
    }

    fn check_place(&mut self, place: &mut Place, variable: Variable, stored_reference: Option<Value>) {
        let (Place::Static { checks, .. } | Place::Field { checks, .. } | Place::Element { checks, .. }) = place else {
            return;
        };
        match variable {
            Variable::Memory(Source::Static(field)) => {
                self.check_initialized(self.context.program[field].class, checks)
            }
            Variable::Memory(Source::Field(object, _)) => self.check_null(object, checks),
            Variable::Memory(Source::Element { array, index, .. }) => {
                self.check_index(array, index, checks);
                match stored_reference {
                    Some(value) => self.check_store(array, value, checks),
                    None => self.drop_if_proven(checks, Checks::STORE, true),
                }
            }
            _ => {}
        }
    }

    fn load(&mut self, variable: Variable, ty: Type) -> Value {
        match variable {
            Variable::Local(local) => self.values.state.locals.get(local).unwrap_or_else(|| {
                let value = self.values.unknown(ty);
                self.values.state.locals.insert(local, value);
                value
            }),
            Variable::Memory(source) => self.result_of(source, |this| match source {
                Source::Static(field) | Source::Field(_, field) => {
                    this.values.fresh(this.summaries.field(this.context.program, field))
                }
                Source::Element { array, .. } => {
                    let element = this.values.unknown(ty);
                    this.values.set_array(element, array);
                    element
                }
                Source::Binary(..) | Source::Convert(..) => unreachable!("an operator is no variable"),
            }),
        }
    }

    fn store(&mut self, variable: Variable, value: Value) {
        self.effects += 1;
        match variable {
            Variable::Local(local) => self.values.state.locals.insert(local, value),
            Variable::Memory(source) => {
                if let Source::Static(field) | Source::Field(_, field) = source {
                    self.summaries.observe_store(field, self.values.knowledge(value));
                }
                self.values.state.forget_memory(source.memory());
                self.values.state.results.insert(source, value);
            }
        }
    }
}
