//! Method calls (JLS 15.12): where the method is looked for, and what it is called on.

use mjc_syntax::ast::{self, Identifier};
use ssm_source::{Diagnostic, Span};

use super::Checker;
use super::infer::{Application, Argument, Invocation};
use super::variables::Qualifier;
use crate::diagnostics::with_article;
use crate::names::Level;
use crate::symbols::{ClassId, Method, MethodId, Primitive, Type, Wildcard};
use crate::typed::{Call, Expression, ExpressionKind};
use crate::types::MethodLookup;

pub enum Receiver {
    /// A class's name, or a static import.
    None,
    /// No receiver is written, and the method was found in that enclosing class.
    Implicit(Level),
    Value(Expression),
    Super(ClassId, Type),
}

impl Checker {
    pub(super) fn call(&mut self, call: &ast::Call, span: Span) -> Argument {
        let (receiver, lookup) = match &call.target {
            Some(target) => self.qualified_methods(target, &call.name),
            None => self.unqualified_methods(&call.name),
        };
        if call.target.is_none() && lookup.accessible.is_empty() && lookup.inaccessible.is_empty() {
            if call.name.name == "print" && self.scopes.is_lab() {
                return Argument::Value(self.lab_print(&call.arguments, span));
            }
            self.names().report_unknown_method(&call.name);
        }
        let invocation = self.invocation(&call.type_arguments, &call.arguments, call.name.span);
        self.call_method(receiver, &lookup, invocation, &call.name, span)
    }

    pub(super) fn invocation(
        &mut self,
        type_arguments: &[ast::Type],
        arguments: &[ast::Expression],
        span: Span,
    ) -> Invocation {
        Invocation {
            first_variable: self.symbols.unknowns.next_number(),
            type_arguments: type_arguments.iter().map(|ty| self.names().resolve_type_argument(ty)).collect(),
            arguments: arguments.iter().map(|argument| self.argument(argument)).collect(),
            is_diamond: false,
            span,
        }
    }

    fn qualified_methods(&mut self, target: &ast::Expression, name: &Identifier) -> (Receiver, MethodLookup) {
        let (site, receiver) = match self.qualifier(target) {
            Qualifier::Value(value) => (value.ty.clone(), Receiver::Value(value)),
            Qualifier::Type(ty) => (ty, Receiver::None),
            Qualifier::Super(class, ty) => (ty.clone(), Receiver::Super(class, ty)),
        };
        let lookup = self.types().find_methods(&site, &name.name, matches!(receiver, Receiver::Super(..)));
        if lookup.accessible.is_empty() && lookup.inaccessible.is_empty() {
            self.names().report_missing_member(&site, name, "method");
        }
        (receiver, lookup)
    }

    pub(super) fn report_no_method(&mut self, site: &Type, name: &Identifier, lookup: &MethodLookup) {
        match lookup.inaccessible.first() {
            Some(hidden) => self.report_inaccessible_method(hidden.id, name.span),
            None => self.names().report_missing_member(site, name, "method"),
        }
    }

    /// The innermost class with any method of that name is the only one searched.
    fn unqualified_methods(&mut self, name: &Identifier) -> (Receiver, MethodLookup) {
        let mut found = MethodLookup::default();
        for level in self.scopes.levels(&self.symbols) {
            let site = Type::Class(self.symbols.this_type(level.class));
            let lookup = self.types().find_methods(&site, &name.name, false);
            if !lookup.accessible.is_empty() {
                return (Receiver::Implicit(level), lookup);
            }
            found.inaccessible.extend(lookup.inaccessible);
        }
        for class in self.names().static_import_sources(&name.name).concat() {
            found.searched.push(class);
            for member in self.types().find_methods(&Type::raw(class), &name.name, false).accessible {
                let is_shadowed =
                    found.accessible.iter().any(|earlier| self.symbols.have_same_erasure(earlier.id, member.id));
                if self.symbols[member.id].is_static() && !is_shadowed {
                    found.accessible.push(member);
                }
            }
        }
        (Receiver::None, found)
    }

