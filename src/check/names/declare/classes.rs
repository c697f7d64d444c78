//! Gives each class declaration its symbol, and finds top-level classes: the user's, or the library's on demand.

use std::rc::Rc;
use std::sync::Arc;

use indexmap::IndexMap;
use mjc_base::name::Name;
use mjc_base::stack::with_room;
use mjc_runtime as runtime;
use mjc_syntax as syntax;
use mjc_syntax::ast::{self, ClassDeclaration, CompilationUnit, Member, MethodKind, Modifier, dotted};
use rustc_hash::FxHashMap;

use crate::names::Names;
use crate::symbols::{
    Class, ClassId, Method, Nesting, Progress, Type, TypeVariable, TypeVariableId, Unit, WrittenMethod,
};

impl Names<'_> {
    /// Enters the classes of the files that were named.
    pub fn enter_program(&mut self, files: &[CompilationUnit]) {
        files.iter().for_each(|file| self.enter_user_file(file, unit_of(file)));
        self.classes.static_entry_class = self.find_static_entry_class();
    }

    /// Checks the imports and declares the members of the user's files that have come in since this was last asked.
    pub fn declare_new_files(&mut self) {
        while let Some((unit, classes)) = self.classes.undeclared_files.pop_front() {
            self.check_imports(&unit);
            classes.into_iter().for_each(|class| self.declare_all(class));
        }
    }

    pub(in crate::names) fn enter_user_file(&mut self, file: &CompilationUnit, unit: Unit) {
        let (unit, first_class) = (Rc::new(unit), self.classes.program.len());
        self.check_module_imports(&file.module_imports);
        if let [first, .., last] = file.package.as_slice()
            && runtime::has_package(&unit.package)
        {
            self.diagnostics
                .error(first.span.to(last.span), format!("the package `{}` belongs to the library", unit.package));
        }
        self.classes.user_packages.insert(unit.package.clone());
        for declaration in &file.classes {
            let qualified = qualify(&unit.package, &declaration.name.name);
            if let Some(&first) = self.classes.user_classes.get(&qualified).filter(|_| !declaration.is_implicit) {
                self.diagnostics.report_duplicate(
                    "class",
                    &declaration.name,
                    self.symbols[first].declaration.name.span,
                );
                continue;
            }
            let class = self.enter_class(declaration, Nesting::TopLevel, None, &unit);
            // The class of a compact source file cannot be named.
            if !declaration.is_implicit {
                self.classes.user_classes.insert(qualified, class);
            }
            self.classes.program.push(class);
        }
        self.classes.undeclared_files.push_back((unit, self.classes.program[first_class..].to_vec()));
    }

    /// A top-level class of the user's or of the library.
    pub fn find_class(&mut self, qualified: &str) -> Option<ClassId> {
        let entered = self.classes.user_classes.get(qualified).copied();
        entered.or_else(|| self.load_library_class(qualified)).or_else(|| self.load_from_source_path(qualified))
    }

    /// A class that the language itself relies on.
    pub fn library_class(&mut self, qualified: &str) -> ClassId {
        self.load_library_class(qualified).unwrap_or_else(|| panic!("the library lacks {qualified}"))
    }

    fn load_library_class(&mut self, qualified: &str) -> Option<ClassId> {
        if let Some(&class) = self.classes.library_classes.get(qualified) {
            return Some(class);
        }
        let text = runtime::source(qualified)?;
        let file = self.classes.sources.add(format!("{}.java", qualified.replace('.', "/")), text);
        let (parsed, errors) = syntax::parse_outline(file, text);
        self.diagnostics.extend(errors);
        let class = self.enter_class(
            parsed.classes.first()?,
            Nesting::TopLevel,
            None,
            &Rc::new(Unit { is_library: true, ..unit_of(&parsed) }),
        );
        self.classes.library_classes.insert(qualified.to_owned(), class);
        Some(class)
    }

    pub fn user_classes(&self) -> &[ClassId] {
        &self.classes.program
    }

    /// Enters a class that is declared in the body being checked.
    pub fn enter_local_class(&mut self, declaration: &Arc<ClassDeclaration>, nesting: Nesting) -> ClassId {
        self.enter_class(declaration, nesting, Some(self.scopes.frame().class), &self.scopes.unit().clone())
    }

    fn enter_class(
        &mut self,
        declaration: &Arc<ClassDeclaration>,
        nesting: Nesting,
        outer: Option<ClassId>,
        unit: &Rc<Unit>,
    ) -> ClassId {
        let modifiers = self.class_modifiers(declaration, nesting, outer);
        let mut type_parameters = match outer {
            Some(outer) if nesting == Nesting::Member && !modifiers.has(Modifier::Static) => {
                self.symbols[outer].type_parameters.to_vec()
            }
            _ => Vec::new(),
        };
        type_parameters.extend(self.enter_type_parameters(&declaration.type_parameters));
        let class = Class {
            name: declaration.name.name.clone(),
            binary_name: self.binary_name(&declaration.name.name, nesting, outer, unit),
            kind: declaration.kind,
            modifiers,
            nesting,
            outer,
            unit: unit.clone(),
            declaration: declaration.clone(),
            type_parameters: type_parameters.into(),
            member_classes: IndexMap::default(),
            frame_depth: if nesting == Nesting::TopLevel { 0 } else { self.scopes.frames().len() },
            header: Progress::NotStarted,
            supertypes: Rc::default(),
            lacks_supertype: false,
            ancestors: None,
            fields: None,
            written_methods: IndexMap::default(),
            methods: FxHashMap::default(),
        };
        let class = self.symbols.add(class);
        if let (Nesting::Member, Some(outer)) = (nesting, outer) {
            self.symbols[class].frame_depth = self.symbols[outer].frame_depth;
        }
        self.check_name_differs_from_enclosing(class);
        with_room(|| self.enter_members(class, declaration, unit));
        class
    }

    fn enter_members(&mut self, class: ClassId, declaration: &ClassDeclaration, unit: &Rc<Unit>) {
        for member in &declaration.members {
            match member {
                Member::Method(method) => {
                    let is_constructor = method.kind != MethodKind::Method;
                    let name = if is_constructor { Name::new(Method::CONSTRUCTOR) } else { method.name.name.clone() };
                    self.add_written_method(class, name, WrittenMethod::Parsed(method.clone()));
                }
                Member::DeferredMethod(method) => {
                    let is_constructor = method.name == declaration.name.name;
                    let name = if is_constructor { Name::new(Method::CONSTRUCTOR) } else { method.name.clone() };
                    self.add_written_method(class, name, WrittenMethod::Deferred(method.clone()));
                }
                Member::Class(inner) => match self.symbols[class].member_classes.get(&inner.name.name) {
                    Some(&first) => self.diagnostics.report_duplicate(
                        "class",
                        &inner.name,
                        self.symbols[first].declaration.name.span,
                    ),
                    None => {
                        let member = self.enter_class(inner, Nesting::Member, Some(class), unit);
                        self.symbols[class].member_classes.insert(inner.name.name.clone(), member);
                    }
                },
                Member::Field(_) | Member::Initializer(_) => {}
            }
        }
    }

    fn add_written_method(&mut self, class: ClassId, name: Name, method: WrittenMethod) {
        self.symbols[class].written_methods.entry(name).or_insert_with(|| Vec::with_capacity(1)).push(method);
    }

    fn check_name_differs_from_enclosing(&mut self, class: ClassId) {
        let name = &self.symbols[class].declaration.name;
        let namesake =
            self.symbols.enclosing_classes(class).skip(1).find(|&outer| self.symbols[outer].name == name.name);
        if let Some(outer) = namesake.filter(|_| !name.name.is_empty()) {
            self.diagnostics.report_duplicate("class", name, self.symbols[outer].declaration.name.span);
        }
    }

    /// Their bounds follow in [`Names::resolve_bounds`], since a bound may name any of them.
    pub fn enter_type_parameters(&mut self, parameters: &[ast::TypeParameter]) -> Vec<TypeVariableId> {
        let mut variables = Vec::new();
        for (index, parameter) in parameters.iter().enumerate() {
            let ast::Identifier { name, span } = parameter.name.clone();
            if let Some(first) = parameters[..index].iter().find(|other| other.name.name == name) {
                self.diagnostics.report_duplicate("type parameter", &parameter.name, first.name.span);
            }
            variables.push(self.symbols.add(TypeVariable {
                name,
                span,
                upper: Type::OBJECT,
                lower: None,
                captured: None,
            }));
        }
        variables
    }

    fn binary_name(&mut self, name: &str, nesting: Nesting, outer: Option<ClassId>, unit: &Unit) -> Name {
        let Some(outer) = outer else { return Name::new(&qualify(&unit.package, name)) };
        let prefix = &self.symbols[outer].binary_name;
        if nesting == Nesting::Member {
            return Name::new(&format!("{prefix}${name}"));
        }
        self.classes.counted_classes.push((outer, name.into()));
        let count = self.classes.local_class_counts.entry((outer, name.into())).or_default();
        *count += 1;
        Name::new(&format!("{prefix}${count}{name}"))
    }
}

pub(in crate::names) fn unit_of(file: &CompilationUnit) -> Unit {
    let mut modules: Vec<Name> = file.module_imports.iter().map(|path| Name::new(&dotted(path))).collect();
    modules.extend(file.classes.iter().any(|class| class.is_implicit).then(|| Name::new("java.base")));
    let (package, imports) = (Name::new(&file.package_name()), file.imports.clone());
    Unit { file: file.file, package, imports, modules, is_library: false, is_found: false }
}

/// `shapes.Circle`, or just `Circle` in the unnamed package.
pub fn qualify(package: &str, name: &str) -> String {
    if package.is_empty() { name.to_string() } else { format!("{package}.{name}") }
}
