//! Checks the branches whose operand is a number, and guesses what a wrong one should have been.
//!
//! A compiler that counts offsets itself easily forgets an operand. In `bra 3`, `ldc 1`, `trap 0`, `halt` the branch
//! lands on the `0`. It was meant for `trap 0` or for `halt`, and only `halt` finds the stack as the branch left it.

use ssm_source::{Diagnostic, Span};

use super::warnings::{Kind, Warnings};
use crate::instruction::{Instruction, Opcode, Word};
use crate::program::Program;

const RULE: &str = "An offset counts words, operands included, from the end of the branch";

/// `branches` are the addresses of the branches to check.
pub(super) fn check(program: &Program, branches: &[Word], warnings: &mut Warnings) {
    let is_wrong = |&&address: &&Word| {
        let target = program.instruction_at(address).and_then(|branch| branch.branch_target(address));
        target.is_some_and(|target| !starts_instruction(program, target))
    };
    let wrong: Vec<Word> = branches.iter().filter(is_wrong).copied().collect();
    if wrong.is_empty() {
        return;
    }
    let guesser = Guesser::new(program);
    for (kind, warning) in wrong.into_iter().filter_map(|address| guesser.warning(address)) {
        warnings.add(kind, warning);
    }
}

fn starts_instruction(program: &Program, address: Word) -> bool {
    program.index_of(address).is_some_and(|index| program.instructions[index].0 == address)
}

struct Guesser<'a> {
    program: &'a Program,
    /// For each instruction, how far SP has moved before it if all earlier ones run in order.
    depths: Vec<Word>,
}

impl Guesser<'_> {
    fn new(program: &Program) -> Guesser<'_> {
        let growth = |address| match program.instruction_at(address) {
            Some(call) if call.opcode == Opcode::Bsr => 0,
            Some(call) if call.opcode == Opcode::Jsr => -1,
            other => other.and_then(Instruction::stack_growth).unwrap_or(0),
        };
        let depths = program.instructions.iter().scan(0, |depth: &mut Word, &(address, _)| {
            Some(std::mem::replace(depth, depth.wrapping_add(growth(address))))
        });
        Guesser { program, depths: depths.collect() }
    }

    fn warning(&self, address: Word) -> Option<(Kind, Diagnostic)> {
        let program = self.program;
        let (branch, index) = (program.instruction_at(address)?, program.index_of(address)?);
        let (target, span) = (branch.branch_target(address)?, program.instructions[index].1);
        let (kind, warning, meant) = match program.index_of(target) {
            Some(hit) => {
                let warning = Diagnostic::warning(span, format!("`{branch}` lands inside an instruction"))
                    .label(format!("this goes to address {target}"))
                    .related(program.instructions[hit].1, "that is an operand of this instruction");
                (Kind::BranchIntoInstruction, warning, self.likelier_neighbour(branch, index, hit, target))
            }
            None => {
                let warning = Diagnostic::warning(span, format!("`{branch}` lands outside the code"))
                    .label(format!("this goes to address {target}, and the code is at 0 to {}", program.end() - 1));
                (Kind::BranchOutsideCode, warning, self.target_within_code(branch, target))
            }
        };
        let (meant_address, meant_span) = program.instructions[meant];
        let offset = meant_address - (address + branch.opcode.size());
        let guess = format!("did you mean `{} {offset}`, to {}?", branch.opcode.mnemonic(), self.name(meant_span));
        Some((kind, warning.help(format!("{guess} {RULE}"))))
    }

    /// Which the branch at `index` meant: the instruction `hit`, or the one after it. All three are indices.
    fn likelier_neighbour(&self, branch: Instruction, index: usize, hit: usize, target: Word) -> usize {
        let merit = |candidate: usize| {
            let address = self.program.instructions[candidate].0;
            let opcode = |address| self.program.instruction_at(address).map(|instruction| instruction.opcode);
            let before = candidate.checked_sub(1).and_then(|before| opcode(self.program.instructions[before].0));
            let only_a_jump_reaches = matches!(before, Some(Opcode::Bra | Opcode::Ret | Opcode::Halt));
            let suits_stack = match branch.opcode {
                Opcode::Bsr => opcode(address) == Some(Opcode::Link),
                _ => self.depths[candidate] == self.depths[index + 1],
            };
            (only_a_jump_reaches, suits_stack, -(address - target).abs())
        };
        // The closing `halt` has no operand, so `hit` is never the last instruction.
        if merit(hit + 1) > merit(hit) { hit + 1 } else { hit }
    }

    /// The index of the instruction that the operand names if it is read as an address, or else of the nearer end.
    fn target_within_code(&self, branch: Instruction, target: Word) -> usize {
        /// A target this near to the code is more likely miscounted than meant as an address.
        const NEAR: Word = 3;
        let (program, operand) = (self.program, branch.operands[0]);
        match program.index_of(operand) {
            Some(index) if starts_instruction(program, operand) && target >= program.end() + NEAR => index,
            _ if operand < 0 => 0,
            _ => program.instructions.len() - 1,
        }
    }

    fn name(&self, instruction: Span) -> String {
        match self.program.sources.snippet(instruction) {
            "" => "the end of the program".into(),
            _ => format!("line {}", self.program.sources.line(instruction)),
        }
    }
}
