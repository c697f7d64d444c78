//! Compiling leaves nothing behind in the process. This is a program of its own, so that no other test allocates.

use std::alloc::System;

use stats_alloc::{INSTRUMENTED_SYSTEM, Region, StatsAlloc};

#[global_allocator]
static ALLOCATOR: &StatsAlloc<System> = &INSTRUMENTED_SYSTEM;

/// On a thread of its own, and with names that no earlier round has had.
fn compile(round: usize) {
    let source = format!(
        "record AVeryLongNameOfARecord{round}(int aVeryLongNameOfAField{round}) {{}}
         void main() {{ System.out.println(new AVeryLongNameOfARecord{round}(1)); }}"
    );
    std::thread::spawn(move || mjc::compile(&[("Main.java", &source)], mjc::Level::O2).unwrap()).join().unwrap();
}

#[test]
fn compiling_twice_leaks_nothing() {
    compile(0);
    let region = Region::new(ALLOCATOR);
    compile(1);
    let change = region.change();
    assert_eq!(change.bytes_allocated, change.bytes_deallocated);
}
