//! The back end: from a front end's core tree to an SSM listing, by [`link()`] and then [`generate`].
//!
//! The linker finds what can run, and `layout` gives objects and classes their shape. `methods` then folds each method
//! by the algebra in `schemes` into `code`, which passes through `peephole` and `frame` to `listing`. A method, table
//! or routine is generated only once some instruction has named it: `symbols` is that work list.

mod code;
mod costs;
mod error;
mod exact_roots;
mod frame;
mod generator;
mod glue;
mod jumps;
mod layout;
mod link;
mod listing;
mod methods;
mod options;
mod peephole;
mod routine;
mod schemes;
mod start;
mod stock;
mod symbols;
mod tables;

use mjc_base::parallel::join;
use mjc_tree::Program;

use costs::Costs;
pub use error::Error;
use generator::Generator;
use layout::Layout;
pub use link::{Linked, link};
pub use listing::Listing;
use listing::ListingWriter;
pub use options::{Level, Options, Runtime};
use routine::Routine;

/// How many instructions are generated while the batch before them is written as text, on the other core.
const BATCH_LENGTH: usize = 16_384;

/// Generates the program that initialises the class of the entry method and then calls it, with arguments of zero.
pub fn generate(program: &Program, linked: &Linked) -> Result<Listing, Error> {
    let layout = Layout::new(program, linked, linked.options.level > Level::O0);
    let mut generator = Generator::new(program, linked, &layout);
    let (mut writer, mut costs) = (ListingWriter::new(program, linked), Costs::default());
    generator.place_number_fields();
    generator.name_entry_points();
    let mut batch = next_batch(&mut generator, &mut costs);
    while !generator.symbols.are_all_generated() {
        writer.learn_names(&generator.symbols);
        (batch, ()) = join(|| next_batch(&mut generator, &mut costs), || writer.add(&batch));
    }
    writer.learn_names(&generator.symbols);
    writer.add(&batch);
    if let Some(fault) = generator.fault.take() {
        return Err(Error::refused(fault));
    }
    let start = generator.start(writer.words());
    let mut listing = writer.finish(&generator.symbols, &layout, &start.routines);
    if linked.options.is_stock() {
        listing.smaller_runtime = stock::smaller_runtime(linked, start.words);
        listing.refusal = stock::refusal(&generator, &costs, start.words);
    }
    Ok(listing)
}

/// The next routines of the work list, with their instructions counted towards `costs` where room is scarce.
fn next_batch(generator: &mut Generator, costs: &mut Costs) -> Vec<Routine> {
    let (mut batch, mut length) = (Vec::new(), 0);
    while length < BATCH_LENGTH
        && let Some(symbol) = generator.symbols.next_to_generate()
    {
        let Some(routine) = generator.routine(symbol) else { continue };
        if generator.options.is_stock() {
            costs.add(&generator.symbols, &routine);
        }
        length += routine.code.items.len();
        batch.push(routine);
    }
    batch
}
