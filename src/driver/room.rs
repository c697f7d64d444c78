//! Gives a compilation a stack in proportion to its sources, so that a small program needs little memory.
//!
//! A file from the source path turns up half way. If it is too large for the stack, the compilation starts again.

use std::cell::Cell;
use std::rc::Rc;

use mjc_base::stack::with_stack_for;
use mjc_check::{SourceFile, SourcePath};
use ssm_source::{MAX_SOURCE_BYTES, Sources};

use crate::settings::{Compilation, FindSourcePath};

/// There is always room for a file of this many bytes, so that starting again is rare.
const SMALL_FILE: usize = 32 << 10;

/// Runs `work` with room for the trees of `bytes` of source. The deepest is that of `+1+1+1`.
pub fn for_source<T>(bytes: usize, work: impl FnOnce() -> T) -> T {
    with_stack_for(bytes / 2, work)
}

pub fn for_files(
    sources: Sources,
    source_path: Option<FindSourcePath>,
    compile: impl Fn(Sources, Option<FindSourcePath>) -> Compilation,
) -> Compilation {
    let bytes = sources.files().map(|file| sources.text(file).len()).sum::<usize>();
    let Some(find) = source_path else { return for_source(bytes, || compile(sources, None)) };
    let (most_bytes, has_withheld) = (bytes.max(SMALL_FILE), Rc::new(Cell::new(false)));
    let (inner, flag) = (find.clone(), has_withheld.clone());
    let bounded: FindSourcePath = Rc::new(move |packages| {
        Rc::new(BoundedPath { inner: inner(packages), most_bytes, has_withheld: flag.clone() })
    });
    let named = sources.files().count();
    let compilation = for_source(most_bytes, || compile(sources, Some(bounded)));
    if !has_withheld.get() {
        return compilation;
    }
    let mut sources = Sources::new();
    for file in compilation.sources.files().take(named) {
        sources.add(compilation.sources.name(file), compilation.sources.text(file).to_owned());
    }
    for_source(MAX_SOURCE_BYTES, || compile(sources, Some(find)))
}

/// Withholds each file of more than `most_bytes`.
struct BoundedPath {
    inner: Rc<dyn SourcePath>,
    most_bytes: usize,
    has_withheld: Rc<Cell<bool>>,
}

impl SourcePath for BoundedPath {
    fn find_class(&self, qualified_name: &str) -> Option<SourceFile> {
        let file = self.inner.find_class(qualified_name)?;
        let is_too_large = file.text.as_ref().is_ok_and(|text| text.len() > self.most_bytes);
        self.has_withheld.set(self.has_withheld.get() || is_too_large);
        (!is_too_large).then_some(file)
    }

    fn has_package(&self, package: &str) -> bool {
        self.inner.has_package(package)
    }
}
