//! What the generator hands to the listing.

use mjc_tree::{ClassId, MethodId};

use crate::code::Code;
use crate::frame::Frame;
use crate::symbols::SymbolId;

/// Finished code or a table, under its label.
pub struct Routine {
    pub symbol: Option<SymbolId>,
    pub section: Section,
    pub method: Option<MethodId>,
    pub code: Code,
    pub frame: Frame,
}

/// The parts of a listing in their order, each with the key by which its routines are sorted.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Section {
    Start,
    User { file: u32, line: u32 },
    Library { class: ClassId, line: u32 },
    Glue,
    Descriptors { rank: usize },
    Tables,
    Setup,
}
