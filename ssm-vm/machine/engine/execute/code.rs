//! The steps of all traces, in one array, and the links between them.
//!
//! A trace is laid out as its header, a step for each operation, a step for each side exit, and last the slow paths of its
//! shortcuts.

use ssm_assembly::instruction::Word;

use super::dispatch::{Step, StepIndex, Unlinked};
use super::edges::{self, Detour, Dispatch, Enter};
use super::encode::Encoder;
use super::pairs::Choice;
use crate::engine::decode::{Bounds, Exit, Operation, Trace};

#[derive(Default)]
pub struct Code {
    pub(super) steps: Vec<Step>,
    /// What each step does by itself, whatever it is paired with.
    choices: Vec<Choice>,
    /// For each address in the program, the trace that starts there with nothing deferred, or 0.
    pub(super) entries: Vec<StepIndex>,
}

impl Code {
    pub fn new(code_words: usize) -> Code {
        Code { steps: Vec::new(), choices: Vec::new(), entries: vec![0; code_words] }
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
        self.push(
            Choice::of::<Unlinked>(),
            Step { left: trace.lowest_origin, right: trace.highest_slot, ..Step::BLANK },
        );
        let start = self.steps.len();
        let (last, body) = trace.operations.split_last().expect("a trace ends by leaving");
        // The last exit is the trace's end, so its step comes first.
        let count = trace.exits.len();
        let exit_steps: Vec<usize> = (0..count).map(|exit| start + body.len() + (exit + 1) % count).collect();

        let (mut encoder, mut slow_paths) = (Encoder::default(), Vec::new());
        for operation in body {
            if let Operation::Shortcut { slow, .. } = operation {
                slow_paths.push((self.steps.len(), encoder.clone(), slow));
            }
            self.push_operation(&mut encoder, operation, &exit_steps);
        }
        let unlinked = |exit: usize| exit_step(&trace.exits[exit], first_exit + exit);
        self.push_end(last, trace, unlinked(count - 1));
        (0..count - 1).for_each(|exit| self.push(Choice::of::<Unlinked>(), unlinked(exit)));
        for (shortcut, mut encoder, slow) in slow_paths {
            self.steps[shortcut].jump = distance(shortcut, self.steps.len());
            slow.iter().for_each(|operation| self.push_operation(&mut encoder, operation, &exit_steps));
            self.push(Choice::of::<Detour>(), Step { jump: distance(self.steps.len(), shortcut + 1), ..Step::BLANK });
        }
        (start as StepIndex, exit_steps.into_iter().map(|step| step as StepIndex).collect())
    }

    fn push_operation(&mut self, encoder: &mut Encoder, operation: &Operation, exit_steps: &[usize]) {
        let (choice, step) = encoder.encode(operation);
        let jump = operation.exit().map_or(0, |exit| distance(self.steps.len(), exit_steps[exit]));
        self.push(choice, Step { jump, ..step });
    }

    fn push_end(&mut self, last: &Operation, trace: &Trace, exit: Step) {
        let &Operation::Dispatch { target, return_address, cycles } = last else {
            return self.push(Choice::of::<Unlinked>(), exit);
        };
        let step = Step { left: target, wide: edges::cost(trace.instructions as u32, cycles), ..exit };
        match return_address {
            Some(address) => self.push(Choice::of::<Dispatch<true>>(), Step { right: address, offset: target, ..step }),
            None => self.push(Choice::of::<Dispatch<false>>(), Step { offset: target - 1, ..step }),
        }
    }

    /// Makes the exit at `step`, of the trace `source`, carry out `operations` and then go to `target`. They may use
    /// only slots of `source`, and have no exits.
    pub fn link(&mut self, source: StepIndex, step: StepIndex, operations: &[Operation], target: StepIndex) {
        let mut index = step as usize;
        let edge = self.steps[index];
        if !operations.is_empty() {
            self.set(index, Choice::of::<Detour>(), Step { jump: distance(index, self.steps.len()), ..Step::BLANK });
            let mut encoder = Encoder::default();
            operations.iter().for_each(|operation| self.push_operation(&mut encoder, operation, &[]));
            index = self.steps.len();
            self.push(Choice::of::<Unlinked>(), edge);
        }
        let (from, to) = (self.header(source), self.header(target));
        let is_sure_to_fit = to.left - edge.offset <= from.left && to.right + edge.offset <= from.right;
        let choice = if is_sure_to_fit { Choice::of::<Enter<false>>() } else { Choice::of::<Enter<true>>() };
        self.set(index, choice, Step { jump: distance(index, target as usize), ..edge });
    }

    fn push(&mut self, choice: Choice, step: Step) {
        self.steps.push(step);
        self.choices.push(choice);
        self.set(self.steps.len() - 1, choice, step);
    }

    fn set(&mut self, index: usize, choice: Choice, step: Step) {
        (self.choices[index], self.steps[index]) = (choice, Step { handler: choice.handler, ..step });
        if let Some(previous) = index.checked_sub(1) {
            self.steps[previous].handler = self.choices[previous].before(choice);
        }
    }
}

fn exit_step(exit: &Exit, number: usize) -> Step {
    Step { offset: exit.top, extra: number as Word, wide: edges::cost(exit.instructions, exit.cycles), ..Step::BLANK }
}

fn distance(from: usize, to: usize) -> i32 {
    (to as i32 - from as i32) * size_of::<Step>() as i32
}
