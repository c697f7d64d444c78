//! The form of every fuzzer's input: a line of choices, and then the text.

/// Each byte of the first line makes one choice, such as a level or a notation.
pub struct Choices<'a>(&'a [u8]);

pub fn split(input: &[u8]) -> (Choices<'_>, &[u8]) {
    let (line, text) = input.split_at(input.iter().position(|&byte| byte == b'\n').map_or(0, |end| end + 1));
    (Choices(line.trim_ascii_end()), text)
}

impl Choices<'_> {
    /// The first option, once the line is used up.
    pub fn pick<T: Copy>(&mut self, options: &[T]) -> T {
        options[usize::from(self.0.split_off_first().copied().unwrap_or(0)) % options.len()]
    }
}
