//! The functions that Java's specification defines by fdlibm, where the `libm` crate has since regrouped the formulas
//! and so rounds differently. The order of the operations is part of the result. Special and extreme arguments are left
//! to `libm`.
//!
//! The formulas and coefficients in this folder are fdlibm's, whose notice is:
//!
//! ```text
//! Copyright (C) 1993 by Sun Microsystems, Inc. All rights reserved.
//!
//! Developed at SunSoft, a Sun Microsystems, Inc. business.
//! Permission to use, copy, modify, and distribute this
//! software is freely granted, provided that this notice
//! is preserved.
//! ```

mod circular;
mod hyperbolic;
mod logarithm;
mod roots;

pub use circular::{cos, sin};
pub use hyperbolic::{cosh, sinh, tanh};
pub use logarithm::{log, log10};
pub use roots::{cbrt, hypot};

/// By Horner's rule. The coefficients are given from the constant upwards.
fn polynomial<const N: usize>(x: f64, coefficients: [f64; N]) -> f64 {
    coefficients.iter().rfold(0.0, |sum, coefficient| sum * x + coefficient)
}

/// The sign, the exponent and the leading twenty bits of the fraction, by which the formulas are chosen.
fn high_word(x: f64) -> u64 {
    x.to_bits() >> 32
}
