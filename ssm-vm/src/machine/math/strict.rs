//! The functions of StrictMath, which Java defines by fdlibm's formulas, where `libm` has since regrouped them.
//! Special and extreme arguments are left to `libm`.

use std::f64::consts::LOG10_E;

use super::angle::{Angle, STEPS_PER_HALF_TURN, STEPS_PER_QUARTER_TURN};
use super::series::polynomial;

/// Best fits, in the square of the argument, for the series of the sine and the cosine after their first terms.
const SINE_CUBIC: f64 = -0.166_666_666_666_666_32;
const SINE_FIT: [f64; 5] = [
    0.008_333_333_333_322_49,
    -0.000_198_412_698_298_579_5,
    2.755_731_370_707_006_8e-6,
    -2.505_076_025_340_686_3e-8,
    1.589_690_995_211_55e-10,
];
const COSINE_FIT: [f64; 6] = [
    0.041_666_666_666_666_6,
    -0.001_388_888_888_887_411,
    2.480_158_728_947_673e-5,
    -2.755_731_435_139_066_3e-7,
    2.087_572_321_298_175e-9,
    -1.135_964_755_778_819_5e-11,
];
/// A best fit for `2/3 + 2z/5 + 2z^2/7 + ...`, with alternate terms apart.
const LOGARITHM_FIT: ([f64; 4], [f64; 3]) = (
    [0.666_666_666_666_673_5, 0.285_714_287_436_623_9, 0.181_835_721_616_180_5, 0.147_981_986_051_165_86],
    [0.399_999_999_994_094_2, 0.222_221_984_321_497_84, 0.153_138_376_992_093_73],
);

/// Each in two parts, of which the first is short enough to be multiplied exactly by an exponent.
const LN_2_PARTS: [f64; 2] = [0.693_147_180_369_123_8, 1.908_214_929_270_587_7e-10];
const LOG10_2_PARTS: [f64; 2] = [0.301_029_995_663_611_77, 3.694_239_077_158_931e-13];

pub(super) fn sin(x: f64) -> f64 {
    Angle::in_strides_of(STEPS_PER_QUARTER_TURN, x).map_or_else(|| libm::sin(x), sine)
}

pub(super) fn cos(x: f64) -> f64 {
    Angle::in_strides_of(STEPS_PER_QUARTER_TURN, x)
        .map_or_else(|| libm::cos(x), |angle| sine(angle.a_quarter_turn_on()))
}

fn sine(Angle { steps, rest, correction }: Angle) -> f64 {
    let magnitude =
        if steps % STEPS_PER_HALF_TURN == 0 { small_sine(rest, correction) } else { small_cosine(rest, correction) };
    if steps < STEPS_PER_HALF_TURN { magnitude } else { -magnitude }
}

fn small_sine(x: f64, correction: f64) -> f64 {
    let (square, cube) = (x * x, x * x * x);
    let fit = polynomial(square, SINE_FIT);
    if correction == 0.0 {
        x + cube * (SINE_CUBIC + square * fit)
    } else {
        x - (square * (0.5 * correction - cube * fit) - correction - cube * SINE_CUBIC)
    }
}

fn small_cosine(x: f64, correction: f64) -> f64 {
    let square = x * x;
    // Roughly `square / 2`, and so short that taking it from 1 is exact.
    let drop = match high_word(x.abs()) {
        ..0x3FD3_3333 => 0.0,
        word @ ..=0x3FE9_0000 => f64::from_bits(word << 32) / 4.0,
        _ => 9.0 / 32.0,
    };
    (1.0 - drop) - ((0.5 * square - drop) - (square * (square * polynomial(square, COSINE_FIT)) - x * correction))
}

/// The argument is `2^k * (1 + f)`, with `1 + f` near 1; `log(1 + f)` is a series in `s = f / (2 + f)`.
pub(super) fn log(x: f64) -> f64 {
    const FRACTION_OF_SQRT_2: u64 = 0x6_A09C;
    if !(x > 0.0 && x.is_finite()) {
        return libm::log(x);
    }
    let fraction = high_word(libm::frexp(x).0) & 0xF_FFFF;
    let k = libm::ilogb(x) + i32::from(fraction >= FRACTION_OF_SQRT_2);
    let f = libm::scalbn(x, -k) - 1.0;
    let s = f / (2.0 + f);
    let (square, fourth) = (s * s, (s * s) * (s * s));
    let series = square * polynomial(fourth, LOGARITHM_FIT.0) + fourth * polynomial(fourth, LOGARITHM_FIT.1);
    let [whole, correction] = LN_2_PARTS.map(|part| f64::from(k) * part);
    let shortfall = match fraction {
        0 | 0xF_FFFE.. => f * f * (0.5 - 1.0 / 3.0 * f) - correction,
        0x6_147A..=0x6_B851 => 0.5 * f * f - (s * (0.5 * f * f + series) + correction),
        _ => s * (f - series) - correction,
    };
    whole - (shortfall - f)
}

pub(super) fn log10(x: f64) -> f64 {
    if !(x > 0.0 && x.is_finite()) {
        return libm::log10(x);
    }
    let k = libm::ilogb(x) + i32::from(x < 1.0);
    let [whole, correction] = LOG10_2_PARTS.map(|part| f64::from(k) * part);
    correction + LOG10_E * log(libm::scalbn(x, -k)) + whole
}

/// The sign, the exponent and the leading twenty bits of the fraction, by which the formulas are chosen.
fn high_word(x: f64) -> u64 {
    x.to_bits() >> 32
}
