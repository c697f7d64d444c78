//! What code is asked for.

use ssm_assembly::MachineKind;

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
    /// For a program that is tight on a stock machine. Its heap fills up for good.
    WithoutCollector,
}

impl Options {
    /// Whether code is generated for the fewest words.
    pub fn is_for_size(&self) -> bool {
        self.machine != MachineKind::Large
    }

    /// Whether code is generated for the fewest cycles.
    pub fn is_for_speed(&self) -> bool {
        self.level == Level::O2 && !self.is_for_size()
    }

    /// Whether the null and bounds checks of an array access are a call.
    pub(crate) fn calls_index_check(&self) -> bool {
        self.level == Level::O0 || self.is_for_size()
    }
}
