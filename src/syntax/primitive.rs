//! The primitive types, with their widening and promotion.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Primitive {
    Boolean,
    Byte,
    Short,
    Char,
    Int,
    Long,
    Float,
    Double,
}

const KEYWORDS: [(Primitive, &str); 8] = [
    (Primitive::Boolean, "boolean"),
    (Primitive::Byte, "byte"),
    (Primitive::Short, "short"),
    (Primitive::Char, "char"),
    (Primitive::Int, "int"),
    (Primitive::Long, "long"),
    (Primitive::Float, "float"),
    (Primitive::Double, "double"),
];

impl Primitive {
    pub fn named(keyword: &str) -> Option<Primitive> {
        KEYWORDS.iter().find(|(_, listed)| *listed == keyword).map(|&(primitive, _)| primitive)
    }

    pub fn keyword(self) -> &'static str {
        KEYWORDS[self as usize].1
    }

    pub fn is_numeric(self) -> bool {
        self != Primitive::Boolean
    }

    pub fn is_integral(self) -> bool {
        self.widens_to(Primitive::Long)
    }

    /// Whether a value converts without a cast (JLS 5.1.2); true of the type itself.
    pub fn widens_to(self, target: Primitive) -> bool {
        match (self, target) {
            _ if self == target => true,
            (Primitive::Boolean, _) | (_, Primitive::Char) => false,
            _ => (self as u8) < target as u8,
        }
    }

    /// The type in which an operator works on two numbers (JLS 5.6).
    pub fn promoted_with(self, other: Primitive) -> Primitive {
        [Primitive::Double, Primitive::Float, Primitive::Long]
            .into_iter()
            .find(|&wide| self == wide || other == wide)
            .unwrap_or(Primitive::Int)
    }

    pub fn promoted(self) -> Primitive {
        self.promoted_with(Primitive::Int)
    }
}
