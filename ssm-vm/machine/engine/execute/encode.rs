//! Turns operations into steps: finds which operands are in an accumulator, and picks the handler for their kinds.

use ssm_assembly::instruction::{Opcode, Word};
use ssm_assembly::trap::Trap;

use super::actions::{
    AnyBinary, AnyCalculation, Binary, Calculate, Compare, CompareWithConstant, DivideByConstant, DivideByPowerOfTwo,
    ExpectAddress, Move, MovePair, Print, Swap, TestBits,
};
use super::dispatch::Step;
use super::memory::{
    Allocation, CheckIndex, Fixed, InCode, InHeap, Load, LoadElement, MANY, MarkPages, Outside, Store, StoreElement,
    Within,
};
use super::operands::{Absent, Constant, InAccumulator, InRegister, InSlot, SlotAddress};
use super::pairs::Choice;
use crate::arithmetic;
use crate::engine::decode::{Address, Atom, Condition, Element, Operand, Operation, Place, Value, Zone};

/// Operands that may change places are put in this order, so that fewer combinations are common.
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
        by_kind!($name = $field in [InAccumulator InSlot InRegister Constant SlotAddress] => $body)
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
    ($Base:ident = $base:ident, $Index:ident = $index:ident, $Z:ident = $zone:expr => $body:expr) => {
        match $zone {
            Zone::Fixed => {
                type $Z = Fixed;
                type $Base = Absent;
                type $Index = Absent;
                $body
            }
            Zone::Code => by_address!($Base = $base, $Index = $index, $Z is InCode => $body),
            Zone::Heap => by_address!($Base = $base, $Index = $index, $Z is InHeap => $body),
            Zone::Allocation => by_address!($Base = $base, $Index = $index, $Z is Allocation => $body),
            Zone::Within(_) => by_address!($Base = $base, $Index = $index, $Z is Within => $body),
            Zone::Outside(_) => by_address!($Base = $base, $Index = $index, $Z is Outside => $body),
        }
    };
    ($Base:ident = $base:ident, $Index:ident = $index:ident, $Z:ident is $checked:ty => $body:expr) => {{
        type $Z = $checked;
        by_kind!($Base = $base in [InAccumulator InSlot InRegister SlotAddress Absent] =>
            by_kind!($Index = $index in [InSlot Absent] => $body))
    }};
}

/// A step with the usual fields filled in.
fn step(to: Word, left: Field, right: Field) -> Step {
    Step { to, left: left.word, right: right.word, ..Step::BLANK }
}

type Encoded = (Choice, Step);

/// Knows what the accumulators hold.
#[derive(Clone, Default)]
pub(super) struct Encoder {
    accumulator: Option<Place>,
    /// The first of two slots.
    wide_accumulator: Option<Word>,
}

impl Encoder {
    /// The step still lacks its `jump`.
    pub fn encode(&mut self, operation: &Operation) -> Encoded {
        match *operation {
            Operation::Set { to, value } => self.set(to, value),
            Operation::SetPair { to, low, high } => self.set_pair(to, low, high),
            Operation::Swap(first, second) => self.swap(first, second),
            Operation::Divide { opcode, to, left, right, .. } => self.binary(Place::Slot(to), opcode, left, right),
            Operation::Calculate { trap, to, left, right, .. } => self.calculate(trap, to, left, right),
            Operation::Load { to, ref address, .. } => self.load(to, address),
            Operation::Store { from, ref address, .. } => self.store(from, address),
            Operation::Branch { condition, left, right, .. } => branch(condition, self.field(left), self.field(right)),
            Operation::ExpectAddress { place, slot, .. } => expect_address(place, slot),
            Operation::Print { trap, word, .. } => print(trap, self.field(word)),
            Operation::MarkPages { base, index, offset, words } => {
                mark_pages(self.field(base), self.field(index), offset, words)
            }
            Operation::Shortcut { ref fast, .. } => self.encode(fast),
            Operation::Index { array, index, length, length_offset, element } => {
                self.index(array, index, length, length_offset, element)
            }
            Operation::Leave | Operation::Dispatch { .. } => unreachable!("only a trace's last step leaves it"),
        }
    }

