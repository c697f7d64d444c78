//! Sets of terminals, as bits.

/// The last word is never zero, so equal sets compare equal.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct TerminalSet {
    words: Vec<u64>,
}

impl TerminalSet {
    pub fn is_empty(&self) -> bool {
        self.words.is_empty()
    }

    pub fn contains(&self, terminal: usize) -> bool {
        self.words.get(terminal / 64).is_some_and(|word| word >> (terminal % 64) & 1 == 1)
    }

    pub fn meets(&self, other: &TerminalSet) -> bool {
        self.words.iter().zip(&other.words).any(|(ours, theirs)| ours & theirs != 0)
    }

    pub fn insert(&mut self, terminal: usize) {
        self.words.resize(self.words.len().max(terminal / 64 + 1), 0);
        self.words[terminal / 64] |= 1 << (terminal % 64);
    }

    /// Adds the members of `other`, and says whether any was new.
    pub fn add_all(&mut self, other: &TerminalSet) -> bool {
        self.words.resize(self.words.len().max(other.words.len()), 0);
        let mut has_grown = false;
        for (word, added) in self.words.iter_mut().zip(&other.words) {
            has_grown |= added & !*word != 0;
            *word |= added;
        }
        has_grown
    }

    pub fn iter(&self) -> impl Iterator<Item = usize> {
        self.without(const { &TerminalSet { words: Vec::new() } })
    }

    /// The members that `other` lacks, in order.
    pub fn without(&self, other: &TerminalSet) -> impl Iterator<Item = usize> {
        self.words.iter().enumerate().flat_map(|(index, word)| {
            let nonzero = |bits: u64| (bits != 0).then_some(bits);
            let bits = nonzero(word & !other.words.get(index).unwrap_or(&0));
            let dropping_lowest = std::iter::successors(bits, move |bits| nonzero(bits & (bits - 1)));
            dropping_lowest.map(move |bits| 64 * index + bits.trailing_zeros() as usize)
        })
    }
}

impl FromIterator<usize> for TerminalSet {
    fn from_iter<Terminals: IntoIterator<Item = usize>>(terminals: Terminals) -> TerminalSet {
        let mut set = TerminalSet::default();
        terminals.into_iter().for_each(|terminal| set.insert(terminal));
        set
    }
}
