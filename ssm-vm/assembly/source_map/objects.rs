//! Reads objects from memory by their [`Layouts`], without running any of the program.
//!
//! Memory may hold anything, so every walk is lazy and ends, and an address outside memory reads as 0.

use std::iter;

use rustc_hash::FxHashSet;

use super::layouts::{Array, Class, Layouts, Sequence, Shape, Source};
use crate::instruction::Word;

/// How many collections may wrap one another.
const DEEPEST_WRAPPING: u32 = 32;

/// A value in memory: a variable, a field or an element.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place<'a> {
    /// As for a [`super::Variable`].
    pub type_name: &'a str,
    pub address: Word,
}

impl Place<'_> {
    /// What a shape finds for a field that has no record, because no code uses it: null, or zero.
    const ABSENT: Place<'static> = Place { type_name: "absent", address: -1 };
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Object {
    pub address: Word,
    /// An index into [`Layouts::classes`].
    class: usize,
}

/// There may be millions: take what can be shown. The size hint is exact where the number is known without a walk.
pub type Items<'a> = Box<dyn Iterator<Item = Place<'a>> + 'a>;

/// How an object is shown.
pub enum Contents<'a> {
    /// By [`Objects::fields`].
    Fields,
    /// By its fields too, which together are one value: `Point[x=1, y=2]`.
    Record,
    /// By the fields `key` and `value`: `a=1`.
    Entry,
    /// As this value is: a box.
    Value(Place<'a>),
    /// As this text is, without the quotes: the constant of an enum.
    Name(Place<'a>),
    /// UTF-16 code units, or code points.
    Text(Items<'a>),
    Array(Items<'a>),
    /// Also a set or a queue.
    List(Items<'a>),
    /// Each item is an object with the fields `key` and `value`.
    Map(Items<'a>),
}

#[derive(Clone, Copy)]
pub struct Objects<'a> {
    pub layouts: &'a Layouts,
    pub memory: &'a [Word],
}

impl<'a> Objects<'a> {
    /// The first word of a value.
    pub fn word(self, place: Place) -> Word {
        self.word_at(place.address)
    }

    /// The object that `place` refers to; `None` for null, for a number, and for what has no record.
    pub fn object(self, place: Place) -> Option<Object> {
        if PRIMITIVE_TYPES.contains(&place.type_name) {
            return None;
        }
        self.object_at(self.word(place), place.type_name)
    }

    /// The object at `address`. Its header tells its class; failing that, `type_name` does.
    pub fn object_at(self, address: Word, type_name: &str) -> Option<Object> {
        let by_tag = self.layouts.by_tag.get(&self.word_at(address.wrapping_add(self.layouts.header)));
        let &class = by_tag.or_else(|| self.layouts.by_name.get(type_name))?;
        (address > 0 && (address as usize) < self.memory.len()).then_some(Object { address, class })
    }

    pub fn class(self, object: Object) -> &'a Class {
        &self.layouts.classes[object.class]
    }

    /// The fields by name, inherited ones first.
    pub fn fields(self, object: Object) -> Vec<(&'a str, Place<'a>)> {
        let classes: Vec<_> = self.layouts.lineage(object.class).collect();
        let fields = classes.into_iter().rev().flat_map(|(_, class)| &class.fields);
        fields.map(|field| (field.name.as_str(), place(&field.type_name, object, field.offset))).collect()
    }

    /// Of several fields with this name, the subclass's.
    pub fn field(self, object: Object, name: &str) -> Option<Place<'a>> {
        let mut fields = self.layouts.lineage(object.class).flat_map(|(_, class)| &class.fields);
        fields.find(|field| field.name == name).map(|field| place(&field.type_name, object, field.offset))
    }

    /// `None` unless `object` is an array.
    pub fn length(self, object: Object) -> Option<Word> {
        let length = self.word_at(object.address.wrapping_add(self.class(object).array.as_ref()?.length));
        Some(length.clamp(0, self.memory.len().min(Word::MAX as usize) as Word))
    }

    /// `None` unless `object` is an array that has this index.
    pub fn element(self, object: Object, index: Word) -> Option<Place<'a>> {
        let Array { element_type, elements, .. } = self.class(object).array.as_ref()?;
        let offset = elements.wrapping_add(index.wrapping_mul(words_of_type(element_type)));
        (0..self.length(object)?).contains(&index).then(|| place(element_type, object, offset))
    }

    pub fn contents(self, object: Object) -> Contents<'a> {
        self.shaped_contents(object, 0).unwrap_or(Contents::Fields)
    }

    /// `None` without a shape, and for a wrapper of something that has no items.
    fn shaped_contents(self, object: Object, wrapping: u32) -> Option<Contents<'a>> {
        let mut shapes =
            self.layouts.lineage(object.class).filter_map(|(index, class)| Some((index, class.shape.as_ref()?)));
        let Some((class, shape)) = shapes.next() else {
            return self.length(object).map(|_| Contents::Array(self.elements(Some(object))));
        };
        // Seen as the class that has the shape, so that a subclass's field cannot hide one that the shape names.
        let object = Object { class, ..object };
        Some(match shape {
            Shape::Record => Contents::Record,
            Shape::Entry => Contents::Entry,
            Shape::Value(path) => Contents::Value(self.follow(Some(object), path)),
            Shape::Name(path) => Contents::Name(self.follow(Some(object), path)),
            Shape::Text(sequence) => Contents::Text(self.sequence(object, sequence, wrapping)?),
            Shape::List(sequence) => Contents::List(self.sequence(object, sequence, wrapping)?),
            Shape::Map(sequence) => Contents::Map(self.sequence(object, sequence, wrapping)?),
        })
    }

    fn sequence(self, object: Object, sequence: &'a Sequence, wrapping: u32) -> Option<Items<'a>> {
        let number = |path: &Option<String>| Some(self.word(self.follow(Some(object), path.as_ref()?)).max(0) as usize);
        // No sequence is longer than memory, so this ends a walk round a cycle.
        let all = self.source(object, &sequence.source, wrapping)?.take(self.memory.len());
        let items = all.skip(number(&sequence.from).unwrap_or(0)).take(number(&sequence.count).unwrap_or(usize::MAX));
        Some(match &sequence.each {
            Some(path) => Box::new(items.map(move |item| self.follow(self.object(item), path))),
            None => Box::new(items),
        })
    }

    fn source(self, object: Object, source: &'a Source, wrapping: u32) -> Option<Items<'a>> {
        let at = |path: &str| self.follow(Some(object), path);
        let target = |path: &str| if path == "this" { Some(object) } else { self.object(at(path)) };
        Some(match source {
            Source::Array(array) => self.elements(target(array)),
            Source::Ring { array, head, tail } => {
                let (array, head, tail) = (target(array), self.word(at(head)), self.word(at(tail)));
                let length = self.length_or_zero(array).max(1);
                let indices =
                    (0..tail.wrapping_sub(head).rem_euclid(length)).map(move |n| head.wrapping_add(n) % length);
                self.elements_at(array, indices)
            }
            Source::Chain { first, next } => Box::new(self.chain(at(first), Some(next))),
            Source::Tree { root, left, right } => Box::new(self.tree(at(root), left, right)),
            Source::Buckets { array, next, is_backward } => {
                let array = target(array);
                let indices = 0..self.length_or_zero(array);
                let buckets = if *is_backward { self.elements_at(array, indices.rev()) } else { self.elements(array) };
                Box::new(buckets.flat_map(move |first| self.chain(first, next.as_ref())))
            }
            Source::Repeat(path) => Box::new(iter::repeat(at(path))),
            Source::Items(path) => {
                match self.shaped_contents(target(path).filter(|_| wrapping < DEEPEST_WRAPPING)?, wrapping + 1)? {
                    Contents::Text(items) | Contents::Array(items) | Contents::List(items) | Contents::Map(items) => {
                        items
                    }
                    Contents::Fields | Contents::Record | Contents::Entry | Contents::Value(_) | Contents::Name(_) => {
                        return None;
                    }
                }
            }
        })
    }

    fn elements(self, array: Option<Object>) -> Items<'a> {
        self.elements_at(array, 0..self.length_or_zero(array))
    }

    fn elements_at(self, array: Option<Object>, indices: impl Iterator<Item = Word> + 'a) -> Items<'a> {
        Box::new(indices.map(move |index| array.and_then(|array| self.element(array, index)).unwrap_or(Place::ABSENT)))
    }

    fn length_or_zero(self, array: Option<Object>) -> Word {
        array.and_then(|array| self.length(array)).unwrap_or(0)
    }

    fn chain(self, first: Place<'a>, next: Option<&'a String>) -> impl Iterator<Item = Place<'a>> {
        let links = iter::successors(Some(first), move |&link| Some(self.follow(self.object(link), next?)));
        links.take_while(move |&link| self.object(link).is_some())
    }

    /// A second link to a node counts as null, as happens half way through a rotation.
    fn tree(self, root: Place<'a>, left: &'a str, right: &'a str) -> impl Iterator<Item = Place<'a>> {
        let (mut link, mut ancestors, mut seen) = (root, Vec::new(), FxHashSet::default());
        iter::from_fn(move || {
            while let Some(node) = self.object(link).filter(|node| seen.insert(node.address)) {
                ancestors.push(link);
                link = self.follow(Some(node), left);
            }
            let next = ancestors.pop()?;
            link = self.follow(self.object(next), right);
            Some(next)
        })
    }

    fn follow(self, object: Option<Object>, path: &str) -> Place<'a> {
        let (mut object, mut found) = (object, Place::ABSENT);
        for name in path.split('.') {
            found = object.and_then(|object| self.field(object, name)).unwrap_or(Place::ABSENT);
            object = self.object(found);
        }
        found
    }

    fn word_at(self, address: Word) -> Word {
        usize::try_from(address).ok().and_then(|address| self.memory.get(address)).copied().unwrap_or(0)
    }
}

