//! Why there is no listing.

#[derive(Debug)]
pub enum Error {
    /// The front end found errors in a method, and has reported them.
    FrontEnd,
    /// Both are sentences for the user.
    Refused { reason: String, help: Option<String> },
}

impl Error {
    pub(crate) fn refused(reason: String) -> Error {
        Error::Refused { reason, help: None }
    }
}
