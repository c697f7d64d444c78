//! `grammar parse`: the trace or chart of one method on one sentence, its verdict, and the trees.

use serde_json::{Value, json};

use super::rewriting::{show_grammar, show_stages};
use super::{Method, TableMethod, header, trees};
use crate::grammar::printer::Printer;
use crate::grammar::sets::Sets;
use crate::grammar::{Grammar, normal_form};
use crate::input::{Input, visible};
use crate::limits::Budget;
use crate::output::{Report, Table, joined, set_of};
use crate::parsing::cyk;
use crate::parsing::earley::{self, Chart, Operation};
use crate::parsing::expectation::{self, Expectation};
use crate::parsing::forest::{Forest, TreeCount};
use crate::parsing::items::Augmented;
use crate::parsing::ll::{LlParser, LlTable};
use crate::parsing::lr::{LrParser, LrTable};
use crate::parsing::precedence::{PrecedenceParser, Relations};
use crate::parsing::scanner::{Token, scan};
use crate::parsing::trace::{self, Outcome, SHOWN_ENTRIES, Trace};
use crate::{Error, Result};

/// Without `--steps`, a trace or chart with more rows is left out.
const MOST_SHOWN_ROWS: usize = 300;

pub struct Options {
    pub method: Method,
    pub max_trees: usize,
    /// Which action to take at each conflict, from 1.
    pub choices: Vec<usize>,
}

pub fn parse(report: &mut Report, grammar: &Grammar, text: Input, options: &Options) -> Result<()> {
    let tokens = scan(grammar, text, &report.budget)?;
    let sentence = tokens.iter().map(|token| token.terminal).collect();
    let mut parse = Parse { report, printer: Printer::new(grammar), text, tokens, sentence, options };
    match options.method {
        Method::Table(method) => parse.by_table(method),
        Method::Earley => parse.by_earley(),
        Method::Cyk => parse.by_cyk(),
    }
}

/// Builds the method's table and runs its parser.
pub fn run_table_method(
    printer: &Printer,
    method: TableMethod,
    sentence: &[usize],
    choices: &[usize],
    budget: &Budget,
) -> Result<Trace> {
    let grammar = printer.grammar;
    match method {
        TableMethod::Ll1 => {
            let table = LlTable::new(grammar, &Sets::new(grammar, budget)?, budget)?;
            trace::run(LlParser::new(grammar, &table), printer, sentence, choices, budget)
        }
        TableMethod::Lr { method, shifts_end } => {
            let augmented = Augmented::new(grammar, shifts_end, budget)?;
            trace::run(LrParser::new(&LrTable::new(&augmented, method, budget)?), printer, sentence, choices, budget)
        }
        TableMethod::Precedence => trace::run(
            PrecedenceParser::new(grammar, &Relations::new(grammar, budget)?),
            printer,
            sentence,
            choices,
            budget,
        ),
    }
}

struct Parse<'a> {
    report: &'a mut Report,
    printer: Printer<'a>,
    text: Input<'a>,
    tokens: Vec<Token<'a>>,
    sentence: Vec<usize>,
    options: &'a Options,
}

