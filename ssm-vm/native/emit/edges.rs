//! Branches, and the joins after them.
//!
//! Where paths join, each saves what is unsaved, unless that is about to be overwritten. What will be read again also
//! stays in a register, as a parameter of the block. So `i++` in a loop costs an addition and a store, but no load.

use cranelift_codegen::cursor::Cursor;
use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{F64, I32, I64};
use cranelift_codegen::ir::{Block, InstBuilder, Value};
use ssm_assembly::instruction::{Opcode, Word};
use ssm_machine::engine::Place;

use super::Emitter;
use super::state::{Content, Known, Pair, State};
use crate::plan::region::{Cost, Edge, Wide};

/// A path that is taken so many times less often than its branch is laid out of the way.
const COLD_RATIO: u32 = 8;
/// Up to so many cases are tried in turn, and more by halves.
const FEW_CASES: usize = 3;

/// A path that has reached a node. Its block is still open.
pub struct Arrival {
    block: Block,
    state: State,
    weight: u32,
}

/// A block that several paths jump to.
#[derive(Clone)]
pub struct Head {
    block: Block,
    /// Each path pays what it owes beyond this, so the main one pays nothing.
    owed: Cost,
    /// Its parameters, after the origin, the fuel and the memory.
    carried: Vec<(Place, Option<Wide>)>,
}

