//! Splitting by a simple pattern does not link the engine for regular expressions, which is ten times the size of a small
//! program.
//!
//! ```text
//! text.split(" ")         text.splitAtText(" ")
//! text.split("\\s+")      text.splitAtSpaces("\\s+")
//! ```

use mjc_check::symbols::{Constant, MethodId, Type};
use mjc_check::typed;

use super::builder::Builder;
use super::library::STRING;

/// As in `mjc.runtime.PlainPatterns`.
const SPECIAL_CHARACTERS: &str = r"\.[]{}()*+?^$|";

impl Builder<'_> {
    /// The method of `String` to call instead, if `call` splits by a constant pattern that is simple enough.
    pub fn plain_split_method(&mut self, call: &typed::Call) -> Option<MethodId> {
        let method = &self.symbols()[call.method];
        if method.name != "split" || !self.context.is_library_type(&Type::raw(method.class), STRING) {
            return None;
        }
        let Constant::String(pattern) = call.arguments.first()?.constant.as_ref()? else { return None };
        let name = match String::from_utf16(pattern).ok()?.as_str() {
            r"\s+" => "splitAtSpaces",
            pattern if is_plain(pattern) => "splitAtText",
            _ => return None,
        };
        let (class, parameters) = (method.class, method.parameters.clone());
        Some(self.context.required_method(class, name, &parameters))
    }
}

/// Whether `pattern` has no special character, or is one such character escaped.
fn is_plain(pattern: &str) -> bool {
    match pattern.strip_prefix('\\') {
        Some(escaped) => escaped.len() == 1 && SPECIAL_CHARACTERS.contains(escaped),
        None => !pattern.contains(|character| SPECIAL_CHARACTERS.contains(character)),
    }
}
