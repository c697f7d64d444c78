//! `new` (JLS 15.9): plain, with the diamond, of an inner class, and with an anonymous class's body.

use std::rc::Rc;
use std::sync::Arc;

use mjc_base::name::Name;
use mjc_syntax::ast::{self, ClassDeclaration, ClassKind, Modifier, ModifierSet, TypeKind};
use ssm_source::{Diagnostic, Span};

use super::Checker;
use super::infer::{Application, Argument, Deferred, Invocation, Task};
use crate::diagnostics::with_article;
use crate::names::Scope;
use crate::symbols::{ClassId, ClassType, LocalId, Method, MethodId, MethodOrigin, Nesting, Type};
use crate::typed::{Body, Construction, Expression, ExpressionKind, Statement, StatementKind};

impl Checker {
    pub(super) fn creation(&mut self, new: &ast::New, span: Span) -> Argument {
        let outer = new.outer.as_ref().map(|outer| self.value(outer));
        let ty = match &outer {
            Some(outer) => self.inner_class_type(&outer.ty, &new.ty),
            None => self.names().resolve_type(&new.ty),
        };
        let mut invocation = self.invocation(&new.type_arguments, &new.arguments, new.ty.span);
        invocation.is_diamond = matches!(&new.ty.kind, TypeKind::Named(segments)
            if segments.last().and_then(|last| last.arguments.as_ref()).is_some_and(Vec::is_empty));
        match (&new.body, ty) {
            (Some(body), Type::Class(ty)) => {
                self.names().check_extensible(&ty, new.ty.span);
                self.create_anonymous(&ty, body, outer, invocation, span)
            }
            (_, ty) => self.create_object(&ty, outer, invocation, span),
        }
    }

    /// In `outer.new Inner()`, the name is looked up in the class of `outer`.
    fn inner_class_type(&mut self, outer: &Type, written: &ast::Type) -> Type {
        let TypeKind::Named(segments) = &written.kind else { return self.names().resolve_type(written) };
        let site = self.types().class_bounds(outer).into_iter().next().map_or_else(|| outer.clone(), Type::Class);
        let ty = self.names().member_class_type(&site, &segments[0].name);
        if segments.len() > 1 || ty.as_class().is_some_and(|class| !self.symbols[class].is_inner_member()) {
            return self.refuse(written.span, "only the simple name of an inner class can follow `.new`").ty;
        }
        self.names().with_arguments(ty, segments[0].arguments.as_deref(), written.span)
    }

    pub(super) fn create_object(
        &mut self,
        ty: &Type,
        outer: Option<Expression>,
        invocation: Invocation,
        span: Span,
    ) -> Argument {
        match self.instantiable(ty, invocation.span) {
            Some(ty) => self.construct(&ty, outer, invocation, span),
            None => Argument::Value(Expression::erroneous(span)),
        }
    }

    fn instantiable(&mut self, ty: &Type, span: Span) -> Option<ClassType> {
        let reason = match ty {
            Type::Error => return None,
            Type::Class(ty) => match &self.symbols[ty.class] {
                class if class.kind == ClassKind::Enum => "it is an enum, whose only objects are its constants",
                class if class.is_interface() => "it is an interface; make a class that implements it",
                class if class.modifiers.has(Modifier::Abstract) => "it is abstract; make one of its subclasses",
                _ if ty.has_wildcards() => "a wildcard does not say which type to make",
                _ => return Some(ty.clone()),
            },
            _ => "it is not a class",
        };
        self.diagnostics.report(
            Diagnostic::error(span, format!("`new` cannot make {}", with_article(&self.symbols.show(ty))))
                .label(reason),
        );
        None
    }

    pub(super) fn construct(
        &mut self,
        ty: &ClassType,
        outer: Option<Expression>,
        invocation: Invocation,
        span: Span,
    ) -> Argument {
        let (first_variable, is_diamond) = (invocation.first_variable, invocation.is_diamond);
        let outer = outer.or_else(|| self.implicit_outer_instance(ty.class, invocation.span));
        let lookup = self.types().find_constructors(ty, false);
        let Some(Application { method, arguments, result, throws, deferred, .. }) = self.apply(&lookup, invocation)
        else {
            let ty = if is_diamond { Type::Error } else { Type::Class(ty.clone()) };
            return Argument::Value(Expression::new(ExpressionKind::Erroneous, ty, span));
        };
        let construction = Construction { constructor: method, outer, arguments, throws, enum_constant: None };
        self.conclude_call(
            Expression::new(ExpressionKind::New(Box::new(construction)), result, span),
            deferred,
            first_variable,
        )
    }

