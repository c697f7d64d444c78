//! Declaring locals, and bringing them and type parameters into scope.

use mjc_base::name::Name;
use mjc_syntax::ast::Identifier;
use ssm_source::Span;

use super::Names;
use crate::diagnostics::duplicate;
use crate::symbols::{Local, LocalId, LocalKind, Type, TypeVariableId};

impl Names<'_> {
    /// Makes a local, and refuses a name that is taken. It is not yet in scope.
    pub fn new_local(&mut self, name: &Identifier, ty: Type, kind: LocalKind, is_final: bool) -> LocalId {
        let frame = self.scopes.frame();
        if let Some(earlier) = frame.variable(&name.name) {
            let earlier = &self.symbols[earlier];
            let what = if earlier.kind == LocalKind::Parameter { "parameter" } else { "variable" };
            let error = duplicate(what, name, earlier.span);
            // The lab dialect lets an inner block hide a local.
            let may_hide = !frame.is_in_innermost_block(&name.name);
            self.diagnostics.extend(if may_hide { self.scopes.language().relaxed(error) } else { Some(error) });
        }
        self.symbols.add(Local { name: name.name.clone(), ty, kind, is_final, constant: None, span: name.span })
    }

    pub fn declare_local(&mut self, name: &Identifier, ty: Type, kind: LocalKind, is_final: bool) -> LocalId {
        let local = self.new_local(name, ty, kind, is_final);
        if !name.is_unnamed() {
            self.bring_into_scope(&[local]);
        }
        local
    }

    /// A local that no name in the source refers to. `role` names it in listings.
    pub fn temporary(&mut self, role: &str, ty: Type, span: Span) -> LocalId {
        self.symbols.add(Local {
            name: Name::new(role),
            ty,
            kind: LocalKind::Temporary,
            is_final: false,
            constant: None,
            span,
        })
    }

    pub fn bring_into_scope(&mut self, locals: &[LocalId]) {
        for &local in locals {
            self.scopes.frame_mut().add_variable(&self.symbols[local].name, local);
        }
    }

    pub fn bring_type_parameters_into_scope(&mut self, variables: &[TypeVariableId]) {
        for &variable in variables {
            self.scopes.bring_type_into_scope(&self.symbols[variable].name, Type::Variable(variable));
        }
    }
}
