//! The modifiers of a declaration. The parser refuses a repeated one; which may stand where is the checker's matter.

use ssm_source::Span;

use super::ast::Annotation;

#[derive(Clone, Debug, Default)]
pub struct Modifiers {
    pub set: ModifierSet,
    /// In the order written.
    pub written: Vec<(Modifier, Span)>,
    pub annotations: Vec<Annotation>,
}

impl Modifiers {
    /// The annotation whose name ends in `simple_name`.
    pub fn annotation(&self, simple_name: &str) -> Option<&Annotation> {
        self.annotations.iter().find(|annotation| annotation.path.last().is_some_and(|last| last.name == simple_name))
    }

    pub fn has(&self, modifier: Modifier) -> bool {
        self.set.has(modifier)
    }

    pub fn span_of(&self, modifier: Modifier) -> Option<Span> {
        self.written.iter().find(|(written, _)| *written == modifier).map(|&(_, span)| span)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Modifier {
    Public,
    Protected,
    Private,
    Abstract,
    Default,
    Static,
    Final,
    Sealed,
    NonSealed,
    Transient,
    Volatile,
    Synchronized,
    Native,
    Strictfp,
}

impl Modifier {
    pub fn keyword(self) -> &'static str {
        match self {
            Modifier::Public => "public",
            Modifier::Protected => "protected",
            Modifier::Private => "private",
            Modifier::Abstract => "abstract",
            Modifier::Default => "default",
            Modifier::Static => "static",
            Modifier::Final => "final",
            Modifier::Sealed => "sealed",
            Modifier::NonSealed => "non-sealed",
            Modifier::Transient => "transient",
            Modifier::Volatile => "volatile",
            Modifier::Synchronized => "synchronized",
            Modifier::Native => "native",
            Modifier::Strictfp => "strictfp",
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ModifierSet(u16);

impl ModifierSet {
    pub const fn of(modifiers: &[Modifier]) -> ModifierSet {
        match modifiers {
            [] => ModifierSet(0),
            [first, rest @ ..] => ModifierSet::of(rest).with(*first),
        }
    }

    pub const fn with(self, modifier: Modifier) -> ModifierSet {
        ModifierSet(self.0 | 1 << modifier as u16)
    }

    pub const fn has(self, modifier: Modifier) -> bool {
        self.0 & 1 << modifier as u16 != 0
    }
}

impl std::ops::BitOr for ModifierSet {
    type Output = ModifierSet;

    fn bitor(self, other: ModifierSet) -> ModifierSet {
        ModifierSet(self.0 | other.0)
    }
}
