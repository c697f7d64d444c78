//! Which of the user's calls bring in how much of the library, for when a program does not fit a stock machine.

use mjc_tree::{MethodId, OrderedMap, Program, RUNTIME_PACKAGE};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::code::{Note, Operand};
use crate::routine::{Routine, Section};
use crate::symbols::{Symbol, SymbolId, Symbols};

const MOST_CALLS_NAMED: usize = 3;
/// A call that costs less is not worth the user's attention.
const FEWEST_WORDS_NAMED: usize = 100;

#[derive(Default)]
pub struct Costs {
    /// Each routine that the user did not write: its words, and the symbols that it names.
    library: FxHashMap<SymbolId, (usize, Vec<SymbolId>)>,
    /// Each symbol that the user's code names, with the first method and line to do so.
    uses: OrderedMap<SymbolId, (MethodId, u32)>,
    users_words: usize,
    /// A string literal counts for the first routine that names it.
    counted_literals: FxHashSet<usize>,
}

/// All the uses that read alike, such as those of every overload of `println`.
struct Call {
    /// With the place of the first use.
    description: String,
    symbols: Vec<SymbolId>,
}

impl Costs {
    pub fn add(&mut self, symbols: &Symbols, routine: &Routine) {
        let (mut words, mut named) = (routine.code.words(), Vec::new());
        for instruction in routine.code.instructions() {
            if let Operand::Symbol(symbol) = instruction.operand {
                named.push((symbol, instruction.position.line));
            }
            // Each word of a literal is pushed by an instruction of two more.
            if let Note::Literal(index) = instruction.note
                && self.counted_literals.insert(index)
            {
                words += 3 * symbols.words_of_global(index);
            }
        }
        if let (Section::User { .. }, Some(method)) = (routine.section, routine.method) {
            self.users_words += words;
            for (symbol, line) in named {
                self.uses.entry(symbol).or_insert((method, line));
            }
        } else if let Some(symbol) = routine.symbol {
            self.library.insert(symbol, (words, named.into_iter().map(|(symbol, _)| symbol).collect()));
        }
    }

    /// Names the costliest calls. What several need is counted for the costliest of them.
    pub fn summary(&self, program: &Program, symbols: &Symbols) -> String {
        let (calls, mut counted) = (self.calls(program, symbols), FxHashSet::default());
        let mut parts = Vec::new();
        while parts.len() < MOST_CALLS_NAMED {
            let costs = calls.iter().rev().map(|call| {
                let reached = self.reached_by(call, &counted);
                (call, reached.iter().map(|symbol| self.library[symbol].0).sum::<usize>(), reached)
            });
            let Some((call, words @ FEWEST_WORDS_NAMED.., reached)) = costs.max_by_key(|&(_, words, _)| words) else {
                break;
            };
            counted.extend(reached);
            parts.push(format!("{} brings in {words} words", call.description));
        }
        parts.push(format!("your own methods and their strings take {}", self.users_words));
        parts.join("; ")
    }

    /// The first of the user's calls that needs the library's `method`.
    pub fn call_that_reaches(&self, program: &Program, symbols: &Symbols, method: MethodId) -> Option<String> {
        let is_method = |&symbol: &SymbolId| *symbols.symbol(symbol) == Symbol::Method(method);
        let reaches = |call: &Call| self.reached_by(call, &FxHashSet::default()).iter().any(is_method);
        self.calls(program, symbols).into_iter().find(reaches).map(|call| call.description)
    }

    fn calls(&self, program: &Program, symbols: &Symbols) -> Vec<Call> {
        let mut calls = OrderedMap::default();
        for (&symbol, &(method, line)) in self.uses.iter().filter(|(symbol, _)| self.library.contains_key(symbol)) {
            let call = calls.entry(name(program, symbols.symbol(symbol))).or_insert_with_key(|name| Call {
                description: format!("{name} at {}", place(program, method, line)),
                symbols: Vec::new(),
            });
            call.symbols.push(symbol);
        }
        calls.into_values().collect()
    }

    /// The routines of the library that `call` needs, other than through those in `counted`.
    fn reached_by(&self, call: &Call, counted: &FxHashSet<SymbolId>) -> FxHashSet<SymbolId> {
        let (mut reached, mut waiting) = (FxHashSet::default(), call.symbols.clone());
        while let Some(symbol) = waiting.pop() {
            if let Some((_, named)) = self.library.get(&symbol)
                && !counted.contains(&symbol)
                && reached.insert(symbol)
            {
                waiting.extend(named);
            }
        }
        reached
    }
}

/// `Bank.java:12`, for a line in `method`.
pub fn place(program: &Program, method: MethodId, line: u32) -> String {
    format!("{}:{line}", program[program[method].file].name)
}

/// What the user wrote that made the code name `symbol`. The virtual methods of a class come with its `new`.
fn name(program: &Program, symbol: &Symbol) -> String {
    match *symbol {
        Symbol::Method(method) => {
            let (name, class) = (&program[method].name, &program[program[method].class]);
            match class.name.strip_prefix(RUNTIME_PACKAGE) {
                Some("Concatenation") => "`+` on strings".to_owned(),
                Some("Heap") => "`new`".to_owned(),
                Some("Failures") if *name == "uncaught" => "`throw`".to_owned(),
                Some("Failures" | "Fatal" | "Types") => "a check that can fail".to_owned(),
                Some(_) => format!("`{name}`"),
                None if *name == "<init>" => format!("`new {}`", class.simple_name),
                None if class.is_passed_over => format!("`{name}`"),
                None => format!("`{}.{name}`", class.simple_name),
            }
        }
        Symbol::Descriptor(class) => format!("`new {}`", program[class].simple_name),
        Symbol::Initialize(class)
        | Symbol::EnumValues(class)
        | Symbol::SubtypeTest(class)
        | Symbol::Interfaces(class) => {
            format!("the use of `{}`", program[class].simple_name)
        }
        Symbol::Probe | Symbol::Uncaught | Symbol::Text(_) | Symbol::Start | Symbol::Setup | Symbol::Globals => {
            "a check that can fail".to_owned()
        }
    }
}
