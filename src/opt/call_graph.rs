//! Who calls whom, and what follows from it: an order for the passes, recursion, how often a method runs, and what
//! it may write.
//!
//! A virtual call is a vertex of its own, with an edge to each target, which keeps the graph linear in size. A call in
//! the operand of a `throw` keeps its target alive but is no edge: exceptions' messages would tie all into one cycle.

use mjc_base::stack::with_room;
use mjc_tree::{Callee, ClassId, ExpressionKind, MethodId, Program, Reachable, StatementKind};

use super::Bodies;
use super::initialization::class_initialized_by;
use super::walk::Subtree;
use super::writes::Writes;

/// The classes whose methods report failures.
const REPORTERS: [&str; 2] = ["mjc.runtime.Failures", "mjc.runtime.Fatal"];

/// A guess at how often some code runs.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Heat {
    /// Only when something goes wrong.
    #[default]
    Cold,
    Once,
    /// In or below a loop or a recursion.
    Hot,
}

#[derive(Clone, Default)]
pub struct Vertex {
    pub heat: Heat,
    pub is_recursive: bool,
    pub call_sites: usize,
    /// With all that it calls.
    pub writes: Writes,
    /// Each callee, and how often it is called in one run of this.
    edges: Vec<(usize, Heat)>,
    /// Counts from 1, in the order of the search.
    number: usize,
    is_finished: bool,
}

pub struct CallGraph {
    vertices: Vec<Vertex>,
    /// The methods that can still run. Each comes after those it calls, but for recursion.
    pub callees_first: Vec<MethodId>,
}

impl CallGraph {
    pub fn new(program: &Program, reachable: &Reachable, bodies: &mut Bodies) -> CallGraph {
        let graph = CallGraph { vertices: vec![Vertex::default(); 2 * program.methods.len()], callees_first: vec![] };
        let roots = reachable.roots.iter().map(|&root| direct(root)).collect();
        let mut search =
            Search { program, reachable, bodies, graph, roots, count: 0, open: vec![], components: vec![] };
        while let Some(root) = search.roots.pop() {
            search.visit(root);
        }
        let Search { mut graph, components, .. } = search;
        for (index, &root) in reachable.roots.iter().enumerate() {
            let class = &program[program[root].class];
            graph.vertices[direct(root)].heat = match index {
                _ if REPORTERS.contains(&class.name.as_str()) => Heat::Cold,
                1.. if class.initializer != Some(root) => Heat::Hot,
                _ => Heat::Once,
            };
        }
        components.iter().rev().for_each(|component| graph.spread_heat(component));
        graph
    }

    pub fn method(&self, method: MethodId) -> &Vertex {
        &self.vertices[direct(method)]
    }

    /// What a call of a method may write.
    pub fn writes_of_call(&self, callee: Callee) -> Writes {
        vertex_of(callee).map_or(Writes::NOTHING, |vertex| self.vertices[vertex].writes)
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

    fn writes_of_all(&self, vertices: impl Iterator<Item = usize>) -> Writes {
        let mut writes = Writes::NOTHING;
        vertices.for_each(|vertex| writes |= self.vertices[vertex].writes);
        writes
    }

    fn spread_heat(&mut self, component: &[usize]) {
        let entered = component.iter().map(|&member| self.vertices[member].heat).max().unwrap_or_default();
        let heat = if self.vertices[component[0]].is_recursive { entered.times(Heat::Hot) } else { entered };
        for &member in component {
            self.vertices[member].heat = heat;
            for (callee, site) in std::mem::take(&mut self.vertices[member].edges) {
                self.vertices[callee].heat = self.vertices[callee].heat.max(heat.times(site));
            }
        }
    }
}

impl Heat {
    /// The heat of code that has heat `inner` within code of this heat.
    pub fn times(self, inner: Heat) -> Heat {
        if self.min(inner) == Heat::Cold { Heat::Cold } else { self.max(inner) }
    }

