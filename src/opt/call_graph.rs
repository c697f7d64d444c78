//! Who calls whom, and what follows from it: an order for the passes, recursion, how often a method runs, and what
//! it may write.
//!
//! A virtual call is a vertex of its own, with an edge to each target, which keeps the graph linear in size. A call in
//! the operand of a `throw` keeps its target alive but is no edge. Otherwise nearly all of the library would be one
//! cycle: a method throws, the message is built by `StringBuilder`, and that can throw in turn.

use mjc_tree::{Body, Callee, ClassId, ExpressionKind, MethodId, OrderedMap, Program, Reachable};
use petgraph::algo::TarjanScc;
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::EdgeRef;

use crate::heat::Heat;
use crate::walk::Subtree;
use crate::writes::Writes;

/// The classes whose methods report failures.
const REPORTERS: [&str; 2] = ["mjc.runtime.Failures", "mjc.runtime.Fatal"];

/// Kept apart from the program while they are rewritten.
pub type Bodies = OrderedMap<MethodId, Body>;

/// What is known of a method, or of the virtual call of one.
#[derive(Clone, Default)]
pub struct Facts {
    pub heat: Heat,
    pub is_recursive: bool,
    pub call_sites: usize,
    /// With all that it calls.
    pub writes: Writes,
}

pub struct CallGraph {
    /// Indexed by vertex.
    facts: Vec<Facts>,
    /// The methods that can still run. Each comes after those it calls, but for recursion.
    pub callees_first: Vec<MethodId>,
}

/// A method has two vertices: an even one for its body, and the next for the virtual call of it.
type Vertex = usize;

/// An edge says how often the call is made in one run of the caller.
type Calls = DiGraph<Vertex, Heat>;

impl CallGraph {
    pub fn new(program: &Program, reachable: &Reachable, bodies: &mut Bodies) -> CallGraph {
        let mut graph = CallGraph { facts: vec![Facts::default(); 2 * program.methods.len()], callees_first: vec![] };
        let calls = graph.find_calls(program, reachable, bodies);
        // A component is a set of methods that call each other, or one method. Each is found after all that it calls.
        let mut components = Vec::new();
        TarjanScc::new().run(&calls, |members| components.push(members.to_vec()));
        components.iter().for_each(|members| graph.add_component(&calls, members));
        for (index, &root) in reachable.roots.iter().enumerate() {
            let class = &program[program[root].class];
            graph.facts[direct(root)].heat = match index {
                _ if REPORTERS.contains(&class.name.as_str()) => Heat::Cold,
                // The first root is the entry. Any other but an initialiser is run-time support, such as the allocator.
                1.. if class.initializer != Some(root) => Heat::Hot,
                _ => Heat::Once,
            };
        }
        components.iter().rev().for_each(|members| graph.spread_heat(&calls, members));
        graph
    }

    pub fn method(&self, method: MethodId) -> &Facts {
        &self.facts[direct(method)]
    }

    /// What a call of a method may write.
    pub fn writes_of_call(&self, callee: Callee) -> Writes {
        self.writes_of_all(vertex_of(callee).into_iter())
    }

    pub fn writes_of_initializing(&self, program: &Program, class: ClassId) -> Writes {
        self.writes_of_all(initializers(program, class))
    }

    /// What a node may write, apart from its children.
    pub fn writes_of_node(&self, program: &Program, node: &mut Subtree<'_>) -> Writes {
        let mut writes = self.writes_of_all(called_by(program, node));
        writes |= Writes::of_node(node);
        writes
    }

    fn writes_of_all(&self, vertices: impl Iterator<Item = Vertex>) -> Writes {
        let mut writes = Writes::NOTHING;
        vertices.for_each(|vertex| writes |= self.facts[vertex].writes);
        writes
    }

