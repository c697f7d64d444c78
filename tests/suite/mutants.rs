//! Fuzzes the compiler with test programs in which a token or a line has been changed. `jdk` holds the verdicts on the
//! same mutants to `javac`'s. For a long run, set `MJC_TEST_SEEDS=0..100000`; `MJC_FUZZ_FOLDER` names other originals.

use std::fs;
use std::panic::catch_unwind;

use crate::common::{Random, check_all, files_below, keep};
use crate::generated::seeds;

const LARGEST_ORIGINAL: usize = 6000;
/// Words that stand in for each other, so that a mutant often gets past the parser.
const FAMILIES: [&str; 9] = [
    "int long double char byte float boolean void var String Object Integer",
    "static final private public protected abstract default sealed",
    "0 1 -1 300 1L 0.5 'c' \"s\" true null this super",
    "+ - * / % < > & | ^ =",
    "class interface enum record",
    "extends implements super throws instanceof",
    "break continue return throw yield",
    "if while switch",
    "; , . : ( ) { } [ ] ? @ \\ ' \"",
];

#[test]
fn a_mutant_is_compiled_or_refused_with_a_place() {
    let originals = originals();
    check_all(&seeds(0..60), |&seed| {
        let source = mutant(&originals, seed);
        let level = [mjc::Level::O0, mjc::Level::O1, mjc::Level::O2][seed as usize % 3];
        let why = match catch_unwind(|| mjc::compile(&[("Mutant.java", &source)], level)) {
            Ok(Ok(_)) => return Ok(()),
            Ok(Err(error)) if error.to_string().starts_with("Mutant.java:") => return Ok(()),
            Ok(Err(error)) => error.to_string(),
            Err(_) => "the compiler panicked".to_owned(),
        };
        Err(format!("{}: {why}", keep(&format!("Mutant{seed}.java"), &source)))
    });
}

/// Small programs, without their comment lines.
pub fn originals() -> Vec<String> {
    let folder = std::env::var("MJC_FUZZ_FOLDER").unwrap_or_else(|_| "tests/programs".to_owned());
    let texts = files_below(&folder, &["java"]).into_iter().filter_map(|path| fs::read_to_string(path).ok());
    let code = |text: String| text.split_inclusive('\n').filter(|line| !line.trim_start().starts_with("//")).collect();
    texts.map(code).filter(|code: &String| (1..LARGEST_ORIGINAL).contains(&code.trim().len())).collect()
}

pub fn mutant(originals: &[String], seed: u64) -> String {
    let random = &mut Random(seed);
    let original = random.pick(originals);
    if random.below(4) == 0 { change_a_line(original, random) } else { change_a_token(original, random) }
}

fn change_a_line(text: &str, random: &mut Random) -> String {
    let mut lines: Vec<&str> = text.split_inclusive('\n').collect();
    let mut statements: Vec<usize> = (0..lines.len()).filter(|&line| lines[line].trim_end().ends_with(';')).collect();
    statements.push(0);
    let (first, second) = (*random.pick(&statements), *random.pick(&statements));
    match random.below(3) {
        0 => lines[first] = "\n",
        1 => lines.insert(first, lines[second]),
        _ => lines.swap(first, second),
    }
    lines.concat()
}

fn change_a_token(text: &str, random: &mut Random) -> String {
    let mut pieces = pieces(text);
    let tokens: Vec<usize> = (0..pieces.len()).filter(|&index| !pieces[index].trim().is_empty()).collect();
    let mut words: Vec<usize> =
        tokens.iter().copied().filter(|&index| pieces[index].starts_with(is_word_part)).collect();
    words.push(0);
    let places = if random.below(3) == 0 { &tokens } else { &words };
    let (place, other) = (*random.pick(places), pieces[*random.pick(places)]);
    let families = FAMILIES.map(|family| family.split(' ').collect::<Vec<&str>>());
    let family = families.iter().find(|family| family.contains(&pieces[place])).unwrap_or(random.pick(&families[..3]));
    match random.below(8) {
        0 => pieces[place] = "",
        1 => drop(pieces.splice(place..place, [*random.pick(family), " "])),
        2..5 => pieces[place] = other,
        _ => pieces[place] = random.pick::<&str>(family),
    }
    pieces.concat()
}

fn is_word_part(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

/// Words, and single characters.
fn pieces(mut text: &str) -> Vec<&str> {
    let mut pieces = Vec::new();
    while let Some(first) = text.chars().next() {
        let word_length = text.len() - text.trim_start_matches(is_word_part).len();
        let piece;
        (piece, text) = text.split_at(word_length.max(first.len_utf8()));
        pieces.push(piece);
    }
    pieces
}
