//! Power series: exact ones that fill the tables when we are compiled, and short ones that cover the gaps in them.

use super::wide::Wide;

const TERMS: usize = 36;

pub(super) const fn exponential(x: Wide) -> Wide {
    taylor(x, [1.0; 4])
}

pub(super) const fn sine(x: Wide) -> Wide {
    taylor(x, [0.0, 1.0, 0.0, -1.0])
}

/// The Taylor series of a function whose derivatives at zero repeat after four.
const fn taylor(x: Wide, derivatives: [f64; 4]) -> Wide {
    let (mut sum, mut term, mut order) = (Wide::ZERO, Wide::ONE, 0);
    while order < TERMS {
        sum = sum.plus(term.scaled(derivatives[order % 4]));
        order += 1;
        term = term.times(x).over(Wide::of(order as f64));
    }
    sum
}

/// By Horner's rule. The coefficients are given from the constant upwards.
pub(super) fn polynomial<const N: usize>(x: f64, coefficients: [f64; N]) -> f64 {
    coefficients.iter().rfold(0.0, |sum, coefficient| sum * x + coefficient)
}
