//! What is printed in place of the page.

use super::detail::{Determinant, Verdicts};
use super::lab;
use super::matrix::{Cells, Role};
use super::slides::on_paper;
use super::subject::printed;
use crate::app::results::Results;
use crate::app::showing::table::{Columns, Entries, Metrics, Table};
use crate::app::showing::words::{self, counted};
use crate::app::study::{Exhibit, Facts, Focus, LabView, Study};
use crate::app::subject::Subject;
use crate::figure;
use crate::graph::Drawing;
use crate::web::typeset;
use std::collections::BTreeSet;
use std::rc::Rc;
use yew::prelude::*;

/// The width of the printed page, in pixels.
pub const PAGE: f64 = 660.0;
/// A table that would have to shrink more than this to fit across is not legible.
const LEAST_SCALE: f64 = 0.5;
/// The whole matrix is printed in at most this many strips, one under the other, and with at most this many rows in all.
const MOST_STRIPS: u64 = 3;
const MOST_ROWS: u64 = 40;
const ACROSS: u64 = 14;

fn picture(facts: &Facts, drawing: &Drawing, focus: Option<&Focus>) -> Html {
    let marks = focus.map(|focus| focus.marks(&facts.instance.graph)).unwrap_or_default();
    html!(<figure>{printed(&figure::of_drawing(&facts.instance, drawing, &marks))}</figure>)
}

/// The sizes at which this many columns fit across the page.
fn metrics_for(table: &Table, columns: u64) -> Option<Metrics> {
    let metrics = Metrics::of(table, false);
    let scale = (PAGE / (metrics.side + metrics.column * columns as f64)).min(1.0);
    (scale >= LEAST_SCALE).then(|| metrics.scaled(scale))
}

fn too_large(table: &Table, what: &str) -> Html {
    let size = format!(
        "{} and {}",
        counted(table.rows.len() as u64, "row"),
        counted(table.column_count(), "column")
    );
    html!(<p>{format!("{what} has {size}, too many to print legibly.")}</p>)
}

fn whole_matrix(facts: &Rc<Facts>) -> Html {
    let table = Table::whole(facts, Entries::Reduced, Columns::Linear, false);
    let rows = table.rows.len() as u64;
    let columns = table.column_count();
    let strips = columns.div_ceil(ACROSS).max(1);
    let across = columns.div_ceil(strips).max(1);
    html! {
        <>
            <h2>{format!("The reduced Jacobian dual, of rank {}", facts.rank)}</h2>
            if let Some(metrics) = metrics_for(&table, across).filter(|_| strips <= MOST_STRIPS && strips * rows <= MOST_ROWS) {
                for first in (0..columns).step_by(across as usize) {
                    <Cells table={table.clone()} role={Role::Whole} {metrics} focus={None::<Rc<Focus>>} rows={0..rows} columns={first..columns.min(first + across)} />
                }
            } else {
                {too_large(&table, "It")}
            }
        </>
    }
}

fn answer(facts: &Rc<Facts>, drawing: &Drawing, focus: Rc<Focus>) -> Html {
    html!(<section class="answer">{picture(facts, drawing, Some(&focus))}{minor(facts, focus)}</section>)
}

fn minor(facts: &Rc<Facts>, focus: Rc<Focus>) -> Html {
    let instance = &facts.instance;
    let table = Table::of_submatrix(facts, &focus.submatrix);
    let size = table.column_count();
    html! {
        <div>
            if let Some(walk) = focus.walk() {
                <h3>{words::caption(instance, walk)}{": "}{typeset::walk(instance, walk)}</h3>
            }
            if let Some(metrics) = metrics_for(&table, size) {
                <Cells table={table.clone()} role={Role::Submatrix { block: 0 }} {metrics} focus={Some(focus.clone())} rows={0..size} columns={0..size} />
            } else {
                {too_large(&table, "Its submatrix")}
            }
            <Determinant focus={focus.clone()} />
            <Verdicts {focus} />
        </div>
    }
}

/// One view of the lab, in its colours.
pub fn of_lab(study: &Study, exhibit: &Exhibit) -> Html {
    html! {
        <article class="handout coloured">
            <h1>{LabView::ALL[exhibit.setup.view as usize].2}</h1>
            {lab::statement()}
            {lab::figures(exhibit)}
            {on_paper(Subject::on_paper(study))}
        </article>
    }
}

pub fn ruled(lines: usize) -> Html {
    html!(<div class="ruled">{for (0..lines).map(|_| html!(<hr />))}</div>)
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub facts: Rc<Facts>,
    pub drawing: Rc<Drawing>,
    pub results: Rc<Results>,
    pub stopped: bool,
    pub focus: Option<Rc<Focus>>,
    /// The places of the results to print; `None` asks the reader for them.
    pub answers: Option<BTreeSet<usize>>,
}

impl Props {
    /// With no result chosen, the submatrix on the screen is printed.
    fn chosen(&self, places: &BTreeSet<usize>) -> Vec<Rc<Focus>> {
        if places.is_empty() {
            return self.focus.iter().filter(|focus| focus.judgement.is_some()).cloned().collect();
        }
        places
            .iter()
            .map(|&place| Rc::new(Focus::of_result(&self.facts.instance, &self.results.walk(place), 0)))
            .collect()
    }
}

#[component]
pub fn Handout(props: &Props) -> Html {
    let Props { facts, drawing, results, stopped, answers, .. } = props;
    let title = if facts.instance.is_directed() {
        "A digraph D, the graph G(D) and its matrix"
    } else {
        "A graph and its matrix"
    };
    html! {
        <article class="handout">
            <h1>{title}</h1>
            {picture(facts, drawing, None)}
            {whole_matrix(facts)}
            if let Some(chosen) = answers.as_ref().map(|places| props.chosen(places)) {
                <h2>{format!("{} ({} shown)", words::status(results, *stopped), chosen.len())}</h2>
                {for chosen.into_iter().map(|focus| answer(facts, drawing, focus))}
            } else {
                <h2>{"Exercise"}</h2>
                <p>{format!("Find the {}s. For each one, give its rows, its columns and its binomial.", results.query().family.noun())}</p>
                {ruled(6)}
            }
        </article>
    }
}
