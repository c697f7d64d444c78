//! Places an automaton, and draws its edges so that none can cross a state or a label.
//!
//! Within a column, an edge runs level through a slot of its own. It changes height only in the gap between two
//! columns, where there is nothing to hit. (dagre's own routes are diagonals, which cut the corners of wide states.)

use petgraph::algo::kosaraju_scc;
use petgraph::graph::DiGraph;
use petgraph::visit::{Bfs, Walker};

use super::geometry::{Area, Curve, Drawing, Point, Route, Size, line, node_size, text_size};
use super::graph::{Edge, Graph, Shape};
use super::layers::{Layers, Link, Slot};
use crate::Result;
use crate::limits::PICTURE_SIZE;

const SLIDE: Size = Size { width: 1600.0, height: 900.0 };
/// Between two columns.
const LEAST_GAP: f64 = 20.0;
const WIDEST_GAP: f64 = 72.0;
const LOOP_HEIGHT: f64 = 22.0;
/// Half of the distance between the two ends of a loop.
const LOOP_RADIUS: f64 = 9.0;
const ARROW_LENGTH: f64 = 10.0;
/// The distance that the ends of edges keep on a state's side, if there is room.
const END_SPACING: f64 = 11.0;

pub fn lay_out(graph: &Graph) -> Result<Drawing> {
    PICTURE_SIZE.check(graph.nodes.len() + graph.edges.len(), "the picture")?;
    let Ok(drawing) = draw(graph, true) else { return draw(graph, false) };
    // Boxes of items are wide. Where they outgrow a slide, more edges that point back may save some columns.
    let has_boxes = graph.nodes.iter().any(|node| node.shape == Shape::Box);
    if has_boxes
        && shrinkage(&drawing) > 1.0
        && let Ok(folded) = draw(graph, false)
        && shrinkage(&folded) < shrinkage(&drawing)
    {
        return Ok(folded);
    }
    Ok(drawing)
}

/// By how much a drawing must shrink to fit on a slide.
fn shrinkage(drawing: &Drawing) -> f64 {
    let Size { width, height } = drawing.extent().size;
    f64::max(width / SLIDE.width, height / SLIDE.height)
}

fn draw(graph: &Graph, turns_only_cycles: bool) -> Result<Drawing> {
    let links = links(graph, turns_only_cycles);
    PICTURE_SIZE.check(graph.nodes.len() + segment_count(graph.nodes.len(), &links), "the picture")?;
    let layers = Layers::new(&slot_sizes(graph), &links)?;
    let columns = columns(&layers, &links);
    let place = |(node, slot): (_, &Slot)| Area {
        center: Point { x: columns[slot.column].middle(), y: slot.y },
        size: node_size(node),
    };
    let nodes = graph.nodes.iter().zip(&layers.slots).map(place).collect();
    let router = Router { graph, links: &links, layers: &layers, columns: &columns, nodes };
    let mut link_numbers = 0..;
    let route = |edge: &Edge| match (edge.from != edge.to).then(|| link_numbers.next()).flatten() {
        Some(link) => router.route(edge, link),
        None => router.route_loop(edge),
    };
    Ok(Drawing { edges: graph.edges.iter().map(route).collect(), nodes: router.nodes })
}

/// The edges that are not loops, each pointing to the right. An edge that leads back towards the start is turned
/// round; with `turns_only_cycles`, only if it lies on a cycle.
fn links(graph: &Graph, turns_only_cycles: bool) -> Vec<Link> {
    let mut moves = DiGraph::<(), (), usize>::default();
    graph.nodes.iter().for_each(|_| _ = moves.add_node(()));
    // petgraph lists a node's edges newest first.
    moves.extend_with_edges(graph.edges.iter().rev().map(|edge| (edge.from, edge.to)));
    let mut ranks = vec![(0, usize::MAX); graph.nodes.len()];
    for (rank, component) in kosaraju_scc(&moves).iter().rev().enumerate().filter(|_| turns_only_cycles) {
        component.iter().for_each(|node| ranks[node.index()].0 = rank);
    }
    let start = graph.nodes.iter().position(|node| node.shape == Shape::Bare).unwrap_or(0);
    Bfs::new(&moves, start.into()).iter(&moves).enumerate().for_each(|(rank, node)| ranks[node.index()].1 = rank);
    let link = |edge: &Edge| {
        let is_forward = (ranks[edge.from], edge.from) < (ranks[edge.to], edge.to);
        let (left, right) = if is_forward { (edge.from, edge.to) } else { (edge.to, edge.from) };
        // The line runs through the middle of the slot, and the label stands on it.
        let text = text_size(&edge.label);
        Link { left, right, label: Size { height: 2.0 * text.height, ..text } }
    };
    graph.edges.iter().filter(|edge| edge.from != edge.to).map(link).collect()
}

