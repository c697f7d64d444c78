//! Where a program starts.

use mjc_syntax::Dialect;
use mjc_syntax::ast::Modifier;
use ssm_source::{Diagnostic, Span};

use crate::names::Names;
use crate::symbols::{ClassId, MethodId, Type};

/// The one `main`, or that of the class named `main_class`.
pub fn entry_point(names: &mut Names, main_class: Option<&str>) -> Result<MethodId, Box<Diagnostic>> {
    let mut classes = names.user_classes().to_vec();
    let mut next = 0;
    while let Some(&class) = classes.get(next) {
        classes.extend(names.symbols.member_classes(class));
        next += 1;
    }
    let start = classes.first().map_or_else(Span::default, |&class| names.symbols[class].declaration.name.span);
    if let Some(wanted) = main_class {
        let known: Vec<&str> = classes.iter().map(|&class| names.symbols[class].name.as_str()).collect();
        classes.retain(|&class| answers_to(names, class, wanted));
        if classes.is_empty() {
            let error = Diagnostic::error(start, format!("`--main` names `{wanted}`, but there is no such class"));
            return Err(Box::new(error.suggest(wanted, known)));
        }
        classes = names.ancestors(classes[0]).to_vec();
    }
    let named_main: Vec<MethodId> =
        classes.iter().flat_map(|&class| names.methods_named(class, "main").to_vec()).collect();
    let entries: Vec<MethodId> = named_main.iter().copied().filter(|&method| is_entry(names, method)).collect();
    let error = match *entries.as_slice() {
        [only] => return Ok(only),
        [nearest, ..] if main_class.is_some() => return Ok(nearest),
        [first, second, ..] => Diagnostic::error(names.symbols[second].span, "this program has more than one `main`")
            .related(names.symbols[first].span, "another is here")
            .help(format!("choose one, as in `--main {}`", names.symbols.show_class(names.symbols[first].class))),
        [] => match named_main.first() {
            Some(&method) => Diagnostic::error(names.symbols[method].span, "a program cannot start at this `main`"),
            None => Diagnostic::error(start, "there is no `main` method to start at"),
        }
        .help("declare it as `public static void main(String[] args)`"),
    };
    Err(Box::new(error))
}

fn answers_to(names: &Names, class: ClassId, wanted: &str) -> bool {
    let class = &names.symbols[class];
    class.name == wanted || class.binary_name == wanted || class.binary_name.replace('$', ".") == wanted
}

fn is_entry(names: &Names, method: MethodId) -> bool {
    let method = &names.symbols[method];
    let takes_arguments = match &*method.parameters {
        [] => return names.scopes.dialect() == Dialect::Lab && !method.is_abstract(),
        [only] => only.element().is_some_and(|element| names.symbols.is_class_named(element, "java.lang.String")),
        _ => false,
    };
    takes_arguments && method.is_static() && method.modifiers.has(Modifier::Public) && method.result == Type::Void
}
