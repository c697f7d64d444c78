//! The body of a method: as it was written, or made up for an enum or a record.

use mjc_base::name::Name;
use mjc_check::symbols::{MethodId, MethodOrigin};
use mjc_check::typed;
use mjc_tree::{self as tree, Expression, Statement, StatementKind};

use super::builder::{Builder, Receiver};

impl Builder<'_> {
    /// `None` if the method has errors.
    pub fn method(&mut self, method: MethodId) -> Option<Statement> {
        let symbol = &self.context.checked.symbols()[method];
        if !symbol.is_static() {
            self.receiver = if symbol.is_constructor() { Receiver::UnderConstruction } else { Receiver::Instance };
            self.body.locals[0].name = Some(Name::new("this"));
        }
        let position = self.position(symbol.span);
        let result = match symbol.origin {
            MethodOrigin::Written(_) | MethodOrigin::ImplicitConstructor => {
                let body = self.context.checked.body(method)?;
                return Some(self.body_with_lock(method, &body));
            }
            MethodOrigin::EnumValues => self.enum_values(),
            MethodOrigin::EnumValueOf => self.enum_value_of(),
            MethodOrigin::RecordAccessor(field) => self.record_component(self.parameter(0), field),
            MethodOrigin::RecordEquals => self.record_equals(),
            MethodOrigin::RecordHashCode => self.record_hash_code(),
            MethodOrigin::RecordToString => self.record_to_string(),
        };
        Some(Statement::new(StatementKind::Return(Some(result))).at(position))
    }

    /// The body of a method, a constructor or a lambda.
    pub fn written_body(&mut self, body: &typed::Body) -> Statement {
        let first = self.context.program[self.method].parameters.len() - body.parameters.len();
        for (index, &parameter) in body.parameters.iter().enumerate() {
            self.body.locals[first + index].name = self.name_of(parameter);
            self.locals.insert(parameter, tree::LocalId((first + index) as u32));
        }
        self.scoped(|this| {
            let mut statements = this.statements(&body.statements);
            if matches!(this.receiver, Receiver::UnderConstruction) {
                statements.push(this.return_statement(None).at(this.position(body.span.last())));
            } else if this.context.checked.lacks_return(body) {
                let zero = Expression::zero(this.context.program[this.method].result);
                statements.push(this.return_statement(Some(zero)).at(this.position(body.span.last())));
            }
            statements
        })
    }
}
