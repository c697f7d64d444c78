//! The cube root and the hypotenuse.

/// A guess from dividing the exponent by three, a rational correction, and one step of Halley's method.
pub fn cbrt(x: f64) -> f64 {
    const EXPONENT_BIAS: u64 = 715_094_163;
    if !x.is_normal() {
        return libm::cbrt(x);
    }
    let cube = x.abs();
    let guess = f64::from_bits(((cube.to_bits() >> 32) / 3 + EXPONENT_BIAS) << 32);
    let ratio = 19.0 / 35.0 + guess * guess / cube * guess;
    let better = guess * (5.0 / 14.0 + 45.0 / 28.0 / (ratio + 99.0 / 70.0 - 864.0 / 1225.0 / ratio));
    let root = f64::from_bits(upper_half(better).to_bits() + (1 << 32));
    let quotient = cube / (root * root);
    (root + root * ((quotient - root) / (2.0 * root + quotient))).copysign(x)
}

/// The sum of squares is split so that its largest product is exact.
pub fn hypot(x: f64, y: f64) -> f64 {
    if ![x, y].iter().all(|side| (1e-150..1e150).contains(&side.abs())) {
        return libm::hypot(x, y);
    }
    let (long, short) = (x.abs().max(y.abs()), x.abs().min(y.abs()));
    let gap = long - short;
    let (long_high, short_high) = (upper_half(long), upper_half(short));
    let square = if gap > short {
        long_high * long_high + (short * short + (long - long_high) * (long + long_high))
    } else {
        let cross = long_high * (short - short_high) + (long - long_high) * short;
        2.0 * long_high * short_high + (gap * gap + 2.0 * cross)
    };
    square.sqrt()
}

fn upper_half(x: f64) -> f64 {
    f64::from_bits(x.to_bits() >> 32 << 32)
}
