//! The body of a method or a constructor, checked once, when first asked for.

use std::rc::Rc;

use mjc_syntax as syntax;
use mjc_syntax::ast::{self, MethodKind};

use super::Checker;
use super::jumps::Returns;
use crate::names::Frame;
use crate::symbols::{LocalId, LocalKind, MethodId, MethodOrigin, Type};
use crate::typed::Body;

impl Checker {
    /// `None` for an abstract or native method, and for the implicit methods of enums and records.
    pub fn body(&mut self, method: MethodId) -> Option<Rc<Body>> {
        if let Some(body) = self.bodies.methods.get(&method) {
            return Some(body.clone());
        }
        let (class, span) = (self.symbols[method].class, self.symbols[method].span);
        let body = match self.symbols[method].origin.clone() {
            MethodOrigin::Written(declaration) => {
                let parameters = self.symbols.written_parameters(class, &declaration);
                let is_compact = declaration.kind == MethodKind::CompactConstructor;
                match &declaration.body {
                    Some(ast::Body::Parsed(block)) => self.check_body(method, &parameters, block, is_compact),
                    Some(ast::Body::Deferred(span)) => {
                        let (block, errors) = syntax::parse_body(self.classes.sources.text(span.file), *span);
                        self.diagnostics.extend(errors);
                        self.check_body(method, &parameters, &block, is_compact)
                    }
                    None => {
                        self.within(Frame::new(class, false), |checker| {
                            checker.declare_parameters(method, &parameters)
                        });
                        return None;
                    }
                }
            }
            MethodOrigin::ImplicitConstructor => {
                let components = self.symbols[class].declaration.record_components.clone();
                self.check_body(method, &components, &ast::Block { statements: Vec::new(), span }, true)
            }
            _ => return None,
        };
        let body = Rc::new(body);
        self.bodies.methods.insert(method, body.clone());
        Some(body)
    }

    /// A compact constructor ends by storing its parameters in the record's fields.
    fn check_body(
        &mut self,
        method: MethodId,
        parameters: &[ast::Parameter],
        block: &ast::Block,
        is_compact: bool,
    ) -> Body {
        let declared = &self.symbols[method];
        let (type_parameters, is_constructor) = (declared.type_parameters.clone(), declared.is_constructor());
        let mut frame = Frame::new(declared.class, declared.is_static());
        frame.is_constructing = is_constructor;
        let returns = if is_compact { Returns::Never } else { Returns::Type(declared.result.clone(), declared.span) };
        self.within(frame, |checker| {
            checker.routine.returns = returns;
            checker.names().bring_type_parameters_into_scope(&type_parameters);
            let parameters = checker.declare_parameters(method, parameters);
            let mut statements = checker.in_block(|checker| match is_constructor {
                true => checker.constructor_statements(method, block),
                false => checker.statements(&block.statements),
            });
            if is_compact {
                statements.extend(checker.component_assignments(&parameters, block.span.last()));
            }
            Body { parameters, statements, span: block.span }
        })
    }

    fn declare_parameters(&mut self, method: MethodId, written: &[ast::Parameter]) -> Vec<LocalId> {
        let types = self.symbols[method].parameters.clone();
        let declare = |(parameter, ty): (&ast::Parameter, &Type)| {
            let is_final = self.variable_is_final(&parameter.modifiers);
            self.names().declare_local(&parameter.name, ty.clone(), LocalKind::Parameter, is_final)
        };
        written.iter().zip(types.iter()).map(declare).collect()
    }
}
