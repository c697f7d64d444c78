//! Hand-written listings on each engine and on the other simulators, in millions of instructions a second.

use std::io::Result;
use std::path::Path;
use std::process::Command;

use crate::{Options, cell, print_heading, stem};

/// The jar would take many minutes on a whole program, so its speed is taken from this many steps.
const JAR_STEPS: u64 = 1_000_000;

pub fn measure(options: &Options, scratch: &Path) -> Result<()> {
    print_heading(&["listing", "million instructions", "`native`", "`fast`", "ssmrs", "the jar"]);
    for file in options.programs("ssm")? {
        let ((native, millions), (fast, _)) =
            (options.time_run(&file, "native", scratch)?, options.time_run(&file, "fast", scratch)?);
        let ssmrs = options.ssmrs.as_ref().map(|ssmrs| options.time(Command::new(ssmrs).arg(&file))).transpose()?;
        let jar = options.jar.as_ref().map(|jar| jar_speed(options, jar, &file)).transpose()?;
        let speeds = [Some(native), Some(fast), ssmrs].map(|run| cell(run.map(|run| millions / run.seconds), 0));
        println!("| {} | {millions:.0} | {} | {} |", stem(&file), speeds.join(" | "), cell(jar, 1));
    }
    Ok(())
}

/// Without the time that the JVM takes to start.
fn jar_speed(options: &Options, jar: &Path, file: &Path) -> Result<f64> {
    let seconds = |steps: u64| {
        let mut command = Command::new("java");
        command.arg("-jar").arg(jar).args(["--cli", "--clisteps", &steps.to_string(), "--file"]).arg(file);
        options.time(&mut command).map(|timing| timing.seconds)
    };
    Ok(JAR_STEPS as f64 / 1e6 / (seconds(JAR_STEPS)? - seconds(1)?))
}
