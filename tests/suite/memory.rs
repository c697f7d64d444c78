//! The stack and the heap of the large machine, when they are nearly full.

use crate::common::{Folder, mjc, root};
use crate::listings::{compile, with_main};
use crate::stock::LIST;

#[test]
fn memory_comes_back_after_an_out_of_memory_error() {
    for level in ["-O0", "-O1", "-O2"] {
        let outcome = mjc(root(), ["run", "tests/listings/OutOfMemory.java", "--memory", "100000", level], b"");
        let expected = "in a callee: 70000\nin the block: 70000 true\nin a field: 70000 80\n";
        assert_eq!(outcome.output, expected, "{level}: {}", outcome.errors);
    }
}

/// The first object that a program makes lies at the very start of the heap.
#[test]
fn the_collector_does_not_hold_on_to_the_head_of_a_queue() {
    let body = "kept = new Example(); for (int i = -50_000; i < 0; i++) kept = kept.next = new Example(); System.out.println(1);";
    let source = with_main("Example next; static Example kept;", body);
    for level in ["-O1", "-O2"] {
        let outcome =
            Folder::with(&[("Example.java", &source)]).mjc(&format!("run Example.java --memory 30000 {level}"));
        assert_eq!(outcome.output, "1\n", "{level}: {}", outcome.errors);
    }
}

#[test]
fn recursion_goes_a_hundred_thousand_deep() {
    let listing = compile(&with_main(LIST, "System.out.println(depth(100_000));"), "-O0");
    assert_eq!(mjc::execute(&listing, "", 1 << 24).unwrap().output, "100000\n");
}

/// The array has more elements than the mark stack has room for, in this memory.
#[test]
fn a_full_heap_can_be_caught_and_emptied() {
    let body = "for (int round = 0; round < 2; round++) {
            Example[] heads = new Example[20_000];
            int made = 0;
            try {
                for (; ; made++) { Example e = new Example(); e.next = heads[made % 20_000]; heads[made % 20_000] = e; }
            } catch (OutOfMemoryError error) {
                for (Example e : heads) for (; e != null; e = e.next) made--;
                for (int i = 0; i < heads.length; i++) heads[i] = null;
                System.out.println(error.getMessage() + \" \" + made);
            }
        }";
    let outcome = Folder::with(&[("Example.java", &with_main(LIST, body))]).mjc("run Example.java --memory 200000");
    assert_eq!(outcome.output, "Java heap space 0\nJava heap space 0\n", "{}", outcome.errors);
}
