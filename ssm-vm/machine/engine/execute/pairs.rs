//! Runs two common steps for one dispatch.
//!
//! Every pair of the actions below has a handler. The second step of a pair keeps its own handler, so it can still be
//! jumped to. The list comes from profiles of compiled Java and of the output of students' compilers.

use std::any::TypeId;

use ssm_assembly::instruction::Opcode;
use ssm_assembly::trap::Trap;

use super::actions::{Binary, Calculate, Compare, CompareWithConstant, Move, MovePair, TestBits};
use super::dispatch::{Action, Handler, handler};
use super::edges::Enter;
use super::memory::{Fixed, InCode, InHeap, Load, LoadElement, Store, StoreElement, Within};
use super::operands::{Absent, Constant, InAccumulator, InSlot, SlotAddress};

type Add<Left, Right> = Binary<InSlot, Left, Right, { Opcode::Add as u8 }>;
type Multiply<Left, Right> = Binary<InSlot, Left, Right, { Opcode::Mul as u8 }>;

macro_rules! pairs {
    ($($action:ty,)*) => {
        const COMMON: &[TypeId] = &[$(TypeId::of::<$action>(),)*];
        static PAIRS: [[Handler; COMMON.len()]; COMMON.len()] = [$(followed_by_each::<$action>(),)*];

        const fn followed_by_each<First: Action>() -> [Handler; COMMON.len()] {
            [$(handler::<(First, $action)>,)*]
        }
    };
}

pairs! {
    Enter<false>,
    Enter<true>,
    Move<InSlot, InSlot>,
    Move<InSlot, Constant>,
    Move<InSlot, InAccumulator>,
    MovePair<Constant, SlotAddress>,
    Add<InSlot, Constant>,
    Add<InSlot, InSlot>,
    Add<InAccumulator, Constant>,
    Add<InAccumulator, InSlot>,
    Multiply<InSlot, Constant>,
    Multiply<InAccumulator, InSlot>,
    CompareWithConstant<InAccumulator>,
    CompareWithConstant<InSlot>,
    Compare<InAccumulator, InSlot>,
    Compare<InSlot, InSlot>,
    TestBits<InSlot, Constant, true>,
    Load<InSlot, Absent, InHeap, 1>,
    Load<InAccumulator, Absent, InHeap, 1>,
    Load<InAccumulator, Absent, InCode, 1>,
    Load<Absent, Absent, Fixed, 1>,
    Load<InSlot, Absent, Within, 1>,
    Load<InSlot, InSlot, InHeap, 1>,
    Store<InSlot, InSlot, InHeap, Constant, 1>,
    LoadElement<InSlot, InSlot>,
    LoadElement<InAccumulator, InSlot>,
    StoreElement<InSlot, InSlot, Constant>,
    Calculate<InSlot, InSlot, { Trap::DoubleMultiply as u8 }>,
    Calculate<InSlot, InAccumulator, { Trap::DoubleAdd as u8 }>,
}

/// A handler, and which of the common actions it performs, if any.
#[derive(Clone, Copy)]
pub(super) struct Choice {
    pub handler: Handler,
    common: Option<u8>,
}

impl Choice {
    pub fn of<A: Action>() -> Choice {
        Choice::new(handler::<A>, &const { TypeId::of::<A>() })
    }

    #[inline(never)]
    fn new(handler: Handler, action: &TypeId) -> Choice {
        Choice { handler, common: COMMON.iter().position(|common| common == action).map(|index| index as u8) }
    }

    /// The handler for this step when `next` is the one after it.
    pub fn before(self, next: Choice) -> Handler {
        self.common.zip(next.common).map_or(self.handler, |(first, second)| PAIRS[first as usize][second as usize])
    }
}
