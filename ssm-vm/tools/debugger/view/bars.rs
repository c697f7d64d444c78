//! The single lines above and below the panes, and the page of keys.

use std::path::Path;

use ratatui_core::style::{Style, Stylize};
use ratatui_core::text::{Line, Span, Text};
use ssm_assembly::instruction::Register;
use ssm_assembly::listing::for_display;
use ssm_inspect::debugger::history::Timeline;
use ssm_inspect::debugger::{Session, explain};

use super::content::{CHANGED, FAINT, Subject};
use crate::debugger::mode::Mode;

const KEYS: &str = "s step  n over  o out  c continue  (capitals go back)  b break  ? keys  q quit";

const HELP: &str = "\
Forward  Back
  → i    ← I    one instruction
    s      S    one source line, into calls; without a source, one instruction
    n      N    the same, but over calls
    v      V    one instruction, over a call
    o      O    out of this call
    c      C    continue, to a breakpoint, a watched write, a crash or the end
  End   Home    the furthest step so far; the first step
    g           go to step N
           u    the step that wrote a word: the one under the cursor, or asked

  Tab           the next pane; ↑ ↓ PgUp PgDn move its cursor
  Space         breakpoint on the line, or watch on the word, under the cursor
  Enter         open a variable, pick a call, or look where a word points
  <  >          pick the caller, or the callee, and show its variables
  p             print an expression, such as p.x or a[i + 1]
  b             breakpoint at LINE, FILE:LINE, a label or a function: 8 if i > 2
  w             watch a word: an address, a variable, or such as p.x or MP-2
  d             delete all breakpoints and watches; setting one twice deletes it
  x             stop also at exceptions that are caught, or no longer
  m             look at memory from an address; with none, at the heap again
  Esc, q        interrupt a running program; quit

  ▶ runs next   ● breakpoint or watch   * just changed   Press any key.";

pub(super) fn heading(timeline: &Timeline, width: u16) -> Line<'static> {
    let (machine, now) = (&timeline.machine, timeline.now());
    let known = if timeline.frontier() > now { format!(" of {}", timeline.frontier()) } else { String::new() };
    let name = Path::new(machine.program.name()).file_name().unwrap_or_default().display();
    let (left, right) =
        (for_display(&format!(" {name}")), format!("  step {now}{known}   {} cycles ", machine.state.cycles));
    let room = usize::from(width).saturating_sub(right.len());
    Line::from(format!("{left:room$.room$}{right}")).reversed()
}

pub(super) fn registers(timeline: &Timeline, width: u16) -> Line<'static> {
    let spans = |register: Register, gap: &str| {
        let value = timeline.machine.register(register);
        let has_changed =
            timeline.now() > 0 && register != Register::PC && value != timeline.change.registers_before[register];
        let (mark, style) = if has_changed { ("*", CHANGED) } else { (" ", Style::new()) };
        [Span::styled(format!("{} ", register.name()), FAINT), Span::styled(format!("{value}{mark}{gap}"), style)]
    };
    let line = |gap| Register::ALL.into_iter().flat_map(|register| spans(register, gap)).collect::<Line>();
    Some(line(" ")).filter(|roomy| roomy.width() <= width.into()).unwrap_or_else(|| line(""))
}

/// What is wrong with the next instruction, on one line or two.
pub(super) fn alarm(session: &Session, width: u16) -> Option<Vec<Line<'static>>> {
    let text = for_display(&session.alarm()?);
    let fitting = text.char_indices().nth(width.into()).map(|(end, _)| text[..end].rfind(' ').unwrap_or(end));
    let (first, second) = text.split_at(fitting.unwrap_or(text.len()));
    Some(
        [first, second]
            .into_iter()
            .filter(|part| !part.is_empty())
            .map(|part| part.to_owned().red().bold().into())
            .collect(),
    )
}

pub(super) fn explanation(session: &Session, mode: &Mode) -> Line<'static> {
    let machine = session.machine();
    match (mode, &session.notice) {
        (Mode::Asking(..), Some(notice)) => for_display(&notice.text).red().bold().into(),
        _ if machine.state.is_halted => {
            format!("The program has ended, with exit code {}. S and ← go back.", machine.state.exit_status as u8)
                .bold()
                .into()
        }
        _ => for_display(&explain::next_instruction(machine)).green().into(),
    }
}

pub(super) fn status(session: &Session, mode: &Mode, selected: Option<&Subject>, width: u16) -> Line<'static> {
    match (mode, &session.notice) {
        (Mode::Asking(question, answer), _) => {
            let (prompt, answer) = (question.prompt(), for_display(answer));
            let hidden = (prompt.len() + answer.chars().count() + 1).saturating_sub(width.into());
            Line::from(vec![prompt.bold(), answer.chars().skip(hidden).collect::<String>().into()])
        }
        (_, Some(notice)) if notice.is_problem => for_display(&notice.text).red().bold().into(),
        (_, Some(notice)) => for_display(&notice.text).bold().into(),
        (_, None) => match selected {
            Some(Subject::Variable { path, value, .. }) => for_display(&format!("{path} = {value}")).into(),
            _ => Line::styled(KEYS, FAINT),
        },
    }
}

pub(super) fn help() -> Text<'static> {
    HELP.into()
}
