//! Floating-point values as text, exactly as Java 17 prints them.
//!
//! Java 17 does not always print the shortest decimal that reads back as the value, so Rust's own formatting will not
//! do. It uses the free-format method of Steele and White: digits are produced until those left out amount to less than
//! a margin, half the gap to the next value. It departs from the ideal in ways that show in output:
//!
//! - a whole number below 2^63 is printed with nearly all its digits (`2.82879384806159008E17`);
//! - at a power of two the margin is halved on both sides (2^-44 is `5.6843418860808015E-14`);
//! - scientific notation gets a second digit even where one would do (`4.9E-324`);
//! - a decimal exactly halfway between two values is not always used (`1.9999999999999998E23`);
//! - where the numbers involved fit a machine word, the margin is exclusive and may overflow.

use std::cmp::Ordering;

/// What Java 17's `Double.toString` returns.
pub fn double_to_string(value: f64) -> String {
    to_string(value, f64::MANTISSA_DIGITS, f64::MIN_EXP - 1)
}

/// What Java 17's `Float.toString` returns.
pub fn float_to_string(value: f32) -> String {
    to_string(f64::from(value), f32::MANTISSA_DIGITS, f32::MIN_EXP - 1)
}

fn to_string(value: f64, precision: u32, least_normal_exponent: i32) -> String {
    if value.is_nan() {
        return "NaN".to_owned();
    }
    let magnitude = if value.is_infinite() {
        "Infinity".to_owned()
    } else if value == 0.0 {
        "0.0".to_owned()
    } else {
        let binary = Binary::new(value, precision, least_normal_exponent);
        binary.whole_number().unwrap_or_else(|| binary.free_format()).lay_out()
    };
    if value.is_sign_negative() { format!("-{magnitude}") } else { magnitude }
}

/// A positive value, `odd * 2^scale`, whose neighbours lie `2^gap_scale` away.
struct Binary {
    odd: u64,
    scale: i32,
    gap_scale: i32,
}

impl Binary {
    fn new(value: f64, precision: u32, least_normal_exponent: i32) -> Self {
        let field = (value.to_bits() >> 52 & 0x7ff) as i32;
        let significand = value.to_bits() & ((1 << 52) - 1) | u64::from(field != 0) << 52;
        let scale = field.max(1) - 1075;
        let exponent = scale + significand.ilog2() as i32;
        let zeros = significand.trailing_zeros();
        let gap_scale = exponent.max(least_normal_exponent) + 1 - precision as i32;
        Self { odd: significand >> zeros, scale: scale + zeros as i32, gap_scale }
    }

    /// The position of the highest bit.
    fn exponent(&self) -> i32 {
        self.scale + self.odd.ilog2() as i32
    }

    /// A whole number that fits a `long` only loses the digits worth less than a quarter of the gap.
    fn whole_number(&self) -> Option<Decimal> {
        if self.scale < 0 || self.exponent() > 62 {
            return None;
        }
        let dropped = (1u64 << (self.gap_scale - 2).max(0)).ilog10();
        let unit = 10u64.pow(dropped);
        let kept = ((self.odd << self.scale) + unit / 2) / unit;
        let digits = kept.to_string().trim_end_matches('0').bytes().map(|digit| digit - b'0').collect();
        Some(Decimal { digits, exponent: (kept.ilog10() + dropped) as i32 })
    }

    /// The decimal exponent or one more, from the tangent to the logarithm at 1.5.
    fn estimate_decimal_exponent(&self) -> i32 {
        let fraction = self.odd as f64 / (1u64 << self.odd.ilog2()) as f64;
        let of_fraction = 1.5f64.log10() + (fraction - 1.5) * std::f64::consts::LOG10_E / 1.5;
        (of_fraction + f64::from(self.exponent()) * std::f64::consts::LOG10_2).floor() as i32
    }

