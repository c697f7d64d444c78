//! Converts between regular grammars and automata: a nonterminal is a state, and `A → a B` a move from A to B on `a`.

use indexmap::IndexSet;

use super::printer::Printer;
use super::reader::can_stand_bare;
use super::{Grammar, Pattern, Production, START, Symbol, Terminal, Vocabulary};
use crate::limits::{Budget, GRAMMAR_SIZE, TERMINALS};
use crate::regular::automaton_file::state_name;
use crate::regular::{Automaton, CharacterSet, Regex, thompson};
use crate::{Error, Result};

/// A class with more characters becomes one `%token` instead of an alternative for each.
const LARGEST_SPELLED_OUT_CLASS: usize = 5;

/// The grammar must be right-linear (`A → w B | w`) or left-linear (`A → B w | w`), for strings of terminals `w`.
pub fn to_automaton(grammar: &Grammar, budget: &Budget) -> Result<Automaton> {
    let is_right_linear = check_linear(grammar)?;
    let mut automaton = Automaton::default();
    for name in &grammar.nonterminals {
        automaton.add_state(state_name(name))?;
    }
    // The state in which a right-linear derivation ends, or a left-linear one begins; made when first needed.
    let mut outer = None;
    for Production { head, body } in &grammar.productions {
        if is_right_linear && body.is_empty() {
            automaton.states[*head].is_accepting = true;
            continue;
        }
        let other = match body.iter().find_map(|symbol| symbol.nonterminal()).or(outer) {
            Some(state) => state,
            None => *outer.insert(automaton.add_state(if is_right_linear { "end" } else { "begin" })?),
        };
        let (from, to) = if is_right_linear { (*head, other) } else { (other, *head) };
        let terminals = body.iter().filter_map(|symbol| Some(&grammar.vocabulary.terminals[symbol.terminal()?]));
        add_path(&mut automaton, from, terminals.collect(), to, budget)?;
    }
    let (start, end) = if is_right_linear { (Some(START), outer) } else { (outer, Some(START)) };
    automaton.starts = vec![start.map_or_else(|| automaton.add_state("begin"), Ok)?];
    end.into_iter().for_each(|end| automaton.states[end].is_accepting = true);
    Ok(automaton.with_distinct_names())
}

/// Whether the grammar is right-linear rather than left-linear.
fn check_linear(grammar: &Grammar) -> Result<bool> {
    let is_plain = |symbols: Option<(&Symbol, &[Symbol])>| {
        symbols.is_none_or(|(_, rest)| rest.iter().all(|it| it.terminal().is_some()))
    };
    let not_right = grammar.productions.iter().position(|production| !is_plain(production.body.split_last()));
    let not_left = grammar.productions.iter().position(|production| !is_plain(production.body.split_first()));
    let (Some(not_right), Some(not_left)) = (not_right, not_left) else { return Ok(not_right.is_none()) };
    let printer = Printer::new(grammar);
    let (not_right, not_left) = (printer.production(not_right), printer.production(not_left));
    Err(Error::Unsuitable(if not_right == not_left {
        format!("the grammar is not regular: {not_right} is neither right-linear nor left-linear")
    } else {
        format!("the grammar is not regular: {not_right} is not right-linear, and {not_left} is not left-linear")
    }))
}

/// Moves that spell the terminals, from one state to another.
fn add_path(
    automaton: &mut Automaton,
    from: usize,
    terminals: Vec<&Terminal>,
    to: usize,
    budget: &Budget,
) -> Result<()> {
    let mut state = from;
    for (index, terminal) in terminals.iter().enumerate() {
        let next = if index + 1 == terminals.len() { to } else { automaton.add_numbered_state()? };
        if let Some(pattern) = &terminal.pattern {
            let ends = automaton.embed(&pattern.automaton, &[state], budget)?;
            ends.into_iter().for_each(|end| automaton.add_epsilon_move(end, next));
        } else {
            let mut characters = terminal.name.chars().peekable();
            while let Some(character) = characters.next() {
                let after = if characters.peek().is_some() { automaton.add_numbered_state()? } else { next };
                automaton.add_move(std::mem::replace(&mut state, after), CharacterSet::single(character), after);
            }
        }
        state = next;
    }
    if terminals.is_empty() {
        automaton.add_epsilon_move(from, to);
    }
    Ok(())
}

/// A right-linear grammar.
pub fn from_automaton(automaton: &Automaton, budget: &Budget) -> Result<Grammar> {
    // A grammar has one start symbol and lists it first; any other automaton gets a new one.
    let shift = usize::from(automaton.starts != [START]);
    let nonterminal = |state: &usize| Symbol::Nonterminal(state + shift);
    let mut productions = Vec::new();
    if shift > 0 {
        productions
            .extend(automaton.starts.iter().map(|start| Production { head: START, body: vec![nonterminal(start)] }));
    }
    let mut labels = IndexSet::new();
    for (index, state) in automaton.states.iter().enumerate() {
        let mut add = |body| productions.push(Production { head: index + shift, body });
        for (label, to) in &state.moves {
            for piece in label.spelled_out(LARGEST_SPELLED_OUT_CLASS) {
                add(vec![Symbol::Terminal(labels.insert_full(piece).0), nonterminal(to)]);
            }
        }
        state.epsilon_moves.iter().for_each(|to| add(vec![nonterminal(to)]));
        if state.is_accepting {
            add(Vec::new());
        }
    }
    TERMINALS.check(labels.len(), "the grammar")?;
    let terminals = labels.into_iter().map(|label| terminal_for(label, budget)).collect::<Result<_>>()?;
    let vocabulary = Vocabulary { terminals, ..Vocabulary::default() }.finish();
    let grammar = Grammar::new(vocabulary, nonterminal_names(automaton, shift), productions);
    GRAMMAR_SIZE.check(grammar.size(), "the grammar")?;
    Ok(grammar)
}

fn terminal_for(label: CharacterSet, budget: &Budget) -> Result<Terminal> {
    if let Some(character) = label.only() {
        return Ok(Terminal { name: character.into(), pattern: None });
    }
    let regex = label.to_string();
    let name = if regex == "." { "any".to_owned() } else { regex.clone() };
    let automaton = thompson::construct(&Regex::Characters(label), budget)?;
    Ok(Terminal { name, pattern: Some(Pattern { regex, automaton }) })
}

/// The states' own names where those look like nonterminals.
fn nonterminal_names(automaton: &Automaton, new_starts: usize) -> Vec<String> {
    let states = automaton.states.iter().enumerate().map(|(index, state)| match &state.name {
        name if !can_stand_bare(name) || name.starts_with('%') => format!("Q{index}"),
        name if name.starts_with(|first: char| first.is_ascii_digit()) => format!("Q{name}"),
        name => name.clone(),
    });
    let mut names = IndexSet::new();
    for mut name in std::iter::repeat_n("S".to_owned(), new_starts).chain(states) {
        while !names.insert(name.clone()) {
            name.push('\'');
        }
    }
    names.into_iter().collect()
}