/// The pieces into which the layout will cut the links: one for each step from a column of states to the next.
fn segment_count(node_count: usize, links: &[Link]) -> usize {
    let mut depths = vec![0; node_count];
    let mut has_changed = true;
    while std::mem::take(&mut has_changed) {
        for link in links {
            has_changed |= depths[link.right] <= depths[link.left];
            depths[link.right] = depths[link.right].max(depths[link.left] + 1);
        }
    }
    links.iter().map(|link| depths[link.right] - depths[link.left]).sum()
}

/// A state's slot also holds its loop, above it. As much is left free below, so that the state is in the middle.
fn slot_sizes(graph: &Graph) -> Vec<Size> {
    let mut sizes: Vec<_> = graph.nodes.iter().map(node_size).collect();
    for edge in graph.edges.iter().filter(|edge| edge.from == edge.to) {
        let (size, label) = (&mut sizes[edge.from], text_size(&edge.label));
        *size = Size { width: size.width.max(label.width), height: size.height + 2.0 * (LOOP_HEIGHT + label.height) };
    }
    sizes
}

#[derive(Clone, Copy)]
struct Column {
    left: f64,
    right: f64,
}

impl Column {
    fn middle(self) -> f64 {
        self.left.midpoint(self.right)
    }
}

/// Each column is as wide as its widest slot, and a gap is wider where edges climb far in it.
fn columns(layers: &Layers, links: &[Link]) -> Vec<Column> {
    let count = layers.slots.iter().map(|slot| slot.column + 1).max().unwrap_or(0);
    let mut widths = vec![0.0_f64; count];
    layers.slots.iter().for_each(|slot| widths[slot.column] = widths[slot.column].max(slot.size.width));
    let mut climbs = vec![0.0_f64; count];
    for (link, path) in links.iter().zip(&layers.paths) {
        let slots = || [&link.left].into_iter().chain(path).chain([&link.right]).map(|&slot| &layers.slots[slot]);
        for (from, to) in slots().zip(slots().skip(1)) {
            climbs[to.column] = climbs[to.column].max((to.y - from.y).abs());
        }
    }
    let mut right = 0.0;
    let column = |(width, climb): (f64, f64)| {
        let left = right + (LEAST_GAP + climb / 5.0).min(WIDEST_GAP);
        right = left + width;
        Column { left, right }
    };
    widths.into_iter().zip(climbs).map(column).collect()
}

struct Router<'a> {
    graph: &'a Graph,
    links: &'a [Link],
    layers: &'a Layers,
    columns: &'a [Column],
    nodes: Vec<Area>,
}

#[derive(Clone, Copy, PartialEq)]
enum Side {
    Left,
    Right,
}

