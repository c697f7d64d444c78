//! Sorts an automaton into columns with the `dagre` crate, which also orders each column so that few edges cross.
//!
//! A state gets a slot in one column. An edge gets a slot in every column between its two states, and one of those
//! slots has room for its label. Slots do not overlap, which is what [`super::routes`] relies on.

use dagre::graph::GraphOptions;
use dagre::layout::types::LabelPos;
use dagre::{EdgeLabel, LayoutOptions, NodeLabel, RankDir};
use mjc_base::stack::with_stack_for;

use super::geometry::Size;
use crate::{Error, Result};

/// The least space above and below a state, and an edge.
const STATE_GAP: f64 = 22.0;
const EDGE_GAP: f64 = 8.0;

/// An edge between two different states. It points from left to right.
pub struct Link {
    pub left: usize,
    pub right: usize,
    pub label: Size,
}

pub struct Slot {
    pub column: usize,
    /// The height of its middle.
    pub y: f64,
    pub size: Size,
}

pub struct Layers {
    /// The states' slots come first, in the states' order.
    pub slots: Vec<Slot>,
    /// For each link, its slots from left to right, without those of its states.
    pub paths: Vec<Vec<usize>>,
}

impl Layers {
    /// The links must form no cycle.
    pub fn new(states: &[Size], links: &[Link]) -> Result<Layers> {
        let mut graph = dagre::graph::Graph::with_options(GraphOptions { multigraph: true, ..GraphOptions::default() });
        for (index, &Size { width, height }) in states.iter().enumerate() {
            graph.set_node(index.to_string(), Some(NodeLabel { width, height, ..NodeLabel::default() }));
        }
        for (index, link) in links.iter().enumerate() {
            let Size { width, height } = link.label;
            let label = EdgeLabel { width, height, labelpos: LabelPos::Center, ..EdgeLabel::default() };
            graph.set_edge(link.left.to_string(), link.right.to_string(), Some(label), Some(&index.to_string()));
        }
        let options =
            LayoutOptions { rankdir: RankDir::LR, nodesep: STATE_GAP, edgesep: EDGE_GAP, ..LayoutOptions::default() };
        // The crate recurses along the paths of the graph, to which it adds a node for each column that a link crosses.
        with_stack_for(4 * (states.len() + links.len()), || dagre::layout(&mut graph, Some(options)));
        let failure = || Error::Limit("this picture cannot be laid out; --dot leaves that to Graphviz".to_owned());
        Layers::read(&graph, states, links).ok_or_else(failure)
    }

    fn read(graph: &dagre::graph::Graph<NodeLabel, EdgeLabel>, states: &[Size], links: &[Link]) -> Option<Layers> {
        let mut layers = Layers { slots: Vec::new(), paths: Vec::new() };
        for (index, &size) in states.iter().enumerate() {
            let node = graph.node(&index.to_string())?;
            layers.slots.push(Slot { column: node.rank?.try_into().ok()?, y: node.y?, size });
        }
        for (index, link) in links.iter().enumerate() {
            let edge = graph.edge(&link.left.to_string(), &link.right.to_string(), Some(&index.to_string()))?;
            let columns = layers.slots[link.left].column + 1..layers.slots[link.right].column;
            let first = layers.slots.len();
            // The first point and the last are on the states' outlines.
            for (column, point) in columns.clone().zip(edge.points.get(1..=columns.len())?) {
                let has_label = edge.x.is_some_and(|x| (x - point.x).abs() < 1.0);
                layers.slots.push(Slot {
                    column,
                    y: point.y,
                    size: if has_label { link.label } else { Size::default() },
                });
            }
            layers.paths.push((first..layers.slots.len()).collect());
        }
        Some(layers)
    }
}
