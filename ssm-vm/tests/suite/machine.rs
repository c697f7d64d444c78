//! What instructions and traps do, on the stepper. The fast engine is held equal to it by its own tests.

use std::sync::Arc;

use ssm_assembly::assembler::assemble;
use ssm_assembly::instruction::{Opcode, OperandKind, Register};
use ssm_assembly::trap::Trap;
use ssm_inspect::ending::backtrace_lines;
use ssm_machine::host::MemoryHost;
use ssm_machine::{Fault, Limit, Limits, Machine, MachineKind, Overrun, Settings, Stop};
use ssm_tools::Engine;

/// Runs a listing that has `, ` between its lines.
fn run_with(listing: &str, settings: Settings) -> (Machine, MemoryHost, Stop) {
    let assembly = assemble("case.ssm", listing.replace(", ", "\n"));
    assert!(!assembly.has_errors(), "{:?}", assembly.diagnostics);
    let mut machine = Machine::new(Arc::new(assembly.program), settings).unwrap();
    let mut host = MemoryHost::with_input(" -12 \néa\nhi\n");
    let stop = Engine::Step.run(&mut machine, &mut host);
    (machine, host, stop)
}

fn run(listing: &str) -> (Machine, MemoryHost, Stop) {
    run_with(listing, Settings { arguments: vec!["a😀".into()], ..Settings::default() })
}

fn on(kind: MachineKind) -> Settings {
    Settings { kind, ..Settings::default() }
}

#[track_caller]
fn assert_stack(listing: &str, expected: &[i32]) {
    let (machine, _, stop) = run(listing);
    assert_eq!(stop, Stop::Halted, "{listing}");
    assert_eq!(
        &machine.memory[machine.stack_start() as usize..=machine.register(Register::SP) as usize],
        expected,
        "{listing}"
    );
}

#[test]
fn arithmetic_wraps_and_shifts_keep_the_sign() {
    assert_stack("ldc -7, ldc 2, div, ldc -7, ldc 2, mod, ldc 0x80000000, ldc -1, div", &[-3, -1, i32::MIN]);
    assert_stack(
        "ldc -8, ldc 33, lsr, ldc 1, ldc -1, lsl, ldc -2, ldc 1, rol, ldc 3, ldc 1, ror",
        &[-4, i32::MIN, -1, i32::MIN + 1],
    );
    assert_stack("ldc 1, ldc 2, lt, ldc 1, ldc 2, ge, ldc 5, not, ldc 5, neg", &[-1, 0, -6, -5]);
}

#[test]
fn words_move_between_stack_frame_and_heap() {
    assert_stack("ldc 1, ldc 2, add, ajs 1", &[3, 2]);
    assert_stack("ldc 1, ldc 2, ldc 3, ldms -2 3, stms -4 2", &[1, 2, 3, 1]);
    assert_stack("ldc 7, ldc 8, stmh 2, lds 0, ldmh 0 2, ldr HP", &[2001, 7, 8, 2002]);
    assert_stack("link 1, ldc 4, ldla 1, sta 0, ldl 1, str RR, unlink, ldc 9, swpr RR, ldr RR, swp", &[9, 4]);
    assert_stack("ldc 5, ldc patched, sta 1, patched: ldc 0", &[5]);
}

#[test]
fn input_comes_by_the_line_or_by_the_byte() {
    assert_stack("trap 10, trap 11, trap 12", &[-12, 'é' as i32, 0, 'i' as i32, 'h' as i32]);
    assert_stack("ldc 0, trap 105, ldc 0, trap 113", &[32, 12]);
    assert_eq!(run("trap 12, trap 12, trap 12, trap 10").2, Stop::Fault(Fault::EndOfInput));
    assert_eq!(run("trap 10, trap 10").2, Stop::Fault(Fault::BadInput("éa".into(), "an integer")));
}

