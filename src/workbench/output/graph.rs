//! An automaton or a tree as nodes and edges, and its spelling in Graphviz's DOT.

pub struct Graph {
    pub kind: GraphKind,
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum GraphKind {
    /// Drawn from left to right. Its edges are arrows, and may be reordered.
    Automaton,
    /// Drawn from the top down. Its edges are lines whose order matters, and its nodes are numbered in preorder.
    Trees,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Circle,
    DoubleCircle,
    Box,
    /// A box that draws the eye, for a state with a conflict.
    MarkedBox,
    Bare,
}

pub struct Node {
    /// May have several lines.
    pub label: String,
    pub shape: Shape,
}

pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub label: String,
}

impl Graph {
    pub fn new(kind: GraphKind) -> Graph {
        Graph { kind, nodes: Vec::new(), edges: Vec::new() }
    }

    /// Nodes are numbered from 0 as they are added.
    pub fn node(&mut self, label: impl Into<String>, shape: Shape) -> usize {
        self.nodes.push(Node { label: label.into(), shape });
        self.nodes.len() - 1
    }

    pub fn edge(&mut self, from: usize, to: usize, label: impl Into<String>) {
        self.edges.push(Edge { from, to, label: label.into() });
    }

    pub fn to_dot(&self) -> String {
        let mut dot = String::from(match self.kind {
            GraphKind::Automaton => "digraph {\n  rankdir=LR;\n",
            GraphKind::Trees => "digraph {\n  ordering=out;\n  edge [arrowhead=none];\n",
        });
        for (index, node) in self.nodes.iter().enumerate() {
            let shape = match node.shape {
                Shape::Circle => "circle",
                Shape::DoubleCircle => "doublecircle",
                Shape::Box => "box",
                Shape::MarkedBox => "box, color=red, penwidth=2",
                Shape::Bare => "plaintext",
            };
            dot += &format!("  n{index} [shape={shape}, label={}];\n", quoted(&node.label));
        }
        for Edge { from, to, label } in &self.edges {
            let attributes = if label.is_empty() { String::new() } else { format!(" [label={}]", quoted(label)) };
            dot += &format!("  n{from} -> n{to}{attributes};\n");
        }
        dot + "}\n"
    }
}

/// Graphviz reads entities even in a quoted string, and `\l` ends a line that is flush left.
fn quoted(label: &str) -> String {
    let escaped = label.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;").replace('\n', "\\l");
    format!("\"{escaped}{}\"", if label.contains('\n') { "\\l" } else { "" })
}
