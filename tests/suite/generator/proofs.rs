//! Makes a program from a seed by expanding a grammar. Its sentences tempt the optimiser to wrong proofs: indexes just
//! outside an array, counters that overflow, aliases, nulls, and calls that change what was just read.
//!
//! `$X` stands for one of the alternatives of `X`, and `#` for a number that makes a name unique.

const METHODS: usize = 8;

/// Each rule with its alternatives. The first few, as many as the number says, lead to no deeper nesting.
#[rustfmt::skip]
const RULES: &[(char, usize, &[&str])] = &[
    ('V', 4, &["i", "j", "k", "n"]),
    ('C', 9, &["0", "0", "1", "1", "1", "2", "3", "4", "-1", "8", "2147483647", "-2147483648"]),
    ('I', 6, &["$V", "$V", "$V", "$C", "a.length", "count", "$V + $C", "$V - $C", "$A.length", "$A.length - $C", "$A[$I]",
        "a[$V]", "$N.x", "p.x", "(($I) $O ($I))", "(($I) $O $C)", "($B ? $I : $I)", "$V++", "--$V", "($V = $I)", "($T) ($I)",
        "$N.get($I)", "clamp($I, $I)", "new Pair($I, $I).plus(new Pair($V, 1)).x", "Table.cells[$V & 3]", "Late.value"]),
    ('O', 11, &["+", "-", "-", "*", "/", "%", "&", "|", ">>", ">>>", "<<"]),
    ('T', 3, &["byte", "char", "short"]),
    ('R', 6, &["<", "<=", ">", ">=", "==", "!="]),
    ('B', 3, &["$V $R $V", "$V $R $C", "p == null", "$I $R $I", "$V >= 0 && $V < $A.length", "$N != null", "$N == $N",
        "o instanceof Leaf", "$N instanceof Leaf", "!($B)", "($B && $B)", "($B || $B)", "$V % 2 == 0"]),
    ('A', 4, &["a", "a", "b", "shared", "p.cells", "rows[$V & 1]", "($B ? a : b)", "(new int[$V & 7])"]),
    ('N', 3, &["p", "p", "q", "p.next", "((Node) o)", "new Node($V, q)", "new Leaf($I, p)", "($B ? $N : null)"]),
    ('S', 8, &["$V = $I;", "$V $O= $I;", "note($I);", "note($I);", "a[$V] = $I;", "$A[$I] += $I;", "$N.x = $I;", "count++;",
        "a = $A;", "shared = $A;", "p.cells = $A;", "rows[$V & 1] = $A;", "q = $N;", "p = $N;", "p.next = $N;", "o = $N;",
        "nodes[$V & 1] = $N;", "disturb($N, $A);", "if ($B) return $I;", "if ($B) {\n$S\n$S\n}",
        "if ($B) {\n$S\n} else {\n$S\n}", "try {\n$S\n$S\n} catch (RuntimeException e#) {\n$S\n}",
        "switch ($V) {\ncase 0: $S\ncase 1: $S\nbreak;\ndefault: $S\n}", "$L", "$L", "$L", "$L", "$L", "$L", "$L",
        "Pair t# = new Pair($I, $V), u# = t#;\n$S\nu#.x += $I;\nnote(t#.x - u#.y);"]),
    ('L', 8, &["for (i = $C; i $R a.length; i++) {\n$F\nnote(a[i]);\n$J\n}",
        "for (i = 0; i < a.length - $C; i += $I) {\n$F\n$J\nnote(a[i + $C]);\n}",
        "for (j = $I; j $R $C; j--) {\n$F\nnote($A[j]);\n$J\n}",
        "for (j = a.length - $C; j >= 0; j -= $C) {\n$F\n$J\nnote(a[j]);\n}",
        "for (k = $C; k < $I; k++) {\n$F\n$J\n$J\n}", "for (int e# : $A) {\n$F\n$V += e#;\n$J\n}",
        "while ($B) {\n$F\n$J\n$V++;\n}", "do {\n$F\n$J\n} while ($B);"]),
    ('J', 4, &["$S", "$S\n$S", "if ($B) break;\n$S", "if ($B) continue;\n$S"]),
    ('F', 1, &["if (--fuel < 0) return -1;"]),
];

