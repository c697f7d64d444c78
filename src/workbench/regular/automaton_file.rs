//! The file format of an automaton: lines `start STATE...`, `accept STATE...` and `FROM LABEL TO`, where a label is a
//! character, a class or `ε`.

use rustc_hash::FxHashMap;
use ssm_source::Diagnostic;

use super::{Automaton, CharacterSet, Regex, regex_reader};
use crate::Result;
use crate::input::{Input, is_epsilon_alias, is_space, read_lines};
use crate::notation::Notation;
use crate::output::joined;

/// The automaton, and a warning if a label is legal but perhaps not meant.
pub fn read(input: Input, notation: Notation) -> Result<(Automaton, Vec<Diagnostic>)> {
    let mut reader = Reader { notation, ..Reader::default() };
    read_lines(input, |line| reader.line(line))?;
    let mut automaton = reader.automaton;
    if automaton.starts.is_empty() {
        return Err(input
            .here()
            .error("this automaton has no start state")
            .help("add a line such as `start p`")
            .into());
    }
    automaton.starts.sort_unstable();
    automaton.starts.dedup();
    Ok((automaton, Vec::from_iter(reader.warning.filter(|_| !notation.is_plain()))))
}

#[derive(Default)]
struct Reader<'a> {
    automaton: Automaton,
    numbers: FxHashMap<&'a str, usize>,
    notation: Notation,
    warning: Option<Diagnostic>,
}

impl<'a> Reader<'a> {
    fn line(&mut self, line: Input<'a>) -> Result<()> {
        let words: Vec<_> = line.words().collect();
        words.iter().try_for_each(|word| word.refuse_stray_character())?;
        match words[..] {
            [keyword, ref names @ ..] if is_keyword(keyword.text) => {
                for &name in names {
                    let state = self.state(name)?;
                    match keyword.text {
                        "start" => self.automaton.starts.push(state),
                        _ => self.automaton.states[state].is_accepting = true,
                    }
                }
                Ok(())
            }
            [from, label, to] => self.transition(from, label, to),
            _ => {
                line.checked_name()?;
                let help = "a line is `start STATE...`, `accept STATE...` or `FROM LABEL TO`, such as `p [0-9] q`";
                Err(line.error("expected a state, a label and a state").help(help).into())
            }
        }
    }

    fn transition(&mut self, from: Input<'a>, label: Input<'a>, to: Input<'a>) -> Result<()> {
        let (from, to) = (self.state(from)?, self.state(to)?);
        if is_epsilon_alias(label.text) {
            // A label of one letter, such as `λ`, may be meant as that character.
            if self.notation.is_textbook || label.text.chars().count() > 1 {
                self.automaton.add_epsilon_move(from, to);
                return Ok(());
            }
            let warning = Diagnostic::warning(label.span(), format!("`{}` is read as a character", label.text));
            let help = format!("`--notation textbook` reads it as the empty word; `\\{}` is the character", label.text);
            self.warning.get_or_insert(warning.help(help));
        }
        // An operator of regexes can mean nothing here but itself.
        let operator = label.peek().filter(|first| label.text.len() == 1 && "()|*+?{}[]-".contains(*first));
        match operator.map_or_else(
            || regex_reader::read(label, Notation::PLAIN),
            |it| Ok(Regex::Characters(CharacterSet::single(it))),
        )? {
            Regex::Characters(set) => self.automaton.add_move(from, set, to),
            Regex::Sequence(parts) if parts.is_empty() => self.automaton.add_epsilon_move(from, to),
            _ => return Err(label.error("a label is one character, a class such as `[ab]`, or `ε`").into()),
        }
        Ok(())
    }

    fn state(&mut self, word: Input<'a>) -> Result<usize> {
        let name = word.checked_name()?;
        if !is_state_name(name) {
            return Err(word.error(format!("`{name}` cannot name a state")).into());
        }
        if !self.numbers.contains_key(name) {
            self.numbers.insert(name, self.automaton.add_state(name)?);
        }
        Ok(self.numbers[name])
    }
}

fn is_keyword(word: &str) -> bool {
    matches!(word, "start" | "accept")
}

/// Whether a line that begins with `name` is read as a transition.
fn is_state_name(name: &str) -> bool {
    !is_keyword(name) && !name.starts_with('#') && !name.starts_with("//")
}

/// `name` as a file can hold it: `<noun phrase>` becomes `<noun_phrase>`, and `start` becomes `<start>`.
pub fn state_name(name: &str) -> String {
    let word = name.replace(is_space, "_");
    if is_state_name(&word) { word } else { format!("<{word}>") }
}

pub fn write(automaton: &Automaton) -> String {
    let name = |state: usize| automaton.states[state].name.as_str();
    let mut text = format!("start {}\n", joined(automaton.starts.iter().copied().map(name), " "));
    text += &(joined(std::iter::once("accept").chain(automaton.accepting_states().map(name)), " ") + "\n");
    for (from, label, to) in automaton.transitions() {
        text += &format!("{} {} {}\n", name(from), label.map_or("ε".to_owned(), ToString::to_string), name(to));
    }
    text
}
