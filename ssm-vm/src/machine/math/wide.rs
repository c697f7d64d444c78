//! Arithmetic on the unevaluated sum of two doubles, which carries about 100 bits.
//!
//! It uses only the basic operations, which round alike on every host, and is `const` so that tables can be computed
//! rather than written out. Magnitudes must stay between about 1e-290 and 1e290.

/// `high + low`, where `high` is the nearest double to the sum.
#[derive(Clone, Copy)]
pub(super) struct Wide {
    pub high: f64,
    pub low: f64,
}

impl Wide {
    pub const ZERO: Self = Self::of(0.0);
    pub const ONE: Self = Self::of(1.0);

    pub const fn of(value: f64) -> Self {
        Self { high: value, low: 0.0 }
    }

    /// The exact sum, by Knuth's method.
    pub const fn sum(a: f64, b: f64) -> Self {
        let high = a + b;
        let part_of_b = high - a;
        Self { high, low: (a - (high - part_of_b)) + (b - part_of_b) }
    }

    /// The exact product, by Dekker's method.
    pub const fn product(a: f64, b: f64) -> Self {
        let high = a * b;
        let ((a_high, a_low), (b_high, b_low)) = (halves(a), halves(b));
        Self { high, low: a_high * b_high - high + a_high * b_low + a_low * b_high + a_low * b_low }
    }

    pub const fn plus(self, other: Self) -> Self {
        let leading = Self::sum(self.high, other.high);
        Self::sum(leading.high, leading.low + self.low + other.low)
    }

    pub const fn times(self, other: Self) -> Self {
        let leading = Self::product(self.high, other.high);
        Self::sum(leading.high, leading.low + self.high * other.low + self.low * other.high)
    }

    pub const fn over(self, divisor: Self) -> Self {
        let quotient = self.high / divisor.high;
        let rest = self.plus(divisor.times(Self::of(-quotient)));
        Self::sum(quotient, rest.high / divisor.high)
    }

    /// Multiplies by a power of two or its negation, which is exact.
    pub const fn scaled(self, factor: f64) -> Self {
        Self { high: self.high * factor, low: self.low * factor }
    }

    /// The leading `bits` bits of a positive number, which a whole number of the remaining bits multiplies exactly.
    pub const fn leading(self, bits: u32) -> f64 {
        let dropped = f64::MANTISSA_DIGITS - bits;
        let below = if self.low < 0.0 { self.high.next_down() } else { self.high };
        f64::from_bits(below.to_bits() >> dropped << dropped)
    }

    /// The double nearest to what is left without `part`.
    pub const fn without(self, part: f64) -> f64 {
        self.plus(Self::of(-part)).high
    }
}

/// Two parts of at most 26 bits, so that their products are exact.
const fn halves(value: f64) -> (f64, f64) {
    let spread = value * ((1 << 27) + 1) as f64;
    let high = spread - (spread - value);
    (high, value - high)
}
