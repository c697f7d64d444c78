//! Lowering: from the typed tree to the core tree, one method at a time, as the linker asks.
//!
//! [`Context`] gives each symbol its counterpart in the core [`Program`] when it is first named, and notes for each
//! method the [`Definition`] that its body will come from. A [`Builder`] then writes that body. `methods`,
//! `statements`, `expressions`, `places` and `calls` translate what the core tree has a node for. Most other files remove
//! one piece of sugar, and open with the scheme that they follow. `console`, `cheaper_calls` and `usage` only see to it
//! that a program links no more of the library than it needs.
//!
//! Nodes are the core tree's unless they say `typed::`; ids are the checker's unless they say `tree::`.

mod boxing;
mod bridges;
mod builder;
mod calls;
mod captures;
mod catches;
mod cheaper_calls;
mod class_initializers;
mod compound;
mod concatenation;
mod console;
mod constructors;
mod declarations;
mod entry;
mod enums;
mod expressions;
mod finally;
mod inner_classes;
mod lambdas;
mod library;
mod locks;
mod loops;
mod methods;
mod null_messages;
mod patterns;
mod places;
mod records;
mod resources;
mod statements;
mod switches;
mod usage;

use std::rc::Rc;

use mjc_base::id_map::IdMap;
use mjc_check::symbols::{ClassId, FieldId, LambdaId, MethodId};
use mjc_check::{Checked, EntryPoint};
use mjc_tree::{self as tree, FrontEnd, Program};
use rustc_hash::{FxHashMap, FxHashSet};
use ssm_source::FileId;

use bridges::Bridge;
use builder::Builder;
use captures::{Captures, Closure};
use inner_classes::CaptureFields;
use lambdas::LambdaClass;
use usage::Usage;

/// The Java front end, as the linker sees it. The user's classes must have been checked, without errors.
pub struct Lowering<'a> {
    checked: &'a mut Checked,
    tables: Tables,
}

/// What one question of the linker is answered with.
struct Context<'a> {
    checked: &'a mut Checked,
    program: &'a mut Program,
    tables: &'a mut Tables,
}

/// What has been declared in the core program, and what has been worked out once and for all.
#[derive(Default)]
struct Tables {
    usage: Usage,
    files: FxHashMap<FileId, tree::FileId>,
    classes: IdMap<ClassId, tree::ClassId>,
    methods: IdMap<MethodId, tree::MethodId>,
    fields: IdMap<FieldId, tree::FieldId>,
    lambdas: FxHashMap<LambdaId, Rc<LambdaClass>>,
    bridges: FxHashMap<Bridge, tree::MethodId>,
    origins: IdMap<tree::ClassId, Origin>,
    definitions: IdMap<tree::MethodId, Definition>,
    captures: FxHashMap<Closure, Rc<Captures>>,
    capture_fields: IdMap<ClassId, Rc<CaptureFields>>,
    empty_constructors: IdMap<MethodId, bool>,
    lambda_counts: FxHashMap<ClassId, u32>,
    /// The classes that a user's class extends.
    extended_classes: Option<FxHashSet<ClassId>>,
}

/// What a core class stands for.
#[derive(Clone, Copy)]
enum Origin {
    Class(ClassId),
    Lambda(LambdaId),
}

/// What the body of a core method is made from.
#[derive(Clone)]
enum Definition {
    Method(MethodId),
    ClassInitializer(ClassId),
    Lambda(LambdaId),
    Bridge(Bridge),
    /// The code that prepares the call of this `main`.
    Entry(EntryPoint),
}

impl<'a> Lowering<'a> {
    /// If `explains_null`, each check for null says in the source map what a NullPointerException should say.
    pub fn new(checked: &'a mut Checked, explains_null: bool) -> Lowering<'a> {
        Lowering { tables: Tables { usage: Usage::of(checked, explains_null), ..Tables::default() }, checked }
    }

    /// The method at which a program with this `main` starts.
    pub fn entry(&mut self, program: &mut Program, main: EntryPoint) -> tree::MethodId {
        self.context(program).entry(main)
    }

    fn context<'b>(&'b mut self, program: &'b mut Program) -> Context<'b> {
        Context { checked: self.checked, program, tables: &mut self.tables }
    }

    fn class_behind(&self, class: tree::ClassId) -> Option<ClassId> {
        match self.tables.origins.get(&class)? {
            Origin::Class(class) => Some(*class),
            Origin::Lambda(_) => None,
        }
    }
}

impl FrontEnd for Lowering<'_> {
    fn define(&mut self, program: &mut Program, method: tree::MethodId) -> Option<tree::Body> {
        let definition = self.tables.definitions.get(&method)?.clone();
        let mut builder = Builder::new(self.context(program), method);
        let statement = match definition {
            Definition::Method(method) => builder.method(method)?,
            Definition::ClassInitializer(class) => builder.class_initializer(class),
            Definition::Lambda(lambda) => builder.lambda_body(lambda),
            Definition::Bridge(bridge) => builder.bridge(&bridge),
            Definition::Entry(main) => builder.entry(main),
        };
        let body = builder.finish(statement);
        // Library code is checked only now, when it is reached.
        (!self.checked.has_errors()).then_some(body)
    }

    fn implementation(
        &mut self,
        program: &mut Program,
        class: tree::ClassId,
        method: tree::MethodId,
    ) -> Option<tree::MethodId> {
        let &Definition::Method(selector) = self.tables.definitions.get(&method)? else { return None };
        let origin = *self.tables.origins.get(&class)?;
        let mut context = self.context(program);
        match origin {
            Origin::Class(class) => context.implementation(class, selector),
            Origin::Lambda(lambda) => context.lambda_implementation(lambda, selector),
        }
    }

    fn find_class(&mut self, program: &mut Program, qualified_name: &str) -> Option<tree::ClassId> {
        let class = mjc_runtime::source(qualified_name).map(|_| self.checked.library_class(qualified_name))?;
        Some(self.context(program).class(class))
    }

    fn find_method(&mut self, program: &mut Program, class: tree::ClassId, name: &str) -> Option<tree::MethodId> {
        let class = self.class_behind(class)?;
        let method = *self.checked.methods_named(class, name).first()?;
        Some(self.context(program).method(method))
    }

    fn find_field(&mut self, program: &mut Program, class: tree::ClassId, name: &str) -> Option<tree::FieldId> {
        let class = self.class_behind(class)?;
        self.context(program).field_named(class, name)
    }
}
