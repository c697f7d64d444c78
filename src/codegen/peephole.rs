//! Peephole optimisation: straightens branches, drops what cannot run, and rewrites short sequences.
//!
//! A round takes linear time. Instructions are pushed on an output list, and rules look only at its end, so one
//! rewrite can uncover the next. No rule changes the depth of the stack at a label.

use std::mem;

use mjc_tree::LocalId;
use rustc_hash::FxHashMap;

use super::code::{Code, Instruction, Item, Label, Note, Opcode, Operand};
use Opcode::*;

const MOST_ROUNDS: usize = 4;
/// How many jumps to jumps are followed.
const LONGEST_CHAIN: usize = 8;
/// The most instructions that are copied to spare a jump to them.
const LONGEST_COPIED_RETURN: usize = 5;

#[derive(Clone, Copy)]
pub struct Preferences {
    /// Whether to prefer shorter code to the instructions that a reader expects.
    pub is_dense: bool,
    pub is_for_speed: bool,
}

pub fn improve(code: &mut Code, preferences: Preferences) {
    // Loads are counted before any is dropped. `x = y` makes no code if the two share a slot, but then relies on the
    // store to `y`, which must not go as well.
    let mut reads = FxHashMap::default();
    for instruction in code.instructions().filter(|_| preferences.is_for_speed) {
        if let (Ldl | Ldml, Note::Local(local)) = (instruction.opcode, instruction.note) {
            *reads.entry(local).or_default() += 1;
        }
    }
    for _ in 0..MOST_ROUNDS {
        let items = mem::take(&mut code.items);
        let mut round = Round::new(&items, code.labels.len(), &reads, preferences);
        round.run();
        let is_worth_another = round.has_changed_branches;
        code.items = round.output;
        if !is_worth_another {
            break;
        }
    }
}

/// Tidies the `ajs` instructions that dropping a frame leaves.
pub fn merge_adjustments(code: &mut Code) {
    code.items.dedup_by(|next, previous| match (previous, next) {
        (Item::Instruction(previous), Item::Instruction(next)) if (previous.opcode, next.opcode) == (Ajs, Ajs) => {
            previous.operand = Operand::Number(number(previous) + number(next));
            true
        }
        _ => false,
    });
    code.items.retain(|item| !matches!(item, Item::Instruction(only) if only.opcode == Ajs && number(only) == 0));
}

struct Round<'a> {
    preferences: Preferences,
    input: &'a [Item],
    /// For each label, the index in the input of the instruction that it marks.
    marked: Vec<usize>,
    /// For each label, the instructions that name it.
    uses: Vec<u32>,
    /// For each local, the instructions that load it.
    reads: &'a FxHashMap<LocalId, u32>,
    output: Vec<Item>,
    has_changed_branches: bool,
}

impl<'a> Round<'a> {
    fn new(input: &'a [Item], labels: usize, reads: &'a FxHashMap<LocalId, u32>, preferences: Preferences) -> Self {
        let (marked, uses) = (vec![input.len(); labels], vec![0; labels]);
        let output = Vec::with_capacity(input.len());
        let mut round = Round { preferences, input, marked, uses, reads, output, has_changed_branches: false };
        let mut next_instruction = input.len();
        for (index, item) in input.iter().enumerate().rev() {
            match item {
                Item::Label(label) => round.marked[label.0 as usize] = next_instruction,
                Item::Instruction(_) => next_instruction = index,
            }
        }
        for instruction in input.iter().filter_map(as_instruction) {
            if let Operand::Label(label) = round.threaded(instruction) {
                round.uses[label.0 as usize] += 1;
            }
        }
        round
    }

    fn run(&mut self) {
        for item in self.input {
            match *item {
                Item::Label(label) => self.push_label(label),
                Item::Instruction(instruction) => {
                    let instruction = Instruction { operand: self.threaded(&instruction), ..instruction };
                    if self.last(0).is_some_and(|last| last.is_last) {
                        self.forget(instruction);
                    } else if let Some(copy) = self.return_reached_by(instruction) {
                        self.forget(instruction);
                        copy.into_iter().for_each(|copied| self.push(copied));
                    } else {
                        self.push(instruction);
                    }
                }
            }
        }
    }

