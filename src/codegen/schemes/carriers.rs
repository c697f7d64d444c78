//! The carriers of the code generation algebra, and values held for later use.

use std::ops::BitOr;

use mjc_base::stack::with_room;
use mjc_tree::{Constant, LocalId, Node, Position, Type};

use crate::code::{Label, Note, Opcode};
use crate::generator::Generator;
use crate::symbols::{Global, Symbol};

/// What the parent of an expression wants of it.
#[derive(Clone, Copy)]
pub enum Goal {
    /// The value, on the stack.
    Value,
    Effect,
    /// A jump to `target` if the truth value is `when`.
    Branch {
        when: bool,
        target: Label,
    },
}

/// A superset of the locals that some code assigns: a bit for each, modulo 64.
#[derive(Clone, Copy)]
pub struct Assigned(u64);

pub struct Expression {
    node: Node,
    pub assigned: Assigned,
    form: Form,
}

type Recipe = Box<dyn FnOnce(&mut Generator<'_>, Goal)>;

enum Form {
    Constant(Constant),
    Local(LocalId),
    Computed(Recipe),
}

pub struct Statement {
    position: Position,
    pub assigned: Assigned,
    recipe: Box<dyn FnOnce(&mut Generator<'_>)>,
}

/// A one-word value that has been evaluated, and can be pushed any number of times.
#[derive(Clone, Copy)]
pub enum Held {
    Number(i32),
    Local(LocalId),
    /// The word that made the stack this deep.
    Stack(i32),
    /// The address of the label `globals`.
    Globals,
}

impl Assigned {
    pub const NONE: Assigned = Assigned(0);

    pub fn of(local: LocalId) -> Assigned {
        Assigned(1 << (local.0 % 64))
    }

    pub fn of_expressions(expressions: &[Expression]) -> Assigned {
        expressions.iter().fold(Assigned::NONE, |assigned, expression| assigned | expression.assigned)
    }

    pub fn of_statements(statements: &[Statement]) -> Assigned {
        statements.iter().fold(Assigned::NONE, |assigned, statement| assigned | statement.assigned)
    }

    fn may_include(self, local: LocalId) -> bool {
        self.0 & Assigned::of(local).0 != 0
    }
}

impl BitOr for Assigned {
    type Output = Assigned;

    fn bitor(self, other: Assigned) -> Assigned {
        Assigned(self.0 | other.0)
    }
}

impl Expression {
    pub fn constant(node: Node, constant: Constant) -> Expression {
        Expression { node, assigned: Assigned::NONE, form: Form::Constant(constant) }
    }

    pub fn local(node: Node, local: LocalId) -> Expression {
        Expression { node, assigned: Assigned::NONE, form: Form::Local(local) }
    }

    /// An expression whose recipe meets every goal in its own way.
    pub fn flexible(
        node: Node,
        assigned: Assigned,
        recipe: impl FnOnce(&mut Generator<'_>, Goal) + 'static,
    ) -> Expression {
        Expression { node, assigned, form: Form::Computed(Box::new(recipe)) }
    }

    /// An expression whose recipe pushes the value only if it is told that the value is wanted.
    pub fn optional(
        node: Node,
        assigned: Assigned,
        recipe: impl FnOnce(&mut Generator<'_>, bool) + 'static,
    ) -> Expression {
        Expression::flexible(node, assigned, move |generator, goal| {
            let is_wanted = !matches!(goal, Goal::Effect);
            recipe(generator, is_wanted);
            if is_wanted {
                generator.meet_goal(node.ty, goal);
            }
        })
    }

    /// An expression whose recipe always pushes the value.
    pub fn value(node: Node, assigned: Assigned, recipe: impl FnOnce(&mut Generator<'_>) + 'static) -> Expression {
        Expression::flexible(node, assigned, move |generator, goal| {
            recipe(generator);
            generator.meet_goal(node.ty, goal);
        })
    }

    pub fn ty(&self) -> Type {
        self.node.ty
    }

    pub fn as_constant(&self) -> Option<&Constant> {
        match &self.form {
            Form::Constant(constant) => Some(constant),
            _ => None,
        }
    }

    pub fn as_local(&self) -> Option<LocalId> {
        match self.form {
            Form::Local(local) => Some(local),
            _ => None,
        }
    }

    pub fn as_int(&self) -> Option<i32> {
        match self.form {
            Form::Constant(Constant::Int(value)) => Some(value),
            _ => None,
        }
    }

    /// The value as something that can be pushed later, after code that may change the locals in `assigned`.
    pub fn deferred(&self, assigned: Assigned) -> Option<Held> {
        match self.form {
            Form::Constant(Constant::Int(value)) => Some(Held::Number(value)),
            Form::Local(local) if self.node.ty.words() == 1 && !assigned.may_include(local) => Some(Held::Local(local)),
            _ => None,
        }
    }

    pub fn generate(self, generator: &mut Generator<'_>, goal: Goal) {
        let ty = self.node.ty;
        match self.form {
            Form::Computed(recipe) => return generator.at(self.node.position, |generator| recipe(generator, goal)),
            _ if ty == Type::Void || matches!(goal, Goal::Effect) => return,
            Form::Constant(constant) => generator.push_constant(constant, ty),
            Form::Local(local) => generator.access_local(Opcode::Ldl, local),
        }
        generator.meet_goal(ty, goal);
    }

    pub fn push(self, generator: &mut Generator<'_>) {
        self.generate(generator, Goal::Value);
    }

    pub fn branch(self, generator: &mut Generator<'_>, when: bool, target: Label) {
        self.generate(generator, Goal::Branch { when, target });
    }
}

impl Statement {
    pub fn new(position: Position, assigned: Assigned, recipe: impl FnOnce(&mut Generator<'_>) + 'static) -> Statement {
        Statement { position, assigned, recipe: Box::new(recipe) }
    }

    pub fn generate(self, generator: &mut Generator<'_>) {
        generator.at(self.position, self.recipe);
    }
}

impl Generator<'_> {
    fn at(&mut self, position: Position, generate: impl FnOnce(&mut Self)) {
        let outer = self.code.position;
        if position.line != 0 {
            self.code.position = position;
        }
        with_room(|| generate(self));
        self.code.position = outer;
    }

    /// Meets a goal with the value that is on the stack.
    pub fn meet_goal(&mut self, ty: Type, goal: Goal) {
        match goal {
            Goal::Value => {}
            Goal::Effect => self.code.pop(ty.words()),
            Goal::Branch { when, target } => self.code.branch(when, target),
        }
    }

    /// Evaluates a one-word expression that is needed after code that may change the locals in `assigned`. A constant,
    /// or a local that stays as it is, needs no room on the stack until then.
    pub fn hold(&mut self, expression: Expression, assigned: Assigned) -> Held {
        expression.deferred(assigned).filter(|_| self.is_optimized).unwrap_or_else(|| {
            expression.push(self);
            self.top()
        })
    }

    pub fn top(&self) -> Held {
        Held::Stack(self.code.depth)
    }

    pub fn push_held(&mut self, held: Held) {
        match held {
            Held::Number(value) => drop(self.code.constant(value)),
            Held::Local(local) => self.access_local(Opcode::Ldl, local),
            Held::Stack(depth) => drop(self.code.with(Opcode::Lds, depth - self.code.depth)),
            Held::Globals => drop(self.push_address(Symbol::Globals)),
        }
    }

    /// The last use of what was held last: if that is on the stack, it is on top already.
    pub fn release(&mut self, held: Held) {
        if !matches!(held, Held::Stack(_)) {
            self.push_held(held);
        }
    }

    /// Loads or stores a local, with `ldl` or `stl`.
    pub fn access_local(&mut self, opcode: Opcode, local: LocalId) {
        self.code.transfer(opcode, self.frame.slot(local), self.frame.words(local)).noted(Note::Local(local));
    }

    fn push_constant(&mut self, constant: Constant, ty: Type) {
        match constant {
            Constant::Int(value) => self.code.constant(value).noted(match ty {
                Type::Boolean => Note::Text(if value == 0 { "false" } else { "true" }),
                Type::Char => Note::Character(value as u16),
                _ => Note::None,
            }),
            Constant::Long(value) => self.push_two_words(value, Note::Long(value)),
            Constant::Float(value) => self.code.constant(value.to_bits() as i32).noted(Note::Float(value)),
            Constant::Double(value) => self.push_two_words(value.to_bits() as i64, Note::Double(value)),
            Constant::Null => self.code.constant(0).saying("null"),
            Constant::String(units) => {
                self.name_string_classes();
                let literal = Global::Literal(units);
                self.global(literal.clone());
                let note = self.symbols.globals.get_index_of(&literal).map_or(Note::None, Note::Literal);
                self.access_global(Opcode::Ldaa, literal).noted(note);
            }
            Constant::Class(class) => {
                self.push_address(Symbol::Descriptor(class));
                self.code.with(Opcode::Ldaa, 1).saying("its Class object");
            }
        }
    }

    /// The start code, which is generated too late to add to the work list, builds literals of these classes.
    fn name_string_classes(&mut self) {
        for class in self.linked.strings.iter().flat_map(|strings| [strings.class, strings.characters_class]) {
            self.symbols.name(self.program, Symbol::Descriptor(class));
        }
    }

    pub fn push_two_words(&mut self, bits: i64, note: Note) {
        self.code.constant(bits as i32).noted(note);
        self.code.constant((bits >> 32) as i32);
    }
}
