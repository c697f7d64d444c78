//! The lexical environment: a frame for each open body, holding its locals and the targets of its jumps.

use std::rc::Rc;

use mjc_base::name::Name;
use mjc_syntax::ast::{Identifier, Modifier};
use rustc_hash::FxHashMap;
use ssm_source::Span;

use crate::Checker;
use crate::infer::{Argument, Arm};
use crate::symbols::{ClassId, Local, LocalId, LocalKind, Nesting, TypeVariableId, Unit};
use crate::typed::TargetId;
use crate::types::Type;

/// The inside of one member of a class. A lambda shares the frame of the code around it.
pub struct Frame {
    pub class: ClassId,
    pub is_static: bool,
    /// In the arguments of `this(...)` or `super(...)`, where the object is not yet made.
    pub is_before_super: bool,
    /// In a constructor or an instance initialiser.
    pub is_constructing: bool,
    /// Where the initialiser being checked starts: fields from there on cannot yet be read.
    pub initializer_start: Option<u32>,
    /// Whether any `instanceof` here binds a variable. If none does, conditions need no search for bindings.
    pub has_patterns: bool,
    pub routine: Routine,
    /// In the class's header, where its members are not yet in scope.
    is_header: bool,
    variables: FxHashMap<Name, Binding>,
    /// What each declaration replaced, to be put back when its block ends.
    replaced: Vec<(Name, Option<Binding>)>,
    block_depth: u32,
    /// A method's type parameters, and local classes.
    pub(super) types: Vec<(Name, Type)>,
}

#[derive(Clone, Copy)]
struct Binding {
    local: LocalId,
    block_depth: u32,
}

/// The variables and local classes of a scope that has ended, for a lambda in it that is checked later.
#[derive(Clone, Default)]
pub struct Scope {
    pub locals: Vec<LocalId>,
    pub types: Vec<(Name, Type)>,
}

impl Scope {
    pub fn add(&mut self, other: &Scope) {
        self.locals.extend(&other.locals);
        self.types.extend_from_slice(&other.types);
    }
}

/// What jumps cannot leave: the body of a method, an initialiser or a lambda.
#[derive(Default)]
pub struct Routine {
    pub returns: Returns,
    /// Innermost last.
    pub targets: Vec<JumpTarget>,
}

#[derive(Clone, Default)]
pub enum Returns {
    /// `return` is not allowed: an initialiser, or a compact constructor.
    #[default]
    Never,
    /// The result type, and where it is declared.
    Type(Type, Span),
}

pub struct JumpTarget {
    pub id: TargetId,
    pub kind: JumpKind,
    /// Whether some `break` names it.
    pub is_broken: bool,
}

pub enum JumpKind {
    Loop,
    Switch,
    /// The label, and whether the statement that it names is a loop.
    Label(Identifier, bool),
    /// How many locals the frame had at its start, and the operands of its `yield`s so far.
    SwitchExpression {
        first_local: usize,
        results: Vec<Arm>,
    },
}

/// One of the classes around the code being checked.
#[derive(Clone, Copy)]
pub struct Level {
    pub class: ClassId,
    /// The open body in this class, if the code stands in one. Its names hide the class's members.
    pub frame: Option<usize>,
    /// A static class or member stands between the code and this level's frame, whose locals are then out of reach.
    pub is_behind_static: bool,
    /// Something static stands between the code and the class, so there is no instance.
    pub is_static: bool,
    pub is_before_super: bool,
    pub is_header: bool,
}

impl Frame {
    pub fn new(class: ClassId, is_static: bool) -> Frame {
        Frame {
            class,
            is_static,
            is_before_super: false,
            is_constructing: false,
            initializer_start: None,
            has_patterns: false,
            routine: Routine::default(),
            is_header: false,
            variables: FxHashMap::default(),
            replaced: Vec::new(),
            block_depth: 0,
            types: Vec::new(),
        }
    }

    pub fn of_header(class: ClassId) -> Frame {
        Frame { is_header: true, ..Frame::new(class, false) }
    }

    pub fn variable(&self, name: Name) -> Option<LocalId> {
        self.variables.get(&name).map(|binding| binding.local)
    }

    pub fn local_count(&self) -> usize {
        self.replaced.len()
    }

    /// Hands `value` to the innermost switch expression, if there is one.
    pub fn add_switch_result(&mut self, value: Argument) -> Option<TargetId> {
        let (id, first_local, results) =
            self.routine.targets.iter_mut().rev().find_map(|target| match &mut target.kind {
                JumpKind::SwitchExpression { first_local, results } => Some((target.id, *first_local, results)),
                _ => None,
            })?;
        let mut scope = Scope::default();
        // A finished value looks up no more names.
        if !matches!(value, Argument::Value(_)) {
            scope.locals.extend(self.replaced[first_local..].iter().map(|(name, _)| self.variables[name].local));
            scope.types.clone_from(&self.types);
        }
        results.push((value, scope));
        Some(id)
    }

    pub fn variable_names(&self) -> impl Iterator<Item = Name> + '_ {
        self.variables.keys().copied()
    }
}

impl Checker {
    pub(crate) fn frame(&self) -> &Frame {
        self.frames.last().expect("names are resolved only inside a frame")
    }

