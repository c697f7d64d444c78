//! What each instruction costs in cycles: the instruction table's figures, unless a file overrides them.

use ssm_assembly::instruction::{Instruction, Opcode};
use ssm_source::{Diagnostic, FileId, Span};

/// Keeps the cycles of a burst of the fast engine within 32 bits.
const HIGHEST_COST: u32 = 100_000;

#[derive(Clone, Debug)]
pub struct Costs([u32; 256]);

impl Default for Costs {
    fn default() -> Costs {
        Costs(std::array::from_fn(|code| Opcode::from_word(code as i32).map_or(0, Opcode::cost)))
    }
}

impl Costs {
    /// Reads lines of `mnemonic cycles`, with an optional `=` or `:` between them and `;`, `#` or `//` comments.
    pub fn parse(text: &str, file: FileId) -> Result<Costs, Vec<Diagnostic>> {
        let (mut costs, mut errors, mut start) = (Costs::default(), Vec::new(), 0);
        for line in text.split('\n') {
            let entry = line.split([';', '#', '/']).next().unwrap_or(line).trim_end();
            errors.extend(costs.set(entry, Span::new(file, start..start + entry.len())).err());
            start += line.len() + 1;
            if errors.len() > ssm_source::MAX_SHOWN {
                break;
            }
        }
        if errors.is_empty() { Ok(costs) } else { Err(errors) }
    }

    fn set(&mut self, entry: &str, span: Span) -> Result<(), Diagnostic> {
        let words: Vec<&str> = entry.split([' ', '\t', '=', ':']).filter(|word| !word.is_empty()).take(3).collect();
        let [mnemonic, cycles] = words[..] else {
            let malformed = || Diagnostic::error(span, "expected a mnemonic and its cycles, as in `mul 4`");
            return if words.is_empty() { Ok(()) } else { Err(malformed()) };
        };
        let opcode = Opcode::from_mnemonic(&mnemonic.to_ascii_lowercase()).ok_or_else(|| {
            let mnemonics = Opcode::ALL.iter().map(|opcode| opcode.mnemonic());
            Diagnostic::error(span, format!("unknown instruction `{mnemonic}`")).suggest(mnemonic, mnemonics)
        })?;
        self.0[opcode as usize] = (cycles.parse().ok().filter(|&cycles| cycles <= HIGHEST_COST))
            .ok_or_else(|| Diagnostic::error(span, format!("a cost is a whole number from 0 to {HIGHEST_COST}")))?;
        Ok(())
    }

    #[inline]
    pub fn of(&self, instruction: Instruction) -> u64 {
        u64::from(self.0[instruction.opcode as usize]) + instruction.words_moved().max(0) as u64
    }

    /// The cost of the most expensive instruction, apart from the words that it moves.
    pub fn highest(&self) -> u64 {
        self.0.into_iter().max().map_or(0, u64::from)
    }
}
