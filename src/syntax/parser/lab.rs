//! The freedoms of the lab dialect. The parser takes them, and notes each use for when the dialect is known.

use rustc_hash::FxHashSet;
use ssm_source::Span;

use crate::ast::*;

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
            declarator.name.is_unnamed()
                || declared.insert(declarator.name.name.clone())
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
