//! The compiler, the machine and the workbench behind one function from JSON to JSON, for the web page.
//!
//! A request is an object with a `command`. `../toolchain/protocol.ts` gives the type of each request and answer.
//! Nothing here waits: a long run is made in slices, and between two of them the page can draw, or stop it.

#[cfg(target_family = "wasm")]
#[allow(unsafe_code)]
mod boundary;
#[cfg(not(target_family = "wasm"))]
#[path = "pipe.rs"]
mod boundary;
mod clock;
mod compile;
mod computer;
mod debug;
mod heap;
mod host;
mod listing;
mod load;
mod moment;
mod profile;
mod request;
mod run;
mod workbench;

use serde_json::{Value, json};

#[cfg(not(target_family = "wasm"))]
pub use self::boundary::serve;
use self::debug::Debugging;
use self::request::Request;
use self::run::Run;

/// An error is text for the user.
type Answer = Result<Value, String>;

/// What lasts from one request to the next.
#[derive(Default)]
struct Toolchain {
    run: Option<Run>,
    debugging: Option<Debugging>,
}

impl Toolchain {
    /// Gives `{"answer": ...}` or `{"error": "..."}`.
    fn reply(&mut self, request: &[u8]) -> String {
        let request = serde_json::from_slice(request).map_err(|error| error.to_string());
        match request.and_then(|request| self.answer(Request(&request))) {
            Ok(answer) => Value::from_iter([("answer", answer)]).to_string(),
            Err(error) => json!({ "error": error }).to_string(),
        }
    }

    fn answer(&mut self, request: Request) -> Answer {
        match request.text("command") {
            "decode" => compile::decode(request),
            "nameSource" => Ok(compile::name_source(request.text("text")).into()),
            "compile" => Ok(compile::compile(request)),
            "list" => Ok(listing::list(request)),
            "reference" => Ok(listing::reference()),
            "workbench" => Ok(workbench::work(request)),
            "startRun" => Ok(self.run.insert(Run::new(request)?).advance(request)),
            "run" => Ok(self.run.as_mut().ok_or("no program is running")?.advance(request)),
            "startDebugging" => Ok(self.debugging.insert(Debugging::new(request)?).start()),
            "debug" => Ok(self.debugging.as_mut().ok_or("no program is being debugged")?.act(request)),
            command => Err(format!("there is no command `{command}`")),
        }
    }
}
