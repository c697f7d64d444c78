//! What a name means where it stands (JLS 6): scopes, imports, type names and access.
//!
//! A name may mean a class that has not been read yet, or a member that it inherits. So [`declare`] belongs here too:
//! it fills in the symbol tables on demand. Nothing here knows of subtyping, of inference or of a method's body.

mod access;
mod boxes;
mod declare;
mod hierarchy;
mod imports;
mod index;
mod lacking;
mod locals;
mod releases;
mod scopes;
mod source_path;
mod type_names;
mod unknown;

use crate::diagnostics::Diagnostics;
use crate::symbols::Symbols;
pub use access::inaccessible;
pub use declare::openness;
pub use declare::qualify;
pub use index::{ClassIndex, IndexMark};
pub use lacking::LackingParameter;
pub use scopes::{Frame, Level, Scope, Scopes};
pub use source_path::{SourceFile, SourcePath};
pub use type_names::TypeOrPackage;

/// All that resolving a name may read and change.
pub struct Names<'a> {
    pub symbols: &'a mut Symbols,
    pub scopes: &'a mut Scopes,
    pub classes: &'a mut ClassIndex,
    pub diagnostics: &'a mut Diagnostics,
}

impl Names<'_> {
    /// Does `work` inside `frame`.
    pub fn within<T>(&mut self, frame: Frame, work: impl FnOnce(&mut Self) -> T) -> T {
        let hidden = self.scopes.enter(frame, self.symbols);
        let result = work(self);
        self.scopes.leave(hidden);
        result
    }
}
