//! No stored version goes unless the user saved over that very version, or deleted it.
//!
//! The test keeps its own record of which drawing was made from which, and compares the storage with that.

use super::{SEQUENCES, Trial};
use crate::app::Action;
use crate::app::browser::storage::{DELETED, DRAWING};
use crate::app::library::Action::*;
use crate::app::tests::actions::one_of;
use crate::app::tests::browser::Tab;
use crate::formats::backup;
use crate::formats::saved::Saved;
use crate::graph::{Drawing, Point, Random};
use std::collections::BTreeSet;
use std::rc::Rc;

const STEPS: usize = 60;

/// The place of a drawing in the `Lineage`.
type Version = usize;

/// Each drawing that has been seen, with itself and all that it was made from.
#[derive(Default)]
struct Lineage(Vec<(Drawing, BTreeSet<Version>)>);

impl Lineage {
    fn version(&mut self, drawing: &Drawing) -> Version {
        self.0.iter().position(|(other, _)| other == drawing).unwrap_or_else(|| {
            self.0.push((drawing.clone(), [self.0.len()].into()));
            self.0.len() - 1
        })
    }

    /// The versions that these drawings are, or were made from.
    fn behind<'a>(&mut self, drawings: impl IntoIterator<Item = &'a Drawing>) -> BTreeSet<Version> {
        let versions: Vec<Version> = drawings.into_iter().map(|drawing| self.version(drawing)).collect();
        versions.into_iter().flat_map(|version| self.0[version].1.clone()).collect()
    }

    fn note_edit(&mut self, before: &Drawing, after: &Drawing) -> Version {
        let (earlier, version) = (self.behind([before]), self.version(after));
        self.0[version].1.extend(earlier);
        version
    }
}

fn drawings_among<'a>(entries: impl IntoIterator<Item = (&'a String, &'a str)>) -> Vec<Saved> {
    let drawings = entries.into_iter().filter(|(key, _)| key.starts_with(DRAWING));
    drawings.map(|(_, text)| Saved::read(text).unwrap()).collect()
}

fn shown(tab: &Tab) -> Drawing {
    (**tab.app.study().drawing()).clone()
}

/// Three tabs of one browser, and what their user may count on.
struct Desk {
    tabs: [Tab; 3],
    random: Random,
    lineage: Lineage,
    /// What has been in the storage and was not deleted, and the same for named drawings alone.
    stored: BTreeSet<Version>,
    named: BTreeSet<Version>,
    /// What each tab has drawn since it was loaded.
    drawn: [BTreeSet<Version>; 3],
    backups: Vec<String>,
}

impl Desk {
    fn new(seed: u64) -> Self {
        let profile = Rc::default();
        Self {
            tabs: [(); 3].map(|()| Tab::open(&profile, "#g=1-2-3")),
            random: Random::seeded(seed),
            lineage: Lineage::default(),
            stored: BTreeSet::new(),
            named: BTreeSet::new(),
            drawn: Default::default(),
            backups: Vec::new(),
        }
    }

    fn give_up(&mut self, drawing: &Drawing, is_named: bool) {
        let gone = self.lineage.behind([drawing]);
        for owed in self.drawn.iter_mut().chain([&mut self.stored]).chain(is_named.then_some(&mut self.named))
        {
            owed.retain(|version| !gone.contains(version));
        }
    }

    fn edit(&mut self, at: usize) {
        let before = shown(&self.tabs[at]);
        let place = Point::new(self.random.below(500) as f64, self.random.below(300) as f64);
        self.tabs[at].stroke(place, place);
        let after = shown(&self.tabs[at]);
        if after != before {
            self.drawn[at].insert(self.lineage.note_edit(&before, &after));
        }
    }

