//! Arguments where no shell parts them: in a case's `.args` file, typed into the page, or in the compiler's `@FILE`.

/// White space parts the arguments, except between quotes. A backslash is itself, as in a path of Windows.
/// `None` if a quote is not closed.
pub fn split_arguments(text: &str) -> Option<Vec<String>> {
    let (arguments, is_closed) = split(text, false);
    is_closed.then_some(arguments)
}

/// The same, with the habits of `javac`: `#` starts a comment, and between quotes `\\` is one backslash. The end of the
/// line closes a quote.
pub fn split_argument_file(text: &str) -> Vec<String> {
    text.lines().flat_map(|line| split(line, true).0).collect()
}

/// The arguments, and whether every quote is closed.
fn split(text: &str, is_like_javac: bool) -> (Vec<String>, bool) {
    let (mut arguments, mut argument, mut open_quote) = (Vec::new(), None::<String>, None);
    let mut characters = text.chars().peekable();
    while let Some(character) = characters.next() {
        match (character, open_quote) {
            (_, Some(quote)) if character == quote => open_quote = None,
            (_, None) if character.is_whitespace() => arguments.extend(argument.take()),
            ('"' | '\'', None) => (open_quote, argument) = (Some(character), Some(argument.unwrap_or_default())),
            ('#', None) if is_like_javac && argument.is_none() => break,
            ('\\', Some(_)) if is_like_javac => {
                characters.next_if_eq(&'\\');
                argument.get_or_insert_default().push('\\');
            }
            _ => argument.get_or_insert_default().push(character),
        }
    }
    arguments.extend(argument);
    (arguments, open_quote.is_none())
}
