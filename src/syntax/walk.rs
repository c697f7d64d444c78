//! The shape of statements and expressions, for code that treats most kinds alike.
//!
//! No `match` on statements here has a `_` arm, so the compiler points at this file when a kind is added.

use mjc_base::stack::with_room;
use ssm_source::Span;

use crate::ast::*;

impl Statement {
    /// The statements directly inside this one; not those in its expressions, or in a class that it declares.
    pub fn inner_statements(&self) -> Vec<&Statement> {
        use StatementKind::*;
        match &self.kind {
            Empty | Local(_) | Class(_) | Expression(_) | Assert { .. } => Vec::new(),
            Break(_) | Continue(_) | Yield(_) | Return(_) | Throw(_) => Vec::new(),
            Block(block) => block.statements.iter().collect(),
            Synchronized { body, .. } => body.statements.iter().collect(),
            If { then, otherwise, .. } => [&**then].into_iter().chain(otherwise.as_deref()).collect(),
            While { body, .. } | DoWhile { body, .. } | Labeled { body, .. } => vec![body],
            For(header) => header.initializers.iter().chain([&header.body]).chain(&header.updates).collect(),
            ForEach(header) => vec![&header.body],
            Switch(switch) => switch.cases.iter().flat_map(|case| &case.body).collect(),
            Try(attempt) => {
                let handlers = attempt.catches.iter().map(|catch| &catch.body);
                let blocks = [&attempt.body].into_iter().chain(handlers).chain(&attempt.finally);
                blocks.flat_map(|block| &block.statements).collect()
            }
        }
    }

    /// Whether `continue` may name a label that stands before this statement.
    pub fn is_loop(&self) -> bool {
        use StatementKind::*;
        match &self.kind {
            While { .. } | DoWhile { .. } | For(_) | ForEach(_) => true,
            Labeled { body, .. } => body.is_loop(),
            Empty | Block(_) | Local(_) | Class(_) | Expression(_) | If { .. } | Switch(_) | Try(_) => false,
            Break(_) | Continue(_) | Yield(_) | Return(_) | Throw(_) | Assert { .. } | Synchronized { .. } => false,
        }
    }
}

impl Expression {
    /// Whether Java lets it stand as a statement (JLS 14.8).
    pub fn is_statement(&self) -> bool {
        use ExpressionKind::*;
        matches!(self.kind, Assign { .. } | Step { .. } | Call(_) | ConstructorCall(_) | New(_))
    }

    /// The operands, if this kind of expression can be constant (JLS 15.29).
    pub fn constant_operands(&self) -> Option<Vec<&Expression>> {
        use ExpressionKind::*;
        Some(match &self.kind {
            Literal(_) | Name(_) => Vec::new(),
            Parenthesized(operand) | Field { target: operand, .. } => vec![operand],
            Unary { operand, .. } | Cast { operand, .. } => vec![operand],
            Binary { left, right, .. } => vec![left, right],
            Conditional { condition, then, otherwise } => vec![condition, then, otherwise],
            _ => return None,
        })
    }
}

impl Pattern {
    pub fn declares_variables(&self) -> bool {
        match &self.kind {
            PatternKind::Type { name, .. } => name.as_ref().is_some_and(|name| !name.is_unnamed()),
            PatternKind::Record { components, .. } => with_room(|| components.iter().any(Pattern::declares_variables)),
        }
    }
}

impl CaseLabel {
    pub fn span(&self) -> Span {
        match self {
            CaseLabel::Constant(Expression { span, .. }) | CaseLabel::Pattern(Pattern { span, .. }) => *span,
            CaseLabel::Null(span) | CaseLabel::Default(span) => *span,
        }
    }
}

impl CompilationUnit {
    /// Dotted; empty for the unnamed package.
    pub fn package_name(&self) -> String {
        dotted(&self.package)
    }

    /// The methods with this name in the file's classes and their member classes, each with its class.
    pub fn methods_named(&self, name: &str) -> Vec<(&ClassDeclaration, &MethodDeclaration)> {
        let (mut classes, mut found): (Vec<_>, _) = (self.classes.iter().rev().collect(), Vec::new());
        while let Some(class) = classes.pop() {
            for member in &class.members {
                match member {
                    Member::Class(inner) => classes.push(inner),
                    Member::Method(method) if method.name.name == name && method.kind == MethodKind::Method => {
                        found.push((&**class, &**method));
                    }
                    _ => {}
                }
            }
        }
        found
    }
}