    pub(super) fn create_anonymous(
        &mut self,
        supertype: &ClassType,
        body: &Arc<ClassDeclaration>,
        outer: Option<Expression>,
        invocation: Invocation,
        span: Span,
    ) -> Argument {
        let (first_variable, is_diamond) = (invocation.first_variable, invocation.is_diamond);
        let outer = outer.or_else(|| self.implicit_outer_instance(supertype.class, invocation.span));
        let Some(mut application) = self.apply_super_constructor(supertype, invocation) else {
            return Argument::Value(Expression::erroneous(span));
        };
        let class = self.names().enter_local_class(body, Nesting::Anonymous);
        let constructor = self.anonymous_constructor(class, outer.as_ref(), &application, span);
        let ty = if is_diamond {
            application.deferred.push(Deferred {
                task: Task::AnonymousClass(class),
                target: application.result.clone(),
                scope: Scope::default(),
            });
            application.result
        } else {
            self.check_anonymous_class(class, &application.result);
            Type::raw(class)
        };
        let arguments = outer.into_iter().chain(application.arguments).collect();
        let construction =
            Construction { constructor, outer: None, arguments, throws: application.throws, enum_constant: None };
        self.conclude_call(
            Expression::new(ExpressionKind::New(Box::new(construction)), ty, span),
            application.deferred,
            first_variable,
        )
    }

    /// A class that implements an interface extends `Object`.
    fn apply_super_constructor(&mut self, supertype: &ClassType, invocation: Invocation) -> Option<Application> {
        if !self.symbols[supertype.class].is_interface() {
            let lookup = self.types().find_constructors(supertype, true);
            return self.apply(&lookup, invocation);
        }
        if let Some(argument) = invocation.arguments.first() {
            self.diagnostics.error(argument.span(), "an interface has no constructor to take arguments");
        }
        let result = if invocation.is_diamond {
            self.types().with_unknown_arguments(supertype)
        } else {
            Type::Class(supertype.clone())
        };
        let method = self.names().constructors(ClassId::OBJECT)[0];
        Some(Application {
            method,
            arguments: Vec::new(),
            result,
            throws: Vec::new(),
            deferred: Vec::new(),
            is_unchecked: false,
        })
    }

    /// It takes the superclass's enclosing instance, if any, and its constructor's arguments, and passes them on.
    fn anonymous_constructor(
        &mut self,
        class: ClassId,
        outer: Option<&Expression>,
        inherited: &Application,
        span: Span,
    ) -> MethodId {
        let passed = outer.map(|outer| &outer.ty).into_iter().chain(self.symbols[inherited.method].parameters.iter());
        let types: Vec<Type> = passed.map(|ty| self.symbols.erasure(ty)).collect();
        let parameters: Vec<LocalId> =
            types.iter().map(|ty| self.names().temporary("argument", ty.clone(), span)).collect();
        let name = Name::new(Method::CONSTRUCTOR);
        let constructor = self.names().add_implicit_method(
            class,
            &name,
            ModifierSet::default(),
            types,
            Type::Void,
            MethodOrigin::ImplicitConstructor,
        );
        self.symbols[constructor].throws = inherited.throws.as_slice().into();
        self.symbols[class].methods.insert(name, Rc::new([constructor]));

        let mut arguments: Vec<Expression> = parameters.iter().map(|&local| self.read_local(local, span)).collect();
        let outer = outer.map(|_| arguments.remove(0));
        let call = Construction {
            constructor: inherited.method,
            outer,
            arguments,
            throws: inherited.throws.clone(),
            enum_constant: None,
        };
        let statements = vec![Statement { kind: StatementKind::ConstructorCall(Box::new(call)), span }];
        self.bodies.methods.insert(constructor, Rc::new(Body { parameters, statements, span }));
        constructor
    }

    pub(super) fn check_anonymous_class(&mut self, class: ClassId, supertype: &Type) {
        let span = self.symbols[class].declaration.span;
        let solved = self.types().solve(supertype, span);
        let Type::Class(supertype) = solved else { return };
        let superclass =
            self.symbols[supertype.class].is_interface().then(|| ClassType::new(ClassId::OBJECT, Vec::new()));
        self.names().set_supertypes(class, superclass.into_iter().chain([supertype]).collect());
        self.names().declare_all(class);
        self.check_class(class);
    }

    /// What `<>` stands for must be a type that could have been written there (JLS 15.9.3).
    pub(super) fn check_inferred_supertype(&mut self, class: ClassId) {
        let Some(supertype) = self.names().supertypes(class).last().cloned() else { return };
        let own = self.symbols[supertype.class].own_type_parameters().len();
        let mut arguments = supertype.arguments().iter().rev().take(own);
        let is_unwritable = |ty: &Type| self.symbols.is_capture(ty) || matches!(ty, Type::Intersection(_));
        if arguments.any(|argument| argument.mentions(&is_unwritable)) {
            let message = format!(
                "`<>` makes this {}, which no class can extend",
                with_article(&self.symbols.show(&Type::Class(supertype)))
            );
            self.diagnostics.report(
                Diagnostic::error(self.symbols[class].declaration.span, message).help("write the type arguments"),
            );
        }
    }
}
