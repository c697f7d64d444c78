//! `mjc regex`.

use std::path::Path;

use clap::{Args, Subcommand, ValueEnum};
use mjc_workbench::commands::automata::{self, Form};
use mjc_workbench::grammar::{reader, regular};
use mjc_workbench::input::Input;
use mjc_workbench::regular::{Automaton, automaton_file, regex_reader};
use ssm_source::Diagnostic;
use ssm_tools::run::Failure;

use super::{InputOptions, OutputOptions, Problem, Session};

const EXAMPLES: &str = "\
A LANGUAGE is a regex, or @FILE for a file with an automaton, a regular grammar or (named *.regex) a regex.
Regexes have characters, classes [a-z] [^0-9] . \\d \\w \\s, ε, ∅, * + ? {3} {3,} {3,5}, concatenation, |, and
subtraction -, which binds loosest. Spaces are ignored, and \\ makes an operator a character.
The signs ∪ · ∗ λ Ø mean what they do in books; with --notation textbook, + is a union and ^n a power.

Examples:
  mjc regex dfa '(a|b)*abb' --steps
  mjc regex minimize @examples/workbench/regular.grammar --svg > dfa.svg
  mjc regex match '[a-z]+ - (if|in)' in int
  mjc regex equivalent '(ab)*a' 'a(ba)*'
  mjc regex minimize '(0+1)*1' --notation textbook";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct RegexArguments {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    input: InputOptions,
    #[command(flatten)]
    output: OutputOptions,
}

#[derive(Subcommand)]
enum Command {
    /// Build the NFA, by Thompson's construction
    #[command(after_help = "Example:\n  mjc regex nfa '(a|b)*abb' --svg > nfa.svg")]
    Nfa(One),
    /// Build the DFA, by the subset construction
    #[command(after_help = "Example:\n  mjc regex dfa '(a|b)*abb' --steps")]
    Dfa(One),
    /// Build the minimal DFA
    #[command(alias = "minimise", alias = "minimal", after_help = "Example:\n  mjc regex minimize '(a|b)*abb' --steps")]
    Minimize(One),
    /// Determinise, complete, and swap the accepting states with the others
    #[command(after_help = "Example:\n  mjc regex complement 'a*b' --alphabet abc")]
    Complement {
        #[command(flatten)]
        operand: One,
        /// The alphabet, such as `abc` or `[a-z]` [default: the characters that the language mentions]
        #[arg(long)]
        alphabet: Option<String>,
    },
    /// Build the product automaton of the words in both languages
    #[command(after_help = "Example:\n  mjc regex intersect '(aa)*' '(aaa)*'")]
    Intersect(Two),
    /// Concatenate two automata or regular grammars
    #[command(after_help = "Example:\n  mjc regex concat @examples/workbench/regular.grammar 'c*' --grammar")]
    Concat {
        #[command(flatten)]
        operands: Two,
        /// Give the result as a regular grammar
        #[arg(long)]
        grammar: bool,
    },
    /// Run words through the automaton and show its states; exits with 1 if one is refused
    #[command(after_help = "Example:\n  mjc regex match '(a|b)*abb' babb ab '' --on minimal")]
    Match {
        #[command(flatten)]
        operand: One,
        #[arg(required = true, allow_negative_numbers = true)]
        words: Vec<String>,
        /// The automaton to run
        #[arg(long, value_enum, default_value = "nfa")]
        on: FormName,
    },
    /// Decide whether two languages are equal; if not, give a shortest counterexample and exit with 1
    #[command(alias = "equiv", after_help = "Example:\n  mjc regex equivalent '(a|b)*' 'a*|b*'")]
    Equivalent(Two),
    /// Convert to a right-linear grammar
    #[command(after_help = "Example:\n  mjc regex grammar 'a*b+' --from minimal")]
    Grammar {
        #[command(flatten)]
        operand: One,
        /// The automaton whose states become the nonterminals
        #[arg(long, value_enum, default_value = "nfa")]
        from: FormName,
    },
    /// Convert an automaton or a regular grammar to a regex, by state elimination
    #[command(
        alias = "eliminate",
        alias = "to-regex",
        after_help = "Example:\n  mjc regex expression @examples/workbench/multiple-of-three.automaton --steps"
    )]
    Expression {
        #[command(flatten)]
        operand: One,
        /// The automaton to start from
        #[arg(long, value_enum, default_value = "nfa")]
        from: FormName,
        /// The states to remove first, such as q2,q1 [default: each time the one with the fewest paths through it]
        #[arg(long, value_name = "STATE", value_delimiter = ',')]
        order: Vec<String>,
    },
}

