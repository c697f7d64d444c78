//! Into a region's function and out of it: its start, calls of regions and of helpers, and returns.

use std::mem::offset_of;

use cranelift_codegen::cursor::{Cursor, FuncCursor};
use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I8, I32, I64};
use cranelift_codegen::ir::{AbiParam, Function, InstBuilder, Signature, Type, UserFuncName, Value};
use cranelift_codegen::isa::CallConv;
use ssm_assembly::instruction::{Register, Word};
use ssm_assembly::trap::Trap;
use ssm_machine::engine::{Atom, Place};

use super::places::Location;
use super::state::{Content, State};
use super::{CHECKED, Emitter};
use crate::plan::region::{Cost, Edge, End};
use crate::run::{Context, helpers};

/// PC, SP, the fuel and the host's address of the memory. The other registers are in the context.
pub const MACHINE: [Type; 4] = [I32, I64, I64, I64];

/// The order in which a function takes them. Each of the last three then comes back in the register that it came in.
pub const PARAMETERS: [usize; 4] = [0, 3, 2, 1];

/// Where the context has them, outside native code.
const MACHINE_FIELDS: [usize; 4] = [
    offset_of!(Context, registers) + 4 * Register::PC as usize,
    offset_of!(Context, stack_pointer),
    offset_of!(Context, fuel),
    offset_of!(Context, memory),
];

fn signature(parameters: &[Type], results: &[Type], call_conv: CallConv) -> Signature {
    let list = |kinds: &[Type]| kinds.iter().copied().map(AbiParam::new).collect();
    Signature { params: list(parameters), returns: list(results), call_conv }
}

/// No convention that Rust has gives four results in registers.
pub fn region_signature() -> Signature {
    signature(&PARAMETERS.map(|index| MACHINE[index]), &MACHINE, CallConv::Tail)
}

/// `gate(context, function)`, by which Rust calls a region's function.
pub fn gate(host_convention: CallConv) -> Function {
    let mut function =
        Function::with_name_signature(UserFuncName::default(), signature(&[I64; 2], &[], host_convention));
    let (block, callee_signature) = (function.dfg.make_block(), function.import_signature(region_signature()));
    let [context, callee] = [I64; 2].map(|kind| function.dfg.append_block_param(block, kind));
    function.layout.append_block(block);
    let mut code = FuncCursor::new(&mut function).at_bottom(block);
    let arguments =
        PARAMETERS.map(|index| code.ins().load(MACHINE[index], CHECKED, context, MACHINE_FIELDS[index] as i32));
    let call = code.ins().call_indirect(callee_signature, callee, &arguments);
    for (result, field) in code.func.dfg.inst_results(call).to_vec().into_iter().zip(MACHINE_FIELDS) {
        code.ins().store(CHECKED, result, context, field as i32);
    }
    code.ins().return_(&[]);
    function
}

