//! What the page says is true on the awkward cases: disconnected, labelled from 0, and n not 1 mod r.

use super::browser::at;
use crate::algebra::Column;
use crate::app::document::{LabView, Setup};
use crate::app::exhibits::{atlas, sentences};
use crate::app::study::{Exhibit, Facts};
use crate::app::words::for_pointer;
use crate::conjecture::KNOWN;
use crate::figure::Shape;
use crate::graph::{LabelledGraph, Name, Point, Vertex, named};
use crate::lessons;
use std::rc::Rc;

fn exhibit(graph: &Rc<LabelledGraph>, setup: Setup) -> Exhibit {
    Exhibit::of(&Rc::new(Facts::of(graph)), &setup).unwrap()
}

#[test]
fn the_room_for_layers_is_stated_truly_in_every_cell_of_the_atlas() {
    for (order, r) in (2..=80).flat_map(|order| (1..order.min(13)).map(move |r| (order, r))).step_by(7) {
        let sentence =
            sentences::on_layers(&exhibit(&named::tight_circulant(order, r).graph, Setup::default()));
        let numbers: Vec<usize> =
            sentence.split(|c: char| !c.is_ascii_digit()).flat_map(str::parse).collect();
        let [1, length, gain, total] = numbers[..] else { panic!("{sentence}") };
        assert_eq!((length, gain, total), (order.div_ceil(r), r, order));
        assert!(1 + length * gain > total, "{sentence}");
    }
    let with_sink = at("#g=1->2, 3->4");
    assert!(
        !sentences::on_layers(&exhibit(&with_sink.app.study().instance().source, Setup::default()))
            .contains('$')
    );
}

#[test]
fn a_column_is_described_by_its_own_entries_whatever_the_labels() {
    for text in ["0->1->2->0", "b->a->c->b, d->e", "7->3, 3->7, 5->3"] {
        let shown = exhibit(&at(&format!("#g={text}")).app.study().instance().source, Setup::default());
        let (instance, order) = (shown.instance(), shown.check.order);
        for (arc, &[tail, _]) in shown.digraph().arcs().iter().enumerate() {
            let matching = instance.graph.edge_between(tail, Vertex::at(order + tail.index())).unwrap();
            let column = Column::of(matching, instance.edge_of_drawn(arc));
            let sentence = sentences::on_column(&shown, arc);
            let entries =
                instance.graph.vertices().filter_map(|row| Some((row, column.entry(&instance.graph, row)?)));
            let stated = entries.filter(|(row, entry)| {
                let sign = if entry.negative { "−" } else { " " };
                sentence.contains(&format!(
                    "{sign}{} in row {}",
                    Name::of_edge(entry.edge),
                    instance.name(*row)
                ))
            });
            assert_eq!(stated.count(), 2, "{sentence}");
        }
    }
}

#[test]
fn a_chosen_length_is_the_only_one_that_is_spoken_of() {
    let circulant = named::tight_circulant(13, 4).graph;
    let with = |length| exhibit(&circulant, Setup { view: LabView::Forms, length, ..Setup::default() });
    assert!(sentences::own_coverage(&with(None)).is_some_and(|sentence| sentence.contains("\\ell=4")));
    assert_eq!(sentences::own_coverage(&with(Some(3))), None);
    assert!(sentences::verdict(&with(Some(3))).contains("\\ell=3"));
}

#[test]
fn a_case_says_how_it_is_settled() {
    assert!(
        sentences::coverage(18, 6)
            .ends_with("Norin, through a power of the digraph, whose ratio nears $6/17$.")
    );
    assert!(sentences::coverage(13, 4).ends_with("settled by Hoàng and Reed."));
    assert!(sentences::coverage(20, 6).contains("Liang and Xu."));
    assert!(sentences::coverage(25, 6).contains("Hoàng and Reed, through $r=5$."));
    assert!(sentences::coverage(22, 6).contains("not covered"));
}

#[test]
fn the_key_of_the_atlas_has_just_the_results_that_colour_a_cell() {
    let check = exhibit(&named::tight_circulant(13, 4).graph, Setup::default()).check;
    let shapes = atlas::chart(&check, Point::new(1200.0, 300.0), 1.0).figure.shapes;
    let is_painted = |known: usize| {
        let ink = atlas::style(Some(known)).0;
        shapes.iter().any(|shape| matches!(shape, Shape::Polygon { fill, .. } if *fill == ink))
    };
    let shown = atlas::results_shown();
    assert!(shown.iter().all(|&known| is_painted(known)));
    // Its ratio is above that of Hladký, Král' and Norin.
    assert!(shown.iter().all(|&known| KNOWN[known].name != "Shen (triangles)") && shown.len() > 5);
}

#[test]
fn a_finger_taps_in_whole_words() {
    assert_eq!(
        for_pointer("Click it, by clicking; a clicker clicks.", true),
        "Tap it, by tapping; a clicker taps."
    );
    for step in lessons::all().iter().flat_map(|lesson| &lesson.steps) {
        assert!(!for_pointer(&step.text, true).to_lowercase().contains("click"), "{}", step.text);
    }
}

#[test]
fn a_long_count_is_rounded_and_a_bound_is_rounded_down() {
    use crate::app::words::{brief, brief_bound};
    assert_eq!(
        ["2582114654", "9960000000", "999999999"].map(brief),
        ["≈ 2.6 × 10⁹", "≈ 1.0 × 10¹⁰", "999,999,999"]
    );
    assert_eq!(["2582114654", "9960000000"].map(brief_bound), ["2.5 × 10⁹", "9.9 × 10⁹"]);
}

#[test]
fn the_end_of_a_lesson_says_how_many_exercises_were_solved() {
    use crate::app::{Action, context, study};
    let mut tab = super::browser::at("#lesson=square&step=5");
    for v in [0, 1, 2, 3, 4, 5, 0] {
        tab.act(study::Action::TraceAt(crate::graph::Vertex(v)));
    }
    tab.act(Action::Context(context::Action::Check));
    tab.act(Action::Context(context::Action::Next));
    assert!(tab.notices().contains("End of lesson 2: you solved 1 of 2 exercises."), "{}", tab.notices());
}
