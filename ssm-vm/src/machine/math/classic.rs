//! The functions that Java computes by fdlibm's formulas, where `libm` has since chosen others that round differently.
//! Special and extreme arguments are left to `libm`.

use std::f64::consts::LN_2;

/// From here on, `exp(-x)` no longer shows beside `exp(x)`.
const ONE_SIDED: f64 = 22.0;

pub(super) fn sinh(x: f64) -> f64 {
    let grown = libm::expm1(x.abs());
    let doubled = match x.abs() {
        ..1.0 => 2.0 * grown - grown * grown / (grown + 1.0),
        ..ONE_SIDED => grown + grown / (grown + 1.0),
        _ => return half_exp(x.abs()).copysign(x),
    };
    (0.5 * doubled).copysign(x)
}

pub(super) fn cosh(x: f64) -> f64 {
    if x.abs() < LN_2 / 2.0 {
        let grown = libm::expm1(x.abs());
        1.0 + grown * grown / (2.0 * (1.0 + grown))
    } else if x.abs() < ONE_SIDED {
        let power = libm::exp(x.abs());
        0.5 * power + 0.5 / power
    } else {
        half_exp(x.abs())
    }
}

/// Half of `exp(x)`, also where the whole would overflow.
fn half_exp(x: f64) -> f64 {
    let power = libm::exp(x);
    if power.is_finite() { 0.5 * power } else { 0.5 * libm::exp(x / 2.0) * libm::exp(x / 2.0) }
}

pub(super) fn tanh(x: f64) -> f64 {
    let magnitude = if x.abs() >= 1.0 {
        1.0 - 2.0 / (libm::expm1(2.0 * x.abs()) + 2.0)
    } else {
        let shrunk = libm::expm1(-2.0 * x.abs());
        -shrunk / (shrunk + 2.0)
    };
    magnitude.copysign(x)
}

/// A guess from dividing the exponent by three, a rational correction, and one step of Halley's method.
pub(super) fn cbrt(x: f64) -> f64 {
    const EXPONENT_BIAS: u64 = 715_094_163;
    if !x.is_normal() {
        return libm::cbrt(x);
    }
    let cube = x.abs();
    let guess = f64::from_bits(((cube.to_bits() >> 32) / 3 + EXPONENT_BIAS) << 32);
    let ratio = 19.0 / 35.0 + guess * guess / cube * guess;
    let better = guess * (5.0 / 14.0 + 45.0 / 28.0 / (ratio + 99.0 / 70.0 - 864.0 / 1225.0 / ratio));
    let root = f64::from_bits(upper_half(better).to_bits() + (1 << 32));
    let quotient = cube / (root * root);
    (root + root * ((quotient - root) / (2.0 * root + quotient))).copysign(x)
}

/// The sum of squares is split so that its largest product is exact.
pub(super) fn hypot(x: f64, y: f64) -> f64 {
    if ![x, y].iter().all(|side| (1e-150..1e150).contains(&side.abs())) {
        return libm::hypot(x, y);
    }
    let (long, short) = (x.abs().max(y.abs()), x.abs().min(y.abs()));
    let gap = long - short;
    let (long_high, short_high) = (upper_half(long), upper_half(short));
    let square = if gap > short {
        long_high * long_high + (short * short + (long - long_high) * (long + long_high))
    } else {
        let cross = long_high * (short - short_high) + (long - long_high) * short;
        2.0 * long_high * short_high + (gap * gap + 2.0 * cross)
    };
    square.sqrt()
}

fn upper_half(x: f64) -> f64 {
    f64::from_bits(x.to_bits() >> 32 << 32)
}
