//! The boundary outside WebAssembly: the page is whoever is at standard input and output, with a line of JSON for each
//! message. So a test can run a program here and in the module with the same clock and the same time zones.

use std::io;

use serde_json::{Value, json};

use crate::Toolchain;

/// Replies to each request, until there are no more.
pub fn serve() {
    let mut toolchain = Toolchain::default();
    while let Some(request) = receive() {
        println!("{}", toolchain.reply(request.as_bytes()));
    }
}

/// Milliseconds since 1970.
pub fn now() -> f64 {
    ask(&json!({ "wanted": "clock" })).as_f64().unwrap_or_default()
}

pub fn ask_of_zones(question: &Value) -> Value {
    ask(question)
}

fn ask(question: &Value) -> Value {
    println!("{question}");
    receive().and_then(|answer| serde_json::from_str(&answer).ok()).unwrap_or_default()
}

fn receive() -> Option<String> {
    io::stdin().lines().next()?.ok()
}