    /// The heat of the children of a node of this heat.
    pub fn below(self, node: &mut Subtree<'_>) -> Heat {
        match node.statement() {
            Some(StatementKind::Throw(_)) => Heat::Cold,
            Some(StatementKind::Loop { .. }) => self.times(Heat::Hot),
            _ => self,
        }
    }
}

/// Tarjan's search for the strongly connected components, which finds each after all that it leads to.
struct Search<'a> {
    program: &'a Program,
    reachable: &'a Reachable,
    bodies: &'a mut Bodies,
    graph: CallGraph,
    roots: Vec<usize>,
    count: usize,
    /// The vertices whose edges have been followed, but whose component is not yet complete.
    open: Vec<usize>,
    components: Vec<Vec<usize>>,
}

impl Search<'_> {
    /// Gives the lowest number of an unfinished vertex that can be reached from this one.
    fn visit(&mut self, vertex: usize) -> usize {
        match self.graph.vertices[vertex] {
            Vertex { is_finished: true, .. } => return usize::MAX,
            Vertex { number: number @ 1.., .. } => return number,
            _ => self.count += 1,
        }
        let (number, first_member) = (self.count, self.open.len());
        self.graph.vertices[vertex].number = number;
        self.find_edges(vertex);
        let mut lowest = usize::MAX;
        for (callee, _) in self.graph.vertices[vertex].edges.clone() {
            lowest = lowest.min(with_room(|| self.visit(callee)));
        }
        self.open.push(vertex);
        if lowest < number {
            return lowest;
        }
        self.finish_component(first_member, lowest == number);
        usize::MAX
    }

    fn find_edges(&mut self, vertex: usize) {
        let method = method_of(vertex);
        let (mut calls, mut writes) = (Vec::new(), Writes::NOTHING);
        if vertex != direct(method) {
            calls.extend(self.reachable.dispatch[&method].iter().map(|&(_, target)| (direct(target), Heat::Once)));
        } else if let Some(body) = self.bodies.get_mut(&method) {
            scan(self.program, Subtree::of(body), Heat::Once, &mut calls, &mut writes);
        }
        self.graph.vertices[vertex].writes = writes;
        for (callee, heat) in calls {
            self.graph.vertices[callee].call_sites += 1;
            match heat {
                Heat::Cold => self.roots.push(callee),
                _ => self.graph.vertices[vertex].edges.push((callee, heat)),
            }
        }
    }

    fn finish_component(&mut self, first_member: usize, is_recursive: bool) {
        let (members, graph) = (self.open.split_off(first_member), &mut self.graph);
        let callees = members.iter().flat_map(|&member| &graph.vertices[member].edges).map(|&(callee, _)| callee);
        let writes = graph.writes_of_all(callees.chain(members.iter().copied()));
        for &member in &members {
            let vertex = &mut graph.vertices[member];
            (vertex.writes, vertex.is_recursive, vertex.is_finished) = (writes, is_recursive, true);
            graph.callees_first.extend(Some(method_of(member)).filter(|&method| direct(method) == member));
        }
        self.components.push(members);
    }
}

fn scan(program: &Program, mut node: Subtree<'_>, heat: Heat, calls: &mut Vec<(usize, Heat)>, writes: &mut Writes) {
    calls.extend(called_by(program, &mut node).map(|callee| (callee, heat)));
    *writes |= Writes::of_node(&node);
    let heat = heat.below(&mut node);
    node.children(|child| scan(program, child, heat, calls, writes));
}

fn called_by<'a>(program: &'a Program, node: &mut Subtree<'_>) -> impl Iterator<Item = usize> + use<'a> {
    let callee = match node.expression() {
        Some(ExpressionKind::Call { callee, .. }) => vertex_of(*callee),
        _ => None,
    };
    class_initialized_by(program, node).into_iter().flat_map(|class| initializers(program, class)).chain(callee)
}

fn initializers(program: &Program, class: ClassId) -> impl Iterator<Item = usize> {
    program.superclasses(class).filter_map(|class| program[class].initializer).map(direct)
}

/// A method has two vertices: its body, and then the virtual call of it.
fn direct(method: MethodId) -> usize {
    2 * method.0 as usize
}

fn method_of(vertex: usize) -> MethodId {
    MethodId(vertex as u32 / 2)
}

fn vertex_of(callee: Callee) -> Option<usize> {
    match callee {
        Callee::Direct(method) => Some(direct(method)),
        Callee::Virtual(method) => Some(direct(method) + 1),
        Callee::Native(_) => None,
    }
}
