//! The instruction set, declared once.
//!
//! Each row of the table gives an instruction's opcode, mnemonic, operands, cost, effect on SP and meaning. The
//! assembler, the engines, the debugger's help and the manual's table all read it from here.

use std::fmt;

/// The contents of one memory cell or register.
pub type Word = i32;

/// How the assembler reads an operand, and how it is shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OperandKind {
    /// A constant or a displacement. A label stands for its address.
    Number,
    /// How many words are moved. Each costs a cycle.
    Count,
    /// A distance from the end of the instruction. A label stands for the distance to it.
    Branch,
    Register,
    Trap,
}

macro_rules! instructions {
    ($($code:literal $name:ident $mnemonic:literal [$($operand:ident)*] $cost:literal $growth:literal $meaning:literal;)*) => {
        /// An instruction without its operands.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[repr(u8)]
        pub enum Opcode {
            $(#[doc = $meaning] $name = $code,)*
        }

        impl Opcode {
            pub const ALL: &[Opcode] = &[$(Opcode::$name,)*];

            #[inline]
            pub const fn from_word(word: Word) -> Option<Opcode> {
                const BY_WORD: [Option<Opcode>; 256] = {
                    let mut table = [None; 256];
                    $(table[$code] = Some(Opcode::$name);)*
                    table
                };
                if (word as usize) < BY_WORD.len() { BY_WORD[word as usize] } else { None }
            }

            /// Finds a mnemonic spelt in lower case.
            pub fn from_mnemonic(mnemonic: &str) -> Option<Opcode> {
                match mnemonic {
                    $($mnemonic => Some(Opcode::$name),)*
                    _ => None,
                }
            }

            #[inline]
            pub const fn mnemonic(self) -> &'static str {
                match self { $(Opcode::$name => $mnemonic,)* }
            }

            #[inline]
            pub const fn operands(self) -> &'static [OperandKind] {
                match self { $(Opcode::$name => &[$(OperandKind::$operand),*],)* }
            }

            /// The words that the instruction takes in memory.
            #[inline(always)]
            pub const fn size(self) -> Word {
                static SIZES: [u8; 256] = {
                    let mut table = [0; 256];
                    $(table[$code] = 1 + Opcode::$name.operands().len() as u8;)*
                    table
                };
                SIZES[self as usize] as Word
            }

            /// The default number of cycles, apart from one for each word of a `Count`.
            pub const fn cost(self) -> u32 {
                match self { $(Opcode::$name => $cost,)* }
            }

            pub const fn meaning(self) -> &'static str {
                match self { $(Opcode::$name => $meaning,)* }
            }

            /// The part of the change to SP that no operand decides.
            #[inline]
            const fn fixed_growth(self) -> Word {
                match self { $(Opcode::$name => $growth,)* }
            }
        }
    };
}

