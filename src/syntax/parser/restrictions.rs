//! What the grammar lets through and Java does not. Refusing it here, with the tree in hand, gives the better message.

use ssm_source::{Diagnostic, Span};

use super::state::State;
use crate::ast::*;

const RESERVED_FOR_TYPES: [&str; 5] = ["var", "yield", "record", "sealed", "permits"];

pub fn type_name(name: &Identifier, state: &mut State) {
    if RESERVED_FOR_TYPES.contains(&name.name.as_str()) {
        state.error(name.span, format!("`{}` cannot be the name of a type", name.name));
    }
}

fn segments(ty: &Type) -> &[TypeSegment] {
    match &ty.kind {
        TypeKind::Named(segments) => segments,
        _ => &[],
    }
}

fn named_type(ty: &Type, may_end_in_diamond: bool, state: &mut State) {
    let segments = segments(ty);
    let without_diamond = &segments[..segments.len().saturating_sub(usize::from(may_end_in_diamond))];
    if without_diamond.iter().any(|segment| segment.arguments.as_ref().is_some_and(Vec::is_empty)) {
        let diamond = Diagnostic::error(ty.span, "`<>` can only be used to make an object with `new`");
        state.report(diamond.help("write the type arguments out"));
    }
    match segments {
        [only] if only.name.name == "var" => state.report(
            Diagnostic::error(ty.span, "`var` is not allowed here")
                .help("it is for local variables only; write the type out"),
        ),
        [only] => type_name(&only.name, state),
        _ => {}
    }
}

pub fn plain_type(ty: &Type, state: &mut State) {
    named_type(ty, false, state);
}

pub fn instantiated_type(ty: &Type, state: &mut State) {
    named_type(ty, true, state);
    if matches!(ty.kind, TypeKind::Primitive(_)) {
        let primitive = Diagnostic::error(ty.span, "a primitive type has no constructor");
        state.report(primitive.help("an array is made with square brackets, as in `new int[10]`"));
    }
}

pub fn class_literal(mut ty: &Type, state: &mut State) {
    while let TypeKind::Array(element) = &ty.kind {
        ty = element;
    }
    if segments(ty).iter().any(|segment| segment.arguments.is_some()) {
        state.error(ty.span, "the type before `.class` cannot have type arguments");
    }
}

pub fn variable_type(ty: &Type, name: &Identifier, dimensions: usize, state: &mut State) {
    match ty.kind {
        TypeKind::Void => state.error(ty.span, format!("the variable `{}` cannot have the type `void`", name.name)),
        _ if dimensions > 0 && name.is_unnamed() => state.error(name.span, "`_` takes no `[]` or `...`"),
        TypeKind::Var if dimensions > 0 => {
            state.error(name.span, "a variable declared with `var` takes no `[]` or `...`")
        }
        _ => {}
    }
}

pub fn only_final(modifiers: &Modifiers, what: &str, state: &mut State) {
    if let Some((modifier, span)) = modifiers.written.iter().find(|(modifier, _)| *modifier != Modifier::Final) {
        state.error(*span, format!("{what} cannot be `{}`", modifier.keyword()));
    }
}

/// For a field, or the parameter of a method.
pub fn named(name: &Identifier, state: &mut State) {
    if name.is_unnamed() {
        let error = Diagnostic::error(name.span, "`_` is a reserved word");
        state.report(
            error.help("only a local variable, a pattern or the parameter of a lambda or a `catch` can be `_`"),
        );
    }
}

pub fn local_declaration(declaration: &LocalDeclaration, state: &mut State) {
    only_final(&declaration.modifiers, "a local variable", state);
    for useless in declaration.declarators.iter().filter(|it| it.name.is_unnamed() && it.initializer.is_none()) {
        state.error(useless.name.span, "a variable named `_` needs a value");
    }
    if let [Declarator { ty: Type { kind: TypeKind::Var, .. }, .. }, second, ..] = &declaration.declarators[..] {
        state.error(second.name.span, "`var` declares only one variable at a time");
    }
}

pub fn local_class(modifiers: &Modifiers, state: &mut State) {
    let allowed = ModifierSet::of(&[Modifier::Abstract, Modifier::Final, Modifier::Strictfp]);
    if let Some((modifier, span)) = modifiers.written.iter().find(|(modifier, _)| !allowed.has(*modifier)) {
        state.error(*span, format!("a class inside a method cannot be `{}`", modifier.keyword()));
    }
}

pub fn varargs_last(parameters: &[Parameter], state: &mut State) {
    if let Some(early) = parameters.iter().rev().skip(1).find(|parameter| parameter.is_varargs) {
        state.error(early.span, "only the last parameter can have `...`");
    }
}

pub fn lambda_parameters(parameters: &[Parameter], state: &mut State) {
    varargs_last(parameters, state);
    let style =
        |parameter: &Parameter| (matches!(parameter.ty.kind, TypeKind::Var), parameter.span == parameter.name.span);
    if let Some(other) = parameters.iter().find(|parameter| style(parameter) != style(&parameters[0])) {
        state.error(other.span, "a lambda's parameters must all have a type, all have `var`, or all have neither");
    }
}

pub fn new_array(array: &NewArray, type_arguments: &[Type], span: Span, state: &mut State) {
    match (array.lengths.first(), &array.initializer) {
        (None, None) => state.report(
            Diagnostic::error(span, "this array needs a length or a list of elements")
                .help("as in `new int[10]` or `new int[] {1, 2}`"),
        ),
        (Some(length), Some(_)) => state.report(
            Diagnostic::error(length.span, "an array cannot have both a length and a list of elements")
                .help("leave the brackets empty"),
        ),
        _ if !type_arguments.is_empty() => state.error(span, "an array has no constructor to take type arguments"),
        _ => {}
    }
}

