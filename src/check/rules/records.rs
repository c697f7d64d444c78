//! What a record may not declare (JLS 8.10).

use mjc_syntax::ast::{Member, Modifier};

use crate::symbols::ClassId;
use crate::types::Types;

/// A component by one of these names would need an accessor that `Object` has already.
const RESERVED_NAMES: [&str; 8] =
    ["clone", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait"];

/// A record's state is its components and nothing else.
pub fn check_record_state(types: &mut Types, class: ClassId) {
    let declaration = types.symbols()[class].declaration.clone();
    for component in &declaration.record_components {
        if RESERVED_NAMES.contains(&component.name.name.as_str()) {
            types
                .error(component.name.span, format!("a record's component cannot be called `{}`", component.name.name));
        }
    }
    for member in &declaration.members {
        match member {
            Member::Field(field) if !field.modifiers.has(Modifier::Static) => {
                types.error(field.span, "a record's fields must be static: its state goes in its header");
            }
            Member::Method(method) if method.modifiers.has(Modifier::Native) => {
                types.error(method.name.span, "a record's method cannot be `native`");
            }
            Member::Initializer(block) if !block.is_static => {
                types.error(block.span, "a record cannot have an instance initialiser: use a compact constructor");
            }
            _ => {}
        }
    }
}
