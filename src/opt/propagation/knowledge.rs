//! What is known of one value: its range, and for a reference its class and length.
//!
//! A reference has a range too: null is 0 and any object is above it. So a null check is a comparison like any other.
//! Of a `long`, `float` or `double` nothing is known.

use mjc_tree::{ClassId, Type};

/// The run-time library refuses to make a longer array. Indexes can therefore be added without overflow.
pub const LONGEST_ARRAY: i64 = 1 << 29;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Knowledge {
    pub range: Range,
    pub class: ClassBound,
    /// If it is an array, it has at least this many elements.
    pub shortest: i32,
}

/// Both ends are included. They are wide, so that results can be worked out before asking whether they overflow.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Range {
    pub low: i64,
    pub high: i64,
}

/// The class of a reference, if it is not null.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ClassBound {
    /// It is null.
    Nothing,
    Exactly(ClassId),
    Within(ClassId),
    Any,
}

/// Whether ranges say anything about values of this type.
pub fn has_range(ty: Type) -> bool {
    !matches!(ty, Type::Void | Type::Long | Type::Float | Type::Double)
}

impl Knowledge {
    /// Also null and false. Null has no class and no length, so in `or` it leaves those of the other value as they are.
    pub const ZERO: Knowledge =
        Knowledge { range: Range::new(0, 0), class: ClassBound::Nothing, shortest: LONGEST_ARRAY as i32 };

    pub fn within(range: Range) -> Knowledge {
        Knowledge { range, class: ClassBound::Any, shortest: 0 }
    }

    pub fn of(ty: Type) -> Knowledge {
        Knowledge::within(Range::of(ty))
    }

    pub fn object(class: ClassBound) -> Knowledge {
        Knowledge { range: Range { low: 1, ..Range::INT }, class, shortest: 0 }
    }

    /// What is known of a value that is either this or `other`.
    pub fn or(self, other: Knowledge) -> Knowledge {
        use ClassBound::*;
        let class = match (self.class, other.class) {
            (Nothing, class) | (class, Nothing) => class,
            (Exactly(one), Exactly(other)) if one == other => Exactly(one),
            (Exactly(one) | Within(one), Exactly(other) | Within(other)) if one == other => Within(one),
            _ => Any,
        };
        let range = Range::new(self.range.low.min(other.range.low), self.range.high.max(other.range.high));
        Knowledge { range, class, shortest: self.shortest.min(other.shortest) }
    }
}

impl Range {
    pub const INT: Range = Range::new(i32::MIN as i64, i32::MAX as i64);

    pub const fn new(low: i64, high: i64) -> Range {
        Range { low, high }
    }

    pub fn of(ty: Type) -> Range {
        match ty {
            Type::Boolean => Range::new(-1, 0),
            Type::Byte => Range::new(i8::MIN.into(), i8::MAX.into()),
            Type::Short => Range::new(i16::MIN.into(), i16::MAX.into()),
            Type::Char => Range::new(0, u16::MAX.into()),
            Type::Reference => Range { low: 0, ..Range::INT },
            _ => Range::INT,
        }
    }

    pub fn shifted(self, distance: i64) -> Range {
        Range::new(self.low + distance, self.high + distance)
    }

    pub fn intersection(self, other: Range) -> Range {
        Range::new(self.low.max(other.low), self.high.min(other.high))
    }

    /// Only in code that cannot run, where the tests that lead to it contradict each other.
    pub fn is_empty(self) -> bool {
        self.low > self.high
    }

    pub fn is_within(self, other: Range) -> bool {
        other.low <= self.low && self.high <= other.high
    }

    pub fn only_value(self) -> Option<i32> {
        i32::try_from(self.low).ok().filter(|_| self.low == self.high)
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_heap_has_the_same_longest_array() {
        let declaration = format!("LONGEST_ARRAY = 1 << {};", super::LONGEST_ARRAY.ilog2());
        assert!(include_str!("../../runtime/mjc/runtime/Heap.java").contains(&declaration));
    }
}
