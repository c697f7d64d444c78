//! Turns a region into a Cranelift function, which takes and gives PC, SP, the fuel and the memory's address.
//!
//! The emitter walks the nodes with a [`State`], which says what each place holds. A push writes no memory, and most are
//! overwritten unseen. What is still *unsaved* is written by each exit, before a call, and where paths join.
//!
//! The code touches memory in three ways only. A slot lies within the region's `slots`, and `check_origin` runs whenever
//! the origin is new. An address from a pointer passes the check in `locate` or `allocate`. The context and the tables of
//! functions and of claimed words are the runner's, and an index into either is first compared with the end of the code.

mod access;
mod arithmetic;
mod calls;
mod edges;
mod exits;
mod places;
mod state;

use cranelift_codegen::cursor::{Cursor, FuncCursor};
use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I32, I64};
use cranelift_codegen::ir::{self, Block, Function, InstBuilder, MemFlagsData, UserFuncName};
use cranelift_codegen::isa::CallConv;
use rustc_hash::FxHashMap;
use ssm_assembly::instruction::Word;
use ssm_machine::engine::Place;

pub use self::calls::gate;
use self::edges::{Arrival, Head};
pub use self::exits::Exit;
use self::state::{Content, State};
use crate::plan::flow::Flow;
use crate::plan::region::{Cost, End, Node, Operation, Region};
use crate::run::Addresses;

/// Every access has been checked, so none traps.
const CHECKED: MemFlagsData = MemFlagsData::new().with_notrap();

struct Emitter<'a> {
    code: FuncCursor<'a>,
    region: &'a Region,
    flow: &'a Flow,
    addresses: Addresses,
    /// That of the helpers, which are written in Rust.
    host_convention: CallConv,
    /// The index of the node being emitted.
    current: usize,
    state: State,
    /// For each node, the paths that have reached it and wait there.
    arrivals: Vec<Vec<Arrival>>,
    heads: FxHashMap<usize, Head>,
    exits: Vec<Exit>,
    /// The blocks that return: for an exit, and for a machine that is all in memory.
    exit_block: Block,
    return_block: Block,
}

pub fn emit(region: &Region, addresses: Addresses, host_convention: CallConv) -> (Function, Vec<Exit>) {
    let mut function = Function::with_name_signature(UserFuncName::default(), calls::region_signature());
    let mut code = FuncCursor::new(&mut function);
    let [start, exit_block, return_block] = [(); 3].map(|()| code.func.dfg.make_block());
    let [address, memory, fuel, origin] =
        calls::PARAMETERS.map(|index| code.func.dfg.append_block_param(start, calls::MACHINE[index]));
    code.func.layout.append_block(start);
    code.goto_bottom(start);
    let flow = Flow::of(region);
    let mut emitter = Emitter {
        code,
        region,
        flow: &flow,
        addresses,
        host_convention,
        current: 0,
        state: State::new(origin, fuel, memory),
        arrivals: region.nodes.iter().map(|_| Vec::new()).collect(),
        heads: FxHashMap::default(),
        exits: Vec::new(),
        exit_block,
        return_block,
    };
    emitter.enter(address);
    emitter.arrive(0, u32::MAX);
    flow.order.iter().for_each(|&node| emitter.node(node));
    emitter.fill_last_blocks();
    let exits = emitter.exits;
    (function, exits)
}

impl<'a> Emitter<'a> {
    fn node(&mut self, index: usize) {
        self.current = index;
        if !self.join() {
            return;
        }
        let node = self.current_node();
        node.operations.iter().for_each(|operation| self.operation(operation));
        match node.end {
            End::Go(edge) => {
                self.count();
                self.follow(edge);
            }
            End::Branch { slot, if_zero, otherwise } => self.branch(slot, if_zero, otherwise),
            End::Choose { ref cases, otherwise } => self.choose(cases, otherwise),
            End::Call { target, slot, then } => self.call(target, slot, then),
            End::Step { then } => self.step(then),
            End::Return => self.give_back(),
        }
    }

    fn operation(&mut self, operation: &Operation) {
        match *operation {
            Operation::Set { to, value } => {
                let content = self.evaluate(value);
                self.set(to, content);
            }
            Operation::Move { to, from, words, kind } => self.move_slots(to, from, words, kind),
            Operation::Swap(first, second) => {
                let contents = [self.content(first), self.content(second)];
                self.set(first, contents[1]);
                self.set(second, contents[0]);
            }
            Operation::Load { to, ref access, kind } => self.load(to, access, kind),
            Operation::Store { from, ref access } => self.store(from, access),
            Operation::Allocate { first, words } => self.allocate(first, words),
            Operation::Calculate { trap, first } => self.calculate(trap, first),
            Operation::Print { trap, slot } => self.print(trap, slot),
            Operation::ExpectAddress { place, slot } => self.expect_address(place, slot),
            Operation::ExpectHeap { slot } => self.expect_heap(slot),
        }
    }

    fn expect_address(&mut self, place: Place, slot: Word) {
        let (found, wanted) = (self.content(place), Content::Address(slot));
        if found != wanted {
            let (found, address) = (self.word(found), self.word(wanted));
            let is_equal = self.code.ins().icmp(IntCC::Equal, found, address);
            self.guard(is_equal);
            self.state.learn(place, wanted);
        }
    }

    fn current_node(&self) -> &'a Node {
        &self.region.nodes[self.current]
    }

    /// Counts the current instruction as done, so no exit before it may follow.
    fn count(&mut self) {
        let (owed, cost) = (self.state.owed, self.current_node().cost);
        self.state.owed =
            Cost { instructions: owed.instructions + cost.instructions, cycles: owed.cycles + cost.cycles };
    }

    /// Takes from the fuel what is owed, but for `rest`.
    fn pay_down_to(&mut self, rest: Cost) {
        let owed = std::mem::replace(&mut self.state.owed, rest);
        let change = owed.as_fuel() - rest.as_fuel();
        if change != 0 {
            self.state.fuel = self.code.ins().iadd_imm_s(self.state.fuel, change);
        }
    }

    fn constant(&mut self, word: Word) -> ir::Value {
        self.code.ins().iconst(I32, i64::from(word as u32))
    }

    fn host_address(&mut self, address: usize) -> ir::Value {
        self.code.ins().iconst(I64, address as i64)
    }

    fn plus(&mut self, value: ir::Value, word: Word) -> ir::Value {
        if word == 0 {
            return value;
        }
        let word = self.constant(word);
        self.code.ins().iadd(value, word)
    }

    /// Whether a word is one of the `count` from `start` on. One comparison does it, as a word below wraps round.
    fn is_among(&mut self, word: ir::Value, start: Word, count: Word) -> ir::Value {
        let (distance, count) = (self.plus(word, start.wrapping_neg()), self.constant(count.max(0)));
        self.code.ins().icmp(IntCC::UnsignedLessThan, distance, count)
    }

    fn new_block(&mut self, is_cold: bool) -> Block {
        let block = self.code.func.dfg.make_block();
        self.code.func.layout.append_block(block);
        if is_cold {
            self.code.func.layout.set_cold(block);
        }
        block
    }

    fn jump(&mut self, block: Block, arguments: &[ir::Value]) {
        self.code.ins().jump(block, &arguments.iter().map(|&value| value.into()).collect::<Vec<_>>());
    }
}
