//! What the user says about the way an input is written. Whatever is left open, the readers work out from the text.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Notation {
    pub division: Option<Division>,
    pub is_ebnf: bool,
    pub is_yacc: bool,
    /// A sign that could be meant literally means what books mean by it: `+` is a union, a closing `;` ends a rule.
    pub is_textbook: bool,
}

/// Where one symbol of a rule ends and the next begins.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Division {
    /// Only at spaces.
    Spaces,
    /// Also between a name and a sign: `expr+term`.
    Names,
    /// After every letter: `aSb`.
    Letters,
}

impl Notation {
    /// The workbench's own notation, in which nothing is guessed and nothing is warned of.
    pub const PLAIN: Notation =
        Notation { division: Some(Division::Spaces), is_ebnf: false, is_yacc: false, is_textbook: false };

    pub fn is_plain(self) -> bool {
        self == Notation::PLAIN
    }
}
