//! What the tests share: running the binary, finding test files, and checking many things at once.

use std::ffi::OsStr;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::Mutex;
use std::{fs, thread};

pub use ssm_tools::testing::Outcome;

pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// Runs `mjc` in `folder`.
pub fn mjc<S: AsRef<OsStr>>(folder: &Path, arguments: impl IntoIterator<Item = S>, input: &[u8]) -> Outcome {
    let mut command = Command::new(env!("CARGO_BIN_EXE_mjc"));
    command.args(arguments).current_dir(folder).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    // A command that does not read its input may have ended already.
    let _ = child.stdin.take().unwrap().write_all(input);
    let ended = child.wait_with_output().unwrap();
    Outcome {
        output: String::from_utf8(ended.stdout).unwrap(),
        errors: String::from_utf8(ended.stderr).unwrap(),
        exit_code: ended.status.code().unwrap_or(-1),
    }
}

/// A folder of files that lasts as long as this value.
pub struct Folder(tempfile::TempDir);

impl Folder {
    pub fn with(files: &[(&str, &str)]) -> Folder {
        let folder = Folder(tempfile::tempdir().unwrap());
        files.iter().for_each(|(name, text)| folder.write(name, text.as_bytes()));
        folder
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    pub fn write(&self, name: &str, bytes: &[u8]) {
        let path = self.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path().join(name)).unwrap()
    }

    /// Runs `mjc` here, with the words of `arguments`.
    pub fn mjc(&self, arguments: &str) -> Outcome {
        mjc(self.path(), arguments.split_whitespace(), b"")
    }
}

/// The files with one of `extensions` at any depth below a folder of the project. Setting `MJC_TEST_ONLY` keeps just
/// those whose path contains its value.
pub fn files_below(folder: &str, extensions: &[&str]) -> Vec<PathBuf> {
    let mut files = ssm_tools::testing::files_below(&root().join(folder)).unwrap();
    files.retain(|path| extensions.iter().any(|extension| ssm_tools::testing::has_extension(path, extension)));
    assert!(!files.is_empty(), "no tests in {folder}");
    let wanted = std::env::var("MJC_TEST_ONLY").unwrap_or_default();
    files.retain(|path| path.to_string_lossy().contains(&wanted));
    files
}

/// Saves a made-up program that has failed, and gives its path.
pub fn keep(name: &str, source: &str) -> String {
    let path = format!("{}/{name}", env!("CARGO_TARGET_TMPDIR"));
    fs::write(&path, source).unwrap();
    path
}

/// Checks the cases in parallel, and fails with the complaints about all that are wrong.
pub fn check_all<T: Sync>(cases: &[T], check: impl Fn(&T) -> Result<(), String> + Sync) {
    let (remaining, complaints) = (Mutex::new(cases.iter()), Mutex::new(Vec::new()));
    let next = || remaining.lock().unwrap().next();
    thread::scope(|scope| {
        for _ in 0..thread::available_parallelism().map_or(1, usize::from) {
            scope.spawn(|| {
                for complaint in std::iter::from_fn(next).filter_map(|case| check(case).err()) {
                    complaints.lock().unwrap().push(complaint);
                }
            });
        }
    });
    let mut complaints = complaints.into_inner().unwrap();
    complaints.sort();
    assert!(complaints.is_empty(), "{} of {} failed:\n\n{}", complaints.len(), cases.len(), complaints.join("\n\n"));
}

/// SplitMix64 from a seed: the same numbers on every system and with every version of every crate.
pub struct Random(pub u64);

impl Random {
    pub fn bits(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ mixed >> 31
    }

    pub fn below(&mut self, bound: usize) -> usize {
        (self.bits() % bound as u64) as usize
    }

    pub fn pick<'a, T>(&mut self, choices: &'a [T]) -> &'a T {
        &choices[self.below(choices.len())]
    }
}

/// Whether a test program says that it is written in Java 25.
pub fn needs_java_25(source: &str) -> bool {
    source.lines().any(|line| line.starts_with("// java 25"))
}

/// Fails unless `whole` holds the lines of `excerpt` in their order. A line `...` stands for lines that are left out.
pub fn assert_excerpt(excerpt: &str, whole: &str) {
    excerpt.split("...\n").fold(whole, |rest, part| {
        rest.split_once(part).unwrap_or_else(|| panic!("the manual has\n{part}\nbut the truth is\n{whole}")).1
    });
}
