//! The instructions of one routine while they are made, with labels for targets, and with the stack's depth tracked.

use std::mem;

use mjc_tree::{FieldId, LocalId, MessageId, MethodId, Position};
use ssm_assembly::instruction::{Instruction as Encoded, Word};
pub use ssm_assembly::instruction::{Opcode, Register};

use super::symbols::SymbolId;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Label(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operand {
    /// Also a register or a trap; 0 for an instruction without operands.
    Number(Word),
    Label(Label),
    Symbol(SymbolId),
    /// The size of the frame, which is known only at the end, plus this.
    PastFrame(Word),
}

/// What the listing says beside an instruction.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Note {
    None,
    Text(&'static str),
    Local(LocalId),
    Field(FieldId),
    Method(MethodId),
    /// An index into the globals.
    Literal(usize),
    Character(u16),
    /// The operand is an entry of a text.
    Packed,
    Long(i64),
    Float(f32),
    Double(f64),
    /// For the source map: what a NullPointerException from this call says.
    NullMessage(MessageId),
    /// For the source map: this jump throws the exception in RR, which has not been thrown before.
    Throw,
}

#[derive(Clone, Copy, Debug)]
pub struct Instruction {
    pub opcode: Opcode,
    pub operand: Operand,
    /// The second operand, if there is one.
    pub count: Word,
    pub note: Note,
    pub position: Position,
    /// The newest variable in scope: an index into the frame's scopes, counted from 1.
    pub scope: u32,
    /// Whether control never reaches the next instruction.
    pub is_last: bool,
}

#[derive(Clone, Copy, Debug)]
pub enum Item {
    Instruction(Instruction),
    Label(Label),
}

pub struct LabelInfo {
    /// What the listing calls it, apart from a number.
    pub purpose: &'static str,
    /// The words on the stack above the frame.
    pub depth: Option<Word>,
}

#[derive(Default)]
pub struct Code {
    pub items: Vec<Item>,
    /// What seldom runs, such as the call after a failed check. It goes after the rest.
    cold: Vec<Item>,
    pub labels: Vec<LabelInfo>,
    /// The words on the stack above the frame.
    pub depth: Word,
    /// These two are given to each new instruction.
    pub position: Position,
    pub scope: u32,
}

impl Instruction {
    pub fn number(&self) -> Option<Word> {
        match self.operand {
            Operand::Number(number) => Some(number),
            _ => None,
        }
    }

    /// The label that this instruction may jump to.
    pub fn target(&self) -> Option<Label> {
        match (self.opcode, self.operand) {
            (Opcode::Bra | Opcode::Brf | Opcode::Brt, Operand::Label(label)) => Some(label),
            _ => None,
        }
    }

    /// The change in the depth above the frame. A call leaves the stack as it found it.
    #[inline]
    pub fn growth(&self) -> Word {
        match self.opcode {
            Opcode::Bsr | Opcode::Ret | Opcode::Link | Opcode::Unlink => 0,
            Opcode::Jsr | Opcode::Str => -1,
            opcode => {
                Encoded { opcode, operands: [self.number().unwrap_or(0), self.count] }.stack_growth().unwrap_or(0)
            }
        }
    }

    pub fn noted(&mut self, note: Note) {
        self.note = note;
    }

    pub fn saying(&mut self, text: &'static str) {
        self.note = Note::Text(text);
    }
}

impl Code {
    pub fn emit(&mut self, opcode: Opcode, operand: Operand, count: Word) -> &mut Instruction {
        let sets_counter = opcode == Opcode::Str && operand == Operand::Number(Register::PC as Word);
        let is_last = sets_counter || matches!(opcode, Opcode::Bra | Opcode::Ret | Opcode::Halt);
        let (position, scope) = (Position { null_message: None, ..self.position }, self.scope);
        let instruction = Instruction { opcode, operand, count, note: Note::None, position, scope, is_last };
        self.depth += instruction.growth();
        if let Operand::Label(label) = operand
            && opcode != Opcode::Ldc
        {
            self.labels[label.0 as usize].depth.get_or_insert(self.depth);
        }
        match self.items.push_mut(Item::Instruction(instruction)) {
            Item::Instruction(instruction) => instruction,
            Item::Label(_) => unreachable!("an instruction was pushed"),
        }
    }

    pub fn plain(&mut self, opcode: Opcode) -> &mut Instruction {
        self.with(opcode, 0)
    }

    pub fn with(&mut self, opcode: Opcode, operand: Word) -> &mut Instruction {
        self.emit(opcode, Operand::Number(operand), 0)
    }

    pub fn constant(&mut self, value: Word) -> &mut Instruction {
        self.with(Opcode::Ldc, value)
    }

    /// Applies a binary operator with a constant right operand.
    pub fn apply(&mut self, opcode: Opcode, right: Word) {
        self.constant(right);
        self.plain(opcode);
    }

    pub fn load_register(&mut self, register: Register) -> &mut Instruction {
        self.with(Opcode::Ldr, register as Word)
    }

    pub fn store_register(&mut self, register: Register) -> &mut Instruction {
        self.with(Opcode::Str, register as Word)
    }

    /// Emits the one-word load or store `opcode`, or its multi-word form for more words.
    pub fn transfer(&mut self, opcode: Opcode, offset: Word, words: Word) -> &mut Instruction {
        let opcode = match opcode {
            _ if words == 1 => opcode,
            Opcode::Ldl => Opcode::Ldml,
            Opcode::Stl => Opcode::Stml,
            Opcode::Lds => Opcode::Ldms,
            Opcode::Sts => Opcode::Stms,
            Opcode::Lda => Opcode::Ldma,
            _ => Opcode::Stma,
        };
        self.emit(opcode, Operand::Number(offset), words)
    }

    pub fn duplicate(&mut self, words: Word) {
        self.transfer(Opcode::Lds, 1 - words, words);
    }

    pub fn pop(&mut self, words: Word) {
        if words != 0 {
            self.with(Opcode::Ajs, -words);
        }
    }

    /// Drops all that was pushed since the stack was `depth` deep, but for the top `kept` words.
    pub fn pop_beneath(&mut self, depth: Word, kept: Word) {
        if kept > 0 && self.depth - kept > depth {
            let dropped = self.depth - kept - depth;
            self.transfer(Opcode::Sts, depth + 1 - self.depth, kept);
            // Where the value overlaps its old place, this uncovers words that the store has just written.
            self.pop(dropped - kept);
        } else {
            self.pop(self.depth - kept - depth);
        }
    }

    pub fn label(&mut self, purpose: &'static str) -> Label {
        self.labels.push(LabelInfo { purpose, depth: None });
        Label(self.labels.len() as u32 - 1)
    }

    pub fn bind(&mut self, label: Label) {
        self.depth = *self.labels[label.0 as usize].depth.get_or_insert(self.depth);
        self.items.push(Item::Label(label));
    }

    pub fn jump(&mut self, target: Label) {
        self.emit(Opcode::Bra, Operand::Label(target), 0);
    }

    /// Pops a truth value, and jumps if it is `when`.
    pub fn branch(&mut self, when: bool, target: Label) {
        self.emit(if when { Opcode::Brt } else { Opcode::Brf }, Operand::Label(target), 0);
    }

    /// Gives what follows the position of the last instruction, so that no source line is repeated for it.
    pub fn keep_last_position(&mut self) {
        let mut positions = self.items.iter().rev().filter_map(|item| match item {
            Item::Instruction(instruction) => Some(instruction.position),
            Item::Label(_) => None,
        });
        self.position = positions.next().unwrap_or(self.position);
    }

    /// Exchanges the main code and the cold code as the place where instructions go.
    pub fn swap_cold(&mut self) {
        mem::swap(&mut self.items, &mut self.cold);
    }

    pub fn append_cold(&mut self) {
        self.items.append(&mut self.cold);
    }

    pub fn instructions(&self) -> impl Iterator<Item = &Instruction> {
        self.items.iter().filter_map(|item| match item {
            Item::Instruction(instruction) => Some(instruction),
            Item::Label(_) => None,
        })
    }

    pub fn words(&self) -> usize {
        self.instructions().map(|instruction| instruction.opcode.size() as usize).sum()
    }
}
