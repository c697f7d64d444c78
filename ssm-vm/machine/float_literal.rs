//! Reads a floating-point literal as Java writes it, decimal or hexadecimal, rounding once to the nearest.

pub fn parse_double(text: &str) -> f64 {
    hexadecimal(text, f64::MANTISSA_DIGITS, -1074).or_else(|| without_suffix(text).parse().ok()).unwrap_or(f64::NAN)
}

pub fn parse_float(text: &str) -> f32 {
    let exact = hexadecimal(text, f32::MANTISSA_DIGITS, -149).map(|value| value as f32);
    exact.or_else(|| without_suffix(text).parse().ok()).unwrap_or(f32::NAN)
}

fn without_suffix(text: &str) -> &str {
    text.strip_suffix(['f', 'F', 'd', 'D']).unwrap_or(text)
}

/// `0x1.8p3`, rounded to `precision` bits, of which the lowest is worth at least 2 to the `least_exponent`.
fn hexadecimal(text: &str, precision: u32, least_exponent: i64) -> Option<f64> {
    let unsigned = without_suffix(text.strip_prefix(['+', '-']).unwrap_or(text));
    let (digits, power) = unsigned.strip_prefix('0')?.strip_prefix(['x', 'X'])?.split_once(['p', 'P'])?;
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let mut exponent = power.parse::<f64>().ok()?.clamp(-1e12, 1e12) as i64 - 4 * fraction.len() as i64;
    let mut mantissa = 0_u128;
    for digit in whole.chars().chain(fraction.chars()) {
        let digit = u128::from(digit.to_digit(16)?);
        if mantissa < 1 << 100 {
            mantissa = mantissa << 4 | digit;
        } else {
            // Digits this far down can only break a tie.
            mantissa |= u128::from(digit != 0);
            exponent += 4;
        }
    }
    let surplus_bits = i64::from(u128::BITS - mantissa.leading_zeros()) - i64::from(precision);
    let dropped = surplus_bits.max(least_exponent - exponent).clamp(0, 120);
    if dropped > 0 {
        mantissa = (mantissa + (1 << (dropped - 1)) - 1 + (mantissa >> dropped & 1)) >> dropped;
    }
    let magnitude = libm::scalbn(mantissa as f64, (exponent + dropped).clamp(-5000, 5000) as i32);
    Some(if text.starts_with('-') { -magnitude } else { magnitude })
}
