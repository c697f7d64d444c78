//! What only a constructor has: the call of another constructor, and the statements before that (JLS 8.8.7).

use mjc_syntax::Release;
use mjc_syntax::ast::{self, ClassKind};
use rustc_hash::FxHashMap;
use ssm_source::{Diagnostic, Span};

use super::Checker;
use super::infer::Application;
use super::jumps::Returns;
use crate::symbols::{ClassType, LocalId, MethodId, Type};
use crate::typed::{Construction, Expression, ExpressionKind, Statement, StatementKind};

impl Checker {
    pub(super) fn constructor_statements(&mut self, constructor: MethodId, block: &ast::Block) -> Vec<Statement> {
        let calls = block
            .statements
            .iter()
            .enumerate()
            .filter_map(|(index, statement)| Some((index, as_constructor_call(statement)?)));
        let found = calls.take(1).find(|&(index, _)| index == 0 || self.scopes.language().release != Release::Java17);
        let (before, written, span, rest) = match found {
            Some((index, call)) => {
                (&block.statements[..index], Some(call), block.statements[index].span, &block.statements[index + 1..])
            }
            None => (&[][..], None, self.symbols[constructor].span, &block.statements[..]),
        };
        self.check_delegation(constructor, written, span);
        self.scopes.frame_mut().is_before_super = true;
        let returns = std::mem::replace(&mut self.routine.returns, Returns::NotYet);
        let mut statements = self.statements(before);
        let call = match written {
            Some(call) => self.constructor_call(call, span),
            None => self.implied_super_call(block, span),
        };
        self.routine.returns = returns;
        self.scopes.frame_mut().is_before_super = false;
        statements.extend(call.map(|call| Statement { kind: StatementKind::ConstructorCall(Box::new(call)), span }));
        statements.extend(self.statements(rest));
        statements
    }

    /// Before `super(...)` the object cannot be used, but `x = ...` and `this.x = ...` may give a field of the class
    /// itself its first value. `None` if `target` is no such field.
    pub(super) fn early_field(&mut self, target: &ast::Expression) -> Option<Expression> {
        if !matches!(self.routine.returns, Returns::NotYet) || self.scopes.language().release == Release::Java17 {
            return None;
        }
        let name = match &target.kind {
            ast::ExpressionKind::Name(name) if self.scopes.frame().variable(&name.name).is_none() => name,
            ast::ExpressionKind::Field { target, name } if matches!(target.kind, ast::ExpressionKind::This(None)) => {
                name
            }
            _ => return None,
        };
        let class = self.scopes.frame().class;
        let field = self
            .names()
            .field_named(class, &name.name)
            .filter(|&field| !self.symbols[field].is_static() && !self.symbols[field].has_initializer())?;
        let receiver = Some(Box::new(self.this_of(class, name.span)));
        Some(Expression::new(ExpressionKind::Field { receiver, field }, self.symbols[field].ty.clone(), target.span))
    }

    fn check_delegation(&mut self, constructor: MethodId, call: Option<&ast::ConstructorCall>, span: Span) {
        let is_super = call.map(|call| call.is_super);
        let problem = match self.symbols[self.scopes.frame().class].kind {
            ClassKind::Enum if is_super == Some(true) => "an enum's constructor cannot call `super`",
            ClassKind::Record => match (self.names().is_canonical_constructor(constructor), is_super) {
                (true, Some(_)) => "a record's canonical constructor cannot call another constructor",
                (false, None | Some(true)) => "this constructor of a record must start with `this(...)`",
                _ => return,
            },
            _ => return,
        };
        self.diagnostics.error(span, problem);
    }

    /// `None` for `Object`, and where the header has an error.
    fn known_superclass(&self) -> Option<ClassType> {
        let class = &self.symbols[self.scopes.frame().class];
        class.supertypes.first().filter(|_| !class.lacks_supertype).cloned()
    }

