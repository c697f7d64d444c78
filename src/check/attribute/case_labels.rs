//! The labels of a switch: what each may be, and the order that they must keep (JLS 14.11.1).

use mjc_syntax::Release;
use mjc_syntax::ast::{self, ClassKind, Identifier};
use rustc_hash::FxHashMap;
use ssm_source::{Diagnostic, Span};

use super::Checker;
use crate::diagnostics::with_article;
use crate::flow::can_complete_normally;
use crate::symbols::{ClassId, Constant, FieldId, FieldOrigin, Type};
use crate::typed::{CaseConstant, CaseLabel, Expression, ExpressionKind, Pattern, PatternKind, SwitchCase};

/// What is known while the labels of one switch are checked.
pub struct Labels {
    /// The selector's type.
    pub given: Type,
    /// The type of a constant, unless only qualified constants of enums will do.
    constants: Option<Type>,
    /// Where each constant was first seen; `None` is `default`.
    seen: FxHashMap<Option<CaseConstant>, Span>,
}

impl Labels {
    pub fn new(given: Type, constants: Option<Type>) -> Labels {
        Labels { given, constants, seen: FxHashMap::default() }
    }
}

impl Checker {
    /// `None` after an error. `whole` is the place of all the labels of the case.
    pub(super) fn case_label(&mut self, label: &ast::CaseLabel, whole: Span, known: &mut Labels) -> Option<CaseLabel> {
        let (constant, span) = match label {
            ast::CaseLabel::Pattern(pattern) => {
                return Some(CaseLabel::Pattern(self.outer_pattern(pattern, &known.given, pattern.span)));
            }
            ast::CaseLabel::Default(_) => (None, whole),
            _ if known.given.is_error() => return None,
            ast::CaseLabel::Null(span) => {
                self.convert(Expression::new(ExpressionKind::Null, Type::Null, *span), &known.given);
                (Some(CaseConstant::Null), *span)
            }
            ast::CaseLabel::Constant(written) => (Some(self.case_constant(written, known)?), written.span),
        };
        if let Some(earlier) = known.seen.insert(constant.clone(), span) {
            let error = Diagnostic::error(span, "the switch already has this case");
            self.diagnostics.report(error.related(earlier, "first here"));
        }
        Some(constant.map_or(CaseLabel::Default, CaseLabel::Constant))
    }

    fn case_constant(&mut self, written: &ast::Expression, known: &Labels) -> Option<CaseConstant> {
        let own_enum = known
            .constants
            .as_ref()
            .and_then(Type::as_class)
            .filter(|&class| self.symbols[class].kind == ClassKind::Enum);
        match (own_enum, &written.kind) {
            (Some(class), ast::ExpressionKind::Name(name)) => return self.bare_enum_constant(name, class),
            (Some(class), _) if self.scopes.language().release == Release::Java17 => {
                let message =
                    format!("a case must be the bare name of a constant of `{}`", self.symbols.show_class(class));
                return self.no_constant(Diagnostic::error(written.span, message));
            }
            _ => {}
        }
        let value = self.value(written);
        let constant = match (&value.kind, &value.constant) {
            (ExpressionKind::Field { receiver: None, field }, _)
                if let Some(constant) = self.enum_constant_of(*field) =>
            {
                Some(constant)
            }
            _ if known.constants.is_none() && !value.ty.is_error() => {
                let message =
                    format!("a switch on {} cannot have this constant", with_article(&self.symbols.show(&known.given)));
                let help = "constants need an `int`, `char`, `short`, `byte`, `String` or enum to switch on; else write a pattern";
                return self.no_constant(Diagnostic::error(written.span, message).help(help));
            }
            (_, Some(Constant::Int(value))) => Some(CaseConstant::Int(*value)),
            (_, Some(Constant::String(text))) => Some(CaseConstant::String(text.clone())),
            _ => None,
        };
        let is_erroneous = self.convert(value, known.constants.as_ref().unwrap_or(&known.given)).ty.is_error();
        if constant.is_none() && !is_erroneous {
            let error = Diagnostic::error(written.span, "a case must be a constant");
            self.diagnostics.report(error.help("write a literal, or a `final` variable that is given one"));
        }
        constant.filter(|_| !is_erroneous)
    }

    fn no_constant(&mut self, error: Diagnostic) -> Option<CaseConstant> {
        self.diagnostics.report(error);
        None
    }

    fn enum_constant_of(&self, field: FieldId) -> Option<CaseConstant> {
        let FieldOrigin::EnumConstant { ordinal } = self.symbols[field].origin else { return None };
        Some(CaseConstant::Enum { class: self.symbols[field].class, ordinal })
    }