    fn push(&mut self, instruction: Instruction) {
        self.output.push(Item::Instruction(instruction));
        while self.rewrite() {}
    }

    /// Applies a rule to the end of the output, if one fits.
    fn rewrite(&mut self) -> bool {
        match self.last(0).map(|last| last.opcode) {
            Some(Brf | Brt) => self.rewrite_branch(),
            Some(Ajs) => self.rewrite_pair() || self.rewrite_store(),
            _ => self.rewrite_pair(),
        }
    }

    /// The operand, which for a branch is where the jumps at its target lead.
    #[inline]
    fn threaded<'i>(&'i self, mut instruction: &'i Instruction) -> Operand {
        for _ in 0..LONGEST_CHAIN {
            match instruction.target().and_then(|target| self.input.get(self.marked[target.0 as usize])) {
                Some(Item::Instruction(next)) if next.opcode == Bra => instruction = next,
                _ => break,
            }
        }
        instruction.operand
    }

    /// The instructions that a jump leads to, if they are few and end in a return.
    fn return_reached_by(&self, jump: Instruction) -> Option<Vec<Instruction>> {
        let target = jump.target().filter(|_| jump.opcode == Bra && self.preferences.is_for_speed)?;
        let following = self.input[self.marked[target.0 as usize]..].iter().take(2 * LONGEST_COPIED_RETURN);
        let candidates = following.filter_map(as_instruction).take(LONGEST_COPIED_RETURN);
        let is_plain = |next: &&Instruction| next.number().is_some() && !matches!(next.opcode, Jsr | Trap);
        let (index, last) = candidates.clone().take_while(is_plain).enumerate().find(|(_, next)| next.is_last)?;
        let length = (last.opcode == Ret).then_some(index + 1)?;
        let moved = |next: &Instruction| Instruction { position: jump.position, scope: jump.scope, ..*next };
        Some(candidates.take(length).map(moved).collect())
    }

    /// Accounts for an instruction that is dropped.
    fn forget(&mut self, instruction: Instruction) {
        if let Operand::Label(label) = instruction.operand {
            self.uses[label.0 as usize] -= 1;
            self.has_changed_branches |= self.uses[label.0 as usize] == 0;
        }
    }

    fn push_label(&mut self, label: Label) {
        let here = self.marked[label.0 as usize];
        let leads_here = |round: &Self, branch: &Instruction| {
            branch.target().is_some_and(|target| round.marked[target.0 as usize] == here)
        };
        match (self.last(1), self.last(0)) {
            (_, Some(&jump)) if jump.opcode == Bra && leads_here(self, &jump) => {
                self.forget(jump);
                self.output.pop();
            }
            // A branch over a jump is the opposite branch.
            (Some(&over), Some(&jump)) if jump.opcode == Bra && over.opcode != Bra && leads_here(self, &over) => {
                self.forget(over);
                self.replace(2, &[Instruction { opcode: opposite(over.opcode), operand: jump.operand, ..over }]);
            }
            _ => {}
        }
        if self.uses[label.0 as usize] > 0 {
            self.output.push(Item::Label(label));
        }
    }

    /// A branch on a constant, or on a comparison with zero.
    fn rewrite_branch(&mut self) -> bool {
        let (Some(test), Some(&branch)) = (self.last(1), self.last(0)) else { return false };
        let compares_zero = self.last(2).is_some_and(|zero| zero.opcode == Ldc && zero.number() == Some(0));
        match (test.opcode, test.number()) {
            (Ldc, Some(value)) if (value != 0) == (branch.opcode == Brt) => {
                self.has_changed_branches = true;
                self.replace(2, &[Instruction { opcode: Bra, is_last: true, ..branch }]);
            }
            (Ldc, Some(_)) => {
                self.forget(branch);
                self.replace(2, &[]);
            }
            (Ne, _) if compares_zero => self.replace(3, &[branch]),
            (Eq, _) if compares_zero => self.replace(3, &[Instruction { opcode: opposite(branch.opcode), ..branch }]),
            _ => return false,
        }
        true
    }

    fn rewrite_pair(&mut self) -> bool {
        let (Some(first), Some(second)) = (self.last(1), self.last(0)) else { return false };
        let (Some(left), Some(right)) = (first.number(), second.number()) else { return false };
        let merged = |opcode, operand| Instruction { opcode, operand: Operand::Number(operand), ..*second };
        let is_same_place = left == right && first.count == second.count;
        match (first.opcode, second.opcode) {
            (_, Ajs | Ldaa) if right == 0 => self.replace(1, &[]),
            (Ajs, Ajs) => self.replace(2, &[merged(Ajs, left + right)]),
            (Ajs, Unlink) => self.replace(2, &[*second]),
            (Ldc | Ldl | Lds | Ldr, Ajs) if right < 0 => self.replace(2, &[merged(Ajs, right + 1)]),
            (Ldl, Stl) | (Ldml, Stml) | (Ldr, Str) if is_same_place => self.replace(2, &[]),
            (Stl, Ldl) | (Stml, Ldml) if is_same_place && self.is_only_read(second) => self.replace(2, &[]),
            (Ldc, Add | Sub | Or | Xor | Lsl | Lsr) if left == 0 => self.replace(2, &[]),
            (Ldc, Add) if self.preferences.is_dense => self.replace(2, &[merged(Ldaa, left)]),
            (Ldc, Sub) if self.preferences.is_dense => self.replace(2, &[merged(Ldaa, left.wrapping_neg())]),
            (Ldc, Mul) if self.preferences.is_for_speed && left > 1 && left.count_ones() == 1 => {
                self.replace(2, &[merged(Ldc, left.ilog2() as i32), merged(Lsl, 0)]);
            }
            (Ldaa, Ldaa | Lda | Sta | Ldma | Stma) => {
                self.replace(2, &[merged(second.opcode, left.wrapping_add(right))])
            }
            _ => return false,
        }
        true
    }

    /// Whether nothing else loads the local, so that it need not be stored. The slot of an argument may also carry
    /// the result, without a load.
    fn is_only_read(&self, load: &Instruction) -> bool {
        number(load) > 0 && matches!(load.note, Note::Local(local) if self.reads.get(&local) == Some(&1))
    }

    /// A store through a copy of an address that is then dropped can use the address itself.
    fn rewrite_store(&mut self) -> bool {
        let (Some(&copy), Some(&store), Some(&pop)) = (self.last(2), self.last(1), self.last(0)) else { return false };
        let matches = (copy.opcode, store.opcode, pop.opcode) == (Lds, Sta, Ajs) && number(&copy) == -1;
        if !matches || number(&pop) != -1 || self.preferences.is_for_speed {
            return false;
        }
        self.replace(3, &[Instruction { opcode: Swp, operand: Operand::Number(0), ..copy }, store]);
        true
    }

    /// The item this far from the end of the output, if it is an instruction.
    fn last(&self, distance: usize) -> Option<&Instruction> {
        as_instruction(self.output.get(self.output.len().checked_sub(distance + 1)?)?)
    }

    fn replace(&mut self, count: usize, replacement: &[Instruction]) {
        self.output.truncate(self.output.len() - count);
        self.output.extend(replacement.iter().copied().map(Item::Instruction));
    }
}

fn as_instruction(item: &Item) -> Option<&Instruction> {
    match item {
        Item::Instruction(instruction) => Some(instruction),
        Item::Label(_) => None,
    }
}

fn number(instruction: &Instruction) -> i32 {
    instruction.number().unwrap_or(0)
}

fn opposite(branch: Opcode) -> Opcode {
    if branch == Brt { Brf } else { Brt }
}
