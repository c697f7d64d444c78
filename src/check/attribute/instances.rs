//! The objects that code has at hand: `this`, `super`, and the instances of enclosing classes.

use mjc_syntax::ast::{self, Modifier};
use ssm_source::{Diagnostic, Span};

use super::Checker;
use super::variables::Qualifier;
use crate::diagnostics::with_article;
use crate::names::Level;
use crate::symbols::{ClassId, Nesting, Type};
use crate::typed::{Expression, ExpressionKind};

impl Checker {
    /// The instance at `level`, which `what` needs.
    pub(super) fn instance_at(&mut self, level: Level, span: Span, what: &str) -> Expression {
        if level.is_static {
            let name = self.symbols.show_class(level.class);
            let error = Diagnostic::error(
                span,
                format!("{what} needs {} object, but this code is static", with_article(&name)),
            );
            let help = format!("make it `static` too, or use it on an object, such as a `new {name}(...)`");
            self.diagnostics.report(if what.starts_with("the ") { error.help(help) } else { error });
        } else if level.is_before_super {
            self.diagnostics.error(span, format!("{what} cannot be used before the superclass's constructor has run"));
        }
        self.this_of(level.class, span)
    }

    pub(super) fn this_of(&self, class: ClassId, span: Span) -> Expression {
        Expression::new(ExpressionKind::This(class), Type::Class(self.symbols.this_type(class)), span)
    }

    pub(super) fn this(&mut self, qualifier: Option<&ast::Type>, span: Span) -> Expression {
        let named = qualifier.map(|written| self.names().resolve_type(written));
        match self.level_of(named.as_ref(), span) {
            Some(level) => self.instance_at(level, span, "`this`"),
            None => Expression::erroneous(span),
        }
    }

    fn level_of(&mut self, named: Option<&Type>, span: Span) -> Option<Level> {
        let level = self
            .scopes
            .levels(&self.symbols)
            .into_iter()
            .find(|level| named.is_none_or(|ty| ty.as_class() == Some(level.class)));
        if let (None, Some(ty)) = (level, named.filter(|ty| !ty.is_error())) {
            self.diagnostics.error(span, format!("this code does not stand inside `{}`", self.symbols.show(ty)));
        }
        level
    }

    /// `super`, `Outer.super`, or `Interface.super`.
    pub(super) fn super_qualifier(&mut self, qualifier: Option<&ast::Type>, span: Span) -> Qualifier {
        let named = qualifier.map(|written| self.names().resolve_type(written));
        let here = self.scopes.frame().class;
        let supertypes = self.names().supertypes(here);
        let interface = supertypes
            .iter()
            .skip(1)
            .find(|interface| named.as_ref().and_then(Type::as_class) == Some(interface.class));
        let Some(level) = self.level_of(named.as_ref().filter(|_| interface.is_none()), span) else {
            return Qualifier::Type(Type::Error);
        };
        self.instance_at(level, span, "`super`");
        if let Some(named) = interface.map(|interface| interface.class)
            && let Some(nearer) =
                supertypes.iter().find(|other| other.class != named && self.names().is_subclass(other.class, named))
        {
            let (named, nearer) = (self.symbols.show_class(named), self.symbols.show_class(nearer.class));
            self.diagnostics
                .error(span, format!("`{named}.super` would skip `{nearer}`, which inherits from `{named}`"));
        }
        let class = &self.symbols[level.class];
        match interface.or(class.supertypes.first().filter(|_| !class.is_interface())) {
            _ if class.lacks_supertype => Qualifier::Type(Type::Error),
            Some(supertype) => Qualifier::Super(level.class, Type::Class(supertype.clone())),
            None => Qualifier::Value(self.refuse(span, "an interface has no superclass")),
        }
    }

    /// A local class keeps the `this` of the code that declares it, which static code inside there cannot give it.
    fn check_local_class_in_reach(&mut self, class: ClassId, span: Span) {
        let declared = &self.symbols[class];
        if declared.nesting != Nesting::Local || declared.modifiers.has(Modifier::Static) {
            return;
        }
        let home = declared
            .frame_depth
            .checked_sub(1)
            .filter(|&home| self.scopes.frames().get(home).is_some_and(|frame| !frame.is_static));
        if home.is_some()
            && self.scopes.levels(&self.symbols).iter().any(|level| level.frame == home && level.is_behind_static)
        {
            self.diagnostics.error(
                span,
                format!("static code cannot make {}, which needs the `this` around it", with_article(&declared.name)),
            );
        }
    }

    /// The object that a new instance of `inner` will belong to, when none is written (JLS 15.9.2).
    pub(super) fn implicit_outer_instance(&mut self, inner: ClassId, span: Span) -> Option<Expression> {
        self.check_local_class_in_reach(inner, span);
        let outer = self.symbols[inner].outer.filter(|_| self.symbols[inner].is_inner_member())?;
        let (inner_name, outer_name) = (self.symbols.show_class(inner), self.symbols.show_class(outer));
        let mut levels = self.scopes.levels(&self.symbols).into_iter().filter(|level| !level.is_before_super);
        if let Some(level) =
            levels.find(|level| self.names().is_subclass(level.class, outer)).filter(|level| !level.is_static)
        {
            return Some(self.this_of(level.class, span));
        }
        let error = Diagnostic::error(
            span,
            format!(
                "{} belongs to {} object, and there is none here",
                with_article(&inner_name),
                with_article(&outer_name)
            ),
        );
        let error = error.help(format!(
            "declare it as `static class {inner_name}`, or name the object, as in `object.new {inner_name}(...)`"
        ));
        self.diagnostics.report(self.symbols.with_declaration(
            error,
            inner,
            self.symbols[inner].declaration.name.span,
            "an inner class",
        ));
        Some(Expression::erroneous(span))
    }
}
