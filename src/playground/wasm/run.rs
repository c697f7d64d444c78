//! A run, one slice at a time.

use serde_json::{Value, json};
use ssm_inspect::ending::{describe_stop, exit_code};
use ssm_inspect::profile::Recorder;
use ssm_inspect::watch::Watchers;
use ssm_machine::engine::run_fast;
use ssm_machine::host::{FileResult, FileSystem, Host, Kind, Mode, Stream};
use ssm_machine::{Machine, Stop};

use crate::host::PageHost;
use crate::request::Request;
use crate::{load, profile};

const MOST_FILES_SHOWN: usize = 100;
const MOST_BYTES_SHOWN: usize = 16 << 10;

pub struct Run {
    machine: Machine,
    host: PageHost,
    watchers: Watchers,
}

impl Run {
    pub fn new(request: Request) -> Result<Run, String> {
        let machine = load::machine(request)?;
        let recorder = request.flag("profiles").then(|| Recorder::new(&machine.program));
        let host = PageHost::new(load::input(request), load::files(request)?);
        Ok(Run { machine, host, watchers: Watchers { recorder, ..Watchers::default() } })
    }

    pub fn advance(&mut self, request: Request) -> Value {
        self.host.start_slice(request.text("typed"), request.flag("endsInput"));
        let stop = if request.flag("stops") { Stop::Interrupted } else { self.slice() };
        let has_ended = request.flag("stops") || !matches!(stop, Stop::Interrupted | Stop::WaitingForInput);
        let ending = has_ended.then(|| self.end(&stop));
        json!({
            "output": self.host.take_output(has_ended),
            "instructions": self.machine.state.instructions,
            "cycles": self.machine.state.cycles,
            "prompt": (stop == Stop::WaitingForInput).then_some(&self.host.prompt),
            "sleep": self.host.milliseconds_to_sleep(),
            "ending": ending,
        })
    }

    fn slice(&mut self) -> Stop {
        let Run { machine, host, watchers } = self;
        if watchers.is_empty() { run_fast(machine, host) } else { watchers.run(machine, host) }
    }

    fn end(&mut self, stop: &Stop) -> Value {
        if *stop != Stop::Interrupted {
            self.host.print(Stream::Error, describe_stop(&self.machine, stop, false).as_bytes());
        }
        json!({
            "outcome": stop.outcome(),
            "exitCode": exit_code(&self.machine, stop),
            "profile": self.watchers.recorder.take().map(|it| profile::describe(&it.finish(), &self.machine.program)),
            "files": self.host.files().map(files_left).unwrap_or_default(),
        })
    }
}

/// The first files below the working folder, each with the start of its text.
fn files_left(files: &mut dyn FileSystem) -> Vec<Value> {
    files.finish();
    let (mut found, mut waiting) = (Vec::new(), vec![".".to_owned()]);
    while let Some(path) = waiting.pop().filter(|_| found.len() < MOST_FILES_SHOWN) {
        let Ok(entry) = files.describe(&path, true) else { continue };
        if entry.kind == Kind::Folder {
            waiting.extend(files.list(&path).unwrap_or_default().iter().rev().map(|name| format!("{path}/{name}")));
        } else {
            let text = start_of(files, &path).unwrap_or_else(|error| format!("(cannot be read: {error})"));
            let is_cut = entry.size > MOST_BYTES_SHOWN as u64;
            found.push(json!({ "name": path.strip_prefix("./"), "size": entry.size, "text": text, "isCut": is_cut }));
        }
    }
    found
}

fn start_of(files: &mut dyn FileSystem, path: &str) -> FileResult<String> {
    let handle = files.open(path, Mode(Mode::READ))?;
    let bytes = files.read(handle, MOST_BYTES_SHOWN)?;
    files.close(handle)?;
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}
