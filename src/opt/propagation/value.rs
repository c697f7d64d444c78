//! Names for the values that a method computes.
//!
//! A value is a symbol plus a constant, so `i`, `i + 1` and `a.length - 1` need no facts of their own. In a loop, a
//! symbol stands for what its node computed in the present round.

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Symbol(pub u32);

/// The sum is exact: a value is given an offset only where that cannot overflow.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Value {
    pub symbol: Symbol,
    pub offset: i32,
}

impl Value {
    /// Also null and false.
    pub const ZERO: Value = Value::int(0);

    pub const fn int(value: i32) -> Value {
        Value { symbol: Symbol(0), offset: value }
    }

    pub fn of(symbol: Symbol) -> Value {
        Value { symbol, offset: 0 }
    }
}
