//! The methods of `mjc.runtime` that generated code calls.

use crate::options::Runtime;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Support {
    Allocate,
    AllocateArray,
    AllocateArrays,
    Refill,
    MarkFrames,
    CheckIndex,
    CheckStore,
    GuardStack,
    Uncaught,
    MakeSpareError,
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
    /// `Failures` if the program catches exceptions, else none.
    OnlyIfCatching,
    /// This runtime does without.
    Nowhere,
}

impl Support {
    /// The class and name of the method.
    pub fn home(self, runtime: Runtime) -> (Home, &'static str) {
        use Home::{Class, DependsOnCatching, Nowhere, OnlyIfCatching};
        const MINIMAL: Home = Class("Minimal");
        let (usual, minimal, name) = match self {
            Support::Allocate => (Class("Heap"), Nowhere, "allocate"),
            Support::AllocateArray => (Class("Heap"), MINIMAL, "allocateArray"),
            Support::AllocateArrays => (Class("Heap"), Class("Heap"), "allocateArrays"),
            Support::Refill => match runtime {
                Runtime::Full => (Class("Collector"), Nowhere, "refill"),
                Runtime::SmallCollector => (Class("SmallCollector"), Nowhere, "refill"),
                Runtime::WithoutCollector | Runtime::Minimal => (Class("Heap"), Nowhere, "refillOnce"),
            },
            Support::MarkFrames => (Class("Collector"), Nowhere, "markFrames"),
            Support::CheckIndex => (Class("Types"), MINIMAL, "checkIndex"),
            Support::CheckStore => (Class("Types"), Class("Types"), "checkStore"),
            Support::GuardStack => (Class("Startup"), Nowhere, "guardStack"),
            Support::Uncaught => (Class("Failures"), Nowhere, "uncaught"),
            Support::MakeSpareError => (OnlyIfCatching, Nowhere, "makeSpareError"),
            Support::Initialize => (DependsOnCatching, Nowhere, "initialize"),
            Support::NullPointer => (DependsOnCatching, MINIMAL, "nullPointer"),
            Support::BadIndex => (DependsOnCatching, Nowhere, "badIndex"),
            Support::OutOfBounds => (Class("Fatal"), MINIMAL, "outOfBounds"),
            Support::BadCharIndex => (DependsOnCatching, MINIMAL, "badCharIndex"),
            Support::BadStringRange => (DependsOnCatching, MINIMAL, "badStringRange"),
            Support::DivisionByZero => (DependsOnCatching, MINIMAL, "divisionByZero"),
            Support::NegativeArraySize => (DependsOnCatching, MINIMAL, "negativeArraySize"),
            Support::BadCast => (DependsOnCatching, MINIMAL, "badCast"),
            Support::BadArrayStore => (DependsOnCatching, MINIMAL, "badArrayStore"),
            Support::StackOverflow => (DependsOnCatching, Nowhere, "stackOverflow"),
            Support::OutOfMemory => (DependsOnCatching, Nowhere, "outOfMemory"),
        };
        (if runtime == Runtime::Minimal { minimal } else { usual }, name)
    }

    /// What the source map calls the failure with which the method of `Fatal` or `Minimal` ends the run, and the names
    /// of as many of its parameters as are worth showing.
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
            "markFrames" => Some(Support::MarkFrames),
            "makeSpareError" => Some(Support::MakeSpareError),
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
