//! A graph as SVG. The `layout` crate places the nodes and routes the edges; [`Canvas`] writes what it draws, in a
//! monospaced font so that a label's size is known.

use std::cmp::Reverse;
use std::panic::{self, UnwindSafe};
use std::sync::Mutex;

use layout::core::base::Orientation;
use layout::core::format::{ClipHandle, RenderBackend};
use layout::core::geometry::Point;
use layout::core::style::StyleAttr;
use layout::std_shapes::shapes::{Arrow, Element, LineEndKind, ShapeKind};
use layout::topo::layout::VisualGraph;
use unicode_width::UnicodeWidthStr;

use super::graph::{Direction, Edge, Graph, Node, Shape};
use super::joined;
use crate::limits::PICTURE_SIZE;
use crate::{Error, Result};

const FONT_SIZE: usize = 14;
const CHARACTER_WIDTH: f64 = 8.5;
const LINE_HEIGHT: f64 = 18.0;
const MARGIN: f64 = 12.0;
/// Untangling edges takes cubic time, so a larger picture does without.
const LARGEST_UNTANGLED: usize = 300;

#[derive(Clone, Copy, PartialEq)]
enum Effort {
    Untangled,
    Aligned,
    /// The nodes of each layer side by side, and no more.
    Rows,
}

pub fn draw(graph: &Graph) -> Result<String> {
    let edges = acyclic_edges(graph);
    let size = graph.nodes.len() + segment_count(graph.nodes.len(), &edges);
    if size > PICTURE_SIZE.maximum {
        return Err(Error::Limit(format!("{}; --dot has no such limit", PICTURE_SIZE.complaint("the picture"))));
    }
    // Untangling reorders siblings, which would make a tree another tree.
    let untangles = graph.direction != Direction::Downward && size <= LARGEST_UNTANGLED;
    let efforts = [Effort::Untangled, Effort::Aligned, Effort::Rows];
    let picture = efforts[usize::from(!untangles)..]
        .iter()
        .find_map(|&effort| unless_it_panics(|| lay_out(graph, &edges, effort)));
    picture.ok_or_else(|| Error::Limit("this picture cannot be laid out; --dot leaves that to Graphviz".to_owned()))
}

/// The layout crate panics on the rare graph in which it has moved two points onto each other. A plainer layout
/// then takes over, so the panic's message is kept from the user.
fn unless_it_panics(work: impl FnOnce() -> String + UnwindSafe) -> Option<String> {
    static HOOK: Mutex<()> = Mutex::new(());
    let _only_one_at_a_time = HOOK.lock();
    let hook = panic::take_hook();
    panic::set_hook(Box::new(|_| {}));
    let result = panic::catch_unwind(work);
    panic::set_hook(hook);
    result.ok()
}

fn lay_out(graph: &Graph, edges: &[(usize, usize, &Edge)], effort: Effort) -> String {
    let is_tree = graph.direction == Direction::Downward;
    let orientation = if is_tree { Orientation::TopToBottom } else { Orientation::LeftToRight };
    let mut layout = VisualGraph::new(orientation);
    layout.dag.set_validate(false);
    let handles: Vec<_> = graph.nodes.iter().map(|node| layout.add_node(element(node, orientation))).collect();
    for &(from, to, edge) in edges {
        let end = if is_tree { LineEndKind::None } else { LineEndKind::Arrow };
        let arrow = Arrow { end, look: style(1), ..Arrow::simple(&edge.label) };
        layout.add_edge(if from == edge.from { arrow } else { arrow.reverse() }, handles[from], handles[to]);
    }
    let mut canvas = Canvas { elements: String::new(), labels: String::new(), corners: None };
    layout.do_it(false, effort != Effort::Untangled, effort == Effort::Rows, &mut canvas);
    canvas.finish()
}

