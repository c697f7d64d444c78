//! What a NullPointerException says, in Java's words: `Cannot read field "next" because "this.head" is null`.
//!
//! The text rides on the position of the node that checks, and reaches the program through the source map, so it takes
//! no code. Java derives it from bytecode, which is why it speaks of erased types and of [slots](super::jvm_slots).

use mjc_tree::{self as tree, Position, Statement};

use super::builder::{Builder, nothing};
use super::declarations::value_type;
use crate::constant::Constant;
use crate::symbols::{ClassId, LocalId, MethodId};
use crate::typed::{Call, Expression, ExpressionKind, TargetId};
use crate::types::{Primitive, Type};

/// How many steps of `a.b[i].c` are named, from the last.
const LONGEST_PATH: u32 = 5;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Access {
    Read,
    Write,
}

/// What is done with a reference that may be null.
#[derive(Clone, Copy)]
pub(super) enum Action<'a> {
    /// Of this field or element.
    Access(&'a Expression, Access),
    Length,
    Invoke(MethodId),
    Clone,
    /// To this primitive type.
    Unbox(&'a Type),
    Throw,
    Synchronize,
    /// A for-each over an array.
    Traverse(TargetId),
    SwitchOnString(TargetId),
    SwitchOnEnum,
    Unexplained,
}

impl Builder<'_> {
    pub(super) fn access_position(&mut self, place: &Expression, access: Access) -> Position {
        let position = self.position(place.span.last());
        match &place.kind {
            ExpressionKind::Field { receiver: Some(owner), .. } | ExpressionKind::Element { array: owner, .. } => {
                self.checking(owner, Action::Access(place, access), position)
            }
            _ => position,
        }
    }

    /// `position`, for a node that fails if `reference` is null.
    pub(super) fn checking(&mut self, reference: &Expression, action: Action, position: Position) -> Position {
        if self.jvm_slots.is_none() {
            return position;
        }
        // A node without a line of its own would inherit the message of the one around it.
        let position = if position == Position::NONE { self.position(reference.span) } else { position };
        let Some(attempt) = self.attempt(reference, action) else { return position };
        let message = format!("Cannot {attempt}{}", self.cause(reference, action).unwrap_or_default());
        Position { null_message: Some(self.context.program.add_message(message)), ..position }
    }

    /// What a call of `Machine.explainNull` becomes. The library's code is not the JDK's, so it states its messages.
    pub(super) fn library_null_check(&mut self, call: &Call) -> Option<Statement> {
        let method = &self.symbols()[call.method];
        let [value, Expression { constant: Some(Constant::String(message)), .. }] = &call.arguments[..] else {
            return None;
        };
        if method.name != "explainNull" || !self.symbols()[method.class].is_library() {
            return None;
        }
        if !self.context.tables.usage.looks_at_null_pointers {
            return Some(nothing());
        }
        let message = self.context.program.add_message(String::from_utf16_lossy(message));
        let position = Position { null_message: Some(message), ..self.position(value.span) };
        Some(Statement::evaluate(self.expression(value).non_null().at(position)))
    }

    fn attempt(&mut self, reference: &Expression, action: Action) -> Option<String> {
        let invoked = match action {
            Action::Access(place, access) => return Some(self.access_attempt(place, access)),
            Action::Length | Action::Traverse(_) => return Some("read the array length".to_owned()),
            Action::Throw => return Some("throw exception".to_owned()),
            Action::Synchronize => return Some("enter synchronized block".to_owned()),
            Action::Unexplained => return None,
            Action::Invoke(method) => self.method_text(method, Some(reference)),
            Action::Clone => {
                let class = self.context.class_of(&reference.ty);
                format!("{}.clone()", self.context.program[class].name)
            }
            Action::Unbox(primitive) => self.unboxing_text(primitive)?,
            Action::SwitchOnString(_) => "String.hashCode()".to_owned(),
            Action::SwitchOnEnum => format!("{}.ordinal()", self.type_text(&reference.ty)),
        };
        Some(format!("invoke \"{invoked}\""))
    }

    fn access_attempt(&self, place: &Expression, access: Access) -> String {
        if let ExpressionKind::Field { field, .. } = place.kind {
            let verb = if access == Access::Read { "read" } else { "assign" };
            return format!("{verb} field \"{}\"", self.symbols()[field].name);
        }
        let kind = match value_type(&place.ty) {
            tree::Type::Boolean | tree::Type::Byte => "byte/boolean",
            tree::Type::Reference => "object",
            number => number.name(),
        };
        format!("{} {kind} array", if access == Access::Read { "load from" } else { "store to" })
    }

    fn cause(&mut self, reference: &Expression, action: Action) -> Option<String> {
        if let Action::Traverse(statement) | Action::SwitchOnString(statement) = action {
            return Some(format!(" because \"<local{}>\" is null", self.jvm_slots.as_ref()?.subjects.get(&statement)?));
        }
        let is_result = match origin(reference).kind {
            ExpressionKind::Local(local) => self.jvm_slots.as_ref()?.elements.get(&local) == Some(&None),
            ref other => matches!(other, ExpressionKind::Call(_)),
        };
        let path = self.path(reference, LONGEST_PATH)?;
        Some(format!(" because {}\"{path}\" is null", if is_result { "the return value of " } else { "" }))
    }

    /// Where a value came from, in at most `steps` steps.
    fn path(&mut self, value: &Expression, steps: u32) -> Option<String> {
        let (value, inner_steps) = (origin(value), steps.checked_sub(1)?);
        if let Some(constant) = &value.constant {
            return if let Constant::Int(number) = constant {
                Some(i16::try_from(*number).ok()?.to_string())
            } else {
                None
            };
        }
        match &value.kind {
            ExpressionKind::Null => Some("null".to_owned()),
            ExpressionKind::Local(local) => self.local_text(*local),
            ExpressionKind::This(class) => Some(self.instance_text(*class)),
            ExpressionKind::Call(call) => Some(self.method_text(call.method, call.receiver.as_ref())),
            ExpressionKind::Unbox(_) => self.unboxing_text(&value.ty),
            ExpressionKind::Field { receiver, field } => {
                let (field, owner) = (&self.symbols()[*field], self.symbols()[*field].class);
                let name = field.name;
                let owner = match receiver {
                    Some(receiver) if !field.is_static() => self.path(receiver, inner_steps),
                    _ => Some(self.type_text(&Type::raw(owner))),
                };
                Some(owner.map_or(name.to_string(), |owner| format!("{owner}.{name}")))
            }
            ExpressionKind::Element { array, index } if value.ty.is_reference() || value.ty == Type::INT => {
                let [array, index] =
                    [self.path(array, inner_steps), mjc_base::stack::with_room(|| self.path(index, steps))]
                        .map(|part| part.unwrap_or("...".to_owned()));
                Some(format!("{array}[{index}]"))
            }
            _ => None,
        }
    }

    fn local_text(&self, local: LocalId) -> Option<String> {
        let slots = self.jvm_slots.as_ref()?;
        if let Some(array) = slots.elements.get(&local) {
            let in_array = |slot: u32| format!("<local{slot}>[<local{}>]", slot + 2);
            return Some(array.map_or("java.util.Iterator.next()".to_owned(), in_array));
        }
        Some(match (slots.parameters.get(&local), slots.locals.get(&local)) {
            (Some(number), _) => format!("<parameter{number}>"),
            (None, Some(slot)) => format!("<local{slot}>"),
            (None, None) => format!("this.val${}", self.symbols()[local].name),
        })
    }

    /// An inner class holds its enclosing instance in `this$N`, where that instance has N enclosing ones itself.
    fn instance_text(&mut self, wanted: ClassId) -> String {
        let mut chain = vec![self.class];
        while let Some(&class) = chain.last()
            && let Some(outer) = self.symbols()[class].outer
            && self.has_outer_instance(class)
        {
            chain.push(outer);
        }
        let steps = chain.iter().position(|&class| class == wanted).unwrap_or(0);
        (1..=steps).fold("this".to_owned(), |text, step| format!("{text}.this${}", chain.len() - 1 - step))
    }

    /// A method is named with the class that it is called on, unless it is one of `Object`'s.
    fn method_text(&mut self, method: MethodId, receiver: Option<&Expression>) -> String {
        let owner = self.symbols()[method].class;
        let site = receiver.and_then(|receiver| self.symbols().erasure(&receiver.ty).as_class());
        let site = site.filter(|&site| owner != ClassId::OBJECT && self.context.checker.is_subclass(site, owner));
        let method = &self.symbols()[method];
        let parameters: Vec<String> = method.parameters.iter().map(|ty| self.type_text(ty)).collect();
        let parameters = parameters.join(", ").replace("java.lang.String", "String");
        format!("{}.{}({parameters})", self.type_text(&Type::raw(site.unwrap_or(owner))), method.name)
    }

    fn unboxing_text(&mut self, ty: &Type) -> Option<String> {
        let primitive: Primitive = ty.as_primitive()?;
        let class = self.context.checker.box_class(primitive);
        Some(format!("{}.{}Value()", self.symbols()[class].binary_name, value_type(ty).name()))
    }

    fn type_text(&self, ty: &Type) -> String {
        match self.symbols().erasure(ty) {
            Type::Array(element) => self.type_text(&element) + "[]",
            Type::Class(ty) => match &*self.symbols()[ty.class].binary_name {
                "java.lang.Object" | "java.lang.String" => self.symbols()[ty.class].name.to_string(),
                name => name.to_owned(),
            },
            primitive => value_type(&primitive).name().to_owned(),
        }
    }
}

/// Looks through whatever only passes a value on.
fn origin(mut value: &Expression) -> &Expression {
    loop {
        value = match &value.kind {
            ExpressionKind::Cast { operand, .. } | ExpressionKind::Assign { value: operand, .. } => operand,
            ExpressionKind::Convert(operand) if value_type(&operand.ty).words() == 1 => operand,
            ExpressionKind::Step { target, .. } => target,
            _ => return value,
        };
    }
}
