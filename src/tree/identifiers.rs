//! How a node refers to declarations and to the source: by numbers, which index the tables of a program or a body.

use std::num::NonZeroU32;

use mjc_base::id_map::Id;

macro_rules! identifier {
    ($($name:ident)*) => {$(
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(pub u32);

        impl Id for $name {
            #[inline]
            fn index(self) -> usize {
                self.0 as usize
            }
        }
    )*};
}

identifier!(FileId ClassId MethodId FieldId InlinedCallId LocalId LabelId);

/// Where a node stands in the source.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Position {
    /// Counts from 1. Line 0 means "wherever the surrounding code stands".
    pub line: u32,
    /// `None` if the line is in the method that holds the node; else it is in the method that this call inlined.
    pub inlined: Option<InlinedCallId>,
    /// What the exception says if the node's own check for null fails.
    pub null_message: Option<MessageId>,
}

impl Position {
    pub const NONE: Position = Position::line(0);

    pub const fn line(line: u32) -> Position {
        Position { line, inlined: None, null_message: None }
    }
}

/// Counts from 1, so that a position has room for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct MessageId(pub(crate) NonZeroU32);
