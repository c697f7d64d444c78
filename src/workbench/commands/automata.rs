//! The `regex` commands. Each takes automata, whether they were read as such or made from a regex or a grammar.

use indexmap::IndexMap;
use serde_json::{Value, json};

use super::header;
use super::rewriting::show_grammar;
use crate::grammar::regular::from_automaton;
use crate::input::visible;
use crate::notation::Notation;
use crate::output::{Graph, GraphKind, Report, Shape, Table, counted, joined, set_of};
use crate::regular::elimination::{Elimination, eliminate};
use crate::regular::subset::{self, Subsets};
use crate::regular::{Alphabet, Automaton, CharacterSet, Dfa, automaton_file, minimization};
use crate::{Error, Result};

/// How far to take an automaton before using it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Nfa,
    Dfa,
    Minimal,
}

/// A last column that says what each state stands for.
struct Legend {
    title: &'static str,
    entries: Vec<String>,
}

pub fn convert(report: &mut Report, automaton: &Automaton, form: Form) -> Result<()> {
    if form == Form::Nfa {
        return show_nfa(report, automaton);
    }
    let (dfa, legend) = determinize(report, automaton, &Alphabet::new(automaton.labels(), &report.budget)?)?;
    if form == Form::Dfa {
        return show_dfa(report, "DFA", &dfa, &legend);
    }
    report.step("DFA", || dfa_table(&dfa, Some(&legend)))?;
    let (minimal, legend) = minimize(report, &dfa)?;
    show_dfa(report, "Minimal DFA", &minimal, &legend)
}

/// The alphabet is the characters that `alphabet` mentions.
pub fn complement(report: &mut Report, automaton: &Automaton, alphabet: &Automaton) -> Result<()> {
    let characters = CharacterSet::union(alphabet.labels());
    let restricted = automaton.clone().restricted_to(&characters, &report.budget)?;
    let alphabet = Alphabet::new(restricted.labels().chain([&characters]), &report.budget)?;
    let (dfa, mut legend) = determinize(report, &restricted, &alphabet)?;
    // For the trap state, if there is one.
    legend.entries.push("∅".to_owned());
    report.step("Completed DFA", || dfa_table(&dfa.clone().completed(), Some(&legend)))?;
    show_dfa(report, &format!("Complement over {characters}"), &dfa.complement(), &legend)
}

pub fn intersect(report: &mut Report, automata: [&Automaton; 2]) -> Result<()> {
    let (dfa, legend) = product(report, automata, |first, second| first && second)?;
    show_dfa(report, "Intersection", &dfa, &legend)?;
    let word = dfa.shortest_word();
    report.set("shortest_word", word.clone());
    report.paragraph(
        word.map_or("No word is in both.".to_owned(), |it| format!("A shortest word in both is {}.", quoted(&it))),
    )
}

pub fn equivalent(report: &mut Report, automata: [&Automaton; 2]) -> Result<()> {
    let (dfa, legend) = product(report, automata, |first, second| first != second)?;
    report.step("Product, accepting where the two disagree", || dfa_table(&dfa, Some(&legend)))?;
    let counterexample = dfa.shortest_word();
    report.is_refusal = counterexample.is_some();
    report.set("equivalent", counterexample.is_none());
    report.graph = Some(graph(&dfa.to_automaton()));
    let Some(word) = counterexample else { return report.paragraph("Equivalent: they accept the same words.") };
    let (accepts, refuses) =
        if automata[0].accepts(&word, &report.budget)? { ("first", "second") } else { ("second", "first") };
    report.set("counterexample", json!({ "word": word, "accepted_by": accepts }));
    let word = quoted(&word);
    report.paragraph(format!(
        "Not equivalent: the {accepts} accepts {word} and the {refuses} does not. No shorter word differs."
    ))
}

pub fn concatenate(report: &mut Report, [first, second]: [&Automaton; 2], as_grammar: bool) -> Result<()> {
    let both = first.clone().concatenated(second, &report.budget)?;
    if as_grammar { to_grammar(report, &both, Form::Nfa) } else { show_nfa(report, &both) }
}

