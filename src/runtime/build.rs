//! The build script: lists every `.java` file of this folder, sorted by class name, for `lib.rs` to embed.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    // Cargo starts the script in the package's folder.
    let root = Path::new(".");
    println!("cargo::rerun-if-changed=java\ncargo::rerun-if-changed=mjc");
    let mut classes = Vec::new();
    collect(root, "", &mut classes)?;
    classes.sort();
    let mut table = String::from("&[\n");
    for class in classes {
        let path = format!("/{}.java", class.replace('.', "/"));
        writeln!(table, "({class:?}, include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), {path:?}))),")
            .map_err(io::Error::other)?;
    }
    let output = env::var_os("OUT_DIR").ok_or_else(|| io::Error::other("OUT_DIR is not set"))?;
    fs::write(PathBuf::from(output).join("classes.rs"), table + "]\n")
}

fn collect(folder: &Path, package: &str, classes: &mut Vec<String>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        if entry.file_type()?.is_dir() {
            collect(&entry.path(), &format!("{package}{name}."), classes)?;
        } else if let Some(class) = name.strip_suffix(".java") {
            classes.push(format!("{package}{class}"));
        }
    }
    Ok(())
}
