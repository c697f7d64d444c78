//! Flow analysis.
use super::{Checker, symbols::ClassId, typed::Statement};
#[derive(Default)]
pub struct Findings;
pub fn analyze(_checker: &mut Checker, _class: ClassId) {}
pub fn can_complete_normally(_checker: &mut Checker, statement: &Statement) -> bool {
    !matches!(statement.kind, super::typed::StatementKind::Return(_))
}
