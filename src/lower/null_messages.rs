//! What a NullPointerException says, in the words of `java` after `javac -g`.
//!
//! ```text
//! this.head.next      Cannot read field "next" because "this.head" is null
//! ```
//!
//! The text rides on the position of the node that checks, and reaches the program through the source map, so it takes
//! no code. Java derives it from bytecode, which is why it speaks of erased types. Where Java names a temporary of its
//! own by a number, we name what the program wrote.
//!
//! Nearly every access has a message, so the common ones are joined by `concat`, which is much quicker than `format!`.

use mjc_check::symbols::{ClassId, Constant, LocalId, LocalKind, MethodId, Primitive, Type};
use mjc_check::typed::{Expression, ExpressionKind, ForEach};
use mjc_tree::{self as tree, Position};

use super::builder::Builder;
use super::captures::Capture;
use super::declarations::value_type;

/// How many steps of `a.b[i].c` are named, from the last.
const LONGEST_PATH: u32 = 5;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Access {
    Read,
    Write,
}

/// What is done with a reference that may be null.
#[derive(Clone, Copy)]
pub enum Action<'a> {
    /// Of this field or element.
    Access(&'a Expression, Access),
    Length,
    Invoke(MethodId),
    Clone,
    /// To this primitive type.
    Unbox(&'a Type),
    Throw,
    Synchronize,
    SwitchOnString,
    SwitchOnEnum,
    Unexplained,
}

/// Where a value came from.
#[derive(Clone)]
pub enum Provenance {
    /// Such as `this.items[i]`.
    Variable(String),
    /// The result of a method, such as `java.util.Iterator.next()`.
    Result(String),
}

impl Builder<'_> {
    /// The position for a read or a write of `place`.
    pub fn access_position(&mut self, place: &Expression, access: Access) -> Position {
        let position = self.line;
        match &place.kind {
            ExpressionKind::Field { receiver: Some(owner), .. } | ExpressionKind::Element { array: owner, .. } => {
                self.null_check_at(owner, Action::Access(place, access), position)
            }
            _ => position,
        }
    }

    /// `position`, with the message for a node that fails if `reference` is null.
    pub fn null_check_at(&mut self, reference: &Expression, action: Action, position: Position) -> Position {
        if !self.explains(reference) {
            return position;
        }
        // A node without a line of its own would inherit the message of the one around it.
        let position = if position == Position::NONE { self.line } else { position };
        let Some(attempt) = self.attempt(reference, action) else { return position };
        let message = ["Cannot ", &attempt, &self.cause(reference).unwrap_or_default()].concat();
        Position { null_message: Some(self.context.program.add_message(message)), ..position }
    }

    fn attempt(&mut self, reference: &Expression, action: Action) -> Option<String> {
        let invoked = match action {
            Action::Access(place, access) => return Some(self.access_attempt(place, access)),
            Action::Length => return Some("read the array length".to_owned()),
            Action::Throw => return Some("throw exception".to_owned()),
            Action::Synchronize => return Some("enter synchronized block".to_owned()),
            Action::Unexplained => return None,
            Action::Invoke(method) => self.method_text(method, Some(reference)),
            Action::Clone => {
                let class = self.context.class_of(&reference.ty);
                format!("{}.clone()", self.context.program[class].name)
            }
            Action::Unbox(primitive) => self.unboxing_text(primitive)?,
            Action::SwitchOnString => "String.hashCode()".to_owned(),
            Action::SwitchOnEnum => format!("{}.ordinal()", self.type_text(&reference.ty)),
        };
        Some(["invoke \"", &invoked, "\""].concat())
    }

    fn access_attempt(&self, place: &Expression, access: Access) -> String {
        if let ExpressionKind::Field { field, .. } = place.kind {
            let verb = if access == Access::Read { "read" } else { "assign" };
            return [verb, " field \"", &self.symbols()[field].name, "\""].concat();
        }
        let kind = match value_type(&place.ty) {
            tree::Type::Boolean | tree::Type::Byte => "byte/boolean",
            tree::Type::Reference => "object",
            number => number.name(),
        };
        [if access == Access::Read { "load from " } else { "store to " }, kind, " array"].concat()
    }

    /// Inside the library only a null in a local is explained, since that is most often what the program passed.
    fn explains(&self, reference: &Expression) -> bool {
        let class = &self.symbols()[self.class];
        let is_passed =
            class.binary_name.starts_with("java.") && matches!(source_of(reference).kind, ExpressionKind::Local(_));
        let is_method_reference = self.context.program[self.method].is_hidden;
        self.context.tables.usage.explains_null && !is_method_reference && (!class.is_library() || is_passed)
    }

    /// Notes where the element of a for-each comes from, since the source has no name for it.
    pub fn note_element(&mut self, each: &ForEach) {
        let provenance = match self.symbols().erasure(&each.source.ty).element() {
            Some(_) => {
                Provenance::Variable(self.path(&each.source, LONGEST_PATH).unwrap_or("...".to_owned()) + "[...]")
            }
            None => Provenance::Result("java.util.Iterator.next()".to_owned()),
        };
        self.element_provenances.insert(each.element, provenance);
    }

    fn cause(&mut self, reference: &Expression) -> Option<String> {
        let provenance = match source_of(reference).kind {
            ExpressionKind::Local(local) if let Some(known) = self.element_provenances.get(&local) => known.clone(),
            ExpressionKind::Call(_) => Provenance::Result(self.path(reference, LONGEST_PATH)?),
            _ => Provenance::Variable(self.path(reference, LONGEST_PATH)?),
        };
        Some(match provenance {
            Provenance::Variable(path) => [" because \"", &path, "\" is null"].concat(),
            Provenance::Result(method) => format!(" because the return value of \"{method}\" is null"),
        })
    }

    /// Where a value came from, in at most `steps` steps.
    fn path(&mut self, value: &Expression, steps: u32) -> Option<String> {
        let (value, inner_steps) = (source_of(value), steps.checked_sub(1)?);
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
                let name = field.name.clone();
                let owner = match receiver {
                    Some(receiver) if !field.is_static() => self.path(receiver, inner_steps),
                    _ => Some(self.type_text(&Type::raw(owner))),
                };
                Some(owner.map_or_else(|| name.to_string(), |owner| [&owner, ".", &name].concat()))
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

    /// A local class keeps what it captures in fields; a lambda gets it as a parameter.
    fn local_text(&mut self, local: LocalId) -> Option<String> {
        let is_field = self.context.capture_fields(self.class).contains_key(&Capture::Local(local));
        let local = Some(&self.symbols()[local]).filter(|local| local.kind != LocalKind::Temporary)?;
        Some([if is_field { "this.val$" } else { "" }, &local.name].concat())
    }

    /// A local or anonymous class counts only if it uses its enclosing instance.
    fn has_outer_instance(&mut self, class: ClassId) -> bool {
        self.context.capture_fields(class).keys().any(|capture| matches!(capture, Capture::This(_)))
    }

    /// An inner class holds its enclosing instance in `this$N`, where that instance has N enclosing ones itself.
    fn instance_text(&mut self, wanted: ClassId) -> String {
        if wanted == self.class {
            return "this".to_owned();
        }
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
        let site = site.filter(|&site| owner != ClassId::OBJECT && self.context.checked.is_subclass(site, owner));
        let method = &self.symbols()[method];
        let parameters: Vec<String> = method.parameters.iter().map(|ty| self.type_text(ty)).collect();
        let parameters = parameters.join(", ").replace("java.lang.String", "String");
        [&self.type_text(&Type::raw(site.unwrap_or(owner))), ".", &method.name, "(", &parameters, ")"].concat()
    }

    fn unboxing_text(&mut self, ty: &Type) -> Option<String> {
        let primitive: Primitive = ty.as_primitive()?;
        let class = self.context.checked.box_class(primitive);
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

/// Looks through whatever only passes a value on: the source of `(Point) (p = next())` is `next()`.
pub fn source_of(mut value: &Expression) -> &Expression {
    loop {
        value = match &value.kind {
            ExpressionKind::Cast { operand, .. } | ExpressionKind::Assign { value: operand, .. } => operand,
            ExpressionKind::Convert(operand) if value_type(&operand.ty).words() == 1 => operand,
            ExpressionKind::Step { target, .. } => target,
            _ => return value,
        };
    }
}
