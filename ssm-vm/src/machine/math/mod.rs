//! The functions of doubles behind the extension traps. They follow Java to the last bit where they can, and use no
//! code of the host, so every host gives the same bits.
//!
//! Java's last bit is not always the nearest one, and it shows in printed output. So where Java's method is known to
//! stray, we use the same method: the order of the operations in these files is part of their result.

mod angle;
mod classic;
mod exponential;
mod nearest;
mod series;
mod sine;
mod strict;
mod tangent;
mod wide;

use crate::trap::Trap;

/// The function that `trap` names, of `a` and, if it takes two arguments, `b`.
#[inline]
pub(super) fn evaluate(trap: Trap, a: f64, b: f64) -> Option<f64> {
    Some(match trap {
        Trap::Sqrt => a.sqrt(),
        Trap::Cbrt => classic::cbrt(a),
        Trap::Sin => sine::sin(a),
        Trap::Cos => sine::cos(a),
        Trap::Tan => tangent::tan(a),
        Trap::Asin => libm::asin(a),
        Trap::Acos => libm::acos(a),
        Trap::Atan => libm::atan(a),
        Trap::Sinh => classic::sinh(a),
        Trap::Cosh => classic::cosh(a),
        Trap::Tanh => classic::tanh(a),
        Trap::Exp => exponential::exp(a),
        Trap::Expm1 => libm::expm1(a),
        Trap::Log => nearest::log(a),
        Trap::Log10 => nearest::log10(a),
        Trap::Log1p => libm::log1p(a),
        Trap::Floor => a.floor(),
        Trap::Ceil => a.ceil(),
        Trap::Rint => a.round_ties_even(),
        Trap::Atan2 => libm::atan2(a, b),
        Trap::Pow => power(a, b, nearest::pow),
        Trap::Hypot => classic::hypot(a, b),
        Trap::IeeeRemainder => libm::remainder(a, b),
        Trap::StrictSin => strict::sin(a),
        Trap::StrictCos => strict::cos(a),
        Trap::StrictTan => libm::tan(a),
        Trap::StrictExp => libm::exp(a),
        Trap::StrictLog => strict::log(a),
        Trap::StrictLog10 => strict::log10(a),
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
            (Trap::Sin, 202.0, 0.0, 0.8064184068658303),
            (Trap::Cos, 937.0, 0.0, 0.6928306134403525),
            (Trap::Tan, 20.99, 0.0, -1.561349242694727),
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
