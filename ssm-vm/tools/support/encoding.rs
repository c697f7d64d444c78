//! `--encoding`: the code page of source files, by the names that `javac` or a browser knows.

use std::str::FromStr;

use encoding_rs::REPLACEMENT;

/// Java's names that the Web's standard lacks, without their `-` and `_`.
const JAVA_NAMES: [(&str, &str); 16] = [
    ("ms932", "shift_jis"),
    ("cp932", "shift_jis"),
    ("windows932", "shift_jis"),
    ("ms936", "gbk"),
    ("cp936", "gbk"),
    ("windows936", "gbk"),
    ("euccn", "gbk"),
    ("ms949", "euc-kr"),
    ("cp949", "euc-kr"),
    ("euckr", "euc-kr"),
    ("ms950", "big5"),
    ("cp950", "big5"),
    ("windows950", "big5"),
    ("eucjp", "euc-jp"),
    ("ms874", "windows-874"),
    ("cp874", "windows-874"),
];

#[derive(Clone, Copy, Debug)]
pub struct Encoding(&'static encoding_rs::Encoding);

impl FromStr for Encoding {
    type Err = &'static str;

    fn from_str(name: &str) -> Result<Encoding, Self::Err> {
        let bare = name.to_lowercase().replace(['-', '_'], "");
        let alias = JAVA_NAMES.iter().find(|(java, _)| *java == bare).map_or(name, |(_, web)| web);
        let found = [alias, &bare].into_iter().find_map(|label| encoding_rs::Encoding::for_label(label.as_bytes()));
        let refusal =
            "that encoding is not supported; some that are: UTF-8, windows-1253, GBK, Big5, Shift_JIS and EUC-KR";
        found.filter(|&found| found != REPLACEMENT).map(Encoding).ok_or(refusal)
    }
}

impl Encoding {
    /// The text, or what is wrong with the bytes. A byte-order mark knows better than the option.
    pub(super) fn decode(self, bytes: &[u8]) -> Result<String, String> {
        let (text, used, is_malformed) = self.0.decode(bytes);
        let text = ssm_source::decode(text.into_owned().into_bytes());
        if !is_malformed {
            return Ok(text);
        }
        let line = text.lines().take_while(|line| !line.contains(char::REPLACEMENT_CHARACTER)).count() + 1;
        Err(format!("line {line} is not valid {}, which --encoding says it is", used.name()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_names_of_java_are_known() {
        for name in ["UTF8", "Cp1253", "ISO8859_7", "SJIS", "MS949", "EUC_KR", "GB2312", "KOI8-R", "latin1", "UTF-16"] {
            assert!(name.parse::<Encoding>().is_ok(), "{name}");
        }
        assert!(JAVA_NAMES.iter().all(|(name, _)| name.parse::<Encoding>().is_ok()));
        assert!("Klingon".parse::<Encoding>().is_err());
    }
}
