//! Makes a trace note the pages that it may write, for a debugger that saves only those. An ordinary run has no marks.
//!
//! One mark at the start covers all the slots, and one before each store covers its address. A store that then leaves
//! the trace has marked a page too many, which does no harm.

use ssm_assembly::instruction::Word;

use super::deferred::Atom;
use super::trace::{Element, Operation, Trace};

/// Pages are this many words.
pub const PAGE_WORDS: usize = 1024;

pub fn add_page_marks(trace: &mut Trace) {
    let slots = mark(Atom::Address(trace.lowest_slot), None, 0, trace.highest_slot - trace.lowest_slot + 1);
    trace.operations = marked(std::mem::take(&mut trace.operations));
    trace.operations.insert(0, slots);
}

fn marked(operations: Vec<Operation>) -> Vec<Operation> {
    let with_mark = |operation: Operation| {
        let mark = mark_for(&operation);
        let operation = match operation {
            Operation::Shortcut { fast, slow } => Operation::Shortcut { fast, slow: marked(slow) },
            other => other,
        };
        mark.into_iter().chain([operation])
    };
    operations.into_iter().flat_map(with_mark).collect()
}

fn mark_for(operation: &Operation) -> Option<Operation> {
    match *operation {
        Operation::Store { ref address, .. } => {
            let base = address.base.unwrap_or(Atom::Constant(0));
            Some(mark(base, address.index.map(Atom::in_slot), address.offset, address.words))
        }
        Operation::Index { array, index, element: Some((Element::Store { .. }, offset)), .. } => {
            Some(mark(Atom::in_slot(array), Some(index), offset, 1))
        }
        Operation::Shortcut { ref fast, .. } => mark_for(fast),
        _ => None,
    }
}

fn mark(base: Atom, index: Option<Atom>, offset: Word, words: Word) -> Operation {
    Operation::MarkPages { base, index: index.unwrap_or(Atom::Constant(0)), offset, words }
}
