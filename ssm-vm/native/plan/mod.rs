//! Plans a region: follows the code from an address along every path that has run, and into small callees.

mod decode;
pub mod flow;
mod guesses;
pub mod region;

use std::collections::VecDeque;
use std::ops::Range;

use rustc_hash::FxHashMap;
use ssm_assembly::instruction::{Instruction, Word};
use ssm_machine::engine::{Atom, Bounds, Interpreter, Place, Value, is_translatable};

use self::decode::{Control, Decoder};
use self::region::{Cost, Edge, End, Node, Operation, Region, Wide, Zone};
use crate::Tuning;
use crate::profile::Profile;

/// A computed call with more targets than this is never inlined.
const MOST_CALL_GUESSES: usize = 3;
const MOST_RECURSIVE_COPIES: usize = 2;
const DEEPEST_INLINING: usize = 4;
/// Inlining ends when a region has this part of its largest size, which leaves room to finish what was begun.
const INLINING_SHARE: usize = 8;
/// A call that the stepper has made less often is not worth a copy of its callee.
const FEWEST_INLINED_VISITS: u32 = 10;

/// The region from `entry`, unless nothing there can be compiled. Its words are claimed from the interpreter.
pub fn plan(interpreter: &mut Interpreter, profile: &Profile, entry: Word, tuning: Tuning) -> Option<Region> {
    let (bounds, allocated_start) = (Bounds::of(interpreter.machine()), interpreter.machine().state.heap.start);
    let mut planner = Planner {
        interpreter,
        profile,
        tuning,
        region: Region { nodes: Vec::new(), slots: 0..1, floor: bounds.code_end, bounds, allocated_start },
        frames: vec![Frame { entry, caller: None, depth: 0, weight: u32::MAX }],
        known: FxHashMap::default(),
        waiting: VecDeque::new(),
    };
    planner.edge(0, entry, 0).node?;
    while let Some((node, frame, instruction)) = planner.waiting.pop_front() {
        planner.fill(node, frame, instruction);
    }
    planner.settle_zones();
    Some(planner.region).filter(|region| !region.origins().is_empty())
}

struct Planner<'a, 'm> {
    interpreter: &'a mut Interpreter<'m>,
    profile: &'a Profile,
    tuning: Tuning,
    region: Region,
    frames: Vec<Frame>,
    /// The node for each frame and address.
    known: FxHashMap<(usize, Word), usize>,
    /// Nodes that are yet to be filled, each with its frame.
    waiting: VecDeque<(usize, usize, Instruction)>,
}

/// The region's own function, or one copy of a callee.
#[derive(Clone, Copy)]
struct Frame {
    entry: Word,
    /// The frame and the address that it returns to.
    caller: Option<(usize, Word)>,
    depth: usize,
    /// None of its nodes weighs more.
    weight: u32,
}

impl Planner<'_, '_> {
    /// The way to `address` with SP at the slot `top`. A node that is new waits to be filled.
    fn edge(&mut self, frame: usize, address: Word, top: Word) -> Edge {
        let node = self.known.get(&(frame, address)).copied().or_else(|| self.add_instruction(frame, address, top));
        Edge { address, top, node }
    }

    fn add_instruction(&mut self, frame: usize, address: Word, top: Word) -> Option<usize> {
        let (site, node) = (self.profile.site(address), self.region.nodes.len());
        let instruction = Instruction::decode(&self.interpreter.machine().memory, address)?;
        let words = address as usize..(address + instruction.opcode.size()) as usize;
        if !site.is_usual() || node >= self.tuning.largest_region || !self.interpreter.claim(words) {
            return None;
        }
        let cycles = self.interpreter.machine().settings.costs.of(instruction) as i64;
        let (cost, weight) = (Cost { instructions: 1, cycles }, site.visits.min(self.frames[frame].weight));
        self.region.nodes.push(Node { address, top, cost, weight, operations: Vec::new(), end: End::Return });
        self.known.insert((frame, address), node);
        self.waiting.push_back((node, frame, instruction));
        Some(node)
    }

