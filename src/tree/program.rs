//! The declarations of a program: tables of files, classes, methods and fields, each indexed by its own kind of id.

use std::num::NonZeroU32;
use std::ops::{Index, IndexMut};
use std::sync::Arc;

use mjc_base::name::Name;
use rustc_hash::FxHashMap;

use crate::identifiers::*;
use crate::node::{Statement, Type};
use crate::ordered::OrderedSet;

pub const OBJECT: &str = "java.lang.Object";
/// The classes that generated code calls, as opposed to those that programs name.
pub const RUNTIME_PACKAGE: &str = "mjc.runtime.";

#[derive(Default)]
pub struct Program {
    pub files: Vec<File>,
    pub classes: Vec<Class>,
    pub methods: Vec<Method>,
    pub fields: Vec<Field>,
    pub inlined_calls: Vec<InlinedCall>,
    /// Whether the user's code has a `catch` that an OutOfMemoryError fits. Such a program must get back the memory of
    /// all that it lets go of, even at some cost in speed.
    pub catches_out_of_memory: bool,
    messages: OrderedSet<String>,
    array_classes: FxHashMap<ClassId, ClassId>,
    primitive_classes: FxHashMap<Type, ClassId>,
}

pub struct File {
    /// As the user gave it; a backtrace shows its last component.
    pub name: String,
    /// Quoted line by line in the listing. May be empty for a library file.
    pub text: Arc<str>,
    /// Library code stands after the user's in a listing.
    pub is_library: bool,
}

pub struct Class {
    /// The binary name: `p.Outer$Inner`, `[I`, `int`.
    pub name: Name,
    /// What `Class.getName` returns, which is the same but for some classes of the library.
    pub shown_name: Name,
    /// What `Class.getSimpleName` returns.
    pub simple_name: Name,
    pub kind: ClassKind,
    /// Whether `Class.getSuperclass` goes on to the next class.
    pub is_passed_over: bool,
    /// `None` for `Object`, and for every kind but [`ClassKind::Ordinary`].
    pub superclass: Option<ClassId>,
    /// The direct superinterfaces.
    pub interfaces: Vec<ClassId>,
    /// The static method, without parameters, that runs this class's own static initialisers; `None` if it has none.
    /// Initialising a class does nothing once begun; otherwise it initialises the superclass, then calls this.
    pub initializer: Option<MethodId>,
    /// The static `values()` of an enum, for `Class.getEnumConstants`.
    pub enum_values: Option<MethodId>,
    /// How a debugger shows an instance, in the words of the source map: `list array elements count size`.
    pub shown_as: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClassKind {
    Ordinary,
    Interface,
    /// With its element class. Made by [`Program::array_class`].
    Array(ClassId),
    /// Made by [`Program::primitive_class`].
    Primitive(Type),
}

pub struct Method {
    /// As a backtrace shows it: `main`, `<init>`, `<clinit>`, `lambda$main$0`. Overloads share a name.
    pub name: Name,
    pub class: ClassId,
    /// The receiver, if there is one, comes first.
    pub parameters: Vec<Type>,
    pub result: Type,
    pub file: FileId,
    /// The line of the declaration.
    pub line: u32,
    /// Left out of backtraces, as the glue behind a method reference is.
    pub is_hidden: bool,
    /// Declared as `None`; the linker fills it in when the method is reached.
    pub body: Option<Body>,
}

#[derive(Clone, Debug)]
pub struct Body {
    /// Indexed by [`LocalId`]. The method's parameters come first, in order.
    pub locals: Vec<Local>,
    /// The number of labels: every [`LabelId`] is below it, and marks one statement only.
    pub labels: u32,
    /// A `void` method returns when this completes. In any other it must not complete.
    pub statement: Statement,
}

#[derive(Clone, Debug)]
pub struct Local {
    /// `None` for a temporary that the compiler made up.
    pub name: Option<Name>,
    pub ty: Type,
}

/// A field starts at zero. One that no reachable code names takes no memory.
pub struct Field {
    pub name: Name,
    pub class: ClassId,
    pub ty: Type,
    pub is_static: bool,
    /// A debugger shows the fields of a class in the order of this number.
    pub rank: u32,
}

impl Program {
    /// Equal texts get one id, so that their checks can share code.
    pub fn add_message(&mut self, text: String) -> MessageId {
        MessageId(NonZeroU32::MIN.saturating_add(self.messages.insert_full(text).0 as u32))
    }

    pub fn message(&self, id: MessageId) -> &str {
        &self.messages[id.0.get() as usize - 1]
    }
}

/// A call that was replaced by the body of `method`. Following `call.inlined` gives the rest of the chain.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct InlinedCall {
    pub method: MethodId,
    pub call: Position,
}

