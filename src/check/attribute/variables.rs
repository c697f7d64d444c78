//! Names in expressions (JLS 6.5): locals, fields, `this`, and whatever stands before a dot.

use mjc_base::stack::with_room;
use mjc_syntax::ast::{self, ClassKind, ExpressionKind as Written, Identifier};
use ssm_source::{Diagnostic, Span};

use super::Checker;
use crate::names::{Level, TypeOrPackage, inaccessible};
use crate::symbols::{ClassId, FieldId, FieldOrigin, LocalId, Type};
use crate::typed::{Expression, ExpressionKind};
use crate::types::{FieldLookup, Member};

/// What stands before a `.` or a `::`.
pub enum Qualifier {
    Value(Expression),
    Type(Type),
    /// `super`: the instance of that class, seen as that supertype.
    Super(ClassId, Type),
}

enum Meaning {
    Known(Qualifier),
    Package(Vec<Identifier>),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Use {
    Read,
    /// The target of `=`.
    Write,
    /// The target of `+=` or `++`.
    Update,
}

impl Checker {
    pub(super) fn read_variable(&mut self, name: &ast::Expression) -> Expression {
        self.variable(name, Use::Read)
    }

    /// A simple or a dotted name, or a field of any expression.
    pub(super) fn variable(&mut self, name: &ast::Expression, usage: Use) -> Expression {
        let found = match &name.kind {
            Written::Field { target, name: field } => {
                let qualifier = self.qualifier(target);
                self.select_field(&qualifier, field)
                    .map(|member| self.field_of(qualifier, member, field, name.span, usage))
            }
            Written::Name(simple) => self.simple_variable(simple, usage).or_else(|| {
                self.report_not_a_variable(simple);
                None
            }),
            _ => None,
        };
        found.unwrap_or_else(|| Expression::erroneous(name.span))
    }

    fn report_not_a_variable(&mut self, name: &Identifier) {
        match self.names().select_type(TypeOrPackage::Package(Vec::new()), name) {
            TypeOrPackage::Type(_) => {
                self.diagnostics.error(name.span, format!("`{}` is a class, but a value is needed here", name.name))
            }
            TypeOrPackage::Package(path) => self.names().report_unknown_value(&path),
        }
    }

    pub(super) fn qualifier(&mut self, expression: &ast::Expression) -> Qualifier {
        match self.meaning(expression) {
            Meaning::Known(qualifier) => qualifier,
            Meaning::Package(path) => {
                self.names().report_unknown_value(&path);
                Qualifier::Value(Expression::erroneous(expression.span))
            }
        }
    }

    /// A name is a variable if it can be, else a type, else a package.
    fn meaning(&mut self, expression: &ast::Expression) -> Meaning {
        let value = |value: Expression| Meaning::Known(Qualifier::Value(value));
        let (prefix, name) = match &expression.kind {
            Written::Name(name) => match self.simple_variable(name, Use::Read) {
                Some(variable) => return value(variable),
                None => (TypeOrPackage::Package(Vec::new()), name.clone()),
            },
            Written::Field { target, name } => match with_room(|| self.meaning(target)) {
                Meaning::Package(path) => (TypeOrPackage::Package(path), name.clone()),
                Meaning::Known(Qualifier::Type(ty)) if self.names_member_class(&ty, name) => {
                    (TypeOrPackage::Type(ty), name.clone())
                }
                Meaning::Known(qualifier) => {
                    let member = self.select_field(&qualifier, name);
                    let field = member.map(|member| self.field_of(qualifier, member, name, expression.span, Use::Read));
                    return value(field.unwrap_or_else(|| Expression::erroneous(expression.span)));
                }
            },
            Written::Super(class) => return Meaning::Known(self.super_qualifier(class.as_deref(), expression.span)),
            _ => return value(self.value(expression)),
        };
        match self.names().select_type(prefix, &name) {
            TypeOrPackage::Type(ty) => {
                Meaning::Known(Qualifier::Type(self.names().with_arguments(ty, None, name.span)))
            }
            TypeOrPackage::Package(path) => Meaning::Package(path),
        }
    }

