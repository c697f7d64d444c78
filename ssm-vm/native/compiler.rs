//! Runs Cranelift, on a thread of its own.

use std::sync::mpsc::{Receiver, Sender, TryRecvError, channel};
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
    /// The code of [`emit::gate`]. It is sent once, before any result.
    gate: Receiver<Vec<u8>>,
    /// One for each region, in order: `None` if it could not be compiled.
    results: Receiver<Option<Compiled>>,
}

/// This processor, if it is one that the engine has been tested on.
fn host_processor(verifies: bool) -> Option<OwnedTargetIsa> {
    let mut flags = settings::builder();
    for (name, value) in [
        ("opt_level", "speed"),
        ("enable_verifier", if verifies { "true" } else { "false" }),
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
    /// If the host gives no thread, or its processor is not supported, the compiler is gone from the start.
    pub fn start(addresses: Addresses, verifies: bool) -> Compiler {
        let ((regions, inbox), (gate_outbox, gate), (outbox, results)) = (channel(), channel(), channel());
        let _ = thread::Builder::new()
            .name("native compiler".to_owned())
            .spawn(move || serve(&inbox, &gate_outbox, &outbox, addresses, verifies));
        Compiler { regions, gate, results }
    }

    /// If the compiler is gone, `finished` will say so.
    pub fn request(&self, region: Region) {
        let _ = self.regions.send(region);
    }

    /// The gate, the first time that it is asked for after a result.
    pub fn take_gate(&self) -> Option<Vec<u8>> {
        self.gate.try_recv().ok()
    }

    /// The result for the oldest request.
    pub fn finished(&self, waits: bool) -> Result<Option<Compiled>, TryRecvError> {
        if waits { Ok(self.results.recv()?) } else { self.results.try_recv() }
    }
}

fn serve(
    inbox: &Receiver<Region>,
    gate_outbox: &Sender<Vec<u8>>,
    outbox: &Sender<Option<Compiled>>,
    addresses: Addresses,
    verifies: bool,
) -> Option<()> {
    let (processor, mut workspace) = (host_processor(verifies)?, cranelift_codegen::Context::new());
    let gate = machine_code(&mut workspace, emit::gate(processor.default_call_conv()), &*processor)?;
    gate_outbox.send(gate).ok()?;
    inbox.iter().try_for_each(|region| {
        let (function, exits) = emit::emit(&region, addresses, processor.default_call_conv());
        let (entry, overrun) = (region.nodes[0].address, 2 * region.nodes.len() as u64);
        let code = machine_code(&mut workspace, function, &*processor);
        outbox.send(code.map(|code| Compiled { entry, code, exits, overrun })).ok()
    })
}

/// `None` if Cranelift refuses the function, or it would have to be linked: on an old processor, `floor` is a call of the
/// C library.
fn machine_code(
    workspace: &mut cranelift_codegen::Context,
    function: Function,
    processor: &dyn TargetIsa,
) -> Option<Vec<u8>> {
    workspace.clear();
    workspace.func = function;
    let compiled = workspace.compile(processor, &mut ControlPlane::default());
    compiled.ok().filter(|compiled| compiled.buffer.relocs().is_empty()).map(|compiled| compiled.code_buffer().to_vec())
}
