//! Says why no method fits a call.

use ssm_source::{Diagnostic, Span};

use super::arguments::{Argument, Chooser};
use super::overloads::{Invocation, Phase};
use crate::attribute::Checker;
use crate::diagnostics::not_supported;
use crate::names::{LackingParameter, inaccessible};
use crate::symbols::{ClassId, Method, MethodId, Type};
use crate::typed::Expression;
use crate::types::{Member, MethodLookup};

/// A longer list of overloads is cut short.
const MOST_LISTED: usize = 6;

impl Checker {
    pub(super) fn report_ambiguous_call(&mut self, one: MethodId, other: MethodId, span: Span) {
        let message = format!(
            "this call fits both `{}` and `{}`",
            self.symbols.show_method(one),
            self.symbols.show_method(other)
        );
        let error = Diagnostic::error(span, message).help("cast an argument to say which one you mean");
        let error = [one, other]
            .into_iter()
            .fold(error, |error, method| self.with_method(error, method, "it could be this one"));
        self.diagnostics.report(error);
    }

    fn with_method(&self, error: Diagnostic, method: MethodId, text: &str) -> Diagnostic {
        self.symbols.with_declaration(error, self.symbols[method].class, self.symbols[method].span, text)
    }

    pub(crate) fn report_inaccessible_method(&mut self, method: MethodId, span: Span) {
        let (Method { class, modifiers, span: declared, .. }, shown) =
            (&self.symbols[method], self.symbols.show_method(method));
        self.diagnostics.report(inaccessible(&self.symbols, span, &shown, *class, *modifiers, *declared));
    }

    pub(super) fn report_inapplicable(&mut self, lookup: &MethodLookup, invocation: Invocation) {
        let span = invocation.span;
        let Some(first) = lookup.accessible.first().or(lookup.inaccessible.first()) else { return };

        if let Some(error) = self.unsupported_overload(lookup, &invocation) {
            return self.diagnostics.report(error);
        }
        let hidden = self.choose_quietly(&lookup.inaccessible, &invocation);
        if let Some(method) = hidden.or_else(|| lookup.accessible.is_empty().then_some(first.id)) {
            return self.report_inaccessible_method(method, span);
        }
        let count = invocation.arguments.len();
        let phase_of =
            |member: &Member<MethodId>| if self.symbols[member.id].is_varargs { Phase::Varargs } else { Phase::Boxing };
        let of_that_count: Vec<_> = lookup
            .accessible
            .iter()
            .map(|member| (member, phase_of(member)))
            .filter(|(member, phase)| self.takes_count(member.id, count, *phase))
            .collect();
        match (&of_that_count[..], &lookup.accessible[..]) {
            (&[(only, phase)], _) => self.report_wrong_argument(only, phase, invocation),
            ([], [only]) => self.report_wrong_count(only, count, span),
            (_, all) => self.report_no_overload(all, &invocation),
        }
    }

    /// The refusal of a call that fits an overload which only the JDK has.
    fn unsupported_overload(&mut self, lookup: &MethodLookup, invocation: &Invocation) -> Option<Diagnostic> {
        let known = lookup.accessible.first().or(lookup.inaccessible.first())?.id;
        let (name, arguments) = (self.symbols[known].name.clone(), &invocation.arguments);
        // The static methods of an interface are not inherited.
        let is_apart = |class: ClassId| {
            self.symbols[known].is_static() && self.symbols[class].is_interface() && class != self.symbols[known].class
        };
        let owners: Vec<ClassId> = lookup.searched.iter().copied().filter(|&class| !is_apart(class)).collect();
        let mut overloads = self.names().lacking_overloads(&owners, &name).into_iter();
        let fitting = overloads.find(|parameters| self.trial(|checker| checker.would_fit(arguments, parameters)))?;
        let name = if self.symbols[known].is_constructor() {
            self.symbols.show_class(self.symbols[known].class)
        } else {
            name.to_string()
        };
        let shown: Vec<&str> = fitting.iter().map(|parameter| parameter.shown.as_str()).collect();
        Some(not_supported(invocation.span, &format!("`{name}({})`", shown.join(", "))))
    }

