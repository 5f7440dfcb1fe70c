//! The Caccetta–Häggkvist lab.

use super::browser::{Tab, at};
use crate::app::document::lab::Action as Setup;
use crate::app::document::lab::Action::Show;
use crate::app::document::{LabView, Panel};
use crate::app::exhibits::{Diagram, sentences};
use crate::app::fields::{self, Field};
use crate::app::findings::Rank;
use crate::app::lab::{self, Source};
use crate::app::study::{self, Exhibit};
use crate::app::{Action, context, document, exporting, library, results, screen};
use crate::editor::{self, Tool};
use crate::graph::Vertex;
use crate::search::Family;
use std::rc::Rc;

fn exhibit(tab: &Tab) -> Rc<Exhibit> {
    tab.app.study().exhibit().unwrap().clone()
}

fn figures(tab: &Tab) -> (usize, usize, Option<usize>) {
    let check = &exhibit(tab).check;
    (check.order, check.min_out_degree, check.girth())
}

#[test]
fn an_undirected_drawing_is_as_it_was_by_every_way_out() {
    let ways: [fn(&mut Tab); 3] = [
        |tab| tab.act(context::Action::VisitLab(false)),
        |tab| tab.act(editor::Action::SetDirected(false)),
        Tab::go_back,
    ];
    for leave in ways {
        let mut tab = at("#g=1-2-3-4-1-3");
        tab.act(study::Action::ChooseFamily(Family::Walks));
        let before = tab.app.study().document().link();
        tab.act(context::Action::VisitLab(true));
        assert_eq!(figures(&tab), (13, 4, Some(4)));
        tab.act(Show(LabView::Layers));
        leave(&mut tab);
        tab.finish();
        assert_eq!(tab.app.study().document().link(), before);
        assert_eq!(tab.app.study().editor().tool(), Tool::Draw);
    }
}

#[test]
fn it_opens_on_the_users_digraph_and_back_leaves_it() {
    let mut tab = at("#g=1->2->3->1");
    tab.act(context::Action::VisitLab(true));
    assert_eq!(figures(&tab), (3, 1, Some(3)));
    tab.go_back();
    tab.finish();
    assert_eq!((tab.app.study().panel(), tab.order()), (Panel::Matrix, 3));
}

#[test]
fn a_link_holds_the_view_and_its_choices() {
    let mut tab = at("#lab");
    for action in [
        Setup::Pick(3),
        Setup::Pick(19),
        Setup::ChooseRoot(Vertex(5)),
        Setup::Grow(2),
        Setup::ColourVertices(true),
        Show(LabView::WhatIf),
        Setup::Suppose([Vertex(1), Vertex(7)]),
    ] {
        tab.act(action);
    }
    let other = at(&tab.app.study().document().link().fragment());
    assert_eq!(exhibit(&other).setup, exhibit(&tab).setup);
    assert_eq!(other.app.pointer().supposed_arc(other.app.study()), Some([Vertex(1), Vertex(7)]));
}

#[test]
fn stored_links_open_whole_with_a_setup_or_without() {
    let tab = at(include_str!("../../../tests/fixtures/link-v1-lab.txt").trim());
    let setup = document::Setup {
        view: LabView::WhatIf,
        length: Some(4),
        limit: None,
        root: 1,
        depth: 1,
        picks: vec![5],
        supposed: None,
        colours_vertices: true,
        lights_short_cycles: false,
    };
    assert_eq!((figures(&tab), &exhibit(&tab).setup), ((5, 2, Some(3)), &setup));
    let bare = crate::formats::link::DrawingLink { panel: "lab".into(), ..tab.app.study().document().link() };
    assert_eq!(exhibit(&at(&bare.fragment())).setup, document::Setup::default());
}

#[test]
fn layers_gain_r_vertices_until_they_run_out_and_leave_the_drawing_alone() {
    let mut tab = at("#lab");
    let drawing = tab.app.study().editor().drawing().clone();
    tab.act(Show(LabView::Layers));
    let mut growth = |depth| {
        tab.act(Setup::Grow(depth));
        sentences::caption(&exhibit(&tab))
    };
    assert_eq!(growth(1), "1 + 4 = 5 of 13 vertices.");
    assert_eq!(growth(3), "1 + 4 + 4 + 4 = 13 of 13 vertices. They have run out.");
    assert!(growth(4).ends_with("closes a cycle of length 4."));
    assert_eq!(*tab.app.study().editor().drawing(), drawing);
}

#[test]
fn one_column_at_each_vertex_always_closes_a_cycle_of_those_columns() {
    let mut random = crate::graph::Random::seeded(1);
    let mut tab = at("#lab");
    tab.act(Show(LabView::Layers));
    tab.act(Setup::Pick(0));
    assert_eq!(exhibit(&tab).cycle, None);
    for _ in 0..20 {
        tab.act(Setup::ClearPicks);
        for tail in random.sample((0..13).collect(), 13) {
            tab.act(Setup::Pick(4 * tail + random.below(4)));
        }
        let exhibit = exhibit(&tab);
        let picked: Vec<_> = exhibit.setup.picks.iter().map(|&at| exhibit.digraph().arcs()[at]).collect();
        assert!(crate::graph::steps(exhibit.cycle.as_ref().unwrap()).all(|arc| picked.contains(&arc)));
    }
}

