//! Generates what a symbol stands for. For a method that is the way in, the body by the schemes, and the way out.

use mjc_tree::{LocalId, MethodId, Position, Type, fold};

use crate::code::{Opcode, Operand};
use crate::frame::Frame;
use crate::generator::Generator;
use crate::jumps::Jumps;
use crate::options::Level;
use crate::peephole;
use crate::routine::{Routine, Section};
use crate::schemes::Schemes;
use crate::symbols::Symbol;

/// Room for this many instructions spares most methods the copying of a growing list.
const USUAL_METHOD_LENGTH: usize = 256;

impl Generator<'_> {
    /// `None` for the parts of the start code, which is generated last.
    pub fn routine(&mut self, symbol: Symbol) -> Option<Routine> {
        let section = match symbol {
            Symbol::Method(method) => self.method_body(method),
            Symbol::Initialize(class) => self.initializer_glue(class),
            Symbol::EnumValues(class) => self.enum_values_glue(class),
            Symbol::SubtypeTest(class) => self.subtype_test(class),
            Symbol::Probe => self.probe(),
            Symbol::Uncaught => self.outermost_handler(),
            Symbol::Descriptor(class) => self.descriptor(class),
            Symbol::Interfaces(class) => self.interfaces(class),
            Symbol::Text(ref units) => self.text(units),
            Symbol::Start | Symbol::Setup | Symbol::Globals => return None,
        };
        Some(self.take_routine(Some(symbol), section))
    }

    fn method_body(&mut self, id: MethodId) -> Section {
        let method = &self.program[id];
        let body = method.body.as_ref().expect("the linker defines every method that code can name");
        let is_library = self.program.is_library(id);
        self.method = Some(id);
        self.is_optimized = is_library || self.options.level > Level::O0;
        self.frame = Frame::new(&body.locals, method.parameters.len());
        self.reserve_frame_description();
        self.jumps = Jumps::new(body.labels);
        self.code.position = Position::line(method.line);
        self.code.items.reserve(USUAL_METHOD_LENGTH);

        self.code.emit(Opcode::Link, Operand::PastFrame(0), 0);
        for parameter in (0..method.parameters.len() as u32).map(LocalId) {
            self.code.scope = self.frame.enter_scope(self.code.scope, parameter);
        }
        if self.linked.checks_stack_in.contains(&id) {
            self.check_stack();
        }
        fold(&mut Schemes, &body.statement).generate(self);
        if method.result == Type::Void {
            self.code.keep_last_position();
            self.leave_method(Type::Void);
        }
        self.finish_method(is_library);
        match is_library {
            true => Section::Library { class: method.class, line: method.line },
            false => Section::User { file: method.file.0, line: method.line },
        }
    }

    fn finish_method(&mut self, is_library: bool) {
        let is_for_speed = self.options.is_for_speed();
        self.code.append_cold();
        if self.is_optimized {
            let is_dense = (is_library && !self.options.is_minimal()) || is_for_speed || self.options.is_for_size();
            peephole::improve(&mut self.code, peephole::Preferences { is_dense, is_for_speed });
        }
        self.initialize_frame();
        self.frame.fit(&mut self.code, is_for_speed);
        if self.frame.is_dropped {
            peephole::merge_adjustments(&mut self.code);
        }
    }
}
