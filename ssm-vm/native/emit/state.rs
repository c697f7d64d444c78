//! What the emitter knows at one point of a region.

use cranelift_codegen::ir::Value;
use ssm_assembly::instruction::Word;
use ssm_machine::engine::Place;

use crate::plan::region::Cost;

#[derive(Clone)]
pub struct State {
    /// The address of slot 0.
    pub origin: Value,
    /// See [`Cost::as_fuel`].
    pub fuel: Value,
    /// Where the host keeps word 0.
    pub memory: Value,
    /// What has run, and is not yet taken from the fuel.
    pub owed: Cost,
    /// In order of place. Any other place is up to date in memory.
    pub known: Vec<Known>,
    /// Each sum of a value and a constant that has been found to point into the heap.
    pub heap_pointers: Vec<(Value, Word)>,
}

#[derive(Clone, Copy)]
pub struct Known {
    pub place: Place,
    pub content: Content,
    pub is_saved: bool,
    /// How many exits have had to save it.
    pub age: u8,
}

/// A word. The forms keep apart what a later instruction can use without computing the word.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Content {
    Constant(Word),
    /// That of a slot.
    Address(Word),
    Sum(Value, Word),
    /// -1 if the condition holds, else 0.
    Truth(Value),
    Low(Pair),
    High(Pair),
}

/// A long or a double.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Pair {
    pub value: Value,
    /// It is the result of arithmetic, so if it is a NaN, its bits are not yet those that the machine gives.
    pub is_raw: bool,
}

impl Content {
    pub fn of(value: Value) -> Content {
        Content::Sum(value, 0)
    }

    /// Whether it takes no register of the processor.
    pub fn is_fixed(self) -> bool {
        matches!(self, Content::Constant(_) | Content::Address(_))
    }
}

impl State {
    pub fn new(origin: Value, fuel: Value, memory: Value) -> State {
        State { origin, fuel, memory, owed: Cost::default(), known: Vec::new(), heap_pointers: Vec::new() }
    }

    fn find(&self, place: Place) -> Result<usize, usize> {
        self.known.binary_search_by_key(&place, |known| known.place)
    }

    pub fn get(&self, place: Place) -> Option<Content> {
        Some(self.known[self.find(place).ok()?].content)
    }

    /// The long or double that lies whole in the slots from `first` on.
    pub fn pair(&self, first: Word) -> Option<Pair> {
        match (self.get(Place::Slot(first))?, self.get(Place::Slot(first + 1))?) {
            (Content::Low(low), Content::High(high)) if low == high => Some(low),
            _ => None,
        }
    }

    pub fn put(&mut self, place: Place, content: Content, is_saved: bool) {
        let known = Known { place, content, is_saved, age: 0 };
        match self.find(place) {
            Ok(index) => self.known[index] = known,
            Err(index) => self.known.insert(index, known),
        }
    }

    pub fn put_pair(&mut self, first: Word, pair: Pair, is_saved: bool) {
        self.put(Place::Slot(first), Content::Low(pair), is_saved);
        self.put(Place::Slot(first + 1), Content::High(pair), is_saved);
    }

    /// Describes the word that a known place holds in another way.
    pub fn learn(&mut self, place: Place, content: Content) {
        if let Ok(index) = self.find(place) {
            self.known[index].content = content;
        }
    }
}
