//! The reasons for which a machine stops. Except after `halt`, PC is then at the instruction that did not run.

use std::fmt;

use ssm_assembly::instruction::Word;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Stop {
    Halted,
    Fault(Fault),
    Limit(Limit),
    /// By Ctrl-C.
    Interrupted,
    /// The host has no input yet. The run may go on when it has.
    WaitingForInput,
    /// Nobody reads the output any more.
    OutputClosed,
    /// The host could not read or write; the text says why.
    HostFailed(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    Cycles,
    Instructions,
    Output,
}

/// A mistake of the program.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fault {
    DivisionByZero,
    BadAddress(Word),
    BadRegister(Word),
    /// PC is outside memory.
    BadJump(Word),
    IllegalInstruction(Word),
    Overrun(Overrun),
    EndOfInput,
    /// The line that was read, and what it should have been.
    BadInput(String, &'static str),
    File(String),
}

/// One part of memory running into another, at this address.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Overrun {
    StackIntoCode(Word),
    StackIntoHeap(Word),
    HeapIntoCode(Word),
    HeapIntoStack(Word),
}

impl From<Fault> for Stop {
    fn from(fault: Fault) -> Stop {
        Stop::Fault(fault)
    }
}

impl Stop {
    /// One word for scripts, as in `--stats-json`.
    pub fn outcome(&self) -> &'static str {
        match self {
            Stop::Halted => "halted",
            Stop::Fault(_) => "fault",
            Stop::Limit(_) => "limit",
            Stop::Interrupted | Stop::WaitingForInput | Stop::OutputClosed => "interrupted",
            Stop::HostFailed(_) => "failed",
        }
    }
}

impl fmt::Display for Stop {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Stop::Halted => write!(formatter, "machine halted"),
            Stop::Fault(fault) => write!(formatter, "machine fault: {fault}"),
            Stop::Limit(Limit::Cycles) => write!(formatter, "the cycle limit was reached"),
            Stop::Limit(Limit::Instructions) => write!(formatter, "the instruction limit was reached"),
            Stop::Limit(Limit::Output) => write!(formatter, "the output limit was reached"),
            Stop::Interrupted => write!(formatter, "interrupted"),
            Stop::WaitingForInput => write!(formatter, "waiting for input"),
            Stop::OutputClosed => write!(formatter, "the output was closed"),
            Stop::HostFailed(why) => write!(formatter, "{why}"),
        }
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Fault::DivisionByZero => write!(formatter, "division by zero"),
            Fault::BadAddress(address) => write!(formatter, "address {address} is outside memory"),
            Fault::BadRegister(number) => write!(formatter, "there is no register {number}"),
            Fault::BadJump(address) => write!(formatter, "a jump to address {address}, outside memory"),
            Fault::IllegalInstruction(word) => write!(formatter, "the word {word} is not an instruction"),
            Fault::Overrun(overrun) => overrun.fmt(formatter),
            Fault::EndOfInput => write!(formatter, "the program asks for a line, but the input has ended"),
            Fault::BadInput(line, wanted) => write!(formatter, "expected {wanted} as input, but read {line:?}"),
            Fault::File(why) => write!(formatter, "{why}"),
        }
    }
}

impl fmt::Display for Overrun {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (part, victim, address) = match self {
            Overrun::StackIntoCode(address) => ("stack", "code", address),
            Overrun::StackIntoHeap(address) => ("stack", "heap", address),
            Overrun::HeapIntoCode(address) => ("heap", "code", address),
            Overrun::HeapIntoStack(address) => ("heap", "stack", address),
        };
        write!(formatter, "the {part} overruns the {victim} at address {address}")
    }
}