impl Parse<'_> {
    /// Whether to show the working, which has so many rows; if not, says how to get it.
    fn shows(&mut self, what: &str, rows: usize) -> Result<bool> {
        let is_shown = self.report.shows_steps || rows <= MOST_SHOWN_ROWS;
        if !is_shown {
            self.report.paragraph(format!("The {what} has {rows} entries; --steps shows it."))?;
        }
        Ok(is_shown)
    }

    fn by_table(&mut self, method: TableMethod) -> Result<()> {
        let trace =
            run_table_method(&self.printer, method, &self.sentence, &self.options.choices, &self.report.budget)?;
        if self.shows("trace", trace.steps.len())? {
            let rows: Vec<_> =
                trace.steps.into_iter().map(|step| [step.stack, self.input_from(step.position), step.action]).collect();
            self.report.table(
                "Trace",
                &Table::new(["Stack", "Input", "Action"]).align_right(1).with_rows(rows.iter().cloned())?,
            )?;
            let step =
                |[stack, input, action]: [String; 3]| json!({ "stack": stack, "input": input, "action": action });
            self.report.set("trace", rows.into_iter().map(step).collect::<Value>());
        }
        match trace.outcome {
            Outcome::Accepted(forest) => accept(self.report, &self.printer, &forest, self.options),
            Outcome::Refused { possible } => {
                self.refuse_as_parser(Expectation { position: trace.position, terminals: possible })
            }
            Outcome::Conflict { actions } => self.list_choices(trace.position, &actions),
        }
    }

    fn input_from(&self, position: usize) -> String {
        let end = self.printer.grammar.end();
        let rest = self.sentence.iter().chain([&end]).skip(position).map(|&terminal| self.printer.terminal(terminal));
        joined(rest.take(SHOWN_ENTRIES).chain((self.sentence.len() >= position + SHOWN_ENTRIES).then_some("…")), " ")
    }

    fn by_earley(&mut self) -> Result<()> {
        let chart = earley::parse(self.printer.grammar, &self.sentence, &self.report.budget)?;
        if self.shows("chart", chart.sets.iter().map(|set| set.entries.len()).sum())? {
            self.show_chart(&chart)?;
        }
        if chart.forest.root.is_some() {
            accept(self.report, &self.printer, &chart.forest, self.options)?;
            return trees::mention_precedences(self.report, self.printer.grammar);
        }
        self.refuse(&expectation::of_grammar(self.printer.grammar, &self.sentence)?, "")
    }

    fn show_chart(&mut self, chart: &Chart) -> Result<()> {
        let mut table = Table::new(["Set", "After", "Item", "From", "By"]).align_right(3);
        let mut data = Vec::new();
        for (position, set) in chart.sets.iter().enumerate() {
            let after = position.checked_sub(1).map_or("", |last| self.printer.terminal(self.sentence[last]));
            let mut heading = [position.to_string(), after.to_owned()];
            let mut items = Vec::new();
            for (&(item, origin), entry) in &set.entries {
                let item = self.printer.item(item.production, item.dot);
                let operation = match entry.operation {
                    Operation::Predict => "predict",
                    Operation::Scan => "scan",
                    Operation::Complete => "complete",
                };
                items.push(json!({ "item": item, "origin": origin, "by": operation }));
                table.row(std::mem::take(&mut heading).into_iter().chain([
                    item,
                    origin.to_string(),
                    operation.to_owned(),
                ]))?;
            }
            data.push(items);
        }
        self.report.set("chart", data);
        self.report.table("Earley chart", &table)
    }

    fn by_cyk(&mut self) -> Result<()> {
        let mut stages = Vec::new();
        let normal = normal_form::chomsky(self.printer.grammar, &mut stages, &self.report.budget)?;
        show_stages(self.report, &stages)?;
        show_grammar(self.report, "Chomsky normal form, to which the chart and the trees refer", &normal)?;
        let triangle = cyk::parse(&normal, &self.sentence, &self.report.budget)?;
        if !self.sentence.is_empty() && self.shows("chart", triangle.rows.iter().map(Vec::len).sum())? {
            let names = |cell: &cyk::Cell| cell.keys().map(|&it| normal.nonterminals[it].as_str()).collect::<Vec<_>>();
            let columns = self.sentence.iter().map(|&terminal| self.printer.terminal(terminal));
            let rows = (1_usize..)
                .zip(&triangle.rows)
                .map(|(length, row)| header(&[&length.to_string()], row.iter().map(names).map(set_of)));
            let table = Table::new(header(&["Length"], columns)).align_right(0).with_rows(rows)?;
            self.report.table("CYK chart: what derives the part of each length that starts in each column", &table)?;
            self.report.set(
                "chart",
                triangle.rows.iter().map(|row| row.iter().map(names).collect::<Value>()).collect::<Value>(),
            );
        }
        if triangle.forest.root.is_some() {
            accept(self.report, &Printer::new(&normal), &triangle.forest, self.options)?;
            return trees::mention_precedences(self.report, self.printer.grammar);
        }
        self.report.paragraph(format!("{} does not derive the whole sentence.", normal.nonterminals[0]))?;
        self.refuse(&expectation::of_grammar(self.printer.grammar, &self.sentence)?, "")
    }

    /// A parser can stop later than the grammar demands. With `--choose` or precedences it can also stop earlier.
    fn refuse_as_parser(&mut self, parser: Expectation) -> Result<()> {
        let grammar = self.printer.grammar;
        let exact = match expectation::of_grammar(grammar, &self.sentence[..parser.position]) {
            Ok(exact) if exact.position < parser.position => return self.refuse(&exact, ""),
            Ok(exact) => exact.terminals,
            // The sentence is too long for Earley's parser, so this parser's own trials must do.
            Err(Error::Limit(_)) => return self.refuse(&parser, ""),
            Err(error) => return Err(error),
        };
        let found = self.sentence.get(parser.position).copied().unwrap_or(grammar.end());
        let terminals =
            exact.iter().filter(|&terminal| terminal != found && parser.terminals.contains(terminal)).collect();
        let cause = if self.options.choices.is_empty() { "the precedences" } else { "the choices" };
        let remark = if exact.contains(found) {
            format!("\nThe rules allow it there, but {cause} do not.")
        } else {
            String::new()
        };
        self.refuse(&Expectation { terminals, ..parser }, &remark)
    }

    fn refuse(&mut self, Expectation { position, terminals }: &Expectation, remark: &str) -> Result<()> {
        self.report.set("position", *position);
        self.report.set("expected", self.printer.grammar.terminal_names(terminals.iter()));
        let names = joined(terminals.iter().map(|terminal| self.printer.terminal(terminal)), " or ");
        let expectation =
            if terminals.is_empty() { "nothing can come here".to_owned() } else { format!("expected {names}") };
        self.stop(false.into(), format!("Refused at {}: {expectation}.{remark}", self.place(*position)))
    }

    fn list_choices(&mut self, position: usize, actions: &[String]) -> Result<()> {
        self.report.set("position", position);
        self.report.set("choices", actions);
        let command = |choice: usize| joined(self.options.choices.iter().chain([&choice]), ",");
        let choices = joined(
            (1..).zip(actions).map(|(choice, action)| format!("  --choose {}  {action}", command(choice))),
            "\n",
        );
        self.stop(Value::Null, format!("Conflict at {}. To go on, pick one:\n{choices}", self.place(position)))
    }

    fn stop(&mut self, accepted: Value, message: String) -> Result<()> {
        self.report.is_refusal = true;
        self.report.set("accepted", accepted);
        self.report.paragraph(message)
    }

    fn place(&self, position: usize) -> String {
        let Some(token) = self.tokens.get(position).filter(|token| !token.place.is_empty()) else {
            return "the end".to_owned();
        };
        let line = 1 + self.text.up_to(token.place).text.matches('\n').count();
        let line = if self.text.text.contains('\n') { format!(" on line {line}") } else { String::new() };
        format!("token {} (`{}`){line}", position + 1, visible(token.place.text))
    }
}

fn accept(report: &mut Report, printer: &Printer, forest: &Forest, options: &Options) -> Result<()> {
    report.set("accepted", true);
    let count = trees::count(report, forest);
    trees::show(report, printer, forest, options.max_trees)?;
    let is_complete = matches!(forest.count(), TreeCount::Finite(count) if count <= options.max_trees as u64);
    let remark = if is_complete { String::new() } else { format!(" ({} shown; see --max-trees)", options.max_trees) };
    // A deterministic parser finds one way, and cannot know of others.
    report.paragraph(match options.method {
        Method::Table(_) if forest.count() == TreeCount::Finite(1) => "Accepted.".to_owned(),
        _ => format!("Accepted, with {count}{remark}."),
    })
}
