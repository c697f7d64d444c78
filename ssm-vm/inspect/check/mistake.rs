//! The mistakes that `--check` finds, and how each is told.

use ssm_assembly::instruction::Word;
use ssm_machine::Machine;
use ssm_source::Diagnostic;

#[derive(Clone, Copy, Debug)]
pub(super) enum Mistake {
    /// `return_distance` is how far below the top a real return address lies.
    BadReturn {
        word: Word,
        is_still_linked: bool,
        return_distance: Option<Word>,
    },
    /// Only `above` words lay above the frame that the instruction at `link` made, or on the whole stack.
    PopBelowFrame {
        popped: Word,
        above: Word,
        link: Option<Word>,
    },
    /// The local at `offset` lies above SP, and past the `reserved` ones of the instruction at `link`.
    UnreservedLocal {
        offset: Word,
        reserved: Word,
        link: Option<Word>,
    },
    UnwrittenLocal {
        offset: Word,
    },
    GrowingLoop {
        growth: Word,
        head: Word,
    },
    StoreIntoCode {
        target: Word,
    },
}

impl Mistake {
    /// A warning about the instruction at `address`.
    pub fn diagnostic(self, machine: &Machine, address: Word) -> Diagnostic {
        let program = &machine.program;
        let (message, label, help) = self.wording();
        let within = program.source_map.visible_frames_at(address).next();
        let within = within.unwrap_or_else(|| machine.function_name(address).to_owned());
        let warning =
            Diagnostic::warning(program.span_at(address).unwrap_or_default(), format!("{message}, in {within}"));
        let warning = warning.label(label).help(help);
        match self.related().and_then(|(other, text)| Some((program.span_at(other)?, text))) {
            Some((span, text)) => warning.related(span, text),
            None => warning,
        }
    }

    /// The message, the label and the advice.
    fn wording(self) -> (&'static str, String, String) {
        match self {
            Mistake::BadReturn { word, is_still_linked, return_distance } => {
                let help = match return_distance {
                    _ if is_still_linked => "the frame is still there; is an `unlink` missing?".into(),
                    Some(distance) => format!("the return address lies under {} left on the stack", words(distance)),
                    None => "the return address was popped or overwritten, or this code was not called".into(),
                };
                ("`ret` to a word that no call pushed", format!("this returns to {word}"), help)
            }
            Mistake::PopBelowFrame { popped, above, link } => {
                let place = if link.is_some() { "above the locals" } else { "in all" };
                let label = format!("this pops {}, but the stack holds {above} {place}", words(popped));
                ("a pop below the frame", label, "a value was not pushed, or was popped twice".into())
            }
            Mistake::UnreservedLocal { offset, reserved, link } => {
                let label = format!("MP{offset:+} lies above the top of the stack, where a push overwrites it");
                let help = match link {
                    Some(_) => {
                        format!("the frame has room for {}; this needs at least `link {offset}`", words(reserved))
                    }
                    None => format!("no frame was made; this needs at least `link {offset}`"),
                };
                ("a local that `link` did not reserve", label, help)
            }
            Mistake::UnwrittenLocal { offset } => {
                let label = format!("nothing has been stored at MP{offset:+}");
                ("a read of a local that was never written", label, "`link` makes room but does not clear it".into())
            }
            Mistake::GrowingLoop { growth, .. } => {
                let help = "an unused result, or the arguments of a call, may need popping with `ajs`";
                ("a loop whose stack keeps growing", format!("each round leaves {} more", words(growth)), help.into())
            }
            Mistake::StoreIntoCode { target } => {
                let help = "`sta` takes the address from the top of the stack and the value from below it";
                ("a store into the code", format!("this writes to address {target}"), help.into())
            }
        }
    }

    /// The instruction to be mended, if not the one at which the mistake shows.
    pub fn cause(self) -> Option<Word> {
        match self {
            Mistake::UnreservedLocal { link, .. } => link,
            _ => None,
        }
    }

    /// Another instruction that explains it.
    fn related(self) -> Option<(Word, &'static str)> {
        match self {
            Mistake::PopBelowFrame { link, .. } | Mistake::UnreservedLocal { link, .. } => {
                Some((link?, "the frame was made here"))
            }
            Mistake::GrowingLoop { head, .. } => Some((head, "the loop starts here")),
            Mistake::StoreIntoCode { target } => Some((target, "this instruction is overwritten")),
            Mistake::BadReturn { .. } | Mistake::UnwrittenLocal { .. } => None,
        }
    }
}

fn words(count: Word) -> String {
    format!("{count} word{}", if count == 1 { "" } else { "s" })
}
