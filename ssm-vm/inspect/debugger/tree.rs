//! The variables as a tree, whose objects the user opens and closes.
//!
//! Only what is open is read, a page of items at a time, so a cycle or a list of millions costs what is shown of it.

use rustc_hash::FxHashMap;
use ssm_assembly::source_map::Contents;
use ssm_machine::Machine;

use super::scope::{Scope, last_part};
use super::values::{Plain, Value, entries, objects};

const ITEMS_IN_A_PAGE: usize = 100;

/// What is open. It is known by its path, such as `list[0].next`, so it stays open as the run moves on.
#[derive(Default)]
pub struct Tree {
    open_pages: FxHashMap<String, usize>,
}

pub struct Row<'a> {
    pub depth: usize,
    pub path: String,
    /// `None` in the row that stands for the further items of the collection at `path`.
    pub node: Option<Node<'a>>,
}

pub struct Node<'a> {
    pub name: String,
    pub value: Value<'a>,
    pub is_open: bool,
}

impl Tree {
    pub fn toggle(&mut self, path: &str) {
        if self.open_pages.remove(path).is_none() {
            self.open_pages.insert(path.to_owned(), 1);
        }
    }

    pub fn show_more(&mut self, path: &str) {
        *self.open_pages.entry(path.to_owned()).or_default() += 1;
    }

    pub fn rows<'a>(&self, scope: Scope<'a>) -> Vec<Row<'a>> {
        let row = |depth, path: String, name: String, value: Value<'a>| {
            let is_open = self.open_pages.contains_key(&path) && has_parts(scope.machine, &value);
            Row { depth, path, node: Some(Node { name, value, is_open }) }
        };
        // `RED = RED`, the constant of an enum, would only take up room.
        let is_own_name =
            |(name, value): &(&str, Value)| name.contains('.') && value.show(scope.machine) == last_part(name);
        let variables: Vec<_> = scope.variables().filter(|variable| !is_own_name(variable)).collect();
        let mut uses: FxHashMap<&str, usize> = FxHashMap::default();
        variables.iter().for_each(|(name, _)| *uses.entry(last_part(name)).or_default() += 1);
        let root = |(name, value): (&str, _)| {
            let shown = if uses[last_part(name)] == 1 { last_part(name) } else { name };
            row(0, name.to_owned(), shown.to_owned(), value)
        };

        let (mut rows, mut waiting) = (Vec::new(), variables.into_iter().rev().map(root).collect::<Vec<_>>());
        while let Some(next) = waiting.pop() {
            if let Some(node) = next.node.as_ref().filter(|node| node.is_open) {
                let (mut parts, depth) = (parts(scope.machine, &node.value), next.depth + 1);
                let shown: Vec<_> = parts.by_ref().take(self.open_pages[&next.path] * ITEMS_IN_A_PAGE).collect();
                waiting.extend(parts.next().map(|_| Row { depth, path: next.path.clone(), node: None }));
                waiting.extend(shown.into_iter().rev().map(|(name, value)| {
                    let dot = if name.starts_with('[') { "" } else { "." };
                    row(depth, format!("{}{dot}{name}", next.path), name, value)
                }));
            }
            rows.push(next);
        }
        rows
    }
}

pub fn has_parts(machine: &Machine, value: &Value) -> bool {
    parts(machine, value).next().is_some()
}

pub type Parts<'a> = Box<dyn Iterator<Item = (String, Value<'a>)> + 'a>;

/// The fields by name, the items as `[0]`, or a map's values as `["key"]`.
pub fn parts<'a>(machine: &'a Machine, value: &Value<'a>) -> Parts<'a> {
    let numbered = |items: Box<dyn Iterator<Item = Value<'a>> + 'a>| -> Parts<'a> {
        Box::new(items.enumerate().map(|(index, item)| (format!("[{index}]"), item)))
    };
    let objects = objects(machine);
    let Some(object) = value.object(machine) else {
        let arguments = if *value == Value::Arguments { &machine.settings.arguments[..] } else { &[] };
        return numbered(Box::new(arguments.iter().map(|argument| Value::Plain(Plain::Text(argument.clone())))));
    };
    match objects.contents(object) {
        Contents::Array(items) | Contents::List(items) => numbered(Box::new(items.map(Value::Stored))),
        Contents::Map(items) => {
            Box::new(entries(machine, items).map(|(key, value)| (format!("[{}]", key.show(machine)), value)))
        }
        Contents::Value(_) | Contents::Text(_) => Box::new(std::iter::empty()),
        Contents::Fields | Contents::Record | Contents::Entry | Contents::Name(_) => {
            Box::new(objects.fields(object).into_iter().map(|(name, field)| (name.to_owned(), Value::Stored(field))))
        }
    }
}