    fn field(&self, atom: Atom) -> Field {
        match atom {
            Atom::Constant(word) => Field { kind: Kind::Constant, word },
            Atom::Address(slot) => Field { kind: Kind::SlotAddress, word: slot },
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

    /// Notes a result. If it has one word or two, it is in an accumulator as well.
    fn produce(&mut self, to: Word, words: Word) {
        (to..to + words).for_each(|slot| self.overwrite(Place::Slot(slot)));
        match words {
            1 => self.accumulator = Some(Place::Slot(to)),
            2 => self.wide_accumulator = Some(to),
            _ => {}
        }
    }

    fn set(&mut self, place: Place, value: Value) -> Encoded {
        let from = match value {
            Value::Binary(opcode, left, right) => return self.binary(place, opcode, left, right),
            Value::Atom(atom) => self.field(atom),
        };
        self.overwrite(place);
        let to = Field::of(place);
        let choice = by_kind!(To = to in [InSlot InRegister] =>
            by_kind!(From = from =>
                Choice::of::<Move<To, From>>()));
        (choice, step(to.word, from, Field::ABSENT))
    }

    fn set_pair(&mut self, to: Word, low: Atom, high: Atom) -> Encoded {
        let (low, high) = (self.field(low), self.field(high));
        self.overwrite(Place::Slot(to));
        self.overwrite(Place::Slot(to + 1));
        let choice = by_kind!(Low = low => by_kind!(High = high => Choice::of::<MovePair<Low, High>>()));
        (choice, step(to, low, high))
    }

    fn swap(&mut self, first: Place, second: Place) -> Encoded {
        self.overwrite(first);
        self.overwrite(second);
        let (first, second) = (Field::of(first), Field::of(second));
        let choice = by_kind!(First = first in [InSlot InRegister] =>
            by_kind!(Second = second in [InSlot InRegister] => Choice::of::<Swap<First, Second>>()));
        (choice, step(0, first, second))
    }

    fn binary(&mut self, place: Place, opcode: Opcode, left: Atom, right: Atom) -> Encoded {
        let (to, mut left, mut right) = (Field::of(place), self.field(left), self.field(right));
        if opcode.is_commutative() && right.kind < left.kind {
            (left, right) = (right, left);
        }
        self.overwrite(place);
        self.accumulator = Some(place);
        let is_division = matches!(opcode, Opcode::Div | Opcode::Mod);
        if is_division && to.kind == Kind::InSlot && right.kind == Kind::Constant && right.word > 0 {
            return divide_by_constant(opcode == Opcode::Mod, to.word, left, right.word);
        }
        let is_usual = to.kind == Kind::InSlot && left.kind.max(right.kind) <= Kind::Constant;
        let choice = if is_usual {
            by_kind!(Left = left in [InAccumulator InSlot InRegister Constant] =>
                by_kind!(Right = right in [InAccumulator InSlot InRegister Constant] => by_variant!(
                    OPCODE = opcode in Opcode[Add Sub Mul Div Mod And Or Xor Lsl Lsr Eq Ne Lt Gt] =>
                        Choice::of::<Binary<InSlot, Left, Right, OPCODE>>(),
                    else Choice::of::<AnyBinary<InSlot, Left, Right>>())))
        } else {
            by_kind!(To = to in [InSlot InRegister] => by_kind!(Left = left => by_kind!(Right = right => by_variant!(
                OPCODE = opcode in Opcode[Add] => Choice::of::<Binary<To, Left, Right, OPCODE>>(),
                else Choice::of::<AnyBinary<To, Left, Right>>()))))
        };
        (choice, Step { extra: opcode as Word, ..step(to.word, left, right) })
    }

    fn calculate(&mut self, trap: Trap, to: Word, left: Operand, right: Operand) -> Encoded {
        let widths = arithmetic::widths(trap).expect("only arithmetic traps are decoded");
        let mut wide = 0;
        let mut field = |operand, words| match operand {
            Operand::Constant(bits) => {
                wide = bits;
                Field { kind: Kind::Constant, word: 0 }
            }
            Operand::Slots(slot) if words == 1 => self.field(Atom::in_slot(slot)),
            Operand::Slots(slot) if self.wide_accumulator == Some(slot) => Field { kind: Kind::InAccumulator, word: 0 },
            Operand::Slots(slot) => Field::of(Place::Slot(slot)),
        };
        let (left, right) = (field(left, widths.left), field(right, widths.right));
        self.produce(to, widths.result);
        let choice = by_kind!(Left = left in [InAccumulator InSlot Constant] => by_variant!(
            TRAP = trap in Trap[IntToLong IntToDouble IntToFloat LongToDouble DoubleToInt DoubleToLong FloatToDouble
                DoubleToFloat LongNegate DoubleNegate Sqrt] => Choice::of::<Calculate<Left, Constant, TRAP>>(),
            else by_kind!(Right = right in [InAccumulator InSlot Constant] => by_variant!(
                TRAP = trap in Trap[LongAdd LongSubtract LongMultiply LongDivide LongRemainder LongAnd LongOr LongXor
                    LongShiftLeft LongShiftRight LongShiftRightUnsigned LongEqual LongNotEqual LongLess LongGreater
                    LongLessOrEqual LongGreaterOrEqual DoubleAdd DoubleSubtract DoubleMultiply DoubleDivide DoubleLess
                    DoubleGreater DoubleLessOrEqual DoubleGreaterOrEqual FloatAdd FloatSubtract FloatMultiply] =>
                    Choice::of::<Calculate<Left, Right, TRAP>>(),
                else Choice::of::<AnyCalculation<Left, Right>>()))));
        (choice, Step { extra: trap as Word, wide, ..step(to, left, right) })
    }

    /// The base and the index. Only the base can be in the accumulator, so they may change places.
    fn address(&self, address: &Address) -> (Field, Field) {
        let base = address.base.map_or(Field::ABSENT, |base| self.field(base));
        let Some(index) = address.index.map(Place::Slot) else { return (base, Field::ABSENT) };
        if base.kind == Kind::InSlot && self.accumulator == Some(index) {
            return (self.field(Atom::In(index)), base);
        }
        (base, Field::of(index))
    }

    fn load(&mut self, to: Word, address: &Address) -> Encoded {
        let (base, index) = self.address(address);
        self.produce(to, address.words);
        let choice = by_address!(Base = base, Index = index, Z = address.zone => match address.words {
            1 => Choice::of::<Load<Base, Index, Z, 1>>(),
            2 => Choice::of::<Load<Base, Index, Z, 2>>(),
            _ => Choice::of::<Load<Base, Index, Z, MANY>>(),
        });
        with_address(choice, step(to, base, index), address)
    }

    fn store(&mut self, from: Atom, address: &Address) -> Encoded {
        let ((base, index), from) = (self.address(address), self.field(from));
        if matches!(address.zone, Zone::Within(_) | Zone::Outside(_)) {
            // It may overwrite a slot.
            *self = Encoder::default();
        }
        let choice = by_address!(Base = base, Index = index, Z = address.zone => match address.words {
            1 => by_kind!(From = from in [InAccumulator InSlot Constant] =>
                Choice::of::<Store<Base, Index, Z, From, 1>>()),
            2 => Choice::of::<Store<Base, Index, Z, InSlot, 2>>(),
            _ => Choice::of::<Store<Base, Index, Z, InSlot, MANY>>(),
        });
        with_address(choice, step(from.word, base, index), address)
    }

    fn index(
        &mut self,
        array: Word,
        index: Atom,
        length: Word,
        length_offset: Word,
        element: Option<(Element, Word)>,
    ) -> Encoded {
        let (array, index) = (self.field(Atom::in_slot(array)), self.field(index));
        self.produce(length, 1);
        let (to, choice) = by_kind!(Array = array in [InAccumulator InSlot] =>
        by_kind!(Index = index in [InAccumulator InSlot Constant] => match element {
            None => (0, Choice::of::<CheckIndex<Array, Index>>()),
            Some((Element::Load { to }, _)) => {
                self.produce(to, 1);
                (to, Choice::of::<LoadElement<Array, Index>>())
            }
            Some((Element::Store { from }, _)) => {
                let from = self.field(from);
                by_kind!(From = from in [InAccumulator InSlot Constant] =>
                    (from.word, Choice::of::<StoreElement<Array, Index, From>>()))
            }
        }));
        let offset = element.map_or(0, |(_, offset)| offset - length_offset);
        (choice, Step { extra: length, wide: length_offset.into(), offset, ..step(to, array, index) })
    }
}

fn branch(condition: Condition, left: Field, right: Field) -> Encoded {
    if right.kind < left.kind {
        return branch(condition.mirrored(), right, left);
    }
    /// Further than any difference of two words.
    const FAR: i64 = 1 << 40;
    // The differences for which the condition holds; those of `NotEqual` wrap round.
    let (first, last) = match condition {
        Condition::Equal => (0, 0),
        Condition::NotEqual => (1, -1),
        Condition::Less => (-FAR, -1),
        Condition::LessOrEqual => (-FAR, 0),
        Condition::Greater => (1, FAR),
        Condition::GreaterOrEqual => (0, FAR),
        Condition::ShareBits | Condition::ShareNoBits => {
            let choice = by_kind!(Left = left => by_kind!(Right = right => match condition {
                Condition::ShareBits => Choice::of::<TestBits<Left, Right, true>>(),
                _ => Choice::of::<TestBits<Left, Right, false>>(),
            }));
            return (choice, step(0, left, right));
        }
    };
    // At the extremes the range of words could be empty, which that action cannot express.
    if right.kind == Kind::Constant && ![Word::MIN, Word::MAX].contains(&right.word) {
        let [first, last] =
            [first, last].map(|end| (end + i64::from(right.word)).clamp(Word::MIN.into(), Word::MAX.into()));
        let choice = by_kind!(Left = left => Choice::of::<CompareWithConstant<Left>>());
        return (choice, Step { left: left.word, right: first as Word, extra: (last - first) as Word, ..Step::BLANK });
    }
    let choice = by_kind!(Left = left => by_kind!(Right = right => Choice::of::<Compare<Left, Right>>()));
    let extent = last - first;
    (choice, Step { wide: first, offset: (extent >> 32) as Word, ..step(extent as Word, left, right) })
}

fn print(trap: Trap, word: Field) -> Encoded {
    let choice = by_kind!(From = word => match trap {
        Trap::PrintInteger => Choice::of::<Print<From, true>>(),
        _ => Choice::of::<Print<From, false>>(),
    });
    (choice, step(0, word, Field::ABSENT))
}

fn mark_pages(base: Field, index: Field, offset: Word, words: Word) -> Encoded {
    let choice = by_kind!(Base = base => by_kind!(Index = index in [InAccumulator InSlot Constant] =>
        Choice::of::<MarkPages<Base, Index>>()));
    (choice, Step { offset, extra: words, ..step(0, base, index) })
}

fn expect_address(place: Place, slot: Word) -> Encoded {
    let pointer = Field::of(place);
    let choice = by_kind!(Pointer = pointer in [InSlot InRegister] => Choice::of::<ExpectAddress<Pointer>>());
    (choice, step(0, pointer, Field { kind: Kind::SlotAddress, word: slot }))
}

/// Fills in the fields that `Load`, `Store` and their zones read.
fn with_address(choice: Choice, step: Step, address: &Address) -> Encoded {
    let wide = match &address.zone {
        Zone::Within(slots) => arithmetic::join(slots.start, slots.end - slots.start - (address.words - 1)),
        Zone::Outside(slots) if !slots.is_empty() => {
            let first = slots.start - (address.words - 1);
            arithmetic::join(first, slots.end - first)
        }
        _ => 0,
    };
    (choice, Step { offset: address.offset, extra: address.words, wide, ..step })
}

/// By the method of Granlund and Montgomery, for a positive divisor.
fn divide_by_constant(is_remainder: bool, to: Word, left: Field, divisor: Word) -> Encoded {
    let is_power_of_two = divisor.count_ones() == 1;
    let choice = by_kind!(Left = left => match (is_power_of_two, is_remainder) {
        (true, true) => Choice::of::<DivideByPowerOfTwo<Left, true>>(),
        (true, false) => Choice::of::<DivideByPowerOfTwo<Left, false>>(),
        (false, true) => Choice::of::<DivideByConstant<Left, true>>(),
        (false, false) => Choice::of::<DivideByConstant<Left, false>>(),
    });
    let (step, bits) = (step(to, left, Field::ABSENT), divisor.ilog2() as Word);
    if is_power_of_two {
        (choice, Step { right: divisor - 1, extra: bits, ..step })
    } else {
        (choice, Step { right: divisor, extra: 32 + bits, wide: (1 << (32 + bits)) / i64::from(divisor) + 1, ..step })
    }
}
