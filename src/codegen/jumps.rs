//! Where the jumps and the throws of the method in hand lead.

use mjc_tree::LocalId;
use rustc_hash::FxHashSet;

use crate::code::Label;

#[derive(Clone, Copy)]
pub struct Target {
    pub label: Label,
    /// How many handlers are in force there.
    pub handlers: usize,
}

#[derive(Default)]
pub struct Jumps {
    pub breaks: Vec<Option<Target>>,
    pub continues: Vec<Option<Target>>,
    /// The slot of each handler's record, outermost first.
    pub handlers: Vec<i32>,
    /// The locals in which handlers receive their exceptions.
    pub caught: FxHashSet<LocalId>,
}

impl Jumps {
    pub fn new(labels: u32) -> Jumps {
        Jumps { breaks: vec![None; labels as usize], continues: vec![None; labels as usize], ..Jumps::default() }
    }
}
