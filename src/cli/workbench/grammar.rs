//! `mjc grammar`.

use std::path::{Path, PathBuf};

use clap::{Args, Subcommand, ValueEnum};
use mjc_workbench::Error;
use mjc_workbench::commands::rewriting::{self, Rewriting};
use mjc_workbench::commands::{Method, TableMethod, analysis, comparison, parse, tables};
use mjc_workbench::grammar::{Grammar, reader};
use mjc_workbench::input::Input;
use mjc_workbench::operators::{ARITHMETIC, Operators};
use mjc_workbench::parsing::items::LrMethod;
use ssm_tools::run::Failure;

use super::{InputOptions, OutputOptions, Problem, Session};

const EXAMPLES: &str = "\
A grammar file has lines `A -> x B \"+\" | ε`. A symbol with a rule is a nonterminal, and the first rule's is the start.
Grammars are also read as books print them (S -> aSb, <e> ::= <e>+<t>, EBNF), and from yacc files.

Examples:
  mjc grammar analyze 'S -> aSb | ε'
  mjc grammar analyze examples/workbench/not-ll1.grammar
  mjc grammar table examples/workbench/expression.grammar --method slr1
  mjc grammar parse examples/workbench/colon-call.grammar 'p : p ( )' --svg > trees.svg
  mjc grammar ambiguity examples/workbench/ambiguous.grammar
  mjc grammar postfix 'a+b*c+d' --steps";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct GrammarArguments {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    input: InputOptions,
    #[command(flatten)]
    output: OutputOptions,
}

#[derive(Subcommand)]
enum Command {
    /// Show nullable, FIRST, FOLLOW, lookaheads, useless symbols, left recursion, and the classes with their conflicts
    #[command(
        alias = "analyse",
        after_help = "Example:\n  mjc grammar analyze examples/workbench/not-ll1.grammar --steps"
    )]
    Analyze {
        #[command(flatten)]
        grammar: GrammarFile,
        #[command(flatten)]
        convention: Convention,
    },
    /// Show a method's table, its item automaton and its conflicts
    #[command(
        after_help = "Example:\n  mjc grammar table examples/workbench/expression.grammar -m lr0 --svg > items.svg"
    )]
    Table {
        #[command(flatten)]
        grammar: GrammarFile,
        /// Any but earley and cyk, which have no table
        #[arg(short, long, value_enum)]
        method: MethodName,
        #[command(flatten)]
        convention: Convention,
    },
    /// Parse a sentence, showing the trace or chart, the trees and derivations; exits with 1 unless it is accepted
    #[command(
        after_help = "Example:\n  mjc grammar parse examples/workbench/expression.grammar 'id + id * id' -m slr1"
    )]
    Parse(ParseArguments),
    /// Search for a shortest ambiguous sentence
    #[command(after_help = "Example:\n  mjc grammar ambiguity examples/workbench/ambiguous.grammar")]
    Ambiguity {
        #[command(flatten)]
        grammar: GrammarFile,
        /// The longest sentence to try, in terminals
        #[arg(long, value_name = "N", default_value_t = 16)]
        max_length: usize,
    },
    /// Search for a shortest sentence that only one of two grammars derives; exits with 1 if there is one
    #[command(alias = "equivalent", after_help = "Example:\n  mjc grammar compare 'S -> (S)S | ε' 'S -> SS | (S) | ε'")]
    Compare {
        /// A grammar's file, the grammar itself, or - for standard input
        first: PathBuf,
        /// Likewise
        second: PathBuf,
        /// The longest sentence to try, in terminals
        #[arg(long, value_name = "N", default_value_t = 12)]
        max_length: usize,
    },
    /// Show the rules as they were read, in the plain notation and with EBNF expanded
    #[command(after_help = "Example:\n  mjc grammar show examples/workbench/statements.ebnf")]
    Show(GrammarFile),
    /// Remove direct, indirect and hidden left recursion
    #[command(after_help = "Example:\n  mjc grammar remove-left-recursion examples/workbench/expression.grammar")]
    RemoveLeftRecursion(GrammarFile),
    /// Factor out the beginnings that alternatives share, also inside their nonterminals
    #[command(after_help = "Example:\n  mjc grammar left-factor examples/workbench/dangling-else.grammar")]
    LeftFactor(GrammarFile),
    /// Convert to Chomsky normal form
    #[command(after_help = "Example:\n  mjc grammar normal-form examples/workbench/expression.grammar --steps")]
    NormalForm(GrammarFile),
    /// Make the layered grammar for a list of operators
    #[command(after_help = "Example:\n  mjc grammar layers examples/workbench/arithmetic.operators")]
    Layers {
        /// Lines such as `left + -`, `right ^`, `nonassoc <` and `prefix -`, the loosest first [default: arithmetic]
        operators: Option<PathBuf>,
    },
    /// Convert infix to postfix, by the shunting yard
    #[command(after_help = "Example:\n  mjc grammar postfix 'a+b*c+d' --steps")]
    Postfix {
        #[arg(allow_hyphen_values = true)]
        expression: String,
        /// A list of operators, as for `layers` [default: arithmetic]
        #[arg(long, value_name = "FILE")]
        operators: Option<PathBuf>,
    },
}

#[derive(Args)]
struct GrammarFile {
    /// The grammar's file, the grammar itself, or - for standard input
    file: PathBuf,
}

#[derive(Args)]
struct Convention {
    /// For the LR methods, add the rule S' -> S $ instead of S' -> S
    #[arg(long)]
    shift_end: bool,
}

