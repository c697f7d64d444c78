//! Grades a class in which a quarter of the programs never end.

use std::fs;
use std::io::{Error, Result};
use std::path::Path;
use std::time::Instant;

use crate::{Options, input, mjc, print_heading};

const STUDENTS: usize = 200;
const CASES: usize = 20;

/// Of every 20 students, so many put this in the program. The others are right.
const MISTAKES: [&str; 9] = [
    "sum++;",
    "all.get(all.size());",
    "int int;",
    "String text = sum;",
    "for (int i = 0; i < all.size(); ) sum += all.get(i);",
    "while (all.size() == 3) sum++;",
    "while (sum >= 0) System.out.println(\"Enter a number: \" + sum);",
    "down(0);",
    "while (sum >= 0) all.add(all.size());",
];

pub fn measure(_: &Options, scratch: &Path) -> Result<()> {
    let (cases, class, scores) = (scratch.join("cases"), scratch.join("class"), scratch.join("scores.json"));
    [&cases, &class].into_iter().try_for_each(fs::create_dir)?;
    for case in 0..CASES {
        let mut numbers: Vec<usize> = (0..3 + 10 * case).map(|index| (index * index * 37 + case) % 1000).collect();
        fs::write(
            cases.join(format!("{case}.in")),
            numbers.iter().map(|number| format!("{number} ")).collect::<String>(),
        )?;
        numbers.sort_unstable();
        fs::write(cases.join(format!("{case}.out")), format!("{numbers:?}\nsum {}\n", numbers.iter().sum::<usize>()))?;
    }
    let program = fs::read_to_string(input("Submission.java"))?;
    for student in 0..STUDENTS {
        let mistake = MISTAKES.get(student % 20).unwrap_or(&"");
        fs::write(class.join(format!("student{student}.java")), program.replace("// A mistake goes here.", mistake))?;
    }

    let start = Instant::now();
    mjc().arg("test").arg(cases).arg("--submissions").arg(class).arg("--json").arg(&scores).output()?;
    let seconds = start.elapsed().as_secs_f64();
    let scores: serde_json::Value = serde_json::from_slice(&fs::read(scores)?)?;
    let perfect = scores["submissions"].as_array().into_iter().flatten().filter(|student| student["score"] == CASES);
    if perfect.count() != STUDENTS / 20 * (20 - MISTAKES.len()) {
        return Err(Error::other("the scores are wrong"));
    }
    print_heading(&["task", "s"]);
    println!("| grade {STUDENTS} programs on {CASES} cases | {seconds:.0} |");
    Ok(())
}
