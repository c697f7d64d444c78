//! Definite assignment (JLS 16), and what rests on it: `final` variables and effectively final captures.
//!
//! Each declared variable and blank final field gets a slot, and the [`State`] says for each slot what may be true of it at
//! this point. Where paths meet, the possibilities add up; where no path leads, there are none, and Java lets
//! everything pass. A loop is walked once: its assignments are held against the state at its end afterwards.

mod bodies;
mod control;
mod set;
mod variables;

use mjc_base::stack::with_room;
use mjc_syntax::ast::{BinaryOperator, UnaryOperator};
use rustc_hash::{FxHashMap, FxHashSet};
use ssm_source::Span;

use super::{Flow, anonymous_class, known_truth};
use crate::symbols::{ClassId, FieldId, LocalId};
use crate::typed::{Expression, ExpressionKind, Jump, Statement, StatementKind, Visitor};
use set::Set;

/// Returns the locals that are not effectively final.
pub fn check(flow: Flow, class: ClassId) -> FxHashSet<LocalId> {
    let mut pass = Assignment {
        flow,
        state: State::start(),
        jumps: Vec::new(),
        assigned_in_try: Set::default(),
        first_assignments: Vec::new(),
        context: Context::default(),
        slots: FxHashMap::default(),
        slot_count: 0,
        depths: FxHashMap::default(),
        initialized: FxHashSet::default(),
        reassignments: FxHashMap::default(),
        captures: Vec::new(),
        reported: FxHashSet::default(),
    };
    pass.class(class);
    pass.check_captures();
    pass.reassignments.into_keys().collect()
}

struct Assignment<'a> {
    flow: Flow<'a>,
    state: State,
    /// The jumps that have not met their target yet, each with the state that it carries.
    jumps: Vec<(Jump, Span, State)>,
    /// All that has been assigned since the innermost `try` began: an exception can come after any of it.
    assigned_in_try: Set,
    /// The assignments that are a variable's first, provided that no loop around them repeats them.
    first_assignments: Vec<(Variable, Span)>,
    context: Context,
    /// Numbered in the order of declaration.
    slots: FxHashMap<Variable, usize>,
    slot_count: usize,
    /// The [`Context::depth`] at which each local is declared.
    depths: FxHashMap<LocalId, u32>,
    /// The locals whose declaration has given them a value.
    initialized: FxHashSet<LocalId>,
    /// For each local that is not effectively final, the first assignment that makes it so.
    reassignments: FxHashMap<LocalId, Span>,
    /// The uses that need an effectively final local.
    captures: Vec<(LocalId, Span, Capturer)>,
    /// The variables that an error has been about, so that one mistake gives one error.
    reported: FxHashSet<Variable>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Variable {
    Local(LocalId),
    Field(FieldId),
}

/// The default is the state of code that no path reaches.
#[derive(Clone, Default)]
struct State {
    is_reached: bool,
    maybe_unassigned: Set,
    maybe_assigned: Set,
}

/// What depends on the body that the walk is in.
#[derive(Clone, Copy, Default)]
struct Context {
    /// How many bodies are open.
    depth: u32,
    capturer: Capturer,
    /// The blank final fields that may be assigned here: their class, and whether they are the static ones.
    initializing: Option<(ClassId, bool)>,
    /// Fields with a lower slot belong to code around this, which may have finished by the time this runs.
    first_field_slot: usize,
    /// The guard of a case, which may use a local from outside it only as a lambda may.
    guard: Option<Span>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Capturer {
    #[default]
    Class,
    Lambda,
    Resource,
    Guard,
}

/// The states after a condition.
struct Outcomes {
    when_true: State,
    when_false: State,
}

impl State {
    fn start() -> State {
        State { is_reached: true, ..State::default() }
    }

    fn join(&mut self, other: &State) {
        self.is_reached |= other.is_reached;
        self.maybe_unassigned.unite(&other.maybe_unassigned);
        self.maybe_assigned.unite(&other.maybe_assigned);
    }
}

impl Outcomes {
    fn join(&mut self, other: &Outcomes) {
        self.when_true.join(&other.when_true);
        self.when_false.join(&other.when_false);
    }

