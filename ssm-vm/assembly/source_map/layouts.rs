//! How objects lie in memory, and how a debugger shows them: the records `class`, `field`, `array` and `shows`.

use rustc_hash::FxHashMap;

use super::words::Words;
use crate::instruction::Word;

/// The classes of a program. [`super::Objects`] reads memory by them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Layouts {
    /// The distance from an object's address to the word that tells its class.
    pub header: Word,
    /// A superclass comes before its subclasses.
    pub classes: Vec<Class>,
    /// Indices into `classes`: by the word in an instance's header, and by name.
    pub(super) by_tag: FxHashMap<Word, usize>,
    pub(super) by_name: FxHashMap<String, usize>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Class {
    /// As a debugger shows it: `Point`, `int[]`.
    pub name: String,
    /// An index into [`Layouts::classes`].
    pub superclass: Option<usize>,
    /// Without the inherited ones.
    pub fields: Vec<Field>,
    pub array: Option<Array>,
    /// Without one, the superclass's holds.
    pub shape: Option<Shape>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Field {
    pub name: String,
    /// As for a [`super::Variable`].
    pub type_name: String,
    pub offset: Word,
}

/// The instances are arrays, with their length and their first element at these distances.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Array {
    pub element_type: String,
    pub length: Word,
    pub elements: Word,
}

/// Names of fields, joined by dots: `tree.root`. `this` is the object itself.
pub type Path = String;

/// What stands for an object in place of its fields.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Shape {
    /// The fields, as parts of one value.
    Record,
    /// The fields `key` and `value`.
    Entry,
    /// The value in a field.
    Value(Path),
    /// The text in a field, without quotes.
    Name(Path),
    Text(Sequence),
    List(Sequence),
    /// Each item has the fields `key` and `value`.
    Map(Sequence),
}

/// The items of `source`, less the first `from`, at most `count`, and of each only the field `each`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sequence {
    pub source: Source,
    pub from: Option<Path>,
    pub count: Option<Path>,
    pub each: Option<Path>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Source {
    /// The elements of an array; none if it is null.
    Array(Path),
    /// The elements from `head` up to `tail`, which go on at the start when they reach the end.
    Ring { array: Path, head: Path, tail: Path },
    /// Nodes, up to a null.
    Chain { first: Path, next: Path },
    /// The nodes of a binary tree, from left to right.
    Tree { root: Path, left: Path, right: Path },
    /// The chains that start in the elements of an array. Without `next`, each has at most one node.
    Buckets { array: Path, next: Option<Path>, is_backward: bool },
    /// One value, again and again.
    Repeat(Path),
    /// The items of another object, by its own shape.
    Items(Path),
}

impl Shape {
    pub(super) fn read(words: &mut Words) -> Option<Shape> {
        let shape = match &*words.next()? {
            "record" => Shape::Record,
            "entry" => Shape::Entry,
            "value" => Shape::Value(words.owned()?),
            "name" => Shape::Name(words.owned()?),
            "text" => Shape::Text(Sequence::read(words)?),
            "list" => Shape::List(Sequence::read(words)?),
            "map" => Shape::Map(Sequence::read(words)?),
            _ => return None,
        };
        words.next().is_none().then_some(shape)
    }
}

impl Sequence {
    fn read(words: &mut Words) -> Option<Sequence> {
        let (kind, start) = (words.next()?, words.owned()?);
        let source = match &*kind {
            "array" => Source::Array(start),
            "ring" => Source::Ring { array: start, head: words.owned()?, tail: words.owned()? },
            "chain" => Source::Chain { first: start, next: words.after("by")? },
            "tree" => Source::Tree { root: start, left: words.owned()?, right: words.owned()? },
            "buckets" => {
                Source::Buckets { array: start, next: words.after("by"), is_backward: words.take_if("backward") }
            }
            "repeat" => Source::Repeat(start),
            "items" => Source::Items(start),
            _ => return None,
        };
        Some(Sequence { source, from: words.after("from"), count: words.after("count"), each: words.after("each") })
    }
}

impl Layouts {
    /// The class with this index, its superclass, and so on, each with its index.
    pub(super) fn lineage(&self, class: usize) -> impl Iterator<Item = (usize, &Class)> {
        std::iter::successors(Some(class), |&class| self.classes[class].superclass)
            .map(|class| (class, &self.classes[class]))
    }
}
