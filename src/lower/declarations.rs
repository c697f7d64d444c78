//! The core program's files, classes, methods and fields, each declared when it is first named. Generics end here.
//!
//! ```text
//! class Box<T> { T get(long key) }      a class Box, and a method from (reference, long) to reference
//! ```

use mjc_base::name::Name;
use mjc_base::stack::with_room;
use mjc_check::symbols::{self, ClassId, FieldId, MethodId, Primitive};
use mjc_runtime::disguises;
use mjc_syntax::ast;
use mjc_tree::{self as tree, ClassKind, Type};
use ssm_source::{FileId, Span};

use super::{Context, Definition, Origin};

impl Context<'_> {
    pub fn class(&mut self, class: ClassId) -> tree::ClassId {
        match self.tables.classes.get(&class) {
            Some(&declared) => declared,
            None => with_room(|| self.declare_class(class)),
        }
    }

    fn declare_class(&mut self, class: ClassId) -> tree::ClassId {
        let symbol = &self.checked.symbols()[class];
        let is_enum = symbol.kind == ast::ClassKind::Enum && !symbol.name.is_empty();
        let kind = if symbol.is_interface() { ClassKind::Interface } else { ClassKind::Ordinary };
        let mut declaration = tree::Class::new(symbol.binary_name.clone(), symbol.name.clone(), kind);
        if symbol.is_library() {
            use_java_name(&mut declaration);
            declaration.shown_as = shown_as(&symbol.declaration.modifiers);
        }
        let declared = self.program.add_class(declaration);
        self.tables.classes.insert(class, declared);
        self.tables.origins.insert(declared, Origin::Class(class));

        for supertype in self.checked.supertypes(class).iter() {
            let supertype = self.class(supertype.class);
            if self.program[supertype].kind == ClassKind::Interface {
                self.program[declared].interfaces.push(supertype);
            } else if kind == ClassKind::Ordinary {
                self.program[declared].superclass = Some(supertype);
            }
        }
        self.program[declared].initializer = self.declare_class_initializer(class);
        if is_enum {
            let values = self.method_with(class, "values", &[]);
            self.program[declared].enum_values = values.map(|values| self.method(values));
        }
        declared
    }

    /// The class of the values of `ty`, which may be an array, a primitive type or `void`.
    pub fn class_of(&mut self, ty: &symbols::Type) -> tree::ClassId {
        match self.checked.symbols().erasure(ty) {
            symbols::Type::Array(element) => {
                let element = self.class_of(&element);
                self.program.array_class(element)
            }
            ty @ (symbols::Type::Primitive(_) | symbols::Type::Void) => self.program.primitive_class(value_type(&ty)),
            ty => self.class(ty.as_class().unwrap_or(ClassId::OBJECT)),
        }
    }

    /// The class to cast to where erasure leaves a value of type `from` and one of type `to` is needed, if any.
    pub fn narrowing(&mut self, from: &symbols::Type, to: &symbols::Type) -> Option<tree::ClassId> {
        let symbols = self.checked.symbols();
        if !to.is_reference() || *from == symbols::Type::Null || symbols.erasure(from) == symbols.erasure(to) {
            return None;
        }
        let (from, to) = (self.class_of(from), self.class_of(to));
        (!self.program.is_subtype(from, to)).then_some(to)
    }

    pub fn method(&mut self, method: MethodId) -> tree::MethodId {
        if let Some(&declared) = self.tables.methods.get(&method) {
            return declared;
        }
        // Declaring an enum declares its `values`, which may be this very method.
        let class = self.checked.symbols()[method].class;
        if !self.tables.classes.contains_key(&class) {
            self.class(class);
            return self.method(method);
        }
        let header = self.header_of(method);
        let declared = self.add_method(header, Definition::Method(method));
        self.tables.methods.insert(method, declared);
        declared
    }

    pub fn header_of(&mut self, method: MethodId) -> tree::Method {
        let symbol = &self.checked.symbols()[method];
        let receiver = (!symbol.is_static()).then_some(Type::Reference);
        let parameters = receiver.into_iter().chain(symbol.parameters.iter().map(value_type)).collect();
        let result = if symbol.is_constructor() { Type::Reference } else { value_type(&symbol.result) };
        tree::Method { parameters, result, ..self.header(symbol.name.clone(), symbol.class, symbol.span) }
    }

    /// A method without parameters or result, declared at `span`.
    pub fn header(&mut self, name: Name, class: ClassId, span: Span) -> tree::Method {
        tree::Method {
            name,
            class: self.class(class),
            parameters: Vec::new(),
            result: Type::Void,
            file: self.file(span.file, self.checked.symbols()[class].is_library()),
            line: self.checked.sources().line(span),
            is_hidden: false,
            body: None,
        }
    }

    pub fn add_method(&mut self, header: tree::Method, definition: Definition) -> tree::MethodId {
        let method = self.program.add_method(header);
        self.tables.definitions.insert(method, definition);
        method
    }

    pub fn field(&mut self, field: FieldId) -> tree::FieldId {
        if let Some(&declared) = self.tables.fields.get(&field) {
            return declared;
        }
        let class = self.class(self.checked.symbols()[field].class);
        let symbol = &self.checked.symbols()[field];
        let (name, ty, is_static) = (symbol.name.clone(), value_type(&symbol.ty), symbol.is_static());
        let declared = self.program.add_field(tree::Field { name, class, ty, is_static, rank: symbol.span.start });
        self.tables.fields.insert(field, declared);
        declared
    }

    fn file(&mut self, file: FileId, is_library: bool) -> tree::FileId {
        let sources = self.checked.sources();
        *self.tables.files.entry(file).or_insert_with(|| {
            let (name, text) = (sources.name(file).to_owned(), sources.text(file).into());
            self.program.add_file(tree::File { name, text, is_library })
        })
    }
}

fn use_java_name(class: &mut tree::Class) {
    class.is_passed_over = disguises::is_passed_over(&class.name);
    if let Some(name) = disguises::shown_name(&class.name) {
        class.simple_name = Name::new(name.rsplit(['.', '$']).next().unwrap_or_default());
        class.shown_name = Name::new(&name);
    }
}

/// The text of the `@mjc.runtime.Shows` among a library class's modifiers.
fn shown_as(modifiers: &ast::Modifiers) -> Option<String> {
    match &modifiers.annotation("Shows")?.arguments.first()?.value {
        ast::AnnotationValue::Expression(ast::Expression {
            kind: ast::ExpressionKind::Literal(ast::Literal::String(units)),
            ..
        }) => Some(String::from_utf16_lossy(units)),
        _ => None,
    }
}

pub fn value_type(ty: &symbols::Type) -> Type {
    match ty {
        symbols::Type::Primitive(primitive) => primitive_type(*primitive),
        symbols::Type::Void => Type::Void,
        _ => Type::Reference,
    }
}

pub fn primitive_type(primitive: Primitive) -> Type {
    match primitive {
        Primitive::Boolean => Type::Boolean,
        Primitive::Byte => Type::Byte,
        Primitive::Short => Type::Short,
        Primitive::Char => Type::Char,
        Primitive::Int => Type::Int,
        Primitive::Long => Type::Long,
        Primitive::Float => Type::Float,
        Primitive::Double => Type::Double,
    }
}
