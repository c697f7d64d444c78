//! Run-time checks. The test stands in line and falls through; what happens on failure is cold code.

use mjc_tree::{Checks, ClassId, ClassKind, Type};

use super::carriers::{Assigned, Expression, Held};
use crate::code::{Label, Opcode, Register};
use crate::generator::Generator;
use crate::layout::{Column, LENGTH};
use crate::link::Support;
use crate::symbols::{Global, Symbol};

impl Generator<'_> {
    pub fn push_checked_for_null(&mut self, value: Expression, checks: Checks) {
        let value = self.hold(value, Assigned::NONE);
        self.check_null(value, checks);
        self.release(value);
    }

    pub fn check_null(&mut self, value: Held, checks: Checks) {
        if checks.contains(Checks::NULL) {
            let failure = self.shared_failure("null", Support::NullPointer);
            self.push_held(value);
            self.code.branch(false, failure);
        }
    }

    /// Checks the divisor that is on top of the stack.
    pub fn check_divisor(&mut self, ty: Type) {
        let failure = self.shared_failure("zero", Support::DivisionByZero);
        self.code.duplicate(ty.words());
        if ty.words() == 2 {
            self.code.plain(Opcode::Or);
        }
        self.code.branch(false, failure);
    }

    /// The start code gives null a length of 0, so a check against the length is a null check too.
    pub fn check_index(&mut self, array: Held, index: Held, checks: Checks) {
        let checks = if matches!(index, Held::Number(0..)) { checks.without(Checks::LOWER_BOUND) } else { checks };
        if !checks.contains(Checks::UPPER_BOUND) {
            self.check_null(array, checks);
        }
        if !checks.intersects(Checks::BOUNDS) {
            return;
        }
        self.reads_length_of_null = true;
        let failure = self.cold("bounds", |generator| {
            generator.push_held(array);
            generator.push_held(index);
            generator.enter_support(Support::BadIndex).is_last = true;
        });
        if checks.contains(Checks::LOWER_BOUND) {
            self.push_held(index);
            self.code.apply(Opcode::Lt, 0);
            self.code.branch(true, failure);
        }
        if checks.contains(Checks::UPPER_BOUND) {
            self.push_held(index);
            self.push_held(array);
            self.code.with(Opcode::Lda, LENGTH).saying("length");
            self.code.plain(Opcode::Ge);
            self.code.branch(true, failure);
        }
    }

    /// The stock machines do not watch the stack, so there a method that may recurse does so itself.
    pub fn check_stack(&mut self) {
        let failure = self.shared_failure("overflow", Support::StackOverflow);
        self.code.load_register(Register::SP);
        self.access_global(Opcode::Lda, Global::StackLimit).saying("the limit of the stack");
        self.code.plain(Opcode::Gt);
        self.code.branch(true, failure);
    }

    /// Two cases are common enough to be tested in line: an `Object[]`, and a value of exactly the element class.
    pub fn check_store(&mut self, array: Held, value: Held) {
        let fits = self.code.label("fits");
        let is_object_array = |&&class: &&ClassId| self.program.element_class(class) == Some(self.linked.object);
        if self.is_optimized && !self.options.is_stock() {
            if let Some(&objects) = self.layout.arrays().iter().find(is_object_array) {
                self.push_descriptor_of(array);
                self.push_address(Symbol::Descriptor(objects));
                self.code.plain(Opcode::Eq);
                self.code.branch(true, fits);
            }
            // For null this reads the word at address 0. Whether that is equal or not, the store is then allowed.
            self.push_descriptor_of(value);
            self.push_descriptor_of(array);
            self.code.with(Opcode::Lda, self.layout.column_offset(Column::Element)).saying("the element class");
            self.code.plain(Opcode::Eq);
            self.code.branch(true, fits);
        }
        self.push_held(array);
        self.push_held(value);
        self.call_support(Support::CheckStore);
        self.code.bind(fits);
    }

    pub fn push_descriptor_of(&mut self, object: Held) {
        self.push_held(object);
        self.code.with(Opcode::Lda, 0).saying("the class");
    }

    pub fn check_initialized(&mut self, class: ClassId, checks: Checks) {
        if !checks.contains(Checks::INITIALIZED) {
            return;
        }
        let Some(class) = self.program.class_to_initialize(class).filter(|&class| !self.has_begun(class)) else {
            return;
        };
        if self.options.is_stock() {
            self.emit_with_symbol(Opcode::Bsr, Symbol::Initialize(class));
            return;
        }
        let ready = self.code.label("ready");
        let first_use = self.cold("initialize", |generator| {
            generator.emit_with_symbol(Opcode::Bsr, Symbol::Initialize(class));
            generator.code.jump(ready);
        });
        self.access_global(Opcode::Lda, Global::State(class)).saying("is the class initialised?");
        self.code.branch(false, first_use);
        self.code.bind(ready);
    }

    /// Whether the initialisation of `class` has begun whenever the method in hand runs. That is so for its own
    /// class, the entry's, and their superclasses; but not for an interface, whose default methods run without it.
    fn has_begun(&self, class: ClassId) -> bool {
        let owners = self.method.into_iter().chain([self.linked.entry]).map(|method| self.program[method].class);
        let mut classes = owners.filter(|&owner| self.program[owner].kind == ClassKind::Ordinary);
        classes.any(|owner| self.program.superclasses(owner).any(|superclass| superclass == class))
    }

    /// Cold code that calls a support method without arguments, which does not return.
    fn shared_failure(&mut self, purpose: &'static str, support: Support) -> Label {
        // Without a frame, a backtrace depends on the depth of the stack.
        let key = (support, self.code.position, if self.options.is_for_speed() { self.code.depth } else { 0 });
        if let Some(&label) = self.shared_failures.get(&key) {
            return label;
        }
        let label = self.cold(purpose, |generator| generator.enter_support(support).is_last = true);
        self.shared_failures.insert(key, label);
        label
    }
}
