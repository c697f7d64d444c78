//! A compiler moves the rare part of a line, such as the report of a bad index, to the end of the function. Such a stub
//! bears the line's number, but the line does not start there, and the line's variables are out of scope.

use ssm_assembly::instruction::Register::PC;
use ssm_assembly::instruction::{Instruction, Opcode, Word};
use ssm_assembly::program::Program;

/// If `address` is in a stub, the branch that leads there.
pub fn branch_to_stub(program: &Program, address: Word) -> Option<Word> {
    let map = &program.source_map;
    let (line, body) = (map.line_at(address)?, map.body_at(address)?);
    let earlier = &program.instructions[program.index_of(body.addresses.start)?..program.index_of(address)?];
    let earlier = earlier.iter().filter_map(|&(address, _)| Some((address, program.instruction_at(address)?)));
    // Stubs follow the function's own code, so its last way out lies between them and the branches.
    let (way_out, _) = earlier.clone().rfind(|(_, it)| never_goes_on(it))?;
    let branches = earlier.filter(|(_, it)| is_conditional(it)).filter_map(|(branch, it)| {
        let target =
            it.branch_target(branch).filter(|&target| branch < way_out && way_out < target && target <= address)?;
        (map.line_at(branch)?.chain == line.chain).then_some((target, branch))
    });
    branches.max().map(|(_, branch)| branch)
}

/// Where the stubs begin: at the targets of conditional branches from the same line, unless other code runs into them.
pub fn starts(program: &Program) -> impl Iterator<Item = Word> {
    let map = &program.source_map;
    program.instructions.iter().filter_map(move |&(branch, _)| {
        let instruction = program.instruction_at(branch).filter(is_conditional)?;
        let target = instruction.branch_target(branch).filter(|&target| target > branch)?;
        let before = program.instruction_at(program.instructions[program.index_of(target)?.checked_sub(1)?].0)?;
        // The stub before this one may end in a call that does not return.
        let is_apart = never_goes_on(&before) || before.opcode == Opcode::Bsr;
        (is_apart && map.line_at(branch)?.chain == map.line_at(target)?.chain).then_some(target)
    })
}

fn is_conditional(instruction: &Instruction) -> bool {
    matches!(instruction.opcode, Opcode::Brf | Opcode::Brt)
}

fn never_goes_on(instruction: &Instruction) -> bool {
    matches!(instruction.opcode, Opcode::Ret | Opcode::Bra | Opcode::Halt)
        || (instruction.opcode, instruction.operands[0]) == (Opcode::Str, PC as Word)
}
