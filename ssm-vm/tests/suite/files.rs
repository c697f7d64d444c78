//! The two file systems: they agree with each other, the disk keeps to its folders, and the memory to its size.

use std::fs;
use std::io::SeekFrom;

use ssm_machine::host::{Change, FileError, FileResult, FileSystem, Folder, MemoryFiles, Mode};
use ssm_tools::host::Disk;

use crate::common;

const CREATE: Mode = Mode(Mode::READ | Mode::WRITE | Mode::CREATE);

type Operation = fn(&mut dyn FileSystem, &str) -> FileResult<()>;

/// Everything that takes a name, and whether it follows a link at the end of that name.
const OPERATIONS: &[(&str, bool, Operation)] = &[
    ("read", true, |files, name| files.open(name, Mode(Mode::READ)).map(drop)),
    ("empty", true, |files, name| files.open(name, Mode(Mode::WRITE | Mode::TRUNCATE)).map(drop)),
    ("create", true, |files, name| files.open(name, CREATE).map(drop)),
    ("describe", true, |files, name| files.describe(name, true).map(drop)),
    ("list", true, |files, name| files.list(name).map(drop)),
    ("real name", true, |files, name| files.real_name(name).map(drop)),
    ("touch", true, |files, name| files.change(name, Change::Modified(0))),
    ("protect", true, |files, name| files.change(name, Change::ReadOnly(true))),
    ("create new", false, |files, name| files.open(name, Mode(Mode::WRITE | Mode::CREATE_NEW)).map(drop)),
    ("describe link", false, |files, name| files.describe(name, false).map(drop)),
    ("create folder", false, |files, name| files.create_folder(name)),
    ("delete", false, |files, name| files.delete(name)),
    ("delete at end", false, |files, name| files.delete_at_end(name)),
    ("move from", false, |files, name| files.rename(name, "taken")),
    ("move to", false, |files, name| files.rename("mine", name)),
];

/// `work`, with a file `mine`, and beside it `work-other`, with a file `secret`.
fn neighbours() -> (tempfile::TempDir, Disk) {
    let root = tempfile::tempdir().unwrap();
    for (folder, file) in [("work", "mine"), ("work-other", "secret")] {
        fs::create_dir(root.path().join(folder)).unwrap();
        fs::write(root.path().join(folder).join(file), file).unwrap();
    }
    let disk = Disk::at(root.path().join("work"), &[]);
    (root, disk)
}

fn assert_untouched(root: &tempfile::TempDir) {
    let other = root.path().join("work-other");
    assert_eq!((fs::read_dir(root).unwrap().count(), fs::read_dir(&other).unwrap().count()), (2, 1));
    assert_eq!(fs::read_to_string(other.join("secret")).unwrap(), "secret");
}

#[test]
fn no_operation_leaves_the_allowed_folders_by_a_name() {
    let (root, mut disk) = neighbours();
    let absolute = root.path().join("work-other").join("secret");
    let names = ["..", "../new", "../work-other/secret", "../work-other/no/such", "./../work/../work-other"];
    for name in names.into_iter().chain(absolute.to_str()) {
        for (operation, _, run) in OPERATIONS {
            assert_eq!(run(&mut disk, name), Err(FileError::Outside), "{operation} {name}");
        }
    }
    assert_eq!(disk.rename("../work", "inner"), Err(FileError::Outside));
    assert_eq!(disk.delete("."), Err(FileError::Outside));
    disk.finish();
    assert_untouched(&root);
    assert_eq!(disk.describe("../work/mine", true).map(|entry| entry.size), Ok(4));
}

#[cfg(unix)]
#[test]
fn no_operation_leaves_the_allowed_folders_by_a_link() {
    let (root, mut disk) = neighbours();
    let other = "../work-other";
    let links = [("folder", other), ("file", "folder/secret"), ("dangling", "../work-other/new"), ("circle", "circle")];
    for (link, target) in links {
        std::os::unix::fs::symlink(target, root.path().join("work").join(link)).unwrap();
    }
    for (operation, follows, run) in OPERATIONS {
        let through = ["folder/secret", "folder/new", "folder/..", "dangling/new"];
        for name in through.iter().chain(["folder", "file", "dangling"].iter().filter(|_| *follows)) {
            assert_eq!(run(&mut disk, name), Err(FileError::Outside), "{operation} {name}");
        }
    }
    assert_eq!(disk.open("circle", CREATE), Err(FileError::LinkLoop));
    // The link takes the place of a folder after a file in that has been marked.
    disk.create_folder("later").and(disk.delete_at_end("later/secret")).and(disk.delete("later")).unwrap();
    disk.rename("folder", "later").and(disk.delete("file")).unwrap();
    disk.finish();
    assert_untouched(&root);
}

