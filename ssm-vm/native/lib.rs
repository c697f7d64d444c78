//! The native engine: it compiles the code that runs most to x86-64 machine code, with Cranelift.
//!
//! ```text
//! stepper ─► profile ─► plan ─► region ─► emit ─► Cranelift ─► run
//!                                └── on another thread ──┘
//! ```
//!
//! The fast engine runs the program, and `driver` looks where it spends its time. From such an address, `plan` decodes a
//! *region*: all that is known to follow, with its branches, loops and small callees, up to a `ret`. `emit` turns that
//! into one function, which takes the machine at that address and gives it back at a later one. A call is a call of the
//! callee's function, and the caller goes on if the machine comes back at the return address.
//!
//! The `profile` says which paths have been taken, where each pointer has pointed, and how far MP has been from SP. These
//! are guesses, and the code checks each. Where one is wrong, and at every fault, it takes an *exit*: it stops before the
//! instruction, and the stepper does that. So the stepper alone defines what is rare, and the profile learns from it.

mod compiler;
mod driver;
mod emit;
mod heat;
mod plan;
mod profile;
#[allow(unsafe_code)]
mod run;

use std::cell::RefCell;

use ssm_machine::engine::{self, Interpreter};
use ssm_machine::host::Host;
use ssm_machine::{Machine, Stop};

use crate::driver::Driver;
use crate::profile::Profile;

/// When to compile, and how much. Results never depend on it, so tests vary it.
#[derive(Clone, Copy, Debug)]
pub struct Tuning {
    pub fast: engine::Tuning,
    /// A run of fewer instructions is the fast engine's alone: it keeps no profile, and starts no thread.
    pub warm_up: u64,
    /// How many instructions the fast engine runs between two looks at where it is.
    pub slice: u64,
    /// How many instructions a look follows, if native code does not make it worth more.
    pub look: u32,
    /// How many instructions native code runs before the driver asks about Ctrl-C.
    pub burst: u64,
    /// How many looks must find the machine at an address before a region is compiled there.
    pub hot_address: u32,
    /// How many wrong guesses make a region be compiled again. It doubles each time.
    pub hot_exit: u32,
    /// The most instructions in a region, and in a callee that is copied into it.
    pub largest_region: usize,
    pub largest_inlined: usize,
    /// With more bytes of machine code than this, the engine starts afresh.
    pub most_code: usize,
    /// Whether the program waits for each region, which makes a run repeatable.
    pub waits: bool,
    /// Whether Cranelift checks that each function is well formed.
    pub verifies: bool,
}

impl Tuning {
    pub const USUAL: Tuning = Tuning {
        fast: engine::Tuning::USUAL,
        warm_up: 8_000_000,
        slice: 30_000,
        look: 60,
        burst: 1 << 24,
        hot_address: 8,
        hot_exit: 8,
        largest_region: 3000,
        largest_inlined: 100,
        most_code: 32 << 20,
        waits: false,
        verifies: false,
    };
}

#[derive(Debug)]
pub struct Outcome {
    pub stop: Stop,
    /// How many of the run's instructions were done by machine code.
    pub native_instructions: u64,
    /// Whether the engine went without something: a thread, executable memory, or a region that Cranelift refused.
    pub fell_back: bool,
}

/// Runs the machine until it stops. Where the host gives no thread or no executable memory, the fast engine does it all.
pub fn run(machine: &mut Machine, host: &mut dyn Host, tuning: Tuning) -> Outcome {
    if let Err(stop) = Interpreter::new(machine, host, tuning.fast, None).run_slice(tuning.warm_up) {
        return Outcome { stop, native_instructions: 0, fell_back: false };
    }
    // Traces hide what they run. A new interpreter has none, so the profile sees every path, and none of the start-up.
    let profile = RefCell::new(Profile::new(machine));
    let mut monitor = |machine: &Machine| {
        profile.borrow_mut().see(machine);
        false
    };
    let mut interpreter = Interpreter::new(machine, host, tuning.fast, Some(&mut monitor));
    Driver::new(&mut interpreter, &profile, tuning).run()
}
