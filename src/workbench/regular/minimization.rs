//! Moore's minimisation: part the accepting states from the others, then split blocks until no character tells two
//! states of a block apart. Dead states are dropped first, so the result has no trap state.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::Dfa;
use super::dfa::DfaState;
use crate::Result;
use crate::limits::Budget;

pub struct Minimization {
    /// Each state has the name of the first state of its block.
    pub dfa: Dfa,
    /// The partition at the start and after each round that changed it.
    pub rounds: Vec<Partition>,
}

#[derive(Clone)]
pub struct Partition {
    /// By state; `None` for a dead one.
    block_of: Vec<Option<u32>>,
    block_count: usize,
}

impl Partition {
    /// Live states share a block if they have the same key.
    fn by<Key: Eq + std::hash::Hash>(is_live: &[bool], key: impl Fn(usize) -> Key) -> Partition {
        let mut keys: IndexSet<Key, FxBuildHasher> = IndexSet::default();
        let block_of = (0..is_live.len()).map(|state| is_live[state].then(|| keys.insert_full(key(state)).0 as u32));
        Partition { block_of: block_of.collect(), block_count: keys.len() }
    }

    fn block(&self, state: Option<usize>) -> Option<usize> {
        Some(self.block_of[state?]? as usize)
    }

    pub fn blocks(&self) -> Vec<Vec<usize>> {
        let mut blocks = vec![Vec::new(); self.block_count];
        for state in 0..self.block_of.len() {
            if let Some(block) = self.block(Some(state)) {
                blocks[block].push(state);
            }
        }
        blocks
    }
}

pub fn minimize(dfa: &Dfa, budget: &Budget) -> Result<Minimization> {
    let mut is_live = dfa.live_states();
    // The empty language still needs its start state, but not that state's loops.
    let is_empty = !std::mem::replace(&mut is_live[0], true);
    let successors = |partition: &Partition, state: usize| -> Vec<Option<usize>> {
        dfa.states[state].next.iter().map(|&next| partition.block(next).filter(|_| !is_empty)).collect()
    };
    let mut partition = Partition::by(&is_live, |state| dfa.states[state].is_accepting);
    let mut rounds = Vec::new();
    loop {
        budget.spend(dfa.states.len() * (dfa.classes.len() + 4), "minimising the DFA")?;
        rounds.push(partition.clone());
        let refined = Partition::by(&is_live, |state| (partition.block_of[state], successors(&partition, state)));
        if refined.block_count == partition.block_count {
            break;
        }
        partition = refined;
    }
    let merged =
        |block: &Vec<usize>| DfaState { next: successors(&partition, block[0]), ..dfa.states[block[0]].clone() };
    let states = partition.blocks().iter().map(merged).collect();
    Ok(Minimization { dfa: Dfa { classes: dfa.classes.clone(), states }, rounds })
}
