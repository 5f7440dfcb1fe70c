//! Law 5. The screen, the wall, paper and each export state the same objects and numbers.

use super::{MODES, holds_in};
use crate::algebra::{Submatrix, Walk};
use crate::app::document::{Panel, Pictures};
use crate::app::exporting::{self, Choice, Output};
use crate::app::slides::Medium;
use crate::app::subject::{Part, Section, Subject};
use crate::app::tests::browser::Tab;
use crate::app::{Action, screen, slides};
use crate::formats::{Target, write};
use crate::oracle;

fn minor_of(subject: &Subject) -> Option<(String, Submatrix)> {
    subject.parts.iter().find_map(|part| match part {
        Part::Minor { facts, focus, .. } => {
            Some((write::latex::matrix(&facts.instance, &focus.submatrix, true), focus.submatrix.clone()))
        }
        _ => None,
    })
}

fn check_submatrix(tab: &mut Tab) {
    let Some((latex, submatrix)) = minor_of(&Subject::on_paper(&tab.app.source())) else { return };
    let study = tab.app.study();
    match study.exhibit().and_then(|exhibit| Some((exhibit, exhibit.setup.supposed?))) {
        Some((exhibit, arc)) => {
            let mut graph = (*exhibit.instance().source).clone();
            graph.edges.push(arc);
            let cycles = oracle::plain_directed_cycles(&graph);
            let through = cycles.iter().filter(|cycle| crate::graph::steps(cycle).any(|step| step == arc));
            assert_eq!(Some(submatrix.rows.len()), through.map(Vec::len).min());
        }
        None => {
            let sorted = |Submatrix { mut rows, mut columns }: Submatrix| {
                rows.sort_unstable();
                columns.sort_unstable();
                (rows, columns)
            };
            assert_eq!(sorted(submatrix), sorted(study.focus().unwrap().submatrix.clone()));
        }
    }
    assert_eq!(tab.exported(Choice::Page(Output::Submatrix)), Ok(latex));
}

fn check_counts(tab: &mut Tab) {
    let results = tab.app.list().results().clone();
    if results.is_whole() {
        assert_eq!(
            tab.exported(Choice::Page(Output::ResultsCsv)).unwrap().lines().count(),
            1 + results.len()
        );
    }
    let instance = tab.app.study().instance();
    if tab.app.study().panel() == Panel::Algorithm && instance.graph.size() <= 10 {
        let qualifying = oracle::plain_search(&instance.graph, |walk: &Walk| walk.repeated_edge().is_none());
        assert_eq!(tab.app.searches().of_tab().unwrap().results().count().found(), qualifying.len() as u64);
    }
}

/// Without its lit walk, a figure has a disc for each vertex of each picture.
fn check_figure(tab: &mut Tab) {
    tab.send(Action::Export(exporting::Action::TakeChart(false)));
    tab.send(Action::Export(exporting::Action::Highlight(false)));
    let pictures = match tab.app.pictures() {
        None | Some(Pictures::Digraph) => 1,
        Some(Pictures::Bipartite) => 2,
        Some(Pictures::Both) => 3,
    };
    let svg = tab.exported(Choice::Graph(Target::Svg)).unwrap();
    assert_eq!(svg.matches("<circle").count(), pictures * tab.order());
}

fn check_handout(tab: &mut Tab) {
    let study = tab.app.study();
    let (panel, filters) = (study.panel(), study.query().filters_in_words(study.instance()));
    for with_answers in [false, true] {
        tab.send(Action::Export(exporting::Action::PrintAnswers(with_answers)));
        let sections = tab.app.handout().sections;
        let names_filters = |section: &Section| match section {
            Section::Heading(words) | Section::Sentence(words) => words.contains(&filters),
            Section::Subject(subject) => subject.note.contains(&filters),
            Section::Room => false,
        };
        assert!(panel == Panel::Lab || panel.in_strip() == Panel::Rees || sections.iter().any(names_filters));
        if with_answers && tab.app.rights().shows_results && panel != Panel::Matrix {
            assert!(sections.contains(&Section::Subject(Subject::on_paper(&tab.app.source()).into())));
        }
    }
}

fn check_wall_and_slide(tab: &mut Tab) {
    if tab.app.context().is_teaching() || tab.app.study().selected().is_none() {
        return;
    }
    tab.send(Action::Slides(slides::Action::Choose(None)));
    tab.send(Action::Slides(slides::Action::Add));
    let on_screen = Subject::on_paper(&tab.app.source());
    tab.act(Action::Slides(slides::Action::Publish(Medium::Beamer)));
    let publication = tab.app.slides().publication().unwrap();
    let frame = Subject::of_steps(&publication.deck.slides[0], &publication.findings[0]).swap_remove(0);
    assert!(
        frame == on_screen,
        "{} {} | {} {}",
        frame.caption,
        frame.note,
        on_screen.caption,
        on_screen.note
    );
    tab.send(screen::Action::Present(true));
    assert!(tab.comes_to_rest());
    let wall = tab.app.subject().unwrap();
    assert!(wall.parts == on_screen.parts && wall.caption == on_screen.caption);
    tab.send(screen::Action::Present(false));
}

#[test]
fn every_output_states_the_same_objects_and_numbers() {
    holds_in(&MODES, 5, |tab, _| {
        if !tab.has_all_findings() {
            return false;
        }
        if tab.app.rights().shows_results {
            check_submatrix(tab);
            check_counts(tab);
        }
        check_figure(tab);
        check_handout(tab);
        check_wall_and_slide(tab);
        true
    });
}
