//! What runs when a class or an object is initialised: enum constants, field initialisers and initialiser blocks.

use std::rc::Rc;

use mjc_base::stack::with_room;
use mjc_syntax::ast::{self, Identifier, Member};

use super::Checker;
use crate::names::Frame;
use crate::symbols::{ClassId, ClassType, Constant, FieldId, FieldOrigin, FieldValue};
use crate::typed::{Expression, ExpressionKind, Initializers, Statement, StatementKind};

impl Checker {
    pub fn initializers(&mut self, class: ClassId) -> Rc<Initializers> {
        if let Some(known) = self.bodies.initializers.get(&class) {
            return known.clone();
        }
        let declaration = self.symbols[class].declaration.clone();
        let mut all = Initializers::default();
        let mut add = |is_static: bool, statement: Statement| {
            if is_static { all.of_class.push(statement) } else { all.of_instance.push(statement) }
        };
        for constant in &declaration.enum_constants {
            let Some(field) = self.field_declared_at(class, &constant.name) else { continue };
            let value = self.within(self.initializer_frame(field), |checker| checker.enum_constant(field, constant));
            add(true, Statement { kind: StatementKind::InitializeField { field, value }, span: constant.span });
        }
        for member in &declaration.members {
            match member {
                Member::Field(fields) => {
                    for declarator in &fields.declarators {
                        let (Some(field), Some(value)) =
                            (self.field_declared_at(class, &declarator.name), &declarator.initializer)
                        else {
                            continue;
                        };
                        // Known from now on, also once the locals that a local class's constants use are out of scope.
                        self.field_constant(field);
                        let kind = StatementKind::InitializeField { field, value: self.field_value(field, value) };
                        add(self.symbols[field].is_static(), Statement { kind, span: declarator.span });
                    }
                }
                Member::Initializer(block) => {
                    let frame = frame_for(class, block.is_static, block.span.start);
                    add(block.is_static, self.within(frame, |checker| checker.block(&block.body)));
                }
                Member::Method(_) | Member::DeferredMethod(_) | Member::Class(_) => {}
            }
        }
        let all = Rc::new(all);
        self.bodies.initializers.insert(class, all.clone());
        all
    }

    /// `None` for a second field of one name.
    fn field_declared_at(&mut self, class: ClassId, name: &Identifier) -> Option<FieldId> {
        self.names().field_named(class, &name.name).filter(|&field| self.symbols[field].span == name.span)
    }

    fn initializer_frame(&self, field: FieldId) -> Frame {
        let field = &self.symbols[field];
        frame_for(field.class, field.is_static(), field.span.start)
    }

    fn field_value(&mut self, field: FieldId, value: &ast::Expression) -> Expression {
        let ty = self.symbols[field].ty.clone();
        self.within(self.initializer_frame(field), |checker| checker.check(value, &ty))
    }

    fn enum_constant(&mut self, field: FieldId, constant: &ast::EnumConstant) -> Expression {
        let ty = ClassType::new(self.symbols[field].class, Vec::new());
        let invocation = self.invocation(&[], &constant.arguments, constant.name.span);
        let creation = match &constant.body {
            Some(body) => self.create_anonymous(&ty, body, None, invocation, constant.span),
            None => self.construct(&ty, None, invocation, constant.span),
        };
        let mut value = self.standalone(creation);
        if let ExpressionKind::New(construction) = &mut value.kind {
            construction.enum_constant = Some(field);
        }
        value
    }

    /// The value of a constant variable (JLS 4.12.4).
    pub fn field_constant(&mut self, field: FieldId) -> Option<Constant> {
        let declared = &self.symbols[field];
        let declarator = match (&declared.value, &declared.origin) {
            (FieldValue::Constant(constant), _) => return Some(constant.clone()),
            (FieldValue::Unknown, FieldOrigin::Written(declarator))
                if declared.is_final() && self.symbols.can_be_constant(&declared.ty) =>
            {
                declarator.clone()
            }
            _ => return None,
        };
        // In `static final int N = N + 1` the initialiser asks again, and must be told that `N` is no constant.
        self.symbols[field].value = FieldValue::NotConstant;
        let value = declarator.initializer.as_ref().filter(|value| may_be_constant(value))?;
        let constant = self.trial(|checker| checker.field_value(field, value).constant)?;
        self.symbols[field].value = FieldValue::Constant(constant.clone());
        Some(constant)
    }
}

fn frame_for(class: ClassId, is_static: bool, start: u32) -> Frame {
    let mut frame = Frame::new(class, is_static);
    (frame.is_constructing, frame.initializer_start) = (!is_static, Some(start));
    frame
}

/// Spares the library's other initialisers from being checked early, and any class in them from being entered twice.
fn may_be_constant(expression: &ast::Expression) -> bool {
    with_room(|| expression.constant_operands().is_some_and(|operands| operands.into_iter().all(may_be_constant)))
}
