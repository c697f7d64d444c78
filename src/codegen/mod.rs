//! Core tree to SSM listing.
