//! A set of small numbers that is cheap to copy.
//!
//! Definite assignment copies its sets at every branch and merges them at every join, so plain bit vectors would
//! take quadratic time in a huge method. This is a tree of words in which copies share what they have not changed,
//! and a merge skips what is shared. The first 64 numbers need no allocation.

use std::rc::Rc;

#[derive(Clone, Default)]
pub struct Set {
    /// Word 0.
    word: u64,
    /// Word `n + 1` is word `n / 2` of half `n % 2`.
    halves: Option<Rc<[Set; 2]>>,
}

impl Set {
    pub fn contains(&self, number: usize) -> bool {
        self.word(number / 64) & 1 << (number % 64) != 0
    }

    pub fn insert(&mut self, number: usize) {
        if !self.contains(number) {
            *self.word_mut(number / 64) |= 1 << (number % 64);
        }
    }

    pub fn remove(&mut self, number: usize) {
        if self.contains(number) {
            *self.word_mut(number / 64) &= !(1 << (number % 64));
        }
    }

    pub fn unite(&mut self, other: &Set) {
        self.word |= other.word;
        match (&mut self.halves, &other.halves) {
            (None, halves) => self.halves.clone_from(halves),
            (Some(ours), Some(theirs)) if !Rc::ptr_eq(ours, theirs) => {
                Rc::make_mut(ours).iter_mut().zip(theirs.iter()).for_each(|(ours, theirs)| ours.unite(theirs));
            }
            _ => {}
        }
    }

    pub fn intersect(&mut self, other: &Set) {
        self.word &= other.word;
        match (&mut self.halves, &other.halves) {
            (halves, None) => *halves = None,
            (Some(ours), Some(theirs)) if !Rc::ptr_eq(ours, theirs) => {
                Rc::make_mut(ours).iter_mut().zip(theirs.iter()).for_each(|(ours, theirs)| ours.intersect(theirs));
            }
            _ => {}
        }
    }

    fn word(&self, index: usize) -> u64 {
        let Some(rest) = index.checked_sub(1) else { return self.word };
        self.halves.as_ref().map_or(0, |halves| halves[rest % 2].word(rest / 2))
    }

    fn word_mut(&mut self, index: usize) -> &mut u64 {
        let Some(rest) = index.checked_sub(1) else { return &mut self.word };
        Rc::make_mut(self.halves.get_or_insert_default())[rest % 2].word_mut(rest / 2)
    }
}

#[cfg(test)]
mod tests {
    use super::Set;

    #[test]
    fn copies_change_apart_and_merge() {
        let mut base = Set::default();
        (0..3000).step_by(2).for_each(|number| base.insert(number));
        let mut changed = base.clone();
        (0..5000).step_by(3).for_each(|number| changed.insert(number));
        (0..5000).step_by(5).for_each(|number| changed.remove(number));
        let (mut union, mut intersection) = (base.clone(), changed.clone());
        union.unite(&changed);
        intersection.intersect(&base);

        for number in 0..5000 {
            let in_base = number < 3000 && number % 2 == 0;
            let in_changed = (in_base || number % 3 == 0) && number % 5 != 0;
            assert_eq!([base.contains(number), changed.contains(number)], [in_base, in_changed]);
            assert_eq!(union.contains(number), in_base || in_changed);
            assert_eq!(intersection.contains(number), in_base && in_changed);
        }
    }
}
