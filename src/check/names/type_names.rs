//! From a type as written to the type that it means.

use mjc_base::stack::with_room;
use mjc_syntax::ast::{self, Identifier, TypeKind, TypeSegment, WildcardBound};
use ssm_source::{Diagnostic, Span};

use super::{Level, Names};
use crate::symbols::{ClassId, ClassType, Type, Wildcard};

/// Java's own limit (JVMS 4.3.2).
const MOST_DIMENSIONS: usize = 255;

/// What the start of a dotted name has turned out to be.
pub enum TypeOrPackage {
    Type(Type),
    /// Any name that is not a type may still be the start of a package's name.
    Package(Vec<Identifier>),
}

impl Names<'_> {
    pub fn resolve_type(&mut self, written: &ast::Type) -> Type {
        match &written.kind {
            TypeKind::Primitive(primitive) => Type::Primitive(*primitive),
            TypeKind::Void => Type::Void,
            TypeKind::Var => {
                self.diagnostics.error(written.span, "`var` cannot stand here: write the type");
                Type::Error
            }
            TypeKind::Named(segments) => with_room(|| self.resolve_named_type(segments, written.span)),
            TypeKind::Array(element) => match with_room(|| self.resolve_type(element)) {
                Type::Error => Type::Error,
                element if std::iter::successors(Some(&element), |ty| ty.element()).count() > MOST_DIMENSIONS => {
                    self.diagnostics
                        .error(written.span, format!("an array can have at most {MOST_DIMENSIONS} dimensions"));
                    Type::Error
                }
                element => Type::array_of(element),
            },
            TypeKind::Wildcard(bound) => Type::wildcard(match bound {
                WildcardBound::None => Wildcard::Unbounded,
                WildcardBound::Extends(bound) => Wildcard::Extends(self.resolve_type_argument(bound)),
                WildcardBound::Super(bound) => Wildcard::Super(self.resolve_type_argument(bound)),
            }),
        }
    }

    pub fn resolve_type_argument(&mut self, written: &ast::Type) -> Type {
        let ty = self.resolve_type(written);
        if ty.is_reference() {
            return ty;
        }
        let boxed = self.boxed(&ty);
        let error = Diagnostic::error(
            written.span,
            format!("a type argument cannot be the primitive `{}`", self.symbols.show(&ty)),
        );
        self.diagnostics.report(error.help(format!("write `{}`", self.symbols.show(&boxed))));
        Type::Error
    }

    fn resolve_named_type(&mut self, segments: &[TypeSegment], span: Span) -> Type {
        let mut meaning = TypeOrPackage::Package(Vec::new());
        let mut has_arguments = false;
        for segment in segments {
            let is_member = matches!(meaning, TypeOrPackage::Type(_));
            meaning = match self.select_type(meaning, &segment.name) {
                TypeOrPackage::Type(ty) => {
                    if is_member {
                        self.check_qualified_arguments(&ty, has_arguments, segment.arguments.is_some(), span);
                    }
                    TypeOrPackage::Type(self.with_arguments(ty, segment.arguments.as_deref(), span))
                }
                package => package,
            };
            has_arguments = segment.arguments.is_some();
        }
        match meaning {
            TypeOrPackage::Type(ty) => ty,
            TypeOrPackage::Package(path) => {
                self.report_unknown_type(&path);
                Type::Error
            }
        }
    }

    /// In `Outer<A>.Inner<B>`, either both classes have their type arguments or neither has (JLS 4.5, 4.8).
    fn check_qualified_arguments(&mut self, member: &Type, outer_has_arguments: bool, has_arguments: bool, span: Span) {
        let Type::Class(member) = member else { return };
        let class = &self.symbols[member.class];
        let own = class.own_type_parameters().len();
        let problem = if outer_has_arguments && !class.is_inner_member() {
            "is static, so the class before it takes no type arguments"
        } else if outer_has_arguments && !has_arguments && own > 0 {
            "needs type arguments, since the class before it has them"
        } else if has_arguments && member.arguments().len() + own < class.type_parameters.len() {
            "has type arguments, so the class before it needs them too"
        } else {
            return;
        };
        self.diagnostics.error(span, format!("`{}` {problem}", class.name));
    }

    /// `A & B`, as a bound or in a cast. A part that is refused is left out.
    pub fn resolve_intersection(&mut self, first: Type, rest: &[ast::Type]) -> Type {
        let mut parts = vec![first];
        for written in rest {
            let part = self.resolve_type(written);
            let problem = match part.as_class().filter(|&class| self.symbols[class].is_interface()) {
                _ if part.is_error() || parts[0].is_error() => continue,
                _ if parts[0].as_class().is_none() => "only a class or an interface can stand before `&`",
                None => "only interfaces can follow `&`",
                class if parts.iter().any(|earlier| earlier.as_class() == class) => {
                    "this interface is already in the list"
                }
                Some(_) => {
                    parts.push(part);
                    continue;
                }
            };
            self.diagnostics.error(written.span, problem);
        }
        let Some(last) = rest.last().filter(|_| parts.len() > 1) else { return parts.remove(0) };
        let intersection = Type::Intersection(parts.into());
        if !self.scopes.unit().is_library {
            self.classes.unchecked_types.push((intersection.clone(), last.span));
        }
        intersection
    }

    /// What `name` means after `prefix`, or by itself after the empty package. A class comes with the type arguments of
    /// its enclosing instance only: [`Names::with_arguments`] completes it.
    pub fn select_type(&mut self, prefix: TypeOrPackage, name: &Identifier) -> TypeOrPackage {
        match prefix {
            TypeOrPackage::Type(outer) => TypeOrPackage::Type(self.member_class_type(&outer, name)),
            TypeOrPackage::Package(mut path) => {
                path.push(name.clone());
                let found = match path.len() {
                    1 => self.find_type(name),
                    _ => self
                        .class_in_package(&self.scopes.unit().clone(), &ast::dotted(&path))
                        .map(|class| self.accessible_class(class, name)),
                };
                if let Some(class) = found.as_ref().and_then(Type::as_class) {
                    self.check_class_exists_in_release(class, name.span);
                }
                found.map_or(TypeOrPackage::Package(path), TypeOrPackage::Type)
            }
        }
    }

    fn accessible_class(&mut self, class: ClassId, name: &Identifier) -> Type {
        if !self.is_class_accessible(class) {
            self.report_inaccessible_class(class, name);
        }
        Type::raw(class)
    }

    pub fn member_class_type(&mut self, outer: &Type, name: &Identifier) -> Type {
        let Some(class) = self.symbols.erasure(outer).as_class().and_then(|outer| self.only_member_class(outer, name))
        else {
            self.report_missing_member(outer, name, "class");
            return Type::Error;
        };
        self.accessible_class(class, name);
        self.as_member_class_of(outer, class)
    }

    fn as_member_class_of(&mut self, site: &Type, class: ClassId) -> Type {
        let declared = &self.symbols[class];
        let outer = declared
            .outer
            .filter(|&outer| declared.is_inner_member() && !self.symbols[outer].type_parameters.is_empty());
        let view = match (site, outer) {
            (Type::Class(site), Some(outer)) => self.class_as_super(site, outer),
            _ => None,
        };
        Type::generic(class, view.map(|view| view.arguments().to_vec()).unwrap_or_default())
    }

    fn find_type(&mut self, name: &Identifier) -> Option<Type> {
        for level in self.scopes.levels(self.symbols) {
            if let Some(ty) = self.find_type_at(level, name) {
                return Some(ty);
            }
        }
        let class = self.file_level_class(name);
        class.map(Type::raw).or_else(|| (name.name == "bool" && self.scopes.is_lab()).then_some(Type::BOOLEAN))
    }

    fn find_type_at(&mut self, level: Level, name: &Identifier) -> Option<Type> {
        let in_frame = level.frame.and_then(|frame| self.scopes.frames()[frame].type_named(&name.name));
        let mut parameters = self.symbols[level.class].own_type_parameters().iter();
        let (ty, is_out_of_reach) = if let Some(ty) = in_frame {
            (ty.clone(), level.is_behind_static && matches!(ty, Type::Variable(_)))
        } else if let Some(&variable) = parameters.find(|&&variable| self.symbols[variable].name == name.name) {
            (Type::Variable(variable), level.is_static)
        } else if !level.is_header
            && let Some(class) = self.only_member_class(level.class, name)
        {
            let (member, is_generic) = (&self.symbols[class], !self.symbols[level.class].type_parameters.is_empty());
            if level.is_static && is_generic && member.is_inner_member() && member.outer == Some(level.class) {
                let error = Diagnostic::error(
                    name.span,
                    format!("`{}` depends on type parameters, which static code does not have", name.name),
                );
                self.diagnostics.report(error.help(format!(
                    "declare it `static`, or write `{}<...>.{}`",
                    self.symbols.show_class(level.class),
                    name.name
                )));
            }
            let site =
                if level.is_static { Type::raw(level.class) } else { Type::Class(self.symbols.this_type(level.class)) };
            (self.as_member_class_of(&site, class), false)
        } else {
            return None;
        };
        if is_out_of_reach {
            self.diagnostics
                .error(name.span, format!("the type parameter `{}` cannot be used in static code", name.name));
            return Some(Type::Error);
        }
        Some(ty)
    }

    /// Adds a class's own type arguments. Without any, or with the diamond, a generic class is raw.
    pub fn with_arguments(&mut self, ty: Type, written: Option<&[ast::Type]>, span: Span) -> Type {
        let own = ty.as_class().map_or(0, |class| self.symbols[class].own_type_parameters().len());
        let (Type::Class(partial), Some(written)) = (&ty, written.filter(|_| own > 0)) else {
            if written.is_some() && !ty.is_error() {
                self.diagnostics
                    .error(span, format!("`{}` is not generic, so it takes no type arguments", self.symbols.show(&ty)));
                return Type::Error;
            }
            return if own > 0 { self.symbols.erasure(&ty) } else { ty };
        };
        if written.is_empty() {
            return self.as_diamond(partial);
        }
        if written.len() != own {
            let plural = if own == 1 { "" } else { "s" };
            self.diagnostics.error(
                span,
                format!(
                    "`{}` takes {own} type argument{plural}, not {}",
                    self.symbols.show_class(partial.class),
                    written.len()
                ),
            );
            return Type::Error;
        }
        let mut arguments = self.enclosing_arguments(partial);
        arguments.extend(written.iter().map(|argument| self.resolve_type_argument(argument)));
        let ty = ClassType::new(partial.class, arguments);
        if !self.scopes.unit().is_library {
            self.classes.unchecked_types.push((Type::Class(ty.clone()), span));
        }
        Type::Class(ty)
    }

    /// The diamond stands for the class's own type parameters, which `new` goes on to infer.
    fn as_diamond(&self, partial: &ClassType) -> Type {
        let own = self.symbols[partial.class].own_type_parameters().iter().copied().map(Type::Variable);
        Type::generic(partial.class, self.enclosing_arguments(partial).into_iter().chain(own).collect())
    }

    fn enclosing_arguments(&self, partial: &ClassType) -> Vec<Type> {
        let class = &self.symbols[partial.class];
        let mut arguments = partial.arguments().to_vec();
        arguments.resize(class.type_parameters.len() - class.own_type_parameters().len(), Type::OBJECT);
        arguments
    }
}
