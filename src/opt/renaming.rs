//! Makes a copy of some code fit to stand in a body: each local and label that it declares becomes a new one.

use mjc_tree::{Body, LabelId, Local, LocalId, Place, StatementKind};
use rustc_hash::FxHashMap;

use crate::walk::{LabelUse, Subtree};

/// A local or label that is declared outside the copy stays as it is, unless it is entered here beforehand.
#[derive(Default)]
pub struct Renaming {
    pub locals: FxHashMap<LocalId, LocalId>,
    pub labels: FxHashMap<LabelId, LabelId>,
}

impl Renaming {
    /// `describe` is given `body` as it grows, and a local by its old number.
    pub fn apply(&mut self, copy: Subtree<'_>, body: &mut Body, describe: impl Fn(&Body, LocalId) -> Local) {
        copy.for_each(&mut |node| {
            for local in node.declared().into_iter().flatten() {
                self.locals.insert(*local, body.add_local(describe(body, *local)));
                self.rename_local(local);
            }
            if let Some(Place::Local(local)) = node.place() {
                self.rename_local(local);
            }
            if let Some(StatementKind::Try { exception, .. }) = node.statement() {
                self.rename_local(exception);
            }
            match node.label() {
                Some(LabelUse::Declaration(label)) => {
                    self.labels.insert(*label, body.add_label());
                    self.rename_label(label);
                }
                Some(LabelUse::Jump(label)) => self.rename_label(label),
                None => {}
            }
        });
    }

    fn rename_local(&self, local: &mut LocalId) {
        *local = *self.locals.get(local).unwrap_or(local);
    }

    fn rename_label(&self, label: &mut LabelId) {
        *label = *self.labels.get(label).unwrap_or(label);
    }
}
