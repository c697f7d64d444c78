//! The text of a listing. The routines are written in the order of their generation, and put in order at the end.

mod classes;
mod records;
mod routines;

use std::ops::Range;

use mjc_tree::Program;
use ssm_assembly::source_map::Writer;

use crate::error::Error;
use crate::layout::Layout;
use crate::link::Linked;
use crate::options::Runtime;
use crate::routine::{Routine, Section};
use crate::symbols::{Names, Symbols};
use routines::Routines;

const RUNTIME_MARK: &str = "\n; ======== runtime: everything below comes from the compiler and its library ========\n";
const ROOM_FOR_MARKS: usize = 2 * RUNTIME_MARK.len();

pub struct Listing {
    text: String,
    /// Where in the text each method lies that the user wrote.
    users_methods: Vec<Range<usize>>,
    /// The runtime to link instead, if this one leaves too little of a stock machine's memory.
    pub smaller_runtime: Option<Runtime>,
    /// Why the program cannot run on the machine that was asked for.
    pub(crate) refusal: Option<Error>,
}

impl Listing {
    pub fn into_text(self) -> Result<String, Error> {
        self.refusal.map_or(Ok(self.text), Err)
    }

    /// To be read, not run: without the start code, the runtime and the source map's directives.
    pub fn users_methods(self) -> Result<String, Error> {
        let lines = self.users_methods.into_iter().flat_map(|method| self.text[method].split_inclusive('\n'));
        let text: String = lines.filter(|line| !line.starts_with(";!")).collect();
        self.refusal.map_or_else(|| Ok(text.trim_start().to_owned()), Err)
    }
}

pub struct ListingWriter<'a> {
    routines: Routines<'a>,
    names: Names,
    parts: Vec<Part>,
}

struct Part {
    section: Section,
    text: String,
    /// False also for the glue that stands among the user's methods, such as that behind a method reference.
    is_written_by_user: bool,
}

impl<'a> ListingWriter<'a> {
    pub fn new(program: &'a Program, linked: &'a Linked) -> Self {
        ListingWriter { routines: Routines::new(program, linked), names: Names::default(), parts: Vec::new() }
    }

    /// The size of the code so far.
    pub fn words(&self) -> usize {
        self.routines.words
    }

    /// Must come before the routines that use these symbols are added.
    pub fn learn_names(&mut self, symbols: &Symbols) {
        self.names.catch_up(symbols);
    }

    pub fn add(&mut self, routines: &[Routine]) {
        routines.iter().for_each(|routine| self.add_one(routine));
    }

    fn add_one(&mut self, routine: &Routine) {
        let program = self.routines.program;
        let text = self.routines.write(&self.names, routine).to_owned();
        let is_written_by_user =
            routine.method.is_some_and(|method| !program.is_library(method) && !program[method].is_hidden);
        self.parts.push(Part { section: routine.section, text, is_written_by_user });
    }

    pub fn finish(mut self, symbols: &Symbols, layout: &Layout, start_code: &[Routine]) -> Listing {
        self.learn_names(symbols);
        self.add(start_code);
        self.parts.sort_by_key(|part| part.section);
        let Routines { program, linked, .. } = self.routines;
        let mut classes = String::new();
        classes::write(&mut classes, program, linked, layout, symbols);
        let (mut text, mut map) = (String::new(), Writer::default());
        map.header(&mut text);
        records::static_fields(program, symbols).for_each(|field| map.variable(&mut text, &field));
        // A listing may have tens of megabytes, which should be copied only once.
        text.reserve(self.parts.iter().map(|part| part.text.len()).sum::<usize>() + classes.len() + ROOM_FOR_MARKS);

        let first_of_runtime =
            self.parts.iter().position(|part| !matches!(part.section, Section::Start | Section::User { .. }));
        let first_table = self.parts.iter().position(|part| part.section > Section::Glue);
        let mut users_methods = Vec::new();
        for (index, part) in self.parts.into_iter().enumerate() {
            if first_table == Some(index) {
                map.end_function(&mut text);
            }
            if first_of_runtime == Some(index) {
                text.push_str(RUNTIME_MARK);
            }
            users_methods.extend(part.is_written_by_user.then(|| text.len()..text.len() + part.text.len()));
            text.push_str(&part.text);
        }
        text.push_str(&classes);
        Listing { text, users_methods, smaller_runtime: None, refusal: None }
    }
}
