//! What a run and a debugging session both start from: a machine, and files in memory.

use std::sync::Arc;

use ssm_assembly::assembler::assemble;
use ssm_inspect::arguments::split_arguments;
use ssm_machine::host::MemoryFiles;
use ssm_machine::{Machine, Settings};

use crate::clock;
use crate::request::Request;

const MOST_FILE_BYTES: u64 = 64 << 20;

pub fn machine(request: Request) -> Result<Machine, String> {
    let assembly = assemble(request.text("name"), request.text("text").to_owned());
    if assembly.has_errors() {
        return Err(ssm_source::render(&assembly.program.sources, &assembly.diagnostics, false));
    }
    let arguments =
        split_arguments(request.text("arguments")).ok_or("the arguments have a quote that is not closed")?;
    Machine::new(Arc::new(assembly.program), Settings { kind: request.machine(), arguments, ..Settings::default() })
}

pub fn files(request: Request) -> Result<MemoryFiles, String> {
    let mut files = MemoryFiles::new(MOST_FILE_BYTES, clock::milliseconds);
    for file in request.list("files") {
        let name = file.text("name");
        files.add(name, file.text("text").as_bytes()).map_err(|error| format!("cannot create {name}: {error}"))?;
    }
    Ok(files)
}

/// All of the input, unless it is to be typed.
pub fn input<'a>(request: Request<'a>) -> Option<&'a str> {
    request.0["input"].as_str()
}
