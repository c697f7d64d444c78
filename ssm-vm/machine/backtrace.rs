//! Finds the calls in progress, from the registers and the stack alone.
//!
//! A function need not make a frame, so the place of its return address is worked out from its code: on entry it is
//! on top, and each instruction moves SP by a known amount until a `link` ties it to MP. Functions are those of the
//! source map; without one, each target of a call and each labelled `link` starts one, and so does the target of the
//! `bra main` with which many listings jump over their other functions.

use std::cell::{OnceCell, RefCell};
use std::collections::hash_map::Entry;
use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use ssm_assembly::instruction::Register::{MP, PC, SP};
use ssm_assembly::instruction::{Instruction, Opcode, Word};
use ssm_assembly::program::Program;

use crate::state::Registers;

/// A call in progress.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Frame {
    /// The next instruction of the innermost call; of any other, the call that it waits for.
    pub address: Word,
    /// Where its return address is kept; `None` for the code that the run started in.
    pub return_slot: Option<Word>,
    /// What variables are relative to: MP, or without a frame the word above the return address.
    pub base: Word,
    /// Whether `base` holds the caller's MP.
    pub is_linked: bool,
}

/// Where the return address is, just before an instruction runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Shape {
    /// This many words lie above it.
    Frameless(Word),
    /// This many words lie between it and the saved MP.
    Linked(Word),
}

pub struct Unwinder {
    program: Arc<Program>,
    /// For a listing without a source map.
    function_starts: OnceCell<Vec<Word>>,
    /// Filled a function at a time.
    shapes: RefCell<FxHashMap<Word, Shape>>,
    /// The calls found so far, by return address. A program that throws much asks for the same ones again and again.
    calls: RefCell<FxHashMap<Word, (Word, Opcode)>>,
}

impl Unwinder {
    pub fn new(program: Arc<Program>) -> Unwinder {
        Unwinder { program, function_starts: OnceCell::new(), shapes: RefCell::default(), calls: RefCell::default() }
    }

    pub fn frames<'a>(&'a self, memory: &'a [Word], registers: Registers) -> Frames<'a> {
        Frames { unwinder: self, memory, registers: Some(registers), ceiling: Word::MAX }
    }

    pub fn function_name(&self, address: Word) -> &str {
        let map = &self.program.source_map;
        if let Some(body) = map.body_at(address) {
            return &map.functions[body.function].name;
        }
        match self.function_at(address) {
            Some(function) => self.program.label_before(function.start).map_or("(start)", |(_, name)| name),
            None if self.program.index_of(address).is_none() => "(outside the code)",
            None => self.program.label_before(0).map_or("(start)", |(_, name)| name),
        }
    }

    /// `None` in the code that the run starts in, which nothing called.
    fn function_at(&self, address: Word) -> Option<Range<Word>> {
        let map = &self.program.source_map;
        if !map.is_empty() {
            return map.body_at(address).map(|body| body.addresses.clone());
        }
        let starts = self.function_starts.get_or_init(|| function_starts(&self.program));
        let index = starts.partition_point(|&start| start <= address).checked_sub(1)?;
        Some(starts[index]..starts.get(index + 1).copied().unwrap_or(self.program.end()))
    }

    fn call_returning_to(&self, address: Word) -> Option<(Word, Opcode)> {
        Some(match self.calls.borrow_mut().entry(address) {
            Entry::Occupied(known) => *known.get(),
            Entry::Vacant(unknown) => *unknown.insert(self.program.call_returning_to(address)?),
        })
    }

    fn shape_at(&self, address: Word) -> Option<Shape> {
        let mut shapes = self.shapes.borrow_mut();
        if let Some(&shape) = shapes.get(&address) {
            return Some(shape);
        }
        self.analyze(self.function_at(address)?, &mut shapes);
        shapes.get(&address).copied()
    }

    /// Follows the branches from the function's start. Code that none reaches, such as a handler or the target of a
    /// jump table, is linked if the function is, and otherwise continues from the instruction before it.
    fn analyze(&self, function: Range<Word>, shapes: &mut FxHashMap<Word, Shape>) {
        let starts_linked =
            self.program.instruction_at(function.start).is_some_and(|first| first.opcode == Opcode::Link);
        let (mut address, mut inherited) = (function.start, Shape::Frameless(0));
        while let Some(instruction) = self.program.instruction_at(address).filter(|_| address < function.end) {
            self.follow(address, inherited, &function, shapes);
            inherited = if starts_linked { Shape::Linked(0) } else { shape_after(instruction, shapes[&address]) };
            address += instruction.opcode.size();
        }
    }

