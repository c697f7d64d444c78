//! Runs Cranelift, on a thread of its own.

use std::sync::mpsc::{Receiver, Sender, channel};
use std::thread;

use cranelift_codegen::control::ControlPlane;
use cranelift_codegen::ir::Function;
use cranelift_codegen::isa::{OwnedTargetIsa, TargetIsa};
use cranelift_codegen::settings::{self, Configurable};
use ssm_assembly::instruction::Word;

use crate::emit::{self, Exit};
use crate::plan::region::Region;
use crate::run::Addresses;

/// A region's function.
pub struct Compiled {
    pub entry: Word,
    /// It refers to nothing but the runner's addresses, so it may lie anywhere.
    pub code: Vec<u8>,
    pub exits: Vec<Exit>,
    /// The most instructions that it can run beyond its fuel: what it owes when it looks, and the path to the next look.
    pub overrun: u64,
}

/// The thread ends soon after this is dropped. Nobody waits for it.
pub struct Compiler {
    regions: Sender<Region>,
    /// One for each region, in order: `None` if it could not be compiled.
    results: Receiver<Option<Compiled>>,
}

/// This processor, if it is one that the engine has been tested on.
pub fn host_processor() -> Option<OwnedTargetIsa> {
    let mut flags = settings::builder();
    for (name, value) in [
        ("opt_level", "speed"),
        ("enable_verifier", if cfg!(debug_assertions) { "true" } else { "false" }),
        // The emitter has already kept the slots in registers.
        ("enable_alias_analysis", "false"),
        // Windows wants each page of a large frame touched in order.
        ("enable_probestack", "true"),
        ("probestack_strategy", "inline"),
        ("unwind_info", "false"),
    ] {
        flags.set(name, value).ok()?;
    }
    cranelift_native::builder().ok().filter(|_| cfg!(target_arch = "x86_64"))?.finish(settings::Flags::new(flags)).ok()
}

impl Compiler {
    pub fn start(processor: OwnedTargetIsa, addresses: Addresses) -> Option<Compiler> {
        let ((regions, inbox), (outbox, results)) = (channel::<Region>(), channel());
        let work = move || {
            let mut workspace = cranelift_codegen::Context::new();
            inbox.iter().try_for_each(|region| {
                let (function, exits) = emit::emit(&region, addresses, processor.default_call_conv());
                let (entry, overrun) = (region.nodes[0].address, 2 * region.nodes.len() as u64);
                let code = machine_code(&mut workspace, function, &*processor);
                outbox.send(code.map(|code| Compiled { entry, code, exits, overrun })).ok()
            })
        };
        thread::Builder::new().name("native compiler".to_owned()).spawn(work).ok()?;
        Some(Compiler { regions, results })
    }

    /// Says whether the thread is still there to take it.
    pub fn request(&self, region: Region) -> bool {
        self.regions.send(region).is_ok()
    }

    /// The result for the oldest request, if it is ready.
    pub fn finished(&self, waits: bool) -> Option<Option<Compiled>> {
        if waits {
            Some(self.results.recv().expect("the compiler's thread answers"))
        } else {
            self.results.try_recv().ok()
        }
    }
}

/// `None` if the function would have to be linked: on an old processor, `floor` is a call of the C library.
pub fn machine_code(
    workspace: &mut cranelift_codegen::Context,
    function: Function,
    processor: &dyn TargetIsa,
) -> Option<Vec<u8>> {
    workspace.clear();
    workspace.func = function;
    let compiled = workspace.compile(processor, &mut ControlPlane::default());
    debug_assert!(compiled.is_ok(), "{:?}", compiled.as_ref().err());
    compiled.ok().filter(|compiled| compiled.buffer.relocs().is_empty()).map(|compiled| compiled.code_buffer().to_vec())
}
