//! The hyperbolic functions, from `expm1` and `exp`.

use std::f64::consts::LN_2;

/// From here on, `exp(-x)` no longer shows beside `exp(x)`.
const ONE_SIDED: f64 = 22.0;

pub fn sinh(x: f64) -> f64 {
    let grown = libm::expm1(x.abs());
    let doubled = match x.abs() {
        ..1.0 => 2.0 * grown - grown * grown / (grown + 1.0),
        ..ONE_SIDED => grown + grown / (grown + 1.0),
        _ => return half_exp(x.abs()).copysign(x),
    };
    (0.5 * doubled).copysign(x)
}

pub fn cosh(x: f64) -> f64 {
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

pub fn tanh(x: f64) -> f64 {
    let magnitude = if x.abs() >= 1.0 {
        1.0 - 2.0 / (libm::expm1(2.0 * x.abs()) + 2.0)
    } else {
        let shrunk = libm::expm1(-2.0 * x.abs());
        -shrunk / (shrunk + 2.0)
    };
    magnitude.copysign(x)
}