pub fn to_grammar(report: &mut Report, automaton: &Automaton, form: Form) -> Result<()> {
    let automaton = in_form(report, automaton, form)?;
    report.graph = Some(graph(&automaton));
    show_grammar(report, "Right-linear grammar", &from_automaton(&automaton, &report.budget)?)
}

/// `order` names the states to remove first.
pub fn to_regex(
    report: &mut Report,
    automaton: &Automaton,
    form: Form,
    order: &[String],
    notation: Notation,
) -> Result<()> {
    let automaton = in_form(report, automaton, form)?;
    let number = |name: &String| {
        let lacking = || Error::Unsuitable(format!("the automaton has no state `{}`", visible(name)));
        automaton.states.iter().position(|state| state.name == *name).ok_or_else(lacking)
    };
    let order = order.iter().map(number).collect::<Result<Vec<_>>>()?;
    let union = if notation.is_textbook { "+" } else { "|" };
    let Elimination { regex, steps } = eliminate(&automaton, &order, union, &report.budget)?;
    // A state of an automaton file cannot have these names.
    let names: Vec<_> = automaton.states.iter().map(|state| state.name.as_str()).chain(["start", "accept"]).collect();
    for step in steps {
        let title = step.removed.map_or("With a new start state and a new accepting state".to_owned(), |state| {
            format!("Without {}: the edges that change", names[state])
        });
        let rows =
            step.edges.into_iter().map(|(from, to, label)| [names[from].to_owned(), names[to].to_owned(), label]);
        report.step(&title, || Table::new(["From", "To", "Regex"]).with_rows(rows))?;
    }
    report.graph = Some(graph(&automaton));
    report.plain = Some(format!("{regex}\n"));
    report.set("regex", regex.as_str());
    report.paragraph(regex)
}

pub fn match_words(report: &mut Report, automaton: &Automaton, form: Form, words: &[String]) -> Result<()> {
    let automaton = in_form(report, automaton, form)?;
    let mut matches = Vec::new();
    for word in words {
        let is_letter = |letter| automaton.labels().any(|label| label.contains(letter));
        let word = if matches!(word.as_str(), "ε" | "λ") && !word.chars().any(is_letter) { "" } else { word };
        let trail = automaton.run(word, &report.budget)?;
        let is_accepted = trail.last().is_some_and(|states| automaton.accepts_in(states));
        let read = std::iter::once(String::new()).chain(word.chars().map(|it| CharacterSet::single(it).to_string()));
        let rows = read.zip(&trail).map(|(read, states)| {
            let shown =
                if form == Form::Nfa { state_set(&automaton, states) } else { targets(&automaton, states, "∅") };
            [read, shown, super::yes_or_no(automaton.accepts_in(states))]
        });
        let title = format!("{} is {}", quoted(word), if is_accepted { "accepted" } else { "refused" });
        report.table(&title, &Table::new(["Read", "In", "Accepting"]).with_rows(rows)?)?;
        let states: Vec<_> = trail.iter().map(|states| names(&automaton, states)).collect();
        matches.push(json!({ "word": word, "accepted": is_accepted, "states": states }));
        report.is_refusal |= !is_accepted;
    }
    report.graph = Some(graph(&automaton));
    report.set("matches", matches);
    Ok(())
}

/// Takes the automaton to `form`, and shows the way there as steps.
fn in_form(report: &mut Report, automaton: &Automaton, form: Form) -> Result<Automaton> {
    if form == Form::Nfa {
        nfa_step(report, automaton)?;
        return Ok(automaton.clone());
    }
    let (mut dfa, mut legend) = determinize(report, automaton, &Alphabet::new(automaton.labels(), &report.budget)?)?;
    report.step("DFA", || dfa_table(&dfa, Some(&legend)))?;
    if form == Form::Minimal {
        (dfa, legend) = minimize(report, &dfa)?;
        report.step("Minimal DFA", || dfa_table(&dfa, Some(&legend)))?;
    }
    Ok(dfa.to_automaton())
}