    /// The list of what we lack does not say which arrays are written `...`, so each last one is taken to be.
    fn would_fit(&mut self, arguments: &[Argument], parameters: &[LackingParameter]) -> bool {
        let mut fits = |argument: &Argument, parameter: Option<&Type>| match parameter {
            Some(ty) => self.is_compatible(argument, ty, true),
            None => matches!(argument, Argument::Function(..) | Argument::Value(Expression { ty: Type::Null, .. })),
        };
        let mut types = parameters.iter().map(|parameter| parameter.ty.as_ref());
        if arguments.len() == parameters.len()
            && arguments.iter().zip(types.clone()).all(|(argument, ty)| fits(argument, ty))
        {
            return true;
        }
        let Some(last) = parameters.last().filter(|last| last.shown.ends_with("[]")) else { return false };
        types.next_back();
        let types = types.chain(std::iter::repeat(last.ty.as_ref().and_then(Type::element)));
        arguments.len() + 1 >= parameters.len() && arguments.iter().zip(types).all(|(argument, ty)| fits(argument, ty))
    }

    fn report_wrong_count(&mut self, member: &Member<MethodId>, given: usize, span: Span) {
        let method = &self.symbols[member.id];
        let wanted = match method.parameters.len() - usize::from(method.is_varargs) {
            0 => "no arguments".to_owned(),
            1 => "1 argument".to_owned(),
            count => format!("{count} arguments"),
        };
        let least = if method.is_varargs { "at least " } else { "" };
        let error = Diagnostic::error(
            span,
            format!("`{}` takes {least}{wanted}, but is given {given}", self.show_member(member)),
        );
        self.diagnostics.report(self.with_method(error, member.id, "declared here"));
    }

    /// With one candidate, the first argument that does not fit explains itself.
    fn report_wrong_argument(&mut self, member: &Member<MethodId>, phase: Phase, invocation: Invocation) {
        let shown = self.show_member(member);
        let Some(signature) = self.instantiate(member, &invocation) else {
            return self.diagnostics.error(invocation.span, format!("these type arguments do not fit `{shown}`"));
        };
        for (index, argument) in invocation.arguments.iter().enumerate() {
            let parameter = signature.parameter(index, phase);
            if !self.attempt(|checker| checker.is_compatible(argument, parameter, true)) {
                let (given, wanted) = (self.show_argument(argument), self.show_parameter(parameter));
                let error = Diagnostic::error(
                    argument.span(),
                    format!("`{shown}` cannot take {given} as argument {}", index + 1),
                );
                let error = error.label(format!("expected `{wanted}`"));
                return self.diagnostics.report(self.with_method(error, member.id, "declared here"));
            }
        }
        self.diagnostics.error(invocation.span, format!("these arguments do not fit `{shown}`"));
    }

    fn report_no_overload(&mut self, members: &[Member<MethodId>], invocation: &Invocation) {
        let given = invocation
            .arguments
            .iter()
            .map(|argument| self.show_argument(argument))
            .collect::<Vec<String>>()
            .join(", ");
        let given = if given.is_empty() { "no arguments".to_owned() } else { given };
        let method = &self.symbols[members[0].id];
        let what = match method.is_constructor() {
            true => format!("constructor of `{}`", self.symbols.show_class(method.class)),
            false => format!("method `{}`", method.name),
        };
        let mut choices: Vec<String> =
            members.iter().take(MOST_LISTED).map(|member| format!("`{}`", self.show_member(member))).collect();
        choices.extend((members.len() > MOST_LISTED).then(|| format!("and {} more", members.len() - MOST_LISTED)));
        self.diagnostics.report(
            Diagnostic::error(invocation.span, format!("no {what} takes {given}"))
                .help(format!("there are {}", choices.join(", "))),
        );
    }

    /// A type parameter that is still to be inferred comes with its bound, which is what an argument can fail.
    fn show_parameter(&self, parameter: &Type) -> String {
        let &Type::Inference(variable) = self.symbols.follow(parameter) else { return self.symbols.show(parameter) };
        match &self.symbols[self.symbols[variable].parameter].upper {
            bound if *bound == Type::OBJECT => self.symbols.show(parameter),
            bound => format!("{} extends {}", self.symbols.show(parameter), self.symbols.show(bound)),
        }
    }

    fn show_member(&self, member: &Member<MethodId>) -> String {
        let signature = self.declared_signature(member);
        self.symbols.show_method_with(member.id, &signature.parameters)
    }

    fn show_argument(&self, argument: &Argument) -> String {
        match argument {
            Argument::Value(value) => format!("`{}`", self.symbols.show(&value.ty)),
            Argument::Open(open) => format!("`{}`", self.symbols.show(&open.expression.ty)),
            Argument::Function(function, _) => format!("{} of this shape", function.description()),
            Argument::Branches(branches) => match branches.chooser {
                Chooser::Condition(_) => "this `?:`".to_owned(),
                Chooser::Switch(_) => "this switch".to_owned(),
            },
        }
    }
}
