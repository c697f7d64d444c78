//! Turns operations into steps: finds which operands are in an accumulator, and picks the handler for their kinds.

use super::actions::{
    AnyBinary, AnyCalculation, Binary, Branch, Calculate, DivideByConstant, DivideByPowerOfTwo, ExpectAddress, Move,
    MovePair, Swap,
};
use super::dispatch::{Action, Handler, Step, handler};
use super::edges::Unlinked;
use super::memory::{Allocation, Fixed, InCode, InHeap, Load, MANY, Outside, Store};
use super::operands::{Absent, Constant, InAccumulator, InRegister, InSlot, SlotAddress};
use crate::engine::decode::{Address, Atom, Condition, Operand, Operation, Place, Value, Zone};
use crate::instruction::{Opcode, Word};
use crate::machine::arithmetic;
use crate::trap::Trap;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    InAccumulator,
    InSlot,
    InRegister,
    Constant,
    Absent,
    SlotAddress,
}

/// An operand as a step holds it.
#[derive(Clone, Copy, Debug)]
struct Field {
    kind: Kind,
    word: Word,
}

impl Field {
    const ABSENT: Field = Field { kind: Kind::Absent, word: 0 };

    fn of(place: Place) -> Field {
        match place {
            Place::Slot(slot) => Field { kind: Kind::InSlot, word: slot },
            Place::Register(register) => Field { kind: Kind::InRegister, word: register as Word },
        }
    }
}

/// Evaluates `$body` with `$name` standing for the type of the field's kind, which is one of those listed.
macro_rules! by_kind {
    ($name:ident = $field:ident in [$($kind:ident)*] => $body:expr) => {
        match $field.kind {
            $(Kind::$kind => {
                type $name = $kind;
                $body
            })*
            other => unreachable!("the decoder makes no {other:?} here"),
        }
    };
    ($name:ident = $field:ident => $body:expr) => {
        by_kind!($name = $field in [InAccumulator InSlot InRegister Constant] => $body)
    };
}

/// Evaluates `$body` with `$name` as a constant for the listed variant that `$value` is, or else `$otherwise`.
macro_rules! by_variant {
    ($name:ident = $value:ident in $type:ident[$($variant:ident)*] => $body:expr $(, else $otherwise:expr)?) => {
        match $value {
            $($type::$variant => {
                const $name: u8 = $type::$variant as u8;
                $body
            })*
            $(_ => $otherwise,)?
        }
    };
}

/// Evaluates `$body` with `Base`, `Index` and `Z` standing for the parts of an address.
macro_rules! by_address {
    ($Base:ident = $base:ident, $Index:ident = $index:ident, $Z:ident = $zone:expr => $body:expr) => {{
        macro_rules! anywhere_in {
                ($checked:ty) => {{
                    type $Z = $checked;
                    by_kind!($Base = $base in [InAccumulator InSlot InRegister Absent] =>
                        by_kind!($Index = $index in [InSlot Absent] => $body))
                }};
            }
        match $zone {
            Zone::Fixed => {
                type $Z = Fixed;
                type $Base = Absent;
                type $Index = Absent;
                $body
            }
            Zone::Code => anywhere_in!(InCode),
            Zone::Heap => anywhere_in!(InHeap),
            Zone::Allocation => anywhere_in!(Allocation),
            Zone::Outside(_) => anywhere_in!(Outside),
        }
    }};
}

impl Step {
    pub(super) fn of<A: Action>() -> Step {
        Step { handler: handler::<A>, left: 0, right: 0, to: 0, offset: 0, jump: 0, extra: 0, wide: 0 }
    }

    fn new(handler: Handler, to: Word, left: Field, right: Field) -> Step {
        Step { handler, to, left: left.word, right: right.word, ..Step::of::<Unlinked>() }
    }
}

/// Knows what the accumulators hold.
#[derive(Default)]
pub(super) struct Encoder {
    accumulator: Option<Place>,
    /// The first of two slots.
    wide_accumulator: Option<Word>,
}

impl Encoder {
    /// Each step, with the exit that it may leave by.
    pub fn encode(mut self, operations: &[Operation]) -> Vec<(Step, Option<usize>)> {
        operations.iter().map(|operation| self.operation(operation)).collect()
    }

    fn operation(&mut self, operation: &Operation) -> (Step, Option<usize>) {
        match *operation {
            Operation::Set { to, value } => (self.set(to, value), None),
            Operation::SetPair { to, low, high } => (self.set_pair(to, low, high), None),
            Operation::Swap(first, second) => (self.swap(first, second), None),
            Operation::Divide { opcode, to, left, right, exit } => {
                (self.binary(Place::Slot(to), opcode, left, right), Some(exit))
            }
            Operation::Calculate { trap, to, left, right, exit } => (self.calculate(trap, to, left, right), Some(exit)),
            Operation::Load { to, ref address, exit } => (self.load(to, address), Some(exit)),
            Operation::Store { from, ref address, exit } => (self.store(from, address), Some(exit)),
            Operation::Branch { condition, left, right, exit } => (self.branch(condition, left, right), Some(exit)),
            Operation::ExpectAddress { place, slot, exit } => (expect_address(place, slot), Some(exit)),
            Operation::Leave | Operation::Dispatch { .. } => unreachable!("only a trace's last step leaves it"),
        }
    }

