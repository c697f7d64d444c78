//! A command's result in every form that can be asked for.
//!
//! A command fills one [`Report`] with text, data and perhaps a picture, and the caller picks a [`Format`] afterwards.

pub mod geometry;
mod graph;
mod layers;
mod phrases;
mod routes;
mod svg;
mod table;
mod tree_layout;

use serde_json::{Map, Value, json};

use super::limits::{self, Budget};
use super::{Error, Result};
pub use graph::{Graph, GraphKind, Shape};
pub use phrases::{counted, joined, set_of, string_of};
pub use svg::lay_out;
pub use table::Table;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Text,
    Json,
    Dot,
    Svg,
    /// The resulting automaton or grammar alone, as a file that can be read again.
    Plain,
}

#[derive(Default)]
pub struct Report {
    pub budget: Budget,
    pub shows_steps: bool,
    /// The question was one of yes or no, and the answer is no.
    pub is_refusal: bool,
    pub graph: Option<Graph>,
    pub plain: Option<String>,
    /// If a view lays the text out itself, it starts this empty. It gets each paragraph as a string, and each table as
    /// an object with `title` and `rows`.
    pub blocks: Option<Vec<Value>>,
    text: String,
    data: Map<String, Value>,
    steps: Vec<Value>,
}

impl Report {
    pub fn new(shows_steps: bool) -> Report {
        Report { shows_steps, ..Report::default() }
    }

    pub fn paragraph(&mut self, text: impl AsRef<str>) -> Result<()> {
        self.blocks.iter_mut().for_each(|blocks| blocks.push(text.as_ref().trim_end().into()));
        self.write(text.as_ref())
    }

    fn write(&mut self, text: &str) -> Result<()> {
        if !self.text.is_empty() {
            self.text.push('\n');
        }
        self.text.push_str(text.trim_end());
        self.text.push('\n');
        limits::OUTPUT_BYTES.check(self.text.len(), "the output")
    }

    pub fn table(&mut self, title: &str, table: &Table) -> Result<()> {
        self.blocks.iter_mut().for_each(|blocks| blocks.push(json!({ "title": title, "rows": table.to_json() })));
        self.write(&format!("{title}\n{}", table.render()?))
    }

    /// A table of the working, which is built only if the steps were asked for.
    pub fn step(&mut self, title: &str, build: impl FnOnce() -> Result<Table>) -> Result<()> {
        if self.shows_steps {
            let table = build()?;
            self.table(title, &table)?;
            self.steps.push(json!({ "title": title, "rows": table.to_json() }));
        }
        Ok(())
    }

    /// Sets a key of the JSON object.
    pub fn set(&mut self, key: &str, value: impl Into<Value>) {
        self.data.insert(key.to_owned(), value.into());
    }

    pub fn render(mut self, format: Format) -> Result<String> {
        let lacking = |what: &str| Error::Unsuitable(format!("this result has no {what}"));
        match format {
            Format::Text => Ok(self.text),
            Format::Json => {
                if self.shows_steps {
                    self.data.insert("steps".to_owned(), self.steps.into());
                }
                Ok(format!("{:#}\n", Value::Object(self.data)))
            }
            Format::Dot => Ok(self.graph.ok_or_else(|| lacking("automaton or tree to draw"))?.to_dot()),
            Format::Svg => svg::draw(&self.graph.ok_or_else(|| lacking("automaton or tree to draw"))?),
            Format::Plain => self.plain.ok_or_else(|| lacking("automaton or grammar to write")),
        }
    }
}
