//! Sets of characters, and the division of an alphabet into the classes that an automaton tells apart.

use std::fmt;

use indexmap::{IndexMap, IndexSet};
use ssm_source::is_visible;

use crate::Result;
use crate::input::{is_epsilon, stray_character};
use crate::limits::{ALLOCATION, Budget};

const SURROGATES: (u32, u32) = (0xd800, 0xe000);
/// What has a meaning in some notation for regexes.
const SPECIAL: &str = r"\.[]()|*+?{}-∅Ø∪∣·⋅∘◦∗λΛɛ⁺²³⁴⁵⁶⁷⁸⁹";
const END: u32 = char::MAX as u32 + 1;

/// Half-open ranges of code points, in order, apart, and free of surrogates; so equal sets compare equal.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct CharacterSet {
    ranges: Vec<(u32, u32)>,
}

impl CharacterSet {
    pub fn single(character: char) -> CharacterSet {
        CharacterSet::between(character, character)
    }

    pub fn between(first: char, last: char) -> CharacterSet {
        CharacterSet::from_ranges(vec![(first.into(), u32::from(last) + 1)])
    }

    pub fn union<'a>(sets: impl IntoIterator<Item = &'a CharacterSet>) -> CharacterSet {
        CharacterSet::from_ranges(sets.into_iter().flat_map(|set| set.ranges.iter().copied()).collect())
    }

    pub fn complement(&self) -> CharacterSet {
        let starts = std::iter::once(0).chain(self.ranges.iter().map(|range| range.1));
        CharacterSet::from_ranges(starts.zip(self.ranges.iter().map(|range| range.0).chain([END])).collect())
    }

    fn from_ranges(ranges: Vec<(u32, u32)>) -> CharacterSet {
        let around_surrogates =
            |(start, end): (u32, u32)| [(start, end.min(SURROGATES.0)), (start.max(SURROGATES.1), end)];
        let mut pieces: Vec<_> =
            ranges.into_iter().flat_map(around_surrogates).filter(|(start, end)| start < end).collect();
        pieces.sort_unstable();
        let mut ranges: Vec<(u32, u32)> = Vec::new();
        for (start, end) in pieces {
            match ranges.last_mut() {
                Some(last) if start <= last.1 => last.1 = last.1.max(end),
                _ => ranges.push((start, end)),
            }
        }
        CharacterSet { ranges }
    }

    pub fn is_empty(&self) -> bool {
        self.ranges.is_empty()
    }

    /// The steps that it takes to copy or compare the set.
    pub fn weight(&self) -> usize {
        ALLOCATION + self.ranges.len()
    }

    pub fn contains(&self, character: char) -> bool {
        let index = self.ranges.partition_point(|range| range.1 <= character.into());
        self.ranges.get(index).is_some_and(|range| range.0 <= character.into())
    }

    pub fn characters(&self) -> impl Iterator<Item = char> {
        self.ranges.iter().flat_map(|&(start, end)| start..end).filter_map(char::from_u32)
    }

    /// The member of a set that has just one.
    pub fn only(&self) -> Option<char> {
        self.characters().next().filter(|_| self.characters().nth(1).is_none())
    }

    /// A set for each member if there are at most `most`, and otherwise the whole.
    pub fn spelled_out(&self, most: usize) -> Vec<CharacterSet> {
        let is_large = self.characters().nth(most).is_some();
        if is_large { vec![self.clone()] } else { self.characters().map(CharacterSet::single).collect() }
    }

    /// A member, easy to type if there is such a one.
    pub fn example(&self) -> Option<char> {
        let mut preferred = ('a'..='z').chain('0'..='9').chain('!'..='~');
        preferred.find(|&character| self.contains(character)).or_else(|| self.characters().next())
    }
}

/// As a regex without spaces.
impl fmt::Display for CharacterSet {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let complement = self.complement();
        let (opening, listed) = match self.ranges[..] {
            _ if complement.is_empty() => return formatter.write_str("."),
            [(start, end)] if start + 1 == end => return formatter.write_str(&escaped(start, SPECIAL)),
            _ if self.contains(char::MAX) => ("[^", &complement),
            _ => ("[", self),
        };
        formatter.write_str(opening)?;
        for &(start, end) in &listed.ranges {
            let [first, last] = [start, end - 1].map(|code| escaped(code, "\\[]^-"));
            match end - start {
                1 => write!(formatter, "{first}")?,
                2 => write!(formatter, "{first}{last}")?,
                _ => write!(formatter, "{first}-{last}")?,
            }
        }
        formatter.write_str("]")
    }
}

fn escaped(code: u32, special: &str) -> String {
    match char::from_u32(code) {
        Some(character @ ('\n' | '\r' | '\t')) => character.escape_default().to_string(),
        Some(character) if special.contains(character) || is_epsilon(&character.to_string()) => {
            format!("\\{character}")
        }
        Some(character) if is_visible(character) && stray_character(character).is_none() => character.to_string(),
        _ => format!("\\u{{{code:x}}}"),
    }
}

/// The coarsest division of some sets' characters into classes such that each set is a union of classes.
pub struct Alphabet {
    pub classes: Vec<CharacterSet>,
    classes_by_set: IndexMap<CharacterSet, Vec<usize>>,
}

impl Alphabet {
    pub fn new<'a>(sets: impl IntoIterator<Item = &'a CharacterSet>, budget: &Budget) -> Result<Alphabet> {
        let sets: IndexSet<&CharacterSet> = sets.into_iter().collect();
        let mut cuts: Vec<u32> =
            sets.iter().flat_map(|set| &set.ranges).flat_map(|&(start, end)| [start, end]).collect();
        cuts.sort_unstable();
        cuts.dedup();

        // Between two cuts all characters belong to the same sets, and stretches that agree on those form a class.
        let mut owners = vec![Vec::new(); cuts.len()];
        for (index, set) in sets.iter().enumerate() {
            for &(start, end) in &set.ranges {
                let stretches = cuts.partition_point(|&cut| cut < start)..cuts.partition_point(|&cut| cut < end);
                budget.spend(2 * stretches.len(), "dividing the alphabet")?;
                owners[stretches].iter_mut().for_each(|owners| owners.push(index));
            }
        }
        let mut classes: IndexMap<Vec<usize>, Vec<(u32, u32)>> = IndexMap::new();
        for (stretch, owners) in owners.into_iter().enumerate().filter(|(_, owners)| !owners.is_empty()) {
            classes.entry(owners).or_default().push((cuts[stretch], cuts[stretch + 1]));
        }

        let mut classes_by_set: IndexMap<_, _> = sets.into_iter().map(|set| (set.clone(), Vec::new())).collect();
        for (class, owners) in classes.keys().enumerate() {
            owners.iter().for_each(|&owner| classes_by_set[owner].push(class));
        }
        Ok(Alphabet { classes: classes.into_values().map(CharacterSet::from_ranges).collect(), classes_by_set })
    }

    /// The classes that make up one of the sets that were divided.
    pub fn classes_of(&self, set: &CharacterSet) -> &[usize] {
        &self.classes_by_set[set]
    }
}
