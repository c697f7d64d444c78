//! The debugger's loop on a real terminal. It ends by a key, an error, a signal, or the terminal being closed.

use std::collections::VecDeque;
use std::io::{self, IsTerminal};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use crossterm::event::{self, Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};
use signal_hook::consts::signal;
use ssm_inspect::debugger::history::Poll;
use ssm_machine::host::FileSystem;

use super::app::App;
use super::screen::Screen;
use super::view;

/// How often a long move shows its progress, and how soon a signal is noticed.
const TICK: Duration = Duration::from_millis(100);
/// As a shell reports it, a signal's exit code is its number above this.
const SIGNAL_EXIT_CODES: u8 = 128;
/// The exit code of SIGHUP, which a closed terminal does not always send.
const EXIT_HANGUP: u8 = SIGNAL_EXIT_CODES + 1;

#[cfg(unix)]
const ENDING_SIGNALS: &[i32] = &[signal::SIGINT, signal::SIGTERM, signal::SIGHUP, signal::SIGQUIT];
#[cfg(not(unix))]
const ENDING_SIGNALS: &[i32] = &[signal::SIGINT, signal::SIGTERM];

/// Gives the exit code.
pub fn run(mut app: App) -> io::Result<u8> {
    let signal = Arc::new(AtomicUsize::new(0));
    for &number in ENDING_SIGNALS {
        signal_hook::flag::register_usize(number, signal.clone(), number as usize)?;
    }
    let mut terminal =
        Terminal { screen: Screen::open()?, events: read_events()?, typed_ahead: VecDeque::new(), signal };
    let result = terminal.run(&mut app);
    app.session.navigator.timeline.tape.finish();
    terminal.forced_exit().map_or(result.map(|()| 0), Ok)
}

/// On a closed terminal crossterm's reader never returns, so it has a thread that ends with the process.
fn read_events() -> io::Result<Receiver<io::Result<Event>>> {
    let (sender, events) = mpsc::channel();
    thread::Builder::new().spawn(move || {
        let mut has_failed = false;
        while !has_failed {
            let event = event::read();
            has_failed = event.is_err();
            has_failed |= sender.send(event).is_err();
        }
    })?;
    Ok(events)
}

struct Terminal {
    screen: Screen,
    events: Receiver<io::Result<Event>>,
    typed_ahead: VecDeque<KeyEvent>,
    signal: Arc<AtomicUsize>,
}

impl Terminal {
    fn run(&mut self, app: &mut App) -> io::Result<()> {
        self.screen.draw(|buffer, _| app.draw(buffer))?;
        self.with_poll(|poll| app.start(poll));
        while !app.has_quit && self.forced_exit().is_none() {
            self.screen.draw(|buffer, _| app.draw(buffer))?;
            if let Some(key) = self.next_key()? {
                self.with_poll(|poll| app.press(key, poll));
            }
        }
        Ok(())
    }

    /// `None` after any other event, such as a change of size.
    fn next_key(&mut self) -> io::Result<Option<KeyEvent>> {
        if let Some(key) = self.typed_ahead.pop_front() {
            return Ok(Some(key));
        }
        while self.forced_exit().is_none() {
            match self.events.recv_timeout(TICK) {
                Ok(event) => return event.map(pressed_key),
                Err(RecvTimeoutError::Timeout) => {}
                Err(error) => return Err(io::Error::other(error)),
            }
        }
        Ok(None)
    }

    fn with_poll(&mut self, work: impl FnOnce(Poll)) {
        let mut last_tick = Instant::now();
        work(&mut |step| {
            let is_due = last_tick.elapsed() >= TICK;
            if is_due {
                last_tick = Instant::now();
            }
            is_due && (self.forced_exit().is_some() || self.tick(step).unwrap_or(true))
        });
    }

    /// Shows that the program is running, and gives whether it should stop. Other keys wait for their turn.
    fn tick(&mut self, step: u64) -> io::Result<bool> {
        self.screen.draw(|buffer, shown| {
            view::draw_running(buffer, shown, step);
            None
        })?;
        for event in self.events.try_iter() {
            let Some(key) = pressed_key(event?) else { continue };
            if key.code == KeyCode::Esc || (key.code, key.modifiers) == (KeyCode::Char('c'), KeyModifiers::CONTROL) {
                self.typed_ahead.clear();
                return Ok(true);
            }
            if key.code == KeyCode::Char('q') {
                self.typed_ahead = [key].into();
                return Ok(true);
            }
            self.typed_ahead.push_back(key);
        }
        Ok(false)
    }

    /// The exit code, if a signal has come or the terminal is gone.
    fn forced_exit(&self) -> Option<u8> {
        match self.signal.load(Ordering::Relaxed) {
            0 => (!io::stdout().is_terminal()).then_some(EXIT_HANGUP),
            number => Some(SIGNAL_EXIT_CODES + number as u8),
        }
    }
}

fn pressed_key(event: Event) -> Option<KeyEvent> {
    match event {
        Event::Key(key) if key.kind != KeyEventKind::Release => Some(key),
        _ => None,
    }
}
