//! From the AST to the typed tree, refusing what `javac` refuses. [`check`] is the way in, and [`Checked`] the result.
//!
//! Each module uses only those above it:
//!
//! | module | job | its own state |
//! |---|---|---|
//! | [`symbols`] | classes, members and types, as plain data | the tables; the unknowns of inference |
//! | [`typed`] | the typed tree | the bodies made so far |
//! | `names` | what a name means; reads classes on demand | the open scopes; where classes are found |
//! | `types` | subtyping, members, overriding, solving for unknowns | a cache |
//! | `rules` | what a class's declaration must keep to | |
//! | `flow` | reachability, definite assignment, checked exceptions | |
//! | `attribute` | gives each expression its type, and chooses overloads | the targets of jumps |
//!
//! The user's code is checked whole. Of the library, a class is parsed when first named, a signature parsed and
//! resolved when its name is looked up, and a body checked when the lowering asks for it.

mod attribute;
mod checked;
mod diagnostics;
mod flow;
mod names;
mod rules;
pub mod symbols;
pub mod typed;
mod types;

pub use checked::{Checked, check, check_library};
pub use flow::can_complete_normally;
pub use names::{SourceFile, SourcePath, qualify};
pub use rules::{EntryPoint, several_mains};
