//! What code is asked for.

use ssm_assembly::MachineKind;

/// The words of memory of the course's jars.
pub const STOCK_MEMORY: usize = 5000;

#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    pub level: Level,
    pub machine: MachineKind,
    pub runtime: Runtime,
    /// Branches name their targets, instead of giving the distance.
    pub labels: bool,
    /// The collector runs at every allocation.
    pub gc_stress: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    O0,
    #[default]
    O1,
    O2,
}

/// How much support is linked beside the program.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Runtime {
    #[default]
    Full,
    /// This and the next are tried in turn for a program that is tight on a stock machine.
    SmallCollector,
    WithoutCollector,
    /// What a student could have written: no collector, no exceptions and no guard on the stack.
    Minimal,
}

impl Options {
    /// The answers of the natives by which the library asks how it is compiled.
    pub fn constant_natives(&self) -> [(&'static str, bool); 3] {
        [("isStock", self.is_stock()), ("isMinimal", self.is_minimal()), ("isStressed", self.gc_stress)]
    }

    /// Whether code is generated for the fewest cycles.
    pub fn is_for_speed(&self) -> bool {
        self.level == Level::O2 && !self.is_stock()
    }

    /// Whether code is generated for the fewest words. The minimal runtime puts the reader first.
    pub(crate) fn is_for_size(&self) -> bool {
        self.is_stock() && !self.is_minimal()
    }

    /// Whether the listing must run on the course's jars.
    pub fn is_stock(&self) -> bool {
        self.machine != MachineKind::Large || self.is_minimal()
    }

    pub(crate) fn is_minimal(&self) -> bool {
        self.runtime == Runtime::Minimal
    }

    /// Whether the null and bounds checks of an array access are a call.
    pub(crate) fn calls_index_check(&self) -> bool {
        self.level == Level::O0 || self.is_stock()
    }
}
