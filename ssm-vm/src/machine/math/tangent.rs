//! The tangent as Java computes it on x86-64: by its Taylor series at the nearest step. Near a pole that series is of
//! no use, so there it is taken of `tan(x) + 1 / (x - pole)`, which is smooth.

use super::angle::{Angle, STEP, STEPS_PER_HALF_TURN, STEPS_PER_QUARTER_TURN, Slope, cosine_at, sine_at};
use super::series::polynomial;
use super::wide::Wide;

const TERMS: usize = 16;
const POLE: usize = STEPS_PER_QUARTER_TURN;

/// Below this, one polynomial serves: a best fit for `(tan(x) - x) / x^3`, in `x^2`.
const SMALL_ANGLE: f64 = 13.0 / 128.0;
const SMALL_ANGLE_FIT: [f64; 5] = [
    0.333_333_333_333_343_8,
    0.133_333_333_318_939_2,
    0.053_968_260_387_038_69,
    0.021_868_240_060_138_665,
    0.008_973_320_742_177_588,
];

static EXPANSIONS: [Expansion; STEPS_PER_HALF_TURN] = {
    let mut table = [Expansion::at(0); STEPS_PER_HALF_TURN];
    let mut steps = 1;
    while steps < STEPS_PER_HALF_TURN {
        table[steps] = Expansion::at(steps);
        steps += 1;
    }
    table
};

pub(super) fn tan(x: f64) -> f64 {
    let Some(Angle { steps, rest, correction }) = Angle::in_strides_of(1, x) else { return libm::tan(x) };
    if x.abs() < SMALL_ANGLE {
        return x + x * (x * x) * polynomial(x * x, SMALL_ANGLE_FIT);
    }
    let Expansion { value, slope, coefficients, past_pole } = &EXPANSIONS[steps % STEPS_PER_HALF_TURN];
    let base = past_pole.map_or(Wide::of(value.high), |past_pole| {
        Wide::of(-1.0).over(past_pole.plus(Wide::sum(rest, correction))).plus(Wide::of(value.high))
    });
    let rise = Wide::sum(slope.exact * rest, slope.rest * rest);
    let linear = Wide::sum(base.high, rise.high);
    let corrections = slope.whole() * correction + value.low + rise.low;
    linear.high + (curvature(rest, coefficients) + corrections + (linear.low + base.low))
}

/// The terms from the square upwards, grouped as by Estrin's scheme.
fn curvature(x: f64, coefficients: &[f64; TERMS]) -> f64 {
    let (square, fourth) = (x * x, (x * x) * (x * x));
    let eight_from = |first: usize| {
        let c = |order: usize| if first + order < 2 { 0.0 } else { coefficients[first + order] };
        (c(0) + c(1) * x + (c(2) + c(3) * x) * square + c(4) * fourth)
            + (c(5) + c(6) * x + c(7) * square) * (x * fourth)
    };
    eight_from(8) * (fourth * fourth) + eight_from(0)
}

/// The Taylor series at one step.
#[derive(Clone, Copy)]
struct Expansion {
    value: Wide,
    slope: Slope,
    coefficients: [f64; TERMS],
    /// The step's signed distance from the pole, if the pole is taken out.
    past_pole: Option<Wide>,
}

impl Expansion {
    const fn at(steps: usize) -> Self {
        let is_near_pole = steps.abs_diff(POLE) < STEPS_PER_QUARTER_TURN / 2;
        let past_pole = STEP.times(Wide::of(steps as f64 - POLE as f64));
        let series: &[Wide] = if is_near_pole { &series_without_pole(past_pole) } else { &tangent_series(steps) };
        let mut coefficients = [0.0; TERMS];
        let mut order = 0;
        while order < TERMS {
            coefficients[order] = series[order].high;
            order += 1;
        }
        if is_near_pole {
            let slope = Slope { exact: 0.0, rest: series[1].high };
            Self { value: series[0], slope, coefficients, past_pole: Some(past_pole) }
        } else {
            Self { value: series[0], slope: Slope::new(series[1]), coefficients, past_pole: None }
        }
    }
}

/// The coefficients follow one from another, since `tan' = 1 + tan^2`.
const fn tangent_series(steps: usize) -> [Wide; TERMS] {
    let mut series = [sine_at(steps).over(cosine_at(steps)); TERMS];
    let mut order = 1;
    while order < TERMS {
        series[order] = of_one_plus_square(&series, order - 1).over(Wide::of(order as f64));
        order += 1;
    }
    series
}

/// The series at `d` of `f(d) = 1 / d - cot(d)`. At zero it follows from `f' + 2f / d = 1 + f^2`; Horner's rule then
/// moves it to `d`.
const fn series_without_pole(d: Wide) -> [Wide; 4 * TERMS] {
    let mut series = [Wide::ZERO; 4 * TERMS];
    let mut order = 1;
    while order < series.len() {
        series[order] = of_one_plus_square(&series, order - 1).over(Wide::of(order as f64 + 2.0));
        order += 2;
    }
    let mut moved = 0;
    while moved < TERMS {
        let mut order = series.len() - 1;
        while order > moved {
            series[order - 1] = series[order - 1].plus(series[order].times(d));
            order -= 1;
        }
        moved += 1;
    }
    series
}

/// One coefficient of `1 + series^2`.
const fn of_one_plus_square(series: &[Wide], order: usize) -> Wide {
    let mut sum = if order == 0 { Wide::ONE } else { Wide::ZERO };
    let mut left = 0;
    while left <= order {
        sum = sum.plus(series[left].times(series[order - left]));
        left += 1;
    }
    sum
}
