//! `--check`: watches a run for the classic mistakes of generated code, and names the instruction that makes each.
//!
//! Beside the stepper it keeps a tag for each word, the frames that `link` has made, and the last SP of each loop.

mod fit;
mod loops;
mod mistake;
mod tags;

use std::mem::{self, Discriminant};

use rustc_hash::FxHashSet;
use ssm_assembly::instruction::Register::{MP, PC, SP};
use ssm_assembly::instruction::{Instruction, Opcode, Word};
use ssm_machine::host::Host;
use ssm_machine::{Machine, Observer, Stop};
use ssm_source::Diagnostic;

use self::fit::MemoryUse;
use self::loops::Loops;
use self::mistake::Mistake;
use self::tags::Tags;

/// One mistake tends to cause others, so the first few are what matters.
const MOST_MISTAKES: usize = 20;

/// A frame that `link` has made.
#[derive(Clone, Copy)]
struct Linked {
    mark: Word,
    /// The highest word that may not be popped.
    floor: Word,
    locals: Word,
    link: Word,
}

pub struct Checker {
    tags: Tags,
    frames: Vec<Linked>,
    loops: Loops,
    memory_use: MemoryUse,
    warnings: Vec<Diagnostic>,
    /// After a `ret` to nowhere, whatever the program does says nothing about its code.
    has_run_wild: bool,
    /// Each instruction is blamed once for each kind of mistake.
    blamed: FxHashSet<(Word, Discriminant<Mistake>)>,
}

impl Checker {
    pub fn new(machine: &Machine) -> Checker {
        let (frames, loops, warnings, blamed) = Default::default();
        Checker {
            tags: Tags::new(machine),
            frames,
            loops,
            memory_use: MemoryUse::new(machine),
            warnings,
            has_run_wild: false,
            blamed,
        }
    }

    /// The mistakes made so far, in order.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }

    /// The reason, if there is one, why the run so far would not have fitted in the jar's memory.
    pub fn why_too_large(&self, machine: &Machine) -> Option<String> {
        self.memory_use.why_too_large(machine)
    }

    /// Counts the word at `address` as rightly written, though no instruction wrote it.
    pub fn trust(&mut self, address: Word, value: Word) {
        self.tags.trust(address, value);
    }

    /// Runs one instruction.
    pub fn step(&mut self, machine: &mut Machine, host: &mut dyn Host) -> Result<(), Stop> {
        self.step_observed(machine, host, &mut ())
    }

    /// Runs one instruction, which `observer` sees too.
    pub fn step_observed(
        &mut self,
        machine: &mut Machine,
        host: &mut dyn Host,
        observer: &mut impl Observer,
    ) -> Result<(), Stop> {
        let (address, Some(instruction)) = (machine.register(PC), machine.next_instruction()) else {
            return machine.step(host, observer);
        };
        // These come first, since the instruction may well fault.
        let foreseen = (self.check_return(machine, instruction))
            .or_else(|| self.check_pop(machine, instruction))
            .or_else(|| self.check_local(machine, instruction));
        self.tags.begin(instruction);
        let result = machine.step(host, &mut (&mut self.tags, observer));
        if matches!(result, Err(Stop::Limit(_) | Stop::Interrupted)) {
            return result;
        }
        if let Some(mistake) = foreseen.or_else(|| self.tags.mistake(machine, address, instruction)) {
            self.blame(machine, address, mistake);
        }
        result?;
        self.follow_frames(machine, address, instruction);
        self.memory_use.follow(machine, instruction, self.tags.highest_written);
        if let Some(mistake) = self.loops.follow(machine, address, instruction) {
            self.blame(machine, address, mistake);
        }
        Ok(())
    }

