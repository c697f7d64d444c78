//! The exponential: a tabulated power of two, times a short series for the rest.

use std::f64::consts::LN_2;
use std::ops::Range;

use super::series::{self, polynomial};
use super::wide::Wide;

/// What `wide_exp` can take.
pub(super) const ORDINARY_LOGARITHMS: Range<f64> = -640.0..640.0;
/// Other arguments are left to `libm`.
const NORMAL_LOGARITHMS: Range<f64> = -708.39..709.78;

const STEPS_PER_DOUBLING: usize = 64;
const STEP: Wide = Wide { high: LN_2, low: 2.319_046_813_846_299_6e-17 }.scaled(1.0 / STEPS_PER_DOUBLING as f64);
/// Short enough to be multiplied exactly by a count of steps.
const SHORT_STEP: f64 = STEP.leading(37);

/// A best fit for `(exp(x) - 1 - x) / x^2` within a step of zero.
const FIT: [f64; 5] = [
    0.499_999_999_999_999_9,
    0.166_666_666_665_233_47,
    0.041_666_666_669_524_49,
    0.008_333_368_243_348_653,
    0.001_388_874_731_341_548,
];

/// `exp(index * STEP)`.
static POWERS: [Wide; STEPS_PER_DOUBLING] = {
    let mut table = [Wide::ONE; STEPS_PER_DOUBLING];
    let mut index = 0;
    while index < STEPS_PER_DOUBLING {
        table[index] = series::exponential(STEP.times(Wide::of(index as f64)));
        index += 1;
    }
    table
};

/// As Java computes it on x86-64, in plain doubles.
pub(super) fn exp(x: f64) -> f64 {
    if !NORMAL_LOGARITHMS.contains(&x) {
        return libm::exp(x);
    }
    let (steps, power, doublings) = nearest_step(x);
    let rest = x - steps * SHORT_STEP - steps * STEP.without(SHORT_STEP);
    let short_power = power.leading(f64::MANTISSA_DIGITS);
    let (square, cube) = (rest * rest, rest * (rest * rest));
    let [second, third, fourth, fifth, sixth] = FIT;
    let growth = (rest + power.without(short_power) / short_power)
        + cube * square * (fifth + sixth * rest)
        + cube * (third + fourth * rest)
        + square * second;
    libm::scalbn(short_power + short_power * growth, doublings)
}

/// With a dozen spare bits.
pub(super) fn wide_exp(x: Wide) -> Wide {
    let (steps, power, doublings) = nearest_step(x.high);
    let rest = x.plus(STEP.times(Wide::of(-steps)));
    let r = rest.high;
    let tail = r * r * r * polynomial(r, [1.0 / 6.0, 1.0 / 24.0, 1.0 / 120.0, 1.0 / 720.0, 1.0 / 5040.0]);
    let of_rest = Wide::ONE.plus(rest.plus(rest.times(rest).scaled(0.5).plus(Wide::of(tail))));
    power.times(of_rest).scaled(libm::scalbn(1.0, doublings))
}

/// The count of steps, and its exponential as a table entry and a count of doublings.
fn nearest_step(x: f64) -> (f64, Wide, i32) {
    let steps = (x * (STEPS_PER_DOUBLING as f64 / LN_2)).round_ties_even();
    let (count, per_doubling) = (steps as i32, STEPS_PER_DOUBLING as i32);
    (steps, POWERS[count.rem_euclid(per_doubling) as usize], count.div_euclid(per_doubling))
}
