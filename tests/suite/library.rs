//! A program checks only the part of the library that it reaches, so the whole of it is checked here.

use ssm_source::render;

#[test]
fn every_method_of_the_library_is_valid() {
    let mut library = mjc_check::check_library();
    let (sources, diagnostics) = library.take_report();
    assert!(diagnostics.is_empty(), "{}", render(&sources, &diagnostics, false));
    let statements = library.bodies().statements().count();
    assert!(statements > 1000, "only {statements} statements were checked");
}