    fn names_member_class(&mut self, ty: &Type, name: &Identifier) -> bool {
        ty.as_class().is_some_and(|class| self.names().member_class(class, &name.name).is_some())
            && matches!(self.types().find_field(ty, &name.name, false), FieldLookup::Missing)
    }

    fn simple_variable(&mut self, name: &Identifier, usage: Use) -> Option<Expression> {
        if let Some(local) = self.scopes.frame().variable(&name.name) {
            return Some(self.use_local(local, name.span, usage));
        }
        let mut hidden = FieldLookup::Missing;
        for level in self.scopes.levels(&self.symbols) {
            if let Some(local) = level.frame.and_then(|frame| self.scopes.frames()[frame].variable(&name.name)) {
                if level.is_behind_static && self.symbols[local].constant.is_none() {
                    return Some(self.refuse(
                        name.span,
                        format!("static code, such as that of a local record, cannot use the variable `{}`", name.name),
                    ));
                }
                return Some(self.use_local(local, name.span, usage));
            }
            let site = Type::Class(self.symbols.this_type(level.class));
            match self.types().find_field(&site, &name.name, false) {
                FieldLookup::Found(member) => return Some(self.field_at_level(level, member, name, usage)),
                FieldLookup::Missing => {}
                inaccessible @ FieldLookup::Inaccessible(_) => hidden = inaccessible,
                ambiguous => return Some(self.refuse_field(ambiguous, name)),
            }
        }
        for class in self.names().static_import_sources(&name.name).concat() {
            if let FieldLookup::Found(member) = self.types().find_field(&Type::raw(class), &name.name, false)
                && self.symbols[member.id].is_static()
            {
                return Some(self.use_field(None, member, true, name.span, usage));
            }
        }
        (!matches!(hidden, FieldLookup::Missing)).then(|| self.refuse_field(hidden, name))
    }

    pub(super) fn read_local(&mut self, local: LocalId, span: Span) -> Expression {
        self.use_local(local, span, Use::Read)
    }

    fn use_local(&mut self, local: LocalId, span: Span, usage: Use) -> Expression {
        let (ty, constant) = (self.symbols[local].ty.clone(), self.symbols[local].constant.clone());
        if ty == Type::Void {
            return self.refuse(span, "a `var` cannot be used in its own initialiser");
        }
        match usage {
            Use::Read => {
                Expression { kind: ExpressionKind::Local(local), ty: self.types().capture(&ty), constant, span }
            }
            Use::Write | Use::Update => Expression::new(ExpressionKind::Local(local), ty, span),
        }
    }

    fn field_at_level(&mut self, level: Level, member: Member<FieldId>, name: &Identifier, usage: Use) -> Expression {
        if usage != Use::Write {
            self.check_declared_before_use(member.id, name);
        }
        if self.symbols[member.id].is_static() {
            let declared = self.symbols[member.id].span;
            self.names().note_lab_member(level.class, declared, name);
            return self.use_field(None, member, true, name.span, usage);
        }
        let receiver = self.instance_at(level, name.span, &format!("the field `{}`", name.name));
        self.use_field(Some(receiver), member, true, name.span, usage)
    }

    /// JLS 8.3.3.
    fn check_declared_before_use(&mut self, field: FieldId, name: &Identifier) {
        let (frame, field) = (self.scopes.frame(), &self.symbols[field]);
        if field.class == frame.class
            && field.is_static() == frame.is_static
            && frame.initializer_start.is_some_and(|start| field.span.start >= start)
        {
            let error =
                Diagnostic::error(name.span, format!("`{}` is read before it has been given its value", name.name));
            self.diagnostics.report(error.related(field.span, "its declaration is not finished yet"));
        }
    }

