//! What declares a variable: declarators, local declarations and parameters.

use chumsky::prelude::*;
use ssm_source::Span;

use super::combinators::*;
use super::state::{Expected, State};
use super::types::{annotations, array_of, dimensions, local_type};
use super::{Rules, restrictions};
use crate::ast::*;
use crate::token::Kind;

/// A declarator without its type: the `a[] = {}` of `int a[] = {}`.
#[derive(Clone)]
pub struct UntypedDeclarator {
    name: Identifier,
    dimensions: usize,
    initializer: Option<Expression>,
    span: Span,
}

/// Declarators = Declarator ("," Declarator)*
pub fn declarators(rules: &Rules) -> Rule<Vec<UntypedDeclarator>> {
    declarator(rules).list(Kind::Comma).rule()
}

/// Declarator = VariableName Dimensions ("=" Initializer)?
pub fn declarator(rules: &Rules) -> Rule<UntypedDeclarator> {
    group((variable_name(), dimensions(rules), token(Kind::Assign).ignore_then(initializer(rules)).or_not()))
        .node(|(name, dimensions, initializer), span| UntypedDeclarator { name, dimensions, initializer, span })
}

impl UntypedDeclarator {
    pub fn typed(self, ty: &Type, state: &mut State) -> Declarator {
        let UntypedDeclarator { name, dimensions, initializer, span } = self;
        Declarator { ty: variable_type(ty.clone(), &name, dimensions, state), name, initializer, span }
    }
}

/// The type of a variable, given the dimensions written after its name.
pub fn variable_type(written: Type, name: &Identifier, dimensions: usize, state: &mut State) -> Type {
    restrictions::variable_type(&written, name, dimensions, state);
    let span = written.span;
    array_of(written, dimensions, span, state)
}

/// Initializer = ArrayInitializer | Expression
fn initializer(rules: &Rules) -> impl Parse<Expression> + use<> {
    rules.array_initializer.clone().or(rules.expression.clone())
}

/// ArrayInitializer = "{" (Initializer ("," Initializer)*)? ","? "}"
pub fn array_initializer(rules: &Rules) -> Rule<Expression> {
    braced_list(initializer(rules))
        .node(|elements, span| Expression { kind: ExpressionKind::ArrayInitializer(elements), span })
}

pub fn braced_list<T: Clone + 'static>(element: impl Parse<T>) -> impl Parse<Vec<T>> {
    let elements = element.separated_by(token(Kind::Comma)).allow_trailing().collect();
    token(Kind::Comma).to(Vec::new()).or(elements).in_braces()
}

/// Puts together a local declaration that has been parsed in parts.
pub fn local_declaration(
    (modifiers, ty, declarators): (Modifiers, Type, Vec<UntypedDeclarator>),
    span: Span,
    state: &mut State,
) -> LocalDeclaration {
    let declarators = declarators.into_iter().map(|declarator| declarator.typed(&ty, state)).collect();
    let declaration = LocalDeclaration { modifiers, declarators, span };
    restrictions::local_declaration(&declaration, state);
    declaration
}

/// Parameter = Modifiers ParameterType (Annotation* "...")? VariableName Dimensions
pub fn parameter(rules: &Rules, ty: Rule<Type>) -> Rule<Parameter> {
    let ellipsis = annotations(rules).ignore_then(token(Kind::Ellipsis)).or_not();
    group((rules.modifiers.clone(), ty, ellipsis, variable_name(), dimensions(rules))).build(
        |(modifiers, ty, ellipsis, name, dimensions), span, state| {
            restrictions::only_final(&modifiers, "a parameter", state);
            if ellipsis.is_some() && dimensions > 0 {
                state.error(span, "a parameter with `...` cannot also have `[]` after its name");
            }
            let ty = variable_type(ty, &name, dimensions + usize::from(ellipsis.is_some()), state);
            Parameter { modifiers, ty, is_varargs: ellipsis.is_some(), name, span }
        },
    )
}

/// Parameters = "(" ((Receiver | Parameter) ("," Parameter)*)? ")"
/// Receiver = Type (Identifier ".")? "this", which declares nothing
pub fn parameters(rules: &Rules) -> Rule<Vec<Parameter>> {
    let comma = token(Kind::Comma).then(ahead(|next| !next.is(Kind::CloseParen)).expecting(Expected::Type)).ignored();
    let receiver = ahead(|next| {
        let name = next.past_annotations().past_type().filter(|_| next.kind().primitive().is_none());
        name.is_some_and(|name| name.is(Kind::This) || name.after(1).is(Kind::Dot) && name.after(2).is(Kind::This))
    })
    .then(rules.ty.clone())
    .then(identifier().then(token(Kind::Dot)).or_not())
    .then(token(Kind::This))
    .then(ahead(|next| next.is(Kind::CloseParen)).or(comma))
    .rule();
    let parameter = parameter(rules, super::types::result_type(rules)).expecting(Expected::Other("a parameter"));
    receiver.or_not().ignore_then(parameter.comma_separated()).in_parentheses().build(|parameters, _, state| {
        restrictions::varargs_last(&parameters, state);
        parameters.iter().for_each(|parameter| restrictions::named(&parameter.name, state));
        parameters
    })
}

/// LambdaParameters = VariableName | "(" (LambdaParameter ("," LambdaParameter)*)? ")"
/// LambdaParameter = VariableName | Parameter, whose type may be "var"
pub fn lambda_parameters(rules: &Rules) -> Rule<Vec<Parameter>> {
    let untyped = variable_name().node(|name, span| {
        let ty = Type { kind: TypeKind::Var, span };
        Parameter { modifiers: Modifiers::default(), ty, is_varargs: false, name, span }
    });
    let either =
        ahead(|next| next.is(Kind::Identifier) && matches!(next.after(1).kind(), Kind::Comma | Kind::CloseParen))
            .ignore_then(untyped.clone())
            .or(parameter(rules, local_type(rules)));
    untyped.map(|only| vec![only]).or(either.comma_separated().in_parentheses()).build(|parameters, _, state| {
        restrictions::lambda_parameters(&parameters, state);
        parameters
    })
}
