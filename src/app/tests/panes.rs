//! The panes on every kind of screen.

use super::actions::one_of;
use super::browser::Tab;
use crate::app::document::{Panel, Pictures};
use crate::app::results::ListPlace;
use crate::app::showing::rect::Rect;
use crate::app::workspace::{self, Layout, Pane, Placement};
use crate::app::{Action, screen, study};
use crate::editor::{self, Tool};
use crate::graph::{Point, Random};

fn layout(tab: &Tab) -> Layout {
    tab.app.workspace().layout(tab.app.screen())
}

fn width_of(tab: &Tab, pane: Pane) -> f64 {
    layout(tab).open(pane).unwrap().size.x
}

#[test]
fn whatever_is_chosen_the_panes_tile_the_stage() {
    let mut random = Random::seeded(4);
    let mut tab = Tab::new();
    let mut stage = Point::new(1280.0, 675.0);
    for _ in 0..3000 {
        let pane = one_of(&mut random, &Pane::ALL);
        let flag = random.below(2) == 0;
        match random.below(9) {
            0 => {
                stage = Point::new(320.0 + random.below(1700) as f64, 250.0 + random.below(1000) as f64);
                tab.set_window(stage.x, stage.y + 45.0, flag);
            }
            1 => tab.act(screen::Action::Present(flag && random.below(2) == 0)),
            2 => tab.act(workspace::Action::Maximise((random.below(4) == 0).then_some(pane))),
            3 | 4 => tab.act(workspace::Action::Fold(pane, flag)),
            5 | 6 => tab.act(workspace::Action::Resize(pane, random.below(1500) as f64)),
            7 => tab.act(study::Action::OpenPanel(if flag { Panel::Rees } else { Panel::Matrix })),
            _ => tab.act(workspace::Action::Show(pane)),
        }
        let Layout { panes, tabs, restore, .. } = layout(&tab);
        let placed = panes.values().map(|&(Placement::Open(rect) | Placement::Folded(rect))| rect);
        let boxes: Vec<Rect> = placed.chain(tabs).chain(restore).collect();
        assert_eq!(
            boxes.iter().map(|rect| rect.size.x * rect.size.y).sum::<f64>(),
            stage.x * stage.y,
            "{boxes:?}"
        );
        for (at, a) in boxes.iter().enumerate() {
            assert_eq!(a.corner + a.size, (a.corner + a.size).min(stage));
            for b in &boxes[..at] {
                let shared = (a.corner + a.size).min(b.corner + b.size) - a.corner.max(b.corner);
                assert!(shared.x <= 0.0 || shared.y <= 0.0, "{a:?} and {b:?}");
            }
        }
        assert!(panes.values().any(|placement| matches!(placement, Placement::Open(_))));
    }
}

#[test]
fn a_large_submatrix_takes_room_but_never_from_under_the_pointer() {
    let path: Vec<String> = (1..=24).map(|v| v.to_string()).collect();
    let mut tab = Tab::open(&Default::default(), &format!("#g={}", path.join("-")));
    tab.finish();
    let before = width_of(&tab, Pane::Canvas);
    let editor = tab.app.study().editor();
    let [first, last] = [0, 23].map(|v| editor.camera().to_screen(editor.drawing().positions[v]));
    tab.send(editor::Action::SetTool(Tool::Draw));
    tab.stroke(first, last);
    tab.finish();
    assert_eq!((tab.app.study().selected().unwrap().len(), width_of(&tab, Pane::Canvas)), (24, before));
    tab.act(Action::from(ListPlace::At(0)));
    assert_eq!(width_of(&tab, Pane::Canvas), before);
    tab.act(editor::Action::Fit);
    assert!(width_of(&tab, Pane::Canvas) < before - 100.0);
}

#[test]
fn selecting_a_result_moves_no_pane() {
    for (width, height) in [(1280.0, 720.0), (820.0, 1180.0), (390.0, 844.0)] {
        let mut tab = Tab::open(
            &Default::default(),
            "#g=1-2-3-4-5-6-7-8-9-10-11-12-13-14-15-16-17-18-19-20-1, 1-4, 9-14",
        );
        tab.set_window(width, height, width < height);
        tab.finish();
        let before = layout(&tab);
        for place in [ListPlace::Last, ListPlace::At(1), ListPlace::At(0)] {
            tab.act(place);
            assert_eq!(layout(&tab), before);
        }
    }
}

#[test]
fn version_1_of_the_stored_panes_opens_whole_and_anything_else_is_ignored() {
    let opened = |text: &str| {
        let tab = Tab::new();
        tab.profile.store.borrow_mut().insert(workspace::KEY.into(), text.into());
        Tab::open(&tab.profile, "")
    };
    let tab = opened(include_str!("../../../tests/fixtures/workspace-v1.json"));
    assert_eq!((width_of(&tab, Pane::Submatrix), layout(&tab).open(Pane::Results)), (640.0, None));
    assert_eq!(tab.app.workspace().pictures(tab.app.screen()), Pictures::Bipartite);
    assert_eq!(layout(&opened("{\"version\": 1, \"pan")), layout(&Tab::new()));
}
