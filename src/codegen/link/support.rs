//! The methods of `mjc.runtime` that generated code calls.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Support {
    Allocate,
    AllocateArray,
    AllocateArrays,
    Refill,
    CheckIndex,
    CheckStore,
    GuardStack,
    Uncaught,
    Frames,
    Note,
    Initialize,
    NullPointer,
    BadIndex,
    BadCharIndex,
    BadStringRange,
    DivisionByZero,
    NegativeArraySize,
    BadCast,
    BadArrayStore,
    StackOverflow,
    OutOfMemory,
}

/// The class that holds a support method.
pub enum Home {
    Class(&'static str),
    /// `Failures` if the program catches exceptions, else the much smaller `Fatal`.
    DependsOnCatching,
}

impl Support {
    /// The class and name of the method.
    pub fn home(self, has_collector: bool) -> (Home, &'static str) {
        use Home::{Class, DependsOnCatching};
        match self {
            Support::Allocate => (Class("Heap"), "allocate"),
            Support::AllocateArray => (Class("Heap"), "allocateArray"),
            Support::AllocateArrays => (Class("Heap"), "allocateArrays"),
            Support::Refill if has_collector => (Class("Collector"), "refill"),
            Support::Refill => (Class("Heap"), "refillOnce"),
            Support::CheckIndex => (Class("Types"), "checkIndex"),
            Support::CheckStore => (Class("Types"), "checkStore"),
            Support::GuardStack => (Class("Startup"), "guardStack"),
            Support::Uncaught => (Class("Failures"), "uncaught"),
            // Where there is no room for the collector, there is none for what only the large machine can answer.
            Support::Frames => (Class(if has_collector { "Backtrace" } else { "NoBacktrace" }), "frames"),
            Support::Note => (Class(if has_collector { "Backtrace" } else { "NoBacktrace" }), "note"),
            Support::Initialize => (DependsOnCatching, "initialize"),
            Support::NullPointer => (DependsOnCatching, "nullPointer"),
            Support::BadIndex => (DependsOnCatching, "badIndex"),
            Support::BadCharIndex => (DependsOnCatching, "badCharIndex"),
            Support::BadStringRange => (DependsOnCatching, "badStringRange"),
            Support::DivisionByZero => (DependsOnCatching, "divisionByZero"),
            Support::NegativeArraySize => (DependsOnCatching, "negativeArraySize"),
            Support::BadCast => (DependsOnCatching, "badCast"),
            Support::BadArrayStore => (DependsOnCatching, "badArrayStore"),
            Support::StackOverflow => (DependsOnCatching, "stackOverflow"),
            Support::OutOfMemory => (DependsOnCatching, "outOfMemory"),
        }
    }

    /// The method that a native of `Machine` merely calls.
    pub fn called_by_native(name: &str) -> Option<Support> {
        match name {
            "refill" => Some(Support::Refill),
            "frames" => Some(Support::Frames),
            "note" => Some(Support::Note),
            "outOfMemory" => Some(Support::OutOfMemory),
            "negativeArraySize" => Some(Support::NegativeArraySize),
            "badArrayStore" => Some(Support::BadArrayStore),
            "badCharIndex" => Some(Support::BadCharIndex),
            "badStringRange" => Some(Support::BadStringRange),
            _ => None,
        }
    }
}
