//! The figures that need a build of their own.

use std::fs;
use std::io::{Error, Result};
use std::path::Path;
use std::process::Command;

use crate::{Options, print_heading, root, time_once};

pub fn measure(_: &Options, scratch: &Path) -> Result<()> {
    print_heading(&["command", "CPU s"]);
    for (number, arguments) in ["build --release", "test --workspace"].into_iter().enumerate() {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(arguments.split(' ')).current_dir(root()).env("CARGO_TARGET_DIR", scratch.join(number.to_string()));
        let before = seconds_of_children()?;
        time_once(&mut cargo)?;
        println!("| `cargo {arguments}` | {:.0} |", seconds_of_children()? - before);
    }
    Ok(())
}

/// The CPU time of the children that have ended. Only Linux tells: in fields 16 and 17, in hundredths of a second.
fn seconds_of_children() -> Result<f64> {
    let status = fs::read_to_string("/proc/self/stat")?;
    let after_name = status.rsplit(')').next().unwrap_or_default().split_whitespace();
    after_name.skip(13).take(2).map(|ticks| ticks.parse().map(|ticks: f64| ticks / 100.0).map_err(Error::other)).sum()
}

pub fn measure_page(_: &Options, _: &Path) -> Result<()> {
    time_once(&mut Command::new(root().join("src/playground/build")))?;
    let figures = time_once(Command::new("node").arg("src/playground/tests/benchmark.js").current_dir(root()))?;
    print!("{}", String::from_utf8_lossy(&figures.output));
    Ok(())
}