    fn free_format(&self) -> Decimal {
        let exponent = self.estimate_decimal_exponent();
        let margin_scale = self.gap_scale - if self.odd == 1 { 2 } else { 1 };
        let least_scale = self.scale.min(margin_scale).min(exponent);
        let scaled = |factor, scale: i32, fives: i32| Natural::new(factor, scale - least_scale, fives.max(0));
        let rest = scaled(self.odd, self.scale, -exponent);
        let margin = scaled(1, margin_scale, -exponent);
        let unit = scaled(1, exponent, exponent);

        // The width is judged from the factors, so it can be a bit more than the product needs.
        let width_of_fives = |count: i32| if count > 0 { Natural::new(1, 0, count).width() } else { 0 };
        let rest_width = self.exponent() + 1 - least_scale + width_of_fives(-exponent);
        let unit_width = exponent + 1 - least_scale + width_of_fives(exponent.max(0) + 1);
        let word_width = [32, 64].into_iter().find(|&width| rest_width.max(unit_width) < width);
        Division { rest, margin, unit, word_width }.into_decimal(exponent)
    }
}

/// The long division of `rest` by `unit`, which may stop once it is within `margin` of the truth.
struct Division {
    rest: Natural,
    margin: Natural,
    unit: Natural,
    /// The width of the signed word in which Java does this division, if it fits one.
    word_width: Option<i32>,
}

impl Division {
    fn into_decimal(mut self, exponent: i32) -> Decimal {
        let ten_units = self.unit.clone().times(10);
        let mut decimal = Decimal { digits: vec![self.next_digit()], exponent };
        let (mut may_truncate, mut may_round_up) = self.ways_to_stop(&ten_units);
        if decimal.digits == [0] && !may_round_up {
            decimal = Decimal { digits: Vec::new(), exponent: exponent - 1 };
        }
        let mut needs_digit = !(-3..8).contains(&decimal.exponent);
        while needs_digit || !(may_truncate || may_round_up) {
            decimal.digits.push(self.next_digit());
            (may_truncate, may_round_up) = self.ways_to_stop(&ten_units);
            needs_digit = false;
        }
        let is_nearer_above = match self.rest.times(2).compare(&ten_units) {
            Ordering::Equal => decimal.digits.last().is_some_and(|digit| digit % 2 == 1),
            order => order.is_gt(),
        };
        if may_round_up && (is_nearer_above || !may_truncate) {
            decimal.round_up();
        }
        decimal
    }

    fn next_digit(&mut self) -> u8 {
        let mut digit = 0;
        while self.rest.compare(&self.unit).is_ge() {
            self.rest.subtract(&self.unit);
            digit += 1;
        }
        self.rest = std::mem::take(&mut self.rest).times(10);
        self.margin = std::mem::take(&mut self.margin).times(10);
        digit
    }

    /// Whether the digits so far are near enough as they stand, and whether they are with the last one raised.
    fn ways_to_stop(&self, ten_units: &Natural) -> (bool, bool) {
        let Some(width) = self.word_width else {
            return (self.rest.compare(&self.margin).is_lt(), self.rest.plus(&self.margin).compare(ten_units).is_ge());
        };
        let wrap = |number: i64| number << (64 - width) >> (64 - width);
        let (rest, margin) = (self.rest.low_word(), wrap(self.margin.low_word()));
        if margin <= 0 { (true, true) } else { (rest < margin, wrap(rest.wrapping_add(margin)) > ten_units.low_word()) }
    }
}

/// The value `d.ddd * 10^exponent`.
struct Decimal {
    digits: Vec<u8>,
    exponent: i32,
}

impl Decimal {
    fn round_up(&mut self) {
        for digit in self.digits.iter_mut().rev() {
            *digit = (*digit + 1) % 10;
            if *digit != 0 {
                return;
            }
        }
        self.digits[0] = 1;
        self.exponent += 1;
    }

    fn lay_out(&self) -> String {
        let digits: String = self.digits.iter().map(|digit| char::from(b'0' + digit)).collect();
        let with_point_after = |count: usize| {
            let padded = format!("{digits:0<width$}", width = count + 1);
            format!("{}.{}", &padded[..count], &padded[count..])
        };
        match self.exponent {
            0..=6 => with_point_after(self.exponent as usize + 1),
            -3..=-1 => format!("0.{}{digits}", "0".repeat((-self.exponent - 1) as usize)),
            exponent => format!("{}E{exponent}", with_point_after(1)),
        }
    }
}