    #[cold]
    fn blame(&mut self, machine: &Machine, address: Word, mistake: Mistake) {
        if !self.has_run_wild
            && self.warnings.len() < MOST_MISTAKES
            && self.blamed.insert((mistake.cause().unwrap_or(address), mem::discriminant(&mistake)))
        {
            self.warnings.push(mistake.diagnostic(machine, address));
        }
        match (mistake, self.frames.last_mut()) {
            (Mistake::BadReturn { word, .. }, _) => self.has_run_wild |= !machine.program.expects_return_to(word),
            // Every later pop in this frame would be too deep as well.
            (Mistake::PopBelowFrame { link: Some(_), .. }, Some(frame)) => frame.floor = Word::MIN,
            _ => {}
        }
    }

    fn check_return(&self, machine: &Machine, instruction: Instruction) -> Option<Mistake> {
        let top = machine.register(SP);
        let word =
            machine.word(top).filter(|_| instruction.opcode == Opcode::Ret && !self.tags.is_return_address(top))?;
        let is_still_linked = machine.frames().next().is_some_and(|frame| frame.is_linked);
        let return_distance = (1..=16).find(|distance| self.tags.is_return_address(top - distance));
        Some(Mistake::BadReturn { word, is_still_linked, return_distance })
    }

    fn check_pop(&self, machine: &Machine, instruction: Instruction) -> Option<Mistake> {
        let popped = instruction.words_popped();
        let frame = self.current_frame(machine);
        let floor = frame.map_or(machine.stack_start() - 1, |frame| frame.floor);
        let above = machine.register(SP).saturating_sub(floor);
        if popped <= 0 || popped <= above {
            return None;
        }
        // `ajs -n; str MP` is `unlink` written out.
        let next = Instruction::decode(&machine.memory, machine.register(PC) + instruction.opcode.size());
        let restores_mark =
            |instruction: Instruction| instruction == Instruction { opcode: Opcode::Str, operands: [MP as Word, 0] };
        let is_leaving =
            restores_mark(instruction) || instruction.opcode == Opcode::Ajs && next.is_some_and(restores_mark);
        (!is_leaving).then(|| Mistake::PopBelowFrame {
            popped,
            above: above.max(0),
            link: frame.map(|frame| frame.link),
        })
    }

    /// A local may also be made by pushing it, or by `ajs`, so only one above SP is a mistake.
    fn check_local(&self, machine: &Machine, instruction: Instruction) -> Option<Mistake> {
        let [first, count] = instruction.operands;
        let offset = match instruction.opcode {
            Opcode::Ldl | Opcode::Stl => first,
            Opcode::Ldml | Opcode::Stml if count > 0 => first.saturating_add(count - 1),
            _ => return None,
        };
        let (mark, top) = (machine.register(MP), machine.register(SP).saturating_sub(instruction.words_popped()));
        let frame = self.current_frame(machine);
        let reserved = frame.map_or(0, |frame| frame.locals);
        // A program may also point MP at a record in the heap, far above the stack.
        let is_unreserved = offset > reserved && mark <= top && mark.saturating_add(offset) > top;
        is_unreserved.then(|| Mistake::UnreservedLocal { offset, reserved, link: frame.map(|frame| frame.link) })
    }

    fn current_frame(&self, machine: &Machine) -> Option<&Linked> {
        self.frames.last().filter(|frame| frame.mark == machine.register(MP))
    }

    fn follow_frames(&mut self, machine: &Machine, address: Word, instruction: Instruction) {
        let (mark, top) = (machine.register(MP), machine.register(SP));
        // `ldr MP; ldrr MP SP` is `link 0` written out.
        let links = instruction.opcode == Opcode::Link
            || instruction == Instruction { opcode: Opcode::Ldrr, operands: [MP as Word, SP as Word] };
        while self.frames.pop_if(|frame| frame.mark > mark || links && frame.mark == mark).is_some() {}
        if links {
            self.frames.push(Linked { mark, floor: top, locals: top.saturating_sub(mark).max(0), link: address });
            self.tags.reserve(mark.saturating_add(1), top);
        }
    }
}
