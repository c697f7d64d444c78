//! Logarithms and powers, for which Java on x86-64 all but always gives the nearest double.
//!
//! `libm` is a last bit off on several arguments in a hundred, which shows in printed output. So these work with a
//! dozen spare bits and round once. Special and extreme arguments are left to `libm`.

use std::f64::consts::LOG10_E;
use std::ops::Range;

use super::exponential::{ORDINARY_LOGARITHMS, wide_exp};
use super::wide::Wide;

const WIDE_LOG10_E: Wide = Wide { high: LOG10_E, low: 1.098_319_650_216_765e-17 };
const ORDINARY_MAGNITUDES: Range<f64> = 1e-280..1e280;

pub(super) fn log(x: f64) -> f64 {
    if ORDINARY_MAGNITUDES.contains(&x) { wide_log(x).high } else { libm::log(x) }
}

pub(super) fn log10(x: f64) -> f64 {
    if ORDINARY_MAGNITUDES.contains(&x) { wide_log(x).times(WIDE_LOG10_E).high } else { libm::log10(x) }
}

pub(super) fn pow(base: f64, exponent: f64) -> f64 {
    let is_whole = exponent == f64::from(exponent as i32);
    if exponent == 2.0 {
        return base * base;
    }
    if is_whole && (0.0..=32.0).contains(&exponent) && (1e-8..1e8).contains(&base.abs()) {
        return whole_power(base, exponent as u32).high;
    }
    if ORDINARY_MAGNITUDES.contains(&base.abs()) && (base > 0.0 || is_whole) {
        let logarithm = wide_log(base.abs()).times(Wide::of(exponent));
        if ORDINARY_LOGARITHMS.contains(&logarithm.high) {
            let sign = if base < 0.0 && exponent as i32 % 2 != 0 { -1.0 } else { 1.0 };
            return sign * wide_exp(logarithm).high;
        }
    }
    libm::pow(base, exponent)
}

fn whole_power(base: f64, exponent: u32) -> Wide {
    match exponent {
        0 => Wide::ONE,
        1 => Wide::of(base),
        _ => {
            let root = whole_power(base, exponent / 2);
            if exponent % 2 == 1 { root.times(root).times(Wide::of(base)) } else { root.times(root) }
        }
    }
}

/// One step of Newton's method from `libm`'s answer.
fn wide_log(x: f64) -> Wide {
    let guess = libm::log(x);
    Wide::of(guess).plus(wide_exp(Wide::of(-guess)).times(Wide::of(x)).plus(Wide::of(-1.0)))
}
