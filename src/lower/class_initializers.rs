//! Static initialisers (JLS 12.4), gathered in one method for each class that has work to do.
//!
//! The back end runs it at the first use of the class, after the superclass's. It begins by initialising the
//! interfaces that have default methods. Constant fields are no work, since every read of one is replaced by its value.
//!
//! ```text
//! class C {                          static void <clinit>() {
//!     static final int N = 3;
//!     static int[] a = new int[N];       a = new int[3];
//!     static { a[0] = 1; }               a[0] = 1;
//! }                                  }
//! ```

use mjc_base::name::Name;
use mjc_check::symbols::ClassId;
use mjc_syntax::ast::Member;
use mjc_tree::{self as tree, Statement, StatementKind};

use super::builder::Builder;
use super::{Context, Definition};

impl Context<'_> {
    pub fn declare_class_initializer(&mut self, class: ClassId) -> Option<tree::MethodId> {
        let has_work = self.has_initializers(class, true) || !self.interfaces_to_initialize(class).is_empty();
        if !has_work && !self.can_be_seen_to_fail(class) {
            return None;
        }
        let header = self.header(Name::new("<clinit>"), class, self.checked.symbols()[class].declaration.name.span);
        Some(self.add_method(header, Definition::ClassInitializer(class)))
    }

    /// If the initialiser of `A` throws, a second use of its subclass `B` must say "Could not initialize class B". So in a
    /// program that can go on after that, `B` needs an initialiser, and with it a state, even if it has no work.
    fn can_be_seen_to_fail(&mut self, class: ClassId) -> bool {
        let symbol = &self.checked.symbols()[class];
        if !self.tables.usage.survives_errors || symbol.is_library() || symbol.is_interface() {
            return false;
        }
        self.checked.superclass(class).is_some_and(|superclass| {
            let declared = self.class(superclass);
            !self.checked.symbols()[superclass].is_library() && self.program[declared].initializer.is_some()
        })
    }

    /// Whether the static or the instance initialisers of `class` do anything. Does not check them to find out.
    pub fn has_initializers(&mut self, class: ClassId, is_static: bool) -> bool {
        let symbol = &self.checked.symbols()[class];
        let declaration = symbol.declaration.clone();
        let mut has_initialized_field = !declaration.enum_constants.is_empty();
        for member in &declaration.members {
            match member {
                Member::Initializer(block) if block.is_static == is_static => return true,
                Member::Field(field) => {
                    has_initialized_field |= field.declarators.iter().any(|it| it.initializer.is_some())
                }
                _ => {}
            }
        }
        has_initialized_field
            && self.checked.fields(class).into_iter().any(|field| {
                let symbol = &self.checked.symbols()[field];
                symbol.is_static() == is_static
                    && symbol.has_initializer()
                    && self.checked.field_constant(field).is_none()
            })
    }

    /// The superinterfaces with work to do that are initialised along with `class`, each after its own.
    pub fn interfaces_to_initialize(&mut self, class: ClassId) -> Vec<tree::ClassId> {
        if self.checked.symbols()[class].is_interface() {
            return Vec::new();
        }
        let direct: Vec<_> = self.checked.supertypes(class).iter().skip(1).map(|interface| interface.class).collect();
        self.initialized_among(&direct)
    }

    pub fn initialized_among(&mut self, interfaces: &[ClassId]) -> Vec<tree::ClassId> {
        let mut ordered = tree::OrderedSet::default();
        interfaces.iter().for_each(|&interface| self.superinterfaces_first(interface, &mut ordered));
        let mut initialized = Vec::new();
        for interface in ordered {
            let declared = self.class(interface);
            if self.program[declared].initializer.is_some() && self.has_instance_code(interface) {
                initialized.push(declared);
            }
        }
        initialized
    }

    fn superinterfaces_first(&mut self, interface: ClassId, ordered: &mut tree::OrderedSet<ClassId>) {
        if !ordered.contains(&interface) {
            for supertype in self.checked.supertypes(interface).iter().skip(1) {
                mjc_base::stack::with_room(|| self.superinterfaces_first(supertype.class, ordered));
            }
            ordered.insert(interface);
        }
    }

    fn has_instance_code(&mut self, interface: ClassId) -> bool {
        self.checked.methods(interface).into_iter().any(|method| {
            let method = &self.checked.symbols()[method];
            !method.is_abstract() && !method.is_static()
        })
    }
}

impl Builder<'_> {
    pub fn class_initializer(&mut self, class: ClassId) -> Statement {
        let mut statements = initialize(self.context.interfaces_to_initialize(class));
        let initializers = self.context.checked.initializers(class);
        statements.extend(self.statements(&initializers.of_class));
        Statement::sequence(statements)
    }
}

pub fn initialize(classes: Vec<tree::ClassId>) -> Vec<Statement> {
    classes.into_iter().map(|class| Statement::new(StatementKind::Initialize(class))).collect()
}
