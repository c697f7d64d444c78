//! Builds a [`Profile`] while the stepper runs.
//!
//! With a source map, an instruction belongs to the function whose body holds it. Without one it belongs to the label
//! that was called or, outside any call, to the label above it.

use rustc_hash::FxHashMap;
use ssm_assembly::instruction::Register::PC;
use ssm_assembly::instruction::{Instruction, Opcode, Word};
use ssm_assembly::program::Program;
use ssm_machine::Machine;

use super::line_totals::{LineRecorder, OpenCalls};
use super::{FunctionTally, Node, Profile, Tally};
use crate::calls::{Calls, Transfer};

/// Past these, a call stays in its caller's node, so the tree is small however the program recurses.
const DEEPEST_NODE: usize = 48;
const MOST_NODES: usize = 200_000;

/// What the code at an address is called.
#[derive(Clone, Copy)]
struct Owner {
    function: usize,
    /// Whether the source map says so, which holds however the code was reached.
    is_stated: bool,
    is_entry: bool,
}

#[derive(Clone, Copy)]
struct Activation {
    function: usize,
    node: usize,
}

pub struct Recorder {
    profile: Profile,
    /// Laid out like [`Profile::instructions`].
    owners: Vec<Owner>,
    calls: Calls,
    /// Each with the address of the call that it waits for.
    callers: Vec<(Activation, usize)>,
    lines: LineRecorder,
    current: Activation,
    open_calls: Vec<OpenCalls>,
    children: FxHashMap<(usize, usize), usize>,
}

impl Recorder {
    pub fn new(program: &Program) -> Recorder {
        let mut profile = Profile { tree: vec![Node::default()], ..Profile::default() };
        let owners: Vec<Owner> = (0..=program.end()).map(|address| owner(program, address, &mut profile)).collect();
        profile.instructions = vec![Tally::default(); owners.len()];
        let current = Activation { function: owners[0].function, node: 0 };
        let open_calls = vec![OpenCalls::default(); profile.functions.len()];
        let (calls, callers, children) = Default::default();
        let lines = LineRecorder::new(program);
        let mut recorder = Recorder { profile, owners, calls, callers, lines, current, open_calls, children };
        recorder.enter(current.function);
        recorder
    }

    /// `instruction`, at `address`, has just run.
    #[inline]
    pub fn follow(&mut self, machine: &Machine, address: Word, instruction: Instruction) {
        let (index, cycles) = (self.index_of(address), machine.state.cycles - self.profile.cycles);
        self.profile.cycles = machine.state.cycles;
        self.profile.instructions[index].runs += 1;
        self.profile.instructions[index].cycles += cycles;
        self.profile.functions[self.current.function].own_cycles += cycles;
        self.profile.tree[self.current.node].own_cycles += cycles;
        self.lines.charge(index, cycles);

        let next = self.owners[self.index_of(machine.register(PC))];
        match self.calls.follow(machine, address, instruction) {
            Transfer::Entered => {
                self.callers.push((self.current, index));
                self.lines.call_from(index, self.profile.cycles);
                self.profile.functions[next.function].calls += 1;
                return self.enter(next.function);
            }
            Transfer::Left(count) => (0..count).for_each(|_| self.return_to_caller()),
            // PC is past the `halt`, perhaps at the start of a function that is not entered.
            Transfer::None if instruction.opcode == Opcode::Halt => return,
            Transfer::None => {}
        }
        // A tail call, a jump to a handler, or another label outside any call.
        if next.function != self.current.function && (next.is_stated || self.callers.is_empty()) {
            self.leave();
            self.profile.functions[next.function].calls += u64::from(next.is_entry);
            self.enter(next.function);
        }
    }

    pub fn finish(mut self) -> Profile {
        while !self.callers.is_empty() {
            self.return_to_caller();
        }
        self.leave();
        Profile { line_totals: self.lines.totals, ..self.profile }
    }

    fn index_of(&self, address: Word) -> usize {
        (address as usize).min(self.owners.len() - 1)
    }

    fn enter(&mut self, function: usize) {
        self.open_calls[function].open(self.profile.cycles);
        self.current =
            Activation { function, node: self.child(self.callers.last().map_or(0, |caller| caller.0.node), function) };
    }

    fn leave(&mut self) {
        let function = self.current.function;
        self.profile.functions[function].total_cycles += self.open_calls[function].close(self.profile.cycles);
    }

    fn return_to_caller(&mut self) {
        if let Some((caller, call)) = self.callers.pop() {
            self.lines.return_to(call, self.profile.cycles);
            self.leave();
            self.current = caller;
        }
    }

    fn child(&mut self, parent: usize, function: usize) -> usize {
        let tree = &mut self.profile.tree;
        if tree[parent].function == Some(function) || tree[parent].depth == DEEPEST_NODE {
            return parent;
        }
        if tree.len() == MOST_NODES {
            return self.children.get(&(parent, function)).copied().unwrap_or(parent);
        }
        *self.children.entry((parent, function)).or_insert_with(|| {
            tree.push(Node { parent, function: Some(function), depth: tree[parent].depth + 1, own_cycles: 0 });
            tree.len() - 1
        })
    }
}

fn owner(program: &Program, address: Word, profile: &mut Profile) -> Owner {
    let map = &program.source_map;
    let body = map.body_at(address);
    let name = match body {
        Some(body) => &map.functions[body.function].name,
        None if address == program.end() => "(outside the code)",
        None if map.is_empty() => program.label_before(address).map_or("(start)", |(_, label)| label),
        None => "(start)",
    };
    let function = profile.functions.get_index_of(name);
    let function = function.unwrap_or_else(|| profile.functions.insert_full(name.into(), FunctionTally::default()).0);
    Owner { function, is_stated: body.is_some(), is_entry: body.is_some_and(|body| body.addresses.start == address) }
}
