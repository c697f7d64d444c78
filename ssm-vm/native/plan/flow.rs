//! What the emitter must know ahead: the order of the nodes, the loops, and which places matter where.

use rustc_hash::{FxHashMap, FxHashSet};
use ssm_assembly::instruction::{Opcode, Register, Word};
use ssm_machine::arithmetic;
use ssm_machine::engine::{Place, Value};

use super::region::{Edge, End, FEW_WORDS, Node, Operation, Region, Wide, Zone};

/// A bit for each of the first places that a region names. The others are not kept in registers from block to block.
type Places = u128;

/// So many places stay in registers round a loop; the processor has no more.
const MOST_CARRIED: usize = 12;

pub struct Flow {
    /// Each node comes after all that lead to it, but for the edges that close a loop.
    pub order: Vec<usize>,
    position: Vec<usize>,
    /// By the node that the loop starts with.
    pub loops: FxHashMap<usize, Loop>,
    bits: FxHashMap<Place, Places>,
    /// Before each node: the places whose words the region may yet read, ahead of any call.
    live: Vec<Places>,
    /// And those that it surely overwrites before anything can look at them.
    overwritten: Vec<Places>,
}

pub struct Loop {
    /// The places that it reads most, and for the first of two that it reads together, as what.
    pub carried: Vec<(Place, Option<Wide>)>,
    written: Places,
    /// Whether all may be different on the next round, the origin included.
    pub changes_all: bool,
}

/// What a node does to places.
#[derive(Default)]
struct Effects {
    reads: Vec<Place>,
    writes: Vec<Place>,
    pairs: Vec<(Word, Wide)>,
    /// It may take an exit, or look at the slots in memory.
    sees_all: bool,
    /// It writes slots that `writes` does not list.
    changes_all: bool,
}

impl Flow {
    pub fn of(region: &Region) -> Flow {
        let nodes = &region.nodes;
        let edges: Vec<Vec<Edge>> = nodes.iter().map(|node| node.end.edges()).collect();
        let order = reverse_postorder(&edges);
        let mut flow = Flow {
            position: vec![0; nodes.len()],
            order,
            loops: FxHashMap::default(),
            bits: FxHashMap::default(),
            live: vec![0; nodes.len()],
            overwritten: vec![0; nodes.len()],
        };
        flow.order.iter().enumerate().for_each(|(position, &node)| flow.position[node] = position);
        let mut effects: Vec<Effects> = nodes.iter().map(Effects::of).collect();
        for (effects, edges) in effects.iter_mut().zip(&edges) {
            effects.changes_all |= edges.iter().any(|edge| edge.node.is_some_and(|to| nodes[to].top != edge.top));
            for &place in effects.reads.iter().chain(&effects.writes) {
                let bit = (1 as Places).checked_shl(flow.bits.len() as u32).unwrap_or(0);
                flow.bits.entry(place).or_insert(bit);
            }
        }
        flow.solve(&effects, &edges);
        flow.find_loops(nodes, &effects, &edges);
        flow
    }

    pub fn closes_loop(&self, from: usize, to: usize) -> bool {
        self.position[to] <= self.position[from]
    }

    pub fn is_live(&self, node: usize, place: Place) -> bool {
        self.live[node] & self.bit(place) != 0
    }

    pub fn is_overwritten(&self, node: usize, place: Place) -> bool {
        self.overwritten[node] & self.bit(place) != 0
    }

    /// Whether the place holds the same word in each round.
    pub fn is_invariant(&self, a_loop: &Loop, place: Place) -> bool {
        !a_loop.changes_all && self.bit(place) & !a_loop.written != 0
    }

    fn bit(&self, place: Place) -> Places {
        self.bits.get(&place).copied().unwrap_or(0)
    }

    fn set_of(&self, places: &[Place]) -> Places {
        places.iter().fold(0, |set, &place| set | self.bit(place))
    }

