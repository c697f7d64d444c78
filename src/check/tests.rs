//! A program checks only the part of the library that it reaches, so the whole of it is checked here.

use mjc_runtime as runtime;
use mjc_syntax::Dialect;
use ssm_source::{Sources, render};

use super::{Checker, flow};

#[test]
fn every_method_of_the_library_is_valid() {
    let mut checker = Checker::new(Sources::new(), Dialect::Java);
    for name in runtime::class_names() {
        let class = checker.library_class(name);
        let reported = checker.diagnostics.len();
        checker.declare_all(class);
        checker.check_class(class);
        if checker.diagnostics.len() == reported {
            flow::analyze(&mut checker, class);
        }
    }
    assert!(checker.diagnostics.is_empty(), "{}", render(&checker.sources, &checker.diagnostics, false));
    assert!(checker.bodies.len() > 1000, "only {} bodies were checked", checker.bodies.len());
}