#[test]
fn extension_traps_replace_defaults_that_the_stock_machines_keep() {
    let listing = "ldc 5000, trap 100, trap 0, ldc 0, trap 106, trap 103, trap 0, ldc 7, trap 102";
    let (large, host, _) = run(listing);
    assert_eq!((host.output.as_str(), host.error_output.as_str(), large.state.exit_status), ("134217728\n", "1\n", 7));
    assert_eq!(run_with(listing, on(MachineKind::Utrecht)).1.output, "5000\n0\n");
    assert_eq!(run_with(listing, on(MachineKind::Radboud)).1.output, "50000");
    assert_stack("ldc 0, ldc 2, trap 107, ldc 0, ldc 3, trap 107", &[0xde00, -1]);
}

#[test]
fn longs_and_doubles_have_their_low_word_first() {
    assert_stack("ldc -1, ldc 0, ldc 1, ldc 0, trap 120", &[0, 1]);
    assert_stack("ldc -1, trap 180, ldc 124, trap 137", &[15, 0]);
    assert_stack("ldc 2, trap 182, trap 200, ldc 3000, trap 192, ldc 3002, ldma 0 2", &[18, '4' as i32, '1' as i32]);
    assert_stack("ldc 0, ldc 0, ldc 0, ldc 0, trap 163, ldms -1 2, ldms -1 2, trap 167, sts -2, ajs -1", &[-1]);
    assert_eq!(run("ldc 1, ldc 1, ldc 0, ldc 0, trap 123").2, Stop::Fault(Fault::DivisionByZero));
}

#[test]
fn a_call_above_the_stack_limit_goes_to_the_handler() {
    assert_stack("ldsa 2, ldc full, trap 101, ajs -2, f: bsr f, full: ldc 99", &[10, 10, 10, 10, 99]);
}

#[test]
fn a_stop_leaves_the_machine_before_the_instruction() {
    let (machine, _, stop) = run("ldc 1, ldc 0, div");
    assert_eq!(stop, Stop::Fault(Fault::DivisionByZero));
    assert_eq!((machine.register(Register::PC), machine.state.instructions, machine.state.cycles), (4, 2, 2));

    let within = |cycles| {
        let settings = Settings { limits: Limits { cycles, ..Limits::default() }, ..Settings::default() };
        let (machine, _, stop) = run_with("ldml 0 3, mul", settings);
        (stop, machine.state.cycles)
    };
    assert_eq!([within(8), within(6)], [(Stop::Halted, 8), (Stop::Limit(Limit::Cycles), 4)]);
}

#[test]
fn nothing_reaches_outside_memory() {
    for (listing, fault) in [
        ("ldml 0 2000000000", Fault::BadAddress(1 << 27)),
        ("ldc -1, lda 0", Fault::BadAddress(-1)),
        ("ldc 0x7fffffff, str SP, ldc 1", Fault::BadAddress(i32::MIN)),
        ("ldc -5, ret", Fault::BadJump(-5)),
        ("ldr 8", Fault::BadRegister(8)),
        ("bra 5", Fault::IllegalInstruction(0)),
        ("ldc 0, ldc 120, trap 21", Fault::File("this run may not use files".into())),
    ] {
        assert_eq!(run(listing).2, Stop::Fault(fault), "{listing}");
    }
}

#[test]
fn an_overrun_is_a_fault_or_on_a_stock_machine_one_warning() {
    for (listing, overrun) in [
        ("ldc 1, sth, ldc 1999, str SP, ldc 1, ldc 1", Overrun::StackIntoHeap(2000)),
        ("ajs 2500, ldc 1, sth, sth", Overrun::HeapIntoStack(2000)),
        ("ajs -20, ldc 1, ldc 1", Overrun::StackIntoCode(3)),
        ("ldc 0, str HP, ldc 1, sth", Overrun::HeapIntoCode(0)),
    ] {
        assert_eq!(run(listing).2, Stop::Fault(Fault::Overrun(overrun)), "{listing}");
        assert_eq!(run_with(listing, on(MachineKind::Utrecht)).1.warnings.len(), 1, "{listing}");
    }
    assert_eq!(run("ajs 2500, ldc 1").2, Stop::Halted, "without `sth` there is no heap");
}

