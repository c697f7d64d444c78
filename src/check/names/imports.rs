//! The names that a file sees from outside: its imports, its package and `java.lang`.

use std::rc::Rc;

use mjc_base::name::Name;
use mjc_runtime::{self as runtime, unsupported};
use mjc_syntax::ast::{Identifier, Import, Modifier, dotted};
use ssm_source::Diagnostic;

use super::Names;
use super::declare::qualify;
use crate::diagnostics::is_not_supported;
use crate::symbols::{ClassId, Unit};

/// Only the library and the compiler may use the classes in this package and below it.
const HIDDEN_PACKAGE: &str = "mjc.runtime";

impl Names<'_> {
    /// The class that a simple name means at the top of the file being checked.
    pub fn file_level_class(&mut self, name: &Identifier) -> Option<ClassId> {
        let unit = self.scopes.unit().clone();
        if let Some(&known) = self.classes.file_level_classes.get(&(unit.file, name.name.clone())) {
            return known;
        }
        let is_imported_by_name =
            unit.imports.iter().any(|import| !import.is_static && imports_by_name(import, &name.name));
        let mut found = self.singly_imported_class(&unit, &name.name);
        if found.is_none() && !is_imported_by_name {
            found = self
                .class_in_package(&unit, &qualify(&unit.package, &name.name))
                .or_else(|| self.class_imported_on_demand(&unit, name));
        }
        self.classes.file_level_classes.insert((unit.file, name.name.clone()), found);
        found
    }

    fn singly_imported_class(&mut self, unit: &Unit, name: &str) -> Option<ClassId> {
        let mut imports = unit.imports.iter().filter(|import| imports_by_name(import, name));
        imports.find_map(|import| self.class_at(unit, &import.path))
    }

    fn class_imported_on_demand(&mut self, unit: &Unit, name: &Identifier) -> Option<ClassId> {
        let mut found: Vec<ClassId> =
            self.class_in_package(unit, &format!("java.lang.{}", name.name)).into_iter().collect();
        for import in unit.imports.iter().filter(|import| import.on_demand) {
            let class = self.class_at(unit, &[import.path.as_slice(), std::slice::from_ref(name)].concat());
            found.extend(class.filter(|class| !found.contains(class) && self.is_importable(*class, unit)));
        }
        // A program written for Java 17 may well import a class `IO` of its own.
        if found.len() > 1 && found.iter().any(|&class| !self.symbols[class].is_library()) {
            found.retain(|&class| !self.is_class_after_17(class));
        }
        // Any other import comes before that of a module.
        if found.is_empty() {
            for package in unit.modules.iter().filter_map(|module| unsupported::packages_of_module(module)).flatten() {
                let class = self.class_in_package(unit, &format!("{package}.{}", name.name));
                found.extend(class.filter(|class| !found.contains(class)));
            }
        }
        if let [first, second, ..] = found[..] {
            let (first, second) = (self.symbols[first].binary_name.clone(), self.symbols[second].binary_name.clone());
            let error = Diagnostic::error(name.span, format!("`{}` could be `{first}` or `{second}`", name.name));
            self.diagnostics.report(error.help("import the one that you mean by its name"));
        }
        found.first().copied()
    }

    /// The top-level class of that qualified name, as far as `unit` may know of it.
    pub fn class_in_package(&mut self, unit: &Unit, qualified: &str) -> Option<ClassId> {
        let class = self.find_class(qualified)?;
        let found = &self.symbols[class];
        let is_secret = found.is_library()
            && (!found.modifiers.has(Modifier::Public) || found.unit.package.starts_with(HIDDEN_PACKAGE));
        (unit.is_library || !is_secret).then_some(class)
    }

    /// The class that a full name stands for: a package, a class in it, then member classes.
    fn class_at(&mut self, unit: &Unit, path: &[Identifier]) -> Option<ClassId> {
        let (length, top) = (2..=path.len())
            .find_map(|length| Some((length, self.class_in_package(unit, &dotted(&path[..length]))?)))?;
        path[length..].iter().try_fold(top, |outer, member| self.member_class(outer, &member.name))
    }

    /// The classes whose static members called `name` are imported: by that name, or else on demand.
    pub fn static_import_sources(&mut self, name: &str) -> [Vec<ClassId>; 2] {
        let unit = self.scopes.unit().clone();
        let (mut by_name, mut on_demand) = (Vec::new(), Vec::new());
        for import in unit.imports.iter().filter(|import| import.is_static) {
            if import.on_demand {
                on_demand.extend(self.class_at(&unit, &import.path));
            } else if imports_by_name(import, name) {
                by_name.extend(self.class_at(&unit, &import.path[..import.path.len() - 1]));
            }
        }
        [by_name, on_demand]
    }

    /// Whether an import that we cannot serve might have brought in `name`. Then that import is the mistake.
    pub fn may_be_in_failed_import(&mut self, name: &str) -> bool {
        let unit = self.scopes.unit().clone();
        let mut possible = unit
            .imports
            .iter()
            .filter(|import| imports_by_name(import, name))
            .chain(unit.imports.iter().filter(|import| import.on_demand));
        let Some(lost) = possible.find(|import| !self.import_exists(&unit, import)) else { return false };
        let error = self.missing_import(&unit, lost);
        self.diagnostics.report(error);
        true
    }

    pub fn check_imports(&mut self, unit: &Rc<Unit>) {
        for import in &unit.imports {
            if !self.import_exists(unit, import) {
                // What the JDK has may be imported, as long as it is not used.
                let error = self.missing_import(unit, import);
                if !is_not_supported(&error) {
                    self.diagnostics.report(error);
                }
            } else if !import.on_demand && !import.is_static {
                self.check_single_import(unit, import);
            }
        }
    }

    pub(super) fn check_module_imports(&mut self, modules: &[Vec<Identifier>]) {
        for path in modules.iter().filter(|path| unsupported::packages_of_module(&dotted(path)).is_none()) {
            let error = Diagnostic::error(
                path[0].span.to(path[path.len() - 1].span),
                format!("there is no module `{}`", dotted(path)),
            );
            self.diagnostics.report(error.suggest(&dotted(path), ["java.base"]));
        }
    }

    fn import_exists(&mut self, unit: &Unit, import: &Import) -> bool {
        if self.class_at(unit, &import.path).is_some() {
            return true;
        }
        match (import.path.split_last(), import.is_static, import.on_demand) {
            (Some((member, owner)), true, false) => {
                self.class_at(unit, owner).is_some_and(|owner| self.has_static_member(owner, &member.name))
            }
            (_, false, true) => self.package_exists(&dotted(&import.path)),
            _ => false,
        }
    }

    fn has_static_member(&mut self, class: ClassId, name: &str) -> bool {
        self.ancestors(class).iter().any(|&ancestor| {
            self.field_named(ancestor, name).is_some_and(|field| self.symbols[field].is_static())
                || self.methods_named(ancestor, name).iter().any(|&method| self.symbols[method].is_static())
        })
    }

    /// A package of the JDK may be imported on demand even if we have none of its classes.
    pub fn package_exists(&self, package: &str) -> bool {
        self.classes.user_packages.contains(&Name::new(package))
            || !package.starts_with(HIDDEN_PACKAGE) && runtime::has_package(package)
            || unsupported::lacks_package(package)
            || self.classes.source_path.as_ref().is_some_and(|path| path.has_package(package))
    }

    fn missing_import(&mut self, unit: &Unit, import: &Import) -> Diagnostic {
        let (path, last) = (&import.path, import.path.len() - 1);
        let span = path[0].span.to(path[last].span);
        if import.on_demand && !import.is_static {
            let packages = runtime::class_names().filter_map(|name| Some(name.rsplit_once('.')?.0));
            return Diagnostic::error(span, format!("there is no package `{}`", dotted(path)))
                .suggest(&dotted(path), packages);
        }
        match self.class_at(unit, &path[..last]) {
            Some(owner) => self.unsupported_member(owner, &path[last].name, span).unwrap_or_else(|| {
                let kind = if import.is_static { "static member" } else { "class" };
                Diagnostic::error(
                    path[last].span,
                    format!("`{}` has no {kind} `{}`", self.symbols.show_class(owner), path[last].name),
                )
            }),
            None => self
                .missing_class(&dotted(&path[..path.len() - usize::from(import.is_static && !import.on_demand)]), span),
        }
    }

    fn check_single_import(&mut self, unit: &Unit, import: &Import) {
        let (Some(class), Some(name)) = (self.class_at(unit, &import.path), import.path.last()) else { return };
        let own = self
            .find_class(&qualify(&unit.package, &name.name))
            .filter(|&own| self.symbols[own].unit.file == unit.file);
        if !self.is_importable(class, unit) {
            self.report_inaccessible_class(class, name);
        } else if let Some(other) =
            own.or_else(|| self.singly_imported_class(unit, &name.name)).filter(|&other| other != class)
        {
            let error = Diagnostic::error(
                name.span,
                format!("the name `{}` already stands for another class in this file", name.name),
            );
            self.diagnostics.report(self.symbols.with_declaration(
                error,
                other,
                self.symbols[other].declaration.name.span,
                "this one",
            ));
        }
    }
}

fn imports_by_name(import: &Import, name: &str) -> bool {
    !import.on_demand && import.path.last().is_some_and(|last| last.name == name)
}
