//! What the JDK has and our library lacks. It is refused as "not supported", and not as a mistake.

use mjc_runtime::{self as runtime, unsupported};
use mjc_syntax::ast::{Identifier, dotted};
use ssm_source::{Diagnostic, Span};

use super::Names;
use crate::diagnostics::not_supported;
use crate::symbols::{ClassId, Primitive, Type};

/// A parameter of an overload that we lack.
pub struct LackingParameter {
    /// `None` for a class that we lack too, of which a program can have no value.
    pub ty: Option<Type>,
    pub shown: String,
}

impl Names<'_> {
    /// The parameters of each overload of `method` that one of `classes` has in the JDK only.
    pub fn lacking_overloads(&mut self, classes: &[ClassId], method: &str) -> Vec<Vec<LackingParameter>> {
        let classes = classes.iter().map(|&class| &self.symbols[class]).filter(|class| class.is_library());
        let overloads: Vec<Vec<&str>> =
            classes.flat_map(|class| unsupported::lacking_overloads(&class.dotted_name(), method)).collect();
        let mut parameter = |name: &str| LackingParameter {
            ty: self.type_in_signature(name),
            shown: name.rsplit('.').next().unwrap_or(name).to_owned(),
        };
        overloads.into_iter().map(|names| names.into_iter().map(&mut parameter).collect()).collect()
    }

    /// The refusal of a name that `class` has in the JDK and not in our library.
    pub fn unsupported_member(&mut self, class: ClassId, member: &str, span: Span) -> Option<Diagnostic> {
        let ancestors = self.ancestors(class);
        let owner =
            ancestors.iter().map(|&owner| &self.symbols[owner]).filter(|owner| owner.is_library()).find(|owner| {
                let qualified = owner.dotted_name();
                unsupported::lacks_member(&qualified, member)
                    || unsupported::lacks_class(&format!("{qualified}.{member}"))
            })?;
        Some(not_supported(span, &format!("`{}.{member}`", owner.name)))
    }

    fn class_in_signature(&mut self, name: &str) -> Option<ClassId> {
        self.find_class(name).or_else(|| {
            let (outer, member) = name.rsplit_once('.')?;
            let outer = self.class_in_signature(outer)?;
            self.member_class(outer, member)
        })
    }

    fn type_in_signature(&mut self, name: &str) -> Option<Type> {
        match name.strip_suffix("[]") {
            Some(element) => self.type_in_signature(element).map(Type::array_of),
            None => {
                Primitive::named(name).map(Type::Primitive).or_else(|| self.class_in_signature(name).map(Type::raw))
            }
        }
    }

    /// The refusal of a class of the JDK that the file imports on demand.
    pub(super) fn unsupported_simple_name(&mut self, name: &Identifier) -> Option<Diagnostic> {
        let unit = self.scopes.unit().clone();
        let imported = unit.imports.iter().filter(|import| import.on_demand).map(|import| dotted(&import.path));
        let packages: Vec<String> = std::iter::once("java.lang".to_owned()).chain(imported).collect();
        // A `List` that is not imported is `java.util`'s, which we have, and not `java.awt`'s.
        let can_be_imported = self.importable_class(&name.name).is_some();
        let exported = unit.modules.iter().filter_map(|module| unsupported::packages_of_module(module)).flatten();
        let mut candidates = packages
            .iter()
            .cloned()
            .chain(exported.map(str::to_owned))
            .map(|package| format!("{package}.{}", name.name));
        if let Some(class) = candidates
            .find(|class| unsupported::lists_class(class))
            .or_else(|| unsupported::lacking_class_named(&name.name).filter(|_| !can_be_imported))
        {
            return Some(not_supported(name.span, &format!("`{class}`")));
        }
        let sources = self.static_import_sources(&name.name).concat();
        if let Some(error) = sources.into_iter().find_map(|class| self.unsupported_member(class, &name.name, name.span))
        {
            return Some(error);
        }
        let could_be_class = name.name.starts_with(char::is_uppercase) && !can_be_imported;
        let possible: Vec<&str> = packages
            .iter()
            .map(String::as_str)
            .filter(|package| could_be_class && unsupported::lacks_class(&format!("{package}.{}", name.name)))
            .collect();
        match possible[..] {
            [] => None,
            [package] => Some(not_supported(name.span, &format!("`{package}.{}`", name.name))),
            _ => Some(not_supported(
                name.span,
                &format!("`{}`, which may be in `{}`", name.name, possible.join("` or `")),
            )),
        }
    }

    pub fn missing_class(&self, qualified: &str, span: Span) -> Diagnostic {
        let mut prefixes = qualified.match_indices('.').map(|(dot, _)| &qualified[..dot]);
        if unsupported::lacks_class(qualified)
            || prefixes.any(|prefix| unsupported::lacks_package(prefix) || unsupported::lacks_class(prefix))
        {
            return not_supported(span, &format!("`{qualified}`"));
        }
        Diagnostic::error(span, format!("cannot find the class `{qualified}`"))
            .suggest(qualified, runtime::class_names())
    }
}
