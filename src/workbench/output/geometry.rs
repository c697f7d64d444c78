//! A graph with a place for everything. Units are pixels, and y grows downwards. Text is monospaced, so its size is
//! known without a font.

use unicode_width::UnicodeWidthStr;

use super::graph::{Node, Shape};

pub const FONT_SIZE: f64 = 14.0;
pub const CHARACTER_WIDTH: f64 = 8.5;
pub const LINE_HEIGHT: f64 = 18.0;

/// Its nodes and edges are in the graph's order.
#[derive(Debug, PartialEq)]
pub struct Drawing {
    pub nodes: Vec<Area>,
    pub edges: Vec<Route>,
}

impl Drawing {
    /// The smallest area that holds everything.
    pub fn extent(&self) -> Area {
        let corners =
            |area: &Area| [Point { x: area.left(), y: area.top() }, Point { x: area.right(), y: area.bottom() }];
        let areas = self.nodes.iter().chain(self.edges.iter().flat_map(|route| &route.label));
        let ends = self.edges.iter().flat_map(|route| &route.curves).map(|curve| curve[3]);
        let points: Vec<_> = areas.flat_map(corners).chain(ends).collect();
        let range = |coordinate: fn(&Point) -> f64| {
            let [least, most] =
                [f64::min, f64::max].map(|pick| points.iter().map(coordinate).reduce(pick).unwrap_or(0.0));
            (least.midpoint(most), most - least)
        };
        let ((x, width), (y, height)) = (range(|point| point.x), range(|point| point.y));
        Area { center: Point { x, y }, size: Size { width, height } }
    }
}

#[derive(Debug, PartialEq)]
pub struct Route {
    /// From the edge's source to its target.
    pub curves: Vec<Curve>,
    pub label: Option<Area>,
}

/// A cubic Bézier curve: its start, two control points and its end.
pub type Curve = [Point; 4];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Size {
    pub width: f64,
    pub height: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Area {
    pub center: Point,
    pub size: Size,
}

impl Area {
    pub fn left(self) -> f64 {
        self.center.x - self.size.width / 2.0
    }

    pub fn right(self) -> f64 {
        self.center.x + self.size.width / 2.0
    }

    pub fn top(self) -> f64 {
        self.center.y - self.size.height / 2.0
    }

    pub fn bottom(self) -> f64 {
        self.center.y + self.size.height / 2.0
    }
}

pub(super) fn line(from: Point, to: Point) -> Curve {
    [from, from, to, to]
}

pub(super) fn text_size(text: &str) -> Size {
    let columns = text.lines().map(str::width).max().unwrap_or(0);
    Size { width: columns as f64 * CHARACTER_WIDTH, height: text.lines().count() as f64 * LINE_HEIGHT }
}

pub(super) fn node_size(node: &Node) -> Size {
    let text = text_size(&node.label);
    match node.shape {
        Shape::Circle | Shape::DoubleCircle => {
            let diameter = (text.width + 22.0).max(40.0);
            Size { width: diameter, height: diameter }
        }
        Shape::Box | Shape::MarkedBox => Size { width: text.width + 16.0, height: text.height + 10.0 },
        Shape::Bare => Size { width: text.width + 8.0, height: text.height + 4.0 },
    }
}