#[test]
fn the_challenge_lights_only_a_cycle_that_is_too_short_and_keeps_the_best_score() {
    let mut tab = at("#g=1->2->3->4->5->6->7->1");
    tab.act(context::Action::VisitLab(true));
    tab.act(Show(LabView::WhatIf));
    tab.act(Setup::ChooseLimit(Some(3)));
    assert_eq!((exhibit(&tab).length(), tab.app.study().focus()), (Some(3), None));
    tab.paste("1->2->3->4->5->6->7->1, 3->1");
    tab.finish();
    assert_eq!(exhibit(&tab).cycle, Some([0, 1, 2].map(Vertex).to_vec()));
    tab.act(Action::Lab(lab::Action::StartChallenge));
    assert_eq!((figures(&tab), tab.app.lab().best_score(7, 3)), ((7, 0, None), 1));
}

#[test]
fn the_search_saves_its_digraphs_once_and_knows_which_is_shown() {
    let shown = |tab: &Tab| tab.app.lab().search().unwrap().rank_of(&tab.app.study().drawing().graph);
    let mut tab = at("#lab");
    tab.act(Show(LabView::Build));
    tab.act(Action::Lab(lab::Action::StartSearch));
    assert_eq!((figures(&tab), shown(&tab)), ((13, 4, Some(4)), Some(Rank::Leader)));
    let records = tab.app.lab().search().unwrap().records().len();
    assert_eq!(tab.app.library().entries().len(), records);
    tab.act(Action::Lab(lab::Action::DrawTight(7, 2)));
    assert_eq!(shown(&tab), None);

    tab.act(Action::Lab(lab::Action::StartSearch));
    tab.act(Action::Library(library::Action::Flush));
    assert_eq!((tab.app.library().entries().len(), exhibit(&tab).setup.lights_short_cycles), (records, true));
    tab.act(editor::Action::Undo);
    assert_eq!((tab.order(), exhibit(&tab).setup.lights_short_cycles), (7, false));
}

fn type_in(tab: &mut Tab, field: Field, number: usize) {
    tab.act(Action::Field(fields::Action::Type(field, number.to_string())));
}

#[test]
fn the_search_shows_the_nearest_miss_of_each_girth_with_its_cycles_lit() {
    let mut tab = at("#lab");
    tab.act(Show(LabView::Build));
    type_in(&mut tab, Field::HuntOrder, 22);
    type_in(&mut tab, Field::HuntDegree, 6);
    tab.act(Action::Lab(lab::Action::StartSearch));
    assert_eq!((figures(&tab), exhibit(&tab).facts.short_cycles()), ((22, 6, Some(4)), Some(55)));
    tab.act(Action::Lab(lab::Action::ShowFound(Rank::RunnerUp)));
    assert_eq!(figures(&tab), (22, 6, Some(3)));
    assert!(sentences::caption(&exhibit(&tab)).ends_with(
        "It is no circulant, and has 49 cycles of length at most 4. The circulant with steps 1 to 6 has 55."
    ));

    tab.act(Action::Lab(lab::Action::NumberFromZero(true)));
    assert_eq!(
        (tab.app.study().instance().source.label(Vertex(0)), tab.app.lab().search().is_some()),
        ("0", true)
    );

    let (instance, marks) = (tab.app.study().instance(), tab.app.marks());
    let cycles = crate::oracle::found(instance, Family::Directed, Some(4));
    for (at, arc) in instance.source.edges.iter().enumerate() {
        let is_on_one = cycles.iter().any(|cycle| crate::graph::steps(cycle).any(|step| step == *arc));
        assert_eq!(marks.tone(instance.edge_of_drawn(at)) != crate::figure::Tone::Plain, is_on_one);
    }
}

#[test]
fn a_product_may_use_the_digraph_shown_but_not_pass_the_limits() {
    let mut tab = at("#g=1->2->3->1");
    tab.act(context::Action::VisitLab(true));
    tab.act(Action::Lab(lab::Action::ChooseSource(Source::Shown)));
    for expected in [(9, 4, Some(3)), (81, 40, Some(3)), (81, 40, Some(3))] {
        tab.act(Action::Lab(lab::Action::Substitute));
        assert_eq!(figures(&tab), expected);
    }
    assert!(tab.notices().contains("would have 6,561 vertices"));
}