    fn follow(&self, start: Word, shape: Shape, function: &Range<Word>, shapes: &mut FxHashMap<Word, Shape>) {
        let depths = &self.program.source_map.depths;
        let mut waiting = vec![(start, shape)];
        while let Some((address, inferred)) = waiting.pop() {
            let is_new = function.contains(&address) && !shapes.contains_key(&address);
            let Some(instruction) = self.program.instruction_at(address).filter(|_| is_new) else { continue };
            let stated = depths[..depths.partition_point(|depth| depth.0 <= address)].last();
            let shape = stated.filter(|depth| depth.0 == address).map_or(inferred, |depth| Shape::Frameless(depth.1));
            shapes.insert(address, shape);
            let after = shape_after(instruction, shape);
            if !matches!(instruction.opcode, Opcode::Bra | Opcode::Ret | Opcode::Halt) {
                waiting.push((address + instruction.opcode.size(), after));
            }
            if instruction.opcode != Opcode::Bsr {
                waiting.extend(instruction.branch_target(address).map(|target| (target, after)));
            }
        }
    }
}

fn shape_after(instruction: Instruction, shape: Shape) -> Shape {
    let copies_stack_pointer = instruction.operands == [MP as Word, SP as Word];
    match (instruction.opcode, shape) {
        (Opcode::Link, Shape::Frameless(depth)) => Shape::Linked(depth),
        (Opcode::Ldrr, Shape::Frameless(depth)) if copies_stack_pointer => Shape::Linked(depth.wrapping_sub(1)),
        (Opcode::Unlink, Shape::Linked(depth)) => Shape::Frameless(depth),
        (_, Shape::Linked(_)) | (Opcode::Bsr | Opcode::Ret, _) => shape,
        (Opcode::Jsr, Shape::Frameless(depth)) => Shape::Frameless(depth.wrapping_sub(1)),
        (_, Shape::Frameless(depth)) => Shape::Frameless(depth.wrapping_add(instruction.stack_growth().unwrap_or(0))),
    }
}

/// In order of address.
fn function_starts(program: &Program) -> Vec<Word> {
    let is_link = |address| program.instruction_at(address).is_some_and(|first| first.opcode == Opcode::Link);
    let called = program.instructions.iter().filter_map(|&(address, _)| {
        let instruction = program.instruction_at(address)?;
        match instruction.opcode {
            Opcode::Bsr => instruction.branch_target(address),
            Opcode::Ldc if program.code.get(address as usize + 2) == Some(&(Opcode::Jsr as Word)) => {
                Some(instruction.operands[0])
            }
            _ => None,
        }
    });
    let linked = program.labels.iter().map(|label| label.0).filter(|&address| is_link(address));
    let mut starts: Vec<Word> = called.chain(linked).filter(|start| (0..program.end()).contains(start)).collect();
    starts.extend(main_function(program, starts.iter().copied().min()));
    starts.sort_unstable();
    starts.dedup();
    starts
}

/// The label to which the start-up code jumps: at once, or over the function at `first_start`.
fn main_function(program: &Program, first_start: Option<Word>) -> Option<Word> {
    let is_start_up = |address: &Word| first_start.is_none_or(|first| *address < first);
    program.instructions.iter().map(|instruction| instruction.0).take_while(is_start_up).find_map(|address| {
        let target =
            program.instruction_at(address).filter(|jump| jump.opcode == Opcode::Bra)?.branch_target(address)?;
        (program.label_at(target).is_some() && (address == 0 || !is_start_up(&target))).then_some(target)
    })
}

/// The calls in progress, innermost first. It ends early where the stack makes no sense.
pub struct Frames<'a> {
    unwinder: &'a Unwinder,
    memory: &'a [Word],
    /// As they were in the next frame to report.
    registers: Option<Registers>,
    /// The next return address lies below this, so a damaged stack cannot send us round in circles.
    ceiling: Word,
}

impl Iterator for Frames<'_> {
    type Item = Frame;

    fn next(&mut self) -> Option<Frame> {
        let registers = self.registers.take()?;
        let (address, shape) = (registers[PC], self.unwinder.shape_at(registers[PC]));
        let (return_slot, base) = match shape {
            Some(Shape::Frameless(depth)) => {
                let slot = registers[SP].wrapping_sub(depth);
                (Some(slot), slot.wrapping_add(1))
            }
            Some(Shape::Linked(depth)) => (Some(registers[MP].wrapping_sub(depth).wrapping_sub(1)), registers[MP]),
            None => (None, registers[MP]),
        };
        let frame = Frame { address, return_slot, base, is_linked: matches!(shape, Some(Shape::Linked(_))) };
        self.registers = self.caller(frame, registers);
        Some(Frame { return_slot: return_slot.filter(|_| self.registers.is_some()), ..frame })
    }
}

impl Frames<'_> {
    /// The registers as they were just before the call that made `frame`.
    fn caller(&mut self, frame: Frame, mut registers: Registers) -> Option<Registers> {
        let word = |address: Word| self.memory.get(address as usize).copied();
        let slot = frame.return_slot.filter(|&slot| slot < self.ceiling)?;
        let (call, opcode) = self.unwinder.call_returning_to(word(slot)?)?;
        (registers[PC], registers[SP]) = (call, if opcode == Opcode::Jsr { slot } else { slot - 1 });
        self.ceiling = slot;
        if frame.is_linked {
            registers[MP] = word(frame.base)?;
        }
        Some(registers)
    }
}
