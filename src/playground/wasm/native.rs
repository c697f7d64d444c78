//! The page's module as a native program, which `../tests/native.test.js` compares it with.

fn main() {
    mjc_playground::serve();
}
