//! Classes: plain ones, interfaces, enums, records and annotation types.

use std::sync::Arc;

use chumsky::prelude::*;
use mjc_base::name::Name;
use ssm_source::Span;

use super::combinators::*;
use super::lookahead::starts_record;

use super::state::{Expected, State};
use super::types::{type_list, type_name, type_parameters};
use super::variables::parameters;
use super::{Rules, restrictions};
use crate::ast::*;
use crate::token::Kind;

/// Class = PlainClass | Interface | Enum | Record | AnnotationType
pub fn class(rules: &Rules) -> Rule<ClassDeclaration> {
    choice([plain_class(rules), interface(rules), enumeration(rules), record(rules), annotation_type(rules)]).rule()
}

/// Finishes a class, whose modifiers were read before it was known to be one.
pub fn with_modifiers(
    class: ClassDeclaration,
    modifiers: Modifiers,
    span: Span,
    state: &mut State,
) -> Arc<ClassDeclaration> {
    let class = ClassDeclaration { modifiers, span, ..class };
    restrictions::class(&class, state);
    Arc::new(class)
}

pub fn bare(kind: ClassKind, name: Identifier, members: Vec<Member>, span: Span) -> ClassDeclaration {
    ClassDeclaration {
        modifiers: Modifiers::default(),
        kind,
        is_implicit: false,
        name,
        type_parameters: Vec::new(),
        superclass: None,
        interfaces: Vec::new(),
        permits: Vec::new(),
        record_components: Vec::new(),
        enum_constants: Vec::new(),
        members,
        span,
    }
}

/// ClassBody = "{" Members "}"
fn class_body(rules: &Rules) -> impl Parse<Vec<Member>> + use<> {
    rules.members.clone().in_braces()
}

/// Implements = ("implements" TypeList)?
fn implements(rules: &Rules) -> Rule<Vec<Type>> {
    clause(token(Kind::Implements), type_list(rules))
}

/// Permits = ("permits" TypeList)?
fn permits(rules: &Rules) -> Rule<Vec<Type>> {
    clause(word("permits"), type_list(rules))
}

/// PlainClass = "class" TypeName TypeParameters ("extends" Type)? Implements Permits ClassBody
fn plain_class(rules: &Rules) -> Rule<ClassDeclaration> {
    let extends = token(Kind::Extends).ignore_then(rules.ty.clone()).or_not();
    let parts =
        group((type_name(), type_parameters(rules), extends, implements(rules), permits(rules), class_body(rules)));
    token(Kind::Class).ignore_then(parts).node(
        |(name, type_parameters, superclass, interfaces, permits, members), span| ClassDeclaration {
            type_parameters,
            superclass,
            interfaces,
            permits,
            ..bare(ClassKind::Class, name, members, span)
        },
    )
}

/// Interface = "interface" TypeName TypeParameters ("extends" TypeList)? Permits ClassBody
fn interface(rules: &Rules) -> Rule<ClassDeclaration> {
    let extends = clause(token(Kind::Extends), type_list(rules));
    let parts = group((type_name(), type_parameters(rules), extends, permits(rules), class_body(rules)));
    token(Kind::Interface).ignore_then(parts).node(|(name, type_parameters, interfaces, permits, members), span| {
        ClassDeclaration { type_parameters, interfaces, permits, ..bare(ClassKind::Interface, name, members, span) }
    })
}

/// Enum = "enum" TypeName Implements "{" (EnumConstant ("," EnumConstant)*)? ","? (";" Members)? "}"
fn enumeration(rules: &Rules) -> Rule<ClassDeclaration> {
    let constants = enum_constant(rules).separated_by(token(Kind::Comma)).allow_trailing().collect();
    let end = ahead(|next| next.is(Kind::CloseBrace)).to(Vec::new());
    let members =
        token(Kind::Semicolon).ignore_then(rules.members.clone()).or(end).expecting(Expected::Other("`,`, `;` or `}`"));
    let body = token(Kind::Comma).to(Vec::new()).or(constants).then(members).in_braces();
    token(Kind::Enum).ignore_then(group((type_name(), implements(rules), body))).node(
        |(name, interfaces, (enum_constants, members)), span| ClassDeclaration {
            interfaces,
            enum_constants,
            ..bare(ClassKind::Enum, name, members, span)
        },
    )
}

/// EnumConstant = Annotation* Identifier Arguments? ClassBody?
fn enum_constant(rules: &Rules) -> Rule<Arc<EnumConstant>> {
    group((
        rules.annotation.clone().many(),
        identifier(),
        rules.arguments.clone().or_not(),
        rules.anonymous_class.clone().or_not(),
    ))
    .node(|(annotations, name, arguments, body), span| {
        let modifiers = Modifiers { annotations, ..Modifiers::default() };
        Arc::new(EnumConstant { modifiers, name, arguments: arguments.unwrap_or_default(), body, span })
    })
}

/// Record = "record" TypeName TypeParameters Parameters Implements ClassBody
fn record(rules: &Rules) -> Rule<ClassDeclaration> {
    let parts = group((type_name(), type_parameters(rules), parameters(rules), implements(rules), class_body(rules)));
    ahead(starts_record).then(word("record")).ignore_then(parts).node(
        |(name, type_parameters, record_components, interfaces, members), span| ClassDeclaration {
            type_parameters,
            record_components,
            interfaces,
            ..bare(ClassKind::Record, name, members, span)
        },
    )
}

/// AnnotationType = "@" "interface" TypeName ClassBody
fn annotation_type(rules: &Rules) -> Rule<ClassDeclaration> {
    token(Kind::At)
        .then(token(Kind::Interface))
        .ignore_then(type_name())
        .then(class_body(rules))
        .node(|(name, members), span| bare(ClassKind::Annotation, name, members, span))
}

/// AnonymousClass = ClassBody
pub fn anonymous_class(rules: &Rules) -> Rule<Arc<ClassDeclaration>> {
    class_body(rules).build(|members, span, state| {
        let name = Identifier { name: Name::new(""), span: Span { end: span.start + 1, ..span } };
        with_modifiers(bare(ClassKind::Class, name, members, span), Modifiers::default(), span, state)
    })
}
