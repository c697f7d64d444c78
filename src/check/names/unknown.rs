//! Messages for names that mean nothing: a typing error, a missing import, or a part of the JDK that we lack.

use mjc_base::name::Name;
use mjc_runtime as runtime;
use mjc_syntax::ast::{Identifier, dotted};
use ssm_source::Diagnostic;

use super::Names;
use crate::symbols::{ClassId, Method, Type};

const PRIMITIVE_NAMES: [&str; 9] = ["boolean", "byte", "short", "char", "int", "long", "float", "double", "void"];

impl Names<'_> {
    /// `path` was wanted as a type.
    pub fn report_unknown_type(&mut self, path: &[Identifier]) {
        self.report_unknown_path(path, "class", |_| Vec::new());
    }

    /// `path` was wanted as a value, or as what stands before a method's name.
    pub fn report_unknown_value(&mut self, path: &[Identifier]) {
        let looks_like_class =
            path[0].name.starts_with(char::is_uppercase) && path[0].name.contains(char::is_lowercase);
        self.report_unknown_path(
            path,
            if looks_like_class { "class or variable" } else { "variable" },
            Names::visible_variables,
        );
    }

    fn report_unknown_path(&mut self, path: &[Identifier], what: &str, near_names: fn(&mut Self) -> Vec<Name>) {
        let first = &path[0];
        if let Some(length) = (2..=path.len()).rev().find(|&length| self.package_exists(&dotted(&path[..length - 1]))) {
            let error = self.missing_class(&dotted(&path[..length]), first.span.to(path[length - 1].span));
            return self.diagnostics.report(error);
        }
        if self.diagnostics.is_past_shown_errors() || self.may_be_declared_unseen(&first.name) {
            return;
        }
        let error = self.unsupported_simple_name(first).unwrap_or_else(|| {
            let error = Diagnostic::error(first.span, format!("cannot find a {what} named `{}`", first.name));
            if let Some(class) = self.importable_class(&first.name) {
                return error.help(format!("add `import {class};` at the top of the file"));
            }
            if first.name == "bool" {
                return error.help("Java spells it `boolean`");
            }
            let names = [near_names(self), self.visible_classes()].concat();
            error.suggest(
                &first.name,
                names.iter().map(|name| name.as_str()).chain(PRIMITIVE_NAMES.into_iter().filter(|_| what == "class")),
            )
        });
        self.diagnostics.report(error);
    }

    pub fn report_unknown_method(&mut self, name: &Identifier) {
        if self.diagnostics.is_past_shown_errors() || self.may_be_declared_unseen(&name.name) {
            return;
        }
        let mut classes: Vec<ClassId> = self.scopes.levels(self.symbols).iter().map(|level| level.class).collect();
        let names: Vec<Name> = classes.iter().flat_map(|&class| self.member_names(class, "method")).collect();
        classes.extend(self.static_import_sources(&name.name).concat());
        let error = classes
            .iter()
            .find_map(|&class| self.unsupported_member(class, &name.name, name.span))
            .unwrap_or_else(|| {
                let error = Diagnostic::error(name.span, format!("cannot find a method named `{}`", name.name));
                match name.name.as_str() {
                    "print" | "println" | "printf" => error.help(format!("write `System.out.{}`", name.name)),
                    _ if self.visible_classes().contains(&name.name) => {
                        error.help(format!("to make an object, write `new {}(...)`", name.name))
                    }
                    _ => error.suggest(&name.name, names),
                }
            });
        self.diagnostics.report(error);
    }

    /// `what` is "field", "method" or "class".
    pub fn report_missing_member(&mut self, site: &Type, name: &Identifier, what: &str) {
        let classes = self.bounding_classes(site);
        if site.is_error()
            || self.diagnostics.is_past_shown_errors()
            || classes.iter().any(|&class| self.has_unknown_ancestor(class))
        {
            return;
        }
        if let Some(error) = classes.iter().find_map(|&class| self.unsupported_member(class, &name.name, name.span)) {
            return self.diagnostics.report(error);
        }
        let mut names_of =
            |what: &str| -> Vec<Name> { classes.iter().flat_map(|&class| self.member_names(class, what)).collect() };
        let (alike, methods, fields) = (names_of(what), names_of("method"), names_of("field"));
        let error =
            Diagnostic::error(name.span, format!("`{}` has no {what} named `{}`", self.symbols.show(site), name.name));
        let asks_for_size = ["length", "size"].contains(&name.name.as_str());
        let size_method = methods.iter().find(|method| asks_for_size && ["length", "size"].contains(&method.as_str()));
        self.diagnostics.report(match what {
            _ if site.element().is_some() && asks_for_size => {
                error.help("an array's length is `.length`, without parentheses")
            }
            _ if site.as_primitive().is_some() => error.help("a value of a primitive type has no fields or methods"),
            "field" if methods.contains(&name.name) => error.help(format!("it is a method: write `{}()`", name.name)),
            "method" if fields.contains(&name.name) => error.help("it is a field: leave out the parentheses"),
            _ if let Some(method) = size_method => error.help(format!("did you mean `{method}()`?")),
            _ => error.suggest(&name.name, alike),
        });
    }

    /// Whether an earlier error hides a place where `name` could be declared.
    fn may_be_declared_unseen(&mut self, name: &str) -> bool {
        self.may_be_in_failed_import(name)
            || self
                .scopes
                .levels(self.symbols)
                .iter()
                .any(|level| !level.is_header && self.has_unknown_ancestor(level.class))
    }

    pub(super) fn importable_class(&mut self, name: &str) -> Option<&'static str> {
        let unit = self.scopes.unit().clone();
        let mut namesakes = runtime::class_names().filter(|class| class.rsplit('.').next() == Some(name));
        namesakes.find(|class| self.class_in_package(&unit, class).is_some())
    }

    pub fn visible_variables(&mut self) -> Vec<Name> {
        let mut names: Vec<Name> = self.scopes.frames().iter().flat_map(super::Frame::variable_names).collect();
        for level in self.scopes.levels(self.symbols) {
            names.extend(self.member_names(level.class, "field"));
        }
        names
    }

    fn visible_classes(&mut self) -> Vec<Name> {
        let unit = self.scopes.unit().clone();
        let mut names: Vec<Name> = self.user_classes().iter().map(|&class| self.symbols[class].name.clone()).collect();
        names.extend(
            unit.imports
                .iter()
                .filter(|import| !import.on_demand)
                .filter_map(|import| Some(import.path.last()?.name.clone())),
        );
        let is_imported = |package: &str| {
            package == "java.lang"
                || !unit.modules.is_empty()
                || unit.imports.iter().any(|import| dotted(&import.path) == package)
        };
        let library = runtime::class_names().filter_map(|class| class.rsplit_once('.'));
        names.extend(library.filter(|(package, _)| is_imported(package)).map(|(_, name)| Name::new(name)));
        names.extend(
            self.scopes
                .levels(self.symbols)
                .iter()
                .flat_map(|level| self.symbols[level.class].member_classes.keys().cloned()),
        );
        names
    }

    fn member_names(&mut self, class: ClassId, what: &str) -> Vec<Name> {
        let mut names = Vec::new();
        for &owner in self.ancestors(class).iter() {
            let members: Vec<_> = match what {
                "field" => self
                    .fields(owner)
                    .iter()
                    .map(|&field| (self.symbols[field].name.clone(), self.symbols[field].modifiers))
                    .collect(),
                "method" => self
                    .methods(owner)
                    .iter()
                    .map(|&method| (self.symbols[method].name.clone(), self.symbols[method].modifiers))
                    .collect(),
                _ => self
                    .symbols
                    .member_classes(owner)
                    .iter()
                    .map(|&member| (self.symbols[member].name.clone(), self.symbols[member].modifiers))
                    .collect(),
            };
            names.extend(
                members
                    .into_iter()
                    .filter(|&(_, modifiers)| !self.is_internal_to_library(owner, modifiers))
                    .map(|(name, _)| name),
            );
        }
        names.retain(|name| name != Method::CONSTRUCTOR);
        names
    }
}
