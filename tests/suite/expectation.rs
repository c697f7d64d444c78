//! What a test program's comments say that it does.

use crate::common::Outcome;

#[derive(Default)]
pub struct Expectation {
    pub input: String,
    pub output: String,
    pub exit_code: i32,
    /// Each is somewhere on standard error.
    pub error_parts: Vec<String>,
}

impl Expectation {
    pub fn of(source: &str) -> Expectation {
        let after = |marker: &'static str| {
            let rests = source.lines().filter_map(move |line| Some(line.split_once(marker)?.1));
            rests.map(|rest| rest.strip_prefix(' ').unwrap_or(rest))
        };
        let lines = |marker| after(marker).flat_map(|line| [line, "\n"]).collect();
        Expectation {
            input: lines("// stdin:"),
            output: lines("// expect:"),
            exit_code: after("// expect exit:").next().map_or(0, |code| code.trim().parse().unwrap()),
            error_parts: after("// expect stderr:").map(str::to_owned).collect(),
        }
    }

    pub fn check(&self, outcome: &Outcome) -> Result<(), String> {
        let Outcome { output, errors, exit_code } = outcome;
        let (mut expected, mut found) = (self.output.lines(), output.lines());
        let pairs = std::iter::from_fn(|| Some((expected.next(), found.next())).filter(|pair| *pair != (None, None)));
        if let Some((index, (expected, found))) = pairs.enumerate().find(|(_, (expected, found))| expected != found) {
            return Err(format!("line {} of the output is {found:?}, not {expected:?}\n{errors}", index + 1));
        }
        if *exit_code != self.exit_code {
            return Err(format!("the exit code is {exit_code}, not {}\n{errors}", self.exit_code));
        }
        match self.error_parts.iter().find(|part| !errors.contains(*part)) {
            Some(missing) => Err(format!("standard error lacks {missing:?}\n{errors}")),
            None => Ok(()),
        }
    }
}

/// The lines, counted from 1, that are marked `// expect error`.
pub fn error_lines(source: &str) -> Vec<u64> {
    (1..).zip(source.lines()).filter(|(_, line)| line.contains("// expect error")).map(|(number, _)| number).collect()
}
