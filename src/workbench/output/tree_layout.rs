//! Places parse trees: the leaves side by side and in order, and each parent over the middle of its children.
//!
//! A layout for general graphs will not do, since it reorders siblings.

use super::geometry::{Area, Drawing, Point, Route, line, node_size};
use super::graph::{Edge, Graph};

const LEVEL_HEIGHT: f64 = 58.0;
const SIBLING_GAP: f64 = 14.0;
const TREE_GAP: f64 = 48.0;

pub fn lay_out(graph: &Graph) -> Drawing {
    let origin = Point { x: 0.0, y: 0.0 };
    let mut nodes: Vec<_> = graph.nodes.iter().map(|node| Area { center: origin, size: node_size(node) }).collect();
    let mut children = vec![Vec::new(); nodes.len()];
    graph.edges.iter().for_each(|edge| children[edge.from].push(edge.to));
    let width_of = |widths: &[f64], nodes: &[usize]| nodes.iter().map(|&node| widths[node]).sum::<f64>();

    // Each subtree has a strip of the page to itself. In reverse preorder, children come before their parent.
    let mut widths = vec![0.0; nodes.len()];
    for node in (0..nodes.len()).rev() {
        widths[node] = width_of(&widths, &children[node]).max(nodes[node].size.width + SIBLING_GAP);
    }
    let mut strips: Vec<Option<f64>> = vec![None; nodes.len()];
    let mut next_tree = 0.0;
    for node in 0..nodes.len() {
        let left = *strips[node].get_or_insert(next_tree);
        next_tree = f64::max(next_tree, left + widths[node] + TREE_GAP);
        nodes[node].center.x = left + widths[node] / 2.0;
        let mut next_child = nodes[node].center.x - width_of(&widths, &children[node]) / 2.0;
        for &child in &children[node] {
            strips[child] = Some(next_child);
            next_child += widths[child];
            nodes[child].center.y = nodes[node].center.y + LEVEL_HEIGHT;
        }
    }
    for node in (0..nodes.len()).rev() {
        if let (Some(&first), Some(&last)) = (children[node].first(), children[node].last()) {
            let (center, leeway) = (nodes[node].center.x, (widths[node] - nodes[node].size.width - SIBLING_GAP) / 2.0);
            let middle = nodes[first].center.x.midpoint(nodes[last].center.x);
            nodes[node].center.x = middle.max(center - leeway).min(center + leeway);
        }
    }

    let route = |edge: &Edge| {
        let (parent, child) = (nodes[edge.from], nodes[edge.to]);
        let curve = line(Point { y: parent.bottom(), ..parent.center }, Point { y: child.top(), ..child.center });
        Route { curves: vec![curve], label: None }
    };
    Drawing { edges: graph.edges.iter().map(route).collect(), nodes }
}