#[derive(Args)]
struct One {
    /// A regex, or @FILE with an automaton, a regular grammar or a regex
    language: String,
}

#[derive(Args)]
struct Two {
    /// A regex, or @FILE with an automaton, a regular grammar or a regex
    first: String,
    /// Likewise
    second: String,
}

#[derive(Clone, Copy, ValueEnum)]
enum FormName {
    Nfa,
    Dfa,
    Minimal,
}

impl From<FormName> for Form {
    fn from(name: FormName) -> Form {
        match name {
            FormName::Nfa => Form::Nfa,
            FormName::Dfa => Form::Dfa,
            FormName::Minimal => Form::Minimal,
        }
    }
}

impl RegexArguments {
    pub fn run(&self) -> Result<u8, Failure> {
        Session::run(&self.input, &self.output, |session| self.command.run(session))
    }
}

impl Command {
    fn operands(&self) -> Vec<&String> {
        match self {
            Command::Nfa(operand)
            | Command::Dfa(operand)
            | Command::Minimize(operand)
            | Command::Match { operand, .. }
            | Command::Expression { operand, .. }
            | Command::Grammar { operand, .. } => vec![&operand.language],
            Command::Complement { operand, alphabet } => std::iter::once(&operand.language).chain(alphabet).collect(),
            Command::Intersect(operands) | Command::Concat { operands, .. } | Command::Equivalent(operands) => {
                vec![&operands.first, &operands.second]
            }
        }
    }

    fn run(&self, session: &mut Session) -> Result<(), Problem> {
        let languages = self.operands().into_iter().map(|it| session.language(it)).collect::<Result<Vec<_>, _>>()?;
        let (first, last) = (&languages[0], &languages[languages.len() - 1]);
        let report = &mut session.report;
        Ok(match self {
            Command::Nfa(_) => automata::convert(report, first, Form::Nfa),
            Command::Dfa(_) => automata::convert(report, first, Form::Dfa),
            Command::Minimize(_) => automata::convert(report, first, Form::Minimal),
            Command::Complement { .. } => automata::complement(report, first, last),
            Command::Intersect(_) => automata::intersect(report, [first, last]),
            Command::Concat { grammar, .. } => automata::concatenate(report, [first, last], *grammar),
            Command::Match { words, on, .. } => automata::match_words(report, first, (*on).into(), words),
            Command::Equivalent(_) => automata::equivalent(report, [first, last]),
            Command::Grammar { from, .. } => automata::to_grammar(report, first, (*from).into()),
            Command::Expression { from, order, .. } => {
                automata::to_regex(report, first, (*from).into(), order, session.notation)
            }
        }?)
    }
}

impl Session {
    fn language(&mut self, operand: &str) -> Result<Automaton, Problem> {
        let path = operand.strip_prefix('@').filter(|path| !path.is_empty()).map(Path::new);
        let file = match path {
            Some(path) => self.add_file(path)?,
            None => self.sources.add("<regex>", operand.to_owned()),
        };
        let input = Input::new(&self.sources, file)?;
        if path.is_none() && Path::new(operand).extension().is_some() && Path::new(operand).is_file() {
            let warning = Diagnostic::warning(input.span(), "this is read as a regex, though a file has that name");
            self.warnings.push(warning.help(format!("to read the file, write `@{operand}`")));
        }
        let is_regex = path.is_none_or(|path| path.extension().is_some_and(|it| it.eq_ignore_ascii_case("regex")));
        if !is_regex && reader::is_grammar(input) {
            return Ok(regular::to_automaton(&self.grammar_in(file)?, &self.report.budget)?);
        }
        let (automaton, warnings) = if is_regex {
            regex_reader::read_automaton(input, self.notation, &self.report.budget)?
        } else {
            automaton_file::read(input, self.notation)?
        };
        self.warnings.extend(warnings);
        Ok(automaton)
    }
}
