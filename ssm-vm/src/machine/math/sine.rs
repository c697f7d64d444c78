//! Sine and cosine as Java computes them on x86-64: the value and the slope at the nearest step, and a short series
//! for the rest. All is summed without loss but one product with the slope, whose rounding can decide the last bit.

use super::angle::{Angle, STEPS_PER_TURN, Slope, cosine_at, sine_at};
use super::wide::Wide;

static VALUES_AND_SLOPES: [(Wide, Slope); STEPS_PER_TURN] = {
    let mut table = [(Wide::ZERO, Slope::FLAT); STEPS_PER_TURN];
    let mut steps = 0;
    while steps < STEPS_PER_TURN {
        table[steps] = (sine_at(steps), Slope::new(cosine_at(steps)));
        steps += 1;
    }
    table
};

pub(super) fn sin(x: f64) -> f64 {
    Angle::new(x).map_or_else(|| libm::sin(x), sine)
}

pub(super) fn cos(x: f64) -> f64 {
    Angle::new(x).map_or_else(|| libm::cos(x), |angle| sine(angle.a_quarter_turn_on()))
}

fn sine(Angle { steps, rest, correction }: Angle) -> f64 {
    let (value, slope) = VALUES_AND_SLOPES[steps];
    let square = rest * rest;
    let series = |[a, b, c, d]: [f64; 4]| (a + b * square) + square * square * (c + d * square);
    let odd_terms = slope.whole() * rest * square * series([-1.0 / 6.0, 1.0 / 120.0, -1.0 / 5040.0, 1.0 / 362_880.0]);
    let even_terms = value.high * square * series([-0.5, 1.0 / 24.0, -1.0 / 720.0, 1.0 / 40_320.0]);
    let rough = Wide::sum(value.high, slope.exact * rest);
    let linear = Wide::sum(rough.high, slope.rest * rest);
    let corrections = value.low + correction * (slope.whole() - value.high * rest);
    linear.high + (odd_terms + corrections + rough.low + linear.low + even_terms)
}
