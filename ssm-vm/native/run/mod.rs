//! Keeps the machine code, and runs it. All the `unsafe` of the crate is here; `emit` says why the code itself stays within
//! the machine's memory.

pub mod helpers;
pub mod pages;

use std::cell::{Cell, UnsafeCell};
use std::panic::resume_unwind;
use std::ptr;

use rustc_hash::FxHashMap;
use ssm_assembly::instruction::Register::{PC, SP};
use ssm_assembly::instruction::Word;
use ssm_machine::Stop;
use ssm_machine::engine::{Bounds, Interpreter};

use self::helpers::Burst;
use self::pages::Pages;
use crate::compiler::Compiled;
use crate::emit::Exit;

/// How much of the host's stack nested calls may take. Beyond it they all return, and the driver starts anew from there.
const HOST_STACK_BYTES: usize = 64 << 10;

/// What native code reads and writes, apart from the machine's memory.
#[repr(C)]
pub struct Context {
    /// PC is here only outside native code, and SP is in the next field instead.
    pub registers: [Word; 8],
    pub stack_pointer: i64,
    pub fuel: i64,
    pub memory: *mut Word,
    pub allocated_end: Word,
    /// The entry of the region that took an exit.
    pub exited_region: Word,
    /// A region that calls does not start with the host's stack pointer down here.
    pub host_stack_floor: usize,
    pub claimed: *const bool,
    /// A [`Burst`], for the helpers.
    burst: *mut (),
}

/// The runner's addresses, which are written into the code.
#[derive(Clone, Copy)]
pub struct Addresses {
    pub context: usize,
    pub functions: usize,
}

/// What code was compiled for. It stays right until the claims lapse, or the heap starts lower.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Premises {
    generation: u64,
    bounds: Bounds,
}

impl Premises {
    pub fn of(interpreter: &Interpreter) -> Premises {
        Premises { generation: interpreter.generation(), bounds: Bounds::of(interpreter.machine()) }
    }

    pub fn hold_for(self, interpreter: &Interpreter) -> bool {
        let now = Premises::of(interpreter);
        now.generation == self.generation && now.bounds.heap_start >= self.bounds.heap_start
    }
}

/// Serves one interpreter, and so one machine.
pub struct Runner {
    context: Box<UnsafeCell<Context>>,
    /// For each address of the code, the function of the region that starts there, or 0.
    functions: Box<[Cell<usize>]>,
    regions: FxHashMap<Word, Installed>,
    /// The function through which Rust calls a region's.
    gate: Option<Pages>,
    /// The strictest of all the regions'.
    premises: Option<Premises>,
    overrun: u64,
    pub code_bytes: usize,
}

struct Installed {
    pages: Pages,
    exits: Vec<Exit>,
}

impl Runner {
    pub fn new(code_words: usize) -> Runner {
        let context = Context {
            registers: [0; 8],
            stack_pointer: 0,
            fuel: 0,
            memory: ptr::null_mut(),
            allocated_end: 0,
            exited_region: 0,
            host_stack_floor: 0,
            claimed: ptr::null(),
            burst: ptr::null_mut(),
        };
        Runner {
            context: Box::new(UnsafeCell::new(context)),
            functions: vec![0; code_words].into_iter().map(Cell::new).collect(),
            regions: FxHashMap::default(),
            gate: None,
            premises: None,
            overrun: 0,
            code_bytes: 0,
        }
    }

    pub fn addresses(&self) -> Addresses {
        Addresses {
            context: self.context.get().expose_provenance(),
            functions: self.functions.as_ptr().expose_provenance(),
        }
    }

    /// `code` was compiled from `emit::gate`. `None` if the host gives no executable memory.
    pub fn install_gate(&mut self, code: &[u8]) -> Option<()> {
        Pages::new(code, 0).map(|pages| self.gate = Some(pages))
    }

    /// `compiled` was made for this runner's addresses, and `premises`, which still hold. `None` if the host gives
    /// no executable memory.
    pub fn install(&mut self, compiled: Compiled, premises: Premises) -> Option<()> {
        let pages = Pages::new(&compiled.code, compiled.entry as usize)?;
        self.functions[compiled.entry as usize].set(pages.start().expose_provenance());
        self.premises =
            self.premises.filter(|old| old.bounds.heap_start > premises.bounds.heap_start).or(Some(premises));
        self.overrun = self.overrun.max(compiled.overrun);
        self.code_bytes += pages.size();
        if let Some(old) = self.regions.insert(compiled.entry, Installed { pages, exits: compiled.exits }) {
            self.code_bytes -= old.pages.size();
        }
        Some(())
    }

    pub fn is_outdated(&self, interpreter: &Interpreter) -> bool {
        self.premises.is_some_and(|premises| !premises.hold_for(interpreter))
    }

    pub fn forget_all(&mut self) {
        self.regions.drain().for_each(|(entry, _)| self.functions[entry as usize].set(0));
        (self.premises, self.overrun, self.code_bytes) = (None, 0, 0);
    }

    pub fn has_region(&self, address: Word) -> bool {
        self.functions.get(address as usize).is_some_and(|function| function.get() != 0)
    }

    /// Runs the region at PC, if there is one, for up to about `length` instructions. If it ended by an exit, gives the
    /// entry of the region that took it.
    pub fn run(&mut self, interpreter: &mut Interpreter, length: u64) -> Result<Option<Word>, Stop> {
        let address = interpreter.machine().register(PC);
        let Some(gate) = self.gate.as_ref().filter(|_| self.has_region(address) && !self.is_outdated(interpreter))
        else {
            return Ok(None);
        };
        let overrun = self.overrun;
        let mut burst = Burst { interpreter, length, overrun, granted: 0, prints: 0, stop: None, panic: None };
        let context = self.context.get();
        // SAFETY: `emit::gate` has this type, and `has_region` has found a function in the table for it to call.
        // `Driver` has one runner and one interpreter, so all code was compiled for this context, this table and this
        // machine's size, and `is_outdated` has just checked its premises. `lend` makes the context's pointers valid, and
        // nothing but the code and its helpers touches the interpreter, the burst or the context until the call returns.
        let context = unsafe {
            burst.lend(&mut *context, true);
            (*context).host_stack_floor = (&raw const burst).addr().saturating_sub(HOST_STACK_BYTES);
            (*context).burst = (&raw mut burst).cast();
            let gate: unsafe extern "C" fn(*mut Context, usize) = std::mem::transmute(gate.start());
            gate(context, self.functions[address as usize].get());
            &mut *context
        };
        if let Some(panic) = burst.panic.take() {
            resume_unwind(panic);
        }
        // Exit `n` gives `-1 - n` for PC.
        let number = usize::try_from(-1 - context.registers[PC as usize]).ok();
        let exit = number.map(|number| &self.regions[&context.exited_region].exits[number]);
        context.fuel += exit.map_or(0, |exit| exit.owed.as_fuel());
        burst.take_back(context);
        if let Some(exit) = exit {
            finish(exit, burst.interpreter);
        }
        burst.stop.map_or(Ok(exit.and(Some(context.exited_region))), Err)
    }
}

/// Makes the machine exactly as the stepper would have left it at an exit.
fn finish(exit: &Exit, interpreter: &mut Interpreter) {
    // SAFETY: only words and registers are changed.
    let machine = unsafe { interpreter.machine_mut() };
    let origin = machine.register(SP);
    exit.deferred.apply(machine, origin);
    let registers = &mut machine.state.registers;
    (registers[PC], registers[SP]) = (exit.address, origin + exit.top);
}