    fn field(&self, atom: Atom) -> Field {
        match atom {
            Atom::Constant(word) => Field { kind: Kind::Constant, word },
            Atom::In(place) if self.accumulator == Some(place) => {
                Field { kind: Kind::InAccumulator, ..Field::of(place) }
            }
            Atom::In(place) => Field::of(place),
        }
    }

    fn overwrite(&mut self, place: Place) {
        self.accumulator.take_if(|held| *held == place);
        self.wide_accumulator.take_if(|first| [*first, *first + 1].map(Place::Slot).contains(&place));
    }

    /// Notes a result, which one of one or two words also leaves in its accumulator.
    fn produce(&mut self, to: Word, words: Word) {
        (to..to + words).for_each(|slot| self.overwrite(Place::Slot(slot)));
        match words {
            1 => self.accumulator = Some(Place::Slot(to)),
            2 => self.wide_accumulator = Some(to),
            _ => {}
        }
    }

    fn set(&mut self, place: Place, value: Value) -> Step {
        let from = match value {
            Value::Binary(opcode, left, right) => return self.binary(place, opcode, left, right),
            Value::Atom(atom) => self.field(atom),
            Value::Address(slot) => Field { kind: Kind::SlotAddress, word: slot },
        };
        self.overwrite(place);
        let to = Field::of(place);
        let handler = by_kind!(To = to in [InSlot InRegister] =>
            by_kind!(From = from in [InAccumulator InSlot InRegister Constant SlotAddress] =>
                handler::<Move<To, From>> as Handler));
        Step::new(handler, to.word, from, Field::ABSENT)
    }

    fn set_pair(&mut self, to: Word, low: Atom, high: Atom) -> Step {
        let (low, high) = (self.field(low), self.field(high));
        self.overwrite(Place::Slot(to));
        self.overwrite(Place::Slot(to + 1));
        let handler = by_kind!(Low = low => by_kind!(High = high => handler::<MovePair<Low, High>> as Handler));
        Step::new(handler, to, low, high)
    }

    fn swap(&mut self, first: Place, second: Place) -> Step {
        self.overwrite(first);
        self.overwrite(second);
        let (first, second) = (Field::of(first), Field::of(second));
        let handler = by_kind!(First = first in [InSlot InRegister] =>
            by_kind!(Second = second in [InSlot InRegister] => handler::<Swap<First, Second>> as Handler));
        Step::new(handler, 0, first, second)
    }

    fn binary(&mut self, place: Place, opcode: Opcode, left: Atom, right: Atom) -> Step {
        let (to, left, right) = (Field::of(place), self.field(left), self.field(right));
        self.overwrite(place);
        self.accumulator = Some(place);
        let is_division = matches!(opcode, Opcode::Div | Opcode::Mod);
        if is_division && to.kind == Kind::InSlot && right.kind == Kind::Constant && right.word > 0 {
            return divide_by_constant(opcode == Opcode::Mod, to.word, left, right.word);
        }
        let handler = by_kind!(Left = left => by_kind!(Right = right => match (to.kind, opcode) {
            (Kind::InSlot, _) => by_variant!(
                OPCODE = opcode in Opcode[Add Sub Mul Div Mod And Or Xor Lsl Lsr Eq Ne Lt Gt Le Ge] =>
                    handler::<Binary<InSlot, Left, Right, OPCODE>> as Handler,
                else handler::<AnyBinary<InSlot, Left, Right>>),
            (_, Opcode::Add) => handler::<Binary<InRegister, Left, Right, { Opcode::Add as u8 }>>,
            _ => handler::<AnyBinary<InRegister, Left, Right>>,
        }));
        Step { extra: opcode as Word, ..Step::new(handler, to.word, left, right) }
    }

    fn calculate(&mut self, trap: Trap, to: Word, left: Operand, right: Operand) -> Step {
        let widths = arithmetic::widths(trap).expect("only arithmetic traps are decoded");
        let mut wide = 0;
        let mut field = |operand, words| match operand {
            Operand::Constant(bits) => {
                wide = bits;
                Field { kind: Kind::Constant, word: 0 }
            }
            Operand::Slots(slot) if words == 1 => self.field(Atom::In(Place::Slot(slot))),
            Operand::Slots(slot) if self.wide_accumulator == Some(slot) => Field { kind: Kind::InAccumulator, word: 0 },
            Operand::Slots(slot) => Field::of(Place::Slot(slot)),
        };
        let (left, right) = (field(left, widths.left), field(right, widths.right));
        self.produce(to, widths.result);
        let handler = by_kind!(Left = left in [InAccumulator InSlot Constant] => by_variant!(
            TRAP = trap in Trap[IntToLong IntToDouble IntToFloat LongToDouble DoubleToInt DoubleToLong FloatToDouble
                DoubleToFloat LongNegate DoubleNegate Sqrt] => handler::<Calculate<Left, Constant, TRAP>> as Handler,
            else by_kind!(Right = right in [InAccumulator InSlot Constant] => by_variant!(
                TRAP = trap in Trap[LongAdd LongSubtract LongMultiply LongDivide LongRemainder LongAnd LongOr LongXor
                    LongShiftLeft LongShiftRight LongShiftRightUnsigned LongEqual LongNotEqual LongLess LongGreater
                    LongLessOrEqual LongGreaterOrEqual DoubleAdd DoubleSubtract DoubleMultiply DoubleDivide DoubleLess
                    DoubleGreater DoubleLessOrEqual DoubleGreaterOrEqual FloatAdd FloatSubtract FloatMultiply] =>
                    handler::<Calculate<Left, Right, TRAP>> as Handler,
                else handler::<AnyCalculation<Left, Right>>))));
        Step { extra: trap as Word, wide, ..Step::new(handler, to, left, right) }
    }

