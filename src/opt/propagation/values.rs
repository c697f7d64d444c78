//! Reasoning about values: what is known of each, what a test or a check adds, and what holds where two paths join.

use std::mem;

use mjc_tree::{Constant, Type};
use rustc_hash::FxHashMap;

use super::knowledge::{ClassBound, Knowledge, LONGEST_ARRAY, Range, has_range};
use super::state::State;
use super::value::{Symbol, Value};

/// How many known differences are chained in search of a proof.
const LONGEST_PROOF: u32 = 2;

/// What holds of a symbol wherever it is in use.
struct Definition {
    knowledge: Knowledge,
    /// For the types without a range.
    constant: Option<Constant>,
    length: Option<Value>,
    /// The array that it was read from, and can therefore be stored in.
    array: Option<Value>,
}

/// The symbols of a method, and the state at the point that has been reached.
pub struct Values {
    definitions: Vec<Definition>,
    constants: FxHashMap<(Type, u64), Value>,
    pub state: State,
}

impl Values {
    pub fn new() -> Values {
        let state = State { is_reachable: true, ..State::default() };
        let mut values = Values { definitions: Vec::new(), constants: FxHashMap::default(), state };
        values.fresh(Knowledge::ZERO);
        values
    }

    pub fn fresh(&mut self, knowledge: Knowledge) -> Value {
        self.definitions.push(Definition { knowledge, constant: None, length: None, array: None });
        Value::of(Symbol(self.definitions.len() as u32 - 1))
    }

    pub fn unknown(&mut self, ty: Type) -> Value {
        self.fresh(Knowledge::of(ty))
    }

    pub fn constant(&mut self, constant: &Constant) -> Value {
        let (ty, bits) = match *constant {
            Constant::Int(value) => return Value::int(value),
            Constant::Null => return Value::ZERO,
            Constant::String(_) | Constant::Class(_) => return self.fresh(Knowledge::object(ClassBound::Any)),
            Constant::Long(value) => (Type::Long, value as u64),
            Constant::Float(value) => (Type::Float, value.to_bits().into()),
            Constant::Double(value) => (Type::Double, value.to_bits()),
        };
        self.constants.get(&(ty, bits)).copied().unwrap_or_else(|| {
            let value = self.unknown(ty);
            self.definition_mut(value).constant = Some(constant.clone());
            self.constants.insert((ty, bits), value);
            value
        })
    }

    pub fn as_constant(&self, value: Value, ty: Type) -> Option<Constant> {
        match ty {
            Type::Reference => (self.range(value).high == 0).then_some(Constant::Null),
            _ if has_range(ty) => self.range(value).only_value().map(Constant::Int),
            _ => self.definition(value).constant.clone(),
        }
    }

    /// `value + distance`, unless that may overflow.
    pub fn offset(&self, value: Value, distance: i64) -> Option<Value> {
        let offset = i32::try_from(i64::from(value.offset) + distance).ok()?;
        self.range(value).shifted(distance).is_within(Range::INT).then_some(Value { offset, ..value })
    }

    pub fn length(&mut self, array: Value) -> Value {
        self.definition(array).length.unwrap_or_else(|| {
            let shortest = self.definition(array).knowledge.shortest.into();
            let length = self.fresh(Knowledge::within(Range::new(shortest, LONGEST_ARRAY)));
            self.set_length(array, length);
            length
        })
    }

    pub fn set_length(&mut self, array: Value, length: Value) {
        self.definition_mut(array).length = Some(length).filter(|_| array != Value::ZERO);
    }

    pub fn set_array(&mut self, element: Value, array: Value) {
        self.definition_mut(element).array = Some(array);
    }

    pub fn is_read_from(&self, element: Value, array: Value) -> bool {
        self.definition(element).array == Some(array)
    }

    pub fn range(&self, value: Value) -> Range {
        self.knowledge_in(&self.state, value).range
    }

    pub fn knowledge(&self, value: Value) -> Knowledge {
        self.knowledge_in(&self.state, value)
    }