impl Router<'_> {
    fn route(&self, edge: &Edge, link: usize) -> Route {
        let Link { left, right, .. } = self.links[link];
        let column_of = |slot: usize| self.columns[self.layers.slots[slot].column];
        let (first, last) = (self.end(left, Side::Right, link), self.end(right, Side::Left, link));
        let mut stretches = vec![(first, Point { x: column_of(left).right, ..first })];
        let mut label = None;
        for &index in &self.layers.paths[link] {
            let (slot, column) = (&self.layers.slots[index], column_of(index));
            stretches.push((Point { x: column.left, y: slot.y }, Point { x: column.right, y: slot.y }));
            if slot.size.height > 0.0 {
                let size = text_size(&edge.label);
                label = Some(Area { center: Point { x: column.middle(), y: slot.y - size.height / 2.0 }, size });
            }
        }
        stretches.push((Point { x: column_of(right).left, ..last }, last));

        // The arrowhead needs a level stretch to sit on.
        let count = stretches.len();
        if edge.to == right {
            stretches[count - 1].0.x = stretches[count - 1].0.x.min(last.x - ARROW_LENGTH);
        } else {
            stretches[0].1.x = stretches[0].1.x.max(first.x + ARROW_LENGTH);
        }
        let mut curves = joined_by_bends(&stretches);
        if edge.to == left {
            curves.reverse();
            curves.iter_mut().for_each(|curve| curve.reverse());
        }
        Route { curves, label }
    }

    /// Where a link meets a state. The links on one side are in the order of their next slots, so they do not cross.
    fn end(&self, node: usize, side: Side, link: usize) -> Point {
        let next_height = |index: usize| {
            let (link, path) = (&self.links[index], &self.layers.paths[index]);
            let slot = match side {
                Side::Left => path.last().filter(|_| link.right == node),
                Side::Right => path.first().filter(|_| link.left == node),
            };
            Some((self.layers.slots[*slot?].y, index))
        };
        let mut ends: Vec<_> = (0..self.links.len()).filter_map(next_height).collect();
        ends.sort_by(|first, second| first.0.total_cmp(&second.0));

        let area = self.nodes[node];
        let reach = if self.is_round(node) { 0.36 * area.size.height } else { area.size.height / 2.0 - 9.0 };
        let wishes: Vec<_> = ends.iter().map(|(y, _)| y - area.center.y).collect();
        let offsets = spread(&wishes, reach, if self.is_round(node) { 0.0 } else { 1.0 });
        let offset = ends.iter().position(|&(_, index)| index == link).map_or(0.0, |place| offsets[place]);
        let distance = self.outline(node, area.size.width / 2.0, offset);
        Point { x: area.center.x + if side == Side::Left { -distance } else { distance }, y: area.center.y + offset }
    }

    fn route_loop(&self, edge: &Edge) -> Route {
        let area = self.nodes[edge.from];
        let Point { x, y } = area.center;
        let foot = y - self.outline(edge.from, area.size.height / 2.0, LOOP_RADIUS);
        // A curve gets three quarters of the way to its control points.
        let control = foot - (foot - area.top() + LOOP_HEIGHT - 1.0) / 0.75;
        let curve = [(-1.0, foot), (-2.2, control), (2.2, control), (1.0, foot)];
        let size = text_size(&edge.label);
        let label = Area { center: Point { x, y: area.top() - LOOP_HEIGHT - size.height / 2.0 }, size };
        Route { curves: vec![curve.map(|(across, y)| Point { x: x + across * LOOP_RADIUS, y })], label: Some(label) }
    }

    fn is_round(&self, node: usize) -> bool {
        matches!(self.graph.nodes[node].shape, Shape::Circle | Shape::DoubleCircle)
    }

    /// How far a state extends along a line that passes its centre at `offset`, if it extends `radius` at the centre.
    fn outline(&self, node: usize, radius: f64, offset: f64) -> f64 {
        if self.is_round(node) { (radius * radius - offset * offset).sqrt() } else { radius }
    }
}

/// Offsets within `reach` of zero, in order and apart, which follow the `wishes` by the factor `pull`.
fn spread(wishes: &[f64], reach: f64, pull: f64) -> Vec<f64> {
    let gaps = wishes.len().saturating_sub(1) as f64;
    let spacing = END_SPACING.min(2.0 * reach / gaps.max(1.0));
    let mut least = -reach;
    let place = |(index, wish): (usize, &f64)| {
        let even = (index as f64 - gaps / 2.0) * spacing;
        let offset = (even + pull * (wish - even)).min(reach - (gaps - index as f64) * spacing).max(least);
        least = offset + spacing;
        offset
    };
    wishes.iter().enumerate().map(place).collect()
}

/// Level stretches, from left to right, with an S-shaped bend from each to the next.
fn joined_by_bends(stretches: &[(Point, Point)]) -> Vec<Curve> {
    let mut curves: Vec<Curve> = Vec::new();
    let mut previous: Option<Point> = None;
    for &(start, end) in stretches {
        if let Some(from) = previous.replace(end) {
            let x = from.x.midpoint(start.x);
            curves.push([from, Point { x, ..from }, Point { x, ..start }, start]);
        }
        curves.extend((start != end).then(|| line(start, end)));
    }
    curves
}
