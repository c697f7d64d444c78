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

/// A program that prints `text`, which is given as bytes.
fn printing(comment: &[u8], text: &[u8]) -> Vec<u8> {
    let start = b"\r\nclass Main { public static void main(String[] args) { System.out.print(\"";
    [b"// ", comment, start, text, b"\"); } }\r\n"].concat()
}

#[test]
fn another_code_page_is_warned_of_until_it_is_named() {
    // The second byte of 表 is that of a backslash.
    let texts: [(&str, &[u8], &str); 4] = [
        ("Cp1253", b"\xc3\xe5\xe9\xdc", "Γειά"),
        ("GBK", b"\xc4\xe3\xba\xc3", "你好"),
        ("Shift_JIS", b"\x82\xb1\x95\x5c", "こ表"),
        ("MS949", b"\xbe\xc8\xb3\xe7", "안녕"),
    ];
    check_all(&texts, |&(encoding, bytes, text)| {
        let folder = Folder::with(&[]);
        folder.write("Main.java", &printing(bytes, bytes));
        let (guessed, named) =
            (folder.mjc("check Main.java"), folder.mjc(&format!("run Main.java -encoding {encoding}")));
        let is_right = guessed.errors.starts_with("Main.java:2:73: warning: this file is not UTF-8")
            && (named.output.as_str(), named.errors.as_str()) == (text, "");
        if is_right { Ok(()) } else { Err(format!("{encoding}: {guessed:?} {named:?}")) }
    });
}

#[test]
fn a_guess_counts_in_a_file_that_is_found_and_not_in_a_comment() {
    let folder = Folder::with(&[("User.java", "class User { Main main; }")]);
    folder.write("Main.java", &printing(b"\xc3\xe5\xe9\xdc", b"hello"));
    assert_eq!(folder.mjc("check User.java").errors, "");
    folder.write("Main.java", &printing(b"", b"\xc3\xe5\xe9\xdc"));
    assert!(folder.mjc("check User.java").errors.starts_with("Main.java:2:73: warning"));
    assert_eq!(folder.mjc("check User.java --encoding windows-1253").errors, "");
}

#[test]
fn bytes_that_are_not_in_the_named_encoding_are_refused() {
    let folder = Folder::with(&[]);
    folder.write("Main.java", &printing(b"", b"caf\xe9"));
    let outcome = folder.mjc("check Main.java --encoding UTF-8");
    assert!(outcome.exit_code == 1 && outcome.errors.contains("Main.java: line 2 is not valid UTF-8"), "{outcome:?}");
}

#[test]
fn a_test_case_may_be_in_another_code_page() {
    let folder = Folder::with(&[("Main.out", "Γειά")]);
    folder.write("Main.java", &printing(b"", b"\xc3\xe5\xe9\xdc"));
    assert_eq!(folder.mjc("test Main.java --encoding windows-1253").exit_code, 0);
}
