//! The sine and the cosine.

use std::f64::consts::FRAC_PI_2;
use std::ops::Range;

use super::{high_word, polynomial};

/// Three doubles whose sum is pi / 2.
const QUARTER_TURN: [f64; 3] = [FRAC_PI_2, 6.123_233_995_736_766e-17, -1.497_384_904_859_169_8e-33];
/// Other angles are left to `libm`.
const ORDINARY_ANGLES: Range<f64> = 1e-100..1e12;

/// Best fits, in the square of the argument, for the series of the sine and the cosine after their first terms.
const SINE_CUBIC: f64 = -0.166_666_666_666_666_32;
const SINE_FIT: [f64; 5] = [
    0.008_333_333_333_322_49,
    -0.000_198_412_698_298_579_5,
    2.755_731_370_707_006_8e-6,
    -2.505_076_025_340_686_3e-8,
    1.589_690_995_211_55e-10,
];
const COSINE_FIT: [f64; 6] = [
    0.041_666_666_666_666_6,
    -0.001_388_888_888_887_411,
    2.480_158_728_947_673e-5,
    -2.755_731_435_139_066_3e-7,
    2.087_572_321_298_175e-9,
    -1.135_964_755_778_819_5e-11,
];

pub fn sin(x: f64) -> f64 {
    if ORDINARY_ANGLES.contains(&x.abs()) { sine_after(0, x) } else { libm::sin(x) }
}

pub fn cos(x: f64) -> f64 {
    if ORDINARY_ANGLES.contains(&x.abs()) { sine_after(1, x) } else { libm::cos(x) }
}

/// The sine of `x` plus so many quarter turns.
fn sine_after(quarter_turns: i64, x: f64) -> f64 {
    let whole = (x / FRAC_PI_2).round();
    let (rest, correction) = without_quarter_turns(x, whole);
    match (whole as i64 + quarter_turns).rem_euclid(4) {
        0 => small_sine(rest, correction),
        1 => small_cosine(rest, correction),
        2 => -small_sine(rest, correction),
        _ => -small_cosine(rest, correction),
    }
}

/// `x - count * pi / 2` to about 100 bits: the nearest double, and what that leaves out.
fn without_quarter_turns(x: f64, count: f64) -> (f64, f64) {
    QUARTER_TURN.iter().fold((x, 0.0), |(rest, correction), &part| {
        let product = -count * part;
        let product_error = libm::fma(-count, part, -product);
        let (sum, sum_error) = exact_sum(rest, product);
        exact_sum(sum, sum_error + correction + product_error)
    })
}

/// The rounded sum, and its rounding error.
fn exact_sum(a: f64, b: f64) -> (f64, f64) {
    let sum = a + b;
    let part_of_b = sum - a;
    (sum, (a - (sum - part_of_b)) + (b - part_of_b))
}

fn small_sine(x: f64, correction: f64) -> f64 {
    let (square, cube) = (x * x, x * x * x);
    let fit = polynomial(square, SINE_FIT);
    if correction == 0.0 {
        x + cube * (SINE_CUBIC + square * fit)
    } else {
        x - (square * (0.5 * correction - cube * fit) - correction - cube * SINE_CUBIC)
    }
}

fn small_cosine(x: f64, correction: f64) -> f64 {
    let square = x * x;
    // Roughly `square / 2`, and so short that taking it from 1 is exact.
    let drop = match high_word(x.abs()) {
        ..0x3FD3_3333 => 0.0,
        word @ ..=0x3FE9_0000 => f64::from_bits(word << 32) / 4.0,
        _ => 9.0 / 32.0,
    };
    (1.0 - drop) - ((0.5 * square - drop) - (square * (square * polynomial(square, COSINE_FIT)) - x * correction))
}
