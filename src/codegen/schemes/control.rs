//! Choices, loops, jumps and exceptions.
//!
//! A `try` keeps a record of two slots in the frame: the record of the handler around it, and the address of its own.
//! A register points at the innermost record, so a throw is one jump; the handler then restores MP and SP from it.

use mjc_tree::{LabelId, LocalId, LogicalOperator, Loop, Type};

use super::carriers::{Expression, Goal, Statement};
use crate::code::{Label, Note, Opcode, Operand, Register};
use crate::generator::{Generator, HANDLER, Obstacle};
use crate::jumps::Target;
use crate::link::Support;

impl Generator<'_> {
    pub fn sequence(&mut self, statements: Vec<Statement>) {
        for statement in statements {
            statement.generate(self);
        }
    }

    pub fn with_locals(&mut self, locals: &[LocalId], generate: impl FnOnce(&mut Self)) {
        let scope = self.code.scope;
        self.with_slots(|generator| {
            for &local in locals {
                generator.frame.declare(local);
                generator.code.scope = generator.frame.enter_scope(generator.code.scope, local);
            }
            generate(generator);
        });
        self.code.scope = scope;
        self.clear_locals(locals);
    }

    /// The slots that `generate` takes are free again afterwards, except in the textbook schemes.
    pub fn with_slots(&mut self, generate: impl FnOnce(&mut Self)) {
        let used = self.frame.used;
        generate(self);
        if self.is_optimized {
            self.frame.used = used;
        }
    }

    pub fn if_else(&mut self, condition: Expression, then: Statement, otherwise: Option<Statement>) {
        if let Some(otherwise) = otherwise {
            return self.choose(
                condition,
                |generator| then.generate(generator),
                |generator| otherwise.generate(generator),
            );
        }
        let end = self.code.label("endif");
        condition.branch(self, false, end);
        then.generate(self);
        self.code.bind(end);
    }

    pub fn choose(&mut self, condition: Expression, then: impl FnOnce(&mut Self), otherwise: impl FnOnce(&mut Self)) {
        let (second, end) = (self.code.label("else"), self.code.label("endif"));
        condition.branch(self, false, second);
        then(self);
        self.jump_without_line(end);
        self.code.bind(second);
        otherwise(self);
        self.code.bind(end);
    }

    /// A jump that belongs to no line of its own.
    fn jump_without_line(&mut self, target: Label) {
        let position = self.code.position;
        self.code.keep_last_position();
        self.code.jump(target);
        self.code.position = position;
    }

    pub fn logical(&mut self, operator: LogicalOperator, left: Expression, right: Expression, goal: Goal) {
        let deciding = operator == LogicalOperator::Or;
        match goal {
            Goal::Branch { when, target } if when == deciding => {
                left.branch(self, deciding, target);
                right.generate(self, goal);
            }
            Goal::Branch { .. } | Goal::Effect => {
                let decided = self.code.label("decided");
                left.branch(self, deciding, decided);
                right.generate(self, goal);
                self.code.bind(decided);
            }
            Goal::Value => {
                let (decided, end) = (self.code.label("decided"), self.code.label("end"));
                left.branch(self, deciding, decided);
                right.push(self);
                self.code.jump(end);
                self.code.bind(decided);
                self.code.constant(-i32::from(deciding)).saying(if deciding { "true" } else { "false" });
                self.code.bind(end);
            }
        }
    }

    /// The test stands after the body, so that a round costs one branch.
    pub fn repeat(&mut self, parts: Loop<Expression, Statement>) {
        let last_in_scope = self.frame.used;
        self.breakable(parts.label, "endloop", |generator| {
            let [body, next, test] = ["body", "next", "test"].map(|purpose| generator.code.label(purpose));
            generator.jumps.continues[parts.label.0 as usize] = Some(generator.target(next));
            let is_endless = generator.is_optimized && parts.condition.as_int().is_some_and(|truth| truth != 0);
            if parts.tests_first && !is_endless {
                generator.code.jump(test);
            }
            generator.code.bind(body);
            parts.body.generate(generator);
            generator.code.bind(next);
            generator.sequence(parts.update);
            generator.code.bind(test);
            parts.condition.branch(generator, true, body);
        });
        self.clear_slots_above(last_in_scope);
    }

    pub fn breakable(&mut self, label: LabelId, purpose: &'static str, generate: impl FnOnce(&mut Self)) {
        let end = self.code.label(purpose);
        self.jumps.breaks[label.0 as usize] = Some(self.target(end));
        generate(self);
        self.code.bind(end);
    }

    fn target(&self, label: Label) -> Target {
        Target { label, handlers: self.jumps.handlers.len() }
    }

    pub fn break_out(&mut self, label: LabelId) {
        self.jump_out_to(self.jumps.breaks[label.0 as usize]);
    }

    pub fn continue_loop(&mut self, label: LabelId) {
        self.jump_out_to(self.jumps.continues[label.0 as usize]);
    }

    fn jump_out_to(&mut self, target: Option<Target>) {
        let target = target.expect("a jump stands inside the statement that it names");
        self.leave_handlers(target.handlers);
        self.code.jump(target.label);
    }

    /// Ends all but the outermost `kept` handlers of this method.
    pub fn leave_handlers(&mut self, kept: usize) {
        if let Some(&record) = self.jumps.handlers.get(kept) {
            self.code.with(Opcode::Ldl, record).saying("the outer handler");
            self.code.store_register(HANDLER);
        }
    }

    pub fn throw(&mut self, exception: Expression) {
        let is_rethrown = exception.as_local().is_some_and(|local| self.jumps.caught.contains(&local));
        exception.push(self);
        if self.linked.catches {
            self.code.store_register(Register::RR);
            self.code.load_register(HANDLER);
            self.code.with(Opcode::Lda, 1).saying("the innermost handler");
            self.code.store_register(Register::PC).noted(if is_rethrown { Note::None } else { Note::Throw });
        } else if self.options.is_minimal() {
            self.note_obstacle(Obstacle::Exceptions);
            self.code.pop(Type::Reference.words());
        } else {
            self.enter_support(Support::Uncaught).is_last = true;
            self.code.depth -= Type::Reference.words();
        }
    }

    pub fn try_catch(&mut self, body: Statement, exception: LocalId, handler: Statement) {
        let (catch, end) = (self.code.label("catch"), self.code.label("endtry"));
        self.frame.must_stay = true;
        self.jumps.caught.insert(exception);
        if self.options.is_minimal() {
            self.note_obstacle(Obstacle::Exceptions);
        }
        self.with_slots(|generator| {
            let (record, outer_handlers) = (generator.frame.take(2), generator.jumps.handlers.len());
            generator.install_handler(record, catch);
            generator.jumps.handlers.push(record);
            body.generate(generator);
            generator.leave_handlers(outer_handlers);
            generator.jump_without_line(end);
            generator.code.bind(catch);
            generator.unwind(record);
            generator.leave_handlers(outer_handlers);
            generator.jumps.handlers.pop();
            generator.clear_slots_above(record + 1);
        });
        self.code.load_register(Register::RR).saying("the exception");
        self.access_local(Opcode::Stl, exception);
        handler.generate(self);
        self.code.bind(end);
    }

    fn install_handler(&mut self, record: i32, catch: Label) {
        self.code.load_register(HANDLER);
        self.code.with(Opcode::Stl, record).saying("the outer handler");
        self.code.emit(Opcode::Ldc, Operand::Label(catch), 0);
        self.code.with(Opcode::Stl, record + 1);
        self.code.with(Opcode::Ldla, record);
        self.code.store_register(HANDLER);
    }

    fn unwind(&mut self, record: i32) {
        self.code.load_register(HANDLER);
        self.code.with(Opcode::Ldaa, -record);
        self.code.store_register(Register::MP).saying("back in this frame");
        self.code.emit(Opcode::Ldla, Operand::PastFrame(self.code.depth), 0);
        self.code.store_register(Register::SP);
    }
}
