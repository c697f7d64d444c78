//! Reachability as an algebra: lists what a method's body needs from the rest of the program.

use mjc_tree::*;

use super::support::Support;

#[derive(Clone, Copy)]
pub enum Need {
    Method(MethodId),
    Dispatch(MethodId),
    Native(&'static str),
    Support(Support),
    Field(FieldId),
    Instances(ClassId),
    /// Instances of an array class, and of the arrays within them, this many levels in all.
    Arrays(ClassId, usize),
    Initialization(ClassId),
    Strings,
    ClassObjects,
    Handlers,
}

pub fn needs_of(program: &Program, body: &Body) -> Vec<Need> {
    let mut algebra = Needs { program, needs: Vec::new() };
    fold(&mut algebra, &body.statement);
    algebra.needs
}

struct Needs<'a> {
    program: &'a Program,
    needs: Vec<Need>,
}

impl Needs<'_> {
    fn support(&mut self, support: Support) {
        self.needs.push(Need::Support(support));
    }

    fn checks(&mut self, checks: Checks) {
        let failures = [
            (Checks::NULL, Support::NullPointer),
            (Checks::BOUNDS, Support::BadIndex),
            (Checks::ZERO, Support::DivisionByZero),
        ];
        for (check, failure) in failures {
            if checks.intersects(check) {
                self.support(failure);
            }
        }
    }

    fn use_class(&mut self, class: ClassId, checks: Checks) {
        if checks.contains(Checks::INITIALIZED) {
            self.needs.push(Need::Initialization(class));
        }
    }
}

impl Algebra for Needs<'_> {
    type Expression = ();
    /// The checks, of which `STORE` matters only if a reference is assigned.
    type Place = Checks;
    type Statement = ();

    fn constant(&mut self, _: Node, constant: &Constant) {
        match constant {
            Constant::String(_) => self.needs.push(Need::Strings),
            Constant::Class(_) => self.needs.push(Need::ClassObjects),
            _ => {}
        }
    }

    fn assign(&mut self, node: Node, checks: Checks, (): ()) {
        if checks.contains(Checks::STORE) && node.ty == Type::Reference {
            self.support(Support::CheckStore);
        }
    }

    fn update(&mut self, _: Node, _: Checks, update: Update, (): ()) {
        self.checks(update.checks);
    }

    fn length(&mut self, _: Node, (): (), checks: Checks) {
        self.checks(checks);
    }

    fn binary(&mut self, _: Node, _: BinaryOperator, _: [(); 2], checks: Checks) {
        self.checks(checks);
    }

    fn call(&mut self, _: Node, callee: Callee, _: Vec<()>, checks: Checks) {
        self.checks(checks);
        match callee {
            Callee::Direct(method) => {
                self.use_class(self.program[method].class, checks);
                self.needs.push(Need::Method(method));
            }
            Callee::Virtual(method) => self.needs.push(Need::Dispatch(method)),
            // The literal that `Machine.text` takes becomes a table in the code, not a string.
            Callee::Native("text") => drop(self.needs.pop_if(|need| matches!(need, Need::Strings))),
            Callee::Native(name) => self.needs.push(Need::Native(name)),
        }
    }

    fn new_object(&mut self, _: Node, class: ClassId, checks: Checks) {
        self.use_class(class, checks);
        self.needs.push(Need::Instances(class));
        self.support(Support::Allocate);
    }

    fn new_array(&mut self, _: Node, class: ClassId, lengths: Vec<()>) {
        self.needs.push(Need::Arrays(class, lengths.len()));
        self.support(if lengths.len() == 1 { Support::AllocateArray } else { Support::AllocateArrays });
    }

    fn array_of(&mut self, node: Node, class: ClassId, _: Vec<()>) {
        self.new_array(node, class, vec![()]);
    }

    fn cast(&mut self, _: Node, (): (), _: ClassId) {
        self.support(Support::BadCast);
    }

    fn non_null(&mut self, _: Node, (): ()) {
        self.checks(Checks::NULL);
    }

    fn local(&mut self, _: LocalId) -> Checks {
        Checks::NONE
    }

    fn static_field(&mut self, field: FieldId, checks: Checks) -> Checks {
        self.use_class(self.program[field].class, checks);
        self.needs.push(Need::Field(field));
        Checks::NONE
    }

    fn field(&mut self, (): (), field: FieldId, checks: Checks) -> Checks {
        self.checks(checks);
        self.needs.push(Need::Field(field));
        Checks::NONE
    }

    fn element(&mut self, (): (), (): (), checks: Checks) -> Checks {
        self.checks(checks);
        checks
    }

    fn throw(&mut self, _: Position, (): ()) {
        self.support(Support::Uncaught);
    }

    fn try_catch(&mut self, _: Position, (): (), _: LocalId, (): ()) {
        self.needs.push(Need::Handlers);
        self.support(Support::Uncaught);
    }

    fn initialize(&mut self, _: Position, class: ClassId) {
        self.use_class(class, Checks::INITIALIZED);
    }

    fn read(&mut self, _: Node, _: Checks) {}
    fn unary(&mut self, _: Node, _: UnaryOperator, (): ()) {}
    fn convert(&mut self, _: Node, (): ()) {}
    fn logical(&mut self, _: Node, _: LogicalOperator, _: [(); 2]) {}
    fn conditional(&mut self, _: Node, (): (), _: [(); 2]) {}
    fn instance_of(&mut self, _: Node, (): (), _: ClassId) {}
    fn block_expression(&mut self, _: Node, _: Block<'_, ()>, (): ()) {}
    fn evaluate(&mut self, _: Position, (): ()) {}
    fn block(&mut self, _: Position, _: Block<'_, ()>) {}
    fn if_else(&mut self, _: Position, (): (), (): (), _: Option<()>) {}
    fn repeat(&mut self, _: Position, _: Loop<(), ()>) {}
    fn labeled(&mut self, _: Position, _: LabelId, (): ()) {}
    fn break_out(&mut self, _: Position, _: LabelId) {}
    fn continue_loop(&mut self, _: Position, _: LabelId) {}
    fn switch(&mut self, _: Position, _: LabelId, (): (), _: Vec<Case<()>>) {}
    fn return_value(&mut self, _: Position, _: Option<()>) {}
}
