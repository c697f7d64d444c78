//! Small programs in the corners of the checker, where a wrong verdict or a wrong choice would go unnoticed. Many are
//! invalid on purpose: `javac` says which.

use crate::common::Random;

pub fn program(seed: u64) -> String {
    let random = &mut Random(seed);
    let (members, statements) = match seed % 4 {
        0 => pattern_scope(random),
        1 => lambda_shape(random),
        2 => unchecked_bound(random),
        _ => super::patterns::any_switch(random),
    };
    format!(
        "import java.util.*;\nimport java.util.function.*;\nclass Corner {{\n{members}\n\
         public static void main(String[] args) {{\n{statements}\n}}\n}}\n"
    )
}

/// Whether `s` is the field or the pattern's variable after some statements.
fn pattern_scope(random: &mut Random) -> (String, String) {
    let conditions =
        ["!(o instanceof String s)", "!(o instanceof String s) || never", "o instanceof String s", "never"];
    let mut flow = Flow { random, conditions: &conditions[3..], labels: 0, leaves: &["return;", "never = false;"] };
    let (test, inner) = (*flow.random.pick(&conditions[..3]), flow.nested(1, 1, true));
    let statement = match flow.random.below(5) {
        0 => format!("l0: while ({test}) {{ if (--fuel < 0) return; {inner} }}"),
        1 => format!("l0: do {{ if (--fuel < 0) return; {inner} }} while ({test});"),
        2 => format!("l0: for (; {test}; ) {{ if (--fuel < 0) return; {inner} }}"),
        3 => format!("l0: if ({test}) {}", flow.nested(1, 1, false)),
        _ => format!("l0: if ({test}) {} else {}", flow.nested(1, 0, false), flow.nested(1, 1, false)),
    };
    let members = format!(
        "static String s = \"field\";\nstatic boolean never;\nstatic int fuel = 5;\n\
         static void use(Object o) {{\n{statement}\nSystem.out.println(s);\n}}"
    );
    (members, "use(\"text\");\nuse(1);".to_owned())
}

/// Whether a lambda's block can end, which decides between two overloads.
fn lambda_shape(random: &mut Random) -> (String, String) {
    let conditions = ["true", "ON", "ON && 1 < 2", "never", "Corner.ON", "local"];
    let body =
        Flow { random, conditions: &conditions, labels: 0, leaves: &["throw new Error();", ";"] }.nested(0, 3, false);
    let members = "static final boolean ON = true;\nstatic boolean never;\n\
                   static void take(Supplier<Integer> it) { System.out.println(\"never ends\"); }\n\
                   static void take(Runnable it) { System.out.println(\"ends\"); }";
    (members.to_owned(), format!("take(() -> {{ final boolean local = true; {body} }});"))
}

/// Whether a call's result is erased, which decides between two overloads.
fn unchecked_bound(random: &mut Random) -> (String, String) {
    let bound = random.pick(&[
        "Comparable<U>",
        "Comparable<? super U>",
        "Comparable<?>",
        "Object & Comparable<U>",
        "Comparable",
    ]);
    let value = random.pick(&["raw", "new Old()", "1", "new Heir()", "\"text\""]);
    let (parameter, argument) = match random.below(4) {
        0 => ("List<U>", format!("listOf({value}).subList(0, 1)")),
        1 => ("Collection<? extends U>", format!("listOf({value}).subList(0, 1)")),
        2 => ("U...", format!("{value}, {value}")),
        _ => ("U", value.to_string()),
    };
    let members = format!(
        "static class Old implements Comparable {{ public int compareTo(Object other) {{ return 0; }} }}\n\
         static class Heir extends Old {{}}\nstatic Comparable raw = 1;\n\
         static <T> List<T> listOf(T value) {{ return List.of(value); }}\n\
         static <U extends {bound}> List<String> names({parameter} value) {{ return List.of(\"a\"); }}\n\
         static void show(Object value) {{ System.out.println(\"erased\"); }}\n\
         static void show(String value) {{ System.out.println(\"generic\"); }}"
    );
    (members, format!("show(names({argument}).get(0));"))
}

/// Writes one statement of loops, labels and jumps.
struct Flow<'a> {
    random: &'a mut Random,
    conditions: &'a [&'a str],
    /// How many labels are open, from `l0` on.
    labels: usize,
    leaves: &'a [&'a str],
}

impl Flow<'_> {
    /// A block, inside `labels` more labels.
    fn nested(&mut self, labels: usize, depth: usize, is_in_loop: bool) -> String {
        self.labels += labels;
        let statement = self.statement(depth, is_in_loop);
        self.labels -= labels;
        format!("{{ {statement} }}")
    }

    fn statement(&mut self, depth: usize, is_in_loop: bool) -> String {
        let (condition, inner) = (*self.random.pick(self.conditions), depth.saturating_sub(1));
        match if depth == 0 { self.random.below(3) } else { 2 + self.random.below(8) } {
            0 if is_in_loop => self.random.pick(&["break;", "continue;"]).to_string(),
            1 | 2 if self.labels > 0 => format!("break l{};", self.random.below(self.labels)),
            0..3 => self.random.pick(self.leaves).to_string(),
            3 => format!("while ({condition}) {}", self.nested(0, inner, true)),
            4 => format!("do {} while (never || !({condition}) && never);", self.nested(0, inner, true)),
            5 => format!("l{}: {}", { self.labels }, self.nested(1, inner, is_in_loop)),
            6 => format!(
                "if ({condition}) {} else {}",
                self.nested(0, inner, is_in_loop),
                self.nested(0, inner, is_in_loop)
            ),
            7 => format!("try {} finally {}", self.nested(0, inner, is_in_loop), self.nested(0, inner, is_in_loop)),
            8 => format!("switch (1) {{ default: {} }}", self.nested(0, inner, is_in_loop)),
            _ => format!("for (; {condition}; ) {}", self.nested(0, inner, true)),
        }
    }
}
