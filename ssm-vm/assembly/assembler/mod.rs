//! The assembler: a listing to a [`Program`], in one pass over the text and one over the uses of labels.
//!
//! It reads what the jar reads. Where the jar ignores a mistake, we warn; where it complains and runs anyway, we
//! report an error, and go on so that one run shows them all.

mod branches;
mod line;
mod warnings;

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;
use ssm_source::{Diagnostic, Sources, Span, has_errors};

use self::line::{Line, Token};
use self::warnings::{Kind, Warnings};
use crate::instruction::{Opcode, OperandKind, Register, Word};
use crate::program::{Annotation, Program};
use crate::source_map;

/// The program is fit to run only if no diagnostic is an error. They refer to the program's `sources`.
pub struct Assembly {
    pub program: Program,
    pub diagnostics: Vec<Diagnostic>,
}

impl Assembly {
    pub fn has_errors(&self) -> bool {
        has_errors(&self.diagnostics)
    }
}

/// Assembles `text`, whose lines end in `\n`. Messages call it `name`.
pub fn assemble(name: &str, text: String) -> Assembly {
    let mut assembler = Assembler::default();
    let mut line = Line::default();
    let mut start = 0;
    for end in memchr::memchr_iter(b'\n', text.as_bytes()).chain([text.len()]) {
        assembler.line(&mut line, &text[start..end], Span::new(Program::LISTING, start..end));
        start = end + 1;
        if assembler.diagnostics.len() > MOST_DIAGNOSTICS {
            // Labels further on are unknown, so no use can be judged.
            assembler.uses.clear();
            break;
        }
    }
    assembler.resolve_labels();
    let Assembler { mut code, mut instructions, labels, annotations, source_map, definitions, .. } = assembler;
    let Assembler { mut diagnostics, mut warnings, numeric_branches, .. } = assembler;
    let source_map =
        source_map.finish(code.len() as Word, |label| definitions.get(label).map(|definition| definition.0));
    let end = text.trim_end().len();
    instructions.push((code.len() as Word, Span::new(Program::LISTING, end..end)));
    code.push(Opcode::Halt as Word);
    let mut sources = Sources::new();
    sources.add(name, text);
    let program = Program { sources, code, instructions, labels, annotations, source_map };
    // A line with an error gave no code, so the addresses after it are not the ones that were meant.
    if diagnostics.is_empty() {
        branches::check(&program, &numeric_branches, &mut warnings);
    }
    diagnostics.extend(warnings.folded(&program.sources));
    diagnostics.sort_by_key(|diagnostic| diagnostic.span);
    Assembly { program, diagnostics }
}

/// A file with more errors than this is not a listing at all.
const MOST_DIAGNOSTICS: usize = 10_000;
const ANNOTE: &str = "annote";

#[derive(Default)]
struct Assembler<'a> {
    code: Vec<Word>,
    instructions: Vec<(Word, Span)>,
    labels: Vec<(Word, Span)>,
    annotations: Vec<Annotation>,
    source_map: source_map::Reader,
    /// The errors.
    diagnostics: Vec<Diagnostic>,
    warnings: Warnings,
    /// The addresses of the branches whose operand is no label.
    numeric_branches: Vec<Word>,
    definitions: FxHashMap<&'a str, (Word, Span)>,
    uses: Vec<LabelUse<'a>>,
}

struct LabelUse<'a> {
    label: Token<'a>,
    operand_address: usize,
    kind: OperandKind,
}

impl<'a> Assembler<'a> {
    fn address(&self) -> Word {
        self.code.len() as Word
    }

    fn line(&mut self, line: &mut Line<'a>, text: &'a str, span: Span) {
        let code = text.trim_ascii_start();
        if let Some(comment) = code.strip_prefix(';') {
            if let Err(why) = self.source_map.comment(comment, self.address()) {
                self.warnings.add(Kind::SourceMap, Diagnostic::warning(span, why));
            }
            return;
        }
        let reading = line.read(code, Span { start: span.end - code.len() as u32, ..span });
        if let Some(label) = line.label {
            self.define(label);
        }
        if let Err(error) = reading.and_then(|()| self.statement(&line.words)) {
            self.diagnostics.push(error);
        }
    }

