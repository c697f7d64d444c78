//! A message about a place in the input: a plain value, which [`super::render`] alone turns into text.

use crate::source::Span;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub severity: Severity,
    pub span: Span,
    pub message: String,
    /// A few words under the marked text.
    pub label: Option<String>,
    /// Other places that explain this one, such as a declaration.
    pub related: Vec<(Span, String)>,
    /// What to do about it.
    pub help: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    Error,
    Warning,
}

impl Diagnostic {
    pub fn error(span: Span, message: impl Into<String>) -> Diagnostic {
        let message = message.into();
        Diagnostic { severity: Severity::Error, span, message, label: None, related: Vec::new(), help: None }
    }

    pub fn warning(span: Span, message: impl Into<String>) -> Diagnostic {
        Diagnostic { severity: Severity::Warning, ..Diagnostic::error(span, message) }
    }

    #[must_use]
    pub fn label(self, text: impl Into<String>) -> Diagnostic {
        Diagnostic { label: Some(text.into()), ..self }
    }

    #[must_use]
    pub fn related(mut self, span: Span, text: impl Into<String>) -> Diagnostic {
        self.related.push((span, text.into()));
        self
    }

    #[must_use]
    pub fn help(self, text: impl Into<String>) -> Diagnostic {
        Diagnostic { help: Some(text.into()), ..self }
    }

    /// Adds "did you mean" if one of `candidates` is near `name`.
    #[must_use]
    pub fn suggest<S: AsRef<str>>(self, name: &str, candidates: impl IntoIterator<Item = S>) -> Diagnostic {
        match nearest(name, candidates) {
            Some(near) => self.help(format!("did you mean `{}`?", near.as_ref())),
            None => self,
        }
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}

pub fn has_errors(diagnostics: &[Diagnostic]) -> bool {
    diagnostics.iter().any(Diagnostic::is_error)
}

/// The candidate of which `name` is most likely a misspelling: one that differs only in case, or by a slip for every
/// three letters. A tie goes to the first in the alphabet, so the candidates' order does not matter.
pub fn nearest<S: AsRef<str>>(name: &str, candidates: impl IntoIterator<Item = S>) -> Option<S> {
    /// The distance takes quadratic time, and nobody types a longer name.
    const LONGEST_NAME: usize = 100;
    if name.len() > LONGEST_NAME {
        return None;
    }
    let allowed_slips = (name.chars().count() / 3).min(3);
    let lower_case = name.to_lowercase();
    candidates
        .into_iter()
        .filter(|candidate| {
            candidate.as_ref() != name && candidate.as_ref().len().abs_diff(name.len()) <= allowed_slips
        })
        .map(|candidate| (strsim::osa_distance(&lower_case, &candidate.as_ref().to_lowercase()), candidate))
        .filter(|&(slips, _)| slips <= allowed_slips)
        .min_by(|left, right| (left.0, left.1.as_ref()).cmp(&(right.0, right.1.as_ref())))
        .map(|(_, candidate)| candidate)
}

#[cfg(test)]
mod tests {
    use super::nearest;

    #[test]
    fn suggests_only_near_names() {
        assert_eq!(nearest("lenght", ["width", "length"]), Some("length"));
        assert_eq!(nearest("string", ["Strong", "String"]), Some("String"));
        assert_eq!(nearest("x", ["y"]), None);
        assert_eq!(nearest("total", ["count"]), None);
    }
}
