//! The natural and the decimal logarithm.

use std::f64::consts::LOG10_E;

use super::{high_word, polynomial};

/// A best fit for `2/3 + 2z/5 + 2z^2/7 + ...`, with alternate terms apart.
const LOGARITHM_FIT: ([f64; 4], [f64; 3]) = (
    [0.666_666_666_666_673_5, 0.285_714_287_436_623_9, 0.181_835_721_616_180_5, 0.147_981_986_051_165_86],
    [0.399_999_999_994_094_2, 0.222_221_984_321_497_84, 0.153_138_376_992_093_73],
);

/// Each in two parts, of which the first is short enough to be multiplied exactly by an exponent.
const LN_2_PARTS: [f64; 2] = [0.693_147_180_369_123_8, 1.908_214_929_270_587_7e-10];
const LOG10_2_PARTS: [f64; 2] = [0.301_029_995_663_611_77, 3.694_239_077_158_931e-13];

/// The argument is `2^k * (1 + f)`, with `1 + f` near 1; `log(1 + f)` is a series in `s = f / (2 + f)`.
pub fn log(x: f64) -> f64 {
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

pub fn log10(x: f64) -> f64 {
    if !(x > 0.0 && x.is_finite()) {
        return libm::log10(x);
    }
    let k = libm::ilogb(x) + i32::from(x < 1.0);
    let [whole, correction] = LOG10_2_PARTS.map(|part| f64::from(k) * part);
    correction + LOG10_E * log(libm::scalbn(x, -k)) + whole
}
