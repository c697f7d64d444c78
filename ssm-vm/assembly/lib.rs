//! The SSM's assembly language: its instructions and traps, the assembler, and the source map that rides in a listing's
//! comments. A compiler that writes listings needs this crate and nothing of the machine.

pub mod assembler;
pub mod float_text;
pub mod instruction;
pub mod listing;
pub mod program;
pub mod source_map;
pub mod trap;

/// Which machine a listing is written for, or runs on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum MachineKind {
    /// The Utrecht jar: 5000 words, and no extension traps
    Utrecht,
    /// The Radboud jar: the same, but `trap 0` prints no newline
    Radboud,
    /// 2^27 words, extension traps, and a fault when the stack and the heap collide
    #[default]
    Large,
}

impl MachineKind {
    /// As `--machine` spells it.
    pub const fn name(self) -> &'static str {
        match self {
            MachineKind::Utrecht => "utrecht",
            MachineKind::Radboud => "radboud",
            MachineKind::Large => "large",
        }
    }
}
