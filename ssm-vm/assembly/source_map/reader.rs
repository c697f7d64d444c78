//! Builds a [`SourceMap`] from a listing's comments. Until it has seen the header, every comment is only a comment.

use rustc_hash::FxHashMap;

use super::layouts::{Array, Class, Field, Shape};
use super::words::Words;
use super::{Body, Function, LineEntry, Position, Slot, SourceMap, Throw, ThrownValue, VERSION, ValueAt, Variable};
use crate::instruction::{Register, Word};

const UNREADABLE: &str = "this source map directive cannot be read, so it is ignored";

#[derive(Default)]
pub struct Reader {
    map: SourceMap,
    has_header: bool,
    /// The newest declaration of each name.
    by_name: FxHashMap<String, usize>,
    /// The function whose code is being read, and where it started.
    current: Option<(usize, Word)>,
    /// Indices into the map's variables.
    locals_in_scope: Vec<usize>,
    /// The label or number in the header of each class's instances, with the index of the class.
    tags: Vec<(String, usize)>,
}

impl Reader {
    /// Reads what follows the `;` of a line that holds only a comment. `address` is the next instruction's.
    /// An error says why a directive was ignored.
    pub fn comment(&mut self, text: &str, address: Word) -> Result<(), String> {
        if let Some(addition) = text.strip_prefix("!+ ").filter(|_| self.has_header) {
            return self.addition(Words(addition), address).ok_or_else(|| UNREADABLE.into());
        }
        let Some(directive) = text.strip_prefix("! ") else {
            self.source_line(Words(text), address);
            return Ok(());
        };
        if let Some(version) = directive.strip_prefix("source-map ") {
            self.has_header = version.trim().parse() == Ok(VERSION);
            if !self.has_header {
                return Err(format!("this source map is not of version {VERSION}, so it is ignored"));
            }
        } else if self.has_header && self.directive(Words(directive), address).is_none() {
            return Err(UNREADABLE.into());
        }
        Ok(())
    }

    /// `end` is the address after the last instruction.
    pub fn finish(mut self, end: Word, address_of_label: impl Fn(&str) -> Option<Word>) -> SourceMap {
        self.end_function(end);
        let resolved = self
            .tags
            .iter()
            .filter_map(|(tag, class)| Some((address_of_label(tag).or_else(|| tag.parse().ok())?, *class)));
        self.map.layouts.by_tag = resolved.collect();
        self.map
    }

    fn directive(&mut self, mut words: Words, address: Word) -> Option<()> {
        match &*words.next()? {
            "function" => {
                let function = self.declare(words)?;
                self.end_function(address);
                self.current = Some((function, address));
                self.add_line(address, vec![Position { function, line: 0 }], "");
            }
            "inlined" => _ = self.declare(words)?,
            "local" => {
                let (type_name, name) = words.declaration()?;
                let variable = Variable { name, type_name, slot: Slot::Frame(words.number()?) };
                self.locals_in_scope.push(self.map.variables.len());
                self.map.variables.push((address..address, variable));
            }
            "global" => {
                let (type_name, name) = words.declaration()?;
                let slot = Slot::Global { label: words.owned()?, offset: words.number()? };
                self.map.variables.push((0..Word::MAX, Variable { name, type_name, slot }));
            }
            "end" => match words.next() {
                Some(name) => self.end_variable(&name, address)?,
                None => self.end_function(address),
            },
            "note" => self.map.notes.push((address, words.next()?.into_owned())),
            "depth" => self.map.depths.push((address, words.number()?)),
            _ => return None,
        }
        Some(())
    }

