//! Tokens: small plain values, with names and decoded literals in tables beside them.

use mjc_base::name::Name;
use ssm_source::{FileId, Span};

use super::ast::{Literal, Primitive};

/// The tokens of one text. The last is [`Kind::End`].
#[derive(Debug, Default)]
pub struct Tokens {
    pub file: FileId,
    pub list: Vec<Token>,
    pub names: Vec<Name>,
    pub literals: Vec<Literal>,
}

#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub kind: Kind,
    pub starts_line: bool,
    pub start: u32,
    pub end: u32,
    /// For an identifier, its place among the names; for a literal, among the literals; for a delimiter, and for a
    /// `<` that could open type arguments, its partner's place among the tokens. Otherwise [`NO_LINK`].
    pub link: u32,
}

pub const NO_LINK: u32 = u32::MAX;

impl Tokens {
    /// [`Kind::End`] for any place past the end.
    pub fn kind(&self, index: usize) -> Kind {
        self.list.get(index).map_or(Kind::End, |token| token.kind)
    }

    pub fn span(&self, index: usize) -> Span {
        Span { file: self.file, start: self.list[index].start, end: self.list[index].end }
    }

    pub fn name(&self, index: usize) -> Option<&Name> {
        (self.kind(index) == Kind::Identifier).then(|| self.linked_name(index))
    }

    pub fn linked_name(&self, index: usize) -> &Name {
        &self.names[self.list[index].link as usize]
    }

    pub fn literal(&self, index: usize) -> &Literal {
        &self.literals[self.list[index].link as usize]
    }

    /// Whether the lexer has reported this token. A flawed literal has been given the value `null`.
    pub fn is_flawed(&self, index: usize) -> bool {
        self.kind(index) == Kind::Invalid || self.kind(index) == Kind::Literal && *self.literal(index) == Literal::Null
    }

    /// The other end of the pair that the delimiter at `index` belongs to.
    pub fn partner(&self, index: usize) -> Option<usize> {
        let link = self.list[index].link;
        (link != NO_LINK).then_some(link as usize)
    }
}

macro_rules! kinds {
    (keywords { $($keyword:ident $word:literal,)* } symbols { $($symbol:ident $spelling:literal,)* }) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Kind {
            Identifier,
            /// A number, a character, a string or a text block.
            Literal,
            /// `2147483648` or `9223372036854775808L`, which may stand only after a minus sign.
            LimitLiteral,
            /// All of a method before its body, in an outline. Its link is to the method's name.
            SkippedHeader,
            /// A method's body, braces and all, in an outline.
            SkippedBody,
            /// Text that the lexer has reported. No production takes it.
            Invalid,
            End,
            $($keyword,)*
            $($symbol,)*
        }

        impl Kind {
            pub const KEYWORDS: &[&str] = &[$($word),*];

            pub fn keyword(text: &str) -> Option<Kind> {
                match text {
                    $($word => Some(Kind::$keyword),)*
                    _ => None,
                }
            }

            pub fn symbol(text: &str) -> Option<Kind> {
                match text {
                    $($spelling => Some(Kind::$symbol),)*
                    _ => None,
                }
            }

            pub fn is_keyword(self) -> bool {
                matches!(self, $(Kind::$keyword)|*)
            }

            /// Empty unless this is a keyword or a symbol.
            pub fn spelling(self) -> &'static str {
                match self {
                    $(Kind::$keyword => $word,)*
                    $(Kind::$symbol => $spelling,)*
                    _ => "",
                }
            }
        }
    };
}

kinds! {
    keywords {
        Abstract "abstract", Assert "assert", Boolean "boolean", Break "break", Byte "byte", Case "case",
        Catch "catch", Char "char", Class "class", Const "const", Continue "continue", Default "default", Do "do",
        Double "double", Else "else", Enum "enum", Extends "extends", False "false", Final "final", Finally "finally",
        Float "float", For "for", Goto "goto", If "if", Implements "implements", Import "import",
        Instanceof "instanceof", Int "int", Interface "interface", Long "long", Native "native", New "new",
        Null "null", Package "package", Private "private", Protected "protected", Public "public", Return "return",
        Short "short", Static "static", Strictfp "strictfp", Super "super", Switch "switch",
        Synchronized "synchronized", This "this", Throw "throw", Throws "throws", Transient "transient", True "true",
        Try "try", Void "void", Volatile "volatile", While "while",
    }
    symbols {
        OpenParen "(", CloseParen ")", OpenBrace "{", CloseBrace "}", OpenBracket "[", CloseBracket "]",
        Semicolon ";", Comma ",", Dot ".", Ellipsis "...", At "@", ColonColon "::", Colon ":", Question "?",
        Arrow "->", Bang "!", Tilde "~", PlusPlus "++", MinusMinus "--", Plus "+", Minus "-", Star "*", Slash "/",
        Percent "%", Ampersand "&", Bar "|", Caret "^", AndAnd "&&", OrOr "||", Equal "==", NotEqual "!=", Less "<",
        LessEqual "<=", Greater ">", GreaterEqual ">=", ShiftLeft "<<", ShiftRight ">>", UnsignedShift ">>>",
        Assign "=", PlusAssign "+=", MinusAssign "-=", StarAssign "*=", SlashAssign "/=", PercentAssign "%=",
        AmpersandAssign "&=", BarAssign "|=", CaretAssign "^=", ShiftLeftAssign "<<=", ShiftRightAssign ">>=",
        UnsignedShiftAssign ">>>=",
    }
}

impl Kind {
    pub fn primitive(self) -> Option<Primitive> {
        Some(match self {
            Kind::Boolean => Primitive::Boolean,
            Kind::Byte => Primitive::Byte,
            Kind::Short => Primitive::Short,
            Kind::Char => Primitive::Char,
            Kind::Int => Primitive::Int,
            Kind::Long => Primitive::Long,
            Kind::Float => Primitive::Float,
            Kind::Double => Primitive::Double,
            _ => return None,
        })
    }

    pub fn is_opener(self) -> bool {
        matches!(self, Kind::OpenParen | Kind::OpenBracket | Kind::OpenBrace)
    }

    pub fn is_closer(self) -> bool {
        matches!(self, Kind::CloseParen | Kind::CloseBracket | Kind::CloseBrace)
    }

    /// An operator that begins with `>` is lexed as one token for each character, each of the kind that the rest
    /// spells: `>>=` is `ShiftRightAssign`, `GreaterEqual`, `Assign`. So `List<List<T>>` can take its `>` singly.
    pub fn begins_with_greater(self) -> bool {
        use Kind::*;
        matches!(self, Greater | GreaterEqual | ShiftRight | UnsignedShift | ShiftRightAssign | UnsignedShiftAssign)
    }

    /// How many tokens an operator of this kind is made of.
    pub fn width(self) -> usize {
        if self.begins_with_greater() { self.spelling().len() } else { 1 }
    }
}
