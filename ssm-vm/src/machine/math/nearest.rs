//! The functions for which Java has its own, almost always correctly rounded, code on x86-64.
//!
//! `libm` is a last bit off on several arguments in a hundred, which shows in printed output. So these work with a
//! dozen spare bits and round once: a table gives the value at a nearby point, and a short series covers the rest.
//! Special and extreme arguments are left to `libm`.

use std::f64::consts::{LN_2, LOG10_E, PI};
use std::ops::Range;

use super::wide::Wide;

const ONE: Wide = Wide::of(1.0);
const WIDE_LN_2: Wide = Wide { high: LN_2, low: 2.319_046_813_846_299_6e-17 };
const WIDE_LOG10_E: Wide = Wide { high: LOG10_E, low: 1.098_319_650_216_765e-17 };
/// Three doubles whose sum is pi.
const PI_PARTS: [f64; 3] = [PI, 1.224_646_799_147_353_2e-16, -2.994_769_809_718_339_7e-33];

const ORDINARY_MAGNITUDES: Range<f64> = 1e-280..1e280;
const ORDINARY_LOGARITHMS: Range<f64> = -640.0..640.0;
const ORDINARY_ANGLES: Range<f64> = 1e-100..1e12;

/// Table entries per doubling, and per half turn.
const STEPS: usize = 64;
const SERIES_TERMS: usize = 36;

/// `2^(index / STEPS)`.
static POWERS_OF_TWO: [Wide; STEPS] = {
    let mut table = [ONE; STEPS];
    let mut index = 0;
    while index < STEPS {
        table[index] = series(WIDE_LN_2.times(Wide::of(index as f64 / STEPS as f64)), [1.0; 4]);
        index += 1;
    }
    table
};

/// `sin(pi * index / STEPS)`, for a whole turn.
static SINES: [Wide; 2 * STEPS] = {
    let mut table = [Wide::of(0.0); 2 * STEPS];
    let mut index = 1;
    while index < STEPS {
        let angle = Wide { high: PI_PARTS[0], low: PI_PARTS[1] }.times(Wide::of(index as f64 / STEPS as f64));
        table[index] = series(angle, [0.0, 1.0, 0.0, -1.0]);
        table[index + STEPS] = table[index].scaled(-1.0);
        index += 1;
    }
    table
};

/// The Taylor series of a function whose derivatives at zero repeat after four.
const fn series(x: Wide, derivatives: [f64; 4]) -> Wide {
    let (mut sum, mut term, mut order) = (Wide::of(0.0), ONE, 0);
    while order < SERIES_TERMS {
        sum = sum.plus(term.scaled(derivatives[order % 4]));
        order += 1;
        term = term.times(x).over(Wide::of(order as f64));
    }
    sum
}

pub(super) fn exp(x: f64) -> f64 {
    if ORDINARY_LOGARITHMS.contains(&x) { wide_exp(Wide::of(x)).high } else { libm::exp(x) }
}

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

pub(super) fn sin(x: f64) -> f64 {
    Angle::new(x).map_or_else(|| libm::sin(x), |angle| angle.sine().high)
}

pub(super) fn cos(x: f64) -> f64 {
    Angle::new(x).map_or_else(|| libm::cos(x), |angle| angle.cosine().high)
}

pub(super) fn tan(x: f64) -> f64 {
    Angle::new(x).map_or_else(|| libm::tan(x), |angle| angle.sine().over(angle.cosine()).high)
}

fn whole_power(base: f64, exponent: u32) -> Wide {
    match exponent {
        0 => ONE,
        1 => Wide::of(base),
        _ => {
            let root = whole_power(base, exponent / 2);
            if exponent % 2 == 1 { root.times(root).times(Wide::of(base)) } else { root.times(root) }
        }
    }
}

fn wide_exp(x: Wide) -> Wide {
    let steps = (x.high * (STEPS as f64 / LN_2)).round_ties_even();
    let rest = x.plus(WIDE_LN_2.times(Wide::of(-steps / STEPS as f64)));
    let r = rest.high;
    let tail = r * r * r * polynomial(r, [1.0 / 6.0, 1.0 / 24.0, 1.0 / 120.0, 1.0 / 720.0, 1.0 / 5040.0]);
    let of_rest = ONE.plus(rest.plus(rest.times(rest).scaled(0.5).plus(Wide::of(tail))));
    let (doublings, index) = ((steps as i32).div_euclid(STEPS as i32), (steps as i32).rem_euclid(STEPS as i32));
    POWERS_OF_TWO[index as usize].times(of_rest).scaled(libm::scalbn(1.0, doublings))
}

/// One step of Newton's method from `libm`'s answer.
fn wide_log(x: f64) -> Wide {
    let guess = libm::log(x);
    Wide::of(guess).plus(wide_exp(Wide::of(-guess)).times(Wide::of(x)).plus(Wide::of(-1.0)))
}

/// The coefficients are given from the constant upwards.
fn polynomial<const N: usize>(x: f64, coefficients: [f64; N]) -> f64 {
    coefficients.iter().rfold(0.0, |sum, coefficient| sum * x + coefficient)
}

/// An angle as a number of table steps, with the sine and cosine of what is left.
struct Angle {
    steps: usize,
    sine_of_rest: Wide,
    cosine_of_rest: Wide,
}

impl Angle {
    fn new(x: f64) -> Option<Self> {
        if !ORDINARY_ANGLES.contains(&x.abs()) {
            return None;
        }
        let steps = (x * (STEPS as f64 / PI)).round_ties_even();
        let half_turns = steps / STEPS as f64;
        let rest = PI_PARTS.iter().fold(Wide::of(x), |rest, &part| rest.plus(Wide::product(-half_turns, part)));
        let square = rest.times(rest);
        let s = square.high;
        let sine_tail = rest.high * s * polynomial(s, [-1.0 / 6.0, 1.0 / 120.0, -1.0 / 5040.0, 1.0 / 362_880.0]);
        let cosine_tail = s * s * polynomial(s, [1.0 / 24.0, -1.0 / 720.0, 1.0 / 40_320.0]);
        Some(Self {
            steps: (steps as i64).rem_euclid(SINES.len() as i64) as usize,
            sine_of_rest: rest.plus(Wide::of(sine_tail)),
            cosine_of_rest: ONE.plus(square.scaled(-0.5).plus(Wide::of(cosine_tail))),
        })
    }

    fn sine(&self) -> Wide {
        self.sine_after(0)
    }

    fn cosine(&self) -> Wide {
        self.sine_after(1)
    }

    fn sine_after(&self, quarter_turns: usize) -> Wide {
        let tabulated = |quarter_turns: usize| SINES[(self.steps + quarter_turns * STEPS / 2) % SINES.len()];
        tabulated(quarter_turns).times(self.cosine_of_rest).plus(tabulated(quarter_turns + 1).times(self.sine_of_rest))
    }
}
