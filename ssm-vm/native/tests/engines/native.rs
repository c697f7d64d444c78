//! What the generated programs do not reach: the native engine's dealings with its host, and every pair of odd operands.
#![cfg(target_arch = "x86_64")]

use std::sync::Arc;

use ssm_assembly::assembler::assemble;
use ssm_assembly::instruction::{Opcode, Word};
use ssm_assembly::trap::Trap;
use ssm_machine::engine::run_steps;
use ssm_machine::host::{Computer, FileSystem, Host, MemoryHost, Stream};
use ssm_machine::{Limits, Machine, Settings, Stop, arithmetic};
use ssm_native::Tuning;

use crate::{EAGER, assert_engines_agree};

fn lines(listing: &str) -> String {
    listing.replace(", ", "\n")
}

fn machine(listing: &str, limits: Limits) -> Machine {
    let settings = Settings { memory: Some(3000), limits, ..Settings::default() };
    Machine::new(Arc::new(assemble("case.ssm", lines(listing)).program), settings).unwrap()
}

/// Is interrupted from its hundredth question on, and shows each write to `on_write`.
struct Impatient {
    questions: u32,
    on_write: fn(&str),
}

impl Host for Impatient {
    fn write(&mut self, _: Stream, text: &str) -> Result<(), Stop> {
        (self.on_write)(text);
        Ok(())
    }
    fn write_byte(&mut self, _: Stream, _: u8) -> Result<(), Stop> {
        Err(Stop::OutputClosed)
    }
    fn read_byte(&mut self) -> Result<Option<u8>, Stop> {
        Ok(None)
    }
    fn available(&mut self) -> Result<usize, Stop> {
        Ok(0)
    }
    fn nano_time(&mut self) -> i64 {
        0
    }
    fn current_time_millis(&mut self) -> i64 {
        0
    }
    fn sleep(&mut self, _: i64) -> Result<(), Stop> {
        Ok(())
    }
    fn computer(&self) -> Computer {
        Computer::default()
    }
    fn files(&mut self) -> Option<&mut dyn FileSystem> {
        None
    }
    fn is_interrupted(&mut self) -> bool {
        self.questions += 1;
        self.questions >= 100
    }
}

#[test]
fn ctrl_c_stops_any_endless_program_where_the_stepper_would_be() {
    for listing in [
        "ldc 0, again: ldaa 1, bra again",
        "ldc 0, again: ldaa 1, lds 0, trap 0, bra again",
        "again: ldc 0, trap 100, ajs -1, bra again",
        "ldc 60, bsr tree, halt, tree: lds -1, brf leaf, lds -1, ldaa -1, bsr tree, bsr tree, ajs -1, leaf: ret",
    ] {
        let (mut native, mut host) =
            (machine(listing, Limits::default()), Impatient { questions: 0, on_write: |_| {} });
        let outcome = ssm_native::run(&mut native, &mut host, Tuning { burst: 5000, ..EAGER });
        assert_eq!(outcome.stop, Stop::Interrupted);
        assert!(outcome.native_instructions > native.state.instructions / 2, "{listing}");
        let mut stepped = machine(listing, Limits { instructions: native.state.instructions, ..Limits::default() });
        run_steps(&mut stepped, &mut MemoryHost::default());
        assert!((&native.state, &native.memory) == (&stepped.state, &stepped.memory), "{listing}");
    }
}

const COUNTING: &str = "ldc 0, again: ldaa 1, lds 0, trap 0, bra again";

#[test]
#[should_panic(expected = "the host's own")]
fn a_panic_of_the_host_unwinds_past_native_code() {
    let mut host = Impatient { questions: 0, on_write: |text| assert_ne!(text, "500\n", "the host's own") };
    ssm_native::run(&mut machine(COUNTING, Limits::default()), &mut host, EAGER);
}

#[test]
#[cfg(target_os = "linux")]
fn no_page_is_both_writable_and_executable() {
    let on_write = |text: &str| {
        let maps = if text == "500\n" { std::fs::read_to_string("/proc/self/maps").unwrap() } else { String::new() };
        assert!(!maps.contains(" rwx"), "{maps}");
    };
    let outcome =
        ssm_native::run(&mut machine(COUNTING, Limits::default()), &mut Impatient { questions: 0, on_write }, EAGER);
    assert!(outcome.native_instructions > 5000);
}

#[test]
fn deep_recursion_does_not_overflow_the_stack_of_the_host() {
    let listing =
        lines("ldc 400000, bsr deep, halt, deep: lds -1, brf bottom, lds -1, ldaa -1, bsr deep, ajs -1, bottom: ret");
    let settings = Settings { memory: Some(1 << 20), ..Settings::default() };
    let run = move || assert_engines_agree(&listing, &settings, Tuning { largest_inlined: 0, ..EAGER }, "recursion");
    let agreed = std::thread::Builder::new().stack_size(512 << 10).spawn(run).unwrap().join().unwrap();
    assert_eq!(agreed.stop, Stop::Halted);
    assert!(agreed.native_instructions > 1_000_000);
}

#[test]
fn every_operation_is_exact_on_extreme_operands() {
    let doubles = [0.0, -0.0, 1.0, -1.5, 2.5, 3e9, -1e19, 1e-310, f64::MAX, f64::INFINITY].map(|x| x.to_bits() as i64);
    let floats = [0.5, -3e9, f32::MAX, f32::NEG_INFINITY].map(|x| i64::from(x.to_bits()));
    let others = [1, -1, 33, 65, -7, 1 << 31, i64::MAX, 0x7ff0 << 48 | 5, 0x7f80_0005];
    let values: Vec<i64> = [&doubles[..], &floats, &others].concat();
    let table: String =
        values.iter().map(|value| format!("ldc {}, ldc {}, ", *value as Word, (value >> 32) as Word)).collect();
    let binary = Opcode::ALL.iter().filter(|&&opcode| arithmetic::binary(opcode, 1, 1).is_some());
    let traps =
        Trap::ALL.iter().filter_map(|&trap| Some((format!("trap {}", trap as Word), arithmetic::widths(trap)?)));
    let words = arithmetic::Widths { left: 1, right: 1, result: 1 };
    for (operation, widths) in binary.map(|opcode| (opcode.mnemonic().to_owned(), words)).chain(traps) {
        let divides = ["div", "mod", "trap 123", "trap 124"].contains(&operation.as_str());
        let (count, arithmetic::Widths { left, right, result }) = (values.len(), widths);
        // Local 1 counts through all pairs, and the table follows it. Each result goes to the heap.
        let operand =
            |index: &str, words| format!("ldl 1, ldc {count}, {index}, ldc 2, mul, ldla 2, add, ldma 0 {words}");
        let listing = format!(
            "link 1, {table} again: {}, brf next, {}, {}, {operation}, stmh {result}, ajs -1, \
             next: ldl 1, ldaa 1, stl 1, ldl 1, ldc {}, lt, brt again, halt",
            if divides { operand("mod", 1) } else { "ldc 1".to_owned() },
            operand("div", left),
            operand("mod", right),
            count * count
        );
        let settings = Settings { memory: Some(4000), ..Settings::default() };
        let agreed = assert_engines_agree(
            &lines(&listing),
            &settings,
            Tuning { hot_exit: 1000, hot_address: 9, ..EAGER },
            &operation,
        );
        assert!(
            agreed.stop == Stop::Halted && agreed.native_instructions > agreed.instructions / 2,
            "{operation} {:?} {} {}",
            agreed.stop,
            agreed.native_instructions,
            agreed.instructions
        );
    }
}
