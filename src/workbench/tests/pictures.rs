//! The geometry of the pictures: no edge crosses a node, and no label overlaps anything.

use mjc_workbench::commands::automata::{self, Form};
use mjc_workbench::commands::{Method, TableMethod, parse, tables};
use mjc_workbench::limits::Budget;
use mjc_workbench::notation::Notation;
use mjc_workbench::output::geometry::{Area, Curve, Drawing, Point};
use mjc_workbench::output::{Graph, GraphKind, Report, Shape, lay_out};
use mjc_workbench::parsing::items::LrMethod;
use mjc_workbench::regular::regex_reader;
use proptest::prelude::*;

use crate::{grammar, seeded, with_input};

const EXPRESSIONS: &str = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id";

/// An edge may touch an outline.
const TOLERANCE: f64 = 0.01;

fn points(curve: &Curve) -> impl Iterator<Item = Point> {
    (0..=24).map(move |step| {
        let (t, u) = (f64::from(step) / 24.0, f64::from(24 - step) / 24.0);
        let weights = [u * u * u, 3.0 * u * u * t, 3.0 * u * t * t, t * t * t];
        let sum = |part: fn(&Point) -> f64| curve.iter().zip(weights).map(|(point, weight)| part(point) * weight).sum();
        Point { x: sum(|point| point.x), y: sum(|point| point.y) }
    })
}

/// How far a point is inside an outline; negative outside.
fn depth(area: Area, is_round: bool, point: Point) -> f64 {
    let (across, down) = ((point.x - area.center.x).abs(), (point.y - area.center.y).abs());
    let (width, height) = (area.size.width / 2.0, area.size.height / 2.0);
    if is_round { width - across.hypot(down) } else { (width - across).min(height - down) }
}

fn overlap(first: Area, second: Area) -> bool {
    first.left().max(second.left()) + TOLERANCE < first.right().min(second.right())
        && first.top().max(second.top()) + TOLERANCE < first.bottom().min(second.bottom())
}

fn checked_drawing(graph: &Graph) -> Drawing {
    let drawing = lay_out(graph).unwrap();
    let is_round = graph.nodes.iter().map(|node| matches!(node.shape, Shape::Circle | Shape::DoubleCircle));
    let labels = drawing.edges.iter().filter_map(|route| Some((route.label?, false)));
    let obstacles: Vec<_> = drawing.nodes.iter().copied().zip(is_round).chain(labels).collect();
    for (index, (area, _)) in obstacles.iter().enumerate() {
        assert!(obstacles[..index].iter().all(|(other, _)| !overlap(*area, *other)), "{area:?} overlaps something");
    }
    assert_eq!(graph.edges.len(), drawing.edges.len());
    for (edge, route) in graph.edges.iter().zip(&drawing.edges) {
        assert!(route.label.is_some() || edge.label.is_empty());
        assert!(route.curves.windows(2).all(|two| two[0][3] == two[1][0]));
        for (node, end) in [(edge.from, route.curves[0][0]), (edge.to, route.curves[route.curves.len() - 1][3])] {
            assert!(depth(obstacles[node].0, obstacles[node].1, end).abs() < TOLERANCE, "an edge misses node {node}");
        }
        for point in route.curves.iter().flat_map(points) {
            let hit = obstacles.iter().find(|&&(area, is_round)| depth(area, is_round, point) > TOLERANCE);
            assert_eq!(hit, None, "the edge from {} to {}", edge.from, edge.to);
        }
    }
    drawing
}

fn graph_of(command: impl FnOnce(&mut Report) -> mjc_workbench::Result<()>) -> Graph {
    let mut report = Report::new(false);
    command(&mut report).unwrap();
    report.graph.unwrap()
}

fn items(text: &str, method: LrMethod) -> Graph {
    graph_of(|report| tables::table(report, &grammar(text), TableMethod::Lr { method, shifts_end: false }))
}

#[test]
fn the_automata_of_the_expression_grammar_are_clear_and_fit_a_slide() {
    for (method, widest) in [(LrMethod::Slr1, 1280.0), (LrMethod::Lr1, 2200.0)] {
        let size = checked_drawing(&items(EXPRESSIONS, method)).extent().size;
        assert!(size.width <= widest && size.height <= widest * 9.0 / 16.0, "{size:?}");
    }
}

#[test]
fn a_state_with_a_conflict_is_marked() {
    let graph = items("S -> L = R | R\nL -> * R | id\nR -> L", LrMethod::Slr1);
    let marked = graph.nodes.iter().filter(|node| node.shape == Shape::MarkedBox);
    assert_eq!(Vec::from_iter(marked.flat_map(|node| node.label.lines().next())), ["I2: conflict on ="]);
}

#[test]
fn finite_automata_are_clear() {
    for (regex, form) in [("(a|b)*abb", Form::Nfa), ("(a|b)*a(a|b){2}", Form::Minimal), ("∅", Form::Minimal)] {
        let read = with_input(regex, |it| regex_reader::read_automaton(it, Notation::default(), &Budget::default()));
        checked_drawing(&graph_of(|report| automata::convert(report, &read.unwrap().0, form)));
    }
}

#[test]
fn trees_are_clear_and_keep_their_leaves_in_order() {
    let grammar = grammar("Expression -> Expression + Expression | a_long_name | n | ( Nothing )\nNothing -> ε");
    let options = parse::Options { method: Method::Earley, max_trees: 3, choices: Vec::new() };
    let graph =
        graph_of(|report| with_input("n + a_long_name + () + n", |it| parse::parse(report, &grammar, it, &options)));
    let drawing = checked_drawing(&graph);
    let leaves = graph.nodes.iter().zip(&drawing.nodes).filter(|(node, _)| node.shape == Shape::Box);
    assert!(leaves.map(|(_, area)| area.center.x).is_sorted());
}

proptest! {
    #![proptest_config(seeded(60))]

    /// With loops, cycles, parallel edges, and parts that are not connected.
    #[test]
    fn any_graph_is_clear_and_drawn_the_same_every_time(
        nodes in prop::collection::vec(("(x{1,20}\n){0,4}x", any::<bool>()), 1..9),
        edges in prop::collection::vec((0..9_usize, 0..9_usize, "y{0,8}"), 0..16),
    ) {
        let mut graph = Graph::new(GraphKind::Automaton);
        for (label, is_round) in &nodes {
            graph.node(if *is_round { &label[..1] } else { label }, if *is_round { Shape::Circle } else { Shape::Box });
        }
        // An automaton's loops on one state are one edge.
        let mut has_loop = [false; 9];
        for (from, to, label) in edges {
            let (from, to) = (from % nodes.len(), to % nodes.len());
            if from != to || !std::mem::replace(&mut has_loop[from], true) {
                graph.edge(from, to, label);
            }
        }
        prop_assert_eq!(checked_drawing(&graph), lay_out(&graph).unwrap());
    }
}
