//! `--check` names the instruction that makes each mistake, and leaves sound code alone.

use crate::common::Folder;

/// What `--check` says of a listing whose lines are separated by commas.
fn check(listing: &str) -> String {
    let folder = Folder::with(&[("a.ssm", &listing.replace(", ", "\n"))]);
    folder.ssm(&["run", "a.ssm", "--check", "--max-cycles", "100000"]).errors
}

#[test]
fn each_mistake_is_told_at_its_instruction() {
    let listings = [
        // The stray 2 happens to equal the return address.
        "bsr f, halt, f: ldc 2, ret",
        "bsr f, halt, f: link 1, ldc 5, add, unlink, ret",
        "bsr f, bsr g, halt, f: link 1, ldc 7, stl 1, unlink, ret, g: link 1, ldl 1, trap 0, unlink, ret",
        "again: ldc 1, ldr R5, ldc 1, add, str R5, ldr R5, ldc 9, lt, brt again",
        "ldc 500, ldc 1, sta 0",
    ];
    insta::assert_snapshot!(listings.map(check).join("\n"));
}

#[test]
fn a_missing_unlink_and_an_empty_stack_are_recognised() {
    let lost = check("bsr f, halt, f: link 1, ldc 7, ret");
    assert!(lost.contains("is an `unlink` missing?") && lost.matches("warning").count() == 1, "{lost}");
    assert!(check("trap 0").contains("the stack holds 0 in all"));
}

#[test]
fn a_frame_that_is_too_small_is_told_once() {
    insta::assert_snapshot!(check("bsr f, halt, f: link 1, ldc 1, stl 2, ldl 2, stl 1, ldl 3, str RR, unlink, ret"));
    assert!(check("link 1, ldc 1, ldc 2, stml 1 2").contains("at least `link 2`"));
    assert!(check("ldl 1").contains("no frame was made"));
}

#[test]
fn the_usual_calling_conventions_are_left_alone() {
    for listing in [
        "ldc 1, ldc 2, bsr f, halt, f: link 0, unlink, sts -2, ajs -1, ret",
        "bsr f, trap 0, halt, f: ldc 3, swp, ret",
        "link 0, ldc 1, ldl 1, stl 1",
        "bsr f, halt, f: str R5, ldr R5, ret",
        "ldc f, jsr, halt, f: ldr MP, ldrr MP SP, ajs 2, ldc 1, stl 2, ldl 2, ajs -1, ajs -2, str MP, ret",
        "bsr f, halt, f: link 2, ldc 1, stl 1, ajs 1, trap 0, ajs -2, str MP, ret",
    ] {
        assert_eq!(check(listing), "", "{listing}");
    }
}

#[test]
fn a_run_that_outgrows_the_jar_is_noted() {
    assert!(check("ajs 6000, ldc 1").contains("jar's 5000 words: the stack reached address"));
    assert!(check("ldms 0 1500, stmh 1500, ldms 0 1600, stmh 1600").contains("the heap grew to 3100 words"));
    assert!(check("ldc 1, ldc 7000, sta 0").contains("it wrote to address 7000"));
}