macro_rules! table {
    ($owner:ident . $table:ident [$id:ident] : $item:ident, $add:ident) => {
        impl $owner {
            pub fn $add(&mut self, item: $item) -> $id {
                self.$table.push(item);
                $id(self.$table.len() as u32 - 1)
            }
        }

        impl Index<$id> for $owner {
            type Output = $item;

            fn index(&self, id: $id) -> &$item {
                &self.$table[id.0 as usize]
            }
        }

        impl IndexMut<$id> for $owner {
            fn index_mut(&mut self, id: $id) -> &mut $item {
                &mut self.$table[id.0 as usize]
            }
        }
    };
}

table!(Program.files[FileId]: File, add_file);
table!(Program.classes[ClassId]: Class, add_class);
table!(Program.methods[MethodId]: Method, add_method);
table!(Program.fields[FieldId]: Field, add_field);
table!(Program.inlined_calls[InlinedCallId]: InlinedCall, add_inlined_call);
table!(Body.locals[LocalId]: Local, add_local);

impl Body {
    /// A local without a name. The caller lists it in a block.
    pub fn add_temporary(&mut self, ty: Type) -> LocalId {
        self.add_local(Local { name: None, ty })
    }

    pub fn add_label(&mut self) -> LabelId {
        self.labels += 1;
        LabelId(self.labels - 1)
    }
}

impl Class {
    /// A class without supertypes or initialiser.
    pub fn new(name: Name, simple_name: Name, kind: ClassKind) -> Class {
        Class {
            name: name.clone(),
            shown_name: name,
            simple_name,
            is_passed_over: false,
            kind,
            superclass: None,
            interfaces: Vec::new(),
            initializer: None,
            enum_values: None,
            shown_as: None,
        }
    }
}

impl Program {
    /// The one class of a primitive type, or of `void`.
    pub fn primitive_class(&mut self, ty: Type) -> ClassId {
        if let Some(&class) = self.primitive_classes.get(&ty) {
            return class;
        }
        let name = Name::new(ty.name());
        let class = self.add_class(Class::new(name.clone(), name, ClassKind::Primitive(ty)));
        self.primitive_classes.insert(ty, class);
        class
    }

    /// The one class of arrays of `element`.
    pub fn array_class(&mut self, element: ClassId) -> ClassId {
        if let Some(&class) = self.array_classes.get(&element) {
            return class;
        }
        let Class { name, simple_name, kind, .. } = &self[element];
        let name = match kind {
            ClassKind::Array(_) => format!("[{name}"),
            ClassKind::Primitive(Type::Boolean) => "[Z".to_owned(),
            ClassKind::Primitive(Type::Long) => "[J".to_owned(),
            ClassKind::Primitive(_) => format!("[{}", name[..1].to_uppercase()),
            ClassKind::Ordinary | ClassKind::Interface => format!("[L{name};"),
        };
        let simple_name = Name::new(&format!("{simple_name}[]"));
        let class = self.add_class(Class::new(Name::new(&name), simple_name, ClassKind::Array(element)));
        self.array_classes.insert(element, class);
        class
    }

    pub fn is_library(&self, method: MethodId) -> bool {
        self[self[method].file].is_library
    }

    /// The element class, if `class` is an array class.
    pub fn element_class(&self, class: ClassId) -> Option<ClassId> {
        match self[class].kind {
            ClassKind::Array(element) => Some(element),
            _ => None,
        }
    }

    /// The type of the values of `class`.
    pub fn value_type(&self, class: ClassId) -> Type {
        match self[class].kind {
            ClassKind::Primitive(ty) => ty,
            _ => Type::Reference,
        }
    }

    /// `class`, its superclass, and so on.
    pub fn superclasses(&self, class: ClassId) -> impl Iterator<Item = ClassId> {
        std::iter::successors(Some(class), |&class| self[class].superclass)
    }

    /// `class` and every class and interface that it is declared to extend or implement, each once.
    pub fn supertypes(&self, class: ClassId) -> Vec<ClassId> {
        let mut supertypes = OrderedSet::from_iter([class]);
        let mut next = 0;
        while let Some(&current) = supertypes.get_index(next) {
            supertypes.extend(self[current].superclass.iter().chain(&self[current].interfaces));
            next += 1;
        }
        supertypes.into_iter().collect()
    }

    /// Whether every instance of `class` is an instance of `target`.
    pub fn is_subtype(&self, class: ClassId, target: ClassId) -> bool {
        let name = &self[target].name;
        match (self[class].kind, self[target].kind) {
            _ if class == target => true,
            (ClassKind::Primitive(_), _) => false,
            _ if name == OBJECT => true,
            (ClassKind::Array(element), ClassKind::Array(target)) => self.is_subtype(element, target),
            (ClassKind::Array(_), _) => name == "java.lang.Cloneable" || name == "java.io.Serializable",
            (_, ClassKind::Interface) => self.supertypes(class).contains(&target),
            _ => self.superclasses(class).any(|superclass| superclass == target),
        }
    }

    /// The class whose initialisation does all the work of initialising `class`; `None` if there is no work.
    pub fn class_to_initialize(&self, class: ClassId) -> Option<ClassId> {
        self.superclasses(class).find(|&class| self[class].initializer.is_some())
    }
}
