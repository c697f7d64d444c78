//! What follows from the headers alone: inherited member classes, and the type arguments of an ancestor.

use std::rc::Rc;

use mjc_syntax::ast::{Identifier, Modifier};

use super::{Frame, Names};
use crate::symbols::{Class, ClassId, ClassType, Type};

impl Names<'_> {
    pub fn member_class(&mut self, class: ClassId, name: &str) -> Option<ClassId> {
        let declared_in = |names: &Self, class: ClassId| names.symbols[class].member_classes.get(name).copied();
        // Asking for the ancestors resolves the header, which may itself be what names this member.
        declared_in(self, class).or_else(|| {
            let inherited = self.ancestors(class).iter().find_map(|&ancestor| declared_in(self, ancestor))?;
            let modifiers = self.symbols[inherited].modifiers;
            let is_private = modifiers.has(Modifier::Private);
            let is_foreign = self.symbols[inherited].unit.package != self.symbols[class].unit.package;
            let is_package_bound = !modifiers.has(Modifier::Public) && !modifiers.has(Modifier::Protected);
            let stays_behind = is_private || is_foreign && is_package_bound;
            (!stays_behind).then_some(inherited)
        })
    }

    /// As [`Names::member_class`], but reports a name that `class` inherits from two sides.
    pub fn only_member_class(&mut self, class: ClassId, name: &Identifier) -> Option<ClassId> {
        let found = self.member_class(class, &name.name)?;
        let owner = self.symbols[found].outer?;
        let ancestors = if owner == class { Rc::default() } else { self.ancestors(class) };
        let rival = ancestors.iter().find(|&&other| {
            let member = self.symbols[other].member_classes.get(&name.name);
            member.is_some_and(|&member| !self.symbols[member].modifiers.has(Modifier::Private))
                && !self.is_subclass(owner, other)
        });
        if let Some(&rival) = rival {
            let (one, other) = (self.symbols.show_class(owner), self.symbols.show_class(rival));
            self.diagnostics
                .error(name.span, format!("`{}` could be the class in `{one}` or that in `{other}`", name.name));
        }
        Some(found)
    }

    pub fn class_as_super(&mut self, ty: &ClassType, class: ClassId) -> Option<ClassType> {
        if !self.is_subclass(ty.class, class) {
            return None;
        }
        if self.symbols[class].type_parameters.is_empty() {
            return Some(ClassType::new(class, Vec::new()));
        }
        let mut view = ty.clone();
        while view.class != class {
            let supertypes = self.supertypes(view.class);
            let next = supertypes.iter().find(|supertype| self.is_subclass(supertype.class, class))?;
            let Type::Class(next) = self.symbols.member_type(&view, &Type::Class(next.clone())) else { return None };
            view = next;
        }
        Some(view)
    }

    /// Those after `permits`, or without that clause those in the same file.
    pub fn permitted_subclasses(&mut self, sealed: ClassId) -> Vec<ClassId> {
        let declaration = self.symbols[sealed].declaration.clone();
        let mut candidates: Vec<ClassId> = self.within(Frame::new(sealed, false), |names| {
            declaration.permits.iter().filter_map(|written| names.resolve_type(written).as_class()).collect()
        });
        if declaration.permits.is_empty() {
            let file = self.symbols[sealed].unit.file;
            let is_named_here = |class: &Class| class.unit.file == file && class.frame_depth == 0;
            candidates = self.symbols.classes().filter(|&class| is_named_here(&self.symbols[class])).collect();
        }
        candidates.retain(|&class| self.supertypes(class).iter().any(|supertype| supertype.class == sealed));
        candidates
    }

    /// The classes whose members a value of type `ty` has.
    pub fn bounding_classes(&self, ty: &Type) -> Vec<ClassId> {
        match self.symbols.follow(ty) {
            Type::Class(ty) => vec![ty.class],
            Type::Variable(variable) => self.bounding_classes(&self.symbols[*variable].upper),
            Type::Intersection(parts) => parts.iter().flat_map(|part| self.bounding_classes(part)).collect(),
            Type::Array(_) => vec![ClassId::OBJECT],
            _ => Vec::new(),
        }
    }
}
