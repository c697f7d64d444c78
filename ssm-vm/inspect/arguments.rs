//! A program's arguments where no shell parts them: in a case's `.args` file, or typed into the page.

/// White space parts the arguments, except between quotes. A backslash is itself, as in a path of Windows.
/// `None` if a quote is not closed.
pub fn split_arguments(text: &str) -> Option<Vec<String>> {
    let (mut arguments, mut argument, mut open_quote) = (Vec::new(), None::<String>, None);
    for character in text.chars() {
        match open_quote {
            Some(quote) if character == quote => open_quote = None,
            None if character.is_whitespace() => arguments.extend(argument.take()),
            None if matches!(character, '"' | '\'') => {
                open_quote = Some(character);
                argument.get_or_insert_default();
            }
            _ => argument.get_or_insert_default().push(character),
        }
    }
    arguments.extend(argument);
    open_quote.is_none().then_some(arguments)
}