    /// The graph of what the roots lead to. Its nodes and edges are in the order in which a reader would follow them.
    fn find_calls(&mut self, program: &Program, reachable: &Reachable, bodies: &mut Bodies) -> Calls {
        let (mut calls, mut nodes, mut edges) = (Calls::new(), vec![NodeIndex::end(); self.facts.len()], Vec::new());
        let mut roots: Vec<Vertex> = reachable.roots.iter().map(|&root| direct(root)).collect();
        let mut waiting = Vec::new();
        while let Some(caller) = waiting.pop().or_else(|| roots.pop()) {
            if nodes[caller] != NodeIndex::end() {
                continue;
            }
            nodes[caller] = calls.add_node(caller);
            let callees = self.read_vertex(program, reachable, bodies, caller);
            callees.iter().for_each(|&(callee, _)| self.facts[callee].call_sites += 1);
            roots.extend(callees.iter().filter(|&&(_, heat)| heat == Heat::Cold).map(|&(callee, _)| callee));
            // Backwards, because both a stack and petgraph give back first what was added last.
            for &(callee, heat) in callees.iter().rev().filter(|&&(_, heat)| heat != Heat::Cold) {
                waiting.push(callee);
                edges.push((caller, callee, heat));
            }
        }
        calls.extend_with_edges(edges.into_iter().map(|(caller, callee, heat)| (nodes[caller], nodes[callee], heat)));
        calls
    }

    /// Gives the calls that a vertex makes, and notes what it writes itself.
    fn read_vertex(
        &mut self,
        program: &Program,
        reachable: &Reachable,
        bodies: &mut Bodies,
        vertex: Vertex,
    ) -> Vec<(Vertex, Heat)> {
        let (method, mut callees) = (method_of(vertex), Vec::new());
        if vertex != direct(method) {
            callees.extend(reachable.dispatch[&method].iter().map(|&(_, target)| (direct(target), Heat::Once)));
        } else if let Some(body) = bodies.get_mut(&method) {
            Heat::Once.spread_over(Subtree::of(body), &mut |node, heat| {
                callees.extend(called_by(program, node).map(|callee| (callee, heat)));
                self.facts[vertex].writes |= Writes::of_node(node);
            });
        }
        callees
    }

    fn add_component(&mut self, calls: &Calls, members: &[NodeIndex]) {
        let is_recursive = members.len() > 1 || calls.contains_edge(members[0], members[0]);
        let with_callees = members.iter().flat_map(|&member| calls.neighbors(member).chain([member]));
        let writes = self.writes_of_all(with_callees.map(|node| calls[node]));
        for vertex in members.iter().map(|&member| calls[member]) {
            (self.facts[vertex].writes, self.facts[vertex].is_recursive) = (writes, is_recursive);
            self.callees_first.extend(Some(method_of(vertex)).filter(|&method| direct(method) == vertex));
        }
    }

    /// The callers of the component have passed on their heat already.
    fn spread_heat(&mut self, calls: &Calls, members: &[NodeIndex]) {
        let entered = members.iter().map(|&member| self.facts[calls[member]].heat).max().unwrap_or_default();
        let heat = if self.facts[calls[members[0]]].is_recursive { entered.times(Heat::Hot) } else { entered };
        for &member in members {
            self.facts[calls[member]].heat = heat;
            for call in calls.edges(member) {
                let callee = &mut self.facts[calls[call.target()]];
                callee.heat = callee.heat.max(heat.times(*call.weight()));
            }
        }
    }
}

fn called_by<'a>(program: &'a Program, node: &mut Subtree<'_>) -> impl Iterator<Item = Vertex> + use<'a> {
    let callee = match node.expression() {
        Some(ExpressionKind::Call { callee, .. }) => vertex_of(*callee),
        _ => None,
    };
    node.initialized_class(program).into_iter().flat_map(|class| initializers(program, class)).chain(callee)
}

fn initializers(program: &Program, class: ClassId) -> impl Iterator<Item = Vertex> {
    program.superclasses(class).filter_map(|class| program[class].initializer).map(direct)
}

fn direct(method: MethodId) -> Vertex {
    2 * method.0 as usize
}

fn method_of(vertex: Vertex) -> MethodId {
    MethodId(vertex as u32 / 2)
}

fn vertex_of(callee: Callee) -> Option<Vertex> {
    match callee {
        Callee::Direct(method) => Some(direct(method)),
        Callee::Virtual(method) => Some(direct(method) + 1),
        Callee::Native(_) => None,
    }
}