    /// A `;!+` record. One of an unknown kind is skipped, so that later releases can add more.
    fn addition(&mut self, mut words: Words, address: Word) -> Option<()> {
        let layouts = &mut self.map.layouts;
        match &*words.next()? {
            "header" => layouts.header = words.number()?,
            "class" => self.class(words)?,
            "field" => {
                let (type_name, name) = words.declaration()?;
                layouts.classes.last_mut()?.fields.push(Field { name, type_name, offset: words.number()? });
            }
            "array" => {
                let element_type = words.owned()?;
                let (length, elements) = (words.after("length")?.parse().ok()?, words.after("elements")?.parse().ok()?);
                layouts.classes.last_mut()?.array = Some(Array { element_type, length, elements });
            }
            "shows" => layouts.classes.last_mut()?.shape = Some(Shape::read(&mut words)?),
            "throw" => self.map.throws.push((address, throw(words, false)?)),
            "uncaught" => self.map.throws.push((address, throw(words, true)?)),
            "arguments" => self.map.arguments = Some((self.current?.1, words.owned()?)),
            _ => {}
        }
        Some(())
    }

    /// `NAME [tag TAG] [extends NAME] [as NAME]`. It starts a class even if it is faulty, lest the fields that follow
    /// be given to the class before.
    fn class(&mut self, mut words: Words) -> Option<()> {
        let (layouts, name) = (&mut self.map.layouts, words.owned().unwrap_or_default());
        let index = layouts.classes.len();
        self.tags.extend(words.after("tag").map(|tag| (tag, index)));
        let superclass = words.after("extends").map(|superclass| layouts.by_name.get(&superclass).copied());
        let shown_name = words.after("as").unwrap_or_else(|| name.clone());
        layouts.classes.push(Class { name: shown_name, superclass: superclass.flatten(), ..Class::default() });
        layouts.by_name.insert(name, index);
        (superclass != Some(None) && words.next().is_none()).then_some(())
    }

    /// `NAME in FILE [library] [hidden]`
    fn declare(&mut self, mut words: Words) -> Option<usize> {
        let name = words.next()?.into_owned();
        words.expect("in")?;
        let mut function = Function { name, file: words.next()?.into_owned(), ..Function::default() };
        for flag in words {
            function.library |= flag == "library";
            function.hidden |= flag == "hidden";
        }
        let known = self.by_name.get(&function.name).copied().filter(|&index| self.map.functions[index] == function);
        Some(known.unwrap_or_else(|| {
            self.by_name.insert(function.name.clone(), self.map.functions.len());
            self.map.functions.push(function);
            self.map.functions.len() - 1
        }))
    }

    /// `LINE {> NAME LINE} | TEXT`
    fn source_line(&mut self, mut words: Words, address: Word) -> Option<()> {
        let mut chain = vec![Position { function: self.current?.0, line: words.number()? }];
        loop {
            match &*words.next()? {
                ">" => chain.push(Position { function: *self.by_name.get(&*words.next()?)?, line: words.number()? }),
                "|" => break,
                _ => return None,
            }
        }
        self.add_line(address, chain, words.0.trim());
        Some(())
    }

    fn add_line(&mut self, start: Word, chain: Vec<Position>, text: &str) {
        self.map.lines.push(LineEntry { start, chain, text: text.to_owned() });
    }

    fn end_variable(&mut self, name: &str, address: Word) -> Option<()> {
        let place = self.locals_in_scope.iter().rposition(|&index| self.map.variables[index].1.name == name)?;
        self.map.variables[self.locals_in_scope.remove(place)].0.end = address;
        Some(())
    }

    fn end_function(&mut self, address: Word) {
        for index in self.locals_in_scope.drain(..) {
            self.map.variables[index].0.end = address;
        }
        if let Some((function, start)) = self.current.take() {
            self.map.bodies.push(Body { function, addresses: start..address });
            self.add_line(address, Vec::new(), "");
        }
    }
}

/// `TEXT [noted] {with TYPE NAME at PLACE}`
fn throw(mut words: Words, is_uncaught: bool) -> Option<Throw> {
    let mut throw = Throw { is_uncaught, text: words.owned()?, is_noted: words.take_if("noted"), values: Vec::new() };
    while words.take_if("with") {
        let ((type_name, name), place) = (words.declaration()?, words.next()?);
        let at =
            place.parse().ok().map(ValueAt::Stack).or_else(|| Register::from_name(&place).map(ValueAt::Register))?;
        throw.values.push(ThrownValue { name, type_name, at });
    }
    words.next().is_none().then_some(throw)
}
