//! The functions of doubles behind the extension traps. None uses the host's library, so every host gives the same bits.
//!
//! `StrictMath` is defined by fdlibm, of which the `libm` crate is a descendant. `Math` may be one last bit off; where
//! `java` uses another method than fdlibm's, we give the correctly rounded result, from `pxfm`.

mod fdlibm;

use ssm_assembly::trap::Trap;

/// The function that `trap` names, of `a` and, if it takes two arguments, `b`.
#[inline]
pub(super) fn evaluate(trap: Trap, a: f64, b: f64) -> Option<f64> {
    Some(match trap {
        Trap::Sqrt => a.sqrt(),
        Trap::Cbrt => fdlibm::cbrt(a),
        Trap::Sin => pxfm::f_sin(a),
        Trap::Cos => pxfm::f_cos(a),
        Trap::Tan => pxfm::f_tan(a),
        Trap::Asin => libm::asin(a),
        Trap::Acos => libm::acos(a),
        Trap::Atan => libm::atan(a),
        Trap::Sinh => fdlibm::sinh(a),
        Trap::Cosh => fdlibm::cosh(a),
        Trap::Tanh => fdlibm::tanh(a),
        Trap::Exp => pxfm::f_exp(a),
        Trap::Expm1 => libm::expm1(a),
        Trap::Log => pxfm::f_log(a),
        Trap::Log10 => pxfm::f_log10(a),
        Trap::Log1p => libm::log1p(a),
        Trap::Floor => a.floor(),
        Trap::Ceil => a.ceil(),
        Trap::Rint => a.round_ties_even(),
        Trap::Atan2 => libm::atan2(a, b),
        Trap::Pow => power(a, b, pxfm::f_pow),
        Trap::Hypot => fdlibm::hypot(a, b),
        Trap::IeeeRemainder => libm::remainder(a, b),
        Trap::StrictSin => fdlibm::sin(a),
        Trap::StrictCos => fdlibm::cos(a),
        Trap::StrictTan => libm::tan(a),
        Trap::StrictExp => libm::exp(a),
        Trap::StrictLog => fdlibm::log(a),
        Trap::StrictLog10 => fdlibm::log10(a),
        Trap::StrictPow => power(a, b, libm::pow),
        _ => return None,
    })
}

/// Unlike C, Java has no answer for 1 to an infinite or undefined power.
fn power(base: f64, exponent: f64, as_in_c: fn(f64, f64) -> f64) -> f64 {
    if exponent.is_nan() || (base.abs() == 1.0 && exponent.is_infinite()) { f64::NAN } else { as_in_c(base, exponent) }
}