    fn bare_enum_constant(&mut self, name: &Identifier, class: ClassId) -> Option<CaseConstant> {
        let field = self.names().field_named(class, &name.name);
        field.and_then(|field| self.enum_constant_of(field)).or_else(|| {
            let message = format!("`{}` has no constant named `{}`", self.symbols.show_class(class), name.name);
            let constants = self.symbols[class].declaration.enum_constants.iter().map(|constant| &constant.name.name);
            self.no_constant(Diagnostic::error(name.span, message).suggest(&name.name, constants))
        })
    }

    /// No label may be hidden by an earlier one, and no variable of a pattern be left without a value.
    pub(super) fn check_order_of_cases(&mut self, written: &ast::Switch, cases: &[SwitchCase]) {
        let (mut earlier, mut default): (Vec<&Pattern>, Option<(Span, bool)>) = (Vec::new(), None);
        for (written, case) in
            written.cases.iter().zip(cases).filter(|(written, case)| written.labels.len() == case.labels.len())
        {
            for (span, label) in written.labels.iter().map(ast::CaseLabel::span).zip(&case.labels) {
                let is_new = matches!(label, CaseLabel::Pattern(_) | CaseLabel::Constant(CaseConstant::Null));
                let after_default = default.filter(|&(_, takes_null)| takes_null || is_new).map(|(span, _)| span);
                let after_pattern =
                    earlier.iter().find(|pattern| self.hides(pattern, label)).map(|pattern| pattern.span);
                if let Some(hider) = after_default.or(after_pattern) {
                    let error = Diagnostic::error(span, "this case can never be chosen");
                    self.diagnostics.report(
                        error
                            .related(hider, "this comes first, and takes all that it would")
                            .help("put the more specific case first"),
                    );
                }
                match label {
                    CaseLabel::Pattern(pattern) if !case.is_guarded() => earlier.push(pattern),
                    CaseLabel::Default => default = Some((span, case.labels.len() > 1)),
                    _ => {}
                }
            }
        }
        self.check_falling_through(cases);
    }

    fn hides(&mut self, pattern: &Pattern, label: &CaseLabel) -> bool {
        let is_type_test = matches!(pattern.kind, PatternKind::Type(_)) && !pattern.ty.is_error();
        match label {
            CaseLabel::Pattern(later) => {
                is_type_test && pattern.is_total && !later.ty.is_error() || self.dominates(pattern, later)
            }
            CaseLabel::Constant(CaseConstant::Null) => false,
            CaseLabel::Constant(CaseConstant::Enum { class, .. }) => {
                is_type_test && self.types().is_erased_subtype(&Type::raw(*class), &pattern.ty)
            }
            // The classes of other constants are final, so a pattern that fits their switch at all takes everything.
            CaseLabel::Constant(_) | CaseLabel::Default => is_type_test && pattern.is_total,
        }
    }

    /// JLS 14.30.3.
    fn dominates(&mut self, earlier: &Pattern, later: &Pattern) -> bool {
        if earlier.ty.is_error() || later.ty.is_error() {
            return false;
        }
        let is_wider = self.types().is_erased_subtype(&later.ty, &earlier.ty);
        match (&earlier.kind, &later.kind) {
            (PatternKind::Type(_), _) => is_wider,
            (PatternKind::Record(earlier), PatternKind::Record(later)) => {
                is_wider && earlier.iter().zip(later).all(|((_, earlier), (_, later))| self.dominates(earlier, later))
            }
            (PatternKind::Record(_), PatternKind::Type(_)) => false,
        }
    }

    fn check_falling_through(&mut self, cases: &[SwitchCase]) {
        let last_with_statements = cases.iter().rposition(|case| !case.body.is_empty());
        for (index, case) in cases.iter().enumerate().filter(|(_, case)| !case.is_arrow && !case.bindings().is_empty())
        {
            let problem = if case.body.is_empty() && Some(index) < last_with_statements {
                "a case whose pattern has variables cannot share the statements of the next"
            } else if !case.body.is_empty() && index > 0 && can_complete_normally(&cases[index - 1].body) {
                "the case before falls through into this one, whose variables would have no value"
            } else {
                continue;
            };
            let span = case.patterns().next().map_or(case.span, |pattern| pattern.span);
            self.diagnostics
                .report(Diagnostic::error(span, problem).help("end each case with `break`, or write `->` for `:`"));
        }
    }
}
