//! A graph as an SVG picture.

use ssm_source::escape_markup;

use super::geometry::{Area, Curve, Drawing, FONT_SIZE, LINE_HEIGHT, Point, Route, Size, text_size};
use super::graph::{Graph, GraphKind, Node, Shape};
use super::phrases::joined;
use super::{routes, tree_layout};
use crate::limits::PICTURE_SIZE;
use crate::{Error, Result};

const MARGIN: f64 = 12.0;

pub fn lay_out(graph: &Graph) -> Result<Drawing> {
    let drawing = match graph.kind {
        GraphKind::Automaton => routes::lay_out(graph),
        GraphKind::Trees => PICTURE_SIZE
            .check(graph.nodes.len() + graph.edges.len(), "the picture")
            .map(|()| tree_layout::lay_out(graph)),
    };
    drawing.map_err(|error| match error {
        Error::Limit(limit) => Error::Limit(format!("{limit}; --dot has no such limit")),
        other => other,
    })
}

pub fn draw(graph: &Graph) -> Result<String> {
    let drawing = lay_out(graph)?;
    let Area { center, size } = drawing.extent();
    let page = Area { center, size: Size { width: size.width + 2.0 * MARGIN, height: size.height + 2.0 * MARGIN } };
    let (x, y, Size { width, height }) = (page.left(), page.top(), page.size);
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width:.0}\" height=\"{height:.0}\" \
         viewBox=\"{x:.0} {y:.0} {width:.0} {height:.0}\" font-family=\"monospace\" font-size=\"{FONT_SIZE}\">\n{}",
        rectangle(page, "fill=\"white\"")
    );
    svg.extend(graph.nodes.iter().zip(&drawing.nodes).map(|(node, &area)| node_elements(node, area)));
    for (edge, Route { curves, label }) in graph.edges.iter().zip(&drawing.edges) {
        svg += &path(curves);
        svg.extend(curves.last().filter(|_| graph.kind == GraphKind::Automaton).map(arrowhead));
        svg.extend(label.map(|area| text(&edge.label, area.center)));
    }
    Ok(svg + "</svg>\n")
}

fn node_elements(node: &Node, area: Area) -> String {
    let Point { x, y } = area.center;
    let circle = |radius: f64| {
        format!("<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{radius:.1}\" fill=\"none\" stroke=\"black\"/>\n")
    };
    let radius = area.size.width / 2.0;
    let outline = match node.shape {
        Shape::Circle => circle(radius),
        Shape::DoubleCircle => circle(radius) + &circle(radius - 4.0),
        Shape::Box => rectangle(area, "rx=\"4\" fill=\"#f3f6fb\" stroke=\"black\""),
        Shape::MarkedBox => rectangle(area, "rx=\"4\" fill=\"#fde8e8\" stroke=\"#c00000\" stroke-width=\"3\""),
        Shape::Bare => String::new(),
    };
    outline + &text(&node.label, area.center)
}

fn rectangle(area: Area, style: &str) -> String {
    let (x, y, Size { width, height }) = (area.left(), area.top(), area.size);
    format!("<rect x=\"{x:.1}\" y=\"{y:.1}\" width=\"{width:.1}\" height=\"{height:.1}\" {style}/>\n")
}

/// The first of several lines is a heading.
fn text(text: &str, center: Point) -> String {
    let area = Area { center, size: text_size(text) };
    let element = |(index, line): (usize, &str)| {
        let (x, y) = (area.left(), area.top() + (index as f64 + 0.75) * LINE_HEIGHT);
        let weight = if index == 0 && text.contains('\n') { " font-weight=\"bold\"" } else { "" };
        format!("<text x=\"{x:.1}\" y=\"{y:.1}\"{weight}>{}</text>\n", escape_markup(line))
    };
    text.lines().enumerate().map(element).collect()
}

fn path(curves: &[Curve]) -> String {
    let start = joined(curves.first().map(|curve| coordinates(&curve[..1])), "");
    let rest = joined(curves.iter().map(|curve| coordinates(&curve[1..])), " ");
    format!("<path d=\"M {start} C {rest}\" fill=\"none\" stroke=\"black\"/>\n")
}

fn arrowhead(curve: &Curve) -> String {
    let tip = curve[3];
    let behind = curve.iter().rfind(|&&point| point != tip).unwrap_or(&tip);
    let angle = (behind.y - tip.y).atan2(behind.x - tip.x);
    let corner = |angle: f64| Point { x: tip.x + 9.0 * angle.cos(), y: tip.y + 9.0 * angle.sin() };
    format!("<polygon points=\"{}\"/>\n", coordinates(&[tip, corner(angle - 0.4), corner(angle + 0.4)]))
}

fn coordinates(points: &[Point]) -> String {
    joined(points.iter().map(|point| format!("{:.1},{:.1}", point.x, point.y)), " ")
}