#[derive(Args)]
struct ParseArguments {
    #[command(flatten)]
    grammar: GrammarFile,
    /// The terminals; spaces are needed only where two would read as one
    #[arg(required_unless_present = "input", conflicts_with = "input")]
    sentence: Vec<String>,
    /// Read the sentence from a file
    #[arg(long, value_name = "FILE")]
    input: Option<PathBuf>,
    #[arg(short, long, value_enum, default_value = "earley")]
    method: MethodName,
    /// Show at most so many trees
    #[arg(long, value_name = "N", default_value_t = 10)]
    max_trees: usize,
    /// The action to take at each conflict in turn, such as 1,2
    #[arg(long, value_name = "N", value_delimiter = ',')]
    choose: Vec<usize>,
    #[command(flatten)]
    convention: Convention,
}

#[derive(Clone, Copy, ValueEnum)]
enum MethodName {
    Ll1,
    Lr0,
    #[value(alias = "slr")]
    Slr1,
    #[value(alias = "lalr")]
    Lalr1,
    Lr1,
    Precedence,
    Earley,
    Cyk,
}

impl MethodName {
    fn method(self, convention: &Convention) -> Method {
        let lr = |method| Method::Table(TableMethod::Lr { method, shifts_end: convention.shift_end });
        match self {
            MethodName::Ll1 => Method::Table(TableMethod::Ll1),
            MethodName::Lr0 => lr(LrMethod::Lr0),
            MethodName::Slr1 => lr(LrMethod::Slr1),
            MethodName::Lalr1 => lr(LrMethod::Lalr1),
            MethodName::Lr1 => lr(LrMethod::Lr1),
            MethodName::Precedence => Method::Table(TableMethod::Precedence),
            MethodName::Earley => Method::Earley,
            MethodName::Cyk => Method::Cyk,
        }
    }
}

impl GrammarArguments {
    pub fn run(&self) -> Result<u8, Failure> {
        Session::run(&self.input, &self.output, |session| self.command.run(session))
    }
}

impl Command {
    fn run(&self, session: &mut Session) -> Result<(), Problem> {
        Ok(match self {
            Command::Analyze { grammar, convention } => {
                let grammar = session.grammar(&grammar.file)?;
                analysis::analyze(&mut session.report, &grammar, convention.shift_end)
            }
            Command::Table { grammar, method, convention } => {
                let Method::Table(method) = method.method(convention) else {
                    return Err(
                        Error::Unsuitable("this method has no table; `parse` shows its chart".to_owned()).into()
                    );
                };
                let grammar = session.grammar(&grammar.file)?;
                tables::table(&mut session.report, &grammar, method)
            }
            Command::Parse(arguments) => return session.parse(arguments),
            Command::Ambiguity { grammar, max_length } => {
                let grammar = session.grammar(&grammar.file)?;
                comparison::ambiguity(&mut session.report, &grammar, *max_length)
            }
            Command::Compare { first, second, max_length } => {
                let (first, second) = (session.grammar(first)?, session.grammar(second)?);
                comparison::compare(&mut session.report, [&first, &second], *max_length)
            }
            Command::Show(grammar) => {
                let grammar = session.grammar(&grammar.file)?;
                rewriting::show(&mut session.report, &grammar)
            }
            Command::RemoveLeftRecursion(grammar) => return session.rewrite(grammar, Rewriting::RemoveLeftRecursion),
            Command::LeftFactor(grammar) => return session.rewrite(grammar, Rewriting::LeftFactor),
            Command::NormalForm(grammar) => return session.rewrite(grammar, Rewriting::ChomskyNormalForm),
            Command::Layers { operators } => {
                let operators = session.operators(operators.as_ref())?;
                rewriting::layers(&mut session.report, &operators)
            }
            Command::Postfix { expression, operators } => {
                let operators = session.operators(operators.as_ref())?;
                let file = session.sources.add("<expression>", expression.clone());
                rewriting::postfix(&mut session.report, &operators, Input::new(&session.sources, file)?)
            }
        }?)
    }
}

impl Session {
    /// The argument is the grammar itself if it looks like a rule, and no file has that name.
    fn grammar(&mut self, argument: &Path) -> Result<Grammar, Problem> {
        let inline = self.sources.add("<grammar>", argument.to_string_lossy().replace("\r\n", "\n"));
        let is_inline = !argument.exists() && reader::is_inline_grammar(Input::new(&self.sources, inline)?);
        let file = if is_inline { inline } else { self.add_file(argument)? };
        Ok(self.grammar_in(file)?)
    }

    fn operators(&mut self, path: Option<&PathBuf>) -> Result<Operators, Problem> {
        let file = match path {
            Some(path) => self.add_file(path)?,
            None => self.sources.add("<arithmetic>", ARITHMETIC),
        };
        Ok(Operators::read(Input::new(&self.sources, file)?)?)
    }

    fn rewrite(&mut self, argument: &GrammarFile, rewriting: Rewriting) -> Result<(), Problem> {
        let grammar = self.grammar(&argument.file)?;
        Ok(rewriting::rewrite(&mut self.report, &grammar, rewriting)?)
    }

    fn parse(&mut self, arguments: &ParseArguments) -> Result<(), Problem> {
        let grammar = self.grammar(&arguments.grammar.file)?;
        let file = match &arguments.input {
            Some(path) => self.add_file(path)?,
            None => self.sources.add("<sentence>", arguments.sentence.join(" ")),
        };
        let method = arguments.method.method(&arguments.convention);
        let options = parse::Options { method, max_trees: arguments.max_trees, choices: arguments.choose.clone() };
        Ok(parse::parse(&mut self.report, &grammar, Input::new(&self.sources, file)?, &options)?)
    }
}