/// A natural number of any size: its limbs, least first, without zeros at the top.
#[derive(Clone, Default)]
struct Natural(Vec<u64>);

impl Natural {
    /// `factor * 2^twos * 5^fives`.
    fn new(factor: u64, twos: i32, fives: i32) -> Self {
        const FIVES_PER_LIMB: i32 = 27;
        let mut limbs = vec![0; twos as usize / 64];
        limbs.push(factor);
        let start = Self(limbs).times(1 << (twos % 64)).times(5u64.pow((fives % FIVES_PER_LIMB) as u32));
        (0..fives / FIVES_PER_LIMB).fold(start, |product, _| product.times(5u64.pow(FIVES_PER_LIMB as u32)))
    }

    fn width(&self) -> i32 {
        self.0.last().map_or(0, |top| self.0.len() as i32 * 64 - top.leading_zeros() as i32)
    }

    fn limb(&self, index: usize) -> u64 {
        self.0.get(index).copied().unwrap_or(0)
    }

    fn low_word(&self) -> i64 {
        self.limb(0) as i64
    }

    fn compare(&self, other: &Self) -> Ordering {
        self.0.len().cmp(&other.0.len()).then_with(|| self.0.iter().rev().cmp(other.0.iter().rev()))
    }

    fn times(self, factor: u64) -> Self {
        self.map_with_carry(|_, limb| u128::from(limb) * u128::from(factor))
    }

    fn plus(&self, other: &Self) -> Self {
        let (longer, shorter) = if self.0.len() < other.0.len() { (other, self) } else { (self, other) };
        longer.clone().map_with_carry(|index, limb| u128::from(limb) + u128::from(shorter.limb(index)))
    }

    fn map_with_carry(mut self, map: impl Fn(usize, u64) -> u128) -> Self {
        let mut carry = 0;
        for (index, limb) in self.0.iter_mut().enumerate() {
            let wide = map(index, *limb) + carry;
            (*limb, carry) = (wide as u64, wide >> 64);
        }
        if carry != 0 {
            self.0.push(carry as u64);
        }
        self
    }

    fn subtract(&mut self, smaller: &Self) {
        let mut borrow = false;
        for (index, limb) in self.0.iter_mut().enumerate() {
            (*limb, borrow) = limb.borrowing_sub(smaller.limb(index), borrow);
        }
        while self.0.last() == Some(&0) {
            self.0.pop();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn doubles_print_as_in_java_17() {
        let cases = [
            (-0.0, "-0.0"),
            (f64::NAN, "NaN"),
            (f64::NEG_INFINITY, "-Infinity"),
            (100.0, "100.0"),
            (0.1 + 0.2, "0.30000000000000004"),
            (0.001, "0.001"),
            (0.0001, "1.0E-4"),
            (9_999_999.5, "9999999.5"),
            (1e7, "1.0E7"),
            (2e23, "1.9999999999999998E23"),
            (2.82879384806159e17, "2.82879384806159008E17"),
            (2f64.powi(-44), "5.6843418860808015E-14"),
            (f64::from_bits(1), "4.9E-324"),
            (f64::MAX, "1.7976931348623157E308"),
        ];
        for (value, text) in cases {
            assert_eq!(double_to_string(value), text);
        }
    }

    #[test]
    fn floats_print_as_in_java_17() {
        let cases = [
            (0.1, "0.1"),
            (2_147_483_648.0, "2.14748365E9"),
            (f32::from_bits(1), "1.4E-45"),
            (f32::MIN_POSITIVE, "1.17549435E-38"),
            (f32::MAX, "3.4028235E38"),
        ];
        for (value, text) in cases {
            assert_eq!(float_to_string(value), text);
        }
    }

    #[test]
    fn the_text_reads_back_as_the_value() {
        let seeded_bits = std::iter::successors(Some(1u64), |bits| Some(bits.wrapping_mul(0x5851_f42d_4c95_7f2d) ^ 12));
        for value in seeded_bits.map(f64::from_bits).filter(|value| value.is_finite()).take(5000) {
            assert_eq!(double_to_string(value).parse(), Ok(value));
        }
    }
}
