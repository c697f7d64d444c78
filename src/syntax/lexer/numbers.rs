//! The values of number literals, in every base, with Java's rules on underscores and range.

use std::num::IntErrorKind;

use super::Flaw;
use crate::ast::Literal;
use crate::token::Kind;

pub fn number(literal: &str) -> Result<(Kind, Literal), Flaw> {
    // Most are plain small decimals.
    if let Ok(value) = literal.parse()
        && (literal == "0" || !literal.starts_with('0'))
    {
        return Ok((Kind::Literal, Literal::Int(value)));
    }
    let lower_case = literal.to_ascii_lowercase();
    let (radix, body) = match lower_case.split_at_checked(2) {
        Some(("0x", body)) => (16, body),
        Some(("0b", body)) => (2, body),
        _ => (10, &*lower_case),
    };
    let is_digit = |neighbour: Option<char>| neighbour.is_some_and(|digit| digit == '_' || digit.is_digit(radix));
    let stands_between_digits =
        |index: usize| is_digit(body[..index].chars().next_back()) && is_digit(body[index + 1..].chars().next());
    if !body.match_indices('_').all(|(index, _)| stands_between_digits(index)) {
        return Err(Flaw::new("an underscore in a number must stand between digits"));
    }
    let body = body.replace('_', "");
    match radix {
        16 if body.contains(['.', 'p']) => Ok((Kind::Literal, floating(&body, radix)?)),
        10 if body.contains(['.', 'e', 'f', 'd']) => Ok((Kind::Literal, floating(&body, radix)?)),
        _ => integer(&body, radix),
    }
}

/// The message and the help for an integer that is too large for its type.
pub fn out_of_range(is_long: bool) -> (&'static str, &'static str) {
    if is_long {
        (
            "this number is too large for a `long`",
            "the largest is 9223372036854775807L; beyond it there is `BigInteger`",
        )
    } else {
        ("this number is too large for an `int`", "the largest is 2147483647; an `L` at the end makes a `long`")
    }
}

fn malformed() -> Flaw {
    Flaw::new("this is not a valid number").help("if it is meant as a name, that cannot start with a digit")
}

fn integer(body: &str, radix: u32) -> Result<(Kind, Literal), Flaw> {
    let (digits, is_long) = body.strip_suffix('l').map_or((body, false), |digits| (digits, true));
    let radix = if radix == 10 && digits.len() > 1 && digits.starts_with('0') { 8 } else { radix };
    let too_large = || Flaw::new(out_of_range(is_long).0).help(out_of_range(is_long).1);
    let value = u64::from_str_radix(digits, radix).map_err(|error| match error.kind() {
        IntErrorKind::PosOverflow => too_large(),
        _ if radix == 8 && digits.bytes().all(|digit| digit.is_ascii_digit()) => {
            Flaw::new("a number that starts with 0 is octal, and has no digit 8 or 9").help("leave out the leading 0")
        }
        _ => malformed(),
    })?;
    // Only a decimal literal has to leave the sign bit alone.
    let sign_bit: u64 = if is_long { 1 << 63 } else { 1 << 31 };
    if value > if radix == 10 { sign_bit } else { sign_bit - 1 + sign_bit } {
        return Err(too_large());
    }
    let kind = if radix == 10 && value == sign_bit { Kind::LimitLiteral } else { Kind::Literal };
    Ok((kind, if is_long { Literal::Long(value as i64) } else { Literal::Int(value as i32) }))
}

fn floating(body: &str, radix: u32) -> Result<Literal, Flaw> {
    let is_float = body.ends_with('f');
    let body = body.strip_suffix(['f', 'd']).unwrap_or(body);
    let value = match (radix, is_float) {
        (16, true) => hexadecimal(body, f32::MANTISSA_DIGITS, f32::MIN_EXP).map(|value| f64::from(value as f32)),
        (16, false) => hexadecimal(body, f64::MANTISSA_DIGITS, f64::MIN_EXP),
        (_, true) => body.parse::<f32>().ok().map(f64::from),
        (_, false) => body.parse().ok(),
    };
    let value = value.ok_or_else(malformed)?;
    let type_name = if is_float { "float" } else { "double" };
    let significand = body.split(if radix == 16 { 'p' } else { 'e' }).next().unwrap_or(body);
    if value.is_infinite() {
        Err(Flaw::new(format!("this number is too large for a `{type_name}`")))
    } else if value == 0.0 && significand.contains(|digit| !matches!(digit, '0' | '.')) {
        Err(Flaw::new(format!("this number is too small for a `{type_name}`: it would be zero")))
    } else {
        Ok(if is_float { Literal::Float(value as f32) } else { Literal::Double(value) })
    }
}

/// `1.8p3`, rounded half to even for a format of `precision` bits whose least normal number is `2^(min_exponent - 1)`.
fn hexadecimal(body: &str, precision: u32, min_exponent: i32) -> Option<f64> {
    let (digits, exponent) = body.split_once('p')?;
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    if whole.is_empty() && fraction.is_empty() {
        return None;
    }
    let mut exponent = i64::from(exponent.parse::<i32>().ok()?) - 4 * fraction.len() as i64;
    let mut significand: u128 = 0;
    for digit in whole.chars().chain(fraction.chars()) {
        let digit = u128::from(digit.to_digit(16)?);
        if significand < 1 << 100 {
            significand = significand << 4 | digit;
        } else {
            // A digit this far beyond the precision matters only when rounding is a tie.
            significand |= u128::from(digit != 0);
            exponent += 4;
        }
    }
    let bits = i64::from(u128::BITS - significand.leading_zeros());
    let surplus = (bits - i64::from(precision)).max(i64::from(min_exponent) - i64::from(precision) - exponent);
    let surplus = surplus.clamp(0, 120);
    let (kept, dropped) = (significand >> surplus, significand & ((1 << surplus) - 1));
    let rounded = kept + u128::from(2 * dropped + (kept & 1) > 1 << surplus);
    // In two steps, since the power alone may be out of range.
    let exponent = (exponent + surplus).clamp(-2000, 2000) as i32;
    Some(rounded as f64 * 2f64.powi(exponent / 2) * 2f64.powi(exponent - exponent / 2))
}
