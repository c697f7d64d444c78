//! The single lines above and below the panes, and the page of keys.

use std::path::Path;

use ratatui::style::{Style, Stylize};
use ratatui::text::{Line, Span, Text};
use ssm_assembly::instruction::Register;
use ssm_assembly::listing::for_display;
use ssm_inspect::debugger::explain;
use ssm_inspect::debugger::history::Timeline;

use super::{CHANGED, FAINT};
use crate::debugger::app::{App, Mode, Question};

const KEYS: &str = "s step  n over  o out  c continue  (capitals go back)  b break  ? keys  q quit";

const HELP: &str = "\
Forward  Back
  → i    ← I    one instruction
    s      S    one source line, into calls; without a source, one instruction
    n      N    the same, but over calls
    v      V    one instruction, over a call
    o      O    out of this call
    c      C    continue, to a breakpoint, a watched write or the end
  End   Home    the furthest step so far; the first step
    g           go to step N
           u    the step that wrote a word: the one under the cursor, or asked

  Tab           the next pane; ↑ ↓ PgUp PgDn move its cursor
  Space         breakpoint on the line, or watch on the word, under the cursor
  Enter         look at the memory that the word under the cursor points to
  b             breakpoint at LINE, FILE:LINE, a label or a function
  w             watch a word: an address, a variable, or such as MP-2
  d             delete all breakpoints and watches; setting one twice deletes it
  m             look at memory from an address; with none, at the heap again
  Esc           interrupt a running program
  q             quit

  ▶ runs next    ● breakpoint or watch    * changed by the last step

Press any key.";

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

pub(super) fn explanation(app: &App) -> Line<'static> {
    let machine = &app.navigator.timeline.machine;
    match (&app.mode, &app.notice) {
        (Mode::Asking(..), Some(notice)) => for_display(&notice.text).red().bold().into(),
        _ if machine.state.is_halted => {
            format!("The program has ended, with exit code {}. S and ← go back.", machine.state.exit_status as u8)
                .bold()
                .into()
        }
        _ => for_display(&explain::next_instruction(machine)).green().into(),
    }
}

pub(super) fn status(app: &App, width: u16) -> Line<'static> {
    match (&app.mode, &app.notice) {
        (Mode::Asking(question, answer), _) => {
            let (prompt, answer) = (prompt(*question), for_display(answer));
            let hidden = (prompt.len() + answer.chars().count() + 1).saturating_sub(width.into());
            Line::from(vec![prompt.bold(), answer.chars().skip(hidden).collect::<String>().into()])
        }
        (_, Some(notice)) if notice.is_problem => for_display(&notice.text).red().bold().into(),
        (_, Some(notice)) => for_display(&notice.text).bold().into(),
        (_, None) => Line::styled(KEYS, FAINT),
    }
}

fn prompt(question: Question) -> &'static str {
    match question {
        Question::Breakpoint => "Break at (line, label or function): ",
        Question::Watch => "Watch (address, variable or MP+1): ",
        Question::Writer => "Who wrote (address, variable or SP): ",
        Question::Step => "Go to step: ",
        Question::Memory => "Show memory at (address, variable or HP-8): ",
        Question::Input(_) => "Input for the program (Ctrl-D ends it): ",
    }
}

pub(super) fn help() -> Text<'static> {
    HELP.into()
}