    fn define(&mut self, label: Token<'a>) {
        let definition = (self.address(), label.span);
        match self.definitions.entry(label.text) {
            Entry::Vacant(entry) => self.labels.push(*entry.insert(definition)),
            Entry::Occupied(first) => {
                let warning = Diagnostic::warning(label.span, format!("the label `{}` is defined twice", label.text));
                let first = first.get().1;
                self.warnings.add(
                    Kind::SecondDefinition,
                    warning.label("this definition is ignored").related(first, "this one counts"),
                );
            }
        }
    }

    fn statement(&mut self, words: &[Token<'a>]) -> Result<(), Diagnostic> {
        let Some((&mnemonic, operands)) = words.split_first() else { return Ok(()) };
        let in_any_case = || Opcode::from_mnemonic(&mnemonic.text.to_ascii_lowercase());
        if let Some(opcode) = Opcode::from_mnemonic(mnemonic.text).or_else(in_any_case) {
            let operands = self.operands(mnemonic, operands, opcode.operands().len())?;
            self.instruction(opcode, mnemonic, operands);
        } else if mnemonic.text.eq_ignore_ascii_case(ANNOTE) {
            let operands = self.operands(mnemonic, operands, 5)?;
            match self.annotation(mnemonic, operands) {
                Ok(annotation) => self.annotations.push(annotation),
                Err(warning) => self.warnings.add(Kind::Annotation, warning.label("this `annote` is ignored")),
            }
        } else {
            return Err(unknown_instruction(mnemonic, operands));
        }
        Ok(())
    }

    /// The first `wanted` of `given`.
    fn operands<'b>(
        &mut self,
        mnemonic: Token,
        given: &'b [Token<'a>],
        wanted: usize,
    ) -> Result<&'b [Token<'a>], Diagnostic> {
        let rule = || match wanted {
            0 => format!("`{}` takes no operands", mnemonic.text),
            1 => format!("`{}` takes 1 operand", mnemonic.text),
            _ => format!("`{}` takes {wanted} operands", mnemonic.text),
        };
        let Some((used, surplus)) = given.split_at_checked(wanted) else {
            return Err(Diagnostic::error(mnemonic.span, format!("missing operand: {}", rule())));
        };
        if let (Some(first), Some(last)) = (surplus.first(), surplus.last()) {
            self.warnings.add(
                Kind::SurplusOperand,
                Diagnostic::warning(first.span.to(last.span), rule()).label("this is ignored"),
            );
        }
        Ok(used)
    }

    fn instruction(&mut self, opcode: Opcode, mnemonic: Token, operands: &[Token<'a>]) {
        let span = operands.last().map_or(mnemonic.span, |last| mnemonic.span.to(last.span));
        let address = self.address();
        self.instructions.push((address, span));
        self.code.push(opcode as Word);
        for (&operand, &kind) in operands.iter().zip(opcode.operands()) {
            let value = self.number(operand).or_else(|| Register::from_name(operand.text).map(|found| found as Word));
            if value.is_none() {
                self.uses.push(LabelUse { label: operand, operand_address: self.code.len(), kind });
            } else if kind == OperandKind::Branch {
                self.numeric_branches.push(address);
            }
            self.code.push(value.unwrap_or(0));
        }
    }

    fn number(&mut self, operand: Token) -> Option<Word> {
        let word = number(operand.text)?;
        if !fits_a_word(operand.text) {
            let warning = Diagnostic::warning(operand.span, format!("`{}` does not fit a word", operand.text))
                .label(format!("this wraps round to {word}"))
                .help(format!("a word holds {} to {}", Word::MIN, Word::MAX));
            self.warnings.add(Kind::WideOperand, warning);
        }
        Some(word)
    }

    /// `annote REGISTER LOW HIGH COLOUR TEXT`
    fn annotation(&self, mnemonic: Token, operands: &[Token]) -> Result<Annotation, Diagnostic> {
        let bad = |index: usize, what: &str| {
            Diagnostic::warning(operands[index].span, format!("`{}` is not {what}", operands[index].text))
        };
        let offset = |index: usize| number(operands[index].text).ok_or_else(|| bad(index, "a number"));
        let no_instruction = || Diagnostic::warning(mnemonic.span, "`annote` must follow an instruction");
        let color = Annotation::COLORS.into_iter().find(|&color| color == operands[3].text);
        let colors = || format!("the colours are {}", Annotation::COLORS.join(", "));
        Ok(Annotation {
            after: self.instructions.last().ok_or_else(no_instruction)?.0,
            register: Register::from_name(operands[0].text).ok_or_else(|| bad(0, "a register"))?,
            low: offset(1)?,
            high: offset(2)?,
            color: color.ok_or_else(|| bad(3, "a colour").help(colors()))?,
            text: operands[4].text.to_owned(),
        })
    }

    fn resolve_labels(&mut self) {
        for LabelUse { label, operand_address, kind } in std::mem::take(&mut self.uses) {
            match self.definitions.get(label.text) {
                Some(&(address, _)) => {
                    let origin = if kind == OperandKind::Branch { operand_address as Word + 1 } else { 0 };
                    self.code[operand_address] = address - origin;
                }
                None if self.diagnostics.len() > MOST_DIAGNOSTICS => break,
                None => self.diagnostics.push(self.unknown_name(label, kind)),
            }
        }
    }

    fn unknown_name(&self, name: Token, kind: OperandKind) -> Diagnostic {
        /// Searching is linear in the labels, so it is done only while the total stays small.
        const MOST_COMPARISONS: usize = 1_000_000;
        if kind == OperandKind::Register {
            return Diagnostic::error(name.span, format!("unknown register `{}`", name.text))
                .help("the registers are PC, SP, MP, HP, RR and R0 to R7, in capitals");
        }
        let error = Diagnostic::error(name.span, format!("unknown label `{}`", name.text));
        let is_affordable = self.diagnostics.len() * self.definitions.len() < MOST_COMPARISONS;
        if is_affordable { error.suggest(name.text, self.definitions.keys()) } else { error }
    }
}