const METHOD: &str = "(int i, int n, int[] a, int[] b, Node p, Node q) {
int j = $C, k = $C;
Object o = q;
$S
$L
$S
$S
return i + 3 * j + 5 * k + 7 * n;
}
";

const SUPPORT: &str = "
static int fuel, trace, count;
static int[] shared;
static int[][] rows;
static Node[] nodes;
static class Node {
    int x; Node next; int[] cells = new int[3];
    Node(int x, Node next) { this.x = x; this.next = next; }
    int get(int index) { return cells[index & 3] + x; }
}
static class Leaf extends Node {
    Leaf(int x, Node next) { super(x, next); }
    int get(int index) { return x++ + index; }
}
static class Pair {
    int x, y;
    Pair(int x, int y) { this.x = x; this.y = y; }
    Pair plus(Pair other) { return new Pair(x + other.x, y + other.y); }
}
static class Table { static int[] cells = { 3, 1, 4, 1 }; }
static class Late { static int value = count += 2; }
static void note(int value) { trace = 31 * trace + value; }
static int clamp(int value, int end) { if (value < 0) return 0; return value < end ? value : end - 1; }
static void disturb(Node node, int[] array) { node.x++; node.cells = shared; shared = array; array[0]--; }
static int[] digits(int length) {
    int[] digits = new int[length];
    for (int i = 0; i < length; i++) digits[i] = i * 5 % 7;
    return digits;
}
public static void main(String[] args) {
    for (int round = 0; round < 12; round++) {
        for (int method = 0; method < METHODS; method++) {
            int[] a = digits(2 + round), b = round % 3 == 0 ? a : round == 7 ? null : digits(9);
            Node q = new Leaf(1, new Node(2, null)), p = round % 4 == 0 ? q : new Node(0, q);
            fuel = 40; count = round & 1; shared = digits(6); rows = new int[][] { a, shared };
            nodes = round % 5 == 0 ? new Leaf[2] : new Node[2];
            try {
                note(call(method, round % 3, round == 11 ? Integer.MAX_VALUE : round - 1, a, b, p, q));
            } catch (RuntimeException e) {
                System.out.println(e + \" at \" + e.getStackTrace()[0] + \", \" + e.getStackTrace()[1]);
            }
            for (int element : a) note(element);
            System.out.println(trace + \" \" + count + \" \" + p.x + \" \" + q.x);
        }
    }
}
";

pub fn program(seed: u64) -> String {
    let mut expander = Expander { random_state: seed, names_used: 0 };
    let (mut methods, mut cases) = (String::new(), String::new());
    for method in 0..METHODS {
        methods += &format!("static int method{method}{}", expander.expand(METHOD, 4));
        cases += &format!("if (method == {method}) return method{method}(i, n, a, b, p, q);\n");
    }
    let call = "static int call(int method, int i, int n, int[] a, int[] b, Node p, Node q)";
    format!(
        "class Proofs {{\nstatic final int METHODS = {METHODS};{SUPPORT}{methods}{call} {{\n{cases}return 0;\n}}\n}}\n"
    )
}

struct Expander {
    random_state: u64,
    names_used: usize,
}

impl Expander {
    fn expand(&mut self, sentence: &str, depth: i32) -> String {
        self.names_used += 1;
        let sentence = sentence.replace('#', &self.names_used.to_string());
        let mut parts = sentence.split('$');
        let mut text = parts.next().unwrap().to_owned();
        for part in parts {
            let &(_, shallow, alternatives) = RULES.iter().find(|rule| part.starts_with(rule.0)).unwrap();
            let goes_deeper = depth > 0 && self.below(4) > 0;
            let alternative = alternatives[self.below(if goes_deeper { alternatives.len() } else { shallow })];
            text += &self.expand(alternative, depth - 1);
            text += &part[1..];
        }
        text
    }

    /// A linear congruential generator, of which only the high bits are any good.
    fn below(&mut self, bound: usize) -> usize {
        self.random_state = self.random_state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.random_state >> 33) as usize % bound
    }
}
