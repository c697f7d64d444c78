//! Removes checks that a class is initialised, where the whole program shows that it is.
//!
//! ```text
//! class Table { static int[] rows = {1, 2}; }        main() {
//! main() {                                               initialize Table;
//!     while (c) use(Table{initialized}.rows);            while (c) use(Table.rows);
//! }                                                  }
//! ```
//!
//! A method runs only once the initialisation of its class and of the entry's has begun, so it need not check those.
//! And a *self-contained* initialiser, which cannot fail and only fills the static fields of its own class with new
//! things, may as well run when the program starts. Most enums and tables of constants have one.

use mjc_tree::*;
use rustc_hash::FxHashMap;

use crate::call_graph::{Bodies, CallGraph};
use crate::folding::as_constant;
use crate::heat::Heat;
use crate::walk::{Subtree, take};

/// The most calls that a self-contained initialiser may make, and the longest array.
const MOST_CALLS: usize = 200;
const LONGEST_ARRAY: i32 = 1 << 16;

pub fn drop_checks_of_begun_classes(program: &Program, entry: MethodId, method: MethodId, body: &mut Body) {
    // The default methods of an interface run without its initialisation.
    let owners = [method, entry].map(|method| program[method].class);
    let owners = owners.into_iter().filter(|&owner| program[owner].kind == ClassKind::Ordinary);
    let begun = || owners.clone().flat_map(|owner| program.superclasses(owner));
    drop_checks(program, body, |class| begun().any(|begun| begun == class));
}

/// Moves to the start of the program the self-contained initialisers that hot code asks for.
pub fn run_self_contained_initializers_early(
    program: &Program,
    graph: &CallGraph,
    entry: MethodId,
    bodies: &mut Bodies,
) {
    let mut classes = OrderedSet::default();
    for &method in &graph.callees_first {
        graph.method(method).heat.spread_over(Subtree::of(&mut bodies[&method]), &mut |node, heat| {
            let class = node.initialized_class(program).filter(|_| heat == Heat::Hot);
            classes.extend(class.and_then(|class| program.class_to_initialize(class)));
        });
    }
    let mut summaries = FxHashMap::default();
    classes.retain(|&class| is_self_contained(program, class, bodies, &mut summaries));
    if classes.is_empty() {
        return;
    }
    for method in &graph.callees_first {
        drop_checks(program, &mut bodies[method], |class| classes.contains(&class));
    }
    let first_to_run = program.superclasses(program[entry].class).filter_map(|class| program[class].initializer).last();
    let start = &mut bodies[&first_to_run.unwrap_or(entry)].statement;
    let initializations = classes.into_iter().map(|class| Statement::new(StatementKind::Initialize(class)));
    *start = Statement::sequence(initializations.chain([take(start)]).collect());
}

fn drop_checks(program: &Program, body: &mut Body, is_initialized: impl Fn(ClassId) -> bool) {
    Subtree::of(body).for_each(&mut |node| {
        let Some(class) = node.initialized_class(program) else { return };
        if !program.class_to_initialize(class).is_none_or(&is_initialized) {
            return;
        }
        if let Subtree::Statement(statement) = node {
            take(statement);
        } else if let Some((_, checks)) = node.initialization_check(program) {
            *checks = checks.without(Checks::INITIALIZED);
        }
    });
}

/// What a method that neither loops, fails nor calls natives depends on.
#[derive(Default)]
struct Summary {
    callees: Vec<MethodId>,
    /// The classes whose static fields it uses.
    classes: OrderedSet<ClassId>,
}

/// An initialiser that uses no other class's static fields can reach only objects that it has made itself. So whatever
/// it stores in them, no other code can have seen them before.
fn is_self_contained(
    program: &Program,
    class: ClassId,
    bodies: &mut Bodies,
    summaries: &mut FxHashMap<MethodId, Option<Summary>>,
) -> bool {
    if program[class].superclass.and_then(|superclass| program.class_to_initialize(superclass)).is_some() {
        return false;
    }
    let mut waiting = Vec::from_iter(program[class].initializer);
    for _ in 0..MOST_CALLS {
        let Some(method) = waiting.pop() else { return true };
        match summaries.entry(method).or_insert_with(|| summarize(program, &mut bodies[&method])) {
            Some(Summary { callees, classes })
                if callees.len() < MOST_CALLS && classes.iter().all(|&it| it == class) =>
            {
                waiting.extend(callees.iter());
            }
            _ => return false,
        }
    }
    false
}

fn summarize(program: &Program, body: &mut Body) -> Option<Summary> {
    let (mut summary, mut is_self_contained) = (Summary::default(), true);
    Subtree::of(body).for_each(&mut |node| {
        is_self_contained &= is_self_contained_node(node);
        if let Some(Place::Static { field, .. }) = node.place() {
            summary.classes.insert(program[*field].class);
        }
        if let Some(ExpressionKind::Call { callee: Callee::Direct(method), .. }) = node.expression() {
            summary.callees.push(*method);
        }
    });
    is_self_contained.then_some(summary)
}

fn is_self_contained_node(node: &mut Subtree<'_>) -> bool {
    use ExpressionKind as Kind;
    if let Some(Place::Static { checks, .. } | Place::Field { checks, .. } | Place::Element { checks, .. }) =
        node.place()
        && *checks != Checks::NONE
    {
        return false;
    }
    match node {
        Subtree::Statement(statement) => {
            use StatementKind::*;
            match statement.kind {
                Loop { .. } | Throw(_) | Try { .. } | Initialize(_) => false,
                Evaluate(_) | Block { .. } | If { .. } | Labeled { .. } | Switch { .. } => true,
                Break(_) | Continue(_) | Return(_) => true,
            }
        }
        Subtree::Expression(expression) => match &expression.kind {
            Kind::Call { callee: Callee::Virtual(_) | Callee::Native(_), .. }
            | Kind::Cast { .. }
            | Kind::NonNull(_) => false,
            Kind::Call { checks, .. } | Kind::New { checks, .. } => *checks == Checks::NONE,
            Kind::Length { checks, .. } | Kind::Binary { checks, .. } => *checks == Checks::NONE,
            Kind::Update { update, .. } => update.checks == Checks::NONE,
            Kind::NewArray { lengths, .. } => {
                matches!(&lengths[..], [length] if matches!(as_constant(length), Some(Constant::Int(0..=LONGEST_ARRAY))))
            }
            Kind::Constant(_) | Kind::Read(_) | Kind::Assign { .. } | Kind::Unary { .. } | Kind::Convert(_) => true,
            Kind::Logical { .. } | Kind::Conditional { .. } | Kind::ArrayOf { .. } | Kind::InstanceOf { .. } => true,
            Kind::Block { .. } => true,
        },
    }
}
