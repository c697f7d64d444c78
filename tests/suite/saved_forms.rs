//! However a file or the input was saved, the result is that of the clean text, and so is a message's place.

use crate::common::{Folder, check_all, mjc};

const PROGRAM: &str = "class Café {\n\tpublic static void main(String[] args) throws Exception {\n\
    \t\tSystem.out.println(\"\"\"\n\t\t\té\n\t\t\t\"\"\".length());\x0c\n\
    \t\tfor (int next; (next = System.in.read()) >= 0; ) System.out.println(next);\n\t}\n} // the end\n";
const WRONG: &str = "class Café {\n\n\tint é = 1 +;\n}\n";
const LISTING: &str = "; café\n\tldc 42\x0c\n\ttrap 0\n";

fn saved_forms(text: &str) -> Vec<(&'static str, Vec<u8>)> {
    let windows = text.replace('\n', "\r\n");
    let marked = format!("\u{feff}{windows}");
    let wide = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    vec![
        ("UTF-8", text.into()),
        ("CRLF", windows.clone().into()),
        ("CR", text.replace('\n', "\r").into()),
        ("a byte-order mark", marked.clone().into()),
        ("UTF-16", wide(&marked, u16::to_le_bytes)),
        ("big-endian UTF-16", wide(&marked, u16::to_be_bytes)),
        ("UTF-16 without a mark", wide(&windows, u16::to_le_bytes)),
        ("Windows-1252", windows.chars().map(|character| character as u8).collect()),
        ("a final Ctrl-Z", format!("{windows}\x1a").into()),
    ]
}

/// Runs `text`, saved in each form under `name`, with input in the same form.
fn check_each_form(name: &str, text: &str, is_right: fn(output: &str, errors: &str) -> bool) {
    let mut forms: Vec<_> = saved_forms(text).into_iter().zip(saved_forms("aé\n")).collect();
    forms.push((("no final newline", text.trim_end().into()), forms[0].1.clone()));
    check_all(&forms, |((form, bytes), (_, input))| {
        let folder = Folder::with(&[]);
        folder.write(name, bytes);
        let outcome = mjc(folder.path(), ["run", name], input);
        if is_right(&outcome.output, &outcome.errors) { Ok(()) } else { Err(format!("{form}: {outcome:?}")) }
    });
}

#[test]
fn a_program_and_its_input() {
    check_each_form("mes études/Café 1.JAVA", PROGRAM, |output, errors| {
        output == "2\n97\n195\n169\n10\n" && errors.is_empty()
    });
}

#[test]
fn the_place_of_a_mistake() {
    check_each_form("é é.java", WRONG, |_, errors| errors.starts_with("é é.java:3:13: error"));
}

#[test]
fn a_listing() {
    check_each_form("mes études/RÉPONSE.SSM", LISTING, |output, errors| output == "42\n" && errors.is_empty());
}
