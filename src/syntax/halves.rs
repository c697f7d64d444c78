//! Parses a large program on two cores: the first half of its text on one, the second on the other.
//!
//! The file in which the middle falls is cut after a top-level class. If its two parts are not both plain lists of
//! classes without a mistake, that file is parsed again whole. So the cut never shows in a tree or a message.

use mjc_base::parallel::{can_use_thread, join};
use mjc_base::stack::with_stack_for;
use ssm_source::{Diagnostic, FileId, Sources, Span};

use crate::ast::CompilationUnit;
use crate::{lexer, limit_passed_early, parse, parser};

/// With fewer bytes than this, a second thread gains nothing.
const SMALLEST_SHARED_PROGRAM: usize = 64 * 1024;

type Parsed = (CompilationUnit, Vec<Diagnostic>);

/// Gives what [`parse`] gives for each file.
pub fn parse_all(sources: &Sources) -> Vec<Parsed> {
    let files: Vec<FileId> = sources.files().collect();
    let whole = |files: &[FileId]| files.iter().map(|&file| parse(sources, file)).collect::<Vec<_>>();
    let lengths: Vec<usize> = files.iter().map(|&file| sources.text(file).len()).collect();
    let bytes = lengths.iter().sum::<usize>();
    let (index, middle) = locate(bytes / 2, &lengths);
    let is_worth_a_thread = bytes >= SMALLEST_SHARED_PROGRAM && can_use_thread();
    if !is_worth_a_thread {
        return whole(&files);
    }
    let (file, text) = (files[index], sources.text(files[index]));
    if let Some(refusal) = limit_passed_early(file, text) {
        let refused = vec![(CompilationUnit::empty(file), vec![refusal])];
        return [whole(&files[..index]), refused, whole(&files[index + 1..])].concat();
    }
    let cut = lexer::end_of_top_level_group(text, middle).filter(|&cut| !text[cut..].trim().is_empty());
    let ((mut parsed, front), (back, later)) = join(
        || (whole(&files[..index]), parse_part(text, Span::new(file, 0..cut.unwrap_or(text.len())))),
        || {
            with_stack_for(bytes / 2, || {
                (cut.map(|cut| parse_part(text, Span::new(file, cut..text.len()))), whole(&files[index + 1..]))
            })
        },
    );
    let unit = match cut.zip(back) {
        Some((cut, back)) => front.zip(back).and_then(|(front, back)| put_together(front, cut, back)),
        None => front,
    };
    parsed.push(unit.map_or_else(|| parse(sources, file), |unit| (unit, Vec::new())));
    parsed.extend(later);
    parsed
}

/// The number of the file that holds the byte `offset` of the whole program, and the offset in that file.
fn locate(mut offset: usize, lengths: &[usize]) -> (usize, usize) {
    let mut index = 0;
    while let Some(length) = lengths.get(index).filter(|&&length| length <= offset) {
        (index, offset) = (index + 1, offset - length);
    }
    (index, offset)
}

/// `None` if it has a mistake, or a member outside any class.
fn parse_part(text: &str, part: Span) -> Option<CompilationUnit> {
    let (unit, diagnostics) = parser::compilation_unit(text, lexer::lex(text, part));
    unit.filter(|unit| diagnostics.is_empty() && unit.classes.iter().all(|class| !class.is_implicit))
}

fn put_together(mut front: CompilationUnit, cut: usize, back: CompilationUnit) -> Option<CompilationUnit> {
    let has_header = !back.package.is_empty() || !back.imports.is_empty() || !back.module_imports.is_empty();
    if has_header || front.classes.last()?.span.range().end != cut {
        return None;
    }
    front.classes.extend(back.classes);
    front.lab_syntax.extend(back.lab_syntax);
    front.newer_syntax.extend(back.newer_syntax);
    Some(front)
}
