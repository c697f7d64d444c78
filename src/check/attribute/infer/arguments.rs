//! Expressions that cannot be finished until their target type is known, such as the lambda in `f(x -> x)`.

use std::ops::Range;
use std::rc::Rc;

use mjc_base::stack::with_room;
use mjc_syntax::ast;
use ssm_source::{Diagnostic, Span};

use super::deferred::{Deferred, Function};
use crate::attribute::Checker;
use crate::names::Scope;
use crate::symbols::{LocalId, Type};
use crate::typed::{Expression, ExpressionKind, Switch};

pub enum Argument {
    /// Its type is its own.
    Value(Expression),
    Open(Open),
    /// A lambda or a method reference. Of the latter, the receiver to bind.
    Function(Function, Option<Rc<(LocalId, Expression)>>),
    /// A `?:` on references or a switch expression, whose results each meet the target.
    Branches(Box<Branches>),
}

/// A generic call whose result type holds unsolved variables.
pub struct Open {
    pub expression: Expression,
    pub variables: Range<u32>,
    pub deferred: Vec<Deferred>,
}

pub struct Branches {
    pub chooser: Chooser,
    pub arms: Vec<Arm>,
    pub span: Span,
}

/// What picks one of the arms.
pub enum Chooser {
    Condition(Expression),
    /// Its `yield`s are yet to be given their operands, which are the arms.
    Switch(Box<Switch>),
}

/// A result, with what is in scope in it and no longer around it.
pub type Arm = (Argument, Scope);

impl Argument {
    pub fn span(&self) -> Span {
        match self {
            Argument::Value(expression) | Argument::Open(Open { expression, .. }) => expression.span,
            Argument::Function(function, _) => function.span(),
            Argument::Branches(branches) => branches.span,
        }
    }

    pub fn is_erroneous(&self) -> bool {
        matches!(self, Argument::Value(value) if value.ty.mentions(&Type::is_error))
    }
}

impl Checker {
    /// Checks `expression` where a `target` is wanted, and converts it (JLS 5.2).
    pub(crate) fn check(&mut self, expression: &ast::Expression, target: &Type) -> Expression {
        match &expression.kind {
            ast::ExpressionKind::Parenthesized(inner) => with_room(|| self.check(inner, target)),
            ast::ExpressionKind::ArrayInitializer(elements) => {
                self.array_initializer(elements, target, expression.span)
            }

            _ => {
                let first = self.symbols.unknowns.next_number();
                let argument = self.argument(expression);
                self.settle(argument, target, first)
            }
        }
    }

    /// Converts `argument` to `target`, and finishes it. Its variables start at `first`. If the target is itself being
    /// inferred, as a lambda's result can be, they are left for the call around the lambda to solve.
    pub(crate) fn settle(&mut self, argument: Argument, target: &Type, first: u32) -> Expression {
        let is_outermost = self.symbols.is_solved(target);
        let mut deferred = Vec::new();
        let expression = self.accept(argument, target, &mut deferred);
        self.check_deferred(deferred);
        if is_outermost {
            self.types().solve_variables_from(first, expression.span);
        }
        expression
    }

    /// Finishes an argument that has no target.
    pub(crate) fn standalone(&mut self, argument: Argument) -> Expression {
        match argument {
            Argument::Value(value) => value,
            Argument::Open(Open { mut expression, variables, deferred }) => {
                let later = self.symbols.unknowns.next_number();
                self.check_deferred(deferred);
                self.types().solve_variables(variables, expression.span);
                self.types().solve_variables_from(later, expression.span);
                let ty = self.symbols.resolved(&expression.ty);
                expression.ty = self.types().capture(&ty);
                expression
            }
            Argument::Function(function, _) => {
                let error = Diagnostic::error(function.span(), format!("{} cannot stand here", function.description()));
                self.diagnostics.report(
                    error.help(
                        "it needs a place that says which interface it implements, such as a variable of that type",
                    ),
                );
                Expression::erroneous(function.span())
            }
            Argument::Branches(branches) => {
                let Branches { chooser, arms, span } = *branches;
                let alone =
                    |(arm, scope): Arm| with_room(|| self.with_scope(&scope, |checker| checker.standalone(arm)));
                let arms = arms.into_iter().map(alone).collect();
                self.join_branches(chooser, arms, span)
            }
        }
    }

    /// Whether `argument` can be passed for `target` (JLS 5.3), with boxing if `is_loose`. Adds the bounds that this takes.
    pub(super) fn is_compatible(&mut self, argument: &Argument, target: &Type, is_loose: bool) -> bool {
        match argument {
            Argument::Value(value) => self.types().is_convertible(&value.ty, target, is_loose),
            Argument::Open(open) => self.types().is_convertible(&open.expression.ty, target, is_loose),
            Argument::Function(function, _) => self.could_implement(function, target),
            Argument::Branches(branches) => {
                branches.arms.iter().all(|(arm, _)| with_room(|| self.is_compatible(arm, target, is_loose)))
            }
        }
    }

    /// `javac` infers from the bound of a captured wildcard, and programs rely on it: for a `Map<K, ?>`, the result of
    /// `Optional.ofNullable(map.get(key))` takes any default.
    pub(super) fn infer_from_bound(&mut self, argument: &Argument, parameter: &Type) {
        if let (Argument::Value(value), Type::Inference(_)) = (argument, self.symbols.follow(parameter))
            && let Type::Variable(variable) = *self.symbols.follow(&value.ty)
            && self.symbols[variable].captured.is_some()
        {
            let bound = self.symbols[variable].upper.clone();
            self.attempt(|checker| checker.types().is_subtype(&bound, parameter));
        }
    }

    /// Commits `argument` to `target`. What must wait for inference is added to `deferred`.
    pub(super) fn accept(&mut self, argument: Argument, target: &Type, deferred: &mut Vec<Deferred>) -> Expression {
        match argument {
            Argument::Value(value) => self.convert(value, target),
            Argument::Open(open) => {
                let fits = self.attempt(|checker| checker.types().is_convertible(&open.expression.ty, target, true));
                if fits && target.is_reference() {
                    deferred.extend(open.deferred);
                    return self.without_needless_cast(open.expression, target);
                }
                let value = self.standalone(Argument::Open(open));
                self.convert(value, target)
            }
            Argument::Function(function, bound) => {
                let span = function.span();
                let lambda = self.defer_function(function, bound, target, deferred);
                Expression::new(ExpressionKind::Lambda(lambda), target.clone(), span)
            }
            Argument::Branches(branches) => {
                let Branches { chooser, arms, span } = *branches;
                let arms = arms.into_iter().map(|(arm, scope)| {
                    let first = deferred.len();
                    let arm = with_room(|| self.with_scope(&scope, |checker| checker.accept(arm, target, deferred)));
                    deferred[first..].iter_mut().for_each(|later| later.scope.add(&scope));
                    arm
                });
                let arms = arms.collect();
                chooser.with_arms(arms, target.clone(), span)
            }
        }
    }
}