    pub(super) fn call_method(
        &mut self,
        receiver: Receiver,
        lookup: &MethodLookup,
        invocation: Invocation,
        name: &Identifier,
        span: Span,
    ) -> Argument {
        let first_variable = invocation.first_variable;
        let Some(Application { method, arguments, mut result, mut throws, deferred, is_unchecked }) =
            self.apply(lookup, invocation)
        else {
            return Argument::Value(Expression::erroneous(span));
        };
        let is_super = matches!(receiver, Receiver::Super(..));
        let Method { class: owner, span: declared, .. } = self.symbols[method];
        self.names().note_lab_member(owner, declared, name);
        let site =
            if let Receiver::Value(value) = &receiver { self.symbols.erasure(&value.ty).as_class() } else { None };
        self.names().check_method_exists_in_release(site.unwrap_or(owner), method, name.span);
        let receiver = self.receiver_for(method, receiver, name);
        if let Some(receiver) = receiver.as_ref().filter(|_| self.symbols[method].class == ClassId::OBJECT) {
            if name.name == "getClass" {
                let exact = Type::wildcard(Wildcard::Extends(self.symbols.erasure(&receiver.ty)));
                result = result.map_parts(|_| exact.clone());
            } else if name.name == "clone" && receiver.ty.element().is_some() {
                (result, throws) = (receiver.ty.clone(), Vec::new());
            }
        }
        if let Some(Type::Class(site)) = receiver.as_ref().map(|receiver| &receiver.ty) {
            throws = self.types().agreed_exceptions(site, method, throws);
        }
        let call = Call { receiver, method, is_super, arguments, throws, name_span: name.span };
        let call = Expression::new(ExpressionKind::Call(Box::new(call)), result, span);
        let call = self.with_erasure_cast(call, &self.symbols[method].result.clone());
        let call = self.conclude_call(call, deferred, first_variable);
        if !is_unchecked {
            return call;
        }
        let call = self.standalone(call);
        Argument::Value(Expression { ty: self.symbols.erasure(&call.ty), ..call })
    }

    fn receiver_for(&mut self, method: MethodId, receiver: Receiver, name: &Identifier) -> Option<Expression> {
        let declared = &self.symbols[method];
        let (is_static, owner) = (declared.is_static(), declared.class);
        match receiver {
            Receiver::None | Receiver::Implicit(_) | Receiver::Super(..) if is_static => None,
            Receiver::Implicit(level) => {
                Some(self.instance_at(level, name.span, &format!("the method `{}`", name.name)))
            }
            Receiver::Value(_) if is_static && self.symbols[owner].is_interface() => Some(self.refuse(
                name.span,
                format!("call this static method as `{}.{}(...)`", self.symbols.show_class(owner), name.name),
            )),
            Receiver::Value(value) => Some(value),
            Receiver::Super(..) if declared.is_abstract() => Some(self.refuse(
                name.span,
                format!(
                    "`{}` is abstract in `{}`, so `super` cannot call it",
                    name.name,
                    self.symbols.show_class(owner)
                ),
            )),
            Receiver::Super(class, ty) => Some(Expression::new(ExpressionKind::This(class), ty, name.span)),
            Receiver::None => {
                let class = self.symbols.show_class(owner);
                let error = Diagnostic::error(
                    name.span,
                    format!("`{}` must be called on {} object, not on the class", name.name, with_article(&class)),
                );
                self.diagnostics.report(self.symbols.with_declaration(
                    error,
                    owner,
                    declared.span,
                    "this is not `static`",
                ));
                None
            }
        }
    }

    fn lab_print(&mut self, arguments: &[ast::Expression], span: Span) -> Expression {
        let operands = arguments.iter().map(|argument| match self.value(argument) {
            value if self.symbols.unboxed(&value.ty) == Some(Primitive::Boolean) => self.convert(value, &Type::BOOLEAN),
            value if value.ty == Type::Primitive(Primitive::Char) => value,
            value => self.convert(value, &Type::INT),
        });
        Expression::new(ExpressionKind::Print(operands.collect()), Type::Void, span)
    }
}
