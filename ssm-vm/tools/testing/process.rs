//! Runs another program, which may hang, start further ones or print without end.

use std::io::{self, Read};
use std::process::{Command, ExitStatus, Stdio};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use ssm_source::MAX_SOURCE_BYTES;

use self::system::Family;
pub(super) use self::system::{shell, variable};
use crate::host;

const POLL_INTERVAL: Duration = Duration::from_millis(2);
const MOST_MESSAGE_BYTES: u64 = 64 << 10;

pub(super) struct Ended {
    pub status: ExitStatus,
    /// The pipe is closed once this is longer than any listing may be.
    pub output: Vec<u8>,
    /// The start of standard error.
    pub messages: String,
}

/// `None` if the command had to be stopped, after `timeout` or at Ctrl-C.
pub(super) fn run(mut command: Command, timeout: Duration) -> io::Result<Option<Ended>> {
    let mut family = Family::start(command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped()))?;
    let (mut output, mut messages) = (family.first().stdout.take(), family.first().stderr.take());
    let output = thread::spawn(move || read_start(&mut output, MAX_SOURCE_BYTES as u64 + 1));
    let messages = thread::spawn(move || {
        let start = read_start(&mut messages, MOST_MESSAGE_BYTES);
        let _ = messages.map(|mut rest| io::copy(&mut rest, &mut io::sink()));
        start
    });
    Ok(wait(&mut family, [&output, &messages], timeout)?.map(|status| Ended {
        status,
        output: output.join().unwrap_or_default(),
        messages: ssm_source::decode(messages.join().unwrap_or_default()),
    }))
}

fn read_start(pipe: &mut Option<impl Read>, most: u64) -> Vec<u8> {
    let mut bytes = Vec::new();
    if let Some(pipe) = pipe {
        let _ = pipe.take(most).read_to_end(&mut bytes);
    }
    bytes
}

fn wait(family: &mut Family, readers: [&JoinHandle<Vec<u8>>; 2], timeout: Duration) -> io::Result<Option<ExitStatus>> {
    let started = Instant::now();
    while started.elapsed() < timeout && !host::is_interrupted() {
        // The child is reaped last, so that its number is still its own if it has to be stopped.
        if readers.iter().all(|reader| reader.is_finished())
            && let Some(status) = family.first().try_wait()?
        {
            return Ok(Some(status));
        }
        thread::sleep(POLL_INTERVAL);
    }
    family.kill();
    let _ = family.first().kill();
    family.first().wait().map(|_| None)
}

#[cfg(unix)]
mod system {
    use std::io;
    use std::os::unix::process::CommandExt;
    use std::process::{Child, Command, Stdio};

    pub fn shell(command: &str) -> Command {
        let mut shell = Command::new("sh");
        shell.arg("-c").arg(command);
        shell
    }

    /// What stands for the environment's variable `name` in a command, as one argument.
    pub fn variable(name: &str) -> String {
        format!("\"${name}\"")
    }

    /// A process and all that it starts: a process group.
    pub struct Family(Child);

    impl Family {
        pub fn start(command: &mut Command) -> io::Result<Family> {
            command.process_group(0).spawn().map(Family)
        }

        pub fn first(&mut self) -> &mut Child {
            &mut self.0
        }

        pub fn kill(&mut self) {
            let _ = shell(&format!("kill -s KILL -- -{}", self.0.id())).stderr(Stdio::null()).status();
        }
    }
}

#[cfg(windows)]
mod system {
    use std::io;
    use std::os::windows::process::CommandExt;
    use std::process::{Child, Command};

    use command_group::{CommandGroup, GroupChild};

    pub fn shell(command: &str) -> Command {
        let mut shell = Command::new("cmd");
        // `/D` skips the user's start-up commands, whose output would end up in the listing.
        shell.raw_arg(format!("/D /S /C \"{command}\""));
        shell
    }

    /// What stands for the environment's variable `name` in a command, as one argument.
    pub fn variable(name: &str) -> String {
        format!("\"%{name}%\"")
    }

    /// A process and all that it starts: a job object.
    pub struct Family(GroupChild);

    impl Family {
        pub fn start(command: &mut Command) -> io::Result<Family> {
            command.group_spawn().map(Family)
        }

        pub fn first(&mut self) -> &mut Child {
            self.0.inner()
        }

        pub fn kill(&mut self) {
            let _ = self.0.kill();
        }
    }
}
