//! Makes programs that run long enough to be translated and do everything that a compiler would not: they read above
//! SP, point into their own stack, patch their code, let the stack drift, jump into loops, and meet the stack limit.

use std::fmt::Write;

use ssm_assembly::instruction::{Opcode, OperandKind, Word};
use ssm_assembly::trap::Trap;
use ssm_machine::arithmetic;

const FUNCTIONS: Word = 3;
const LOCALS: Word = 6;
const BINARY: [&str; 20] = [
    "add", "add", "add", "sub", "sub", "mul", "and", "or", "xor", "lsl", "lsr", "rol", "ror", "eq", "ne", "lt", "gt",
    "le", "ge", "and",
];
/// Of longs and doubles: among them the lowest long, infinity, and both kinds of NaN.
const HIGH_WORDS: [Word; 8] = [0, -1, 0x4000_0000, 0x3ff0_0000, Word::MIN, 0x7ff0_0000, 0x7ff8_0000, 0x41e0_0000];

pub(super) struct Generator {
    state: u64,
    text: String,
    labels: u32,
    /// The function being written, which may call only those before it.
    function: Word,
    /// One statement in so many may go wrong.
    risky_one_in: Word,
}

macro_rules! emit {
    ($generator:ident, $($format:tt)*) => {{
        let lines = format!($($format)*);
        lines.split(", ").for_each(|line| writeln!($generator.text, "{line}").unwrap());
    }};
}

impl Generator {
    pub fn new(seed: u64) -> Generator {
        Generator { state: seed, text: String::new(), labels: 0, function: 0, risky_one_in: 1 }
    }

    /// SplitMix64, so that a seed means the same program for ever.
    fn next(&mut self) -> u64 {
        self.state = self.state.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.state ^ self.state >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ mixed >> 31
    }

