//! The text of the source files that a source map names, for the tools that show them.
//!
//! A listing quotes only the lines that gave code. The whole file is used where it can be found and still agrees with
//! those quotations; otherwise they stand in for it.

use std::collections::BTreeMap;

use indexmap::IndexMap;
use ssm_assembly::source_map::SourceMap;

#[derive(Clone, Debug, Default)]
pub struct SourceText {
    /// By line number.
    pub lines: BTreeMap<u32, String>,
    pub is_library: bool,
}

/// By the file's name in the map, the user's files first.
pub type SourceTexts = IndexMap<String, SourceText>;

/// `find` gives, for the name of a file of the user's, the texts that might be that file.
pub fn source_texts(map: &SourceMap, find: impl Fn(&str) -> Vec<String>) -> SourceTexts {
    let mut texts = SourceTexts::new();
    for entry in &map.lines {
        let Some(position) = entry.chain.last().filter(|position| position.line > 0) else { continue };
        let function = &map.functions[position.function];
        let empty = || SourceText { lines: BTreeMap::new(), is_library: function.library };
        let text = texts.entry(function.file.clone()).or_insert_with(empty);
        text.lines.entry(position.line).or_insert_with(|| entry.text.clone());
    }
    for (name, text) in texts.iter_mut().filter(|(_, text)| !text.is_library) {
        if let Some(whole) = find(name).iter().find_map(|found| whole_file(found, &text.lines)) {
            text.lines = whole;
        }
    }
    texts.sort_by_key(|_, text| text.is_library);
    texts
}

fn whole_file(text: &str, quotations: &BTreeMap<u32, String>) -> Option<BTreeMap<u32, String>> {
    let lines: BTreeMap<u32, String> = (1..).zip(text.lines().map(str::to_owned)).collect();
    let visible = |text: &str| text.replace(|character: char| character.is_whitespace() || character.is_control(), "");
    let agrees = |(number, quoted): (&u32, &String)| {
        lines.get(number).is_some_and(|line| visible(line).starts_with(&visible(quoted.trim_end_matches(" ..."))))
    };
    (quotations.values().any(|quoted| !quoted.is_empty()) && quotations.iter().all(agrees)).then_some(lines)
}
