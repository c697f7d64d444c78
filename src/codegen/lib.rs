//! The back end: from a front end's core tree to an SSM listing, by [`link()`] and then [`generate`].
//!
//! The linker finds what can run, and [`layout`] gives objects and classes their shape. Each method is then folded by the
//! algebra in [`schemes`] into [`code`], which passes through [`peephole`] and [`frame`] to [`listing`]. A method,
//! table or routine is generated only once some instruction has named it: [`symbols`] is that work list.

mod class_records;
mod code;
mod data;
mod frame;
mod generator;
mod layout;
mod link;
mod listing;
mod options;
mod peephole;
mod schemes;
mod start;
mod symbols;

use mjc_tree::Program;

use generator::Generator;
use layout::Layout;
pub use layout::{ELEMENTS, LENGTH};
pub use link::{Linked, link};
use listing::ListingWriter;
pub use options::{Level, Options, Runtime};
use start::STOCK_MEMORY;

/// On a stock machine the collector is left out unless this many words remain for the stack and the heap.
const ROOM_WORTH_COLLECTING: usize = 1500;

#[derive(Debug)]
pub enum Error {
    /// The front end found errors in a method, and has reported them.
    FrontEnd,
    /// Why there can be no listing, as a sentence for the user.
    Refused(String),
}

pub struct Listing {
    text: String,
    /// Whether it leaves too little of a stock machine's memory to collect in.
    pub is_better_without_collector: bool,
    /// Why it cannot run on the machine that was asked for.
    refusal: Option<String>,
}

impl Listing {
    pub fn into_text(self) -> Result<String, Error> {
        match self.refusal {
            Some(reason) => Err(Error::Refused(format!("this program cannot run on the stock machine: {reason}"))),
            None => Ok(self.text),
        }
    }
}

/// Generates the program that initialises the class of the entry method and then calls it, with arguments of zero.
pub fn generate(program: &Program, linked: &Linked) -> Result<Listing, Error> {
    let options = &linked.options;
    let layout = Layout::new(program, linked, options.level > Level::O0);
    let mut generator = Generator::new(program, linked, &layout, options);
    let mut writer = ListingWriter::new(program, linked);
    generator.name_entry_points();
    while let Some(symbol) = generator.symbols.next_to_generate() {
        if let Some(routine) = generator.routine(symbol) {
            writer.add(&generator.symbols, &routine);
        }
    }
    if let Some(fault) = generator.fault.take() {
        return Err(Error::Refused(fault));
    }
    let start = generator.start(writer.words());
    let mut text = writer.finish(&generator.symbols, &start);
    class_records::write(&mut text, program, linked, &layout, &generator.symbols);
    Ok(Listing {
        text,
        is_better_without_collector: options.is_for_size() && start.words + ROOM_WORTH_COLLECTING > STOCK_MEMORY,
        refusal: start.unfit_for_stock_machine.filter(|_| options.is_for_size()),
    })
}
