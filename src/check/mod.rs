//! Checks the AST and lowers it to the core tree.
