//! The spellings that the assembler takes, and what it says about the rest.

use ssm_assembly::assembler::assemble;
use ssm_source::render;

fn code(listing: &str) -> Vec<i32> {
    let assembly = assemble("case.ssm", listing.into());
    assert_eq!(assembly.diagnostics, []);
    assembly.program.code
}

fn report(listing: &str) -> String {
    let assembly = assemble("case.ssm", listing.into());
    render(&assembly.program.sources, &assembly.diagnostics, false)
}

#[test]
fn numbers_wrap_and_mnemonics_ignore_case() {
    assert_eq!(code("LDC 0x1a\nLdc -0x10 // a comment\nldc 0xffffffff;another"), [132, 26, 132, -16, 132, -1, 116]);
    assert_eq!(assemble("case.ssm", "ldc 4294967297".into()).program.code, [132, 1, 116]);
    assert_eq!(code("ldrr RR R7\nldc MP"), [148, 4, 7, 132, 2, 116]);
}

#[test]
fn a_label_is_relative_only_in_a_branch() {
    assert_eq!(code("add: nop\n1st.f': bra add\nldc 1st.f'\nbsr end\nend:"), [164, 104, -3, 132, 1, 112, 0, 116]);
}

#[test]
fn an_annotation_takes_no_memory_and_follows_its_instruction() {
    let program = assemble("case.ssm", "nop\nldc 1\nhere: annote SP -1 0 red \"a; b\"\nnop".into()).program;
    assert_eq!((program.end(), program.address_of("here")), (5, Some(3)));
    let [annotation] = program.annotations_after(1) else { panic!("one annotation") };
    assert_eq!((annotation.low, annotation.color, annotation.text.as_str()), (-1, "red", "a; b"));
}

#[test]
fn every_error_is_reported_at_once() {
    insta::assert_snapshot!(report("loop: ldx 1\nbra lop\nldc\nldr sp\nldml 1, 2\nldc\u{a0}1\nnext add\n"));
}

#[test]
fn what_the_jar_ignores_is_a_warning() {
    let listing = "a: ldc 1 2\na: annote SP 0 0 mauve x\nbra a";
    assert!(!assemble("case.ssm", listing.into()).has_errors());
    insta::assert_snapshot!(report(listing));
}

#[test]
fn an_operand_that_does_not_fit_is_a_warning_and_like_warnings_are_folded() {
    assert_eq!(report("ldc -2147483648\nldc 2147483647\nldc 0x80000000"), "");
    insta::assert_snapshot!(report(&format!("ldc 3000000000\nldc 0x100000000\n{}", "ret 1\n".repeat(200))));
}

#[test]
fn a_miscounted_branch_is_told_what_it_probably_meant() {
    let report = |listing: &str| report(&listing.replace(", ", "\n"));
    insta::assert_snapshot!(report("bra 3, ldc 1, trap 0, bra 40"));
    for (listing, meant) in [
        ("bra 5, ldc 1, trap 0, ldc 2, trap 0", "`bra 4`, to line 4"),
        ("nop, ldc 1, trap 0, ldc 1, brt -7", "`brt -8`, to line 2"),
        ("ldc 0, brf 5, ldc 1, str RR, bra 0, nop", "`brf 6`, to line 6"),
        ("bsr 2, halt, link 0, unlink, ret", "`bsr 1`, to line 3"),
        ("nop, bra -4", "`bra -3`, to line 1"),
        ("nop, nop, nop, nop, nop, nop, bra 5", "`bra -3`, to line 6"),
        ("bra 2147483647", "`bra 0`, to the end of the program"),
    ] {
        assert!(report(listing).contains(meant), "{}", report(listing));
    }
    assert_eq!(report("bra 2, bra -4, bra 0"), "");
}

#[test]
fn scrambled_text_gives_a_program_or_messages() {
    let pieces: Vec<&str> = "ldc|bra|annote|stmh|a|a:|:|-|0x|7|SP|red|\"|\\|;|//|é|\u{a0}|\u{c}| | | |\n|\n|\n;! source-map 1\n|\n;! function f in g\n|\n;! local int x at |\n;! end |\n;! depth |\n; 1 > f 2 "
        .split('|')
        .collect();
    let cases = std::env::var("SSM_FUZZ_CASES").map_or(2000, |text| text.parse().unwrap());
    let mut state = 1_u64;
    for _ in 0..cases {
        let mut piece = || {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
            pieces[(state >> 33) as usize % pieces.len()]
        };
        let listing: String = (0..24).map(|_| piece()).collect();
        match ssm_vm::execute(&listing, "", 1000) {
            Ok(run) => assert!([0, 3, 4].contains(&run.exit_code), "{listing:?}"),
            Err(error) => assert!(error.to_string().contains("listing.ssm:"), "{listing:?}"),
        }
    }
}