fn unknown_instruction(mnemonic: Token, operands: &[Token]) -> Diagnostic {
    let error = Diagnostic::error(mnemonic.span, format!("unknown instruction `{}`", mnemonic.text));
    if operands.first().is_some_and(|next| Opcode::from_mnemonic(next.text).is_some()) {
        return error.help(format!("if this is a label, write `{}:`", mnemonic.text));
    }
    error.suggest(mnemonic.text, Opcode::ALL.iter().map(|opcode| opcode.mnemonic()).chain([ANNOTE]))
}

/// A decimal or `0x` number, which wraps to 32 bits.
fn number(text: &str) -> Option<Word> {
    let (sign, magnitude) = text.strip_prefix('-').map_or((1, text), |rest| (-1, rest));
    let (radix, digits) = magnitude.strip_prefix("0x").map_or((10, magnitude), |rest| (16, rest));
    let append = |value: u32, digit: char| Some(value.wrapping_mul(radix).wrapping_add(digit.to_digit(radix)?));
    let value = digits.chars().try_fold(0, append).filter(|_| !digits.is_empty())?;
    Some((value as Word).wrapping_mul(sign))
}

/// A hexadecimal number is a pattern of bits, so it may use all 32.
fn fits_a_word(number: &str) -> bool {
    match number.trim_start_matches('-').strip_prefix("0x") {
        _ if number.len() < "2147483648".len() => true,
        Some(digits) => u32::from_str_radix(digits, 16).is_ok(),
        None => number.parse::<Word>().is_ok(),
    }
}
