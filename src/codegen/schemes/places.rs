//! Reading, assigning and updating variables.
//!
//! Java evaluates the operands of a place before the right-hand side, but `sta` wants the address on top. So the
//! operands are held, and the address is worked out from them when it is needed.

use mjc_tree::{Checks, FieldId, LocalId, Type, Update};

use super::carriers::{Assigned, Expression, Held};
use crate::code::{Note, Opcode};
use crate::generator::Generator;
use crate::layout::ELEMENTS;
use crate::link::Support;
use crate::symbols::Global;

pub enum Place {
    Local(LocalId),
    Static { field: FieldId, checks: Checks },
    Field { object: Expression, field: FieldId, checks: Checks },
    Element { array: Expression, index: Expression, checks: Checks },
}

/// A place whose operands have been evaluated.
#[derive(Clone, Copy)]
enum HeldPlace {
    Local(LocalId),
    Static { field: FieldId, checks: Checks },
    Field { object: Held, field: FieldId, checks: Checks },
    Element { array: Held, index: Held, checks: Checks },
}

/// A place that has passed its checks.
#[derive(Clone, Copy)]
enum Address {
    Local(LocalId),
    Memory { base: Held, offset: i32, note: Note },
}

impl Place {
    pub fn assigned(&self) -> Assigned {
        match self {
            Place::Local(_) | Place::Static { .. } => Assigned::NONE,
            Place::Field { object, .. } => object.assigned,
            Place::Element { array, index, .. } => array.assigned | index.assigned,
        }
    }

    pub fn assigned_when_stored(&self) -> Assigned {
        match *self {
            Place::Local(local) => Assigned::of(local),
            _ => self.assigned(),
        }
    }
}

impl Generator<'_> {
    pub fn read(&mut self, place: Place, ty: Type) {
        let place = self.hold_place(place, Assigned::NONE);
        let address = self.address(place, ty, true);
        self.access(Opcode::Lda, address, ty, true);
    }

    pub fn assign(&mut self, place: Place, value: Expression, is_wanted: bool) {
        let (ty, depth) = (value.ty(), self.code.depth);
        let place = self.hold_place(place, value.assigned);
        value.push(self);
        let stored = self.top();
        if is_wanted {
            self.code.duplicate(ty.words());
        }
        let address = self.address(place, ty, false);
        if let HeldPlace::Element { array, checks, .. } = place
            && checks.contains(Checks::STORE)
            && ty == Type::Reference
        {
            self.check_store(array, stored);
        }
        self.access(Opcode::Sta, address, ty, matches!(place, HeldPlace::Element { .. }));
        self.code.pop_beneath(depth, if is_wanted { ty.words() } else { 0 });
    }

    pub fn update(&mut self, place: Place, ty: Type, update: Update, operand: Expression, is_wanted: bool) {
        let depth = self.code.depth;
        let place = self.hold_place(place, operand.assigned);
        let address = self.address(place, ty, true);
        self.access(Opcode::Lda, address, ty, false);
        if is_wanted && update.yields_old {
            self.code.duplicate(ty.words());
        }
        self.convert(ty, update.operation_type);
        self.apply(update.operator, update.operation_type, operand, update.checks);
        self.convert(update.operation_type, ty);
        if is_wanted && !update.yields_old {
            self.code.duplicate(ty.words());
        }
        self.access(Opcode::Sta, address, ty, false);
        self.code.pop_beneath(depth, if is_wanted { ty.words() } else { 0 });
    }

    /// Evaluates the operands of a place that is used after code that may change the locals in `assigned`.
    fn hold_place(&mut self, place: Place, assigned: Assigned) -> HeldPlace {
        match place {
            Place::Local(local) => HeldPlace::Local(local),
            Place::Static { field, checks } => HeldPlace::Static { field, checks },
            Place::Field { object, field, checks } => {
                HeldPlace::Field { object: self.hold(object, assigned), field, checks }
            }
            Place::Element { array, index, checks } => {
                let array = self.hold(array, index.assigned | assigned);
                HeldPlace::Element { array, index: self.hold(index, assigned), checks }
            }
        }
    }

    /// Makes the checks of a place. `is_fresh` says that nothing has been pushed since its operands.
    fn address(&mut self, place: HeldPlace, ty: Type, is_fresh: bool) -> Address {
        match place {
            HeldPlace::Local(local) => Address::Local(local),
            HeldPlace::Static { field, checks } => {
                self.check_initialized(self.program[field].class, checks);
                Address::Memory {
                    base: Held::Globals,
                    offset: self.global(Global::Field(field)),
                    note: Note::Field(field),
                }
            }
            HeldPlace::Field { object, field, checks } => {
                self.check_null(object, checks);
                Address::Memory { base: object, offset: self.layout.field_offset(field), note: Note::Field(field) }
            }
            HeldPlace::Element { array, index, checks } => self.element_address(array, index, checks, ty, is_fresh),
        }
    }

    fn element_address(&mut self, array: Held, index: Held, checks: Checks, ty: Type, is_fresh: bool) -> Address {
        let is_on_stack = |held| is_fresh && matches!(held, Held::Stack(_));
        let is_index_check = self.method.as_ref() == self.linked.support.get(&Support::CheckIndex);
        let wants_call = self.options.is_stock() || !self.is_optimized;
        if checks.intersects(Checks::BOUNDS) && wants_call && !is_index_check {
            return self.element_address_checked_by_call(array, index, ty, is_fresh);
        }
        self.check_index(array, index, checks);
        if let Held::Number(index) = index {
            let offset = ELEMENTS.wrapping_add(index.wrapping_mul(ty.words()));
            if !is_fresh {
                self.push_held(array);
            }
            return Address::Memory { base: if is_fresh { array } else { self.top() }, offset, note: Note::None };
        }
        if !is_on_stack(index) {
            self.push_held(index);
        }
        self.scale(ty);
        if !is_on_stack(array) {
            self.push_held(array);
        }
        self.sum_as_address()
    }

    /// The subroutine takes the array and the index, in that order, and leaves them.
    fn element_address_checked_by_call(&mut self, array: Held, index: Held, ty: Type, is_fresh: bool) -> Address {
        let is_on_stack = |held| is_fresh && matches!(held, Held::Stack(_));
        if !is_on_stack(array) {
            self.push_held(array);
        }
        match (is_on_stack(array), is_on_stack(index)) {
            (_, false) => self.push_held(index),
            (false, true) => drop(self.code.plain(Opcode::Swp)),
            (true, true) => {}
        }
        self.enter_support(Support::CheckIndex);
        self.scale(ty);
        self.sum_as_address()
    }

    fn scale(&mut self, element: Type) {
        if element.words() == 2 {
            self.code.apply(Opcode::Lsl, 1);
        }
    }

    fn sum_as_address(&mut self) -> Address {
        self.code.plain(Opcode::Add);
        Address::Memory { base: self.top(), offset: ELEMENTS, note: Note::Text("the element") }
    }

    /// Loads with `lda` or stores with `sta`. `is_last_use` lets it consume an address that is on top of the stack.
    fn access(&mut self, opcode: Opcode, address: Address, ty: Type, is_last_use: bool) {
        match address {
            Address::Local(local) => {
                self.access_local(if opcode == Opcode::Lda { Opcode::Ldl } else { Opcode::Stl }, local)
            }
            Address::Memory { base, offset, note } => {
                if is_last_use {
                    self.release(base)
                } else {
                    self.push_held(base)
                }
                self.code.transfer(opcode, offset, ty.words()).noted(note);
            }
        }
    }
}
