//! A call of the library whose first argument is a constant text may go to a twin of its method that links much less.
//! The engine for regular expressions alone is ten times the size of a small program.
//!
//! ```text
//! text.split(" ")                         text.splitAtText(" ")
//! text.split("\\s+")                      text.splitAtSpaces("\\s+")
//! System.getProperty("line.separator")    System.getPlainProperty("line.separator"), which does not ask the host
//! ```

use mjc_check::symbols::{Constant, MethodId};
use mjc_check::typed;

use super::Context;
use super::library::{STRING, SYSTEM};

/// As in `mjc.runtime.PlainPatterns`.
const SPECIAL_CHARACTERS: &str = r"\.[]{}()*+?^$|";
/// How the keys start that `java.lang.SystemProperties` asks the host about.
const HOST_PROPERTIES: [&str; 3] = ["os.", "user.", "java.io."];

impl Context<'_> {
    /// The method to call instead, if there is one. It has the same class and parameters.
    pub fn cheaper_method(&mut self, call: &typed::Call) -> Option<MethodId> {
        let Constant::String(units) = call.arguments.first()?.constant.as_ref()? else { return None };
        let method = &self.checked.symbols()[call.method];
        let is_of = |class| self.checked.symbols()[method.class].is_library_class(class);
        let twin = match &*method.name {
            "split" if is_of(STRING) => twin_of_split,
            "getProperty" if is_of(SYSTEM) => twin_of_get_property,
            _ => return None,
        };
        let name = twin(&String::from_utf16(units).ok()?)?;
        let (class, parameters) = (method.class, method.parameters.clone());
        Some(self.required_method(class, name, &parameters))
    }
}

/// A pattern is plain text if it has no special character, or is one such character escaped.
fn twin_of_split(pattern: &str) -> Option<&'static str> {
    let is_text = match pattern.strip_prefix('\\') {
        Some("s+") => return Some("splitAtSpaces"),
        Some(escaped) => escaped.len() == 1 && SPECIAL_CHARACTERS.contains(escaped),
        None => !pattern.contains(|character| SPECIAL_CHARACTERS.contains(character)),
    };
    is_text.then_some("splitAtText")
}

/// An empty key is an error, which only the full method reports.
fn twin_of_get_property(key: &str) -> Option<&'static str> {
    (!key.is_empty() && !HOST_PROPERTIES.iter().any(|start| key.starts_with(start))).then_some("getPlainProperty")
}