    /// The base and the index. Only the base can be in the accumulator, so they may change places.
    fn address(&self, address: &Address) -> (Field, Field) {
        let base = address.base.map_or(Field::ABSENT, |base| self.field(Atom::In(base)));
        let Some(index) = address.index.map(Place::Slot) else { return (base, Field::ABSENT) };
        if base.kind == Kind::InSlot && self.accumulator == Some(index) {
            return (self.field(Atom::In(index)), base);
        }
        (base, Field::of(index))
    }

    fn load(&mut self, to: Word, address: &Address) -> Step {
        let (base, index) = self.address(address);
        self.produce(to, address.words);
        let handler = by_address!(Base = base, Index = index, Z = address.zone => match address.words {
            1 => handler::<Load<Base, Index, Z, 1>> as Handler,
            2 => handler::<Load<Base, Index, Z, 2>>,
            _ => handler::<Load<Base, Index, Z, MANY>>,
        });
        with_address(Step::new(handler, to, base, index), address)
    }

    fn store(&mut self, from: Atom, address: &Address) -> Step {
        let ((base, index), from) = (self.address(address), self.field(from));
        if matches!(address.zone, Zone::Outside(_)) {
            // It may overwrite a slot.
            *self = Encoder::default();
        }
        let handler = by_address!(Base = base, Index = index, Z = address.zone => match address.words {
            1 => by_kind!(From = from in [InAccumulator InSlot Constant] =>
                handler::<Store<Base, Index, Z, From, 1>> as Handler),
            2 => handler::<Store<Base, Index, Z, InSlot, 2>>,
            _ => handler::<Store<Base, Index, Z, InSlot, MANY>>,
        });
        with_address(Step::new(handler, from.word, base, index), address)
    }

    fn branch(&self, condition: Condition, left: Atom, right: Atom) -> Step {
        let (left, right) = (self.field(left), self.field(right));
        let handler = by_kind!(Left = left => by_kind!(Right = right => by_variant!(
            CONDITION = condition in Condition[Equal NotEqual Less Greater LessOrEqual GreaterOrEqual ShareBits
                ShareNoBits] => handler::<Branch<Left, Right, CONDITION>> as Handler)));
        Step::new(handler, 0, left, right)
    }
}

fn expect_address(place: Place, slot: Word) -> Step {
    let pointer = Field::of(place);
    let handler = by_kind!(Pointer = pointer in [InSlot InRegister] => handler::<ExpectAddress<Pointer>> as Handler);
    Step::new(handler, 0, pointer, Field { kind: Kind::SlotAddress, word: slot })
}

fn with_address(step: Step, address: &Address) -> Step {
    let bytes = |words: Word| words.wrapping_mul(size_of::<Word>() as Word);
    let wide = match &address.zone {
        Zone::Outside(slots) if !slots.is_empty() => {
            let first = slots.start - (address.words - 1);
            arithmetic::join(bytes(first), bytes(slots.end - first))
        }
        _ => 0,
    };
    Step { offset: address.offset, extra: address.words, wide, ..step }
}

/// By the method of Granlund and Montgomery, for a positive divisor.
fn divide_by_constant(is_remainder: bool, to: Word, left: Field, divisor: Word) -> Step {
    let is_power_of_two = divisor.count_ones() == 1;
    let handler = by_kind!(Left = left => match (is_power_of_two, is_remainder) {
        (true, true) => handler::<DivideByPowerOfTwo<Left, true>> as Handler,
        (true, false) => handler::<DivideByPowerOfTwo<Left, false>>,
        (false, true) => handler::<DivideByConstant<Left, true>>,
        (false, false) => handler::<DivideByConstant<Left, false>>,
    });
    let (step, bits) = (Step::new(handler, to, left, Field::ABSENT), divisor.ilog2() as Word);
    if is_power_of_two {
        Step { right: divisor - 1, extra: bits, ..step }
    } else {
        Step { right: divisor, extra: 32 + bits, wide: (1 << (32 + bits)) / i64::from(divisor) + 1, ..step }
    }
}
