//! `new`, `this(...)` and `super(...)`.
//!
//! A constructor is a method that takes the fresh object and returns it, so `new C(x)` is one call and needs no
//! temporary. The instance initialisers follow each `super(...)`. What Java passes by hidden parameters (the enclosing
//! instance, captured variables, an enum constant's name) is stored in the object before the constructor runs.
//!
//! ```text
//! class P {                     P <init>(P this, int y) {
//!     int x = 1;                    super(); this.x = 1;
//!     P(int y) { x += y; }          this.x += y; return this;
//! }                             }
//! new P(2)                      P.<init>(a fresh P, 2)
//! ```

use mjc_base::stack::with_room;
use mjc_check::symbols::{MethodId, MethodOrigin};
use mjc_check::typed::{self, Construction, StatementKind as Typed};
use mjc_tree::{self as tree, Checks, Expression, Position, Statement};

use super::Context;
use super::builder::{Builder, block};
use super::places::field_of;

/// A field that the compiler fills, and its value.
pub type HiddenField = (tree::FieldId, Expression);

impl Builder<'_> {
    pub fn new_object(&mut self, construction: &Construction) -> Expression {
        let class = self.symbols()[construction.constructor].class;
        let mut hidden = self.environment(class, construction.outer.as_ref());
        if let Some(constant) = construction.enum_constant {
            hidden.extend(self.enum_identity(constant));
        }
        let class = self.context.class(class);
        let object = self.allocate(class, hidden).at(self.line);
        let arguments = self.expressions(&construction.arguments);
        self.construct(construction.constructor, object, arguments).at(self.line)
    }

    /// `new C()`, for a top-level class.
    pub fn instantiate(&mut self, constructor: MethodId) -> Expression {
        let class = self.context.class(self.symbols()[constructor].class);
        self.construct(constructor, Expression::new_object(class), Vec::new())
    }

    pub fn allocate(&mut self, class: tree::ClassId, hidden: Vec<HiddenField>) -> Expression {
        if hidden.is_empty() {
            return Expression::new_object(class);
        }
        self.scoped_value(|this, before| {
            let object = this.keep(Expression::new_object(class), before);
            before.extend(stores(&object, hidden));
            object
        })
    }

    pub fn constructor_call(&mut self, construction: &Construction, position: Position) -> Statement {
        let class = self.symbols()[construction.constructor].class;
        let (object, is_super) = (self.parameter(0), class != self.class);
        let mut statements = Vec::new();
        if is_super {
            statements.extend(stores(&object, self.environment(class, construction.outer.as_ref())));
        }
        if !self.context.does_nothing(construction.constructor) {
            let arguments = self.expressions(&construction.arguments);
            statements
                .push(Statement::evaluate(self.construct(construction.constructor, object, arguments).at(position)));
        }
        if is_super {
            let initializers = self.context.checked.initializers(self.class);
            statements.extend(self.statements(&initializers.of_instance));
        }
        block(Vec::new(), statements)
    }

    /// Runs the constructor on `object`, and yields that.
    fn construct(&mut self, constructor: MethodId, object: Expression, mut arguments: Vec<Expression>) -> Expression {
        if self.context.does_nothing(constructor) {
            return object;
        }
        arguments.insert(0, object);
        self.direct_call(constructor, arguments, Checks::NONE)
    }
}

impl Context<'_> {
    /// Whether a constructor that the user did not write does nothing at all, so that nobody need call it.
    fn does_nothing(&mut self, constructor: MethodId) -> bool {
        if let Some(&known) = self.tables.empty_constructors.get(&constructor) {
            return known;
        }
        let symbol = &self.checked.symbols()[constructor];
        let class = symbol.class;
        let is_unseen =
            matches!(symbol.origin, MethodOrigin::ImplicitConstructor) || self.checked.symbols()[class].is_library();
        let does_nothing = is_unseen
            && symbol.parameters.is_empty()
            && self
                .checked
                .body(constructor)
                .is_some_and(|body| with_room(|| self.only_calls_empty_constructor(&body.statements)))
            && !self.has_initializers(class, false);
        self.tables.empty_constructors.insert(constructor, does_nothing);
        does_nothing
    }

    fn only_calls_empty_constructor(&mut self, statements: &[typed::Statement]) -> bool {
        statements.iter().all(|statement| match &statement.kind {
            Typed::ConstructorCall(call) => {
                self.capture_fields(self.checked.symbols()[call.constructor].class).is_empty()
                    && self.does_nothing(call.constructor)
            }
            _ => false,
        })
    }
}

fn stores(object: &Expression, hidden: Vec<HiddenField>) -> impl Iterator<Item = Statement> {
    hidden.into_iter().map(|(field, value)| Statement::assign(field_of(object.clone(), field), value))
}
