//! What the keys mean at present.

pub enum Mode {
    Keys,
    Help,
    /// With the answer so far.
    Asking(Question, String),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Question {
    Breakpoint,
    Watch,
    Print,
    Writer,
    Step,
    Memory,
    Input,
}

impl Question {
    pub fn prompt(self) -> &'static str {
        match self {
            Question::Breakpoint => "Break at (line, label or function) [if condition]: ",
            Question::Watch => "Watch (address, variable or MP+1): ",
            Question::Print => "Print (such as p.x or a[i + 1]): ",
            Question::Writer => "Who wrote (address, variable or SP): ",
            Question::Step => "Go to step: ",
            Question::Memory => "Show memory at (address, variable or HP-8): ",
            Question::Input => "Input for the program (Ctrl-D ends it): ",
        }
    }
}