/// The edges with those that close a cycle turned round, each after its new ends, in an order in
/// which no edge enters a node after one has left it. The layout would turn edges itself, but its search for cycles
/// takes exponential time unless they come in this order.
fn acyclic_edges(graph: &Graph) -> Vec<(usize, usize, &Edge)> {
    let mut successors = vec![Vec::new(); graph.nodes.len()];
    graph.edges.iter().rev().for_each(|edge| successors[edge.from].push(edge.to));
    let mut is_seen = vec![false; graph.nodes.len()];
    let mut finishing_time = vec![0; graph.nodes.len()];
    let mut pending: Vec<_> = (0..graph.nodes.len()).rev().map(|node| (node, false)).collect();
    for time in 0.. {
        let Some((node, is_leaving)) = pending.pop() else { break };
        if is_leaving {
            finishing_time[node] = time;
        } else if !std::mem::replace(&mut is_seen[node], true) {
            pending.push((node, true));
            pending.extend(successors[node].iter().map(|&successor| (successor, false)));
        }
    }
    let oriented = graph.edges.iter().map(|edge| {
        let is_forward = finishing_time[edge.from] >= finishing_time[edge.to];
        if is_forward { (edge.from, edge.to, edge) } else { (edge.to, edge.from, edge) }
    });
    let mut edges: Vec<_> = oriented.collect();
    edges.sort_by_key(|&(from, ..)| Reverse(finishing_time[from]));
    edges
}

/// The pieces into which the layout will cut the edges: one for each layer crossed.
fn segment_count(node_count: usize, edges: &[(usize, usize, &Edge)]) -> usize {
    let mut layers = vec![0; node_count];
    for &(from, to, _) in edges.iter().filter(|(from, to, _)| from != to) {
        layers[to] = layers[to].max(layers[from] + 1);
    }
    edges.iter().map(|&(from, to, _)| (layers[to] - layers[from]).max(1)).sum()
}

fn style(line_width: usize) -> StyleAttr {
    StyleAttr { line_width, font_size: FONT_SIZE, ..StyleAttr::simple() }
}

fn element(node: &Node, orientation: Orientation) -> Element {
    let text = text_size(&node.label);
    let label = node.label.clone();
    let diameter = Point::splat((text.x + 20.0).max(36.0));
    let (shape, size) = match node.shape {
        Shape::Circle => (ShapeKind::Circle(label), diameter),
        Shape::DoubleCircle => (ShapeKind::DoubleCircle(label), diameter),
        Shape::Box | Shape::Bare => (ShapeKind::Box(label), text.add(Point::new(16.0, 10.0))),
    };
    Element::create(shape, style(usize::from(node.shape != Shape::Bare)), orientation, size)
}

fn text_size(text: &str) -> Point {
    let columns = text.lines().map(str::width).max().unwrap_or(0);
    Point::new(columns as f64 * CHARACTER_WIDTH, text.lines().count() as f64 * LINE_HEIGHT)
}

struct Canvas {
    elements: String,
    /// These go on top, so that no edge strikes through them.
    labels: String,
    /// The top left and bottom right of what has been drawn.
    corners: Option<(Point, Point)>,
}

impl Canvas {
    fn cover(&mut self, center: Point, size: Point) {
        let (low, high) = (center.sub(size.scale(0.5)), center.add(size.scale(0.5)));
        let (least, most) = self.corners.unwrap_or((low, high));
        let least = Point::new(least.x.min(low.x), least.y.min(low.y));
        self.corners = Some((least, Point::new(most.x.max(high.x), most.y.max(high.y))));
    }

    fn stroke(&mut self, shape: &str) {
        self.elements += &format!("<{shape} fill=\"none\" stroke=\"black\"/>\n");
    }

