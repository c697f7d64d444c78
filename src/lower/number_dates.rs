//! `printf("%tY", millis)` takes a `long` for a date, and so does MessageFormat's `{0,date}`. That needs a calendar,
//! which is linked only into a program that has such a format in a literal.

use mjc_check::symbols::MethodId;
use mjc_check::typed;

use super::builder::Builder;

const DATES: &str = "mjc.runtime.time.Dates";

impl Builder<'_> {
    /// The method to call instead, if `call` is the library's request to turn a number into a date.
    pub fn number_date_method(&mut self, call: &typed::Call) -> Option<MethodId> {
        let method = &self.symbols()[call.method];
        if !self.context.tables.usage.formats_times || !self.symbols()[method.class].is_library_class(DATES) {
            return None;
        }
        let (class, parameters) = (method.class, method.parameters.clone());
        Some(self.context.required_method(class, "linked", &parameters))
    }
}

/// Whether `text` could be, or be a piece of, a format that shows a time.
pub fn shows_time(text: &str) -> bool {
    let mut specifiers = text.split('%').skip(1).map(|rest| rest.trim_start_matches(|c| "0123456789$<-".contains(c)));
    let mut gap_types = text.split(',').skip(1).map(str::trim_start);
    specifiers.any(|rest| rest.starts_with(['t', 'T']))
        || text.contains('{') && gap_types.any(|rest| rest.starts_with("date") || rest.starts_with("time"))
}