#[test]
fn different_digraphs_in_the_vertices_of_a_square_give_a_tight_one_in_four_groups() {
    let mut tab = at("#g=1->2->3->4->1");
    tab.act(context::Action::VisitLab(true));
    type_in(&mut tab, Field::CirculantOrder, 16);
    tab.act(Action::Lab(lab::Action::TypeSteps("1-5".into())));
    tab.act(Action::Lab(lab::Action::ChooseVertex(Some("1".into()))));
    let product = Source::Example(crate::app::examples::Example::SquareOfSquares);
    for source in [Source::Circulant, product, product, Source::Circulant] {
        tab.act(Action::Lab(lab::Action::ChooseSource(source)));
        tab.act(Action::Lab(lab::Action::Substitute));
    }
    assert_eq!(figures(&tab), (64, 21, Some(4)));
    assert!(sentences::nearness(&exhibit(&tab)).unwrap().contains("It is no circulant"));
    let stored = tab.app.library().storage().starting(crate::app::browser::storage::DRAWING);
    let orders: Vec<usize> =
        stored.map(|entry| entry.saved().as_ref().unwrap().drawing.graph.order()).collect();
    assert_eq!(orders, [64]);
    let positions = &tab.app.study().editor().drawing().positions;
    let distances = |is_within: bool| {
        let pairs = (0..64)
            .flat_map(|a| (0..a).map(move |b| (a, b)))
            .filter(move |(a, b)| (a / 16 == b / 16) == is_within);
        pairs.map(|(a, b)| (positions[a] - positions[b]).length())
    };
    assert!(distances(false).fold(f64::MAX, f64::min) > 4.0 * distances(true).fold(f64::MAX, f64::min));
}

#[test]
fn each_stored_name_of_a_view_opens_the_one_that_has_its_part() {
    let link = at("#lab").app.study().document().link();
    for (words, view, picks, limit, depth) in [
        ("view=layers picks=3", LabView::Layers, 0, None, Some(1)),
        ("view=layers depth=2", LabView::Layers, 0, None, Some(2)),
        ("view=columns picks=3,19", LabView::Layers, 2, None, None),
        ("view=challenge", LabView::WhatIf, 0, Some(3), None),
        ("view=challenge limit=2", LabView::WhatIf, 0, Some(2), None),
        ("view=what-if limit=2", LabView::WhatIf, 0, None, None),
        ("view=search", LabView::Build, 0, None, None),
        ("view=atlas", LabView::Atlas, 0, None, None),
    ] {
        let tab =
            at(&crate::formats::link::DrawingLink { panel: format!("lab {words}"), ..link.clone() }
                .fragment());
        let setup = &exhibit(&tab).setup;
        let expected = (view, picks, limit, depth.unwrap_or(document::Setup::FULL_DEPTH));
        assert_eq!((setup.view, setup.picks.len(), setup.limit, setup.depth), expected, "{words}");
    }
}

#[test]
fn the_third_form_steps_through_its_generators_and_follows_an_edit() {
    let bars = |tab: &Tab| match tab.app.chart() {
        Some(Diagram::Generators(degrees)) => degrees.bars(),
        _ => Vec::new(),
    };
    let mut tab = at("#lab");
    assert_eq!(bars(&tab), [(4, 65), (5, 13)]);
    tab.act(results::ListPlace::Last);
    assert_eq!(tab.app.study().focus().unwrap().submatrix.rows.len(), 5);
    tab.paste("1->2->3->4->5->1, 1->3");
    tab.finish();
    assert_eq!(bars(&tab), [(4, 1), (5, 0)]);
}

#[test]
fn the_staircase_keeps_its_rows_and_columns_as_it_closes() {
    let mut tab = at("#lab");
    tab.act(Show(LabView::Layers));
    let mut before = crate::algebra::Submatrix::default();
    // From z6 by steps of 4, 4, 4 and 1.
    for (count, arc) in (1..).zip([23, 39, 3, 16]) {
        tab.act(Setup::Pick(arc));
        let now = tab.app.study().focus().unwrap().submatrix.clone();
        assert!(now.rows.starts_with(&before.rows) && now.columns.starts_with(&before.columns));
        assert_eq!((now.rows.len(), now.columns.len()), ((count + 1).min(4), count));
        before = now;
    }
    assert!(tab.app.study().focus().unwrap().judgement.as_ref().unwrap().qualifies());
}

#[test]
fn the_picture_and_the_chart_of_each_view_are_exported() {
    let mut exports = std::collections::BTreeSet::new();
    for (view, has_chart) in [
        (LabView::Forms, true),
        (LabView::Layers, true),
        (LabView::WhatIf, true),
        (LabView::Atlas, true),
        (LabView::Build, false),
    ] {
        let mut tab = at("#lab");
        tab.act(Show(view));
        tab.act(screen::Action::Show(crate::app::scene::Dialog::Export));
        assert_eq!(tab.app.chart().is_some(), has_chart);
        for takes_chart in [false, true] {
            tab.act(Action::Export(exporting::Action::TakeChart(takes_chart)));
            let svg = tab.app.exporting().text().unwrap().clone().unwrap();
            exports.insert(svg.split_once("</desc>").unwrap().1.to_owned());
        }
    }
    // Four charts, D beside G(D), the layers, and D with a shortest cycle.
    assert_eq!(exports.len(), 7);
}