    pub fn between(&mut self, low: Word, high: Word) -> Word {
        low + (self.next() % (high - low + 1) as u64) as Word
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.next() as usize % choices.len()]
    }

    fn label(&mut self) -> String {
        self.labels += 1;
        format!("L{}", self.labels)
    }

    fn local(&mut self) -> Word {
        self.between(1, LOCALS - 1)
    }

    fn register(&mut self) -> &'static str {
        self.pick(&["RR", "RR", "R5", "R6"])
    }

    pub fn program(&mut self) -> String {
        self.risky_one_in = self.pick(&[2, 10, 1000]);
        emit!(self, "ajs 8, bra main, data: nop, nop, nop, nop, nop, nop, nop, nop, overflow: ldc 77, trap 0, ret");
        // One that takes its argument off the stack, and one that calls itself as often as its argument says.
        emit!(self, "pops: lds -1, ldaa 1, str RR, swp, ajs -1, ret");
        emit!(self, "deep: lds -1, brf bottom, lds -1, ldaa -1, bsr deep, ldr RR, add, str RR, bottom: ret");
        for function in 0..FUNCTIONS {
            self.function = function;
            emit!(self, "f{function}: link {}", LOCALS + 3);
            self.statements(1);
            self.expression(2);
            emit!(
                self,
                "str RR, {}, ret",
                self.pick(&["unlink", "unlink", "ldrr SP MP, str MP", "ldr MP, str SP, str MP"])
            );
        }
        self.function = FUNCTIONS;
        emit!(self, "main: link {}", LOCALS + 3);
        if self.between(0, 1) == 0 {
            emit!(self, "ldr SP, ldaa {}, ldc overflow, trap 101, ajs -2", self.pick(&[15, 30, 45, 300]));
        }
        self.repeat(3, 300);
        emit!(self, "halt, end: nop");
        self.text.clone()
    }

    fn statements(&mut self, depth: Word) {
        (0..self.between(1, 4)).for_each(|_| self.statement(depth));
    }

    fn repeat(&mut self, depth: Word, most_rounds: Word) {
        let (start, middle, counter) = (self.label(), self.label(), LOCALS + depth);
        emit!(self, "ldc {}, stl {counter}", self.between(most_rounds / 4, most_rounds));
        let way_in = self.pick(&["nop", "nop", "bra #", "ldl 9, ldc 2, and, brt #"]);
        emit!(self, "{}, {start}:", way_in.replace('#', &middle));
        self.statements(depth - 1);
        emit!(self, "{middle}:");
        emit!(self, "ldl {counter}, ldc 1, sub, stl {counter}, ldl {counter}, ldc 0, gt, brt {start}");
    }

    fn statement(&mut self, depth: Word) {
        match self.between(0, 20) {
            0 if depth > 0 => self.repeat(depth, 6),
            1..=3 if depth > 0 => {
                let (otherwise, end) = (self.label(), self.label());
                self.expression(2);
                if self.between(0, 1) == 0 {
                    self.expression(0);
                    emit!(self, "{}", self.pick(&BINARY[13..]));
                }
                emit!(self, "{} {otherwise}", self.pick(&["brf", "brt"]));
                self.statements(depth - 1);
                emit!(self, "{}, {otherwise}:", self.pick(&["bra #", "bra #", "ldc #, str PC"]).replace('#', &end));
                self.statements(depth - 1);
                emit!(self, "{end}:");
            }
            4 => {
                self.expression(2);
                emit!(
                    self,
                    "{}",
                    self.pick(&["str RR", "str R5", "trap 0", "trap 1", "ajs -1", "sth, str R6", "sts -5"])
                );
            }
            5 | 6 => {
                self.expression(2);
                self.address(true);
                emit!(self, "sta {}", self.between(0, 2));
            }
            7 => {
                self.wide_expression(2);
                emit!(
                    self,
                    "{}",
                    self.pick(&["stml 1 2", "stml 3 2", "stms -7 2", "stms -2 2, ajs 0", "stmh 2, stl 1"])
                );
            }
            8 => {
                let words = self.between(0, 3);
                (0..words).for_each(|_| self.expression(1));
                self.address(true);
                emit!(self, "stma 0 {words}");
            }
            9 => self.checked_access(),
            11 if depth > 0 => self.switch(),
            12 => self.block_move(),
            13 => self.objects(),
            14 => self.pushing_loop(),
            10 if self.between(1, self.risky_one_in) == 1 => self.risky_statement(),
            _ => {
                self.expression(3);
                emit!(self, "stl {}", self.local());
            }
        }
    }

    /// A jump through a table.
    fn switch(&mut self) {
        let (table, end, count) = (self.label(), self.label(), self.pick(&[2, 4, 8]));
        let cases: Vec<String> = (0..count).map(|_| self.label()).collect();
        emit!(self, "ldl 9, ldc {}, and, ldc 2, mul, ldc {table}, add, lda 1, str PC, {table}:", count - 1);
        cases.iter().for_each(|case| emit!(self, "ldc {case}"));
        for case in cases {
            emit!(self, "{case}:");
            self.statement(0);
            emit!(self, "{}", self.pick(&["bra #", "bra #", "nop"]).replace('#', &end));
        }
        emit!(self, "{end}:");
    }

    /// Many words at once, between places that may overlap.
    fn block_move(&mut self) {
        let words = self.pick(&[3, 4, 5, 6, 9, 32, 64, 65]);
        match self.between(0, 2) {
            0 => emit!(self, "ldms {} {words}", self.between(-8, 3)),
            1 => emit!(self, "ldml {} {words}", self.between(-2, 6)),
            _ => {
                self.address(false);
                emit!(self, "ldma {} {words}", self.between(-2, 2));
            }
        }
        let above = format!("stms {} #", self.between(-words, 3));
        let store = self.pick(&["ldc 5900, stma 0 #", "ldr HP, stma -3 #", "ldsa -1, stma 1 #", "ajs -#", &above]);
        emit!(
            self,
            "{}",
            if words < 7 && self.between(0, 2) == 0 { "stmh #, stl 1" } else { store }.replace('#', &words.to_string())
        );
    }

    /// A new object, or now and then null, and then its fields.
    fn objects(&mut self) {
        let (null, skip, object) = (self.label(), self.label(), self.local());
        emit!(self, "ldc 0, stl {object}, ldl 9, ldc {}, mod, brf {null}", self.pick(&[5, 37, 1000]));
        (0..2).for_each(|_| self.expression(1));
        emit!(self, "stmh 2, stl {object}, {null}: ldl {object}, brf {skip}");
        for _ in 0..self.between(1, 3) {
            let access = self.pick(&[
                "@, lda #, str R5",
                "ldl 9, @, sta #",
                "@, ldma # 2, stml 3 2",
                "@, ldaa 2, ldh #, str R6",
            ]);
            let offset = self.pick(&[-1, -1, 0, 0, 1, 60, 63, 64]);
            emit!(self, "{}", access.replace('@', &format!("ldl {object}")).replace('#', &offset.to_string()));
        }
        emit!(self, "{skip}:");
    }

    /// Pushes a word in each round, and then pops them in another loop, as a string is printed.
    fn pushing_loop(&mut self) {
        let (push, pop) = (self.label(), self.label());
        emit!(self, "ldc 0, ldl 9, ldc 3, and, ldaa 1, {push}: lds 0, ldaa -1, lds 0, ldc 1, gt, brt {push}, ajs -1");
        emit!(self, "{pop}: {}, brt {pop}", self.pick(&["nop", "ldl 1, ldaa 1, stl 1", "lds 0, trap 0"]));
    }

    /// An array access as a compiler guards it.
    fn checked_access(&mut self) {
        let (skip, array, index) = (self.label(), self.local(), self.local());
        emit!(self, "ldc {}, ldc 5950, sta 1", self.between(-1, 7));
        match self.between(0, 3) {
            0 => self.address(true),
            1 => emit!(self, "ldl 9, ldc 7, and, ldc 0, ne, ldc 5950, and"),
            _ => emit!(self, "ldc 5950"),
        }
        emit!(self, "stl {array}");
        emit!(self, "ldl {}, ldc 7, and, ldc 1, sub, stl {index}", LOCALS + self.between(1, 3));
        self.expression(2);
        emit!(self, "ajs -1");
        if self.between(0, 3) > 0 {
            emit!(self, "ldl {array}, brf {skip}");
        }
        if self.between(0, 4) == 0 {
            emit!(self, "ldl {array}, lda 3, str R5");
        }
        if self.between(0, 3) > 0 {
            emit!(self, "ldl {index}, ldc 0, lt, brt {skip}");
        }
        emit!(self, "ldl {index}, ldl {array}, lda 1, ge, brt {skip}");
        let access = self.pick(&[
            "#, lda 2, stl 1",
            "#, lda 2, stl 2",
            "ldc 5, #, sta 2",
            "ldl 2, #, sta 2",
            "#, lda 2, ldl 3, add, stl 3",
        ]);
        emit!(self, "{}, {skip}:", access.replace('#', &format!("ldl {index}, ldl {array}, add")));
    }

    fn risky_statement(&mut self) {
        let label = self.label();
        match self.between(0, 5) {
            0 => emit!(self, "ajs {}", self.between(-1, 1)),
            1 => emit!(self, "ldl {}, ldc {label}, sta 1, {label}: ldc 0, stl 2", self.local()),
            2 => emit!(
                self,
                "ldl 9, ldc 1, and, ldc 11, mul, ldaa 1, ldc {label}, sta 0, ldl 1, ldl 2, {label}: add, stl 1"
            ),
            3 => emit!(self, "ldc 1000, ldl 9, ldc {}, sub, div, stl 3", self.between(1, 20)),
            4 => emit!(self, "ldl 9, ldc 100, mul, ldc 8000, swp, sub, neg, ldaa 5000, lda 0, stl 1"),
            _ => (0..self.between(1, 4)).for_each(|_| self.any_instruction()),
        }
    }

    fn any_instruction(&mut self) {
        let opcode = self.pick(Opcode::ALL);
        let operand = |kind: &OperandKind| match kind {
            OperandKind::Register => self.between(0, 8),
            OperandKind::Trap => self.pick(&[0, 1, 10, 12, 100, 102, 103, 104, 105, 111, 123, 191, 194, 999]),
            _ => self.between(-3, 5),
        };
        let operands: Vec<String> = opcode.operands().iter().map(operand).map(|word| word.to_string()).collect();
        emit!(self, "{} {}", opcode.mnemonic(), operands.join(" "));
    }

    /// Pushes an address in the heap, the code, the frame, above SP, or by turns in several of those.
    fn address(&mut self, is_written: bool) {
        let bases = ["ldc data", "ldc 5950", "ldla 0", "ldc end, ldaa 18", "ldla 1", "ldsa 0", "ldr HP", "ldsa -3"];
        emit!(self, "{}", self.pick(&bases[..bases.len() - usize::from(is_written)]));
        match self.between(0, 5) {
            0 => {}
            // From far above, it comes down a word in each round.
            5 => emit!(self, "ldl 9, add, ldaa {}", self.pick(&[0, -3, -12, -30])),
            1 => emit!(self, "ldl {}, ldc 1, and, add", self.local()),
            2 => emit!(self, "ldl 9, ldc 3, and, add"),
            3 => emit!(self, "str R7, ldr R7"),
            _ => {
                let keep = self.label();
                emit!(self, "ldl 9, ldc 2, mod, brf {keep}, ajs -1, {}, {keep}: ldc 0, or", self.pick(&bases[..6]));
            }
        }
    }

    fn expression(&mut self, depth: Word) {
        match self.between(0, if depth > 0 { 20 } else { 6 }) {
            0 | 1 => emit!(self, "ldc {}", self.pick(&[0, 1, 2, 3, -1, 8, 100, Word::MIN, Word::MAX])),
            2 | 3 => emit!(self, "ldl {}", self.between(-2, LOCALS + 3)),
            4 => emit!(self, "lds {}", self.between(-4, 4)),
            5 => emit!(self, "ldr {}", self.pick(&["RR", "R5", "R6", "SP", "MP", "HP", "PC"])),
            6 => emit!(self, "{}", self.pick(&["ajs 1", "ldl 9", "ldl 9", "ldla 2", "ajs 2, add"])),
            7 | 8 => {
                self.address(false);
                emit!(self, "{}", self.pick(&["lda 0", "ldh 1", "ldma 0 2, xor", "ldmh 0 3, add, sub", "lda 2"]));
            }
            9 | 10 if self.function > 0 => self.call(depth),
            11 => {
                self.expression(depth - 1);
                let register = self.register();
                let tails =
                    ["neg", "not", "ldaa 3", "lds 0, mul", "swpr #", "swprr # R7", "ldrr # R7", "ldms -1 2, add, xor"];
                emit!(self, "{}", self.pick(&tails).replace('#', register));
            }
            12 => {
                self.expression(depth - 1);
                emit!(self, "ldc {}, {}", self.pick(&[1, 2, 3, 8, 10, -1, -4]), self.pick(&["div", "mod"]));
            }
            13 => {
                (0..2).for_each(|_| self.expression(depth - 1));
                emit!(
                    self,
                    "{}",
                    self.pick(&["ldc 1, or, div", "ldc 1, or, mod", "swp, sub", "swp, ajs -1", "sts -1"])
                );
            }
            14 => self.trap(depth, 1),
            15 => emit!(
                self,
                "ldl 9, {}, ldr RR",
                self.pick(&["bsr pops", "ldc pops, jsr", "ldc 7, and, bsr deep, ajs -1"])
            ),
            _ => {
                (0..2).for_each(|_| self.expression(depth - 1));
                emit!(self, "{}", self.pick(&BINARY));
            }
        }
    }

    fn call(&mut self, depth: Word) {
        self.expression(depth - 1);
        let callee = self.between(0, self.function - 1);
        match self.between(0, 2) {
            0 => emit!(self, "ldc f{callee}, jsr"),
            1 => emit!(self, "ldl 9, ldc 1, and, ldc f{callee}, ldc f0, sub, mul, ldc f0, add, jsr"),
            _ => emit!(self, "bsr f{callee}"),
        }
        emit!(self, "ajs -1, ldr RR");
    }

    fn wide_expression(&mut self, depth: Word) {
        match self.between(0, if depth > 0 { 7 } else { 3 }) {
            0 => emit!(self, "ldml {} 2", self.local()),
            1 => emit!(self, "ldms {} 2", self.between(-4, 2)),
            2 => emit!(self, "ldc {}, ldc {}", self.between(-1, 9), self.pick(&HIGH_WORDS)),
            3 => (0..2).for_each(|_| self.expression(0)),
            4 => {
                self.address(false);
                emit!(self, "ldma 0 2");
            }
            _ => self.trap(depth, 2),
        }
    }

    fn trap(&mut self, depth: Word, result_words: Word) {
        let (trap, widths) = loop {
            let trap = self.pick(Trap::ALL);
            if let Some(widths) = arithmetic::widths(trap).filter(|widths| widths.result == result_words) {
                break (trap, widths);
            }
        };
        for words in [widths.left, widths.right] {
            match words {
                1 => self.expression(depth - 1),
                2 => self.wide_expression(depth - 1),
                _ => {}
            }
        }
        emit!(self, "trap {}", trap as Word);
    }
}
