//! The functions of doubles behind the extension traps. They come from `libm`, so every host gives the same bits.

use crate::trap::Trap;

/// The function that `trap` names, of `a` and, if it takes two arguments, `b`.
#[inline]
pub(super) fn evaluate(trap: Trap, a: f64, b: f64) -> Option<f64> {
    Some(match trap {
        Trap::Sqrt => a.sqrt(),
        Trap::Cbrt => libm::cbrt(a),
        Trap::Sin => libm::sin(a),
        Trap::Cos => libm::cos(a),
        Trap::Tan => libm::tan(a),
        Trap::Asin => libm::asin(a),
        Trap::Acos => libm::acos(a),
        Trap::Atan => libm::atan(a),
        Trap::Sinh => libm::sinh(a),
        Trap::Cosh => libm::cosh(a),
        Trap::Tanh => libm::tanh(a),
        Trap::Exp => libm::exp(a),
        Trap::Expm1 => libm::expm1(a),
        Trap::Log => libm::log(a),
        Trap::Log10 => libm::log10(a),
        Trap::Log1p => libm::log1p(a),
        Trap::Floor => a.floor(),
        Trap::Ceil => a.ceil(),
        Trap::Rint => a.round_ties_even(),
        Trap::Atan2 => libm::atan2(a, b),
        Trap::Pow => power(a, b),
        Trap::Hypot => libm::hypot(a, b),
        Trap::IeeeRemainder => libm::remainder(a, b),
        _ => return None,
    })
}

/// Unlike C, Java has no answer for 1 to an infinite or undefined power.
fn power(base: f64, exponent: f64) -> f64 {
    if exponent.is_nan() || (base.abs() == 1.0 && exponent.is_infinite()) {
        f64::NAN
    } else {
        libm::pow(base, exponent)
    }
}