    /// `None` after an error. An array's length is no field, and has no member.
    fn select_field(&mut self, qualifier: &Qualifier, name: &Identifier) -> Option<Option<Member<FieldId>>> {
        let (Qualifier::Value(Expression { ty: site, .. }) | Qualifier::Type(site) | Qualifier::Super(_, site)) =
            qualifier;
        if name.name == "length"
            && matches!(qualifier, Qualifier::Value(_))
            && self.symbols.erasure(site).element().is_some()
        {
            return Some(None);
        }
        match self.types().find_field(site, &name.name, matches!(qualifier, Qualifier::Super(..))) {
            FieldLookup::Found(member) => return Some(Some(member)),
            FieldLookup::Missing => self.names().report_missing_member(site, name, "field"),
            other => drop(self.refuse_field(other, name)),
        }
        None
    }

    fn field_of(
        &mut self,
        qualifier: Qualifier,
        member: Option<Member<FieldId>>,
        name: &Identifier,
        span: Span,
        usage: Use,
    ) -> Expression {
        match (qualifier, member) {
            (Qualifier::Value(array), None) if usage == Use::Read => {
                Expression::new(ExpressionKind::Length(Box::new(array)), Type::INT, span)
            }
            (_, None) => self.refuse(span, "an array's length cannot be changed"),
            (Qualifier::Value(object), Some(member)) => self.use_field(Some(object), member, false, span, usage),
            (Qualifier::Super(class, ty), Some(member)) => {
                self.use_field(Some(Expression::new(ExpressionKind::This(class), ty, span)), member, false, span, usage)
            }
            (Qualifier::Type(_), Some(member)) if self.symbols[member.id].is_static() => {
                if matches!(self.symbols[member.id].origin, FieldOrigin::EnumConstant { .. }) {
                    self.check_declared_before_use(member.id, name);
                }
                self.use_field(None, member, true, span, usage)
            }
            (Qualifier::Type(ty), Some(_)) => {
                let message = format!(
                    "the field `{}` belongs to each `{}` object, not to the class",
                    name.name,
                    self.symbols.show(&ty)
                );
                self.refuse(name.span, message)
            }
        }
    }

    /// A constant field is a constant expression only if `is_name`: not after an object.
    fn use_field(
        &mut self,
        receiver: Option<Expression>,
        member: Member<FieldId>,
        is_name: bool,
        span: Span,
        usage: Use,
    ) -> Expression {
        let field = &self.symbols[member.id];
        let declared = field.ty.clone();
        let ty = if field.is_static() { declared.clone() } else { self.symbols.member_type(&member.owner, &declared) };
        self.check_enum_is_initialized(member.id, span);
        self.names().check_field_exists_in_release(member.id, span);
        let mut access =
            Expression::new(ExpressionKind::Field { receiver: receiver.map(Box::new), field: member.id }, ty, span);
        if usage != Use::Read {
            return access;
        }
        access.ty = self.types().capture(&access.ty);
        access.constant = if is_name { self.field_constant(member.id) } else { None };
        self.with_erasure_cast(access, &declared)
    }

    /// An enum's constants are made before its other static fields get their values.
    fn check_enum_is_initialized(&mut self, field: FieldId, span: Span) {
        let (class, here) = (self.symbols[field].class, self.scopes.frame().class);
        if self.scopes.frame().is_constructing
            && self.symbols[class].kind == ClassKind::Enum
            && self.symbols[field].is_static()
            && self.names().is_subclass(here, class)
            && self.field_constant(field).is_none()
        {
            self.diagnostics.error(span, "an enum's static field cannot be used while its constants are being made");
        }
    }

    fn refuse_field(&mut self, lookup: FieldLookup, name: &Identifier) -> Expression {
        match lookup {
            FieldLookup::Ambiguous(one, other) => {
                let [one, other] = [one, other].map(|field| self.symbols.show_class(self.symbols[field].class));
                self.diagnostics
                    .error(name.span, format!("`{}` could be the field of `{one}` or that of `{other}`", name.name));
            }
            FieldLookup::Inaccessible(field) => {
                let field = &self.symbols[field];
                let error =
                    inaccessible(&self.symbols, name.span, &name.name, field.class, field.modifiers, field.span);
                self.diagnostics.report(error);
            }
            FieldLookup::Found(_) | FieldLookup::Missing => {}
        }
        Expression::erroneous(name.span)
    }
}