pub fn selection(target: Option<&Expression>, is_member: bool, state: &mut State) {
    if let (Some(Expression { kind: ExpressionKind::Super(_), span }), false) = (target, is_member) {
        state.error(*span, "only a field or a method can follow `super.`");
    }
}

pub fn call(call: &Call, state: &mut State) {
    if call.target.is_some() {
        return;
    }
    if call.name.name == "yield" {
        state.error(call.name.span, "a method named `yield` must be called with a class or `this` before it");
    } else if !call.type_arguments.is_empty() {
        state.error(call.name.span, "a call with type arguments needs a class or `this` before them");
    }
}

pub fn body(body: &Statement, state: &mut State) {
    match body.kind {
        StatementKind::Local(_) => state.lab_syntax.push((LabSyntax::DeclarationAsBody, body.span)),
        StatementKind::Class(_) => state.error(body.span, "a class cannot be declared here without braces around it"),
        _ => {}
    }
}

pub fn resource(resource: &Resource, span: Span, state: &mut State) {
    use ExpressionKind::{Field, Name, This};
    let is_complete = match resource {
        Resource::Declaration(declaration) => declaration.declarators.iter().all(|only| only.initializer.is_some()),
        Resource::Variable(variable) => matches!(variable.kind, Name(_) | Field { .. } | This(_)),
    };
    if !is_complete {
        state.error(span, "a resource must be a variable's name, or a declaration with a value");
    }
}

/// The labels of one case are constants, or patterns, or `null` with perhaps `default` after it (JLS 14.11.1).
pub fn case_labels(labels: &[CaseLabel], guard: Option<&Expression>, state: &mut State) {
    use CaseLabel::{Constant, Default, Null, Pattern};
    let problem = |(index, label): (usize, &CaseLabel)| {
        let message = match (&labels[0], label) {
            (Null(_), Default(_)) if index == 1 => return None,
            (_, Default(_)) => "`default` stands alone, or after `case null,`",
            (Pattern(_), Pattern(own)) if labels.len() > 1 && own.declares_variables() => {
                "where a case has several patterns, their variables must all be `_`"
            }
            (Constant(_), Constant(_)) | (Pattern(_), Pattern(_)) => return None,
            _ if index == 0 => return None,
            (Null(_), _) | (_, Null(_)) => "`null` can share its case only with `default`",
            _ => "one case cannot have both constants and patterns",
        };
        Some((label.span(), message))
    };
    if let Some((span, message)) = labels.iter().enumerate().find_map(problem) {
        state.error(span, message);
    } else if let Some(guard) = guard.filter(|_| !matches!(labels[0], Pattern(_))) {
        state.error(guard.span, "`when` can follow only a pattern");
    }
}

pub fn class(class: &ClassDeclaration, state: &mut State) {
    if let (Some(first), false) = (class.permits.first(), class.modifiers.has(Modifier::Sealed)) {
        state.error(first.span, "only a `sealed` class or interface can have `permits`");
    }
    for &(_, span) in class.record_components.iter().flat_map(|component| &component.modifiers.written) {
        state.error(span, "a record's components take no modifiers");
    }
    for member in &class.members {
        match member {
            Member::Field(field) => self::field(field, class.kind, state),
            Member::Method(method) => self::method(method, class, state),
            Member::Initializer(initializer) => self::initializer(initializer, class.kind, state),
            Member::DeferredMethod(_) | Member::Class(_) => {}
        }
    }
}

fn is_interface(kind: ClassKind) -> bool {
    matches!(kind, ClassKind::Interface | ClassKind::Annotation)
}

fn field(field: &FieldDeclaration, kind: ClassKind, state: &mut State) {
    field.declarators.iter().for_each(|declarator| named(&declarator.name, state));
    let without_value = field.declarators.iter().find(|declarator| declarator.initializer.is_none());
    if let (Some(declarator), true) = (without_value, is_interface(kind)) {
        state.error(declarator.name.span, "a field of an interface is a constant, and needs a value");
    } else if kind == ClassKind::Record && !field.modifiers.has(Modifier::Static) {
        let field = Diagnostic::error(field.span, "a record can have no instance fields but its components");
        state.report(field.help("add it to the record's header, or make it `static`"));
    }
}

fn initializer(initializer: &Initializer, kind: ClassKind, state: &mut State) {
    let span = Span { end: initializer.body.span.start + 1, ..initializer.span };
    if is_interface(kind) {
        state.error(span, "an interface cannot have an initialiser block");
    } else if kind == ClassKind::Record && !initializer.is_static {
        state.error(span, "a record cannot have an instance initialiser block");
    }
}

fn method(method: &MethodDeclaration, class: &ClassDeclaration, state: &mut State) {
    let (name, span) = (&method.name.name, method.name.span);
    for thrown in method.throws.iter().filter(|thrown| segments(thrown).is_empty()) {
        state.error(thrown.span, "only a class can be thrown");
    }
    let is_compact = method.kind == MethodKind::CompactConstructor;
    if method.default_value.is_some() && class.kind != ClassKind::Annotation {
        state.error(span, "only an annotation's element can have a `default` value");
    } else if method.kind == MethodKind::Method {
    } else if is_compact && class.kind != ClassKind::Record {
        state.error(span, format!("expected a list of parameters in `(` and `)` after `{name}`"));
    } else if is_interface(class.kind) && *name == class.name.name {
        state.error(span, "an interface cannot have a constructor");
    } else if *name != class.name.name {
        let mut missing = Diagnostic::error(span, format!("the method `{name}` needs a result type"))
            .help("write `void` before its name if it returns nothing");
        if !is_interface(class.kind) && !class.name.name.is_empty() {
            missing = missing.related(class.name.span, "a constructor would have this name");
        }
        state.report(missing);
    }
}