    fn implied_super_call(&mut self, block: &ast::Block, span: Span) -> Option<Construction> {
        let superclass = self.known_superclass()?.class;
        let constructors = self.names().constructors(superclass);
        if constructors
            .iter()
            .any(|&one| self.symbols[one].parameters.len() == usize::from(self.symbols[one].is_varargs))
        {
            let call =
                ast::ConstructorCall { is_super: true, outer: None, type_arguments: Vec::new(), arguments: Vec::new() };
            return self.constructor_call(&call, span);
        }
        let calls_too_late = block.statements.iter().any(|statement| as_constructor_call(statement).is_some());
        if let Some(&first) = constructors.first().filter(|_| !calls_too_late) {
            let error = Diagnostic::error(
                span,
                format!(
                    "`{}` has no constructor without parameters to call first",
                    self.symbols.show_class(superclass)
                ),
            );
            let error = error.help(format!(
                "start a constructor with `super(...)`, and give it what `{}` takes",
                self.symbols.show_method(first)
            ));
            self.diagnostics.report(self.symbols.with_declaration(
                error,
                superclass,
                self.symbols[first].span,
                "the superclass's constructor",
            ));
        }
        None
    }

    fn constructor_call(&mut self, call: &ast::ConstructorCall, span: Span) -> Option<Construction> {
        let ty =
            if call.is_super { self.known_superclass()? } else { self.symbols.this_type(self.scopes.frame().class) };
        let outer =
            match (&call.outer, self.symbols[ty.class].outer.filter(|_| self.symbols[ty.class].is_inner_member())) {
                (Some(written), Some(outer)) => Some(self.check(written, &Type::raw(outer))),
                (Some(written), None) => {
                    Some(self.refuse(written.span, "the superclass is not an inner class, so it belongs to no object"))
                }
                (None, _) if call.is_super => self.implicit_outer_instance(ty.class, span),
                (None, _) => None,
            };
        let invocation = self.invocation(&call.type_arguments, &call.arguments, span);
        let (first_variable, lookup) = (invocation.first_variable, self.types().find_constructors(&ty, true));
        let Application { method, arguments, throws, deferred, .. } = self.apply(&lookup, invocation)?;
        self.conclude_call(Expression::erroneous(span), deferred, first_variable);
        Some(Construction { constructor: method, outer, arguments, throws, enum_constant: None })
    }

    pub(super) fn component_assignments(&mut self, parameters: &[LocalId], span: Span) -> Vec<Statement> {
        let class = self.scopes.frame().class;
        let assignments =
            self.names().record_components(class).into_iter().zip(parameters).map(|(field, &parameter)| {
                let (receiver, ty) = (Some(Box::new(self.this_of(class, span))), self.symbols[field].ty.clone());
                let target = Box::new(Expression::new(ExpressionKind::Field { receiver, field }, ty.clone(), span));
                let assign = ExpressionKind::Assign { target, value: Box::new(self.read_local(parameter, span)) };
                Statement { kind: StatementKind::Expression(Expression::new(assign, ty, span)), span }
            });
        assignments.collect()
    }

    /// Refuses constructors that call each other through `this(...)` for ever.
    pub(super) fn check_constructor_cycles(&mut self, methods: &[MethodId]) {
        let mut reached_from: FxHashMap<MethodId, (MethodId, Span)> = FxHashMap::default();
        for &start in methods {
            let mut current = start;
            while !reached_from.contains_key(&current)
                && let Some(body) = self.bodies.methods.get(&current)
                && let Some((index, call)) = body.constructor_call()
                && self.symbols[call.constructor].class == self.symbols[start].class
            {
                reached_from.insert(current, (start, body.statements[index].span));
                current = call.constructor;
                if let Some(&(_, first_call)) = reached_from.get(&current).filter(|(origin, _)| *origin == start) {
                    return self.diagnostics.error(first_call, "this constructor ends up calling itself");
                }
            }
        }
    }
}

fn as_constructor_call(statement: &ast::Statement) -> Option<&ast::ConstructorCall> {
    match &statement.kind {
        ast::StatementKind::Expression(ast::Expression {
            kind: ast::ExpressionKind::ConstructorCall(call), ..
        }) => Some(call),
        _ => None,
    }
}
