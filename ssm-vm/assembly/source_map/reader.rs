//! Builds a [`SourceMap`] from a listing's comments. Until it has seen the header, every comment is only a comment.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use super::{Body, Function, LineEntry, Position, Slot, SourceMap, VERSION, Variable};
use crate::instruction::Word;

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
}

impl Reader {
    /// Reads what follows the `;` of a line that holds only a comment. `address` is the next instruction's.
    /// An error says why a directive was ignored.
    pub fn comment(&mut self, text: &str, address: Word) -> Result<(), String> {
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
            return Err("this source map directive cannot be read, so it is ignored".into());
        }
        Ok(())
    }

    /// `end` is the address after the last instruction.
    pub fn finish(mut self, end: Word) -> SourceMap {
        self.end_function(end);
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
                let variable = words.variable(|words| Some(Slot::Frame(words.number()?)))?;
                self.locals_in_scope.push(self.map.variables.len());
                self.map.variables.push((address..address, variable));
            }
            "global" => {
                let variable = words
                    .variable(|words| Some(Slot::Global { label: words.next()?.into(), offset: words.number()? }))?;
                self.map.variables.push((0..Word::MAX, variable));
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

/// The words of a comment: each is a JSON string, or runs up to the next space.
struct Words<'a>(&'a str);

impl<'a> Iterator for Words<'a> {
    type Item = Cow<'a, str>;

    fn next(&mut self) -> Option<Cow<'a, str>> {
        let rest = self.0.trim_start();
        if rest.starts_with('"') {
            let mut strings = serde_json::Deserializer::from_str(rest).into_iter::<String>();
            let word = strings.next()?.ok()?;
            self.0 = &rest[strings.byte_offset()..];
            return Some(Cow::Owned(word));
        }
        let (word, after) = rest.split_at(rest.find(char::is_whitespace).unwrap_or(rest.len()));
        self.0 = after;
        (!word.is_empty()).then_some(Cow::Borrowed(word))
    }
}

impl Words<'_> {
    fn number<T: std::str::FromStr>(&mut self) -> Option<T> {
        self.next()?.parse().ok()
    }

    fn expect(&mut self, word: &str) -> Option<()> {
        (self.next()? == word).then_some(())
    }

    /// `TYPE NAME at SLOT`
    fn variable(&mut self, slot: impl FnOnce(&mut Self) -> Option<Slot>) -> Option<Variable> {
        let (type_name, name) = (self.next()?.into_owned(), self.next()?.into_owned());
        self.expect("at")?;
        Some(Variable { name, type_name, slot: slot(self)? })
    }
}
