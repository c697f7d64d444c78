//! The optimiser: core tree to core tree.
//!
//! `-O1` is [`folding`] alone, on each body as it is linked. `-O2` knows the whole program, and goes over its methods
//! three times, callees first: see [`rounds`]. Each round runs [`propagation`], with what the round before learnt about
//! fields and arguments. The second adds [`inlining`] and [`scalars`]; the third also [`hoisting`] and [`peeling`],
//! which take work out of loops.
//!
//! Each pass opens with some code on the left, and on the right what it becomes, with the checks that a node makes in
//! braces.
//!
//! No pass changes what a program does, its exceptions and their backtraces included, and each takes time linear in
//! the size of the method.

mod call_graph;
mod dead_stores;
mod devirtualizing;
mod direct_printing;
mod folding;
mod front_end;
mod heat;
mod hoisting;
mod initialization;
mod inlining;
mod peeling;
mod propagation;
mod regions;
mod renaming;
mod rounds;
mod scalars;
mod walk;
mod writes;

pub use front_end::SimplifyingFrontEnd;
pub use rounds::optimize;
