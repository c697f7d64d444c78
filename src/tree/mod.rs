//! The core tree and its algebra.
