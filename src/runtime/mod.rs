//! The class library, embedded.
