//! What each pass does to a small program, shown as the core tree that results.
//!
//! That the results mean the same is the job of the programs in `tests/programs` and of the generated ones.

use mjc_codegen::{Level, Options};
use mjc_driver::{self as driver, Settings, Stage};
use ssm_source::Sources;

/// Gives the programs numbers that the compiler cannot know.
const PRELUDE: &str = "static int input() { return (int) System.nanoTime(); }";

fn core_tree(level: Level, members: &str) -> String {
    let mut sources = Sources::new();
    sources.add("T.java", format!("class T {{ {PRELUDE} {members} }}"));
    let code = Options { level, ..Options::default() };
    let compilation = driver::compile(sources, &Settings { code, last_stage: Stage::Core, ..Settings::default() });
    compilation.product.unwrap_or_else(|| panic!("{:?}", compilation.diagnostics))
}

macro_rules! goldens {
    ($($name:ident at $level:ident: $members:literal)*) => {$(
        #[test]
        fn $name() {
            let source = $members.replace("\n        ", "\n");
            let text = format!("{}\n\n{}", source.trim(), core_tree(Level::$level, &source));
            insta::with_settings!({ omit_expression => true }, { insta::assert_snapshot!(text) });
        }
    )*};
}

goldens! {
    folding_drops_dead_branches_and_neutral_operands at O1: "
        static final boolean TRACE = false;
        public static void main(String[] args) {
            int n = input();
            if (TRACE && n > 0) System.out.println(-1); else System.out.println(1 * n + 0);
            switch (2) { case 1: n++; case 2: n += 2; case 3: n += 3; break; default: n = 0; }
            System.out.println(n / 4 + n / 0);
        }"

    propagation_of_constants_copies_and_loads at O2: "
        static int total;
        public static void main(String[] args) {
            int width = 6, area = width * 7, n = input(), copy = n;
            total = copy + 1;
            if (area > 40) System.out.println(total + area);
            if (n > 0) System.out.println(n > 0 ? n / 8 : 100 / n);
        }"

    propagation_proves_indexes_of_counted_loops at O2: "
        public static void main(String[] args) {
            int[] a = new int[input()];
            for (int i = 1; i < a.length; i++) a[i] += a[i - 1];
            for (int i = a.length - 1; i >= 0; i--) a[i] = a[i / 2];
            for (int i = 0; i <= a.length; i++) a[i] = 0;
            for (int i = 0; i < a.length; i += input()) a[i] = 1;
        }"

    propagation_proves_casts_stores_and_nulls at O2: "
        static Object kept;
        int field;
        public static void main(String[] args) {
            kept = input() > 0 ? new T() : new Object();
            if (kept instanceof T) ((T) kept).field++;
            Object[] objects = new Object[2];
            objects[1] = kept;
            ((T) kept).field += ((T) kept).field;
        }"

    dead_stores_go_but_effects_stay at O2: "
        public static void main(String[] args) {
            int unused = 10 / input(), rounds = 0, last = input();
            last = input();
            for (; last > 0; last--) rounds++;
            System.out.println(last);
        }"

    devirtualizing_by_the_class_in_a_field at O2: "
        interface Shape { int area(); }
        static class Dot implements Shape { public int area() { return 0; } }
        static class Square implements Shape { int side = input(); public int area() { return side * side; } }
        static Shape known, unknown;
        public static void main(String[] args) {
            known = new Square();
            unknown = input() > 0 ? known : new Dot();
            while (input() > 0) System.out.println(known.area() + unknown.area());
        }"

    inlining_leaves_code_that_runs_once at O2: "
        static int twice(int n) { return n + n; }
        static int polynomial(int n) { return n * n * n + 3 * n * n + 5 * n + 7; }
        public static void main(String[] args) { System.out.println(twice(input()) + polynomial(input())); }"

    inlining_turns_returns_into_values at O2: "
        static int sign(int n) { if (n < 0) return -1; if (n == 0) return 0; return 1; }
        static int root(int n) { for (int r = 0; ; r++) if (r * r >= n) return r; }
        public static void main(String[] args) {
            while (input() > 0) System.out.println(sign(input()) + root(input()));
        }"

    inlining_unrolls_a_recursion_once at O2: "
        static int sum(int n) { return n <= 0 ? 0 : n + sum(n - 1); }
        public static void main(String[] args) { System.out.println(sum(input())); }"

    scalars_replace_an_object_that_stays_here at O2: "
        record Pair(int x, int y) { Pair plus(Pair other) { return new Pair(x + other.x, y + other.y); } }
        public static void main(String[] args) {
            for (int i = input(); i > 0; i--) System.out.println(new Pair(i, 1).plus(new Pair(2, i)).y());
        }"

    hoisting_reads_fields_before_the_loop at O2: "
        static int step = input(), total;
        public static void main(String[] args) {
            for (int i = input(); i > 0; i--) if (i % 3 == 0) total += step;
        }"

    peeling_takes_a_row_out_of_the_loop at O2: "
        public static void main(String[] args) {
            int[][] table = new int[input()][input()];
            int row = input(), count = input();
            for (int i = 0; i < count; i++) table[row][i] = row * count;
        }"

    initialization_is_early_only_if_self_contained at O2: "
        static class Quiet { static int[] table = { 1, 2 }; }
        static class Loud { static int first = input(); }
        public static void main(String[] args) {
            while (input() > 0) System.out.println(Quiet.table[1] + Loud.first + Loud.first);
        }"
}

/// Each method calls the one before it twice, so inlining all would double the code each time.
#[test]
fn inlining_does_not_explode() {
    let lines = |depth: usize| {
        let methods = (1..=depth).map(|n| format!("static int f{n}(int x) {{ return f{0}(x) * f{0}(x + 1); }}", n - 1));
        let main = format!("public static void main(String[] a) {{ while (f{depth}(input()) > 0) {{}} }}");
        let members = format!("static int f0(int x) {{ return x; }} {} {main}", methods.collect::<String>());
        core_tree(Level::O2, &members).lines().count()
    };
    assert!(lines(80) < 3 * lines(40));
}

/// A `T` has no word for `side`, so before the test the load would be of whatever lies behind the object.
#[test]
fn a_field_of_a_subclass_is_read_only_after_the_test_of_the_class() {
    let tree = core_tree(
        Level::O2,
        "static class Square extends T { int side = input(); }
        int total(int n) { int t = 0; while (n-- > 0) if (this instanceof Square it) t += it.side; return t; }
        public static void main(String[] a) { System.out.println((input() > 0 ? new T() : new Square()).total(input())); }",
    );
    let method = &tree[tree.find("int T.total(").unwrap()..];
    assert!(method.find("instanceof").unwrap() < method.find("this.side").unwrap(), "{tree}");
}

/// No numbers pass all four tests. Propagation sees that only when the range of `a - c` comes out as from 1 down to 0.
#[test]
fn a_division_behind_tests_that_contradict_each_other_compiles() {
    let tree = core_tree(
        Level::O2,
        "public static void main(String[] args) {
            int a = input(), b = input(), c = input(), d = input();
            if (a <= b && b <= c && c <= d && d < a) System.out.println(b / (a - c));
        }",
    );
    assert!(tree.contains("(d < a)"), "{tree}");
}
