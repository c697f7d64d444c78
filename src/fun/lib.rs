//! A second, tiny front end: integers, closures and sugar, in `.fun` files. `spec/fun.md` has the language.
//!
//! The [`parser`] removes the sugar as it reads, [`scopes`] gives each name a slot, and [`lower`] writes the core
//! tree. What the program needs at run time is two Java classes, so the Java front end answers for those.

mod ast;
mod lower;
mod parser;
mod scopes;

use std::path::Path;

pub use ast::print;
pub use lower::lower;
pub use parser::parse;

pub fn is_fun_file(name: &str) -> bool {
    Path::new(name).extension().is_some_and(|extension| extension.eq_ignore_ascii_case("fun"))
}
