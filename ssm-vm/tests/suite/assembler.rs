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
    assert_eq!(code("LDC 0x1a\nLdc -0x10 // a comment\nldc 4294967297;another"), [132, 26, 132, -16, 132, 1, 116]);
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
