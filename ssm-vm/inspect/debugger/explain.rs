//! One line that says what the next instruction will do, with the values that it will do it to.

use ssm_assembly::instruction::Register::{HP, MP, PC, SP};
use ssm_assembly::instruction::{Instruction, Opcode, Register, Word};
use ssm_assembly::trap::Trap;
use ssm_machine::{Machine, MachineKind, arithmetic};

pub fn next_instruction(machine: &Machine) -> String {
    let Some(instruction) = machine.next_instruction() else {
        return format!("there is no instruction at address {}", machine.register(PC));
    };
    let effect = Explainer { machine, instruction }.effect();
    format!("{instruction}: {}", effect.as_deref().unwrap_or(instruction.opcode.meaning()))
}

struct Explainer<'a> {
    machine: &'a Machine,
    instruction: Instruction,
}

impl Explainer<'_> {
    /// `None` where the table's meaning says it all, or a word is outside memory.
    fn effect(&self) -> Option<String> {
        use Opcode::*;
        let (opcode, [d, n]) = (self.instruction.opcode, self.instruction.operands);
        let top = || self.below_top(0);
        let register = |number| Register::from_word(number).map(|register| (register.name(), self.get(register)));
        Some(match opcode {
            Add | Sub | Mul | Div | Mod | And | Or | Xor | Lsl | Lsr | Rol | Ror | Eq | Ne | Lt | Gt | Le | Ge => {
                self.binary()?
            }
            Neg => format!("replace {} by {}", top()?, top()?.wrapping_neg()),
            Not => format!("replace {} by {}, with every bit inverted", top()?, !top()?),
            Ajs => format!("move SP from {} to {}", self.get(SP), self.get(SP).wrapping_add(d)),
            Bra | Brf | Brt | Bsr | Jsr | Ret => self.jump()?,
            Link => format!("push MP ({}), set MP to {}, and make room for {d} locals", self.get(MP), self.above_top()),
            Unlink => format!("drop the frame, and restore MP to {}", self.machine.word(self.get(MP))?),
            Ldc => format!("push {d}"),
            Ldl | Lds | Lda | Ldh => {
                format!("push {}, the word at {}", self.machine.word(self.address()?)?, self.sum()?)
            }
            Ldla | Ldsa | Ldaa => format!("push the address {}", self.sum()?),
            Stl | Sts | Sta => {
                let (value, old) = (self.below_top(Word::from(opcode == Sta))?, self.machine.word(self.address()?)?);
                format!("pop {value} into the word at {}, which holds {old}", self.sum()?)
            }
            Ldml | Ldms | Ldma => format!("push the {n} words from {} on", self.sum()?),
            Ldmh => format!("pop {0}; push the {n} words that end at {0} - {d}", top()?),
            Stml | Stms | Stma => format!("pop {n} words into those from {} on", self.sum()?),
            Sth => format!("pop {} onto the heap, and push its address, {}", top()?, self.get(HP)),
            Stmh => format!("pop {d} words onto the heap, from {} on, and push the address of the last", self.get(HP)),
            Ldr => register(d).map(|(name, value)| format!("push {value}, from {name}"))?,
            Str => format!("pop {} into {}", top()?, register(d)?.0),
            Ldrr => format!("set {} to {}, from {}", register(d)?.0, register(n)?.1, register(n)?.0),
            Swp => format!("exchange {} and {}", self.below_top(1)?, top()?),
            Swpr => format!("exchange {} on top with {} in {}", top()?, register(d)?.1, register(d)?.0),
            Swprr => format!(
                "exchange {} in {} with {} in {}",
                register(d)?.1,
                register(d)?.0,
                register(n)?.1,
                register(n)?.0
            ),
            Trap => self.trap(d)?,
            Nop | Halt => return None,
        })
    }

    fn binary(&self) -> Option<String> {
        use Opcode::*;
        let (opcode, a, b) = (self.instruction.opcode, self.below_top(1)?, self.below_top(0)?);
        let arithmetic = [(Add, "+"), (Sub, "-"), (Mul, "*"), (Div, "/"), (Mod, "%"), (Lsl, "<<"), (Lsr, ">>")];
        let comparisons = [(Eq, "=="), (Ne, "!="), (Lt, "<"), (Gt, ">"), (Le, "<="), (Ge, ">=")];
        let symbol_in = |table: &[(Opcode, &'static str)]| table.iter().find(|row| row.0 == opcode).map(|row| row.1);
        let symbol = symbol_in(&arithmetic).or(symbol_in(&comparisons)).unwrap_or(opcode.mnemonic());
        Some(match arithmetic::binary(opcode, a, b) {
            None => format!("{a} {symbol} {b} is a division by zero"),
            Some(truth) if symbol_in(&comparisons).is_some() => {
                format!("{a} {symbol} {b} is {}, so pop both and push {truth}", truth != 0)
            }
            Some(result) => format!("{a} {symbol} {b} is {result}, so pop both and push that"),
        })
    }

    fn jump(&self) -> Option<String> {
        let (opcode, here) = (self.instruction.opcode, self.get(PC));
        let target = self.place(self.instruction.branch_target(here).or_else(|| self.below_top(0))?);
        Some(match opcode {
            Opcode::Bra => format!("jump to {target}"),
            Opcode::Bsr | Opcode::Jsr => format!("call {target}, pushing the return address {}", here + opcode.size()),
            Opcode::Ret => format!("pop the return address, and jump to {target}"),
            _ => match self.below_top(0)? {
                test if (test != 0) == (opcode == Opcode::Brt) => {
                    format!("pop {test}, which is {}, so jump to {target}", test != 0)
                }
                test => format!("pop {test}, which is {}, so do not jump", test != 0),
            },
        })
    }

    fn trap(&self, number: Word) -> Option<String> {
        let has_extensions = self.machine.settings.kind == MachineKind::Large;
        let Some(trap) = Trap::from_word(number).filter(|trap| has_extensions || !trap.is_extension()) else {
            return Some("this machine has no such trap, so nothing happens".into());
        };
        let popped = (0..self.instruction.words_popped()).rev().map(|depth| Some(self.below_top(depth)?.to_string()));
        Some(match (trap, popped.collect::<Option<Vec<_>>>()?.join(" ")) {
            (Trap::PrintInteger, number) => format!("pop {number} and print it"),
            (Trap::PrintCharacter, code) => {
                format!("pop {code} and print it as {:?}", char::from_u32(self.below_top(0)? as u32)?)
            }
            (_, words) if words.is_empty() => trap.meaning().into(),
            (_, words) => format!("{} (it pops {words})", trap.meaning()),
        })
    }

    /// The name and the value of what the displacement is added to.
    fn base(&self) -> Option<(String, Word)> {
        use Opcode::*;
        match self.instruction.opcode {
            Ldl | Ldla | Stl | Ldml | Stml => Some(("MP".into(), self.get(MP))),
            Lds | Ldsa | Sts | Ldms | Stms => Some(("SP".into(), self.get(SP))),
            _ => self.below_top(0).map(|address| (address.to_string(), address)),
        }
    }

    fn address(&self) -> Option<Word> {
        Some(self.base()?.1.wrapping_add(self.instruction.operands[0]))
    }

    /// As in `MP-2 = 57`.
    fn sum(&self) -> Option<String> {
        Some(format!("{}{:+} = {}", self.base()?.0, self.instruction.operands[0], self.address()?))
    }

    fn place(&self, address: Word) -> String {
        self.machine
            .program
            .label_at(address)
            .map_or_else(|| address.to_string(), |label| format!("{label} ({address})"))
    }

    fn get(&self, register: Register) -> Word {
        self.machine.register(register)
    }

    fn above_top(&self) -> Word {
        self.get(SP).wrapping_add(1)
    }

    fn below_top(&self, depth: Word) -> Option<Word> {
        self.machine.word(self.get(SP).wrapping_sub(depth))
    }
}
