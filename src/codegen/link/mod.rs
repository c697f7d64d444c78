//! The linker: rapid type analysis, which pulls from the front end just the methods that can run.
//!
//! A virtual call reaches an implementation only in classes that reachable code instantiates. How a failed check is
//! reported depends on whether anything catches, so those methods are linked last.

mod linked;
mod needs;
mod recursion;
mod support;

use mjc_base::id_map::IdMap;
use mjc_tree::*;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::error::Error;
use crate::options::Options;
pub use linked::Linked;
use linked::Strings;
use needs::{Need, needs_of};
use recursion::{CallGraph, Vertex};
use support::Home;
pub use support::Support;

pub fn link(
    program: &mut Program,
    front_end: &mut dyn FrontEnd,
    entry: MethodId,
    options: Options,
) -> Result<Linked, Error> {
    let object = front_end.find_class(program, OBJECT).ok_or_else(|| missing(OBJECT))?;
    let linked = Linked {
        options,
        entry,
        reachable: Reachable::default(),
        support: FxHashMap::default(),
        natives: FxHashSet::default(),
        catches: false,
        allocates: false,
        checks_stack_in: FxHashSet::default(),
        subtypes: IdMap::default(),
        object,
        array_interfaces: Vec::new(),
        class_class: None,
        strings: None,
    };
    let mut linker = Linker { program, front_end, options, linked, progress: Progress::default() };
    linker.run()?;
    Ok(linker.linked)
}

struct Linker<'a> {
    program: &'a mut Program,
    front_end: &'a mut dyn FrontEnd,
    options: Options,
    linked: Linked,
    progress: Progress,
}

#[derive(Default)]
struct Progress {
    /// How many of the reachable methods have had their needs met.
    scanned: usize,
    /// The methods of each class that are called virtually.
    selectors: IdMap<ClassId, Vec<MethodId>>,
    initialized: FxHashSet<ClassId>,
    requested: FxHashSet<Support>,
    /// Support methods that wait until it is known whether the program catches.
    postponed: Vec<Support>,
    calls: CallGraph,
    has_errors: bool,
}

