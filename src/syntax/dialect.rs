//! The two dialects, as far as syntax tells them apart.
//!
//! The parser accepts both and notes each use of the lab's freedoms. Once the dialect is known, [`java_errors`] turns
//! the notes into errors or they are forgotten.

use rustc_hash::FxHashSet;
use ssm_source::{Diagnostic, Span};

use super::ast::*;
use super::limits::MAX_ERRORS;

/// The language a program is written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    /// A subset of Java 17
    Java,
    /// The language of the Utrecht compiler lab: Java, relaxed
    Lab,
}

/// What only the lab dialect allows.
#[derive(Clone, Copy, Debug)]
pub enum LabSyntax {
    /// An expression without an effect as a statement.
    UnusedValue,
    /// The same, where `=` was probably meant.
    UnusedComparison,
    DeclarationAsBody,
    MixedForHeader,
}

/// A program is in the lab dialect if its entry is a `void main()` that is not static. `None` if it has no entry.
pub fn detect(units: &[CompilationUnit]) -> Option<Dialect> {
    let mut classes: Vec<&ClassDeclaration> =
        units.iter().flat_map(|unit| &unit.classes).map(|class| &**class).collect();
    let mut dialect = None;
    while let Some(class) = classes.pop() {
        for member in &class.members {
            match member {
                Member::Class(inner) => classes.push(inner),
                Member::Method(method) if method.name.name == "main" && method.kind == MethodKind::Method => {
                    if method.modifiers.has(Modifier::Static) {
                        return Some(Dialect::Java);
                    } else if method.parameters.is_empty() && matches!(method.result.kind, TypeKind::Void) {
                        dialect = Some(Dialect::Lab);
                    }
                }
                _ => {}
            }
        }
    }
    dialect
}

/// What Java refuses in a file that has parsed.
pub fn java_errors(unit: &CompilationUnit) -> impl Iterator<Item = Diagnostic> {
    unit.lab_syntax.iter().take(MAX_ERRORS).map(|&(syntax, span)| {
        let (message, help) = match syntax {
            LabSyntax::UnusedValue => {
                ("this is not a statement", "its value is not used: assign it, pass it on or remove it")
            }
            LabSyntax::UnusedComparison => ("this is not a statement", "`==` compares; to assign, write `=`"),
            LabSyntax::DeclarationAsBody => ("a variable cannot be declared here", "put braces around the declaration"),
            LabSyntax::MixedForHeader => (
                "a `for` cannot have this here",
                "it starts with one declaration of distinct variables or with expressions, and ends with expressions",
            ),
        };
        Diagnostic::error(span, message).help(help)
    })
}

pub(super) fn note_expression_statement(expression: &Expression, notes: &mut Vec<(LabSyntax, Span)>) {
    if matches!(expression.kind, ExpressionKind::Binary { operator: BinaryOperator::Equal, .. }) {
        notes.push((LabSyntax::UnusedComparison, expression.span));
    } else if !expression.is_statement() {
        notes.push((LabSyntax::UnusedValue, expression.span));
    }
}

pub(super) fn note_for_header(header: &For, notes: &mut Vec<(LabSyntax, Span)>) {
    let is_declaration = |item: &&Statement| matches!(item.kind, StatementKind::Local(_));
    let is_mixed = header.initializers.iter().any(|item| is_declaration(&item));
    let stray = header.initializers.get(1).filter(|_| is_mixed).or(header.updates.iter().find(is_declaration));
    notes.extend(stray.map(|item| (LabSyntax::MixedForHeader, item.span)));
    for item in header.initializers.iter().chain(&header.updates).filter(|_| stray.is_none()) {
        if let StatementKind::Expression(expression) = &item.kind {
            note_expression_statement(expression, notes);
        }
    }
}

/// In `for (int i, i = 0; ...)`, `i = 0` has been read as a second declarator. It becomes the assignment that it is.
pub(super) fn split_assignments(items: Vec<Statement>) -> Vec<Statement> {
    let mut declared = FxHashSet::default();
    let mut split = Vec::with_capacity(items.len());
    for item in items {
        let StatementKind::Local(mut declaration) = item.kind else {
            split.push(item);
            continue;
        };
        let mut declarators = std::mem::take(&mut declaration.declarators).into_iter().peekable();
        let mut is_new = |declarator: &Declarator| {
            let value = declarator.initializer.as_ref().map(|value| &value.kind);
            declared.insert(declarator.name.name.clone())
                || matches!(value, None | Some(ExpressionKind::ArrayInitializer(_)))
        };
        while declarators.peek().is_some() {
            let run: Vec<Declarator> = std::iter::from_fn(|| declarators.next_if(&mut is_new)).collect();
            if !run.is_empty() {
                let part = LocalDeclaration { declarators: run, ..(*declaration).clone() };
                split.push(Statement { kind: StatementKind::Local(Box::new(part)), span: item.span });
            }
            split.extend(declarators.next().and_then(assignment));
        }
    }
    split
}

fn assignment(declarator: Declarator) -> Option<Statement> {
    let Declarator { name, initializer, span, .. } = declarator;
    let target = Box::new(Expression { kind: ExpressionKind::Name(name.clone()), span: name.span });
    let kind = ExpressionKind::Assign { operator: None, operator_span: span, target, value: Box::new(initializer?) };
    Some(Statement { kind: StatementKind::Expression(Expression { kind, span }), span })
}