fn determinize(report: &mut Report, automaton: &Automaton, alphabet: &Alphabet) -> Result<(Dfa, Legend)> {
    let Subsets { dfa, sets, steps } = subset::construct(automaton, alphabet, &report.budget)?;
    let entries = sets.iter().map(|set| {
        let entry = state_set(automaton, set);
        report.budget.spend(entry.len() / 4, "the subset construction").map(|()| entry)
    });
    let entries = entries.collect::<Result<Vec<_>>>()?;
    nfa_step(report, automaton)?;
    report.step("Subset construction", || {
        let mut table = Table::new(["From", "On", "Moves to", "ε-closure", "State"]);
        table.row([
            String::new(),
            String::new(),
            state_set(automaton, &automaton.starts),
            entries[0].clone(),
            format!("{}, new", dfa.states[0].name),
        ])?;
        let mut newest = 0;
        table.with_rows(steps.iter().map(|step| {
            let name = format!("{}{}", dfa.states[step.to].name, if step.to > newest { ", new" } else { "" });
            newest = newest.max(step.to);
            let (from, class) = (dfa.states[step.from].name.clone(), dfa.classes[step.class].to_string());
            [from, class, state_set(automaton, &step.moved), entries[step.to].clone(), name]
        }))
    })?;
    Ok((dfa, Legend { title: "NFA states", entries }))
}

fn minimize(report: &mut Report, dfa: &Dfa) -> Result<(Dfa, Legend)> {
    let result = minimization::minimize(dfa, &report.budget)?;
    let blocks = |partition: &minimization::Partition| -> Vec<String> {
        partition.blocks().iter().map(|block| set_of(block.iter().map(|&state| &dfa.states[state].name))).collect()
    };
    report.step("Splitting the live states until no character tells a block's states apart", || {
        let rows =
            result.rounds.iter().enumerate().map(|(round, partition)| [round.to_string(), blocks(partition).join(" ")]);
        Table::new(["Round", "Blocks"]).with_rows(rows)
    })?;
    Ok((result.dfa, Legend { title: "DFA states", entries: result.rounds.last().map(blocks).unwrap_or_default() }))
}

fn product(report: &mut Report, automata: [&Automaton; 2], verdict: fn(bool, bool) -> bool) -> Result<(Dfa, Legend)> {
    let sides = subset::construct_both(automata[0], automata[1], &report.budget)?;
    report.step("First DFA", || dfa_table(&sides[0], None))?;
    report.step("Second DFA", || dfa_table(&sides[1], None))?;
    let (dfa, pairs) = sides[0].product(&sides[1], verdict, &report.budget)?;
    let name = |side: usize, state: Option<usize>| state.map_or("∅", |state| &sides[side].states[state].name);
    let entries = pairs.iter().map(|&[first, second]| format!("({}, {})", name(0, first), name(1, second))).collect();
    Ok((dfa, Legend { title: "Pair", entries }))
}

fn nfa_step(report: &mut Report, automaton: &Automaton) -> Result<()> {
    if !report.shows_steps {
        return Ok(());
    }
    let table = nfa_table(report, automaton);
    report.step("NFA", || table)
}

fn show_nfa(report: &mut Report, automaton: &Automaton) -> Result<()> {
    report.table(&format!("NFA: {}", counted(automaton.states.len(), "state")), &nfa_table(report, automaton)?)?;
    if report.shows_steps {
        let mut table = Table::new(["State", "ε-closure"]);
        for (index, state) in automaton.states.iter().enumerate() {
            table.row([state.name.clone(), state_set(automaton, &automaton.closure(&[index], &report.budget)?)])?;
        }
        report.step("ε-closures", || Ok(table))?;
    }
    attach(report, automaton);
    Ok(())
}

fn show_dfa(report: &mut Report, title: &str, dfa: &Dfa, legend: &Legend) -> Result<()> {
    let live = dfa.live_states().into_iter().filter(|&is_live| is_live).count();
    let dead = if live < dfa.states.len() { format!(" and {} dead", dfa.states.len() - live) } else { String::new() };
    report.table(&format!("{title}: {}{dead}", counted(live, "live state")), &dfa_table(dfa, Some(legend))?)?;
    attach(report, &dfa.to_automaton());
    report.set("live_states", live);
    if live == 0 { report.paragraph("The language is empty.") } else { Ok(()) }
}