impl Emitter<'_> {
    /// Ends the block. Cranelift lays the second target of a branch out first, so that is made the likely one.
    pub fn fork(&mut self, condition: Value, if_true: Block, if_false: Block, is_likely: bool) {
        if is_likely {
            let fails = self.code.ins().icmp_imm_u(IntCC::Equal, condition, 0);
            self.code.ins().brif(fails, if_false, &[], if_true, &[]);
        } else {
            self.code.ins().brif(condition, if_true, &[], if_false, &[]);
        }
    }

    pub fn branch(&mut self, slot: Word, if_zero: Edge, otherwise: Edge) {
        let (place, node) = (Place::Slot(slot), self.current_node());
        let content = self.content(place);
        self.count();
        let (condition, if_true) = match content {
            Content::Constant(word) => return self.follow(if word == 0 { if_zero } else { otherwise }),
            Content::Truth(holds) => (holds, Content::Constant(-1)),
            _ => (self.word(content), content),
        };
        if if_zero.node.is_none() || otherwise.node.is_none() {
            self.age_unsaved();
        }
        let blocks =
            [otherwise, if_zero].map(|edge| self.new_block(self.weight_of(edge) < node.weight / COLD_RATIO + 1));
        // A branch is expected to go round its loop, or else to fall through.
        let closes_loop = |edge: Edge| edge.node.is_some_and(|to| self.flow.closes_loop(self.current, to));
        let is_true_likely = match [otherwise, if_zero].map(closes_loop) {
            [true, false] => true,
            [false, true] => false,
            _ => otherwise.address == node.address + Opcode::Brf.size(),
        };
        self.fork(condition, blocks[0], blocks[1], is_true_likely);
        let state = self.state.clone();
        for (block, edge, content) in [(blocks[0], otherwise, if_true), (blocks[1], if_zero, Content::Constant(0))] {
            self.code.goto_bottom(block);
            self.state = state.clone();
            self.state.learn(place, content);
            self.follow(edge);
        }
    }

    pub fn choose(&mut self, cases: &[(Word, Edge)], otherwise: Edge) {
        let content = self.content(Place::Slot(self.current_node().top));
        if let Content::Constant(word) = content {
            return self.follow(cases.iter().find(|case| case.0 == word).map_or(otherwise, |case| case.1));
        }
        let (word, state, unmatched) =
            (self.word(content), self.state.clone(), self.new_block(otherwise.node.is_none()));
        self.search(word, cases, unmatched, &state);
        self.code.goto_bottom(unmatched);
        self.state = state;
        self.follow(otherwise);
    }

    fn search(&mut self, word: Value, cases: &[(Word, Edge)], unmatched: Block, state: &State) {
        let Some(&(first, edge)) = cases.first() else { return self.jump(unmatched, &[]) };
        let (left, right) = (self.new_block(false), self.new_block(false));
        let split = if cases.len() > FEW_CASES { cases.len() / 2 } else { 1 };
        let (condition, bound) =
            if split > 1 { (IntCC::SignedLessThan, cases[split].0) } else { (IntCC::Equal, first) };
        let goes_left = self.code.ins().icmp_imm_s(condition, word, i64::from(bound));
        self.fork(goes_left, left, right, true);
        self.code.goto_bottom(left);
        if split > 1 {
            self.search(word, &cases[..split], unmatched, state);
        } else {
            self.state = state.clone();
            self.follow(edge);
        }
        self.code.goto_bottom(right);
        self.search(word, &cases[split..], unmatched, state);
    }

    fn weight_of(&self, edge: Edge) -> u32 {
        edge.node.map_or(0, |node| self.region.nodes[node].weight)
    }

    /// Ends the current path with an edge.
    pub fn follow(&mut self, edge: Edge) {
        let Some(to) = edge.node else { return self.take_exit(edge.address, edge.top) };
        let top = self.region.nodes[to].top;
        if top != edge.top {
            // The node was planned for another SP, so the origin moves.
            let address = self.constant(edge.address);
            let machine @ [_, stack_pointer, fuel] = self.settle(address, edge.top);
            self.state =
                State::new(self.code.ins().iadd_imm_s(stack_pointer, -i64::from(top)), fuel, self.state.memory);
            self.check_origin(machine);
        }
        if !self.flow.closes_loop(self.current, to) {
            return self.arrive(to, self.current_node().weight.min(self.weight_of(edge)));
        }
        // A loop has no head if only a jump into its middle reaches it.
        let Some(head) = self.heads.get(&to).cloned() else { return self.take_exit(edge.address, top) };
        self.pay_down_to(head.owed);
        let has_fuel = self.has_fuel();
        self.guard_at(has_fuel, edge.address, top);
        self.jump_to(&head, to);
    }

    pub fn arrive(&mut self, node: usize, weight: u32) {
        let block = self.code.current_block().expect("a block is open");
        let empty = State::new(self.state.origin, self.state.fuel, self.state.memory);
        self.arrivals[node].push(Arrival { block, state: std::mem::replace(&mut self.state, empty), weight });
    }

    /// Brings the paths to the current node together. Says whether there are any.
    pub fn join(&mut self) -> bool {
        let mut arrivals = std::mem::take(&mut self.arrivals[self.current]);
        if arrivals.len() > 1 {
            self.merge(arrivals);
        } else if let Some(arrival) = arrivals.pop() {
            self.code.goto_bottom(arrival.block);
            self.state = arrival.state;
        } else {
            return false;
        }
        self.open_loop();
        true
    }

    /// The heaviest path decides what stays in registers, and the others load that if they must.
    fn merge(&mut self, mut arrivals: Vec<Arrival>) {
        arrivals.sort_by_key(|arrival| std::cmp::Reverse(arrival.weight));
        let (mut common, mut carried) = (arrivals[0].state.clone(), Vec::new());
        let is_live = |place| self.flow.is_live(self.current, place);
        let is_common =
            |known: &Known| arrivals.iter().all(|other| other.state.get(known.place) == Some(known.content));
        let mut differing = common.known.iter().filter(|known| is_live(known.place) && !is_common(known)).peekable();
        while let Some(&Known { place, .. }) = differing.next() {
            let pair = place.slot().and_then(|slot| {
                let pair = arrivals.iter().find_map(|arrival| arrival.state.pair(slot))?;
                differing.next_if(|next| next.place == Place::Slot(slot + 1)).and(Some(pair))
            });
            carried.push((
                place,
                pair.map(|pair| if self.type_of(pair.value) == F64 { Wide::Double } else { Wide::Long }),
            ));
        }
        common.known.retain(|known| is_common(known) && (is_live(known.place) || known.content.is_fixed()));
        common.heap_pointers.retain(|pointer| arrivals.iter().all(|other| other.state.heap_pointers.contains(pointer)));

        let head = Head { block: self.new_block(false), owed: common.owed, carried };
        for arrival in arrivals {
            self.code.goto_bottom(arrival.block);
            self.state = arrival.state;
            self.jump_to(&head, self.current);
        }
        self.state = common;
        self.open(&head);
    }

    /// If a loop starts here, loads what it reads and never writes, and makes a head that carries the rest.
    fn open_loop(&mut self) {
        let flow = self.flow;
        let Some(a_loop) = flow.loops.get(&self.current) else { return };
        let is_invariant = |&(place, kind): &(Place, Option<Wide>)| {
            words_of(place, kind).all(|place| flow.is_invariant(a_loop, place))
        };
        let (invariant, carried): (Vec<_>, Vec<_>) = a_loop.carried.iter().copied().partition(is_invariant);
        let is_read =
            |place| invariant.iter().flat_map(|&(first, kind)| words_of(first, kind)).any(|word| word == place);
        for &(place, kind) in &invariant {
            self.carried_value(place, kind);
        }
        let head = Head { block: self.new_block(false), owed: self.state.owed, carried };
        self.jump_to(&head, self.current);
        self.state.known.retain(|known| {
            flow.is_invariant(a_loop, known.place) && (is_read(known.place) || known.content.is_fixed())
        });
        if a_loop.changes_all {
            self.state.heap_pointers.clear();
        }
        self.open(&head);
        self.heads.insert(self.current, head);
    }

    fn carried_value(&mut self, place: Place, kind: Option<Wide>) -> Value {
        let (Place::Slot(first), Some(kind)) = (place, kind) else { return self.word_in(place) };
        let pair = self.pair_in(first, kind);
        self.exact(pair, kind.value_type())
    }

    /// Ends the block by going to `head`, which is that of `node`.
    fn jump_to(&mut self, head: &Head, node: usize) {
        let flow = self.flow;
        self.save(|known| !flow.is_overwritten(node, known.place));
        self.pay_down_to(head.owed);
        let mut arguments = vec![self.state.origin, self.state.fuel, self.state.memory];
        arguments.extend(head.carried.iter().map(|&(place, kind)| self.carried_value(place, kind)));
        self.jump(head.block, &arguments);
    }

    /// Starts a head's block, with what the state still knows. Cranelift drops a parameter that is always the same.
    fn open(&mut self, head: &Head) {
        self.code.goto_bottom(head.block);
        let (flow, node, state) = (self.flow, self.current, &mut self.state);
        let mut parameter = |kind| self.code.func.dfg.append_block_param(head.block, kind);
        [state.origin, state.fuel, state.memory] = [I64; 3].map(&mut parameter);
        state.known.retain(|known| !flow.is_overwritten(node, known.place));
        state.known.iter_mut().for_each(|known| known.is_saved = true);
        for &(place, kind) in &head.carried {
            match (place, kind) {
                (Place::Slot(first), Some(kind)) => {
                    state.put_pair(first, Pair { value: parameter(kind.value_type()), is_raw: false }, true);
                }
                _ => state.put(place, Content::of(parameter(I32)), true),
            }
        }
    }
}

/// The place, and the slot after it if the two are carried as a long or a double.
fn words_of(place: Place, kind: Option<Wide>) -> impl Iterator<Item = Place> {
    kind.and(place.next_slot()).into_iter().chain([place])
}
