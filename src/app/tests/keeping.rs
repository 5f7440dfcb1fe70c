//! Work is never lost.

use super::actions::{User, one_of};
use super::browser::Tab;
use crate::algebra::Column;
use crate::app::browser::storage::DRAWING;
use crate::app::examples::Example;
use crate::app::keys::Within;
use crate::app::library::Action::*;
use crate::app::library::Deleted;
use crate::app::results::ListPlace;
use crate::app::scene::Dialog;
use crate::app::{Action, context, screen, slides, study};
use crate::editor;
use crate::formats::saved::Saved;
use crate::graph::{Drawing, Edge, Random, Vertex};
use crate::search::Family;
use std::collections::BTreeMap;

fn stored(tab: &Tab) -> BTreeMap<String, Saved> {
    let store = tab.profile.store.borrow();
    store
        .iter()
        .filter(|(key, _)| key.starts_with(DRAWING))
        .map(|(key, text)| (key.clone(), Saved::read(text).unwrap()))
        .collect()
}

/// Each stored drawing as its name, a star if it is the changes to that, and its order.
fn listed(tab: &Tab) -> Vec<String> {
    let entries = Tab::open(&tab.profile, "").app.library().entries();
    let line = |saved: &Saved| {
        format!(
            "{}{} {}",
            saved.name,
            if saved.changes.is_some() { "*" } else { "" },
            saved.drawing.graph.order()
        )
    };
    entries.iter().map(|entry| line(entry.saved().as_ref().unwrap())).collect()
}

fn shown(tab: &Tab) -> Drawing {
    (**tab.app.study().editor().drawing()).clone()
}

fn accept_offer(tab: &mut Tab) {
    tab.act(Action::from(tab.app.notices().shown().last().unwrap().offers[0].clone()));
}

#[test]
fn a_named_drawing_changes_only_when_it_is_saved() {
    let mut tab = Tab::new();
    tab.act(Action::Library(Save("Slide 1".into())));
    tab.add_vertex(0);
    assert_eq!(listed(&tab), ["Slide 1 8", "Slide 1* 9"]);
    tab.reload();
    tab.act(Action::Library(Save("Slide 2".into())));
    assert_eq!(listed(&tab), ["Slide 1 8", "Slide 2 9"]);
    tab.add_vertex(5);
    tab.act(Action::Library(Revert));
    assert_eq!((tab.order(), listed(&tab).len()), (9, 2));
    accept_offer(&mut tab);
    assert_eq!(listed(&tab), ["Slide 1 8", "Slide 2 9", "Slide 2* 10"]);
    tab.act(Action::Library(Save("Slide 2".into())));
    tab.act(Action::Library(SaveCopy("Slide 2".into())));
    assert_eq!(listed(&tab), ["Slide 1 8", "Slide 2 10", "Slide 2 (copy) 10"]);
}

fn save(tab: &mut Tab, name: &str) {
    tab.act(Action::Library(Save(name.into())));
}

fn key_of(tab: &Tab, is_wanted: impl Fn(&Saved) -> bool) -> String {
    stored(tab).into_iter().find(|(_, saved)| is_wanted(saved)).unwrap().0
}

#[test]
fn a_save_that_fails_keeps_the_changes_and_is_made_when_there_is_room() {
    let mut tab = Tab::new();
    tab.add_vertex(0);
    tab.profile.leave_room(0);
    save(&mut tab, "Week 3");
    assert!(tab.notices().contains("not being saved"));
    assert_eq!(listed(&tab), [" 9"]);
    tab.profile.quota.set(None);
    tab.act(screen::Action::Show(Dialog::Open));
    assert_eq!((listed(&tab), tab.notices()), (vec!["Week 3 9".into()], String::new()));
}

#[test]
fn a_save_after_a_reload_leaves_what_another_tab_saved() {
    let mut first = Tab::new();
    save(&mut first, "X");
    let mut second = Tab::open(&first.profile, "");
    first.add_vertex(0);
    second.add_vertex(3);
    second.add_vertex(5);
    save(&mut first, "X");
    second.reload();
    save(&mut second, "X");
    assert_eq!(listed(&first), ["X 9", "X (2) 10"]);
    assert_eq!(
        second.notices(),
        "“X” was saved again since you opened it, so both are kept. This one is “X (2)”."
    );
}

