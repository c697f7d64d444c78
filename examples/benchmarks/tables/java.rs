//! Java programs, from source to result, beside `java` on their compiled classes.

use std::io::{Error, Result};
use std::path::Path;
use std::process::Command;

use crate::{Options, cell, has_jdk, print_heading, stem, time_once};

pub fn measure(options: &Options, scratch: &Path) -> Result<()> {
    let (files, has_jdk) = (options.programs("java")?, has_jdk());
    if has_jdk && !files.is_empty() {
        time_once(Command::new("javac").arg("-d").arg(scratch).args(&files))?;
    }
    print_heading(&["program", "million instructions", "`native`, s", "`fast`, s", "`java`, s", "`java -Xint`, s"]);
    for file in files {
        let ((native, millions), (fast, _)) =
            (options.time_run(&file, "native", scratch)?, options.time_run(&file, "fast", scratch)?);
        let java = |mode: &str| -> Result<f64> {
            let peer = options
                .time(Command::new("java").args([mode, "-XX:+UseSerialGC", "-cp"]).arg(scratch).arg(stem(&file)))?;
            let differs = || Error::other(format!("{}: the outputs differ", stem(&file)));
            if peer.output == native.output { Ok(peer.seconds) } else { Err(differs()) }
        };
        let [compiled, interpreted] = ["-Xmixed", "-Xint"].map(|mode| has_jdk.then(|| java(mode)).transpose());
        let times = [Some(native.seconds), Some(fast.seconds), compiled?, interpreted?].map(|time| cell(time, 2));
        println!("| {} | {millions:.0} | {} |", stem(&file), times.join(" | "));
    }
    Ok(())
}