    fn either(mut self) -> State {
        self.when_true.join(&self.when_false);
        self.when_true
    }
}

impl Visitor for Assignment<'_> {
    fn statement(&mut self, statement: &Statement) {
        with_room(|| match &statement.kind {
            StatementKind::Declare { local, initializer } => self.declaration(*local, initializer.as_ref()),
            StatementKind::LocalClass(class) => self.class(*class),
            StatementKind::If { condition, then, otherwise } => {
                let when_false = self.assume(condition, true);
                self.statement(then);
                let after_then = std::mem::replace(&mut self.state, when_false);
                otherwise.iter().for_each(|otherwise| self.statement(otherwise));
                self.state.join(&after_then);
            }
            StatementKind::While { target, condition, body } => {
                self.top_tested_loop(*target, Some(condition), body, &[]);
            }
            StatementKind::For(header) => {
                self.statements(&header.initializers);
                self.top_tested_loop(header.target, header.condition.as_ref(), &header.body, &header.updates);
            }
            StatementKind::DoWhile { target, body, condition } => self.do_while(*target, body, condition),
            StatementKind::ForEach(each) => self.for_each(each),
            StatementKind::Switch(switch) => self.switch_statement(switch),
            StatementKind::Labeled { target, body } => {
                let mark = self.jumps.len();
                self.statement(body);
                self.merge_jumps(Jump::Break(*target), mark);
            }
            StatementKind::Break(target) => self.jump(Jump::Break(*target), statement.span),
            StatementKind::Continue(target) => self.jump(Jump::Continue(*target), statement.span),
            StatementKind::Yield { target, value } => self.yield_value(*target, value),
            StatementKind::Return(_) => {
                self.children(statement.into());
                self.jump(Jump::Return, statement.span);
            }
            StatementKind::Throw(value) => {
                self.expression(value);
                self.state = State::default();
            }
            StatementKind::Try(attempt) => self.try_statement(attempt),
            StatementKind::Assert { condition, message } => {
                let skipped = self.state.clone();
                let passed = self.assume(condition, false);
                message.iter().for_each(|message| self.expression(message));
                self.state = skipped;
                self.state.join(&passed);
            }
            StatementKind::Empty
            | StatementKind::Block(_)
            | StatementKind::InitializeField { .. }
            | StatementKind::Expression(_)
            | StatementKind::ConstructorCall(_)
            | StatementKind::Synchronized { .. } => self.children(statement.into()),
        });
    }

    fn expression(&mut self, expression: &Expression) {
        match &expression.kind {
            ExpressionKind::Local(local) => self.read_local(*local, expression.span),
            ExpressionKind::Field { field, .. } => {
                self.children(expression.into());
                self.read_field(*field, expression);
            }
            ExpressionKind::Assign { target, value } => with_room(|| {
                self.children((&**target).into());
                self.expression(value);
                self.assign(target);
            }),
            ExpressionKind::Compound(compound) => {
                self.children(expression.into());
                self.update(&compound.target);
            }
            ExpressionKind::Step { target, .. } => {
                self.expression(target);
                self.update(target);
            }
            ExpressionKind::Binary { operator: BinaryOperator::And | BinaryOperator::Or, .. }
            | ExpressionKind::Conditional { .. }
            | ExpressionKind::Switch(_) => self.state = self.condition(expression).either(),
            ExpressionKind::InstanceOf { operand, pattern } => {
                self.expression(operand);
                pattern.bindings().into_iter().for_each(|binding| self.declare_with_value(binding));
            }
            ExpressionKind::Lambda(lambda) => self.lambda(*lambda),
            ExpressionKind::New(construction) => {
                self.children(expression.into());
                if let Some(class) = anonymous_class(self.flow.symbols, construction) {
                    self.class(class);
                }
            }
            _ => self.children(expression.into()),
        }
    }
}

impl Assignment<'_> {
    fn statements(&mut self, statements: &[Statement]) {
        statements.iter().for_each(|statement| self.statement(statement));
    }

    /// Walks on where `condition` has the value `truth`, and returns the state where it has the other.
    fn assume(&mut self, condition: &Expression, truth: bool) -> State {
        let Outcomes { when_true, when_false } = self.condition(condition);
        let (assumed, other) = if truth { (when_true, when_false) } else { (when_false, when_true) };
        self.state = assumed;
        other
    }

    /// Uses up the state. For an expression that is not a boolean, both outcomes are the same.
    fn condition(&mut self, condition: &Expression) -> Outcomes {
        let mut outcomes = with_room(|| self.outcomes(condition));
        match known_truth(condition) {
            Some(true) => outcomes.when_false = State::default(),
            Some(false) => outcomes.when_true = State::default(),
            None => {}
        }
        outcomes
    }

    fn outcomes(&mut self, expression: &Expression) -> Outcomes {
        match &expression.kind {
            ExpressionKind::Unary { operator: UnaryOperator::Not, operand } => {
                let Outcomes { when_true, when_false } = self.condition(operand);
                Outcomes { when_true: when_false, when_false: when_true }
            }
            ExpressionKind::Binary { operator: operator @ (BinaryOperator::And | BinaryOperator::Or), left, right } => {
                let is_and = *operator == BinaryOperator::And;
                let decided = self.assume(left, is_and);
                let mut outcomes = self.condition(right);
                if is_and { &mut outcomes.when_false } else { &mut outcomes.when_true }.join(&decided);
                outcomes
            }
            ExpressionKind::Conditional { condition, then, otherwise } => {
                let when_false = self.assume(condition, true);
                let mut outcomes = self.condition(then);
                self.state = when_false;
                outcomes.join(&self.condition(otherwise));
                outcomes
            }
            ExpressionKind::Switch(switch) => self.switch_expression(switch),
            _ => {
                self.expression(expression);
                Outcomes { when_true: self.state.clone(), when_false: std::mem::take(&mut self.state) }
            }
        }
    }
}