#[test]
fn backtraces_cross_functions_with_and_without_frames() {
    let listing =
        "bsr outer, halt, outer: link 2, ldc 1, ldc inner, jsr, inner: ldc 5, ldc 6, bsr last, last: ldc -1, lda 0";
    let expected =
        ["at last (case.ssm:11)", "at inner (case.ssm:9)", "at outer (case.ssm:6)", "at (start) (case.ssm:1)"];
    assert_eq!(backtrace_lines(&run(listing).0), expected);
}

#[test]
fn a_program_can_print_and_capture_its_source_frames() {
    let listing = ";! source-map 1, bsr main, halt, ;! function A.main in A.java, ;! inlined B.f in B.java, \
        ; 3 > B.f 9 | g();, main: ldc 1, bsr fail, ;! function fail in runtime hidden, \
        fail: trap 110, ldc 3000, ldc 9, ldc 0, trap 111, trap 0, ldc 3000, lda 1, ldc 2, trap 112, trap 1";
    let (_, host, _) = run(listing);
    assert_eq!(host.error_output, "\tat B.f(B.java:9)\n\tat A.main(A.java:3)\n");
    assert_eq!(host.output, "3\nf");
}

#[test]
fn the_manual_lists_every_instruction_and_trap() {
    let manual = include_str!("../../../spec/machine.md");
    let instructions = Opcode::ALL.iter().map(|&opcode| {
        let letter = |kind: &OperandKind| match kind {
            OperandKind::Number | OperandKind::Branch => " d",
            OperandKind::Count => " n",
            OperandKind::Register => " r",
            OperandKind::Trap => " t",
        };
        let operands: String = opcode.operands().iter().map(letter).collect();
        let per_word = if operands.ends_with('n') { " + n" } else { "" };
        let (mnemonic, cost, meaning) = (opcode.mnemonic(), opcode.cost(), opcode.meaning());
        format!("| `{mnemonic}{operands}` | {} | {cost}{per_word} | {meaning} |", opcode as u8)
    });
    let traps = Trap::ALL.iter().map(|&trap| format!("| {} | `{}` | {} |", trap as u8, trap.effect(), trap.meaning()));
    let missing: Vec<String> = instructions.chain(traps).filter(|row| !manual.contains(row)).collect();
    assert!(missing.is_empty(), "spec/machine.md lacks these rows:\n{}", missing.join("\n"));
}

#[test]
fn trap_1_joins_the_halves_of_a_character() {
    let (high, low) = ("ldc 55357, trap 1", "ldc 56832, trap 1");
    assert_eq!(run(&format!("{high}, {low}, {low}, {high}, ldc 7, trap 0, {high}")).1.output, "😀??7\n");
    let (_, host, _) = run(&format!("{high}, trap 103, {low}, trap 104, {low}"));
    assert_eq!((host.output.as_str(), host.error_output.as_str()), ("😀", "?"));

    let hot = format!("link 1, again: {high}, {low}, ldl 1, ldc 1, add, stl 1, ldl 1, ldc 3000, lt, brt again");
    let program = Arc::new(assemble("case.ssm", hot.replace(", ", "\n")).program);
    let mut host = MemoryHost::default();
    Engine::Fast.run(&mut Machine::new(program, Settings::default()).unwrap(), &mut host);
    assert_eq!(host.output, "😀".repeat(3000));
}

#[test]
fn a_backtrace_names_the_function_that_the_listing_jumps_to() {
    let fails = "f: ldc 1, ldc 0, div, ret";
    for listing in
        [format!("bra main, {fails}, main: bsr f"), format!("ldc 1, bra main, {fails}, main: nop, on: bsr f")]
    {
        let names: Vec<String> = backtrace_lines(&run(&listing).0).iter().map(|line| line[..6].to_owned()).collect();
        assert_eq!(names, ["at f (", "at mai"], "{listing}");
    }
    assert!(backtrace_lines(&run("bra main, main: ldc 1, ldc 0, div").0)[0].starts_with("at main "));
}
