//! The traces made so far, and which exit leads to which.
//!
//! Several traces may start at one address, each inheriting different deferred writes: that is how a loop runs without
//! ever making the writes that its next round overwrites. Their number is limited. An exit that matches none of them
//! first makes the writes that stand in the way.

use rustc_hash::FxHashMap;
use ssm_assembly::instruction::{Register, Word};

use super::decode::{self, Bounds, Deferred, Exit, Observed, PAGE_WORDS, Place, Point};
use super::execute::{Code, StepIndex};
use crate::Observer;

/// How many traces with any deferred writes may start at one point, and how many more that know only where MP points.
const MOST_VERSIONS: usize = 4;
const MOST_MARK_VERSIONS: usize = 2;
const MOST_INHERITED_WRITES: usize = 12;
/// With more steps than this, the cache starts afresh.
const MOST_STEPS: usize = 1 << 19;

#[derive(Default)]
pub(super) struct Cache {
    pub code: Code,
    pub exits: Vec<CachedExit>,
    pub writes: WriteLog,
    /// How often it has started afresh.
    pub generation: u64,
    versions: FxHashMap<(Word, u8), Vec<Version>>,
}

pub(super) struct CachedExit {
    pub exit: Exit,
    /// How often it has been taken while it led nowhere.
    pub heat: u32,
    pub is_linked: bool,
    trace: StepIndex,
    step: StepIndex,
}

struct Version {
    trace: StepIndex,
    deferred: Deferred,
    words_overwritten: Word,
}

/// Notices the stepper writing a word that a trace was made from, and for a debugger which pages are written.
#[derive(Default)]
pub(super) struct WriteLog {
    /// For each word of code, whether a trace or a region was made from it.
    pub translated: Vec<bool>,
    /// Those of them that were then written, and a debugger's breakpoints. They are left to the stepper.
    pub volatile: Vec<bool>,
    /// Whether a translated word has been written, so that all traces must go.
    pub is_stale: bool,
    /// For each page, whether it may have been written. Empty if nobody wants to know.
    pub pages: Vec<bool>,
}

impl Observer for WriteLog {
    #[inline(always)]
    fn write(&mut self, address: Word, _: Word, _: Word) {
        if self.translated.get(address as usize) == Some(&true) {
            self.volatile[address as usize] = true;
            self.is_stale = true;
        }
        if let Some(page) = self.pages.get_mut(address as usize / PAGE_WORDS) {
            *page = true;
        }
    }
}

impl Cache {
    /// The arguments are as in [`WriteLog`].
    pub fn new(volatile: Vec<bool>, pages: Vec<bool>) -> Cache {
        let code_words = volatile.len();
        let writes = WriteLog { translated: vec![false; code_words], volatile, is_stale: false, pages };
        Cache { code: Code::new(code_words), exits: Vec::new(), writes, generation: 0, versions: FxHashMap::default() }
    }

    /// Forgets every trace if one is out of date, or if there are too many.
    #[inline]
    pub fn refresh(&mut self) {
        if self.writes.is_stale || self.code.step_count() > MOST_STEPS {
            let fresh = Cache::new(std::mem::take(&mut self.writes.volatile), std::mem::take(&mut self.writes.pages));
            *self = Cache { generation: self.generation + 1, ..fresh };
        }
    }

    /// Translates `path` into a trace that starts at `entry`. Says whether that could be done.
    pub fn add(&mut self, entry: &Point, path: &[Observed], bounds: Bounds) -> bool {
        let Some(mut trace) = decode::translate(entry, path, bounds) else { return false };
        if !self.writes.pages.is_empty() {
            decode::add_page_marks(&mut trace);
        }
        let (start, exit_steps) = self.code.add(&trace, self.exits.len());
        let cached = |(exit, step)| CachedExit { exit, heat: 0, is_linked: false, trace: start, step };
        self.exits.extend(trace.exits.into_iter().zip(exit_steps).map(cached));

        let mut deferred = entry.deferred.clone();
        deferred.retain(|place, _| !is_overwritten(place, trace.words_overwritten));
        if entry.misses == 0 && deferred.writes().is_empty() {
            self.code.set_entry(entry.address, start);
        }
        let version = Version { trace: start, deferred, words_overwritten: trace.words_overwritten };
        self.versions.entry((entry.address, entry.misses)).or_default().push(version);
        true
    }

    fn versions(&self, point: &Point) -> &[Version] {
        self.versions.get(&(point.address, point.misses)).map_or(&[], Vec::as_slice)
    }

    /// The start of the trace that an exit should get, or `None` if one that exists will do. The more versions there
    /// are, the less a new one inherits: all deferred writes, then only that of MP, then none.
    pub fn wanted_for(&self, exit: usize) -> Option<Point> {
        let point = &self.exits[exit].exit.point;
        let versions = self.versions(point);
        let exists = |deferred: &Deferred| versions.iter().any(|version| version.accepts(deferred));
        let mut only_mark = point.deferred.clone();
        only_mark.retain(|place, value| place == Place::Register(Register::MP) && value.addressed_slot().is_some());
        let is_small = point.deferred.writes().len() <= MOST_INHERITED_WRITES;
        let deferred = if (is_small && versions.len() < MOST_VERSIONS) || exists(&point.deferred) {
            point.deferred.clone()
        } else if versions.len() < MOST_VERSIONS + MOST_MARK_VERSIONS || exists(&only_mark) {
            only_mark
        } else {
            Deferred::default()
        };
        (!exists(&deferred)).then_some(Point { deferred, address: point.address, misses: point.misses })
    }

    /// Links an exit to the trace that it can reach with the fewest writes.
    pub fn link(&mut self, exit: usize, bounds: Bounds) {
        let cached = &self.exits[exit];
        let route = |version: &Version| {
            let (operations, rest) = decode::settle(&cached.exit, bounds, |place, value| {
                version.deferred.get(place) != Some(value) && !is_overwritten(place, version.words_overwritten)
            });
            version.accepts(&rest).then_some((operations, rest, version.trace))
        };
        let routes = self.versions(&cached.exit.point).iter().filter_map(route);
        if let Some((operations, rest, target)) = routes.min_by_key(|route| route.0.len()) {
            self.code.link(cached.trace, cached.step, &operations, target);
            self.exits[exit].is_linked = true;
            self.exits[exit].exit.point.deferred = rest;
        }
    }
}

impl Version {
    fn accepts(&self, deferred: &Deferred) -> bool {
        let inherited = deferred.writes().iter().filter(|write| !is_overwritten(write.0, self.words_overwritten));
        inherited.eq(self.deferred.writes())
    }
}

fn is_overwritten(place: Place, words_overwritten: Word) -> bool {
    place.slot().is_some_and(|slot| (1..=words_overwritten).contains(&slot))
}