// opcode, name, mnemonic, operands, cycles, change to SP, meaning
instructions! {
      1 Add    "add"    []                   1 -1 "Pop b and a; push a + b";
     12 Sub    "sub"    []                   1 -1 "Pop b and a; push a - b";
      8 Mul    "mul"    []                   3 -1 "Pop b and a; push a * b";
      4 Div    "div"    []                  10 -1 "Pop b and a; push a / b, rounded toward zero";
      7 Mod    "mod"    []                  10 -1 "Pop b and a; push the remainder of a / b";
      2 And    "and"    []                   1 -1 "Pop b and a; push their bitwise and";
      9 Or     "or"     []                   1 -1 "Pop b and a; push their bitwise or";
     13 Xor    "xor"    []                   1 -1 "Pop b and a; push their bitwise exclusive or";
      5 Lsl    "lsl"    []                   1 -1 "Pop b and a; push a shifted left by b";
      6 Lsr    "lsr"    []                   1 -1 "Pop b and a; push a shifted right by b, keeping its sign";
     10 Rol    "rol"    []                   1 -1 "Pop b and a; push the or of a lsl b and a lsr (32 - b)";
     11 Ror    "ror"    []                   1 -1 "Pop b and a; push the or of a lsr b and a lsl (32 - b)";
     14 Eq     "eq"     []                   1 -1 "Pop b and a; push -1 if a equals b, else 0";
     15 Ne     "ne"     []                   1 -1 "Pop b and a; push -1 if a differs from b, else 0";
     16 Lt     "lt"     []                   1 -1 "Pop b and a; push -1 if a is less than b, else 0";
     17 Gt     "gt"     []                   1 -1 "Pop b and a; push -1 if a is greater than b, else 0";
     18 Le     "le"     []                   1 -1 "Pop b and a; push -1 if a is at most b, else 0";
     19 Ge     "ge"     []                   1 -1 "Pop b and a; push -1 if a is at least b, else 0";
     32 Neg    "neg"    []                   1  0 "Negate the top word";
     33 Not    "not"    []                   1  0 "Invert every bit of the top word";
    100 Ajs    "ajs"    [Number]             1  0 "Add d to SP";
    104 Bra    "bra"    [Branch]             2  0 "Jump";
    108 Brf    "brf"    [Branch]             2 -1 "Pop a word; jump if it is 0";
    109 Brt    "brt"    [Branch]             2 -1 "Pop a word; jump unless it is 0";
    112 Bsr    "bsr"    [Branch]             2  1 "Push the return address and jump";
    120 Jsr    "jsr"    []                   2  0 "Pop an address; push the return address and jump there";
    168 Ret    "ret"    []                   2 -1 "Pop the return address and jump there";
    160 Link   "link"   [Number]             1  1 "Push MP, point MP at it, and make room for d locals";
    204 Unlink "unlink" []                   1  0 "Drop the locals and pop MP";
    132 Ldc    "ldc"    [Number]             1  1 "Push the constant d";
    136 Ldl    "ldl"    [Number]             1  1 "Push the word at MP + d";
    152 Lds    "lds"    [Number]             1  1 "Push the word at SP + d";
    124 Lda    "lda"    [Number]             1  0 "Pop an address a; push the word at a + d";
    208 Ldh    "ldh"    [Number]             1  0 "Pop a heap address a; push the word at a + d";
    140 Ldla   "ldla"   [Number]             1  1 "Push the address MP + d";
    156 Ldsa   "ldsa"   [Number]             1  1 "Push the address SP + d";
    128 Ldaa   "ldaa"   [Number]             1  0 "Add d to the address on top";
    176 Stl    "stl"    [Number]             1 -1 "Pop a word into MP + d";
    184 Sts    "sts"    [Number]             1 -1 "Pop a word into SP + d, taking SP from before the pop";
    172 Sta    "sta"    [Number]             1 -2 "Pop an address a; pop a word into a + d";
    138 Ldml   "ldml"   [Number Count]       1  0 "Push the n words from MP + d on";
    154 Ldms   "ldms"   [Number Count]       1  0 "Push the n words from SP + d on";
    126 Ldma   "ldma"   [Number Count]       1 -1 "Pop an address a; push the n words from a + d on";
    212 Ldmh   "ldmh"   [Number Count]       1 -1 "Pop a heap address a; push the n words that end at a - d";
    178 Stml   "stml"   [Number Count]       1  0 "Pop n words into MP + d on";
    186 Stms   "stms"   [Number Count]       1  0 "Pop n words into SP + d on, taking SP from before the pop";
    174 Stma   "stma"   [Number Count]       1 -1 "Pop an address a; pop n words into a + d on";
    214 Sth    "sth"    []                   1  0 "Pop a word onto the heap; push its address";
    216 Stmh   "stmh"   [Count]              1  1 "Pop n words onto the heap; push the address of the last";
    144 Ldr    "ldr"    [Register]           1  1 "Push register r";
    180 Str    "str"    [Register]           1 -1 "Pop a word into register r";
    148 Ldrr   "ldrr"   [Register Register]  1  0 "Copy the second register into the first";
    188 Swp    "swp"    []                   1  0 "Exchange the top two words";
    192 Swpr   "swpr"   [Register]           1  0 "Exchange the top word and register r";
    196 Swprr  "swprr"  [Register Register]  1  0 "Exchange two registers";
    164 Nop    "nop"    []                   1  0 "Do nothing";
    116 Halt   "halt"   []                   1  0 "Stop the machine";
    200 Trap   "trap"   [Trap]              10  0 "Ask the host for service t";
}

impl Opcode {
    pub fn is_commutative(self) -> bool {
        matches!(self, Opcode::Add | Opcode::Mul | Opcode::And | Opcode::Or | Opcode::Xor | Opcode::Eq | Opcode::Ne)
    }
}

/// One of the eight registers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Register {
    PC,
    SP,
    MP,
    HP,
    RR,
    R5,
    R6,
    R7,
}

impl Register {
    pub const ALL: [Register; 8] = [Self::PC, Self::SP, Self::MP, Self::HP, Self::RR, Self::R5, Self::R6, Self::R7];

