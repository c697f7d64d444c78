//! Removes the stores to locals that nothing can read, and the locals that are left without a use.
//!
//! ```text
//! int unused = f(), last = 1;                        f();
//! last = g();                                        int last = g();
//! return last;                                       return last;
//! ```
//!
//! A store is dead if its local is never read, or is assigned again further down with no branch in between. The stored
//! expression stays, for its effects; folding then drops it if it has none.

use mjc_tree::*;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::folding::as_constant;
use crate::walk::{Subtree, rewrite};

/// Gives whether anything was removed.
pub fn remove_dead_stores(body: &mut Body) -> bool {
    let mut uses = Uses { is_read: vec![false; body.locals.len()], ..Uses::default() };
    uses.visit(Subtree::Statement(&mut body.statement), &body.locals, false);
    uses.stores = 0;
    uses.remove(Subtree::of(body))
}

#[derive(Default)]
struct Uses {
    is_read: Vec<bool>,
    /// How many `Assign`s of locals have been passed, which numbers them.
    stores: usize,
    /// The numbers of those that the next store makes dead.
    overwritten: FxHashSet<usize>,
    /// For each local, its last store if that has not been read, and the stretch that it is in.
    unread: FxHashMap<LocalId, (usize, usize)>,
    /// Numbers the stretches of code without a branch, a jump or a label.
    stretch: usize,
}

impl Uses {
    /// Within a `Try`, the handler may read what is about to be overwritten.
    fn visit(&mut self, mut node: Subtree<'_>, locals: &[Local], is_protected: bool) {
        if let Some((local, operand)) = self_contained_update(&mut node) {
            self.visit(Subtree::Expression(operand), locals, is_protected);
            self.unread.remove(&local);
            return;
        }
        if let Some(ExpressionKind::Update { place: Place::Local(local), .. }) = node.expression() {
            self.read(*local);
        }
        let is_protected = is_protected || matches!(node.statement(), Some(StatementKind::Try { .. }));
        let ends_stretch = usize::from(node.label().is_some() || node.branches());
        self.stretch += ends_stretch;
        node.children(|child| {
            self.visit(child, locals, is_protected);
            self.stretch += ends_stretch;
        });
        if let Some(StatementKind::Try { exception, .. }) = node.statement() {
            self.read(*exception);
        }
        match node.expression() {
            Some(ExpressionKind::Read(Place::Local(local))) => self.read(*local),
            Some(ExpressionKind::Assign { place: Place::Local(local), value }) => {
                // The program may be letting go of a large object before it makes the next.
                let releases = locals[local.0 as usize].name.is_some() && as_constant(value) == Some(&Constant::Null);
                self.store(*local, !is_protected && !releases);
            }
            _ => {}
        }
    }

    fn read(&mut self, local: LocalId) {
        self.is_read[local.0 as usize] = true;
        self.unread.remove(&local);
    }

    fn store(&mut self, local: LocalId, may_be_dead: bool) {
        self.stores += 1;
        self.overwritten
            .extend(self.unread.remove(&local).filter(|&(_, stretch)| stretch == self.stretch).map(|it| it.0));
        if may_be_dead {
            self.unread.insert(local, (self.stores, self.stretch));
        }
    }

    fn remove(&mut self, mut node: Subtree<'_>) -> bool {
        let mut has_changed = false;
        node.children(|child| has_changed |= self.remove(child));
        if let Some(locals) = node.declared() {
            let count = locals.len();
            locals.retain(|local| self.is_read[local.0 as usize]);
            has_changed |= locals.len() < count;
        }
        let Subtree::Expression(expression) = node else { return has_changed };
        let is_dead = self.is_dead(expression);
        if is_dead {
            rewrite(expression, |store| match store.kind {
                ExpressionKind::Assign { value, .. } | ExpressionKind::Update { operand: value, .. } => *value,
                _ => store,
            });
        }
        has_changed || is_dead
    }

    /// Numbers the stores in the same order as `visit` did.
    fn is_dead(&mut self, expression: &Expression) -> bool {
        match expression.kind {
            ExpressionKind::Assign { place: Place::Local(local), .. } => {
                self.stores += 1;
                !self.is_read[local.0 as usize] || self.overwritten.contains(&self.stores)
            }
            ExpressionKind::Update { place: Place::Local(local), .. } => !self.is_read[local.0 as usize],
            _ => false,
        }
    }
}

/// A statement such as `count++;`, which reads its local for the sake of that local only.
fn self_contained_update<'a>(node: &'a mut Subtree<'_>) -> Option<(LocalId, &'a mut Expression)> {
    let StatementKind::Evaluate(expression) = node.statement()? else { return None };
    let ExpressionKind::Update { place: Place::Local(local), update, operand } = &mut expression.kind else {
        return None;
    };
    let is_simple = matches!(operand.kind, ExpressionKind::Constant(_) | ExpressionKind::Read(Place::Local(_)));
    (is_simple && update.checks == Checks::NONE).then_some((*local, &mut **operand))
}
