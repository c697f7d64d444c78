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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_last_bit_is_javas_where_libm_differs() {
        let cases = [
            (Trap::Cbrt, 710.4, 0.0, 8.92279641790248),
            (Trap::Sinh, 710.0, 0.0, 1.1169973830808557e308),
            (Trap::Cosh, 710.0, 0.0, 1.1169973830808557e308),
            (Trap::Tanh, 0.43, 0.0, 0.4053213086894629),
            (Trap::Exp, 1.0, 0.0, std::f64::consts::E),
            (Trap::Log, 3.0, 0.0, 1.0986122886681098),
            (Trap::Log10, 22.39, 0.0, 1.3500540935790302),
            (Trap::Pow, 2.0, std::f64::consts::FRAC_PI_2, 2.9706864235520194),
            (Trap::Hypot, 9.34, -8.0, 12.297788419061373),
        ];
        for (trap, a, b, expected) in cases {
            assert_eq!(evaluate(trap, a, b), Some(expected), "{trap:?} of {a} and {b}");
        }
    }

    #[test]
    fn math_is_within_a_last_bit_of_strict_math() {
        let pairs = [
            (Trap::Sin, Trap::StrictSin),
            (Trap::Cos, Trap::StrictCos),
            (Trap::Tan, Trap::StrictTan),
            (Trap::Exp, Trap::StrictExp),
            (Trap::Log, Trap::StrictLog),
            (Trap::Pow, Trap::StrictPow),
        ];
        let special = [0.0, -0.0, 1.0, -1.0, 5e-324, 1e300, f64::INFINITY, f64::NEG_INFINITY, f64::NAN];
        let arguments: Vec<f64> = (-40..40).map(|step| f64::from(step) * 0.37).chain(special).collect();
        for (loose, strict) in pairs {
            for (&a, &b) in arguments.iter().flat_map(|a| arguments.iter().map(move |b| (a, b))) {
                let [ours, theirs] = [loose, strict].map(|trap| evaluate(trap, a, b).unwrap());
                let is_near = ours.to_bits().abs_diff(theirs.to_bits()) <= 1;
                assert!(is_near || ours.is_nan() && theirs.is_nan(), "{loose:?} of {a} and {b}: {ours}, {theirs}");
            }
        }
    }

    #[test]
    fn powers_that_a_double_can_hold_are_exact() {
        for exponent in 0..=22 {
            let exact: f64 = format!("1e{exponent}").parse().unwrap();
            assert_eq!(evaluate(Trap::Pow, 10.0, f64::from(exponent)), Some(exact));
            assert_eq!(evaluate(Trap::Log10, exact, 0.0), Some(f64::from(exponent)));
        }
        for exponent in -1074..=1023 {
            assert_eq!(evaluate(Trap::Pow, 2.0, f64::from(exponent)), Some(libm::scalbn(1.0, exponent)));
        }
    }
}
