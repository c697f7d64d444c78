//! The back end: from a front end's core tree to an SSM listing.
//!
//! [`link`] finds what can run, and [`layout`] gives objects and classes their shape. Each method is then folded by the
//! algebra in [`schemes`] into [`code`], which passes through [`peephole`] and [`frame`] to [`listing`]. A method,
//! table or routine is generated only once some instruction has named it: [`symbols`] is that work list.

mod code;
mod data;
mod frame;
mod generator;
mod layout;
mod link;
mod listing;
mod peephole;
mod schemes;
mod start;
mod symbols;

use mjc_opt as opt;
use mjc_tree::{self as tree, FrontEnd, MethodId, Program};
pub use ssm_assembly::MachineKind as Machine;

use generator::Generator;
use layout::Layout;
pub use layout::{ELEMENTS, LENGTH};
use link::Linked;
use listing::Listing;
use start::STOCK_MEMORY;

/// On a stock machine the collector is left out unless this many words remain for the stack and the heap.
const ROOM_WORTH_COLLECTING: usize = 1500;

#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    pub level: Level,
    pub machine: Machine,
    /// Branches name their targets, instead of giving the distance.
    pub labels: bool,
    /// The collector runs at every allocation.
    pub gc_stress: bool,
    /// The result is the core tree, as the code generator would receive it, instead of a listing.
    pub emit_core: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    O0,
    #[default]
    O1,
    O2,
}

#[derive(Debug)]
pub enum Error {
    /// The front end found errors in a method, and has reported them.
    FrontEnd,
    /// Why there can be no listing, as a sentence for the user.
    Refused(String),
}

impl Options {
    /// Whether code is generated for the fewest words.
    fn is_for_size(&self) -> bool {
        self.machine != Machine::Large
    }

    /// Whether code is generated for the fewest cycles.
    fn is_for_speed(&self) -> bool {
        self.level == Level::O2 && !self.is_for_size()
    }

    /// Whether the null and bounds checks of an array access are a call.
    fn calls_index_check(&self) -> bool {
        self.level == Level::O0 || self.is_for_size()
    }
}

/// Compiles the program that initialises the class of `entry` and then calls it. Any argument it takes is zero.
pub fn compile(
    program: &mut Program,
    front_end: &mut dyn FrontEnd,
    entry: MethodId,
    options: &Options,
) -> Result<String, Error> {
    let mut linked = link::link(program, front_end, entry, options, true)?;
    if options.is_for_speed() {
        opt::optimize(program, &linked.reachable);
        linked = link::link(program, front_end, entry, options, true)?;
    }
    if options.emit_core {
        return Ok(tree::print(program, &linked.reachable));
    }
    let mut listing = generate(program, &linked, options)?;
    if options.is_for_size() {
        if listing.words + ROOM_WORTH_COLLECTING > STOCK_MEMORY {
            let linked = link::link(program, front_end, entry, options, false)?;
            listing = generate(program, &linked, options)?;
        }
        if let Some(reason) = listing.unfit_for_stock_machine {
            return Err(Error::Refused(format!("this program cannot run on the stock machine: {reason}")));
        }
    }
    Ok(listing.text)
}

struct Generated {
    text: String,
    /// The memory that code and globals take.
    words: usize,
    unfit_for_stock_machine: Option<String>,
}

fn generate(program: &Program, linked: &Linked, options: &Options) -> Result<Generated, Error> {
    let layout = Layout::new(program, linked, options.level > Level::O0);
    let mut generator = Generator::new(program, linked, &layout, options);
    let mut listing = Listing::new(program, options);
    generator.name_entry_points();
    while let Some(symbol) = generator.symbols.next_to_generate() {
        if let Some(routine) = generator.routine(symbol) {
            listing.add(&generator.symbols, &routine);
        }
    }
    if let Some(fault) = generator.fault.take() {
        return Err(Error::Refused(fault));
    }
    let start = generator.start(listing.words());
    let text = listing.finish(&generator.symbols, &start);
    Ok(Generated { text, words: start.words, unfit_for_stock_machine: start.unfit_for_stock_machine })
}
