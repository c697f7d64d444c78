//! What `ssm` and `mjc` share. Not part of the public API.