#[cfg(unix)]
#[test]
fn a_link_moved_into_the_place_of_an_allowed_folder_allows_nothing() {
    let (root, _) = neighbours();
    let work = root.path().join("work");
    fs::create_dir(work.join("data")).and(std::os::unix::fs::symlink("../work-other", work.join("link"))).unwrap();
    let mut disk = Disk::at(work, &["data".into()]);
    disk.delete("data").and(disk.rename("link", "data")).unwrap();
    assert_eq!(disk.list("data"), Err(FileError::Outside));
}

#[test]
fn the_temporary_folder_is_allowed_and_goes_if_it_ends_empty() {
    let (_root, mut disk) = neighbours();
    let folder = disk.folder(Folder::Temporary).unwrap();
    let file = format!("{folder}/scratch");
    disk.open(&file, CREATE).and(disk.delete_at_end(&file)).unwrap();
    assert_eq!(disk.list(&format!("{folder}/..")), Err(FileError::Outside));
    disk.finish();
    assert!(!fs::exists(folder).unwrap());
}

#[cfg(target_os = "linux")]
#[test]
fn the_memory_answers_as_the_disk_does() {
    let root = tempfile::tempdir().unwrap();
    let (mut disk, mut memory) = (Disk::at(root.path().into(), &[]), MemoryFiles::new(1 << 20, || 0));
    let names = ["mine", "taken", "a", "a/b", "a/b/c", "a/../mine", "mine/x", "a.b", ""];
    // Who may write a read-only file depends on the user.
    let operations: Vec<_> = OPERATIONS.iter().filter(|row| !["protect", "delete at end"].contains(&row.0)).collect();
    let mut random = 1_u32;
    for _ in 0..3000 {
        random = random.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        let (operation, _, run) = operations[(random >> 8) as usize % operations.len()];
        let name = names[(random >> 20) as usize % names.len()];
        assert_eq!(run(&mut memory, name), run(&mut disk, name), "{operation} {name}");
        assert_eq!((memory.list("."), memory.list("a")), (disk.list("."), disk.list("a")));
        disk.finish();
    }
}

#[test]
fn the_memory_holds_no_more_than_its_size() {
    let mut files = MemoryFiles::new(10_000, || 0);
    let big = files.open("big", CREATE).unwrap();
    files.write(big, &[1; 8000]).unwrap();
    assert_eq!(files.write(big, &[1; 2000]), Err(FileError::Full));
    assert_eq!(files.resize(big, u64::MAX), Err(FileError::Full));
    assert_eq!(files.seek(big, SeekFrom::Start(1 << 62)).and(files.write(big, &[1])), Err(FileError::Full));
    files.delete("big").unwrap();
    assert_eq!(files.create_folder("more"), Err(FileError::Full), "a deleted file that is open still takes room");
    assert_eq!(files.close(big).and(files.create_folder("more")), Ok(()));
}

#[test]
fn a_case_reads_its_data_files_and_changes_only_a_copy() {
    let name = "ldc 0\nldc 97";
    let case = format!("{name}\ntrap 20\ntrap 22\ntrap 1 ; expect: x\n{name}\ntrap 21\nldc 121\ntrap 23");
    let folder = tempfile::tempdir().unwrap();
    let data = folder.path().join("copy.files");
    fs::create_dir(&data).and(fs::write(folder.path().join("copy.ssm"), case)).unwrap();
    fs::write(data.join("a"), "x").and(fs::write(data.join("data.ssm"), "no listing")).unwrap();
    let outcome = common::Folder::with(&[]).ssm(&["test", folder.path().to_str().unwrap()]);
    assert_eq!(outcome.exit_code, 0, "{}", outcome.output);
    assert_eq!(fs::read_to_string(data.join("a")).unwrap(), "x");
}

#[test]
fn a_case_does_not_wait_while_it_sleeps_but_runs_out_of_time() {
    // The high word of a time counts in steps of 4.3 seconds.
    let sleep = |high: i32| format!("ldc 0\nldc {high}\ntrap 230");
    let folder = common::Folder::with(&[("nap.ssm", &sleep(1000)), ("night.ssm", &sleep(10_000))]);
    let test = |case| folder.ssm(&["test", case, "--timeout", "10000"]);
    assert_eq!(test("nap.ssm").exit_code, 0);
    assert!(test("night.ssm").output.contains("--timeout"));
}
