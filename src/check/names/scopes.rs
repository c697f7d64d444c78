//! The lexical environment: a frame for each open body, holding its locals and local classes.

use std::rc::Rc;

use mjc_base::name::Name;
use mjc_syntax::ast::Modifier;
use mjc_syntax::{Dialect, Language};
use rustc_hash::FxHashMap;

use crate::symbols::{ClassId, LocalId, LocalKind, Nesting, Symbols, Type, Unit};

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
    /// Whether any pattern here binds a variable. If none does, conditions need no search for bindings.
    pub has_patterns: bool,
    /// In the class's header, where its members are not yet in scope.
    is_header: bool,
    variables: FxHashMap<Name, Binding>,
    /// What each declaration replaced, to be put back when its block ends.
    replaced: Vec<(Name, Option<Binding>)>,
    block_depth: u32,
    /// A method's type parameters, and local classes.
    types: Vec<(Name, Type)>,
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

    pub fn variable(&self, name: &str) -> Option<LocalId> {
        self.variables.get(name).map(|binding| binding.local)
    }

    /// Takes the pattern variables out of scope, except among the first `kept` locals.
    pub fn forget_pattern_variables(&mut self, kept: usize, symbols: &Symbols) {
        let is_pattern = |binding: &Binding| symbols[binding.local].kind == LocalKind::PatternBinding;
        for (name, earlier) in self.replaced.split_off(kept) {
            if !self.variables.get(&name).is_some_and(is_pattern) {
                self.replaced.push((name, earlier));
            } else {
                self.restore(name, earlier);
            }
        }
    }

    fn restore(&mut self, name: Name, earlier: Option<Binding>) {
        match earlier {
            Some(binding) => self.variables.insert(name, binding),
            None => self.variables.remove(&name),
        };
    }

    pub fn is_in_innermost_block(&self, variable: &str) -> bool {
        self.variables.get(variable).is_some_and(|binding| binding.block_depth == self.block_depth)
    }

    pub fn add_variable(&mut self, name: &Name, local: LocalId) {
        let earlier = self.variables.insert(name.clone(), Binding { local, block_depth: self.block_depth });
        self.replaced.push((name.clone(), earlier));
    }

    /// The innermost local class or type parameter of a method with this name.
    pub fn type_named(&self, name: &str) -> Option<&Type> {
        self.types.iter().rfind(|(known, _)| known == name).map(|(_, ty)| ty)
    }

    pub fn local_count(&self) -> usize {
        self.replaced.len()
    }

    /// What is in scope here, without the first `outer_locals` locals.
    pub fn scope_since(&self, outer_locals: usize) -> Scope {
        let locals = self.replaced[outer_locals..].iter().map(|(name, _)| self.variables[name].local);
        Scope { locals: locals.collect(), types: self.types.clone() }
    }

    pub fn variable_names(&self) -> impl Iterator<Item = Name> + '_ {
        self.variables.keys().cloned()
    }
}

pub struct Scopes {
    language: Language,
    /// The open bodies, innermost last: more than one inside a local class.
    frames: Vec<Frame>,
    /// The file of the innermost frame.
    unit: Option<Rc<Unit>>,
}

/// What [`Scopes::enter`] has put out of sight.
pub struct Hidden(Vec<Frame>, Option<Rc<Unit>>);

/// How many variables and types were in scope when a block began.
pub struct BlockStart(usize, usize);

impl Scopes {
    pub fn new(language: Language) -> Scopes {
        Scopes { language, frames: Vec::new(), unit: None }
    }

    /// Opens `frame`, and hides all frames but those that its class was declared in. So a class can be completed on
    /// demand, in the middle of any other.
    pub fn enter(&mut self, frame: Frame, symbols: &Symbols) -> Hidden {
        let class = &symbols[frame.class];
        let hidden = self.frames.split_off(class.frame_depth.min(self.frames.len()));
        self.frames.push(frame);
        Hidden(hidden, self.unit.replace(class.unit.clone()))
    }

    pub fn leave(&mut self, Hidden(frames, unit): Hidden) {
        self.frames.pop();
        self.frames.extend(frames);
        self.unit = unit;
    }

    pub fn open_block(&mut self) -> BlockStart {
        let frame = self.frame_mut();
        frame.block_depth += 1;
        BlockStart(frame.replaced.len(), frame.types.len())
    }

    /// Forgets what the block has declared.
    pub fn close_block(&mut self, BlockStart(variable_count, type_count): BlockStart) {
        let frame = self.frame_mut();
        frame.block_depth -= 1;
        frame.types.truncate(type_count);
        while frame.replaced.len() > variable_count
            && let Some((name, earlier)) = frame.replaced.pop()
        {
            frame.restore(name, earlier);
        }
    }

    pub fn frames(&self) -> &[Frame] {
        &self.frames
    }

    pub fn unit(&self) -> &Rc<Unit> {
        self.unit.as_ref().expect("names are resolved only inside a frame")
    }

    /// The language of the code being checked. The library is plain Java, whatever the program is.
    pub fn language(&self) -> Language {
        if self.unit.as_ref().is_some_and(|unit| unit.is_library) { Language::default() } else { self.language }
    }

    pub fn program_language(&self) -> Language {
        self.language
    }

    /// Whether the lab dialect's relaxations apply to the code being checked.
    pub fn is_lab(&self) -> bool {
        self.language().dialect == Dialect::Lab
    }

    pub fn frame(&self) -> &Frame {
        self.frames.last().expect("names are resolved only inside a frame")
    }

    pub fn frame_mut(&mut self) -> &mut Frame {
        self.frames.last_mut().expect("names are resolved only inside a frame")
    }

    pub fn local_class_named(&self, name: &str) -> Option<ClassId> {
        self.frame().types.iter().filter(|(known, _)| *known == name).find_map(|(_, ty)| ty.as_class())
    }

    pub fn bring_type_into_scope(&mut self, name: &str, ty: Type) {
        self.frame_mut().types.push((name.into(), ty));
    }

    /// The classes around the code being checked, innermost first.
    pub fn levels(&self, symbols: &Symbols) -> Vec<Level> {
        let mut levels = Vec::new();
        let (mut is_static, mut is_behind_static) = (false, false);
        for (index, frame) in self.frames.iter().enumerate().rev() {
            is_static |= frame.is_static;
            for class in symbols.enclosing_classes(frame.class) {
                let is_own = class == frame.class;
                levels.push(Level {
                    class,
                    frame: is_own.then_some(index),
                    is_behind_static,
                    is_static,
                    is_before_super: is_own && frame.is_before_super,
                    is_header: is_own && frame.is_header,
                });
                is_behind_static |= symbols[class].modifiers.has(Modifier::Static);
                is_static |= is_behind_static;
                if symbols[class].nesting != Nesting::Member {
                    break;
                }
            }
            is_behind_static |= frame.is_static;
        }
        levels
    }
}
