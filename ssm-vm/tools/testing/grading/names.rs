//! What students and cases are called in the results, and in which order they stand.

use std::collections::{HashMap, HashSet};

/// Leaves room for an ending within the 255 bytes of a file's name.
const LONGEST_NAME: usize = 200;

/// Picks from each pair the short name, or the full one where two would be the same. Names become those of files,
/// so they must differ in more than case.
pub(super) fn distinct(short_and_full: &[(String, String)]) -> Vec<String> {
    let mut uses: HashMap<String, usize> = HashMap::new();
    for (short, _) in short_and_full {
        *uses.entry(short.to_lowercase()).or_default() += 1;
    }
    let mut taken = HashSet::new();
    let pick = |(short, full): &(String, String)| {
        let wanted = if uses[&short.to_lowercase()] == 1 { short } else { full };
        let wanted = &wanted[..wanted.floor_char_boundary(LONGEST_NAME)];
        let (mut name, mut number) = (wanted.to_owned(), 1);
        while !taken.insert(name.to_lowercase()) {
            number += 1;
            name = format!("{wanted} ({number})");
        }
        name
    };
    short_and_full.iter().map(pick).collect()
}

/// Sorts `b` before `C`, and `case2` before `case10`.
pub(super) fn sort_key(name: &str) -> Vec<(usize, Vec<u8>)> {
    let name = name.to_lowercase();
    let runs = name.as_bytes().chunk_by(|one, next| one.is_ascii_digit() == next.is_ascii_digit());
    runs.map(|run| (if run[0].is_ascii_digit() { run.len() } else { usize::MAX }, run.to_vec())).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_are_short_until_they_clash() {
        let pairs = [("a", "a.java"), ("b", "b"), ("b", "b.java"), ("B", "B.java")];
        let names = distinct(&pairs.map(|(short, full)| (short.into(), full.into())));
        assert_eq!(names, ["a", "b", "b.java", "B.java (2)"]);
    }

    #[test]
    fn numbers_sort_by_size() {
        let mut names = ["case10", "D", "case2", "10", "9"];
        names.sort_by_key(|name| sort_key(name));
        assert_eq!(names, ["9", "10", "case2", "case10", "D"]);
    }
}