    pub(crate) fn frame_mut(&mut self) -> &mut Frame {
        self.frames.last_mut().expect("names are resolved only inside a frame")
    }

    pub(crate) fn unit(&self) -> &Rc<Unit> {
        &self.symbols[self.frame().class].unit
    }

    /// Does `work` inside `frame`, seeing only the frames that its class was declared in. So a class can be
    /// completed on demand, in the middle of any other.
    pub(crate) fn within<T>(&mut self, frame: Frame, work: impl FnOnce(&mut Checker) -> T) -> T {
        let hidden = self.frames.split_off(self.symbols[frame.class].frame_depth.min(self.frames.len()));
        self.frames.push(frame);
        let result = work(self);
        self.frames.pop();
        self.frames.extend(hidden);
        result
    }

    /// Does `work` in a block: what it declares is forgotten afterwards.
    pub(crate) fn in_block<T>(&mut self, work: impl FnOnce(&mut Checker) -> T) -> T {
        let frame = self.frame_mut();
        let (variable_count, type_count) = (frame.replaced.len(), frame.types.len());
        frame.block_depth += 1;
        let result = work(self);
        let frame = self.frame_mut();
        frame.block_depth -= 1;
        frame.types.truncate(type_count);
        for (name, earlier) in frame.replaced.drain(variable_count..).rev() {
            match earlier {
                Some(binding) => frame.variables.insert(name, binding),
                None => frame.variables.remove(&name),
            };
        }
        result
    }

    /// Does `work` in a block that starts with `locals` in scope.
    pub(crate) fn with_locals<T>(&mut self, locals: &[LocalId], work: impl FnOnce(&mut Checker) -> T) -> T {
        self.in_block(|checker| {
            checker.bring_into_scope(locals);
            work(checker)
        })
    }

    pub(crate) fn with_scope<T>(&mut self, scope: &Scope, work: impl FnOnce(&mut Checker) -> T) -> T {
        self.with_locals(&scope.locals, |checker| {
            checker.frame_mut().types.extend_from_slice(&scope.types);
            work(checker)
        })
    }

    /// Makes a local, and refuses a name that is taken. It is not yet in scope.
    pub(crate) fn new_local(&mut self, name: Identifier, ty: Type, kind: LocalKind, is_final: bool) -> LocalId {
        let frame = self.frame();
        if let Some(earlier) = frame.variables.get(&name.name)
            && (!self.is_lab() || earlier.block_depth == frame.block_depth)
        {
            let earlier = &self.symbols[earlier.local];
            let what = if earlier.kind == LocalKind::Parameter { "parameter" } else { "variable" };
            self.report_duplicate(what, name, earlier.span);
        }
        self.symbols.add(Local { name: name.name, ty, kind, is_final, constant: None, span: name.span })
    }

    pub(crate) fn declare_local(&mut self, name: Identifier, ty: Type, kind: LocalKind, is_final: bool) -> LocalId {
        let local = self.new_local(name, ty, kind, is_final);
        self.bring_into_scope(&[local]);
        local
    }

    /// A local that no name in the source refers to. `role` names it in listings.
    pub(crate) fn temporary(&mut self, role: &str, ty: Type, span: Span) -> LocalId {
        self.symbols.add(Local {
            name: Name::new(role),
            ty,
            kind: LocalKind::Temporary,
            is_final: false,
            constant: None,
            span,
        })
    }

    pub(crate) fn bring_into_scope(&mut self, locals: &[LocalId]) {
        for &local in locals {
            let name = self.symbols[local].name;
            let frame = self.frame_mut();
            let earlier = frame.variables.insert(name, Binding { local, block_depth: frame.block_depth });
            frame.replaced.push((name, earlier));
        }
    }

    pub(crate) fn local_class_named(&self, name: Name) -> Option<ClassId> {
        self.frame().types.iter().filter(|(known, _)| *known == name).find_map(|(_, ty)| ty.as_class())
    }

    pub(crate) fn bring_type_into_scope(&mut self, name: Name, ty: Type) {
        self.frame_mut().types.push((name, ty));
    }

    pub(crate) fn bring_type_parameters_into_scope(&mut self, variables: &[TypeVariableId]) {
        for &variable in variables {
            self.bring_type_into_scope(self.symbols[variable].name, Type::Variable(variable));
        }
    }

    /// The classes around the code being checked, innermost first.
    pub(crate) fn levels(&self) -> Vec<Level> {
        let mut levels = Vec::new();
        let (mut is_static, mut is_behind_static) = (false, false);
        for (index, frame) in self.frames.iter().enumerate().rev() {
            is_static |= frame.is_static;
            for class in self.enclosing_classes(frame.class) {
                let is_own = class == frame.class;
                levels.push(Level {
                    class,
                    frame: is_own.then_some(index),
                    is_behind_static,
                    is_static,
                    is_before_super: is_own && frame.is_before_super,
                    is_header: is_own && frame.is_header,
                });
                is_behind_static |= self.symbols[class].modifiers.has(Modifier::Static);
                is_static |= is_behind_static;
                if self.symbols[class].nesting != Nesting::Member {
                    break;
                }
            }
            is_behind_static |= frame.is_static;
        }
        levels
    }
}