#[test]
fn changes_from_an_older_backup_are_saved_beside_the_newer_drawing() {
    let mut tab = Tab::new();
    save(&mut tab, "X");
    tab.add_vertex(0);
    tab.act(Action::Library(BackUp));
    tab.add_vertex(5);
    save(&mut tab, "X");
    for expected in ["Restored 2 items", "Restored 0 items"] {
        tab.paste(&tab.downloaded.clone());
        tab.finish();
        assert!(tab.notices().starts_with(expected), "{}", tab.notices());
    }
    tab.act(Action::Library(Open(key_of(&tab, |saved| saved.changes.is_some()))));
    save(&mut tab, "X");
    assert_eq!(listed(&tab), ["X 10", "X (2) 8", "X (3) 9"]);
}

#[test]
fn the_warning_stays_for_as_long_as_anything_is_unsaved() {
    let mut tab = Tab::new();
    tab.profile.leave_room(0);
    tab.add_vertex(0);
    tab.press("Escape", Within::Elsewhere);
    tab.paste("1-2-3");
    tab.finish();
    assert!(tab.notices().contains("not being saved"));
    tab.profile.quota.set(None);
    tab.add_vertex(0);
    assert!(!tab.notices().contains("not being saved"));
    assert_eq!(listed(&tab), [" 4", " 9"]);
}

#[test]
fn a_restore_says_how_much_was_stored() {
    let mut tab = Tab::new();
    save(&mut tab, "X");
    let size = tab.profile.used();
    save(&mut tab, "Y");
    tab.act(Action::Library(BackUp));
    for (room, expected) in
        [(0, "Stored 0 of 2 items"), (size, "Stored 1 of 2 items"), (3 * size, "Restored 2 items")]
    {
        let mut elsewhere = Tab::new();
        elsewhere.profile.leave_room(room);
        elsewhere.paste(&tab.downloaded);
        elsewhere.finish();
        assert!(elsewhere.notices().contains(expected), "{}", elsewhere.notices());
    }
}

#[test]
fn what_is_deleted_stays_for_thirty_days_or_until_its_room_is_needed() {
    const DAY: f64 = 86_400_000.0;
    let deleted_after = |then: &dyn Fn(&mut Tab)| {
        let mut tab = Tab::new();
        tab.act(Action::Slides(slides::Action::Add));
        save(&mut tab, "X");
        for entry in tab.app.library().storage().work().cloned().collect::<Vec<_>>() {
            tab.act(Action::Library(Delete(entry.key.clone())));
        }
        then(&mut tab);
        tab.reload();
        assert!(!tab.app.library().has_unstored_work());
        tab.app.library().deleted().iter().map(Deleted::is_slides).collect::<Vec<_>>()
    };
    assert_eq!(deleted_after(&|tab| tab.wait(29.9 * DAY)), [false, true]);
    assert_eq!(deleted_after(&|tab| tab.wait(30.1 * DAY)), [false; 0]);
    let draw_with_no_room = |tab: &mut Tab| {
        let drawing = tab.app.library().deleted()[0].entry.text.len();
        tab.profile.leave_room(drawing);
        tab.add_vertex(0);
    };
    assert_eq!(deleted_after(&draw_with_no_room), [false]);
    let restore_slides = |tab: &mut Tab| {
        let Deleted { key, entry, .. } = tab.app.library().deleted().remove(1);
        tab.act(Action::Library(PutBack { key, text: entry.text.clone() }));
        assert_eq!(Tab::open(&tab.profile, "").app.slides().deck().slides.len(), 1);
    };
    assert_eq!(deleted_after(&restore_slides), [false]);
}

#[test]
fn a_drawing_that_was_deleted_under_the_user_can_be_saved_again() {
    let mut tab = Tab::new();
    save(&mut tab, "X");
    tab.add_vertex(0);
    tab.act(Action::Library(Delete(key_of(&tab, Saved::is_named))));
    assert!(!tab.app.library().standing().can_revert);
    save(&mut tab, "X");
    assert_eq!((listed(&tab), tab.notices()), (vec!["X 9".into()], "Deleted.".into()));
    accept_offer(&mut tab);
    assert_eq!(listed(&tab), ["X 9", "X (2) 8"]);
}

