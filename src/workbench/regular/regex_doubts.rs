//! Warns of the signs in a regex that a book, or another tool, would mean differently.

use ssm_source::Diagnostic;

use crate::input::{Input, is_space};

/// A character of the regex that stands outside any class or count, and is not escaped.
#[derive(Clone, Copy)]
struct Sign<'a> {
    place: Input<'a>,
    /// `[` for a whole class, and `\` for a whole escape.
    character: char,
    depth: usize,
    is_after_space: bool,
}

fn signs(mut rest: Input) -> Vec<Sign> {
    let (mut signs, mut depth) = (Vec::new(), 0_usize);
    loop {
        let is_after_space = !rest.take_while(is_space).is_empty();
        let place = rest.here();
        let Some(character) = rest.take_char() else { return signs };
        match character {
            '(' => depth += 1,
            ')' => depth = depth.saturating_sub(1),
            '\\' => _ = rest.take_char(),
            '[' | '{' => {
                while let Some(inside) = rest.take_char().filter(|&it| it != if character == '[' { ']' } else { '}' }) {
                    if inside == '\\' {
                        rest.take_char();
                    }
                }
            }
            _ => {}
        }
        signs.push(Sign { place, character, depth, is_after_space });
    }
}

/// The regex must be well formed.
pub fn warnings(regex: Input, is_textbook: bool) -> Vec<Diagnostic> {
    let signs = signs(regex);
    let mut warnings: Vec<Diagnostic> = Vec::from_iter(union_like_plus(&signs).filter(|_| !is_textbook));
    for (index, sign) in signs.iter().enumerate() {
        let Some((meaning, help)) = doubt(&signs, index, is_textbook) else { continue };
        let message = format!("`{}` is read as {meaning}", sign.character);
        if warnings.iter().all(|earlier| earlier.message != message) {
            warnings.push(Diagnostic::warning(sign.place.span(), message).help(help));
        }
    }
    warnings
}

/// `(0+1)*1` and `a + b`, but not `a+b+`, `[a-z]+x`, or a regex that has `|` for its unions.
fn union_like_plus(signs: &[Sign]) -> Option<Diagnostic> {
    let is_infix = |index: &usize| {
        signs[..*index].last().is_some_and(|before| !"[\\.".contains(before.character))
            && signs.get(index + 1).is_some_and(|after| !")*∗+?{-$".contains(after.character))
    };
    let pluses = || (0..signs.len()).filter(|&index| signs[index].character == '+');
    let are_all_infix = pluses().all(|index| is_infix(&index));
    let has_bar = signs.iter().any(|sign| "|∪∣".contains(sign.character));
    let mut infixes = pluses().filter(is_infix).map(|index| signs[index]);
    let plus = infixes.find(|plus| !has_bar && (are_all_infix || plus.depth > 0 || plus.is_after_space))?;
    let help = "for a union, write `|` or pass `--notation textbook`; `--notation plain` keeps this reading";
    Some(Diagnostic::warning(plus.place.span(), "`+` is read as \"one or more\", not as a union").help(help))
}

/// What the sign is read as, and what to write for its other meaning.
fn doubt(signs: &[Sign], index: usize, is_textbook: bool) -> Option<(&'static str, &'static str)> {
    const ITSELF: &str = "the character itself";
    let sign = signs[index];
    let (before, after) = (signs[..index].last().map(|it| it.character), signs.get(index + 1));
    let digits =
        || signs[index + 1..].iter().take_while(|it| it.character.is_ascii_digit() && !it.is_after_space).count();
    Some(match sign.character {
        '^' if is_textbook && digits() > 1 => {
            ("a power of several digits", "write `^{12}` for that, and `^1 2` otherwise")
        }
        '^' if is_textbook => return None,
        '^' if before.is_none_or(|before| before == '|' && sign.depth == 0) => {
            (ITSELF, r"a regex always matches whole words, so it needs no anchor; `\^` is the character")
        }
        '$' if before.is_some() && after.is_none_or(|after| after.character == '|' && sign.depth == 0) => {
            (ITSELF, r"a regex always matches whole words, so it needs no anchor; `\$` is the character")
        }
        '^' if after.is_some_and(|after| after.character.is_ascii_digit() || "*+{".contains(after.character)) => {
            (ITSELF, r"`--notation textbook` reads `a^3` as a power; `\^` is the character")
        }
        '²' | '³' | '⁴'..='⁹' | '⁺' if !is_textbook => (ITSELF, "`--notation textbook` reads it as a power"),
        '.' if is_textbook => ("any character", r"concatenation needs no sign, or is `·`; `\.` is a full stop"),
        'Σ' | '∑' => (ITSELF, "for any letter of the alphabet, list them, as in `(0|1)`"),
        'φ' | 'ϕ' | 'Φ' | 'ø' => (ITSELF, "the empty language is `∅`"),
        '∈' | 'є' => (ITSELF, "the empty word is `ε`"),
        '∩' => (ITSELF, "`mjc regex intersect` takes two languages"),
        'U' if sign.is_after_space && after.is_some_and(|after| after.is_after_space) => {
            (ITSELF, "a union is `|` or `∪`")
        }
        _ => return None,
    })
}
