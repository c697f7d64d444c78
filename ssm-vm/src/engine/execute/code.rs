//! The steps of all traces, in one array, and the links between them.
//!
//! A trace is laid out as its header, a step for each operation, and a step for each side exit.

use super::dispatch::{Step, handler};
use super::edges::{self, Detour, Dispatch, Enter, Unlinked};
use super::encode::Encoder;
use crate::engine::decode::{Bounds, Exit, Operation, Trace};
use crate::instruction::Word;

pub type StepIndex = u32;

pub struct Code {
    pub(super) steps: Vec<Step>,
    /// For each address in the program, the trace that starts there with nothing deferred, or 0.
    pub(super) entries: Vec<StepIndex>,
}

impl Code {
    pub fn new(code_words: usize) -> Code {
        Code { steps: Vec::new(), entries: vec![0; code_words] }
    }

    pub fn step_count(&self) -> usize {
        self.steps.len()
    }

    #[inline]
    pub fn entry(&self, address: Word) -> Option<StepIndex> {
        self.entries.get(address as usize).copied().filter(|&entry| entry != 0)
    }

    pub fn set_entry(&mut self, address: Word, trace: StepIndex) {
        self.entries[address as usize] = trace;
    }

    /// Whether the trace may start with SP at `origin`.
    pub fn fits(&self, trace: StepIndex, origin: Word, bounds: Bounds) -> bool {
        let header = self.header(trace);
        origin >= header.left && origin.saturating_add(header.right) < bounds.heap_start
    }

    fn header(&self, trace: StepIndex) -> &Step {
        &self.steps[trace as usize - 1]
    }

    /// Adds a trace whose exits are numbered from `first_exit` on. Gives its first step, and the step of each exit.
    pub fn add(&mut self, trace: &Trace, first_exit: usize) -> (StepIndex, Vec<StepIndex>) {
        self.steps.push(Step { left: trace.lowest_origin, right: trace.highest_slot, ..Step::of::<Unlinked>() });
        let start = self.steps.len();
        let (last, body) = trace.operations.split_last().expect("a trace ends by leaving");
        let encoded = Encoder::default().encode(body);

        // The last exit is the trace's end, so its step comes first.
        let count = trace.exits.len();
        let exit_steps: Vec<usize> = (0..count).map(|exit| start + encoded.len() + (exit + 1) % count).collect();
        for (mut step, exit) in encoded {
            step.jump = exit.map_or(0, |exit| distance(self.steps.len(), exit_steps[exit]));
            self.steps.push(step);
        }
        let unlinked = |exit: usize| exit_step(&trace.exits[exit], first_exit + exit);
        self.steps.push(match *last {
            Operation::Dispatch { target, return_address, cycles, exit } => Step {
                handler: if return_address.is_some() { handler::<Dispatch<true>> } else { handler::<Dispatch<false>> },
                left: target,
                right: return_address.unwrap_or(0),
                offset: target - Word::from(return_address.is_none()),
                wide: edges::cost(trace.instructions as u32, cycles),
                ..unlinked(exit)
            },
            _ => unlinked(count - 1),
        });
        self.steps.extend((0..count - 1).map(unlinked));
        (start as StepIndex, exit_steps.into_iter().map(|step| step as StepIndex).collect())
    }

    /// Makes the exit at `step`, of the trace `source`, carry out `operations` and then go to `target`. They may use
    /// only slots of `source`, and have no exits.
    pub fn link(&mut self, source: StepIndex, step: StepIndex, operations: &[Operation], target: StepIndex) {
        let mut step = step as usize;
        let mut edge = self.steps[step];
        if !operations.is_empty() {
            self.steps[step] = Step { jump: distance(step, self.steps.len()), ..Step::of::<Detour>() };
            self.steps.extend(Encoder::default().encode(operations).into_iter().map(|(step, _)| step));
            step = self.steps.len();
            self.steps.push(edge);
        }
        let (from, to) = (self.header(source), self.header(target));
        let is_sure_to_fit = to.left <= from.left + edge.offset && to.right + edge.offset <= from.right;
        edge.handler = if is_sure_to_fit { handler::<Enter<false>> } else { handler::<Enter<true>> };
        edge.jump = distance(step, target as usize);
        self.steps[step] = edge;
    }
}

fn exit_step(exit: &Exit, number: usize) -> Step {
    let wide = edges::cost(exit.instructions, exit.cycles);
    Step { offset: exit.top, extra: number as Word, wide, ..Step::of::<Unlinked>() }
}

fn distance(from: usize, to: usize) -> i32 {
    (to as i32 - from as i32) * size_of::<Step>() as i32
}
