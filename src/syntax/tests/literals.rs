use super::grouped;

#[test]
fn literals_have_their_java_values() {
    for (written, expected) in [
        ("0x7fff_ffff", "2147483647"),
        ("0xFFFFFFFF", "-1"),
        ("-2147483648", "-2147483648"),
        ("-9223372036854775808L", "-9223372036854775808L"),
        ("0_17", "15"),
        ("0b101l", "5L"),
        ("0x1e+2", "(+ 30 2)"),
        ("09.5", "9.5"),
        (".5e-1", "0.05"),
        ("1.f", "1.0f"),
        ("3d", "3.0"),
        ("1.00000017881393421514957253748434595763683319091796875001f", "1.0000001f"),
        ("4.9e-324", "5e-324"),
        ("0x1.8p1", "3.0"),
        ("0x.1p4f", "1.0f"),
        ("0x1p-1074", "5e-324"),
        ("0x1.fffffffffffffp1023", "1.7976931348623157e308"),
        ("0x1.000001p0f", "1.0f"),
        ("0x1.000001000000000000000000000000000001p0f", "1.0000001f"),
        (r"'\177'", r"'\u007f'"),
        (r"'\uuu0041'", "'A'"),
        (r#""\400\s\\u0041""#, r#"" 0 \\u0041""#),
        (r#""\ud83d\ude00\ud83d""#, r#""😀\ud83d""#),
        (r"\u0061\u002b1", "(+ a 1)"),
        ("\"\"\" \n   a \n\n    \"b\"\\s\\\n   c\n  \"\"\"", r#"" a\n\n  \"b\"  c\n""#),
    ] {
        assert_eq!(grouped(written), expected, "{written}");
    }
}

#[test]
fn flawed_literals_are_refused() {
    for (written, message) in [
        ("2147483649", "too large for an `int`"),
        ("1-2147483648", "too large for an `int`"),
        ("-(2147483648)", "too large for an `int`"),
        ("0x100000000", "too large for an `int`"),
        ("9223372036854775808L", "too large for a `long`"),
        ("99999999999999999999L", "too large for a `long`"),
        ("1e39f", "too large for a `float`"),
        ("0x1p1024", "too large for a `double`"),
        ("1e-46f", "too small"),
        ("0x1p-1075", "too small"),
        ("0x_1", "underscore"),
        ("1_.0", "underscore"),
        ("1_L", "underscore"),
        ("0x", "not a valid number"),
        ("0b2", "not a valid number"),
        ("1e", "not a valid number"),
        ("0x1.8", "not a valid number"),
        ("1.5L", "not a valid number"),
        ("'😀'", "exactly one"),
        (r#""\u005cu0041""#, "not an escape"),
    ] {
        assert!(grouped(written).contains(message), "{written}: {}", grouped(written));
    }
}
