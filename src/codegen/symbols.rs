//! The things that instructions name: labelled code and tables, and the globals.
//!
//! Naming a symbol for the first time puts it on the list of what is still to be generated. The assembler has no data
//! directive, so a constant table is a row of `ldc` instructions, and the globals are what the start code pushes.

use std::sync::Arc;

use mjc_base::name::Name;
use mjc_tree::{ClassId, FieldId, MethodId, OrderedMap, Program};
use rustc_hash::FxHashMap;

/// The distance from the label `globals`, on the last instruction, to the first word that is pushed: the loader adds a
/// `halt` and leaves a gap.
pub const FIRST_GLOBAL: i32 = 18;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Symbol {
    Method(MethodId),
    /// Initialises a class, unless that has begun.
    Initialize(ClassId),
    /// Initialises an enum and calls its `values`.
    EnumValues(ClassId),
    /// Replaces a descriptor by whether its class is a subtype of this one.
    SubtypeTest(ClassId),
    /// Just returns.
    Probe,
    /// The outermost exception handler.
    Uncaught,
    Descriptor(ClassId),
    Interfaces(ClassId),
    /// Characters packed into a table.
    Text(Arc<[u16]>),
    Start,
    Setup,
    Globals,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SymbolId(u32);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Global {
    Field(FieldId),
    /// Whether the initialisation of a class has begun, and whether it has failed.
    State(ClassId),
    /// A `String` followed by its array.
    Literal(Arc<[u16]>),
    /// The address of an array of all the literals.
    Literals,
    /// The address of the last global.
    StackBase,
    /// Kept only on a machine that does not watch the stack itself.
    StackLimit,
    /// The record of the outermost exception handler.
    Handler,
}

#[derive(Default)]
pub struct Symbols {
    labels: OrderedMap<Symbol, Name>,
    /// How many symbols have asked for each spelling.
    spellings: FxHashMap<Name, usize>,
    generated: usize,
    /// Each global with its distance from the label `globals`.
    pub globals: OrderedMap<Global, i32>,
    pub global_words: i32,
}

/// What the listing needs of the [`Symbols`]. It has its own copy, since more are named while it is being written.
#[derive(Default)]
pub struct Names {
    labels: Vec<Name>,
    globals: Vec<Global>,
}

impl Names {
    /// Copies what has been named since the last time.
    pub fn catch_up(&mut self, symbols: &Symbols) {
        self.labels.extend(symbols.labels[self.labels.len()..].values().cloned());
        self.globals.extend(symbols.globals[self.globals.len()..].keys().cloned());
    }

    pub fn label(&self, id: SymbolId) -> &str {
        &self.labels[id.0 as usize]
    }

    pub fn global(&self, index: usize) -> &Global {
        &self.globals[index]
    }
}

impl Symbols {
    pub fn name(&mut self, program: &Program, symbol: Symbol) -> SymbolId {
        if let Some(index) = self.labels.get_index_of(&symbol) {
            return SymbolId(index as u32);
        }
        let mut label = spelling(program, &symbol);
        let count = self.spellings.entry(label.clone()).or_default();
        *count += 1;
        if *count > 1 {
            // No spelling has a hyphen, so this one is new.
            label = Name::new(&format!("{label}-{count}"));
        }
        SymbolId(self.labels.insert_full(symbol, label).0 as u32)
    }

    pub fn is_named(&self, symbol: &Symbol) -> bool {
        self.labels.contains_key(symbol)
    }

    /// `None` if nothing has named the symbol.
    pub fn label_of(&self, symbol: &Symbol) -> Option<&str> {
        self.labels.get(symbol).map(Name::as_str)
    }

    pub fn are_all_generated(&self) -> bool {
        self.generated == self.labels.len()
    }

    pub fn symbol(&self, id: SymbolId) -> &Symbol {
        self.labels.get_index(id.0 as usize).expect("an id is an index").0
    }

    /// The size of the global that was placed at this index.
    pub fn words_of_global(&self, index: usize) -> usize {
        let end = self.globals.get_index(index + 1).map_or(FIRST_GLOBAL + self.global_words, |(_, &next)| next);
        (end - self.globals[index]) as usize
    }

    pub fn next_to_generate(&mut self) -> Option<Symbol> {
        let (symbol, _) = self.labels.get_index(self.generated)?;
        self.generated += 1;
        Some(symbol.clone())
    }

    /// The distance from the label `globals` to `global`, which takes `words` words.
    pub fn place(&mut self, global: Global, words: i32) -> i32 {
        *self.globals.entry(global).or_insert_with(|| {
            self.global_words += words;
            FIRST_GLOBAL + self.global_words - words
        })
    }
}

/// A label in the letters, digits and underscores that every assembler reads.
fn spelling(program: &Program, symbol: &Symbol) -> Name {
    let of_class = |kind: &str, class| joined(kind, &class_spelling(program, class));
    match *symbol {
        Symbol::Method(method) => {
            joined(&class_spelling(program, program[method].class), program[method].name.trim_matches(['<', '>']))
        }
        Symbol::Initialize(class) => of_class("initialize", class),
        Symbol::EnumValues(class) => of_class("values", class),
        Symbol::SubtypeTest(class) => of_class("is", class),
        Symbol::Descriptor(class) => of_class("class", class),
        Symbol::Interfaces(class) => of_class("interfaces", class),
        Symbol::Text(ref units) => {
            let text = String::from_utf16_lossy(units);
            let mut words = text.split(|character: char| !character.is_alphanumeric());
            joined("text", words.find(|word| word.len() > 4).unwrap_or(&text))
        }
        Symbol::Probe => Name::new("probe"),
        Symbol::Uncaught => Name::new("uncaught"),
        Symbol::Start => Name::new("start"),
        Symbol::Setup => Name::new("setup"),
        Symbol::Globals => Name::new("globals"),
    }
}

fn joined(first: &str, second: &str) -> Name {
    let mut label = String::with_capacity(first.len() + 1 + second.len());
    let characters = first.chars().chain(['_']).chain(second.chars());
    label.extend(characters.map(|character| if character.is_ascii_alphanumeric() { character } else { '_' }));
    Name::new(&label)
}

fn class_spelling(program: &Program, class: ClassId) -> String {
    match program.element_class(class) {
        Some(element) => class_spelling(program, element) + "_array",
        None => program[class].name.rsplit('.').next().unwrap_or_default().to_owned(),
    }
}
