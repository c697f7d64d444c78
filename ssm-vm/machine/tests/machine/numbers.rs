//! The functions of doubles, and the reading of floating-point text.

use ssm_assembly::trap::Trap;
use ssm_machine::arithmetic;
use ssm_machine::float_literal::{parse_double, parse_float};

fn evaluate(trap: Trap, a: f64, b: f64) -> Option<f64> {
    arithmetic::evaluate(trap, arithmetic::double_bits(a), arithmetic::double_bits(b)).map(arithmetic::double)
}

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

#[test]
fn reads_both_bases_and_rounds_to_even() {
    assert_eq!(parse_double("-1.5e3d"), -1500.0);
    assert_eq!(parse_double("-Infinity"), f64::NEG_INFINITY);
    assert_eq!(parse_double("0x1.8p3"), 12.0);
    assert_eq!(parse_double("0x1p-1074"), f64::from_bits(1));
    assert_eq!(parse_double("0x1p-1075"), 0.0);
    assert_eq!(parse_float("0x1.000001p0f"), 1.0);
    assert_eq!(parse_float("0x1.00000100000000000000000000000001p0"), 1.0 + f32::EPSILON);
    assert!(parse_double("twelve").is_nan());
}