/// Gives the report the automaton as data, as a picture and as a file.
fn attach(report: &mut Report, automaton: &Automaton) {
    let all: Vec<_> = (0..automaton.states.len()).collect();
    let transition = |(from, label, to): (usize, Option<&CharacterSet>, usize)| {
        let [from, to] = [from, to].map(|state| &automaton.states[state].name);
        json!({ "from": from, "on": label.map(ToString::to_string), "to": to })
    };
    report.set("states", names(automaton, &all));
    report.set("start", names(automaton, &automaton.starts));
    report.set("accepting", names(automaton, &automaton.accepting_states().collect::<Vec<_>>()));
    report.set("transitions", automaton.transitions().map(transition).collect::<Value>());
    report.graph = Some(graph(automaton));
    report.plain = Some(automaton_file::write(automaton));
}

fn nfa_table(report: &Report, automaton: &Automaton) -> Result<Table> {
    let alphabet = Alphabet::new(automaton.labels(), &report.budget)?;
    let has_epsilon = automaton.states.iter().any(|state| !state.epsilon_moves.is_empty());
    let columns = alphabet.classes.iter().map(ToString::to_string).chain(has_epsilon.then(|| "ε".to_owned()));
    let mut table = Table::new(header(&["State"], columns));
    for (index, state) in automaton.states.iter().enumerate() {
        let mut moves = subset::moves_by_class(automaton, &[index], &alphabet, &report.budget)?;
        moves.extend(has_epsilon.then(|| state.epsilon_moves.clone()));
        let name = marked(&state.name, automaton.starts.binary_search(&index).is_ok(), state.is_accepting);
        table.row(std::iter::once(name).chain(moves.iter().map(|states| targets(automaton, states, "-"))))?;
    }
    Ok(table)
}

fn dfa_table(dfa: &Dfa, legend: Option<&Legend>) -> Result<Table> {
    let columns = dfa.classes.iter().map(ToString::to_string).chain(legend.map(|legend| legend.title.to_owned()));
    Table::new(header(&["State"], columns)).with_rows(dfa.states.iter().enumerate().map(|(index, state)| {
        let moves = state.next.iter().map(|next| next.map_or("-", |to| &dfa.states[to].name).to_owned());
        let name = marked(&state.name, index == 0, state.is_accepting);
        std::iter::once(name).chain(moves).chain(legend.map(|legend| legend.entries[index].clone()))
    }))
}

/// With `→` for a start state and `*` for an accepting one.
fn marked(name: &str, is_start: bool, is_accepting: bool) -> String {
    format!("{}{} {name}", if is_start { '→' } else { ' ' }, if is_accepting { '*' } else { ' ' })
}

fn names<'a>(automaton: &'a Automaton, states: &[usize]) -> Vec<&'a str> {
    states.iter().map(|&state| automaton.states[state].name.as_str()).collect()
}

fn state_set(automaton: &Automaton, states: &[usize]) -> String {
    set_of(names(automaton, states))
}

/// A set of states, but a lone one without braces.
fn targets(automaton: &Automaton, states: &[usize], if_none: &str) -> String {
    match states {
        [] => if_none.to_owned(),
        [only] => automaton.states[*only].name.clone(),
        _ => state_set(automaton, states),
    }
}

fn quoted(word: &str) -> String {
    if word.is_empty() { "ε".to_owned() } else { format!("\"{}\"", visible(word)) }
}

fn graph(automaton: &Automaton) -> Graph {
    let mut graph = Graph::new(GraphKind::Automaton);
    for state in &automaton.states {
        graph.node(&state.name, if state.is_accepting { Shape::DoubleCircle } else { Shape::Circle });
    }
    let entry = graph.node("start", Shape::Bare);
    automaton.starts.iter().for_each(|&start| graph.edge(entry, start, ""));
    let mut labels: IndexMap<(usize, usize), Vec<String>> = IndexMap::new();
    for (from, label, to) in automaton.transitions() {
        labels.entry((from, to)).or_default().push(label.map_or("ε".to_owned(), ToString::to_string));
    }
    labels.into_iter().for_each(|((from, to), labels)| graph.edge(from, to, joined(labels, ", ")));
    graph
}
