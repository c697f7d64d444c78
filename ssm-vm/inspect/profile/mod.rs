//! The profiler: where a run's cycles go, by instruction, by function and by chain of calls.
//!
//! Nothing is sampled. Each cycle is charged to one instruction, one function and one node of the call tree, so each
//! of those views adds up to the run's total.

mod line_totals;
mod recorder;
mod report;
mod table;

use indexmap::IndexMap;
use ssm_assembly::instruction::Word;
use ssm_assembly::program::Program;

pub use self::line_totals::LineTotals;
pub use self::recorder::Recorder;
pub use self::report::page;
pub use self::table::table;

#[derive(Clone, Debug, Default)]
pub struct Profile {
    pub cycles: u64,
    /// For each address of the code. One more entry stands for all other addresses.
    pub instructions: Vec<Tally>,
    pub functions: IndexMap<String, FunctionTally>,
    /// The cycles of each source line, with all that it calls.
    pub line_totals: LineTotals,
    /// The root is first, and each node comes after its parent.
    pub tree: Vec<Node>,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Tally {
    pub runs: u64,
    pub cycles: u64,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct FunctionTally {
    pub calls: u64,
    pub own_cycles: u64,
    /// With what it calls. A recursive function's cycles count once.
    pub total_cycles: u64,
}

/// A function, as reached by one chain of calls. A function that calls itself stays one node.
#[derive(Clone, Copy, Debug, Default)]
pub struct Node {
    pub parent: usize,
    /// An index into [`Profile::functions`]; `None` for the root.
    pub function: Option<usize>,
    pub depth: usize,
    pub own_cycles: u64,
}

/// A line of a source file or, where the listing names none, of the listing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Line<'a> {
    pub file: &'a str,
    pub number: u32,
}

impl<'a> Line<'a> {
    /// The source line that gave the instruction at `address`.
    pub fn in_source(program: &'a Program, address: Word) -> Option<Line<'a>> {
        let (function, number) = program.source_map.frames_at(address).next().filter(|&(_, number)| number > 0)?;
        Some(Line { file: &function.file, number })
    }

    fn of(program: &'a Program, address: Word) -> Option<Line<'a>> {
        let in_listing =
            || Some(Line { file: program.name(), number: program.sources.line(program.span_at(address)?) });
        Line::in_source(program, address).or_else(in_listing)
    }
}

impl Profile {
    /// The cycles of each line that ran, with the address of its first instruction that did.
    pub fn lines<'a>(&self, program: &'a Program) -> IndexMap<Line<'a>, (u64, Word)> {
        let mut lines = IndexMap::new();
        for (tally, address) in self.instructions.iter().zip(0..).filter(|(tally, _)| tally.runs > 0) {
            if let Some(line) = Line::of(program, address) {
                lines.entry(line).or_insert((0, address)).0 += tally.cycles;
            }
        }
        lines
    }

    /// The functions that ran, those with the most cycles of their own first.
    pub fn ranking(&self) -> Vec<(&str, FunctionTally)> {
        let named = self.functions.iter().map(|(name, tally)| (name.as_str(), *tally));
        let mut ranking: Vec<_> = named.filter(|(_, tally)| tally.total_cycles > 0 || tally.calls > 0).collect();
        ranking.sort_by_key(|&(_, tally)| std::cmp::Reverse(tally.own_cycles));
        ranking
    }

    /// For each node of the tree: its cycles with all that it calls, and its children, last called first. A child that
    /// is too narrow to see in a flame graph is left out.
    pub fn flames(&self) -> (Vec<u64>, Vec<Vec<usize>>) {
        const SMALLEST_SHARE: u64 = 5000;
        let mut totals: Vec<u64> = self.tree.iter().map(|node| node.own_cycles).collect();
        let mut children = vec![Vec::new(); totals.len()];
        for (index, node) in self.tree.iter().enumerate().skip(1).rev() {
            totals[node.parent] += totals[index];
            if totals[index] > self.cycles / SMALLEST_SHARE {
                children[node.parent].push(index);
            }
        }
        (totals, children)
    }

    pub fn node_name(&self, node: Node) -> &str {
        node.function.and_then(|function| self.functions.get_index(function)).map_or("all", |(name, _)| name)
    }

    pub fn percentage(&self, cycles: u64) -> f64 {
        100.0 * cycles as f64 / self.cycles.max(1) as f64
    }
}
