//! Where a program starts.

use mjc_base::name::Name;
use mjc_syntax::ast::{ClassKind, Member, MethodKind, Modifier};
use mjc_syntax::{self as syntax, Dialect};
use ssm_source::{Diagnostic, Span};

use crate::Checker;
use crate::symbols::{ClassId, MethodId};

impl Checker {
    /// The one `main`, or that of the class named `main_class`.
    pub fn entry_point(&mut self, main_class: Option<&str>) -> Result<MethodId, Box<Diagnostic>> {
        let mut classes = self.user_classes().to_vec();
        let mut next = 0;
        while let Some(&class) = classes.get(next) {
            classes.extend(self.member_classes(class));
            next += 1;
        }
        let start = classes.first().map_or_else(Span::default, |&class| self.symbols[class].declaration.name.span);
        if let Some(wanted) = main_class {
            let names: Vec<&str> = classes.iter().map(|&class| self.symbols[class].name.as_str()).collect();
            classes.retain(|&class| self.answers_to(class, wanted));
            if classes.is_empty() {
                let error = Diagnostic::error(start, format!("`--main` names `{wanted}`, but there is no such class"));
                return Err(Box::new(error.suggest(wanted, names)));
            }
            classes = self.ancestors(classes[0]).to_vec();
        }
        let named_main: Vec<MethodId> =
            classes.iter().flat_map(|&class| self.methods_named(class, Name::new("main")).to_vec()).collect();
        let entries: Vec<MethodId> = named_main.iter().copied().filter(|&method| self.is_entry(method)).collect();
        let error = match *entries.as_slice() {
            [only] => return Ok(only),
            [nearest, ..] if main_class.is_some() => return Ok(nearest),
            [first, second, ..] => {
                Diagnostic::error(self.symbols[second].span, "this program has more than one `main`")
                    .related(self.symbols[first].span, "another is here")
                    .help(format!("choose one, as in `--main {}`", self.show_class(self.symbols[first].class)))
            }
            [] => match named_main.first() {
                Some(&method) => Diagnostic::error(self.symbols[method].span, "a program cannot start at this `main`"),
                None => Diagnostic::error(start, "there is no `main` method to start at"),
            }
            .help("declare it as `public static void main(String[] args)`"),
        };
        Err(Box::new(error))
    }

    fn answers_to(&self, class: ClassId, wanted: &str) -> bool {
        let class = &self.symbols[class];
        class.name == wanted || class.binary_name == wanted || class.binary_name.replace('$', ".") == wanted
    }

    fn is_entry(&self, method: MethodId) -> bool {
        let method = &self.symbols[method];
        let takes_arguments = match &*method.parameters {
            [] => return self.dialect == Dialect::Lab && !method.is_abstract(),
            [only] => only.element().is_some_and(|element| self.is_class_named(element, "java.lang.String")),
            _ => false,
        };
        takes_arguments
            && method.is_static()
            && method.modifiers.has(Modifier::Public)
            && method.result == crate::types::Type::Void
    }

    /// A lab program's class is only a frame around functions and globals, unless the program treats it as a
    /// class. Then its members can all be static, which gives the listing that the course expects.
    pub(super) fn find_static_entry_class(&self) -> Option<ClassId> {
        if self.dialect != Dialect::Lab {
            return None;
        }
        let main = Name::new("main");
        let class = self
            .user_classes()
            .iter()
            .copied()
            .find(|&class| self.symbols[class].written_methods.contains_key(&main))?;
        let declaration = &self.symbols[class].declaration;
        let is_plain = |member: &Member| match member {
            Member::Field(_) => true,
            Member::Method(method) => {
                method.kind == MethodKind::Method
                    && !["toString", "equals", "hashCode", "clone"].contains(&method.name.name.as_str())
            }
            Member::Initializer(_) | Member::Class(_) => false,
        };
        let has_plain_shape = declaration.kind == ClassKind::Class
            && declaration.superclass.is_none()
            && declaration.interfaces.is_empty()
            && declaration.type_parameters.is_empty()
            && declaration.members.iter().all(is_plain);
        let mut files: Vec<_> = self.user_classes().iter().map(|&class| self.symbols[class].unit.file).collect();
        files.dedup();
        let mut words = files.into_iter().flat_map(|file| syntax::words(file, self.sources.text(file)));
        let is_used_as_class = words.any(|(word, span)| {
            let is_inside =
                span.file == declaration.span.file && declaration.span.range().contains(&(span.start as usize));
            declaration.name.name == word && span != declaration.name.span
                || is_inside && (word == "this" || word == "super")
        });
        (has_plain_shape && !is_used_as_class).then_some(class)
    }
}
