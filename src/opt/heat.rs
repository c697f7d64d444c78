//! A guess at how often code runs, which decides where it is worth making the program larger.

use mjc_tree::StatementKind;

use crate::walk::Subtree;

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Heat {
    /// Only when something goes wrong.
    #[default]
    Cold,
    Once,
    /// In or below a loop or a recursion.
    Hot,
}

impl Heat {
    /// The heat of code that has heat `inner` within code of this heat.
    pub fn times(self, inner: Heat) -> Heat {
        if self.min(inner) == Heat::Cold { Heat::Cold } else { self.max(inner) }
    }

    /// The heat of the children of a node of this heat.
    pub fn below(self, node: &mut Subtree<'_>) -> Heat {
        match node.statement() {
            Some(StatementKind::Throw(_)) => Heat::Cold,
            Some(StatementKind::Loop { .. }) => self.times(Heat::Hot),
            _ => self,
        }
    }

    /// Visits every node of a subtree of this heat with its own heat, each before its children.
    pub fn spread_over(self, mut node: Subtree<'_>, visit: &mut impl FnMut(&mut Subtree<'_>, Heat)) {
        visit(&mut node, self);
        let below = self.below(&mut node);
        node.children(|child| below.spread_over(child, visit));
    }
}
