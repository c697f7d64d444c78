//! A listing as rows to draw, and the table of what instructions mean.

use serde_json::{Value, json};
use ssm_assembly::assembler::assemble;
use ssm_assembly::instruction::{Opcode, Word};
use ssm_assembly::listing::{self, Row, comment_start, for_display};
use ssm_assembly::program::Program;
use ssm_assembly::trap::Trap;
use ssm_inspect::profile::Line;

use crate::compile::messages;
use crate::request::Request;

pub fn list(request: Request) -> Value {
    let assembly = assemble(request.text("name"), request.text("text").to_owned());
    let (program, map) = (&assembly.program, &assembly.program.source_map);
    let is_users = |row: &Row| map.body_at(row.address).is_some_and(|body| !map.functions[body.function].library);
    let is_whole = request.flag("isWhole");
    let (shown, folded): (Vec<_>, Vec<_>) = listing::rows(program).into_iter().partition(|it| is_whole || is_users(it));
    let shown = shown.into_iter().skip_while(|row| row.text(program).is_empty());
    json!({
        "rows": shown.map(|it| row(program, it)).collect::<Value>(),
        "foldedLines": folded.len(),
        "words": program.end(),
        "isRunnable": !assembly.has_errors(),
        "messages": messages(&program.sources, &assembly.diagnostics),
    })
}

fn row(program: &Program, row: Row) -> Value {
    let text = for_display(row.text(program));
    let (code, comment) = text.split_at(comment_start(&text));
    let instruction = program.instruction_at(row.address).filter(|_| row.is_instruction);
    let key = instruction.map(|instruction| match instruction.opcode {
        Opcode::Trap => format!("trap {}", instruction.operands[0]),
        opcode => opcode.mnemonic().to_owned(),
    });
    let jump = instruction.filter(|instruction| instruction.opcode != Opcode::Bsr);
    let is_blank = text.trim().is_empty();
    json!({
        "line": row.line,
        "address": instruction.map(|_| row.address),
        "code": code,
        "comment": comment,
        "instruction": key,
        "target": jump.and_then(|jump| jump.branch_target(row.address)),
        "source": users_place(program, row.address).filter(|_| !is_blank),
    })
}

/// The line of the user's that gave the code at `address`. A file of the library may have the same name as theirs.
pub fn users_place(program: &Program, address: Word) -> Option<Value> {
    let (function, number) = program.source_map.frames_at(address).find(|(function, _)| !function.library)?;
    (number > 0).then(|| place(Line { file: &function.file, number }))
}

pub fn place(line: Line) -> Value {
    json!({ "file": line.file, "line": line.number })
}

/// Each mnemonic, and `trap N` for each trap, with its meaning.
pub fn reference() -> Value {
    let instructions = Opcode::ALL.iter().map(|opcode| (opcode.mnemonic().to_owned(), opcode.meaning()));
    instructions.chain(Trap::ALL.iter().map(|&trap| (format!("trap {}", trap as u8), trap.meaning()))).collect()
}
