//! A folder as a program. It starts at the file with the `main`, and the other files are its source path. They are
//! found by what they declare, so neither their names nor their places matter.

use std::rc::Rc;

use mjc_check::{SourceFile, SourcePath, qualify};
use mjc_syntax::ast::{CompilationUnit, Modifier, TypeKind};
use ssm_source::{Diagnostic, FileId, Sources, Span};

use crate::settings::{Compilation, FindSourcePath, Settings, Stage};

/// The files to compile whole, and where the others are found.
pub fn choose_files(
    files: Vec<SourceFile>,
    settings: &Settings,
) -> Result<(Sources, Option<FindSourcePath>), Compilation> {
    let (mut all, mut unreadable) = (Sources::new(), Vec::new());
    for SourceFile { name, text } in &files {
        let file = all.add(name, text.clone().unwrap_or_default());
        unreadable.extend(text.as_ref().err().map(|why| Diagnostic::error(Span::new(file, 0..0), why)));
    }
    let needs_main = !matches!(settings.last_stage, Stage::Tokens | Stage::Ast | Stage::Check);
    let units: Vec<_> = all.files().filter(|_| needs_main).map(|file| mjc_syntax::parse(&all, file).0).collect();
    let main = match &mains(&units, settings.main_class.as_deref())[..] {
        [(_, main)] => main.file,
        // The checker will say why there is none.
        [] if unreadable.is_empty() => return Ok((all, None)),
        [] => return Err(Compilation::new(None, unreadable, all)),
        several => return Err(Compilation::new(None, vec![mjc_check::several_mains(several)], all)),
    };
    let mut sources = Sources::new();
    sources.add(all.name(main), all.text(main).to_owned());
    let folder = Rc::new(Folder::new(files, &units, main));
    Ok((sources, Some(Rc::new(move |_| folder.clone()))))
}

/// The classes that a program could start at, each with the place of its `main`. One whose `main` is not static counts
/// only if there is no other, since a helper may well have a method of that name.
fn mains(units: &[CompilationUnit], wanted: Option<&str>) -> Vec<(String, Span)> {
    let mut found = Vec::new();
    for unit in units {
        for (class, main) in unit.methods_named("main") {
            let name = qualify(&unit.package_name(), &class.name.name);
            let is_wanted = wanted.is_none_or(|wanted| class.name.name == wanted || name == wanted);
            let takes_arguments = matches!(&main.parameters[..], [only] if matches!(only.ty.kind, TypeKind::Array(_)));
            if is_wanted
                && matches!(main.result.kind, TypeKind::Void)
                && (takes_arguments || main.parameters.is_empty())
            {
                found.push((!class.is_implicit && !main.modifiers.has(Modifier::Static), name, main.name.span));
            }
        }
    }
    let needs_object = found.iter().all(|(needs_object, ..)| *needs_object);
    found.retain(|main| main.0 == needs_object);
    found.dedup_by(|later, earlier| later.1 == earlier.1 && later.2.file == earlier.2.file);
    found.into_iter().map(|(_, name, span)| (name, span)).collect()
}

struct Folder {
    files: Vec<Member>,
}

struct Member {
    file: SourceFile,
    package: String,
    classes: Vec<String>,
    /// The steps up and then down from the folder of the `main`. Of several classes of one name, as in a folder of
    /// exercises, the nearest is meant.
    distance: (usize, usize),
}

impl Folder {
    fn new(files: Vec<SourceFile>, units: &[CompilationUnit], main: FileId) -> Folder {
        let home = files[main.0 as usize].name.clone();
        let files = files
            .into_iter()
            .zip(units)
            .map(|(file, unit)| {
                let package = unit.package_name();
                let classes = unit.classes.iter().map(|class| qualify(&package, &class.name.name)).collect();
                let shared = parts(&file.name).zip(parts(&home)).take_while(|(one, other)| one == other).count();
                let distance = (parts(&home).count() - shared, parts(&file.name).count() - shared);
                Member { file, package, classes, distance }
            })
            .collect();
        Folder { files }
    }
}

fn parts(path: &str) -> impl DoubleEndedIterator<Item = &str> {
    path.split(['/', '\\'])
}

impl SourcePath for Folder {
    /// A file that is too broken to tell what it declares is found by its name.
    fn find_class(&self, qualified_name: &str) -> Option<SourceFile> {
        let simple_name = qualified_name.rsplit('.').next();
        let is_named = |member: &Member| {
            parts(&member.file.name).next_back().and_then(|name| name.split('.').next()) == simple_name
        };
        let declaring = self.files.iter().filter(|member| member.classes.iter().any(|class| class == qualified_name));
        let found = (declaring.min_by_key(|member| (member.distance, !is_named(member))))
            .or_else(|| self.files.iter().find(|member| member.classes.is_empty() && is_named(member)));
        found.map(|member| member.file.clone())
    }

    fn has_package(&self, package: &str) -> bool {
        self.files.iter().any(|member| member.package == package)
    }
}
