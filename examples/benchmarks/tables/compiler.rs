//! How soon a small program starts, how fast a large one compiles, and how much memory each takes.

use std::io::Result;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Duration;
use std::{fs, thread};

use crate::{Options, cell, has_jdk, input, mjc, print_heading};

const CLASSES: usize = 10_000;

pub fn measure(options: &Options, scratch: &Path) -> Result<()> {
    print_heading(&["task", "`mjc`, s", "`mjc`, MB", "the JDK, s"]);
    let row = |task: &str, ours: &mut Command, peer: &mut Command| -> Result<()> {
        let (seconds, megabytes) = (options.time(ours)?.seconds, peak_megabytes(ours)?);
        let peer = has_jdk().then(|| options.time(peer)).transpose()?.map(|peer| peer.seconds);
        println!("| {task} | {seconds:.3} | {} | {} |", cell(megabytes, 0), cell(peer, 2));
        Ok(())
    };
    for (task, name) in [
        ("run a program that prints one line", "Hello.java"),
        ("run one that uses `printf` and `Math.sqrt`", "Table.java"),
        ("run one that allocates 4 GB in arrays of 1 KB, and keeps 1 MB alive", "Churn.java"),
    ] {
        row(task, mjc().arg("run").arg(input(name)), Command::new("java").arg(input(name)))?;
    }
    let large = scratch.join("Large.java");
    fs::write(&large, large_program())?;
    let task = "compile 10,000 classes of ten lines each";
    row(task, mjc().arg("compile").arg(&large), Command::new("javac").arg("-d").arg(scratch).arg(&large))
}

/// Each class calls the next, so none is left out.
fn large_program() -> String {
    let class = |number: usize| {
        let next = (number + 1) % CLASSES;
        format!(
            "class Part{number} {{
                int[] counts = new int[16];
                int visit(int depth) {{
                    int sum = {number};
                    for (int i = 0; i < depth; i++) {{
                        if (i % 2 == 0 || sum > 99) counts[i & 15] += sum; else sum -= counts[i & 15] * 3;
                    }}
                    return depth > 100 ? new Part{next}().visit(depth - 1) : sum;
                }}
            }}\n"
        )
    };
    let main =
        "class Large { public static void main(String[] a) { System.out.println(new Part0().visit(a.length)); } }\n";
    (0..CLASSES).map(class).chain([main.to_owned()]).collect()
}

/// The most resident memory that was seen while the command ran. Only Linux tells.
fn peak_megabytes(command: &mut Command) -> Result<Option<f64>> {
    let (mut child, mut peak) = (command.stdout(Stdio::null()).spawn()?, None);
    while child.try_wait()?.is_none() {
        let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap_or_default();
        let kilobytes = status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.strip_suffix("kB"));
        peak = kilobytes.and_then(|figure| figure.trim().parse::<f64>().ok()).or(peak);
        thread::sleep(Duration::from_micros(100));
    }
    Ok(peak.map(|kilobytes| kilobytes / 1024.0))
}