    fn take_step(&mut self, at: usize, may_fill: bool) {
        let tab = &mut self.tabs[at];
        tab.finish();
        let (entries, deleted) = (tab.app.library().entries(), tab.app.library().deleted());
        let standing = tab.app.library().standing();
        let name = one_of(&mut self.random, &["X", "Y"]).to_owned();
        match self.random.below(24) {
            0..3 if !standing.name.is_empty() => tab.send(Action::Library(Save(standing.name))),
            0..4 => tab.send(Action::Library(Save(name))),
            4 => tab.send(Action::Library(SaveCopy(name))),
            5..8 if !entries.is_empty() => {
                tab.send(Action::Library(Open(one_of(&mut self.random, &entries).key.clone())));
            }
            8 | 9 => {
                let before = shown(tab);
                tab.reload();
                assert_eq!(shown(tab), before);
                self.drawn[at].clear();
            }
            10 => {
                *tab = Tab::open(&tab.profile, "");
                self.drawn[at].clear();
            }
            11 => {
                tab.send(Action::Library(BackUp));
                self.backups.push(tab.downloaded.clone());
            }
            12 if !self.backups.is_empty() => tab.paste(&one_of(&mut self.random, &self.backups)),
            13 if !entries.is_empty() => {
                let entry = one_of(&mut self.random, &entries);
                tab.act(Action::Library(Delete(entry.key.clone())));
                let is_kept =
                    |(key, text): (&String, &Rc<str>)| key.starts_with(DELETED) && *text == entry.text;
                assert!(may_fill || tab.profile.store.borrow().iter().any(is_kept));
                let saved = entry.saved().as_ref().unwrap();
                self.give_up(&saved.drawing, saved.is_named());
            }
            14 if !deleted.is_empty() => {
                let deleted = one_of(&mut self.random, &deleted);
                tab.send(Action::Library(PutBack { key: deleted.key, text: deleted.entry.text.clone() }));
            }
            15 if standing.can_revert => {
                let changes = shown(tab);
                tab.send(Action::Library(Revert));
                self.give_up(&changes, false);
            }
            16 if may_fill => tab.profile.leave_room(one_of(&mut self.random, &[0, 0, 300, 1000, 1 << 20])),
            17 | 18 => tab.hear_of_storage(),
            _ => self.edit(at),
        }
        self.tabs[at].finish();
    }

    fn check_storage(&mut self) -> Vec<Saved> {
        let all =
            drawings_among(self.tabs[0].profile.store.borrow().iter().map(|(key, text)| (key, &**text)));
        for (owed, must_be_named) in [(&mut self.stored, false), (&mut self.named, true)] {
            let drawings =
                all.iter().filter(|saved| !must_be_named || saved.is_named()).map(|saved| &saved.drawing);
            let kept = self.lineage.behind(drawings.clone());
            assert!(owed.is_subset(&kept), "a version is lost; named: {must_be_named}");
            owed.extend(drawings.map(|drawing| self.lineage.version(drawing)));
        }
        all
    }

    /// What a tab has drawn is stored, or else the tab says so and offers it. Returns whether it had to.
    fn check_warning(&mut self, at: usize, stored: &[Saved]) -> bool {
        let mut kept = self.lineage.behind(stored.iter().map(|saved| &saved.drawing));
        if self.drawn[at].is_subset(&kept) {
            return false;
        }
        let warning = self.tabs[at].app.library().warning().expect("work is unsaved, and nothing says so");
        self.tabs[at].act(Action::from(warning.offers[0].clone()));
        let file = backup::read(&self.tabs[at].downloaded).unwrap();
        let offered = drawings_among(file.iter().map(|(key, text)| (key, &**text)));
        kept.extend(self.lineage.behind(offered.iter().map(|saved| &saved.drawing)));
        assert!(self.drawn[at].is_subset(&kept), "the file leaves out unsaved work");
        true
    }
}

#[test]
fn no_stored_version_goes_unless_it_was_saved_over_or_deleted() {
    let (mut warnings, mut numbered) = (0, 0);
    for seed in 0..SEQUENCES {
        let mut desk = Desk::new(seed);
        // A tab that is frozen in the background hears late of what the others do.
        let (may_fill, hears_at_once) = (seed % 2 == 0, seed % 4 < 2);
        for step in 0..STEPS {
            let _trial = Trial(seed, step);
            let at = desk.random.below(3);
            desk.take_step(at, may_fill);
            if hears_at_once {
                [0, 1, 2, 0, 1].into_iter().for_each(|at| desk.tabs[at].hear_of_storage());
            }
            let stored = desk.check_storage();
            warnings += usize::from(desk.check_warning(at, &stored));
            let names: Vec<&str> =
                stored.iter().filter(|saved| saved.is_named()).map(|saved| &*saved.name).collect();
            if hears_at_once {
                assert_eq!(BTreeSet::from_iter(&names).len(), names.len(), "{names:?}");
            }
            numbered += usize::from(names.contains(&"X (2)"));
        }
    }
    assert!(warnings > 500 && numbered > 500, "only {warnings} warnings and {numbered} numbered names");
}