    fn knowledge_in(&self, state: &State, value: Value) -> Knowledge {
        let known = state.refinements.get(value.symbol).unwrap_or(self.definition(value).knowledge);
        Knowledge { range: known.range.shifted(value.offset.into()).intersection(Range::INT), ..known }
    }

    /// The lowest upper bound that is known for `left - right`.
    pub fn difference(&self, left: Value, right: Value) -> i64 {
        self.search_difference(left, right, LONGEST_PROOF)
    }

    fn search_difference(&self, left: Value, right: Value, steps: u32) -> i64 {
        if left.symbol == right.symbol {
            return i64::from(left.offset) - i64::from(right.offset);
        }
        let known = self.state.differences.iter().filter(|&((first, _), _)| steps > 0 && first == left.symbol);
        let chained = known.map(|((_, middle), most)| {
            i64::from(left.offset) + most + self.search_difference(Value::of(middle), right, steps - 1)
        });
        chained.fold(self.range(left).high - self.range(right).low, i64::min)
    }

    /// Learns that `left - right` is at most `most`. If that cannot be, this point cannot be reached.
    pub fn learn_difference(&mut self, left: Value, right: Value, most: i64) {
        if self.difference(right, left) < -most {
            self.state.is_reachable = false;
            return;
        }
        let (left_range, right_range) = (self.range(left), self.range(right));
        self.learn_range(left, Range { high: right_range.high + most, ..left_range });
        self.learn_range(right, Range { low: left_range.low - most, ..right_range });
        let (pair, zero) = ((left.symbol, right.symbol), Value::ZERO.symbol);
        let most = most - i64::from(left.offset) + i64::from(right.offset);
        let is_tighter = self.state.differences.get(pair).is_none_or(|known| most < known);
        if is_tighter && pair.0 != pair.1 && pair.0 != zero && pair.1 != zero {
            self.state.differences.insert(pair, most);
        }
    }

    pub fn learn_range(&mut self, value: Value, range: Range) {
        let known = self.knowledge(Value::of(value.symbol));
        let range = known.range.intersection(range.shifted(-i64::from(value.offset)));
        if range.is_empty() {
            self.state.is_reachable = false;
        } else if range != known.range {
            self.state.refinements.insert(value.symbol, Knowledge { range, ..known });
        }
    }

    pub fn learn_class(&mut self, value: Value, class: ClassBound) {
        let known = self.knowledge(value);
        if matches!(known.class, ClassBound::Within(_) | ClassBound::Any) {
            self.state.refinements.insert(value.symbol, Knowledge { class, ..known });
        }
    }

    /// Gives the present state, and leaves one that cannot be reached.
    pub fn take_state(&mut self) -> State {
        mem::take(&mut self.state)
    }

    /// Makes the present point reachable from `other` as well.
    pub fn join_state(&mut self, other: State) {
        let present = self.take_state();
        self.state = self.join(present, other);
    }

    /// What holds after either state.
    pub fn join(&mut self, one: State, other: State) -> State {
        if !one.is_reachable || !other.is_reachable {
            return if one.is_reachable { one } else { other };
        }
        let mut either = |first, second| self.either((&one, first), (&other, second));
        State {
            is_reachable: true,
            locals: one.locals.common(&other.locals, &mut either),
            results: one.results.common(&other.results, &mut either),
            refinements: one.refinements.common(&other.refinements, Knowledge::or),
            differences: one.differences.common(&other.differences, i64::max),
            initialized: one.initialized.common(&other.initialized, |(), ()| ()),
        }
    }

    /// A value that is one of two, depending on the state that control came from.
    pub fn either(&mut self, (one, first): (&State, Value), (other, second): (&State, Value)) -> Value {
        match (one.is_reachable, other.is_reachable) {
            (true, true) if first != second => {
                self.fresh(self.knowledge_in(one, first).or(self.knowledge_in(other, second)))
            }
            (true, _) => first,
            _ => second,
        }
    }

    fn definition(&self, value: Value) -> &Definition {
        &self.definitions[value.symbol.0 as usize]
    }

    fn definition_mut(&mut self, value: Value) -> &mut Definition {
        &mut self.definitions[value.symbol.0 as usize]
    }
}
