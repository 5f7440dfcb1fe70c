//! What is printed in place of the page.

use super::results::{caption, status_line};
use super::table::Table;
use super::widgets::{counted, tag, text};
use super::{detail, math};
use crate::algebra::Submatrix;
use crate::editor::Focus;
use crate::figure;
use crate::formats::write;
use crate::web::app::App;
use yew::prelude::*;

/// How many columns fit across a page, and how much of a large matrix is printed.
const ACROSS: u64 = 12;
const MOST_COLUMNS: usize = 120;
const MOST_ROWS: usize = 36;

fn picture(app: &App, focus: Option<&Focus>) -> Html {
    let study = &app.study;
    let marks = focus.map(|focus| focus.marks(&study.instance().graph)).unwrap_or_default();
    // The SVG writer escapes every label.
    let svg = write::svg(&figure::of_drawing(study.instance(), study.editor.drawing(), &marks));
    tag("figure", "", vec![Html::from_html_unchecked(svg.into())])
}

fn in_strips(table: &Table) -> Html {
    let (rows, columns) =
        (table.rows.len().min(MOST_ROWS) as u64, table.column_count.min(MOST_COLUMNS as u64));
    (0..columns)
        .step_by(ACROSS as usize)
        .map(|first| table.part(0..rows, first..(first + ACROSS).min(columns)))
        .collect()
}

fn excerpt_note(rows: usize, columns: u64) -> Html {
    let whole = rows <= MOST_ROWS && columns <= MOST_COLUMNS as u64;
    let note = format!(
        "Only the first {MOST_ROWS} rows and {MOST_COLUMNS} columns are printed, of {} and {}.",
        counted(rows as u64, "row"),
        counted(columns, "column")
    );
    if whole { Html::default() } else { math::paragraph("", &note) }
}

fn answer(app: &App, focus: &Focus) -> Html {
    let (instance, table) = (app.study.instance(), detail::table(app, focus));
    let title = focus
        .walk()
        .map(|walk| tag("h3", "", vec![text(caption(instance, walk) + ": "), math::walk(instance, walk)]));
    let beside = vec![
        title.unwrap_or_default(),
        in_strips(&table),
        excerpt_note(table.rows.len(), table.column_count),
        math::determinant_line(focus),
        focus.judgement.as_ref().map(detail::verdicts).unwrap_or_default(),
    ];
    tag("section", "answer", vec![picture(app, Some(focus)), tag("div", "", beside)])
}

pub fn view(app: &App) -> Html {
    let (study, instance) = (&app.study, app.study.instance());
    let (graph, dual) = (&instance.graph, &study.facts.dual);
    let whole = Submatrix {
        rows: graph.vertices().collect(),
        columns: dual.columns_from(graph, 0).take(MOST_COLUMNS).collect(),
    };
    let mut children = vec![
        tag(
            "h1",
            "",
            vec![text(if instance.is_directed() {
                "A digraph D, the graph G(D) and its matrix"
            } else {
                "A graph and its matrix"
            })],
        ),
        picture(app, None),
        tag("h2", "", vec![text(format!("The reduced Jacobian dual, of rank {}", study.facts.rank))]),
        in_strips(&Table::listing(app, "Reduced Jacobian dual", whole, None)),
        excerpt_note(graph.order(), dual.column_count()),
    ];
    if app.exporting.with_answers && !study.hidden {
        let chosen = app
            .exporting
            .printed
            .iter()
            .map(|&index| Focus::of_result(instance, &app.feed.results.walk(instance, index), 0));
        let mut chosen: Vec<Focus> = chosen.collect();
        chosen.extend(study.focus().filter(|focus| chosen.is_empty() && focus.judgement.is_some()).cloned());
        children.push(tag(
            "h2",
            "",
            vec![text(format!("{} ({} shown)", status_line(&app.feed), chosen.len()))],
        ));
        children.extend(chosen.iter().map(|focus| answer(app, focus)));
    } else {
        let task = format!(
            "Find the {}s. For each one, give its rows, its columns and its binomial.",
            study.query.family.noun()
        );
        children.extend([
            tag("h2", "", vec![text("Exercise")]),
            math::paragraph("", &task),
            tag("div", "ruled", vec![tag("hr", "", Vec::new()); 6]),
        ]);
    }
    tag("article", "handout", children)
}
