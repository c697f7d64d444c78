//! Turns virtual calls into direct ones, which can then be inlined. If `Square` is the only `Shape` that is ever made:
//!
//! ```text
//! shape.area()                                       Square.area(shape){null}
//! ```

use mjc_tree::{Body, Callee, ClassId, ExpressionKind, MethodId, Reachable};
use rustc_hash::FxHashMap;

use crate::walk::Subtree;

/// The linker's dispatch tables, arranged for look-up.
pub struct Targets {
    /// For each method that is called virtually but has one implementation only.
    only: FxHashMap<MethodId, MethodId>,
    by_receiver: FxHashMap<(MethodId, ClassId), MethodId>,
}

impl Targets {
    pub fn new(reachable: &Reachable) -> Targets {
        let mut targets = Targets { only: FxHashMap::default(), by_receiver: FxHashMap::default() };
        for (&selector, receivers) in &reachable.dispatch {
            targets.only.extend(reachable.only_target(selector).map(|target| (selector, target)));
            targets.by_receiver.extend(receivers.iter().map(|&(class, target)| ((selector, class), target)));
        }
        targets
    }

    /// What a virtual call runs on an instance of exactly `class`.
    pub fn for_receiver(&self, selector: MethodId, class: ClassId) -> Option<MethodId> {
        self.by_receiver.get(&(selector, class)).copied()
    }

    /// Binds the calls that run the same method whatever the receiver is.
    pub fn bind_calls(&self, body: &mut Body) {
        Subtree::of(body).for_each(&mut |node| {
            if let Some(ExpressionKind::Call { callee, .. }) = node.expression()
                && let Callee::Virtual(selector) = callee
                && let Some(&target) = self.only.get(selector)
            {
                *callee = Callee::Direct(target);
            }
        });
    }
}
