//! Inner, local and anonymous classes: ordinary classes with a hidden field for each thing that they capture.
//!
//! An inner member class captures just its enclosing instance, and reaches everything further out through that.
//!
//! ```text
//! class Tree {                               class Tree$Walk {
//!     int size;                                  Tree this$Tree;
//!     class Walk {
//!         int left() { return size; }            int left() { return this.this$Tree.size; }
//!     }                                      }
//! }
//! ```

use std::rc::Rc;

use mjc_base::name::Name;
use mjc_check::symbols::ClassId;
use mjc_check::typed;
use mjc_tree::{self as tree, Expression, OrderedMap, Type};

use super::Context;
use super::builder::{Builder, Receiver};
use super::captures::{Capture, Captures, Closure};
use super::constructors::HiddenField;
use super::declarations::value_type;
use super::null_messages::Action;
use super::places::field_of;

pub type CaptureFields = OrderedMap<Capture, tree::FieldId>;

impl Context<'_> {
    pub fn capture_fields(&mut self, class: ClassId) -> Rc<CaptureFields> {
        if let Some(known) = self.tables.capture_fields.get(&class) {
            return known.clone();
        }
        let captures = if self.is_closure(class) {
            self.captures(Closure::Class(class))
        } else {
            Rc::new(self.enclosing_class(class).map(Capture::This).into_iter().collect())
        };
        let declared = self.class(class);
        let fields = Rc::new(self.declare_capture_fields(declared, &captures));
        self.tables.capture_fields.insert(class, fields.clone());
        fields
    }

    pub fn declare_capture_fields(&mut self, class: tree::ClassId, captures: &Captures) -> CaptureFields {
        let mut fields = CaptureFields::default();
        for &capture in captures {
            let name = match capture {
                Capture::Local(local) => format!("val${}", self.checked.symbols()[local].name),
                Capture::This(outer) => format!("this${}", self.checked.symbols()[outer].name),
            };
            let (name, ty) = (Name::new(&name), self.type_of(capture));
            let field = tree::Field { name, class, ty, is_static: false, rank: u32::MAX };
            fields.insert(capture, self.program.add_field(field));
        }
        fields
    }

    fn type_of(&self, capture: Capture) -> Type {
        match capture {
            Capture::Local(local) => value_type(&self.checked.symbols()[local].ty),
            Capture::This(_) => Type::Reference,
        }
    }

    /// The class of the instance that each instance of an inner member class belongs to.
    fn enclosing_class(&self, class: ClassId) -> Option<ClassId> {
        let symbol = &self.checked.symbols()[class];
        symbol.outer.filter(|_| symbol.is_inner_member())
    }
}

impl Builder<'_> {
    /// The hidden fields that `new` or `super(...)` fills for `class`, given the enclosing instance if one is needed.
    pub fn environment(&mut self, class: ClassId, outer: Option<&typed::Expression>) -> Vec<HiddenField> {
        let mut hidden = Vec::new();
        if let Some(outer) = outer {
            // An anonymous class is given the enclosing instance of its superclass.
            let member =
                if self.context.is_closure(class) { self.context.checked.superclass(class) } else { Some(class) };
            let field = member.map(|member| self.context.capture_fields(member)[0]);
            hidden.extend(field.map(|field| (field, self.required(outer, Action::Unexplained))));
        }
        if self.context.is_closure(class) {
            let is_within = self.context.is_within(self.class, class);
            for (&capture, &field) in self.context.capture_fields(class).iter() {
                let value = if is_within {
                    let instance = self.captured(Capture::This(class));
                    self.hidden_field(instance, field)
                } else {
                    self.value_of(capture)
                };
                hidden.push((field, value));
            }
        }
        hidden
    }

    pub fn value_of(&mut self, capture: Capture) -> Expression {
        match capture {
            Capture::Local(local) => self.variable(local),
            Capture::This(_) => self.captured(capture),
        }
    }

    /// Finds `capture` from the method's receiver.
    pub fn captured(&mut self, capture: Capture) -> Expression {
        let found = match &self.receiver {
            Receiver::None => None,
            Receiver::Lambda(lambda) => lambda.fields.get(&capture).map(|&it| self.hidden_field(self.parameter(0), it)),
            Receiver::Instance | Receiver::UnderConstruction => self.search_outward(capture),
        };
        // Static code can create a local class, and has nothing to give it.
        found.unwrap_or_else(|| Expression::zero(self.context.type_of(capture)))
    }

    fn search_outward(&mut self, capture: Capture) -> Option<Expression> {
        let (mut class, mut instance) = (self.class, self.parameter(0));
        while capture != Capture::This(class) {
            let fields = self.context.capture_fields(class);
            if let Some(&field) = fields.get(&capture) {
                return Some(self.hidden_field(instance, field));
            }
            class = self.context.enclosing_class(class)?;
            instance = self.hidden_field(instance, fields[0]);
        }
        Some(instance)
    }

    fn hidden_field(&self, object: Expression, field: tree::FieldId) -> Expression {
        Expression::read(field_of(object, field), self.context.program[field].ty)
    }
}