impl Emitter<'_> {
    /// Gives the machine back untouched if the region may not run, or could overflow the host's own stack.
    pub fn enter(&mut self, address: Value) {
        let machine = [address, self.state.origin, self.state.fuel];
        if self.region.nodes.iter().any(|node| matches!(node.end, End::Call { .. })) {
            let floor = self.in_context(offset_of!(Context, host_stack_floor));
            let (floor, top) = (self.read(I64, floor), self.code.ins().get_stack_pointer(I64));
            let has_room = self.code.ins().icmp(IntCC::UnsignedGreaterThan, top, floor);
            self.return_unless(has_room, machine);
        }
        self.check_origin(machine);
    }

    /// Goes on only with fuel left, and with the slots where they must be. `machine` is all in memory.
    pub fn check_origin(&mut self, machine: [Value; 3]) {
        let (origins, has_fuel) = (self.region.origins(), self.has_fuel());
        self.return_unless(has_fuel, machine);
        let distance = self.code.ins().iadd_imm_s(self.state.origin, -origins.start);
        let fits = self.code.ins().icmp_imm_u(IntCC::UnsignedLessThan, distance, origins.end - origins.start);
        self.return_unless(fits, machine);
    }

    pub fn has_fuel(&mut self) -> Value {
        self.code.ins().icmp_imm_s(IntCC::SignedGreaterThanOrEqual, self.state.fuel, 0)
    }

    fn return_unless(&mut self, holds: Value, machine: [Value; 3]) {
        let (next, back) = (self.new_block(false), self.new_block(true));
        self.fork(holds, next, back, true);
        self.code.goto_bottom(back);
        self.jump(self.return_block, &machine);
        self.code.goto_bottom(next);
    }

    /// Puts the machine in memory, and gives its PC, SP and fuel.
    pub fn settle(&mut self, address: Value, top: Word) -> [Value; 3] {
        self.save(|_| true);
        self.pay_down_to(Cost::default());
        [address, self.code.ins().iadd_imm_s(self.state.origin, i64::from(top)), self.state.fuel]
    }

    /// Calls the function of the region at `target`. If there is none, gives the machine back there.
    pub fn call(&mut self, target: Atom, slot: Word, then: Edge) {
        let target = self.atom(target);
        let address = self.word_below(target, self.region.bounds.code_end);
        self.set(Place::Slot(slot), Content::Constant(then.address));
        self.count();
        let machine @ [_, top, fuel] = self.settle(address, slot);

        let (table, index) = (self.host_address(self.addresses.functions), self.code.ins().uextend(I64, address));
        let bytes = self.code.ins().ishl_imm_u(index, 3);
        let base = self.code.ins().iadd(table, bytes);
        let callee = self.read(I64, Location { base, bytes: 0 });
        self.return_unless(callee, machine);
        let signature = self.code.func.import_signature(region_signature());
        let call = self.code.ins().call_indirect(signature, callee, &[address, self.state.memory, fuel, top]);
        self.resume([0, 1, 2, 3].map(|index| self.code.func.dfg.inst_results(call)[index]), then);
    }

    pub fn step(&mut self, then: Edge) {
        let node = self.current_node();
        let (address, context) = (self.constant(node.address), self.host_address(self.addresses.context));
        let [address, top, fuel] = self.settle(address, node.top);
        self.call_helper(helpers::step as *const (), &[context, address, top, fuel], &[]);
        let machine = [0, 1, 2, 3].map(|index| {
            let field = self.in_context(MACHINE_FIELDS[index]);
            self.read(MACHINE[index], field)
        });
        self.resume(machine, then);
    }

    /// Goes on with a machine that other code has run, if it is at the expected address. Any SP will do.
    fn resume(&mut self, [address, top, fuel, memory]: [Value; 4], then: Edge) {
        let machine = [address, top, fuel];
        let Some(node) = then.node else { return self.jump(self.return_block, &machine) };
        let is_back = self.code.ins().icmp_imm_u(IntCC::Equal, address, i64::from(then.address));
        self.return_unless(is_back, machine);
        let then = Edge { top: self.region.nodes[node].top, ..then };
        self.state = State::new(self.code.ins().iadd_imm_s(top, -i64::from(then.top)), fuel, memory);
        self.check_origin(machine);
        self.follow(then);
    }

    /// `ret`: gives the machine back at the popped address.
    pub fn give_back(&mut self) {
        let top = self.current_node().top;
        let target = self.content(Place::Slot(top));
        let address = self.word_below(target, self.region.bounds.memory_end);
        self.count();
        let [address, top, fuel] = self.settle(address, top - 1);
        self.code.ins().return_(&[address, top, fuel, self.state.memory]);
    }

    /// Takes an exit unless the word is from 0 up to `end`.
    fn word_below(&mut self, content: Content, end: Word) -> Value {
        let word = self.word(content);
        if !matches!(content, Content::Constant(word) if (0..end).contains(&word)) {
            let is_below = self.is_among(word, 0, end);
            self.guard(is_below);
        }
        word
    }

    pub fn print(&mut self, trap: Trap, slot: Word) {
        let context = self.host_address(self.addresses.context);
        let arguments = [context, self.constant(trap as Word), self.word_in(Place::Slot(slot))];
        let has_printed = self.call_helper(helpers::print as *const (), &arguments, &[I8])[0];
        self.guard(has_printed);
    }

    pub fn call_helper(&mut self, helper: *const (), arguments: &[Value], results: &[Type]) -> Vec<Value> {
        let parameters: Vec<Type> = arguments.iter().map(|&argument| self.type_of(argument)).collect();
        let signature = self.code.func.import_signature(signature(&parameters, results, self.host_convention));
        let helper = self.host_address(helper.expose_provenance());
        let call = self.code.ins().call_indirect(signature, helper, arguments);
        self.code.func.dfg.inst_results(call).to_vec()
    }
}