#[test]
fn two_tabs_that_change_one_set_of_slides_keep_both() {
    let mut first = Tab::new();
    first.act(Action::Slides(slides::Action::Add));
    let mut second = Tab::open(&first.profile, "");
    second.add_vertex(0);
    for tab in [&mut first, &mut second] {
        tab.act(Action::Slides(slides::Action::Add));
    }
    let sets = slides::listing(Tab::open(&first.profile, "").app.library().storage());
    let last_order = |set: &slides::Listed| set.deck.as_ref().unwrap().slides[1].link.drawing.graph.order();
    assert_eq!(sets.iter().map(last_order).collect::<Vec<_>>(), [9, 8]);
}

#[test]
fn a_drawing_reopens_with_its_family_selection_and_view() {
    let mut tab = Tab::new();
    tab.act(study::Action::ChooseFamily(Family::Walks));
    tab.act(Action::from(ListPlace::Last));
    tab.act(editor::Action::ZoomIn);
    tab.act(Action::Library(Save("Week 3".into())));
    let saved = tab.app.study().document().link();
    tab.act(Action::Example(Example::PaperDigraph));
    tab.act(Action::Library(Open(stored(&tab).into_keys().next().unwrap())));
    let reopened = tab.app.study().document().link();
    assert_eq!((reopened.query, reopened.walk, reopened.camera.is_some()), (saved.query, saved.walk, true));
}

#[test]
fn a_deletion_can_be_undone_and_a_backup_restored_twice() {
    let mut tab = Tab::new();
    tab.act(Action::Library(Save("Week 3".into())));
    tab.add_vertex(0);
    tab.act(Action::Library(BackUp));
    let before = stored(&tab);
    tab.act(Action::Library(Delete(before.keys().next().unwrap().clone())));
    assert_eq!(stored(&tab).len(), 1);
    accept_offer(&mut tab);
    assert_eq!(stored(&tab), before);

    let mut elsewhere = Tab::new();
    for _ in 0..2 {
        elsewhere.paste(&tab.downloaded);
        elsewhere.finish();
        assert_eq!(stored(&elsewhere), before);
    }
}

#[test]
fn an_idle_tab_writes_nothing_and_an_older_version_is_never_the_newest() {
    let mut author = Tab::new();
    author.add_vertex(0);
    let mut idle = Tab::open(&author.profile, "");
    let mut busy = Tab::open(&author.profile, "");
    busy.add_vertex(5);
    let before = stored(&busy);
    idle.hear_of_storage();
    idle.reload();
    assert_eq!((stored(&idle), idle.order()), (before, 9));
    author.hear_of_storage();
    assert_eq!((listed(&author).len(), Tab::open(&author.profile, "").order()), (2, 10));
}

#[test]
fn a_stray_paste_replaces_nothing_and_no_paste_leaves_a_lesson() {
    for text in ["thanks, everyone", "Anna Karenina", "12,23\n23,34"] {
        let mut tab = Tab::new();
        tab.paste(text);
        tab.finish();
        assert_eq!(tab.order(), 8, "{text}");
    }
    let mut tab = Tab::open(&Default::default(), "#lesson=bowtie&step=3");
    tab.paste("1-2, 2-3");
    tab.finish();
    assert!(tab.app.context().lesson().is_some() && tab.app.opening().preview().is_some());
}

#[test]
fn back_closes_a_dialog_and_returns_from_an_example_and_a_lesson() {
    let mut tab = Tab::new();
    let back = |tab: &mut Tab| {
        tab.go_back();
        tab.finish();
        (
            tab.app.screen().dialog(),
            tab.app.context().lesson().map(|place| place.step),
            tab.order(),
            tab.has_left,
        )
    };
    tab.act(screen::Action::Show(Dialog::Examples));
    tab.act(Action::Example(Example::Bowtie));
    tab.act(screen::Action::Show(Dialog::Lessons));
    tab.act(Action::Context(context::Action::OpenLesson(crate::lessons::StepId { lesson: 1, step: 0 })));
    tab.act(Action::Context(context::Action::Next));
    tab.act(screen::Action::Show(Dialog::Help));
    assert_eq!(back(&mut tab), (None, Some(1), 4, false));
    assert_eq!(back(&mut tab), (None, Some(0), 4, false));
    assert_eq!(back(&mut tab), (None, None, 5, false));
    // A dialog that was closed by hand leaves no step that does nothing.
    tab.act(screen::Action::Show(Dialog::Help));
    tab.act(screen::Action::CloseDialog);
    assert_eq!(back(&mut tab), (None, None, 8, false));
    assert_eq!(back(&mut tab), (None, None, 8, true));
}

