//! The second exercise of `spec/tour.md`: an algebra that says how deeply the loops of each method nest.
//!
//! ```sh
//! cargo run --example loop_depth examples/benchmarks/MatMul.java
//! ```

use std::error::Error;
use std::{env, fs};

use mjc_lower::Lowering;
use mjc_syntax::Language;
use mjc_tree::*;
use ssm_source::Sources;

/// Each carrier is the depth of the deepest loop in the node. An expression can hold one too: a `switch` can.
struct LoopDepth;

fn deepest(parts: impl IntoIterator<Item = u32>) -> u32 {
    parts.into_iter().max().unwrap_or(0)
}

#[rustfmt::skip]
impl Algebra for LoopDepth {
    type Expression = u32;
    type Place = u32;
    type Statement = u32;

    fn repeat(&mut self, _: Position, parts: Loop<u32, u32>) -> u32 {
        1 + deepest([parts.condition, parts.body, deepest(parts.update)])
    }

    // Leaves have no loop.
    fn constant(&mut self, _: Node, _: &Constant) -> u32 { 0 }
    fn new_object(&mut self, _: Node, _: ClassId, _: Checks) -> u32 { 0 }
    fn local(&mut self, _: LocalId) -> u32 { 0 }
    fn static_field(&mut self, _: FieldId, _: Checks) -> u32 { 0 }
    fn break_out(&mut self, _: Position, _: LabelId) -> u32 { 0 }
    fn continue_loop(&mut self, _: Position, _: LabelId) -> u32 { 0 }
    fn initialize(&mut self, _: Position, _: ClassId) -> u32 { 0 }

    // Every other node is as deep as its deepest child.
    fn read(&mut self, _: Node, place: u32) -> u32 { place }
    fn assign(&mut self, _: Node, place: u32, value: u32) -> u32 { place.max(value) }
    fn update(&mut self, _: Node, place: u32, _: Update, operand: u32) -> u32 { place.max(operand) }
    fn length(&mut self, _: Node, array: u32, _: Checks) -> u32 { array }
    fn unary(&mut self, _: Node, _: UnaryOperator, operand: u32) -> u32 { operand }
    fn binary(&mut self, _: Node, _: BinaryOperator, operands: [u32; 2], _: Checks) -> u32 { deepest(operands) }
    fn convert(&mut self, _: Node, operand: u32) -> u32 { operand }
    fn logical(&mut self, _: Node, _: LogicalOperator, operands: [u32; 2]) -> u32 { deepest(operands) }
    fn conditional(&mut self, _: Node, condition: u32, branches: [u32; 2]) -> u32 { condition.max(deepest(branches)) }
    fn call(&mut self, _: Node, _: Callee, arguments: Vec<u32>, _: Checks) -> u32 { deepest(arguments) }
    fn new_array(&mut self, _: Node, _: ClassId, lengths: Vec<u32>) -> u32 { deepest(lengths) }
    fn array_of(&mut self, _: Node, _: ClassId, elements: Vec<u32>) -> u32 { deepest(elements) }
    fn instance_of(&mut self, _: Node, value: u32, _: ClassId) -> u32 { value }
    fn cast(&mut self, _: Node, value: u32, _: ClassId) -> u32 { value }
    fn non_null(&mut self, _: Node, value: u32) -> u32 { value }
    fn field(&mut self, object: u32, _: FieldId, _: Checks) -> u32 { object }
    fn element(&mut self, array: u32, index: u32, _: Checks) -> u32 { array.max(index) }
    fn evaluate(&mut self, _: Position, expression: u32) -> u32 { expression }
    fn block(&mut self, _: Position, block: Block<'_, u32>) -> u32 { deepest(block.statements) }
    fn labeled(&mut self, _: Position, _: LabelId, body: u32) -> u32 { body }
    fn return_value(&mut self, _: Position, value: Option<u32>) -> u32 { deepest(value) }
    fn throw(&mut self, _: Position, exception: u32) -> u32 { exception }
    fn try_catch(&mut self, _: Position, body: u32, _: LocalId, handler: u32) -> u32 { body.max(handler) }
    fn block_expression(&mut self, _: Node, block: Block<'_, u32>, value: u32) -> u32 {
        value.max(deepest(block.statements))
    }
    fn if_else(&mut self, _: Position, condition: u32, then: u32, otherwise: Option<u32>) -> u32 {
        deepest([condition, then, deepest(otherwise)])
    }
    fn switch(&mut self, _: Position, _: LabelId, value: u32, cases: Vec<Case<u32>>) -> u32 {
        value.max(deepest(cases.iter().map(|case| case.body)))
    }
}

/// Runs the stages up to the linker, and folds each of the program's own methods.
fn loop_depths(name: &str, text: String) -> Result<Vec<String>, Box<dyn Error>> {
    let mut sources = Sources::new();
    let file = sources.add(name, text);
    let (unit, mistakes) = mjc_syntax::parse(&sources, file);
    let mut checked = mjc_check::check(sources, vec![unit], None, Language::default());
    if !mistakes.is_empty() || checked.has_errors() {
        return Err("this is not Java: `mjc check` says why".into());
    }
    let main = checked.entry_point(None).map_err(|error| error.message)?;
    let (mut program, mut lowering) = (Program::default(), Lowering::new(&mut checked, false));
    let entry = lowering.entry(&mut program, main);
    let linked = mjc_codegen::link(&mut program, &mut lowering, entry, Default::default())
        .map_err(|_| "this does not link: `mjc compile` says why")?;

    let methods = linked.reachable.methods.iter().map(|&method| &program[method]);
    let lines = methods.filter(|method| !program[method.file].is_library).filter_map(|method| {
        let depth = fold(&mut LoopDepth, &method.body.as_ref()?.statement);
        Some(format!("{depth} {}.{}", program[method.class].name, method.name))
    });
    Ok(lines.collect())
}

fn main() -> Result<(), Box<dyn Error>> {
    let path = env::args().nth(1).ok_or("name a Java file")?;
    println!("{}", loop_depths(&path, fs::read_to_string(&path)?)?.join("\n"));
    Ok(())
}

#[test]
fn loops_count_when_they_nest_and_not_when_they_follow_each_other() {
    let source = "class A {
        static void row(int[] all) { for (int one : all) {} do {} while (all == null); }
        public static void main(String[] args) {
            for (int n = 0; n < 2; n++) row(switch (n) { default -> { while (n < 0) n++; yield new int[n]; } });
        }
    }";
    let mut depths = loop_depths("A.java", source.to_owned()).unwrap();
    depths.sort();
    assert_eq!(depths, ["1 A.row", "2 A.main"]);
}
