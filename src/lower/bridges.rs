//! Bridges. After erasure, `compareTo(Point)` implements `compareTo(Object)`; a caller of the latter may pass
//! anything, so its call goes through a method that casts first.
//!
//! ```text
//! int compareTo(Point other)      int compareTo$bridge(Object other) { return compareTo((Point) other); }
//! ```

use mjc_base::name::Name;
use mjc_check::symbols::{ClassId, MethodId};
use mjc_tree::{self as tree, Checks, Statement, Type};

use super::builder::Builder;
use super::expressions::narrowed;
use super::{Context, Definition};

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Bridge {
    target: MethodId,
    /// The class, if any, that each argument after the receiver is cast to.
    argument_casts: Vec<Option<tree::ClassId>>,
    result_cast: Option<tree::ClassId>,
}

impl Context<'_> {
    /// What a virtual call of `selector` runs in `class`.
    pub fn implementation(&mut self, class: ClassId, selector: MethodId) -> Option<tree::MethodId> {
        let target = self.checked.implementation(class, selector)?;
        let symbols = self.checked.symbols();
        let [(passed, promised), (taken, returned)] =
            [selector, target].map(|method| (symbols[method].parameters.clone(), symbols[method].result.clone()));
        let argument_casts: Vec<_> =
            passed.iter().zip(taken.iter()).map(|(from, to)| self.narrowing(from, to)).collect();
        let result_cast = self.narrowing(&returned, &promised);
        if result_cast.is_none() && argument_casts.iter().all(Option::is_none) {
            return Some(self.method(target));
        }
        Some(self.declare_bridge(Bridge { target, argument_casts, result_cast }))
    }

    fn declare_bridge(&mut self, bridge: Bridge) -> tree::MethodId {
        if let Some(&declared) = self.tables.bridges.get(&bridge) {
            return declared;
        }
        let header = self.header_of(bridge.target);
        let name = Name::new(&format!("{}$bridge", header.name));
        let header = tree::Method { name, is_hidden: true, ..header };
        let declared = self.add_method(header, Definition::Bridge(bridge.clone()));
        self.tables.bridges.insert(bridge, declared);
        declared
    }
}

impl Builder<'_> {
    pub fn bridge(&mut self, bridge: &Bridge) -> Statement {
        let casts = std::iter::once(&None).chain(&bridge.argument_casts);
        let arguments = casts.enumerate().map(|(index, &class)| narrowed(self.parameter(index), class)).collect();
        let call = narrowed(self.direct_call(bridge.target, arguments, Checks::NONE), bridge.result_cast);
        let statement =
            if call.ty == Type::Void { Statement::evaluate(call) } else { self.return_statement(Some(call)) };
        statement.at(self.position(self.symbols()[bridge.target].span))
    }
}