    /// Finds `live` and `overwritten`, backwards through the graph until nothing changes.
    fn solve(&mut self, effects: &[Effects], edges: &[Vec<Edge>]) {
        let sets: Vec<_> = effects.iter().map(|node| (self.set_of(&node.reads), self.set_of(&node.writes))).collect();
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            for &node in self.order.iter().rev() {
                let (mut live, mut overwritten, (reads, writes)) = (0, Places::MAX, sets[node]);
                for edge in &edges[node] {
                    live |= edge.node.map_or(0, |to| self.live[to]);
                    // The edge that closes a loop takes an exit when the fuel runs out.
                    overwritten &=
                        edge.node.filter(|&to| !self.closes_loop(node, to)).map_or(0, |to| self.overwritten[to]);
                }
                let Effects { sees_all, changes_all, .. } = effects[node];
                live = reads | if changes_all { 0 } else { live & !writes };
                self.overwritten[node] = if sees_all || changes_all { 0 } else { (overwritten | writes) & !reads };
                has_changed |= std::mem::replace(&mut self.live[node], live) != live;
            }
        }
    }

    fn find_loops(&mut self, nodes: &[Node], effects: &[Effects], edges: &[Vec<Edge>]) {
        let mut sources = vec![Vec::new(); nodes.len()];
        for &from in &self.order {
            edges[from].iter().filter_map(|edge| edge.node).for_each(|to| sources[to].push(from));
        }
        for head in 0..nodes.len() {
            let mut waiting: Vec<usize> = sources[head].clone();
            waiting.retain(|&from| self.closes_loop(from, head));
            if waiting.is_empty() {
                continue;
            }
            let mut body = FxHashSet::from_iter([head]);
            while let Some(node) = waiting.pop() {
                if body.insert(node) {
                    waiting.extend(&sources[node]);
                }
            }
            let written = body.iter().fold(0, |set, &node| set | self.set_of(&effects[node].writes));
            // If the walk back got to the start, a jump leads into the loop's middle, and the head is not always passed.
            let changes_all = (head != 0 && body.contains(&0)) || body.iter().any(|&node| effects[node].changes_all);
            let carried = self.most_read(head, body.iter().map(|&node| (&effects[node], nodes[node].weight)));
            self.loops.insert(head, Loop { carried, written, changes_all });
        }
    }

    /// The places that a loop should keep in registers. Two slots that it reads as a long or a double count as one.
    fn most_read<'a>(&self, head: usize, body: impl Iterator<Item = (&'a Effects, u32)>) -> Vec<(Place, Option<Wide>)> {
        let (mut weights, mut pairs) = (FxHashMap::<Place, u64>::default(), FxHashMap::default());
        for (effects, weight) in body {
            for &place in effects.reads.iter().filter(|&&place| self.is_live(head, place)) {
                *weights.entry(place).or_default() += u64::from(weight);
            }
            pairs.extend(effects.pairs.iter().map(|&(slot, kind)| (Place::Slot(slot), kind)));
        }
        let mut places: Vec<Place> = weights.keys().copied().collect();
        places.sort_unstable();
        let (mut carried, mut places) = (Vec::new(), places.into_iter().peekable());
        while let Some(place) = places.next() {
            let kind = pairs.get(&place).filter(|_| places.next_if(|&next| Some(next) == place.next_slot()).is_some());
            carried.push((place, kind.copied()));
        }
        carried.sort_by_key(|(place, _)| std::cmp::Reverse(weights[place]));
        // Doubles have registers of their own.
        let mut counts = [0, 0];
        carried.retain(|&(_, kind)| {
            let count = &mut counts[usize::from(kind == Some(Wide::Double))];
            *count += 1;
            *count <= MOST_CARRIED
        });
        carried
    }
}

fn reverse_postorder(edges: &[Vec<Edge>]) -> Vec<usize> {
    let (mut order, mut is_seen, mut path) = (Vec::new(), vec![false; edges.len()], vec![(0, edges[0].iter())]);
    is_seen[0] = true;
    while let Some((node, rest)) = path.last_mut() {
        if let Some(next) = rest.find_map(|edge| edge.node.filter(|&next| !is_seen[next])) {
            is_seen[next] = true;
            path.push((next, edges[next].iter()));
        } else {
            order.push(*node);
            path.pop();
        }
    }
    order.reverse();
    order
}

impl Effects {
    fn of(node: &Node) -> Effects {
        let mut effects = Effects::default();
        node.operations.iter().for_each(|operation| effects.add(operation));
        match node.end {
            End::Go(_) | End::Step { .. } => {}
            End::Branch { slot, .. } => effects.read(slot, 1, None),
            End::Choose { .. } | End::Return => effects.read(node.top, 1, None),
            End::Call { target, .. } => effects.reads.extend(target.place()),
        }
        effects.changes_all |= matches!(node.end, End::Call { .. } | End::Step { .. } | End::Return);
        effects
    }

    fn add(&mut self, operation: &Operation) {
        match *operation {
            Operation::Set { to, value } => {
                self.reads.extend(value.sources());
                self.writes.push(to);
                self.sees_all |= matches!(value, Value::Binary(Opcode::Div | Opcode::Mod, ..));
            }
            Operation::Move { to, from, words, kind } => {
                self.read(from, words, Some(kind));
                self.write(to, words);
            }
            Operation::Swap(first, second) => {
                self.reads.extend([first, second]);
                self.writes.extend([first, second]);
            }
            Operation::Load { to, ref access, .. } => {
                self.check(access.pointer);
                self.write(to, access.words.len() as Word);
            }
            Operation::Store { from, ref access } => {
                self.check(access.pointer);
                self.read(from, access.words.len() as Word, None);
                self.changes_all |= access.zone == Zone::Anywhere;
            }
            Operation::Allocate { first, words } => {
                self.read(first, words, None);
                self.reads.push(Place::Register(Register::HP));
                self.writes.extend([Place::Register(Register::HP), Place::Slot(first)]);
                self.sees_all = true;
            }
            Operation::Calculate { trap, first } => {
                let Some(widths) = arithmetic::widths(trap) else { return };
                self.read(first, widths.left, Some(Wide::taken_by(trap)));
                self.read(first + widths.left, widths.right, Some(Wide::taken_by(trap)));
                self.write(first, widths.result);
                // Only a division has no result for 0 and 0, and only a division can take an exit.
                self.sees_all |= arithmetic::evaluate(trap, 0, 0).is_none();
            }
            Operation::ExpectAddress { place, .. } => self.check(place),
            Operation::Print { slot, .. } | Operation::ExpectHeap { slot } => self.check(Place::Slot(slot)),
        }
    }

    /// The operation reads `place`, and may then take an exit.
    fn check(&mut self, place: Place) {
        self.reads.push(place);
        self.sees_all = true;
    }

    fn read(&mut self, first: Word, words: Word, kind: Option<Wide>) {
        if words > FEW_WORDS {
            self.sees_all = true;
        } else {
            self.reads.extend((first..first + words).map(Place::Slot));
            self.pairs.extend(kind.filter(|_| words == 2).map(|kind| (first, kind)));
        }
    }

    fn write(&mut self, first: Word, words: Word) {
        if words > FEW_WORDS {
            self.changes_all = true;
        } else {
            self.writes.extend((first..first + words).map(Place::Slot));
        }
    }
}
