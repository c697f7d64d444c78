//! Making objects and arrays, and testing their types.

use mjc_tree::{ClassId, Constant, Type};

use super::carriers::{Assigned, Expression, Goal, Held};
use crate::code::{Label, Note, Opcode, Register};
use crate::generator::{Generator, Obstacle, RUN_END};
use crate::layout::ELEMENTS;
use crate::link::Support;
use crate::symbols::Symbol;

impl Generator<'_> {
    /// Free memory is zero already, so only the header is written.
    pub fn allocate(&mut self, class: ClassId) {
        if self.options.is_minimal() {
            return self.push_on_heap(class);
        }
        if !self.options.is_for_speed() {
            self.push_address(Symbol::Descriptor(class));
            return self.call_support(Support::Allocate);
        }
        let size = self.layout.shape(class).size;
        let room = self.code.label("room");
        let refill = self.cold("refill", |generator| {
            generator.code.constant(size);
            generator.call_support(Support::Refill);
            generator.code.jump(room);
        });
        self.code.load_register(Register::HP);
        self.code.with(Opcode::Ldaa, size);
        self.code.load_register(RUN_END).saying("the end of the free run");
        self.code.plain(Opcode::Gt);
        self.code.branch(true, refill);
        self.code.bind(room);
        self.push_address(Symbol::Descriptor(class));
        self.code.plain(Opcode::Sth);
        if size > 1 {
            self.code.load_register(Register::HP);
            self.code.with(Opcode::Ldaa, size - 1);
            self.code.store_register(Register::HP);
        }
    }

    /// The textbook's way: the words of the object are pushed, and then moved to the heap.
    fn push_on_heap(&mut self, class: ClassId) {
        let size = self.layout.shape(class).size;
        self.push_address(Symbol::Descriptor(class));
        for field in self.layout.fields_of(self.program, class) {
            for _ in 0..self.program[field].ty.words() {
                self.code.constant(0).noted(Note::Field(field));
            }
        }
        self.code.with(Opcode::Stmh, size);
        if size > 1 {
            self.code.with(Opcode::Ldaa, 1 - size).saying("from its last word to its first");
        }
    }

    /// The minimal runtime gives every element one word.
    fn refuse_wide_elements(&mut self, class: ClassId) {
        let mut levels = std::iter::successors(Some(class), |&class| self.program.element_class(class));
        if self.options.is_minimal() && levels.any(|level| self.program.value_type(level).words() > 1) {
            self.note_obstacle(Obstacle::WideArray);
        }
    }

    pub fn new_array(&mut self, class: ClassId, lengths: Vec<Expression>) {
        self.refuse_wide_elements(class);
        let (depth, count) = (self.code.depth, lengths.len() as i32);
        self.push_all(lengths);
        if count > 1 {
            self.code.with(Opcode::Ldsa, 1 - count).saying("the first length");
            self.code.with(Opcode::Ldsa, -1).saying("the last length");
        }
        self.push_address(Symbol::Descriptor(class));
        self.call_support(if count > 1 { Support::AllocateArrays } else { Support::AllocateArray });
        self.code.pop_beneath(depth, 1);
    }

    pub fn array_of(&mut self, class: ClassId, elements: Vec<Expression>) {
        self.refuse_wide_elements(class);
        self.code.constant(elements.len() as i32);
        self.push_address(Symbol::Descriptor(class));
        self.call_support(Support::AllocateArray);
        let array = self.top();
        for (index, element) in (0..).zip(elements) {
            if self.is_optimized && matches!(element.as_constant(), Some(Constant::Int(0) | Constant::Null)) {
                continue;
            }
            let words = element.ty().words();
            element.push(self);
            self.push_held(array);
            self.code.transfer(Opcode::Sta, ELEMENTS + index * words, words);
        }
    }

    pub fn instance_of(&mut self, value: Expression, class: ClassId, goal: Goal) {
        if let (Goal::Branch { when: false, target }, Some(value)) = (goal, value.deferred(Assigned::NONE)) {
            self.push_held(value);
            self.code.branch(false, target);
            return self.branch_unless_instance(value, class, target);
        }
        let done = self.code.label("tested");
        value.push(self);
        // Null is its own answer: false.
        self.code.duplicate(1);
        self.code.branch(false, done);
        self.code.with(Opcode::Lda, 0).saying("the class");
        self.test_descriptor(class);
        self.code.bind(done);
        self.meet_goal(Type::Boolean, goal);
    }

    /// Tests the class first, and for null only if that fails. The "class" of null is the word at address 0; should
    /// that pass the test, no harm is done, since null may be cast to anything.
    pub fn cast(&mut self, value: Expression, class: ClassId) {
        let value = self.hold(value, Assigned::NONE);
        let fits = self.code.label("fits");
        let failure = self.cold("cast", |generator| {
            generator.push_held(value);
            generator.code.branch(false, fits);
            generator.push_held(value);
            if !generator.options.is_minimal() {
                generator.push_text(&generator.program[class].name);
            }
            generator.enter_support(Support::BadCast).is_last = true;
        });
        self.branch_unless_instance(value, class, failure);
        self.code.bind(fits);
        self.release(value);
    }

    fn branch_unless_instance(&mut self, object: Held, class: ClassId, target: Label) {
        match *self.ranges(class) {
            [(first, last)] if first != last => {
                for (bound, comparison) in [(first, Opcode::Lt), (last, Opcode::Gt)] {
                    self.push_descriptor_of(object);
                    self.compare_descriptor(comparison, bound);
                    self.code.branch(true, target);
                }
            }
            _ => {
                self.push_descriptor_of(object);
                self.test_descriptor(class);
                self.code.branch(false, target);
            }
        }
    }

    /// Replaces the descriptor on the stack by whether its class is a subtype of `class`.
    fn test_descriptor(&mut self, class: ClassId) {
        match *self.ranges(class) {
            [] => {
                self.code.pop(1);
                self.code.constant(0).saying("the class has no instances");
            }
            [(only, last)] if only == last => self.compare_descriptor(Opcode::Eq, only),
            [(first, last)] => {
                self.code.duplicate(1);
                self.compare_descriptor(Opcode::Ge, first);
                self.code.plain(Opcode::Swp);
                self.compare_descriptor(Opcode::Le, last);
                self.code.plain(Opcode::And);
            }
            _ => drop(self.emit_with_symbol(Opcode::Bsr, Symbol::SubtypeTest(class))),
        }
    }

    fn compare_descriptor(&mut self, comparison: Opcode, class: ClassId) {
        self.push_address(Symbol::Descriptor(class));
        self.code.plain(comparison);
    }
}
