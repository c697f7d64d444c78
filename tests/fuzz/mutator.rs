//! Mutates tokens, lines and bracketed groups, since few mutants of bytes get past a parser.
//!
//! A piece gives way to one of the same kind, from the same input or another: a name to a name, `(a, b)` to `(c)`.

use std::ops::Range;

use fastrand::Rng;
use libfuzzer_sys::{fuzz_crossover, fuzz_mutator, fuzzer_mutate};

const EDGE_NUMBERS: &str = "0 1 2 -1 31 32 64 255 999 4999 65536 2147483647 -2147483648 4294967295 9223372036854775807";

fuzz_mutator!(|data: &mut [u8], size: usize, max_size: usize, seed: u32| {
    let random = &mut Rng::with_seed(seed.into());
    match random.u8(..8) {
        0..3 => fuzzer_mutate(data, size, max_size),
        3 if size > 0 => {
            let choices = data[..size].iter().position(|&byte| byte == b'\n').unwrap_or(0);
            data[random.usize(..choices.max(1))] = random.u8(b'!'..=b'~');
            size.min(max_size)
        }
        _ => fill(&splice(&data[..size], &data[..size], random), &mut data[..max_size]),
    }
});

fuzz_crossover!(|text: &[u8], donor: &[u8], out: &mut [u8], seed: u32| {
    fill(&splice(text, donor, &mut Rng::with_seed(seed.into())), out)
});

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Name,
    CapitalName,
    Number,
    Sign,
    Line,
    /// With its opening bracket.
    Group(u8),
}

fn fill(text: &[u8], out: &mut [u8]) -> usize {
    let size = text.len().min(out.len());
    out[..size].copy_from_slice(&text[..size]);
    size
}

fn splice(text: &[u8], donor: &[u8], random: &mut Rng) -> Vec<u8> {
    let wants_token = random.u8(..3) == 0;
    let mut places = pieces(text);
    places.retain(|(kind, _)| wants_token != matches!(kind, Kind::Line | Kind::Group(_)));
    let Some((kind, place)) = random.choice(places) else { return [text, donor].concat() };
    let mut gifts = pieces(donor);
    gifts.retain(|gift| gift.0 == kind);
    let gift = match kind == Kind::Number && random.bool() {
        true => random.choice(Vec::from_iter(EDGE_NUMBERS.split(' '))).map(str::as_bytes),
        false => random.choice(gifts).map(|(_, range)| &donor[range]),
    };
    let (old, gift) = (&text[place.clone()], gift.unwrap_or_default());
    let new = match random.u8(..8) {
        0 => Vec::new(),
        1 | 2 => [gift, b" ", old].concat(),
        _ => gift.to_vec(),
    };
    [&text[..place.start], &new, &text[place.end..]].concat()
}

fn pieces(text: &[u8]) -> Vec<(Kind, Range<usize>)> {
    let (mut pieces, mut open_brackets, mut line_start, mut start) = (Vec::new(), Vec::new(), 0, 0);
    let is_in_word = |byte: &&u8| byte.is_ascii_alphanumeric() || **byte == b'_' || !byte.is_ascii();
    while let Some(&first) = text.get(start) {
        let end = start + text[start..].iter().take_while(is_in_word).count().max(1);
        match first {
            b'\n' => pieces.push((Kind::Line, std::mem::replace(&mut line_start, end)..end)),
            b'(' | b'[' | b'{' => open_brackets.push(start),
            b')' | b']' | b'}' => pieces.extend(open_brackets.pop().map(|open| (Kind::Group(text[open]), open..end))),
            b'0'..=b'9' => pieces.push((Kind::Number, start..end)),
            b'A'..=b'Z' => pieces.push((Kind::CapitalName, start..end)),
            b'a'..=b'z' | b'_' | 0x80.. => pieces.push((Kind::Name, start..end)),
            b' ' | b'\t' | b'\r' => {}
            _ => pieces.push((Kind::Sign, start..end)),
        }
        start = end;
    }
    pieces
}
