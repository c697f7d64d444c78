//! Where a program starts (JLS 12.1.4).

use mjc_syntax::ast::Modifier;
use mjc_syntax::{Dialect, Release};
use ssm_source::{Diagnostic, Span};

use crate::names::Names;
use crate::symbols::{ClassId, Method, MethodId, Type};

#[derive(Clone, Copy)]
pub struct EntryPoint {
    /// The class that declares or inherits `main`.
    pub class: ClassId,
    pub main: MethodId,
    /// What makes the object to call `main` on, unless it is static.
    pub constructor: Option<MethodId>,
}

/// The one `main` of the files that were named, or that of the class named `main_class`.
pub fn entry_point(names: &mut Names, main_class: Option<&str>) -> Result<EntryPoint, Box<Diagnostic>> {
    let mut classes = names.user_classes().to_vec();
    classes.retain(|&class| main_class.is_some() || !names.symbols[class].unit.is_found);
    let mut next = 0;
    while let Some(&class) = classes.get(next) {
        classes.extend(names.symbols.member_classes(class));
        next += 1;
    }
    let start = classes.first().map_or_else(Span::default, |&class| names.symbols[class].declaration.name.span);
    if let Some(wanted) = main_class {
        let Some(&class) = classes.iter().find(|&&class| answers_to(names, class, wanted)) else {
            let error = Diagnostic::error(start, format!("`--main` names `{wanted}`, but there is no such class"));
            return Err(Box::new(error.suggest(wanted, classes.iter().map(|&class| &names.symbols[class].name))));
        };
        classes = vec![class];
    }
    let mut mains: Vec<(ClassId, MethodId)> =
        classes.iter().filter_map(|&class| Some((class, main_of(names, class)?))).collect();
    let best = mains.iter().map(|&(class, main)| rank(names, class, main)).min();
    mains.retain(|&(class, main)| Some(rank(names, class, main)) == best);
    match mains[..] {
        [(class, main)] => with_constructor(names, class, main),
        [] => Err(Box::new(no_main(names, &classes, start))),
        _ => {
            let shown =
                |&(class, main): &(ClassId, MethodId)| (names.symbols[class].dotted_name(), names.symbols[main].span);
            Err(Box::new(several_mains(&mains.iter().map(shown).collect::<Vec<_>>())))
        }
    }
}

/// The error for two or more classes, each given by its name and the place of its `main`.
pub fn several_mains(mains: &[(String, Span)]) -> Diagnostic {
    let error =
        Diagnostic::error(mains[1].1, "this program has more than one `main`").related(mains[0].1, "another is here");
    let classes: Vec<String> = mains.iter().map(|(class, _)| format!("`{class}`")).collect();
    error.help(format!("choose one of {}, as in `--main {}`", classes.join(", "), mains[0].0))
}

/// A compact source file exists only to be run.
pub fn check_compact_file(names: &mut Names, class: ClassId) {
    let declaration = &names.symbols[class].declaration;
    let (is_implicit, start) = (declaration.is_implicit, declaration.name.span);
    if is_implicit && main_of(names, class).is_none() {
        let error = no_main(names, &[class], start);
        names.diagnostics.report(error);
    }
}

fn answers_to(names: &Names, class: ClassId, wanted: &str) -> bool {
    let class = &names.symbols[class];
    class.name == wanted || class.binary_name == wanted || class.dotted_name() == wanted
}

/// The `main` that `class` declares or inherits. One that takes the arguments comes before one that does not.
fn main_of(names: &mut Names, class: ClassId) -> Option<MethodId> {
    let mut mains: Vec<MethodId> = Vec::new();
    for &ancestor in names.ancestors(class).iter() {
        let keeps_statics = ancestor != class && names.symbols[ancestor].is_interface();
        let declared = names.methods_named(ancestor, "main");
        mains.extend(
            declared
                .iter()
                .filter(|&&main| is_entry(names, main) && !(keeps_statics && names.symbols[main].is_static())),
        );
    }
    mains.into_iter().min_by_key(|&main| names.symbols[main].parameters.is_empty())
}

fn is_entry(names: &Names, main: MethodId) -> bool {
    let (method, language) = (&names.symbols[main], names.scopes.language());
    match &*method.parameters {
        _ if method.is_abstract() => false,
        [] if language.dialect == Dialect::Lab => true,
        _ if language.release == Release::Java17 => is_classic(names, main),
        parameters => {
            (parameters.is_empty() || takes_arguments(names, main))
                && !method.is_private()
                && method.result == Type::Void
        }
    }
}

fn takes_arguments(names: &Names, main: MethodId) -> bool {
    matches!(&*names.symbols[main].parameters, [only] if only.element().is_some_and(|element| names.symbols.is_class_named(element, "java.lang.String")))
}

/// `public static void main(String[] args)`.
fn is_classic(names: &Names, main: MethodId) -> bool {
    let method = &names.symbols[main];
    takes_arguments(names, main)
        && method.is_static()
        && method.modifiers.has(Modifier::Public)
        && method.result == Type::Void
}

/// Of several classes with a `main`, only those of the lowest rank count. So a helper's `void main()` is no rival of a
/// classic `main`, nor is a subclass that inherits one, unless it inherits it from a class that cannot be started.
fn rank(names: &Names, class: ClassId, main: MethodId) -> [bool; 4] {
    let (declared, method) = (&names.symbols[class], &names.symbols[main]);
    let cannot_start = !method.is_static() && declared.modifiers.has(Modifier::Abstract);
    [cannot_start, !declared.declaration.is_implicit, method.class != class, !is_classic(names, main)]
}

fn with_constructor(names: &mut Names, class: ClassId, main: MethodId) -> Result<EntryPoint, Box<Diagnostic>> {
    if names.symbols[main].is_static() {
        return Ok(EntryPoint { class, main, constructor: None });
    }
    let is_lab = names.scopes.language().dialect == Dialect::Lab;
    let constructors = names.constructors(class);
    let is_usable = |constructor: &Method| constructor.parameters.is_empty() && (is_lab || !constructor.is_private());
    let constructor = constructors.iter().copied().find(|&constructor| is_usable(&names.symbols[constructor]));
    let declared = &names.symbols[class];
    let problem = match constructor {
        _ if !is_lab && declared.modifiers.has(Modifier::Abstract) => "is abstract",
        _ if !is_lab && declared.is_inner_member() => "is an inner class",
        None => "has no constructor without parameters that can be called",
        Some(_) => return Ok(EntryPoint { class, main, constructor }),
    };
    let error = Diagnostic::error(
        names.symbols[main].span,
        format!("this `main` needs an object, but `{}` {problem}", declared.name),
    );
    Err(Box::new(error.help("make it `static`")))
}

fn no_main(names: &mut Names, classes: &[ClassId], start: Span) -> Diagnostic {
    match classes.iter().find_map(|&class| names.methods_named(class, "main").first().copied()) {
        Some(method) => Diagnostic::error(names.symbols[method].span, "a program cannot start at this `main`"),
        None => Diagnostic::error(start, "there is no `main` method to start at"),
    }
    .help("declare it as `public static void main(String[] args)`")
}
