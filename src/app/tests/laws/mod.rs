//! The laws of the page's state, as docs/architecture.md gives them, on seeded random sequences of actions.

mod exercises;
mod hiding;
mod keeping;
mod link;
mod one_subject;
mod pointing;
mod reload;
mod rights;
mod undo;

use super::actions::{User, one_of, use_at_random};
use super::browser::{Tab, at};
use crate::app::document::{lab as setup, matrix, rees};
use crate::app::scene::Place;
use crate::app::{
    Action, context, exporting, fields, lab, library, opening, pointer, results, screen, slides, study,
    submissions, typing, workspace,
};
use crate::editor;
use crate::graph::Random;
use std::collections::{BTreeMap, BTreeSet};
use strum::EnumCount;

/// Each law has sequences of its own.
const SEQUENCES: u64 = 400;
const STEPS: usize = 24;
const STARTS: [&str; 5] =
    ["", "#g=K5", "#g=1-2-3-4-1,4-5-6-1,2-7", "#g=1->2->3->4->1,2->5->1,3->1", "#g=3x3 grid"];
const MODES: [&str; 5] = ["free", "lab", "lesson", "slide", "exercise"];

fn mode_of(tab: &Tab) -> &'static str {
    match tab.app.context().place() {
        Place::Own if tab.app.study().is_in_lab() => "lab",
        Place::Own => "free",
        Place::Lesson(_) => "lesson",
        Place::Slide(_) => "slide",
        Place::Exercise(_) => "exercise",
    }
}

/// Does what the user chooses, and returns whether the page has come to rest after it.
fn act(tab: &mut Tab, random: &mut Random, choose: fn(&mut User) -> Action) -> bool {
    let action = choose(&mut User { tab, random });
    tab.send(action);
    tab.comes_to_rest()
}

/// One action, or now and then Back, a reload or a pause.
fn take_step(tab: &mut Tab, random: &mut Random) {
    match random.below(30) {
        0 => tab.go_back(),
        1 => tab.reload(),
        2..5 => tab.wait(500.0),
        _ => use_at_random(tab, random),
    }
}

/// Names the sequence on which a law has failed.
struct Trial(u64, usize);

impl Drop for Trial {
    fn drop(&mut self) {
        if std::thread::panicking() {
            eprintln!("The law failed with seed {}, after step {}.", self.0, self.1);
        }
    }
}

/// `law` asserts, and returns whether it had anything to check. It must have had, often, in each of `modes`.
fn holds_in(modes: &[&str], number: u64, law: impl Fn(&mut Tab, &mut Random) -> bool) {
    let mut checks = BTreeMap::<&str, usize>::new();
    for seed in number * SEQUENCES..(number + 1) * SEQUENCES {
        let mut random = Random::seeded(seed);
        let mut tab = at(one_of(&mut random, &STARTS));
        for step in 0..STEPS {
            let _trial = Trial(seed, step);
            take_step(&mut tab, &mut random);
            let is_at_rest = tab.comes_to_rest();
            if is_at_rest && random.below(4) == 0 {
                let mode = mode_of(&tab);
                *checks.entry(mode).or_default() += usize::from(law(&mut tab, &mut random));
            }
        }
    }
    assert!(modes.iter().all(|mode| checks[mode] >= 20), "too few checks: {checks:?}");
}

#[test]
fn the_sequences_have_every_action_of_the_page() {
    let mut sent = BTreeSet::new();
    for seed in 0..SEQUENCES {
        let mut random = Random::seeded(seed);
        let mut tab = at(one_of(&mut random, &STARTS));
        for _ in 0..STEPS {
            tab.kinds_sent = Some(sent);
            take_step(&mut tab, &mut random);
            tab.comes_to_rest();
            sent = tab.kinds_sent.take().unwrap();
        }
    }
    // A notice's other actions come only as effects, and `Changed` only from a second tab, as in `keeping.rs`.
    for (feature, count) in [
        ("", Action::COUNT),
        ("Context(", context::Action::COUNT),
        ("Export(", exporting::Action::COUNT),
        ("Field(", fields::Action::COUNT),
        ("Lab(", lab::Action::COUNT),
        ("Library(", library::Action::COUNT - 1),
        ("Open(", opening::Action::COUNT),
        ("Pointer(", pointer::Action::COUNT),
        ("Results(", results::Action::COUNT),
        ("Screen(", screen::Action::COUNT),
        ("Slides(", slides::Action::COUNT),
        ("Study(", study::Action::COUNT),
        ("Study(Edit(", editor::Action::COUNT),
        ("Study(Lab(", setup::Action::COUNT),
        ("Study(Matrix(", matrix::Action::COUNT),
        ("Study(Rees(", rees::Action::COUNT),
        ("Submissions(", submissions::Action::COUNT),
        ("Type(", typing::Action::COUNT),
        ("Workspace(", workspace::Action::COUNT),
    ] {
        let kinds: BTreeSet<&str> =
            sent.iter().filter_map(|kind| kind.strip_prefix(feature)?.split('(').next()).collect();
        assert_eq!(kinds.len(), count, "{feature}: {kinds:?}");
    }
}
