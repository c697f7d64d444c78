//! A file: its package, its imports, and its classes or the members of a compact source file.

use std::sync::Arc;

use chumsky::prelude::*;
use mjc_base::name::Name;
use ssm_source::{Diagnostic, Span};

use super::classes::{bare, with_modifiers};
use super::combinators::{Parse, Rule, ahead, identifier, token, word};
use super::recovery::recovering;
use super::state::{Area, State};
use super::{Rules, members};
use crate::ast::*;
use crate::token::Kind;

#[derive(Clone)]
enum TopLevel {
    Package(Vec<Identifier>, Span),
    Import(Import),
    ModuleImport(Vec<Identifier>, Span),
    Member(Member),
    Nothing,
}

/// CompilationUnit = Package? (Import | ModuleImport | ";")* (FileMember | ";")*
///
/// They are read in any order, so that one out of place can be told so.
pub fn compilation_unit(rules: &Rules) -> Rule<CompilationUnit> {
    let item = choice((
        package(rules),
        module_import(),
        import().map(TopLevel::Import),
        token(Kind::Semicolon).to(TopLevel::Nothing),
        members::file_member(rules).map(TopLevel::Member),
    ));
    let items = ahead(|next| !next.is(Kind::End)).ignore_then(recovering(item, Area::File, |_| TopLevel::Nothing));
    items.many().then_ignore(token(Kind::End)).build(|items, _, state| in_order(items, state))
}

fn in_order(items: Vec<TopLevel>, state: &mut State) -> CompilationUnit {
    let (mut unit, mut members) = (CompilationUnit::empty(state.tokens.file), Vec::new());
    for (index, item) in items.into_iter().enumerate() {
        match item {
            TopLevel::Package(_, span) if index > 0 => state.error(span, "`package` must be the first thing in a file"),
            TopLevel::Package(path, _) => unit.package = path,
            TopLevel::Import(Import { span, .. }) | TopLevel::ModuleImport(_, span) if !members.is_empty() => state
                .report(
                    Diagnostic::error(span, "an import must come before the first class").help("move it to the top"),
                ),
            TopLevel::Import(import) => unit.imports.push(import),
            TopLevel::ModuleImport(path, _) => unit.module_imports.push(path),
            TopLevel::Member(member) => members.push(member),
            TopLevel::Nothing => {}
        }
    }
    unit.classes = match members.iter().find_map(outside_class) {
        Some(first) => vec![implicit_class(members, first, &unit.package, state)],
        None => members
            .into_iter()
            .filter_map(|member| if let Member::Class(class) = member { Some(class) } else { None })
            .collect(),
    };
    unit.lab_syntax = std::mem::take(&mut state.lab_syntax);
    unit.newer_syntax = std::mem::take(&mut state.newer_syntax);
    unit
}

/// What a message calls a method or a field, and the place of its name.
fn outside_class(member: &Member) -> Option<(&'static str, Span)> {
    match member {
        Member::Method(method) => Some(("a method", method.name.span)),
        Member::Field(field) => Some(("a field", field.declarators.first()?.name.span)),
        Member::DeferredMethod(_) | Member::Class(_) | Member::Initializer(_) => None,
    }
}

/// A file with a method or a field outside any class is a compact source file: all in it belongs to one class.
fn implicit_class(
    members: Vec<Member>,
    (what, first): (&str, Span),
    package: &[Identifier],
    state: &mut State,
) -> Arc<ClassDeclaration> {
    let has_main = members.iter().any(|member| matches!(member, Member::Method(method) if method.name.name == "main"));
    if !has_main && state.failures.is_empty() {
        let error = Diagnostic::error(first, format!("{what} must be inside a class"));
        state.report(error.help("put `class Main {` before it and `}` after it, or give this file a `void main()`"));
    } else if let Some(package) = package.first().filter(|_| has_main) {
        state.error(package.span, "a file whose `main` stands outside any class cannot be in a package");
    }
    state.newer_syntax.push(("a method or a field outside any class", first));
    let (name, span) = (Identifier { name: Name::new(""), span: first }, state.span_since(0));
    let class = ClassDeclaration { is_implicit: true, ..bare(ClassKind::Class, name, members, span) };
    with_modifiers(class, Modifiers::default(), span, state)
}

/// ModuleImport = "import" "module" Identifier ("." Identifier)* ";"
fn module_import() -> Rule<TopLevel> {
    ahead(|next| next.is(Kind::Import) && next.after(1).is_word("module") && next.after(2).is(Kind::Identifier))
        .ignore_then(
            identifier().list(Kind::Dot).delimited_by(token(Kind::Import).then(word("module")), token(Kind::Semicolon)),
        )
        .build(|path, span, state| {
            state.newer_syntax.push(("`import module`", span));
            TopLevel::ModuleImport(path, span)
        })
}

/// Package = Annotation* "package" Identifier ("." Identifier)* ";"
fn package(rules: &Rules) -> Rule<TopLevel> {
    ahead(|next| next.past_annotations().is(Kind::Package))
        .then(rules.modifiers.clone())
        .ignore_then(identifier().list(Kind::Dot).delimited_by(token(Kind::Package), token(Kind::Semicolon)))
        .node(TopLevel::Package)
}

/// Import = "import" "static"? Identifier ("." Identifier)* "." (Identifier | "*") ";"
fn import() -> Rule<Import> {
    let qualifier = ahead(|next| next.after(1).is(Kind::Dot)).ignore_then(identifier()).then_ignore(token(Kind::Dot));
    let first = identifier().then_ignore(token(Kind::Dot));
    let last = token(Kind::Star).to(None).or(identifier().map(Some));
    group((token(Kind::Static).or_not(), first, qualifier.many(), last))
        .delimited_by(token(Kind::Import), token(Kind::Semicolon))
        .node(|(keyword, first, middle, last), span| Import {
            is_static: keyword.is_some(),
            on_demand: last.is_none(),
            path: [first].into_iter().chain(middle).chain(last).collect(),
            span,
        })
}