#[test]
fn an_answer_survives_back_next_and_a_reload() {
    let mut tab = Tab::open(&Default::default(), "#lesson=bowtie&step=3");
    for (row, [j, k]) in [(0, [0, 1]), (2, [3, 4]), (4, [2, 5])] {
        tab.act(study::Action::ToggleRow(Vertex(row)));
        tab.act(study::Action::ToggleColumn(Column::of(Edge(j), Edge(k))));
    }
    tab.act(Action::Context(context::Action::Check));
    let answer = tab.app.study().attempt();
    assert_eq!((answer.pick.rows.len(), tab.app.context().is_solved()), (3, true));
    tab.act(Action::Context(context::Action::Back));
    tab.act(Action::Context(context::Action::Next));
    tab.reload();
    assert_eq!((tab.app.study().attempt(), tab.app.context().is_solved()), (answer, true));
}

#[test]
fn each_named_drawing_and_each_tabs_latest_work_can_be_recovered() {
    let mut recovered = 0;
    for seed in 0..30 {
        let mut random = Random::seeded(seed);
        let first = Tab::new();
        let mut tabs = [Tab::open(&first.profile, ""), first];
        // What each name stands for, and what each tab last made by an edit.
        let mut named: BTreeMap<String, Drawing> = BTreeMap::new();
        let mut latest: [Option<Drawing>; 2] = [None, None];
        for step in 0..150 {
            let at = random.below(2);
            let tab = &mut tabs[at];
            let before = tab.app.study().editor().snapshot().clone();
            let was_saving = tab.app.rights().is_saved;
            let keys: Vec<String> = stored(tab).into_keys().collect();
            let choice = random.below(12);
            match choice {
                0 | 1 if was_saving => {
                    let name = Some(tab.app.library().standing().name)
                        .filter(|name| choice == 0 && !name.is_empty());
                    let name = name.unwrap_or(format!("Drawing {step}"));
                    save(tab, &name);
                    named.insert(tab.app.library().standing().name, shown(tab));
                }
                2 if !keys.is_empty() => tab.act(Action::Library(Open(one_of(&mut random, &keys)))),
                3 => {
                    tab.reload();
                    if was_saving {
                        assert_eq!(shown(tab), *before.drawing, "seed {seed}, step {step}");
                    }
                }
                4 => tab.hear_of_storage(),
                5 => tab.go_back(),
                _ => match (User { tab, random: &mut random }).anything() {
                    // These are among the other choices, or rightly lose a version.
                    Action::Library(_) => {}
                    action => tab.send(action),
                },
            }
            tab.comes_to_rest();
            let after = tab.app.study().editor().snapshot().clone();
            if choice > 5
                && was_saving
                && tab.app.rights().is_saved
                && after.id == before.id
                && after != before
            {
                latest[at] = Some(shown(tab));
            } else if choice == 3 {
                // After a reload, the work stays in this tab. The other may carry it on.
                latest[at] = None;
            }
            if random.below(3) == 0 {
                for at in [0, 1, 0] {
                    tabs[at].hear_of_storage();
                }
                let all = stored(&tabs[0]);
                for (name, drawing) in &named {
                    assert!(
                        all.values().any(|saved| saved.is_named()
                            && saved.name == *name
                            && saved.drawing == *drawing),
                        "seed {seed}: {name} is lost"
                    );
                }
                for drawing in latest.iter().flatten() {
                    assert!(
                        all.values().any(|saved| saved.drawing == *drawing),
                        "seed {seed}, step {step}: a tab's work is lost"
                    );
                    recovered += 1;
                }
            }
        }
    }
    assert!(recovered > 500, "only {recovered} drawings were looked for");
}
