use super::detail::{Determinant, Verdicts};
use super::matrix::{Cells, Role};
use crate::app::results::Results;
use crate::app::study::{Facts, Focus};
use crate::app::table::{Columns, Entries, Metrics, Table};
use crate::app::words::{self, counted};
use crate::figure;
use crate::formats::write;
use crate::graph::Drawing;
use crate::web::typeset;
use std::collections::BTreeSet;
use std::rc::Rc;
use yew::prelude::*;

/// How many columns fit across a page, and how much of a large matrix is printed.
const ACROSS: u64 = 12;
const MOST_COLUMNS: u64 = 120;
const MOST_ROWS: u64 = 36;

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
    fn picture(&self, focus: Option<&Focus>) -> Html {
        let instance = &self.facts.instance;
        let marks = focus.map(|focus| focus.marks(&instance.graph)).unwrap_or_default();
        // The SVG writer escapes every label.
        let svg = write::svg(&figure::of_drawing(instance, &self.drawing, &marks), None);
        html!(<figure>{Html::from_html_unchecked(svg.into())}</figure>)
    }

    fn answer(&self, focus: Rc<Focus>) -> Html {
        let instance = &self.facts.instance;
        let table = Table::of_submatrix(&self.facts, &focus.submatrix);
        html! {
            <section class="answer">
                {self.picture(Some(&focus))}
                <div>
                    if let Some(walk) = focus.walk() {
                        <h3>{words::caption(instance, walk)}{": "}{typeset::walk(instance, walk)}</h3>
                    }
                    {in_strips(&table, Role::Submatrix { block: 0 }, Some(&focus))}
                    <Determinant focus={focus.clone()} />
                    <Verdicts {focus} />
                </div>
            </section>
        }
    }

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

fn in_strips(table: &Table, role: Role, focus: Option<&Rc<Focus>>) -> Html {
    let all_rows = table.rows.len() as u64;
    let rows = all_rows.min(MOST_ROWS);
    let columns = table.column_count().min(MOST_COLUMNS);
    let metrics = Metrics::of(table, false);
    html! {
        <>
            for first in (0..columns).step_by(ACROSS as usize) {
                <Cells table={table.clone()} {role} {metrics} focus={focus.cloned()} rows={0..rows} columns={first..columns.min(first + ACROSS)} />
            }
            if rows < all_rows || columns < table.column_count() {
                <p>{format!(
                    "Only the first {MOST_ROWS} rows and {MOST_COLUMNS} columns are printed, of {} and {}.",
                    counted(all_rows, "row"),
                    counted(table.column_count(), "column")
                )}</p>
            }
        </>
    }
}

/// What is printed in place of the page.
#[component]
pub fn Handout(props: &Props) -> Html {
    let Props { facts, results, stopped, answers, .. } = props;
    let title = if facts.instance.is_directed() {
        "A digraph D, the graph G(D) and its matrix"
    } else {
        "A graph and its matrix"
    };
    let whole = Table::whole(facts, Entries::Reduced, Columns::Linear, false);
    html! {
        <article class="handout">
            <h1>{title}</h1>
            {props.picture(None)}
            <h2>{format!("The reduced Jacobian dual, of rank {}", facts.rank)}</h2>
            {in_strips(&whole, Role::Whole, None)}
            if let Some(chosen) = answers.as_ref().map(|places| props.chosen(places)) {
                <h2>{format!("{} ({} shown)", words::status(results, *stopped), chosen.len())}</h2>
                {for chosen.into_iter().map(|focus| props.answer(focus))}
            } else {
                <h2>{"Exercise"}</h2>
                <p>{format!("Find the {}s. For each one, give its rows, its columns and its binomial.", results.query().family.noun())}</p>
                <div class="ruled">{for (0..6).map(|_| html!(<hr />))}</div>
            }
        </article>
    }
}
