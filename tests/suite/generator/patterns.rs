//! Switches with patterns over a small sealed hierarchy, each tried on many values.

use crate::common::Random;

const HIERARCHY: &str = "\
sealed interface Tree permits Leaf, Inner, Mark {}
sealed interface Inner extends Tree {}
record Leaf(int value) implements Tree {}
record Pair(Tree left, Tree right) implements Inner {}
record Box<T>(T content) implements Inner {}
enum Mark implements Tree { RED, BLACK }
static int calls;
static boolean odd(int number) { return (number + calls++) % 2 == 1; }";

/// A valid program with several switches.
pub fn program(seed: u64) -> String {
    let random = &mut Random(seed);
    let methods: String = (0..4).map(|index| switch(random, index, true)).collect();
    let calls: String = (0..4).map(|index| calls(random, index)).collect();
    format!(
        "// java 25\nclass Patterns {{\n{HIERARCHY}\n{methods}public static void main(String[] args) {{\n{calls}}}\n}}\n"
    )
}

/// The members and the statements of a program whose switch may miss a value, or have a case that is never chosen.
pub fn any_switch(random: &mut Random) -> (String, String) {
    (format!("{HIERARCHY}\n{}", switch(random, 0, false)), calls(random, 0))
}

fn calls(random: &mut Random, index: usize) -> String {
    let values: Vec<String> = (0..12).map(|_| value(random, 2)).collect();
    format!(
        "for (Tree tree : new Tree[] {{{}}}) {{\ntry {{ System.out.println(match{index}(tree)); }} \
         catch (RuntimeException e) {{ System.out.println(e.getClass()); }}\n}}\n",
        values.join(", ")
    )
}

fn value(random: &mut Random, depth: usize) -> String {
    match random.below(if depth == 0 { 6 } else { 14 }) {
        0 => "null".to_owned(),
        1 | 2 => random.pick(&["Mark.RED", "Mark.BLACK"]).to_string(),
        3..6 => format!("new Leaf({})", random.below(4)),
        6 | 7 => format!("new Box<Object>({})", value(random, depth - 1)),
        _ => format!("new Pair({}, {})", value(random, depth - 1), value(random, depth - 1)),
    }
}

/// If `is_valid`, every case but the last has a guard, so that none hides another, and the last takes the rest.
fn switch(random: &mut Random, index: usize, is_valid: bool) -> String {
    let mut cases = Vec::new();
    for _ in 0..=random.below(4) {
        let mut names = Vec::new();
        let label = pattern(random, 2, true, &mut names);
        let has_guard = is_valid || random.below(6) == 0;
        let guard = if has_guard { format!(" when odd({})", random.below(2)) } else { String::new() };
        let shown: String = names.iter().map(|name| format!(" + \" \" + {name}")).collect();
        cases.push(format!("case {label}{guard} -> \"{}\"{shown};", cases.len()));
    }
    let endings: &[&[&str]] = &[
        &["default"],
        &["case null, default"],
        &["case Tree _"],
        &["case Leaf _, Mark _", "case Box<?> _", "case Pair(Inner _, _), Pair(Leaf _, _), Pair(Mark _, Tree _)"],
        &["case Mark.RED", "case null", "case Mark.BLACK", "case Inner _, Leaf(int _)"],
        &["case Leaf _, Mark.RED"],
        &["case Leaf _", "case Mark _", "case Box(_)", "case Pair(_, Leaf _)", "case Pair(Inner _, _)"],
        &["case Leaf _", "case Mark _", "case Box(Object _)"],
    ];
    let ending = random.pick(if is_valid { &endings[..5] } else { endings });
    cases.extend(ending.iter().map(|label| format!("{label} -> \"{label}\";")));
    format!("static String match{index}(Tree tree) {{\nreturn switch (tree) {{\n{}\n}};\n}}\n", cases.join("\n"))
}

fn pattern(random: &mut Random, depth: usize, is_outer: bool, names: &mut Vec<String>) -> String {
    let mut variable = |ty: &str| {
        names.push(format!("v{}", names.len()));
        format!("{ty} v{}", names.len() - 1)
    };
    match if is_outer { 2 + random.below(8) } else { random.below(if depth == 0 { 5 } else { 8 }) } {
        0 => "_".to_owned(),
        1 => variable(random.pick::<&str>(&["var", "Tree"])),
        2 | 3 => variable(random.pick::<&str>(&["Leaf", "Inner", "Mark", "Pair", "Box<?>"])),
        4 => format!("Leaf({})", variable("int")),
        5 => format!("Box({})", pattern(random, depth - 1, false, names)),
        _ => {
            format!("Pair({}, {})", pattern(random, depth - 1, false, names), pattern(random, depth - 1, false, names))
        }
    }
}