    fn finish(self) -> String {
        let (least, most) = self.corners.unwrap_or((Point::zero(), Point::zero()));
        let Point { x, y } = least.sub(Point::splat(MARGIN));
        let Point { x: width, y: height } = most.sub(least).add(Point::splat(2.0 * MARGIN));
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width:.0}\" height=\"{height:.0}\" \
             viewBox=\"{x:.0} {y:.0} {width:.0} {height:.0}\" font-family=\"monospace\" font-size=\"{FONT_SIZE}\">\n\
             {}{}{}</svg>\n",
            blank(Point::new(x, y), Point::new(width, height)),
            self.elements,
            self.labels
        )
    }

    fn arrowhead(&mut self, tip: Point, from: Point) {
        let back = from.sub(tip).scale(9.0 / from.distance_to(tip).max(f64::EPSILON));
        let corners = [tip, tip.add(back.rotate(0.4)), tip.add(back.rotate(-0.4))];
        self.elements += &format!("<polygon points=\"{}\"/>\n", coordinates(&corners));
    }
}

impl RenderBackend for Canvas {
    fn draw_rect(&mut self, corner: Point, size: Point, look: &StyleAttr, _: Option<String>, _: Option<ClipHandle>) {
        self.cover(corner.add(size.scale(0.5)), size);
        if look.line_width > 0 {
            let (Point { x, y }, Point { x: width, y: height }) = (corner, size);
            self.stroke(&format!(
                "rect x=\"{x:.1}\" y=\"{y:.1}\" width=\"{width:.1}\" height=\"{height:.1}\" rx=\"4\""
            ));
        }
    }

    fn draw_line(&mut self, start: Point, stop: Point, _: &StyleAttr, _: Option<String>) {
        self.stroke(&format!("path d=\"M {}\"", coordinates(&[start, stop])));
    }

    /// The crate draws a double circle's second ring outside the first, across the arrowheads; here it goes inside.
    fn draw_circle(&mut self, center: Point, size: Point, look: &StyleAttr, _: Option<String>) {
        self.cover(center, size);
        let radius = if look.fill_color.is_some() { size.x / 2.0 } else { size.x / 2.0 - 8.0 };
        self.stroke(&format!("circle cx=\"{:.1}\" cy=\"{:.1}\" r=\"{radius:.1}\"", center.x, center.y));
    }

    fn draw_text(&mut self, center: Point, text: &str, _: &StyleAttr) {
        let size = text_size(text);
        self.cover(center, size);
        let Point { x, y: top } = center.sub(size.scale(0.5));
        self.labels += &blank(Point::new(x, top), size);
        for (index, line) in text.lines().enumerate() {
            let y = top + (index as f64 + 0.75) * LINE_HEIGHT;
            let line = line.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
            self.labels += &format!("<text x=\"{x:.1}\" y=\"{y:.1}\">{line}</text>\n");
        }
    }

    /// The path is the start with its control point, and then each further point after its control point. An edge's
    /// label has become a node of its own by now.
    fn draw_arrow(
        &mut self,
        path: &[(Point, Point)],
        _dashed: bool,
        (has_tail_head, has_head): (bool, bool),
        look: &StyleAttr,
        _: Option<String>,
        _label: &str,
    ) {
        let &[(start, leaving), .., (arriving, end)] = path else { return };
        if !has_tail_head && !has_head {
            return self.draw_line(start, end, look, None);
        }
        let mut curve = format!("M {} C {}", coordinates(&[start]), coordinates(&[leaving]));
        for (index, &(control, point)) in path[1..].iter().enumerate() {
            self.cover(point, Point::splat(MARGIN));
            curve += &format!("{}{}", if index == 0 { " " } else { " S " }, coordinates(&[control, point]));
        }
        self.stroke(&format!("path d=\"{curve}\""));
        if has_head { self.arrowhead(end, arriving) } else { self.arrowhead(start, leaving) }
    }

    /// Only record shapes are clipped, and we draw none.
    fn create_clip(&mut self, _: Point, _: Point, _: usize) -> ClipHandle {
        0
    }
}

fn blank(Point { x, y }: Point, Point { x: width, y: height }: Point) -> String {
    format!("<rect x=\"{x:.1}\" y=\"{y:.1}\" width=\"{width:.1}\" height=\"{height:.1}\" fill=\"white\"/>\n")
}

fn coordinates(points: &[Point]) -> String {
    joined(points.iter().map(|point| format!("{:.1},{:.1}", point.x, point.y)), " ")
}
