//! From a file's bytes to its text, and from the sources to what a stage of the compiler makes of them.

use mjc_codegen::{Level, Options, Runtime};
use mjc_driver::{Settings, Stage};
use serde_json::{Value, json};
use ssm_assembly::assembler::assemble;
use ssm_source::{Diagnostic, MAX_SHOWN, Sources, binary_kind};

use crate::Answer;
use crate::request::Request;

/// Each character of `bytes` stands for one byte.
pub fn decode(request: Request) -> Answer {
    let bytes: Vec<u8> = request.text("bytes").chars().map(|character| character as u8).collect();
    match binary_kind(&bytes) {
        Some(kind) => Err(format!("cannot read {}: it is {kind}", request.text("name"))),
        None => Ok(ssm_source::decode(bytes).into()),
    }
}

/// A file's name for a source that came without one, by the language that it is in.
pub fn name_source(text: &str) -> &'static str {
    let parses = |name: &&str| {
        let mut sources = Sources::new();
        sources.add(*name, text.to_owned());
        mjc_driver::compile(sources, &Settings { last_stage: Stage::Ast, ..Settings::default() }).product.is_some()
    };
    let assembly = assemble("main.ssm", text.to_owned());
    let errors = assembly.diagnostics.iter().filter(|diagnostic| diagnostic.is_error()).count();
    // The loader's `halt` does not count.
    if assembly.program.instructions.len() - 1 > errors {
        return "main.ssm";
    }
    ["Main.java", "main.fun"].into_iter().find(parses).unwrap_or("Main.java")
}

pub fn compile(request: Request) -> Value {
    let mut sources = Sources::new();
    for file in request.list("files") {
        sources.add(file.text("name"), file.text("text").to_owned());
    }
    let compilation = mjc_driver::compile(sources, &settings(request));
    json!({ "product": compilation.product, "messages": messages(&compilation.sources, &compilation.diagnostics) })
}

fn settings(request: Request) -> Settings {
    let level = match request.text("level") {
        "0" => Level::O0,
        "2" => Level::O2,
        _ => Level::O1,
    };
    let last_stage = match request.text("stage") {
        "tokens" => Stage::Tokens,
        "ast" => Stage::Ast,
        "core" => Stage::Core,
        _ => Stage::Ssm,
    };
    let runtime = if request.text("runtime") == "minimal" { Runtime::Minimal } else { Runtime::Full };
    let code = Options { level, runtime, machine: request.machine(), ..Options::default() };
    Settings { last_stage, code, ..Settings::default() }
}

/// The diagnostics one by one for the editor, which counts in UTF-16, and together as the command line prints them.
pub fn messages(sources: &Sources, diagnostics: &[Diagnostic]) -> Value {
    let problem = |diagnostic: &Diagnostic| {
        let (span, text) = (diagnostic.span, sources.text(diagnostic.span.file));
        let offset = |byte: u32| text[..text.floor_char_boundary(byte as usize)].encode_utf16().count();
        json!({
            "file": sources.name(span.file),
            "line": sources.line(span),
            "from": offset(span.start),
            "to": offset(span.end),
            "severity": if diagnostic.is_error() { "error" } else { "warning" },
            "message": diagnostic.message,
            "label": diagnostic.label,
            "help": diagnostic.help,
        })
    };
    let (errors, warnings): (Vec<_>, Vec<_>) = diagnostics.iter().partition(|diagnostic| diagnostic.is_error());
    let problems: Value = errors.into_iter().chain(warnings).take(MAX_SHOWN).map(problem).collect();
    json!({ "problems": problems, "report": ssm_source::render(sources, diagnostics, false) })
}
