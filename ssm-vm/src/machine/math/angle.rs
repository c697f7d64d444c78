//! An angle as a whole number of table steps and a small rest, and the sines at those steps.

use std::f64::consts::PI;
use std::ops::Range;

use super::series;
use super::wide::Wide;

pub(super) const STEPS_PER_QUARTER_TURN: usize = 16;
pub(super) const STEPS_PER_HALF_TURN: usize = 2 * STEPS_PER_QUARTER_TURN;
pub(super) const STEPS_PER_TURN: usize = 4 * STEPS_PER_QUARTER_TURN;

/// Three doubles whose sum is pi.
const PI_PARTS: [f64; 3] = [PI, 1.224_646_799_147_353_2e-16, -2.994_769_809_718_339_7e-33];
pub(super) const STEP: Wide = Wide { high: PI_PARTS[0], low: PI_PARTS[1] }.scaled(1.0 / STEPS_PER_HALF_TURN as f64);

/// Three doubles whose sum is a step. The first two are short enough to be multiplied exactly.
const STEP_PARTS: [f64; 3] = {
    let first = STEP.leading(32);
    let rest = STEP.plus(Wide::of(-first));
    let second = rest.leading(32);
    [first, second, rest.without(second) + PI_PARTS[2] / STEPS_PER_HALF_TURN as f64]
};

/// Other angles are left to `libm`.
const ORDINARY_ANGLES: Range<f64> = 1e-100..1e12;
/// From here on, the count of steps is too long for `STEP_PARTS`.
const LARGE_ANGLE: f64 = 90_112.0;

/// `steps * STEP + rest + correction`, less whole turns.
#[derive(Clone, Copy)]
pub(super) struct Angle {
    pub steps: usize,
    pub rest: f64,
    pub correction: f64,
}

impl Angle {
    /// With a rest of at most half a step.
    pub fn new(x: f64) -> Option<Self> {
        if !(ORDINARY_ANGLES.start..LARGE_ANGLE).contains(&x.abs()) {
            return Self::in_strides_of(1, x);
        }
        let steps = (x * (STEPS_PER_HALF_TURN as f64 / PI)).round();
        let [first, second, third] = STEP_PARTS.map(|part| steps * part);
        let rest = x - first - second;
        Some(Self { steps: within_a_turn(steps), rest, correction: x - first - rest - second - third })
    }

    /// With a rest of at most half of `stride` steps.
    pub fn in_strides_of(stride: usize, x: f64) -> Option<Self> {
        if !ORDINARY_ANGLES.contains(&x.abs()) {
            return None;
        }
        let steps = (x / (STEP.high * stride as f64)).round() * stride as f64;
        let half_turns = steps / STEPS_PER_HALF_TURN as f64;
        let rest = PI_PARTS.iter().fold(Wide::of(x), |rest, &part| rest.plus(Wide::product(-half_turns, part)));
        Some(Self { steps: within_a_turn(steps), rest: rest.high, correction: rest.low })
    }

    /// The angle whose sine is this one's cosine.
    pub fn a_quarter_turn_on(self) -> Self {
        Self { steps: (self.steps + STEPS_PER_QUARTER_TURN) % STEPS_PER_TURN, ..self }
    }
}

fn within_a_turn(steps: f64) -> usize {
    (steps as i64).rem_euclid(STEPS_PER_TURN as i64) as usize
}

pub(super) const fn sine_at(steps: usize) -> Wide {
    let sign = if steps % STEPS_PER_TURN < STEPS_PER_HALF_TURN { 1.0 } else { -1.0 };
    let from_axis = STEPS_PER_QUARTER_TURN - (steps % STEPS_PER_HALF_TURN).abs_diff(STEPS_PER_QUARTER_TURN);
    if from_axis == STEPS_PER_QUARTER_TURN {
        return Wide::of(sign);
    }
    series::sine(STEP.times(Wide::of(from_axis as f64))).scaled(sign)
}

pub(super) const fn cosine_at(steps: usize) -> Wide {
    sine_at(steps + STEPS_PER_QUARTER_TURN)
}

/// A derivative, split so that the larger part of a product with it is exact.
#[derive(Clone, Copy)]
pub(super) struct Slope {
    /// A power of two, or zero.
    pub exact: f64,
    pub rest: f64,
}

impl Slope {
    pub const FLAT: Self = Self { exact: 0.0, rest: 0.0 };

    pub const fn new(value: Wide) -> Self {
        const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;
        let rounded = value.high.to_bits() + (1 << (FRACTION_BITS - 1));
        let exact = f64::from_bits(rounded >> FRACTION_BITS << FRACTION_BITS);
        Self { exact, rest: value.without(exact) }
    }

    pub fn whole(self) -> f64 {
        self.exact + self.rest
    }
}
