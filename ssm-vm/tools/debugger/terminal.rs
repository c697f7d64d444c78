//! The debugger on a real terminal, which is restored however the debugger ends: by a key, an error, a panic or a signal.

use std::collections::VecDeque;
use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, Instant};

use ratatui::DefaultTerminal;
use ratatui::buffer::Buffer;
use ratatui::crossterm::event::{self, Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};
use signal_hook::consts::signal;
use ssm_inspect::debugger::moves::Poll;
use ssm_machine::host::FileSystem;

use super::app::App;
use super::view;

/// How often a long move shows its progress, and how soon a signal is noticed.
const TICK: Duration = Duration::from_millis(100);
/// As a shell reports it, a signal's exit code is its number above this.
const SIGNAL_EXIT_CODES: u8 = 128;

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
    // This also makes a panic restore the terminal.
    let result = ratatui::try_init().and_then(|terminal| {
        Screen { terminal, shown: Buffer::default(), typed_ahead: VecDeque::new(), signal: signal.clone() }
            .run(&mut app)
    });
    let restored = ratatui::try_restore();
    app.navigator.timeline.tape.finish();
    match signal.load(Ordering::Relaxed) {
        0 => result.and(restored).map(|()| 0),
        number => Ok(SIGNAL_EXIT_CODES + number as u8),
    }
}

struct Screen {
    terminal: DefaultTerminal,
    /// What was last drawn. It stays up during a long move.
    shown: Buffer,
    typed_ahead: VecDeque<KeyEvent>,
    signal: Arc<AtomicUsize>,
}

impl Screen {
    fn run(mut self, app: &mut App) -> io::Result<()> {
        self.draw(app)?;
        self.with_poll(|poll| app.start(poll));
        while !app.has_quit && !self.is_signalled() {
            self.draw(app)?;
            if let Some(key) = self.next_key()? {
                self.with_poll(|poll| app.press(key, poll));
            }
        }
        Ok(())
    }

    fn draw(&mut self, app: &mut App) -> io::Result<()> {
        self.shown = self.terminal.draw(|frame| view::draw(frame, app))?.buffer.clone();
        Ok(())
    }

    /// `None` after any other event, such as a change of size.
    fn next_key(&mut self) -> io::Result<Option<KeyEvent>> {
        if let Some(key) = self.typed_ahead.pop_front() {
            return Ok(Some(key));
        }
        while !self.is_signalled() {
            if event::poll(TICK)? {
                return read_key();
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
            is_due && self.tick(step).unwrap_or(true)
        });
    }

    /// Shows that the program is running, and gives whether it should stop. Other keys wait for their turn.
    fn tick(&mut self, step: u64) -> io::Result<bool> {
        self.terminal.draw(|frame| view::draw_running(frame, &self.shown, step))?;
        while event::poll(Duration::ZERO)? {
            let Some(key) = read_key()? else { continue };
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
        Ok(self.is_signalled())
    }

    fn is_signalled(&self) -> bool {
        self.signal.load(Ordering::Relaxed) != 0
    }
}

fn read_key() -> io::Result<Option<KeyEvent>> {
    Ok(match event::read()? {
        Event::Key(key) if key.kind != KeyEventKind::Release => Some(key),
        _ => None,
    })
}
