//! How many results of `Math` and `StrictMath` differ from those of `java`.

use std::io::Result;
use std::path::Path;
use std::process::Command;

use crate::{Options, has_jdk, input, mjc, print_heading, time_once};

/// As `LastBit.java` prints them on each line: of `Math`, and then of `StrictMath`.
const FUNCTIONS: [&str; 7] = ["sin", "cos", "tan", "exp", "log", "log10", "pow"];

pub fn measure(_: &Options, _: &Path) -> Result<()> {
    if !has_jdk() {
        println!("The last bit is compared with a JDK, and there is none.");
        return Ok(());
    }
    let ours = time_once(mjc().args(["run", "-O2"]).arg(input("LastBit.java")))?.output;
    let theirs = time_once(Command::new("java").arg(input("LastBit.java")))?.output;
    let [ours, theirs] = [&ours, &theirs].map(|output| String::from_utf8_lossy(output));
    let mut counts = [0; 2 * FUNCTIONS.len()];
    for (index, (one, other)) in ours.split_whitespace().zip(theirs.split_whitespace()).enumerate() {
        counts[index % counts.len()] += u32::from(one != other);
    }
    print_heading(&[&["class"][..], &FUNCTIONS].concat());
    for (class, counts) in ["Math", "StrictMath"].into_iter().zip(counts.chunks(FUNCTIONS.len())) {
        println!("| `{class}` | {} |", counts.iter().map(u32::to_string).collect::<Vec<_>>().join(" | "));
    }
    Ok(())
}