    /// Gives the node its operations and its end.
    fn fill(&mut self, node: usize, frame: usize, instruction: Instruction) {
        let Node { address, top, .. } = self.region.nodes[node];
        let (machine, next) = (self.interpreter.machine(), address + instruction.opcode.size());
        let mut decoder = Decoder {
            instruction,
            next,
            facts: &self.profile.site(address).facts,
            kind: if instruction.words_moved() == 2 { guesses::kind_of_pair(machine, next) } else { Wide::Long },
            top,
            slots: self.region.slots.clone(),
            operations: Vec::new(),
        };
        let leaves_code = instruction.branch_target(address).is_some_and(|target| !self.is_code(target));
        let control = (is_translatable(instruction, machine) && !leaves_code).then(|| decoder.decode()).flatten();
        let Some(control) = control else {
            let top = top + guesses::likely_move(instruction.stack_growth().unwrap_or(0));
            self.region.nodes[node].end = End::Step { then: self.edge(frame, next, top) };
            return;
        };
        (self.region.nodes[node].operations, self.region.slots) = (decoder.operations, decoder.slots);
        let top = decoder.top;
        self.region.nodes[node].end = match control {
            Control::Next => End::Go(self.edge(frame, next, top)),
            Control::Jump(target) => End::Go(self.edge(frame, target, top)),
            Control::Branch { if_zero, otherwise } => self.branch(node, frame, if_zero, otherwise),
            Control::Call(target) if self.is_inlined(node, frame, target) => {
                let (operation, end) = self.inline(node, frame, target, next, top);
                self.region.nodes[node].operations.push(operation);
                end
            }
            Control::Call(target) => self.call(node, frame, instruction, Atom::Constant(target), top),
            Control::ComputedCall => self.computed_call(node, frame, instruction),
            Control::ComputedJump => self.computed_jump(node, frame, self.targets(address)),
            Control::Return => match self.frames[frame].caller {
                Some((caller, address)) if self.is_code(address) => self.computed_jump(node, caller, vec![address]),
                _ => End::Return,
            },
        };
    }

    fn is_code(&self, address: Word) -> bool {
        (0..self.region.bounds.code_end).contains(&address)
    }

    fn targets(&self, address: Word) -> Vec<Word> {
        self.profile.site(address).targets.iter().copied().filter(|&target| self.is_code(target)).collect()
    }

    /// A test for null becomes the check that the access after it needs anyway.
    fn branch(&mut self, node: usize, frame: usize, if_zero: Word, otherwise: Word) -> End {
        let Node { address, top: slot, .. } = self.region.nodes[node];
        let [if_zero, otherwise] = [if_zero, otherwise].map(|target| self.edge(frame, target, slot - 1));
        let facts = &self.profile.site(address).facts;
        if if_zero.node.is_none() && facts.in_heap && !facts.in_code && facts.elsewhere.is_none() {
            self.region.nodes[node].operations.push(Operation::ExpectHeap { slot });
            return End::Go(otherwise);
        }
        End::Branch { slot, if_zero, otherwise }
    }

    fn is_inlined(&self, node: usize, frame: usize, callee: Word) -> bool {
        let callers = std::iter::successors(Some(frame), |&frame| Some(self.frames[frame].caller?.0));
        self.region.nodes.len() < self.tuning.largest_region / INLINING_SHARE
            && self.region.nodes[node].weight >= FEWEST_INLINED_VISITS.min(self.tuning.hot_address)
            && self.frames[frame].depth < DEEPEST_INLINING
            && callers.filter(|&frame| self.frames[frame].entry == callee).count() <= MOST_RECURSIVE_COPIES
            && guesses::is_small_callee(self.interpreter.machine(), self.profile, callee, self.tuning.largest_inlined)
    }

