//! Programs of several files: found by name, by package, on a source path or in a folder.

use crate::common::{Folder, mjc};

const MAIN: &str = "package app; import shapes.*; import static util.Text.shout;
    public class Main { public static void main(String[] args) { System.out.print(shout(new Circle() + Helper.END)); } }";

fn project(root: &str) -> Folder {
    let folder = Folder::with(&[]);
    for (name, text) in [
        ("app/Main.java", MAIN),
        ("app/Helper.java", "package app; class Helper { static final String END = \".\"; }"),
        ("app/Broken.java", "package app; class Broken { int"),
        ("app/package-info.java", "@Deprecated package app;"),
        ("module-info.java", "module app {}"),
        ("shapes/Circle.java", "package shapes; public class Circle extends Shape {}"),
        ("shapes/Shape.java", "package shapes; class Shape { public String toString() { return \"shape\"; } }"),
        (
            "util/Text.java",
            "package util; public class Text { public static String shout(String s) { return s + '!'; } }",
        ),
    ] {
        folder.write(&format!("{root}{name}"), text.as_bytes());
    }
    folder
}

fn main_printing(class: &str, value: &str) -> String {
    format!("class {class} {{ public static void main(String[] args) {{ System.out.print({value}); }} }}")
}

#[test]
fn habits_from_java_get_advice() {
    let folder =
        Folder::with(&[("A.java", &main_printing("A", "StdIn.readInt()")), ("A.out", ""), ("cases/1.out", "")]);
    for (command, advice) in [
        ("run A", "did you mean A.java?"),
        ("run A.java one two", "arguments follow `--`"),
        ("run A.java -cp algs4.jar", "algs4.jar was not read"),
        ("test cases -encoding GBK", "add --submissions"),
    ] {
        let errors = folder.mjc(command).errors;
        assert!(errors.contains(advice), "{command}: {errors}");
    }
}

#[test]
fn classes_are_found_below_the_source_root() {
    let folder = project("src/");
    folder.write("names", b"# the program\n-O0 \"src/app/Main.java\"\r\n");
    for command in
        ["run src/app/Main.java", "run @names", "run src/app/M*.java src/*.java src/shapes", "run src", "run ."]
    {
        let ran = folder.mjc(command);
        assert_eq!((ran.output.as_str(), ran.errors.as_str()), ("shape.!", ""), "{command}");
    }
    assert_eq!(mjc(&folder.path().join("src/app"), ["run", "Main.java"], b"").output, "shape.!");
}

#[test]
fn a_maven_project_is_its_main_sources() {
    let folder = project("src/main/java/");
    folder.write("src/test/java/app/MainTest.java", main_printing("MainTest", "org.junit.Assert.X").as_bytes());
    assert_eq!(folder.mjc("compile .").errors, "");
    assert!(folder.path().join("src/main/java/app/Main.ssm").is_file());
    let checked = folder.mjc("check .").errors;
    assert!(checked.contains("Broken.java:1") && !checked.contains("MainTest"), "{checked}");
}

#[test]
fn a_source_path_adds_roots() {
    let folder = Folder::with(&[
        ("Main.java", &main_printing("Main", "lib.Kit.SIZE")),
        ("far/lib/Kit.java", "package lib; public class Kit { public static int SIZE = 3; }"),
    ]);
    assert_eq!(folder.mjc("run Main.java").exit_code, 1);
    assert_eq!(folder.mjc("run --source-path far Main.java").output, "3");
    assert_eq!(folder.mjc("run -cp far Main.java").output, "3");
}

#[test]
fn the_mains_of_a_folder_are_listed() {
    let folder = Folder::with(&[
        ("one/A.java", &main_printing("A", "Node.NAME")),
        ("one/Parts.java", "class Node { static String NAME = \"first\"; }"),
        ("two/B.java", &main_printing("B", "Node.NAME + A.class")),
        ("two/Node.java", "class Node { static String NAME = \"second \"; }"),
        ("two/C.java", "void main() {}"),
    ]);
    let refused = folder.mjc("run .");
    assert!(refused.exit_code == 1 && refused.errors.contains("choose one of `A`, `B`, `C`"), "{}", refused.errors);
    assert_eq!(folder.mjc("run . --main A").output, "first");
    assert_eq!(folder.mjc("run . --main B").output, "second class A");
}

#[test]
fn the_main_of_a_class_that_was_found_is_no_rival() {
    let folder = Folder::with(&[("A.java", &main_printing("A", "B.class")), ("B.java", &main_printing("B", "2"))]);
    assert_eq!(folder.mjc("run A.java").output, "class B");
}

#[test]
fn a_mistake_in_a_file_that_is_needed_is_reported_there_and_alone() {
    // `Kit` is first met while a constant is tried out, and its mistakes must outlast that trial.
    let main = "class Main { static final int SIZE = Kit.SIZE; public static void main(String[] args) {} }";
    for (kit, place) in [
        ("class Kit { static final int SIZE = 1 }", "Kit.java:1:38"),
        ("class Kit { static final int SIZE = 1; Missing field; }", "Kit.java:1:40"),
        ("class Kit { static final int SIZE = 1; int f() {} }", "Kit.java:1:49"),
        ("class Other {}", "Main.java:1:38"),
    ] {
        let errors = Folder::with(&[("Main.java", main), ("Kit.java", kit)]).mjc("run Main.java").errors;
        assert!(errors.starts_with(place) && errors.matches("error:").count() == 1, "{errors}");
    }
}

#[test]
fn a_file_that_was_found_is_not_overwritten() {
    let folder = Folder::with(&[("Main.java", &main_printing("Main", "new Kit()")), ("Kit.java", "class Kit {}")]);
    assert_eq!(folder.mjc("compile Main.java -o Kit.java").exit_code, 2);
    assert_eq!(folder.read("Kit.java"), "class Kit {}");
}
