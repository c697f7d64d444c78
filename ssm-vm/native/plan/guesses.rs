//! What the code around an instruction suggests. A wrong answer here costs time, and nothing else.

use rustc_hash::FxHashSet;
use ssm_assembly::instruction::{Instruction, Opcode, Word};
use ssm_assembly::trap::Trap;
use ssm_machine::{Machine, arithmetic};

use super::region::Wide;
use crate::profile::{self, Distance, Profile};

/// So many instructions are searched for the use of a pair.
const LOOKAHEAD: usize = 16;

/// A call in a callee counts as so many instructions: little is gained by inlining what goes on to call, unless it is tiny.
const CALL_SIZE: usize = 30;

/// Whether at most `most` instructions have run from `entry` up to a `ret`.
pub fn is_small_callee(machine: &Machine, profile: &Profile, entry: Word, most: usize) -> bool {
    let (mut waiting, mut seen, mut size) = (vec![entry], FxHashSet::default(), 0);
    while let Some(address) = waiting.pop().filter(|_| size <= most) {
        let site = profile.site(address);
        let Some(instruction) = Instruction::decode(&machine.memory, address) else { continue };
        if !site.is_usual() || !seen.insert(address) {
            continue;
        }
        let (next, target) = (address + instruction.opcode.size(), instruction.branch_target(address));
        size += if matches!(instruction.opcode, Opcode::Bsr | Opcode::Jsr) { CALL_SIZE } else { 1 };
        match instruction.opcode {
            Opcode::Ret => {}
            Opcode::Bra => waiting.extend(target),
            Opcode::Brf | Opcode::Brt => waiting.extend(target.into_iter().chain([next])),
            Opcode::Str if !site.targets.is_empty() => waiting.extend(&site.targets),
            _ => waiting.push(next),
        }
    }
    size <= most
}

/// How far SP is planned to move in code that the region does not hold. It is kept small, so that slots cannot overflow.
pub fn likely_move(words: Word) -> Word {
    words.clamp(-64, 64)
}

/// How many words the callee of the call at `address` takes off the stack, beyond its return address. MP shows it.
pub fn words_popped_by_callee(profile: &Profile, address: Word, instruction: Instruction) -> Word {
    let next = address + instruction.opcode.size();
    match (profile.site(address).facts.mark, profile.site(next).facts.mark) {
        (Distance::Always(before), Distance::Always(after)) => {
            likely_move(after.saturating_sub(before)) - Word::from(instruction.opcode == Opcode::Jsr)
        }
        _ => 0,
    }
}

/// What two words that are loaded at `address` are for: the next trap that takes a long or a double tells.
pub fn kind_of_pair(machine: &Machine, mut address: Word) -> Wide {
    for _ in 0..LOOKAHEAD {
        let Some(instruction) = Instruction::decode(&machine.memory, address) else { break };
        if let (Opcode::Trap, Some(trap)) = (instruction.opcode, Trap::from_word(instruction.operands[0]))
            && arithmetic::widths(trap).is_some_and(|widths| widths.left == 2)
        {
            return Wide::taken_by(trap);
        }
        address += instruction.opcode.size();
    }
    Wide::Long
}

/// The end of the words that the access at `address` reaches, if an `ldc` seems to give its pointer, as for a global.
pub fn end_of_fixed_access(machine: &Machine, address: Word) -> Option<Word> {
    let constant = Instruction::decode(&machine.memory, address - 2).filter(|before| before.opcode == Opcode::Ldc)?;
    constant.operands[0].checked_add(profile::accessed(Instruction::decode(&machine.memory, address)?).end)
}
