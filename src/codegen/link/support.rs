//! The methods of `mjc.runtime` that generated code calls.

use crate::Runtime;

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
    OutOfBounds,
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
    pub fn home(self, runtime: Runtime) -> (Home, &'static str) {
        use Home::{Class, DependsOnCatching};
        let has_collector = runtime == Runtime::Full;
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
            Support::OutOfBounds => (Class("Fatal"), "outOfBounds"),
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

    /// What the source map calls the failure with which the method of `Fatal` ends the run, and the names of as many
    /// of its parameters as are worth showing.
    pub fn failure(self) -> Option<(&'static str, &'static [&'static str])> {
        Some(match self {
            Support::NullPointer => ("NullPointerException", &[]),
            Support::OutOfBounds => ("ArrayIndexOutOfBoundsException", &["index", "length"]),
            Support::BadCharIndex => ("StringIndexOutOfBoundsException", &["string", "index"]),
            Support::BadStringRange => ("StringIndexOutOfBoundsException", &["begin", "end", "length"]),
            Support::DivisionByZero => ("ArithmeticException: / by zero", &[]),
            Support::NegativeArraySize => ("NegativeArraySizeException", &["length"]),
            Support::BadCast => ("ClassCastException", &["value"]),
            Support::BadArrayStore => ("ArrayStoreException", &["value"]),
            Support::StackOverflow => ("StackOverflowError", &[]),
            Support::OutOfMemory => ("OutOfMemoryError", &[]),
            _ => return None,
        })
    }

    /// The method that a native of `Machine` merely calls.
    pub fn called_by_native(name: &str) -> Option<Support> {
        match name {
            "refill" => Some(Support::Refill),
            "frames" => Some(Support::Frames),
            "note" => Some(Support::Note),
            "nullPointer" => Some(Support::NullPointer),
            "outOfBounds" => Some(Support::OutOfBounds),
            "outOfMemory" => Some(Support::OutOfMemory),
            "negativeArraySize" => Some(Support::NegativeArraySize),
            "badArrayStore" => Some(Support::BadArrayStore),
            "badCharIndex" => Some(Support::BadCharIndex),
            "badStringRange" => Some(Support::BadStringRange),
            _ => None,
        }
    }
}