    /// A call that goes on in a copy of the callee: it writes the return address in `slot`, and jumps.
    fn inline(&mut self, node: usize, frame: usize, callee: Word, next: Word, slot: Word) -> (Operation, End) {
        let (depth, weight) = (self.frames[frame].depth + 1, self.region.nodes[node].weight);
        self.frames.push(Frame { entry: callee, caller: Some((frame, next)), depth, weight });
        let edge = self.edge(self.frames.len() - 1, callee, slot);
        (Operation::Set { to: Place::Slot(slot), value: Value::constant(next) }, End::Go(edge))
    }

    fn call(&mut self, node: usize, frame: usize, instruction: Instruction, target: Atom, slot: Word) -> End {
        let address = self.region.nodes[node].address;
        let top = slot - 1 - guesses::words_popped_by_callee(self.profile, address, instruction);
        End::Call { target, slot, then: self.edge(frame, address + instruction.opcode.size(), top) }
    }

    fn computed_call(&mut self, node: usize, frame: usize, instruction: Instruction) -> End {
        let Node { address, top, .. } = self.region.nodes[node];
        let mut targets = self.targets(address);
        let count = targets.len();
        targets.retain(|&target| count <= MOST_CALL_GUESSES && self.is_inlined(node, frame, target));
        if targets.is_empty() {
            return self.call(node, frame, instruction, Atom::in_slot(top), top);
        }
        let mut otherwise = Edge { address, top, node: None };
        if targets.len() < count {
            let end = self.call(node, frame, instruction, Atom::in_slot(top), top);
            otherwise = self.add_case(node, Vec::new(), end);
        }
        self.choose(node, targets, otherwise, |planner, target| {
            let (operation, end) = planner.inline(node, frame, target, address + 1, top);
            planner.add_case(node, vec![operation], end)
        })
    }

    /// Goes on in `frame` if the popped address is one of `targets`, and else takes an exit.
    fn computed_jump(&mut self, node: usize, frame: usize, targets: Vec<Word>) -> End {
        let Node { address, top, .. } = self.region.nodes[node];
        self.choose(node, targets, Edge { address, top, node: None }, |planner, target| {
            let end = End::Go(planner.edge(frame, target, top - 1));
            planner.add_case(node, Vec::new(), end)
        })
    }

    /// Makes `node` only choose. The instruction is done, and counted, by the case that is chosen.
    fn choose(
        &mut self,
        node: usize,
        mut targets: Vec<Word>,
        otherwise: Edge,
        mut case: impl FnMut(&mut Self, Word) -> Edge,
    ) -> End {
        targets.sort_unstable();
        let cases = targets.into_iter().map(|target| (target, case(self, target))).collect();
        self.region.nodes[node].cost = Cost::default();
        End::Choose { cases, otherwise }
    }

    fn add_case(&mut self, of: usize, operations: Vec<Operation>, end: End) -> Edge {
        let Node { address, top, cost, weight, .. } = self.region.nodes[of];
        self.region.nodes.push(Node { address, top, cost, weight, operations, end });
        Edge { address, top, node: Some(self.region.nodes.len() - 1) }
    }

    /// Now that the slots are known, an access that has landed among them is allowed anywhere. For one of a global below
    /// them, the floor is raised above the global, so that the access needs no check.
    fn settle_zones(&mut self) {
        let Region { nodes, slots, floor, .. } = &mut self.region;
        for Node { address, operations, .. } in nodes {
            let Some(Operation::Load { access, .. } | Operation::Store { access, .. }) = operations.last_mut() else {
                continue;
            };
            let Zone::Apart { seen: Some(Range { start, end }) } = access.zone else { continue };
            if end > slots.start && start < slots.end {
                access.zone = Zone::Anywhere;
            } else if end <= slots.start {
                *floor = guesses::end_of_fixed_access(self.interpreter.machine(), *address).unwrap_or(0).max(*floor);
            }
        }
    }
}