const PRIMITIVE_TYPES: [&str; 8] = ["int", "short", "byte", "boolean", "char", "long", "float", "double"];

/// How many words a value of this type takes.
pub fn words_of_type(type_name: &str) -> Word {
    if matches!(type_name, "long" | "double") { 2 } else { 1 }
}

fn place(type_name: &str, object: Object, offset: Word) -> Place<'_> {
    Place { type_name, address: object.address.wrapping_add(offset) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::assembler::assemble;

    /// Objects without headers, whose address is that of their last word, as `stmh` gives it.
    #[test]
    fn a_list_of_cells_is_walked_by_its_declared_types_even_round_a_cycle() {
        let records = ";! source-map 1\n;!+ class Cell\n;!+ field int head at -1\n;!+ field Cell tail at 0\n\
            ;!+ class List\n;!+ field Cell first at 0\n;!+ shows list chain first by tail each head\n;!+ later kind\n";
        let assembly = assemble("cells.ssm", records.to_owned());
        assert!(assembly.diagnostics.is_empty());
        let heads = |memory: &[Word]| {
            let objects = Objects { layouts: &assembly.program.source_map.layouts, memory };
            let Contents::List(items) = objects.contents(objects.object_at(1, "List").unwrap()) else { panic!() };
            items.map(|item| objects.word(item)).collect::<Vec<_>>()
        };
        assert_eq!(heads(&[0, 3, 7, 5, 8, 0]), [7, 8]);
        assert_eq!(heads(&[0, 3, 7, 5, 8, 3]), [7, 8, 7, 8, 7, 8]);
        assert_eq!(heads(&[0, 3, 7, 99]), [7]);
    }

    #[test]
    fn a_tree_with_a_cycle_shows_each_node_once() {
        let records = ";! source-map 1\n;!+ class Node\n;!+ field Node left at 0\n;!+ field Node right at 1\n\
            ;!+ shows list tree left left right\n";
        let program = assemble("tree.ssm", records.to_owned()).program;
        let objects = Objects { layouts: &program.source_map.layouts, memory: &[0, 3, 0, 5, 3, 3, 5] };
        let Contents::List(items) = objects.contents(objects.object_at(1, "Node").unwrap()) else { panic!() };
        assert_eq!(items.map(|item| objects.word(item)).collect::<Vec<_>>(), [5, 3]);
    }
}