    pub fn from_word(word: Word) -> Option<Register> {
        Self::ALL.get(word as usize).copied()
    }

    /// Finds a register by its alias or as `R0` to `R7`. Case matters.
    pub fn from_name(name: &str) -> Option<Register> {
        match name.as_bytes() {
            [b'R', digit @ b'0'..=b'7'] => Self::from_word(Word::from(digit - b'0')),
            _ => Self::ALL.into_iter().find(|register| register.name() == name),
        }
    }

    pub const fn name(self) -> &'static str {
        ["PC", "SP", "MP", "HP", "RR", "R5", "R6", "R7"][self as usize]
    }
}

/// An instruction as it stands in memory. Operands that it does not have are 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Instruction {
    pub opcode: Opcode,
    pub operands: [Word; 2],
}

impl Instruction {
    /// The instruction at `address`, if a whole one is there.
    #[inline(always)]
    pub fn decode(memory: &[Word], address: Word) -> Option<Instruction> {
        let (&first, rest) = memory.get(usize::try_from(address).ok()?..)?.split_first()?;
        let opcode = Opcode::from_word(first)?;
        let operands = match opcode.size() {
            1 => [0, 0],
            2 => [*rest.first()?, 0],
            _ => *rest.first_chunk()?,
        };
        Some(Instruction { opcode, operands })
    }

    /// How many words a multi-word load or store moves; 0 for the others.
    #[inline(always)]
    pub fn words_moved(self) -> Word {
        let [first, second] = self.operands;
        match self.opcode {
            Opcode::Ldml | Opcode::Ldms | Opcode::Ldma | Opcode::Ldmh => second,
            Opcode::Stml | Opcode::Stms | Opcode::Stma => second,
            Opcode::Stmh => first,
            _ => 0,
        }
    }

    /// How many words it takes from the top of the stack, whatever it then pushes. Text of any length counts as none.
    pub fn words_popped(self) -> Word {
        use Opcode::*;
        match self.opcode {
            Add | Sub | Mul | Div | Mod | And | Or | Xor | Lsl | Lsr | Rol | Ror | Eq | Ne | Lt | Gt | Le | Ge => 2,
            Sta | Swp => 2,
            Neg | Not | Brf | Brt | Jsr | Ret | Lda | Ldh | Ldaa | Ldma | Ldmh | Stl | Sts | Sth | Str | Swpr => 1,
            Stml | Stms | Stmh => self.words_moved(),
            Stma => self.words_moved().saturating_add(1),
            Ajs => self.operands[0].saturating_neg().max(0),
            Trap => {
                crate::trap::Trap::from_word(self.operands[0]).and_then(|trap| trap.words()).map_or(0, |words| words.0)
            }
            _ => 0,
        }
    }

    /// Where the instruction at `address` jumps to, if its operand says so.
    pub fn branch_target(self, address: Word) -> Option<Word> {
        let next = address.wrapping_add(self.opcode.size());
        (self.opcode.operands() == [OperandKind::Branch]).then(|| next.wrapping_add(self.operands[0]))
    }

    /// The change to SP on a machine with the extension traps, or `None` where only the run can tell.
    #[inline]
    pub fn stack_growth(self) -> Option<Word> {
        let [first, second] = self.operands;
        let stack_pointer = Register::SP as Word;
        let variable = match self.opcode {
            Opcode::Unlink => return None,
            Opcode::Str | Opcode::Ldrr | Opcode::Swpr | Opcode::Swprr if first == stack_pointer => return None,
            Opcode::Swprr if second == stack_pointer => return None,
            Opcode::Trap => crate::trap::Trap::from_word(first).map_or(Some(0), |trap| trap.stack_growth())?,
            Opcode::Ajs | Opcode::Link => first,
            Opcode::Ldml | Opcode::Ldms | Opcode::Ldma | Opcode::Ldmh => second,
            _ => self.words_moved().wrapping_neg(),
        };
        Some(variable.wrapping_add(self.opcode.fixed_growth()))
    }
}

impl fmt::Display for Instruction {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.opcode.mnemonic())?;
        for (kind, operand) in self.opcode.operands().iter().zip(self.operands) {
            match (kind, Register::from_word(operand)) {
                (OperandKind::Register, Some(register)) => write!(formatter, " {}", register.name())?,
                _ => write!(formatter, " {operand}")?,
            }
        }
        Ok(())
    }
}
