//! Splits a comment of the source map into words.

use std::borrow::Cow;

/// The words of a comment: each is a JSON string, or runs up to the next space.
pub struct Words<'a>(pub &'a str);

impl<'a> Iterator for Words<'a> {
    type Item = Cow<'a, str>;

    fn next(&mut self) -> Option<Cow<'a, str>> {
        let rest = self.0.trim_start();
        if rest.starts_with('"') {
            let mut strings = serde_json::Deserializer::from_str(rest).into_iter::<String>();
            let word = strings.next()?.ok()?;
            self.0 = &rest[strings.byte_offset()..];
            return Some(Cow::Owned(word));
        }
        let (word, after) = rest.split_at(rest.find(char::is_whitespace).unwrap_or(rest.len()));
        self.0 = after;
        (!word.is_empty()).then_some(Cow::Borrowed(word))
    }
}

impl Words<'_> {
    pub fn number<T: std::str::FromStr>(&mut self) -> Option<T> {
        self.next()?.parse().ok()
    }

    pub fn expect(&mut self, word: &str) -> Option<()> {
        (self.next()? == word).then_some(())
    }

    pub fn owned(&mut self) -> Option<String> {
        self.next().map(Cow::into_owned)
    }

    /// Takes the next word only if it is `word`.
    pub fn take_if(&mut self, word: &str) -> bool {
        let mut rest = Words(self.0);
        let is_next = rest.expect(word).is_some();
        if is_next {
            *self = rest;
        }
        is_next
    }

    /// The word after `keyword`, if that comes next.
    pub fn after(&mut self, keyword: &str) -> Option<String> {
        self.take_if(keyword).then(|| self.owned())?
    }

    /// `TYPE NAME at`
    pub fn declaration(&mut self) -> Option<(String, String)> {
        let declared = (self.owned()?, self.owned()?);
        self.expect("at").map(|()| declared)
    }
}
