//! Java programs and the world outside: the allowed folders, the host's names, the debugger, and raw streams.

use std::fs;
use std::process::Command;
use std::sync::Arc;

use ssm_assembly::assembler::assemble;
use ssm_inspect::debugger::history::{Tape, Timeline};
use ssm_machine::{Machine, Settings};
use ssm_tools::Engine;
use ssm_tools::host::Disk;

use crate::common::{Folder, mjc};

fn program(body: &str) -> String {
    format!(
        "import java.io.*; import java.nio.file.*; import java.util.*;
        class Main {{
            interface Attempt {{ Object run() throws IOException; }}
            static void show(Attempt... attempts) {{
                for (Attempt attempt : attempts) {{
                    try {{ System.out.println(attempt.run()); }} catch (Exception e) {{ System.out.println(e); }}
                }}
            }}
            public static void main(String[] args) throws IOException {{ {body} }}
        }}"
    )
}

fn machine(body: &str) -> Machine {
    let compiled = Folder::with(&[("Main.java", &program(body))]).mjc("compile Main.java -O0 -o -");
    assert_eq!(compiled.exit_code, 0, "{}", compiled.errors);
    Machine::new(Arc::new(assemble("Main.ssm", compiled.output).program), Settings::default()).unwrap()
}

#[test]
fn outside_the_allowed_folders_a_method_throws_or_says_no_and_names_the_flag() {
    let body = r#"File file = new File("../other/secret"), fresh = new File("../other/new"), mine = new File("mine");
        Path path = file.toPath(), folder = path.getParent();
        show(() -> new FileReader(file), () -> new FileWriter(file), () -> new RandomAccessFile(file, "rw"),
            () -> new Scanner(path), fresh::createNewFile, file::getCanonicalPath, () -> Files.size(path),
            () -> File.createTempFile("abc", null, folder.toFile()), () -> Files.writeString(path, ""),
            () -> Files.createDirectories(folder.resolve("a/b")), () -> Files.deleteIfExists(path),
            () -> Files.list(folder), () -> Files.walk(folder), () -> Files.copy(path, Path.of("copy")),
            () -> Files.move(path, Path.of("moved")), () -> Files.move(mine.toPath(), fresh.toPath()),
            () -> Files.copy(mine.toPath(), path, StandardCopyOption.REPLACE_EXISTING));
        file.deleteOnExit();
        System.out.println(file.exists() | file.canRead() | file.delete() | file.setReadOnly() | file.setLastModified(0)
            | fresh.mkdirs() | mine.renameTo(fresh) | file.renameTo(mine) | file.length() > 0
            | folder.toFile().list() != null | Files.exists(path) | Files.notExists(path));"#;
    let allowed = program(r#"System.out.print(Files.readString(Path.of("../other/secret")));"#);
    let (refused, secret) = (program(body), ("other/secret", "kept"));
    let root = Folder::with(&[("work/Main.java", &refused), ("work/mine", ""), ("Main.java", &allowed), secret]);
    let run = |arguments: &str| mjc(&root.path().join("work"), arguments.split(' '), b"");

    let outcome = run("run Main.java -O0");
    let lines: Vec<&str> = outcome.output.lines().collect();
    assert_eq!((lines.len(), lines.last()), (18, Some(&"false")), "{outcome:?}");
    assert!(lines[..17].iter().all(|line| line.contains("Exception: ") && line.contains("--allow-dir")), "{lines:#?}");
    assert_eq!((outcome.errors.lines().count(), outcome.errors.contains("--allow-dir")), (1, true));
    assert_eq!(fs::read_dir(root.path().join("other")).unwrap().count(), 1);
    assert_eq!(run("run ../Main.java -O0 --allow-dir ../other").output, "kept");
}

/// The library learns the host's way of writing names from its working folder, so any host can play Windows.
#[test]
fn on_windows_a_name_has_drives_and_backslashes() {
    let cases = [
        (r#"new File("a/b\\\\c/") + " " + File.pathSeparator"#, r"a\b\c ;"),
        (r#"new File("data", "x").getAbsolutePath()"#, r"C:\work\data\x"),
        (r#"new File("/top").isAbsolute() + " " + new File("/top").getAbsolutePath()"#, r"false C:\top"),
        (r#"new File("c:x").getAbsolutePath() + " " + new File("D:/x").getParent()"#, r"C:\work\x D:\"),
        (r#"new File("A").equals(new File("a")) + " " + Path.of("C:/A/b").startsWith("c:/a")"#, "true true"),
        (
            r#"Path.of("//server/share/a/../..").normalize() + " " + Path.of("//s/t/u").getNameCount()"#,
            r"\\server\share\ 1",
        ),
        (r#"Path.of("C:/a/b").relativize(Path.of("C:/a/c")) + " " + Path.of("D:/a").resolve("/b")"#, r"..\c D:\b"),
        (
            r#"Path.of("C:/a").relativize(Path.of("D:/a"))"#,
            "java.lang.IllegalArgumentException: 'other' has different root",
        ),
        (r#"Path.of("a?")"#, "java.nio.file.InvalidPathException: Illegal char <?> at index 1: a?"),
    ];
    let mut machine = machine(&cases.map(|(expression, _)| format!("show(() -> {expression});")).concat());
    let mut tape = Tape::new(None, Some(Box::new(Disk::at(r"C:\work".into(), &[]))), 0);
    Engine::Fast.run(&mut machine, &mut tape);
    let printed: String = tape.position.transcript.iter().map(|&(_, byte)| char::from(byte)).collect();
    assert_eq!(printed.lines().collect::<Vec<_>>(), cases.map(|(_, expected)| expected));
}

#[test]
fn the_debugger_replays_what_a_program_did_to_files() {
    let folder = Folder::with(&[("old", "x")]);
    let body = r#"new FileOutputStream("log", true).write(new FileInputStream("old").read());
        System.out.print(new File("old").renameTo(new File("new")));"#;
    let disk = Disk::at(folder.path().into(), &[]);
    let mut timeline = Timeline::new(machine(body), Tape::new(None, Some(Box::new(disk)), 0));
    for _ in 0..2 {
        timeline.seek(0);
        while timeline.step().is_ok() {}
        let printed: Vec<u8> = timeline.tape.position.transcript.iter().map(|&(_, byte)| byte).collect();
        assert_eq!((&printed[..], &*folder.read("log"), &*folder.read("new")), (&b"true"[..], "x", "x"));
    }
}

#[test]
fn bytes_go_out_as_they_are_and_input_is_ready_before_the_first_read() {
    let body = "System.out.write(System.in.available()); System.out.write(new byte[] {-23, 0, -1, -61});";
    let folder = Folder::with(&[("Main.java", &program(body)), ("input", "abc\n")]);
    let mut command = Command::new(env!("CARGO_BIN_EXE_mjc"));
    command.args(["run", "Main.java", "-O0"]).current_dir(folder.path());
    let ended = command.stdin(fs::File::open(folder.path().join("input")).unwrap()).output().unwrap();
    assert_eq!(ended.stdout, [4, 233, 0, 255, 195]);
}
