//! Core tree to core tree.