impl Linker<'_> {
    fn run(&mut self) -> Result<(), Error> {
        let entry = self.linked.entry;
        self.add_root(entry);
        self.initialize(self.program[entry].class)?;
        self.scan_methods()?;
        self.guard_stack()?;
        let catches = self.linked.catches;
        while let Some(support) = self.progress.postponed.pop() {
            match support.home(self.options.runtime) {
                (_, name) if catches => self.link_support(support, "Failures", name)?,
                (Home::DependsOnCatching, name) => self.link_support(support, "Fatal", name)?,
                (Home::OnlyIfCatching | Home::Class(_) | Home::Nowhere, _) => {}
            }
            self.scan_methods()?;
        }
        if self.progress.has_errors { Err(Error::FrontEnd) } else { Ok(()) }
    }

    /// Only recursion can overflow the stack, so a program without any gets no guard. One that catches does: the
    /// methods that make its exceptions are linked after this, and they may recurse. On a stock machine the guard takes
    /// room, so there it is linked only if the stack could run into a heap.
    fn guard_stack(&mut self) -> Result<(), Error> {
        let recursive = self.progress.calls.recursive_methods();
        let is_needed = match self.options.is_for_size() {
            true => !recursive.is_empty() && self.progress.requested.contains(&Support::Refill),
            false => !recursive.is_empty() || self.linked.catches,
        };
        if !is_needed {
            return Ok(());
        }
        if self.options.is_for_size() {
            self.linked.checks_stack_in = recursive;
        }
        self.add_support(Support::GuardStack)?;
        self.scan_methods()
    }

    fn scan_methods(&mut self) -> Result<(), Error> {
        while let Some(method) = self.next_to_scan()? {
            self.progress.scanned += 1;
            self.define(method);
            let Some(body) = &self.program[method].body else {
                self.progress.has_errors = true;
                continue;
            };
            for need in needs_of(self.program, body) {
                self.satisfy(method, need)?;
            }
        }
        Ok(())
    }

    fn next_to_scan(&mut self) -> Result<Option<MethodId>, Error> {
        let is_idle = self.progress.scanned == self.linked.reachable.methods.len();
        if is_idle && self.linked.natives.contains("enumValuesOf") {
            self.add_enum_values()?;
        }
        Ok(self.linked.reachable.methods.get_index(self.progress.scanned).copied())
    }

    /// Any enum that the program names may be asked for its constants through its `Class`.
    fn add_enum_values(&mut self) -> Result<(), Error> {
        for class in (0..self.program.classes.len() as u32).map(ClassId) {
            if let Some(values) = self.program[class].enum_values {
                self.add_root(values);
                self.initialize(class)?;
            }
        }
        Ok(())
    }

    fn define(&mut self, method: MethodId) {
        if self.program[method].body.is_none() {
            self.program[method].body = self.front_end.define(self.program, method);
        }
    }

    fn satisfy(&mut self, user: MethodId, need: Need) -> Result<(), Error> {
        match need {
            Need::Method(method) => {
                self.progress.calls.add(Vertex::Method(user), Vertex::Method(method));
                self.linked.reachable.methods.insert(method);
            }
            Need::Dispatch(selector) => {
                self.progress.calls.add(Vertex::Method(user), Vertex::Dispatch(selector));
                self.add_selector(selector);
            }
            Need::Native(name) => self.add_native(name)?,
            Need::Support(support) => self.add_support(support)?,
            Need::Field(field) => drop(self.linked.reachable.fields.insert(field)),
            Need::Instances(class) => self.instantiate(class),
            Need::Arrays(class, levels) => {
                let classes = std::iter::successors(Some(class), |&class| self.program.element_class(class));
                for class in classes.take(levels).collect::<Vec<_>>() {
                    self.instantiate(class);
                }
            }
            Need::Initialization(class) => self.initialize(class)?,
            Need::Strings => drop(self.add_strings()?),
            Need::ClassObjects => self.add_class_objects()?,
            Need::Handlers => self.linked.catches = !self.options.is_minimal(),
        }
        Ok(())
    }

    fn add_root(&mut self, method: MethodId) {
        self.linked.reachable.roots.insert(method);
        self.linked.reachable.methods.insert(method);
    }

    fn add_selector(&mut self, selector: MethodId) {
        if self.linked.reachable.dispatch.contains_key(&selector) {
            return;
        }
        self.linked.reachable.dispatch.insert(selector, Vec::new());
        let owner = self.program[selector].class;
        self.progress.selectors.entry(owner).get_or_insert_default().push(selector);
        for receiver in self.linked.subtypes.get(&owner).cloned().unwrap_or_default() {
            self.add_target(receiver, selector);
        }
    }

    fn instantiate(&mut self, class: ClassId) {
        if !self.linked.reachable.instantiated.insert(class) {
            return;
        }
        let is_array = self.program.element_class(class).is_some();
        for supertype in if is_array { vec![class, self.linked.object] } else { self.program.supertypes(class) } {
            self.linked.subtypes.entry(supertype).get_or_insert_default().push(class);
            for selector in self.progress.selectors.get(&supertype).cloned().unwrap_or_default() {
                self.add_target(class, selector);
            }
        }
    }

    fn add_target(&mut self, receiver: ClassId, selector: MethodId) {
        let class = if self.program.element_class(receiver).is_some() { self.linked.object } else { receiver };
        if let Some(target) = self.front_end.implementation(self.program, class, selector) {
            self.progress.calls.add(Vertex::Dispatch(selector), Vertex::Method(target));
            self.linked.reachable.methods.insert(target);
            self.linked.reachable.dispatch[&selector].push((receiver, target));
        }
    }

    fn initialize(&mut self, class: ClassId) -> Result<(), Error> {
        let mut next = Some(class);
        while let Some(class) = next.filter(|&class| self.progress.initialized.insert(class)) {
            if let Some(initializer) = self.program[class].initializer {
                self.add_root(initializer);
                self.add_support(Support::Initialize)?;
            }
            next = self.program[class].superclass;
        }
        Ok(())
    }

    fn add_support(&mut self, support: Support) -> Result<(), Error> {
        if !self.progress.requested.insert(support) {
            return Ok(());
        }
        self.linked.allocates |=
            matches!(support, Support::Allocate | Support::AllocateArray | Support::AllocateArrays | Support::Refill);
        if support == Support::BadIndex && self.options.calls_index_check() {
            self.add_support(Support::CheckIndex)?;
        }
        match support.home(self.options.runtime) {
            (Home::Class(class), name) => self.link_support(support, class, name)?,
            (Home::DependsOnCatching | Home::OnlyIfCatching, _) => self.progress.postponed.push(support),
            (Home::Nowhere, _) => {}
        }
        Ok(())
    }

    fn link_support(&mut self, support: Support, class_name: &str, name: &str) -> Result<(), Error> {
        let class = self.find_class(&format!("{RUNTIME_PACKAGE}{class_name}"))?;
        let method = self.front_end.find_method(self.program, class, name).ok_or_else(|| missing(name))?;
        self.linked.support.insert(support, method);
        self.add_root(method);
        Ok(())
    }

    fn add_native(&mut self, name: &'static str) -> Result<(), Error> {
        if !self.linked.natives.insert(name) {
            return Ok(());
        }
        if let Some(support) = Support::called_by_native(name) {
            return self.add_support(support);
        }
        match name {
            "limitStack" => self.add_support(Support::StackOverflow)?,
            "classObject" => self.add_class_objects()?,
            "charactersOf" => drop(self.add_strings()?),
            "stringOf" => {
                self.add_strings()?;
                self.add_support(Support::Allocate)?;
            }
            "stringLiterals" => {
                let strings = self.add_strings()?;
                self.instantiate(strings.array_class);
            }
            "interfacesOf" => {
                let interfaces = [self.find_class("java.lang.Cloneable")?, self.find_class("java.io.Serializable")?];
                self.linked.array_interfaces = interfaces.to_vec();
            }
            _ => {}
        }
        Ok(())
    }

    fn add_strings(&mut self) -> Result<Strings, Error> {
        if let Some(strings) = self.linked.strings {
            return Ok(strings);
        }
        let class = self.find_class("java.lang.String")?;
        let value = self.front_end.find_field(self.program, class, "value").ok_or_else(|| missing("String.value"))?;
        let character = self.program.primitive_class(Type::Char);
        let characters_class = self.program.array_class(character);
        let strings = Strings { class, value, characters_class, array_class: self.program.array_class(class) };
        self.linked.strings = Some(strings);
        self.linked.reachable.fields.insert(value);
        self.instantiate(class);
        self.instantiate(characters_class);
        Ok(strings)
    }

    fn add_class_objects(&mut self) -> Result<(), Error> {
        if self.linked.class_class.is_none() {
            let class = self.find_class("java.lang.Class")?;
            self.linked.class_class = Some(class);
            self.instantiate(class);
        }
        Ok(())
    }

    fn find_class(&mut self, name: &str) -> Result<ClassId, Error> {
        self.front_end.find_class(self.program, name).ok_or_else(|| missing(name))
    }
}

fn missing(name: &str) -> Error {
    Error::refused(format!("the built-in library lacks `{name}`"))
}
